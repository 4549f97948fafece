"""Random formulas as text, and their values by mpmath, which shares no code with ucas."""

import ast

import mpmath as mp
from numeric import UNDEFINED, Point, parse

CIRCULAR = "sin cos tan sec csc cot".split()
HYPERBOLIC = [name + "h" for name in CIRCULAR]
INVERSE = ["a" + name for name in CIRCULAR + HYPERBOLIC]
SPECIAL = "erf erfi Ei Si Ci li".split()
REAL_ONLY = ["sign", "floor", "cbrt"]
FUNCTIONS = CIRCULAR + HYPERBOLIC + INVERSE + SPECIAL + REAL_ONLY + 6 * "sqrt exp log abs".split()
CONSTANTS = "1 2 3 -1 -2 8 (1/2) (-2/3) pi (pi/2) (-pi/3) (5*pi/4) E sqrt(2) I (1+I)".split()
LEAVES = CONSTANTS + 5 * ["x", "y"] + ["(-x)", "(x-1)", "(x**2)", "(x*y)"]
EXPONENTS = "2 3 4 -1 -2 1/2 -1/2 1/3 2/3 3/2 x pi".split()


def formula(draw, depth, leaves=LEAVES):
    """The text of a random formula, in Python's syntax."""
    if depth == 0 or draw.random() < 0.1:
        return draw.choice(leaves)
    left, kind = formula(draw, depth - 1, leaves), draw.random()
    if kind < 0.35:
        return f"{draw.choice(FUNCTIONS)}({left})"
    if kind < 0.55:
        return f"({left})**({draw.choice(EXPONENTS)})"
    return f"({left}{draw.choice('+-**/')}{formula(draw, depth - 1, leaves)})"


class _Point(Point):
    """Gives up where rounding decides the value: at poles, steps and zeros in disguise."""

    def value(self, node):
        result = super().value(node)
        if not mp.isfinite(result) or (result and not 1e-25 < abs(result) < 1e25):
            raise OverflowError
        return result

    def _value(self, node):
        if isinstance(getattr(node, "op", None), ast.Pow) and not self.value(node.left):
            raise OverflowError
        return super()._value(node)

    def _call(self, name, args):
        if name == "RootSum":
            return super()._call(name, args)
        z = self.value(args[0])
        at_step = name in ("floor", "li") and abs(z - mp.nint(z.real)) < 1e-25
        if at_step or abs(z) > 40 or (name in REAL_ONLY and z.imag):
            raise OverflowError
        return super()._call(name, args)


def value(text, **point):
    """The value at a point to 50 digits, or None if there is none to be sure of."""
    with mp.workdps(60):
        try:
            return _Point({name: mp.mpf(v) for name, v in point.items()}).value(parse(text))
        except UNDEFINED:
            return None


def close(a, b, tolerance=1e-12):
    """Whether two numbers agree."""
    return abs(a - b) <= tolerance * max(abs(a), abs(b), 1e-8)
