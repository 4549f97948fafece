"""The shape of expressions, and the table of functions."""
