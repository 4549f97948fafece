"""The kinds of value that an expression may take, as bits. A set of kinds is their union."""

NEGATIVE = 1
ZERO = 2
POSITIVE = 4
COMPLEX = 8  # That is, not real.

NONNEGATIVE = 6
REAL = 7
ANYTHING = 15
