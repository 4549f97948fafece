"""Checks of a printed answer by mpmath, at whatever precision is in force.

Each check takes the answer last, and returns True, False, or None if it cannot tell.
"""

import ast
from itertools import pairwise, product

import mpmath as mp
from numeric import FUNCTIONS, UNDEFINED, Point, Unreadable, free_names, parse

NO_VALUE = "none"  # The answer when ucas says that the limit, integral or inverse does not exist.
INFINITIES = ("oo", "-oo")
FLOAT_TOLERANCE = 1e-13
PARAMETER_VALUES = ("0.375", "-2.625")
LARGEST_EXPONENT = 10**6
SATURATING = {"tanh": 1, "erf": 2}  # These near 1 about as fast as exp(-z^this) nears 0.
EXPONENTIALS = "exp sinh cosh tanh coth sech csch erfi Ei".split()


def _is_noise(z, beside):
    return abs(z) < mp.ldexp(abs(beside), -mp.mp.prec * 3 // 4)


class ExactZeros(Point):
    """Takes a sum that cancels to the working precision as 0, so that dividing by it fails."""

    def _value(self, node):
        if not isinstance(node, ast.BinOp) or isinstance(node.op, ast.Mult | ast.Div):
            return super()._value(node)
        left, right = self.value(node.left), self.value(node.right)
        if isinstance(node.op, ast.Pow):
            if left and abs(right * mp.log(left)) > LARGEST_EXPONENT:
                raise Unreadable("too large")
            return left ** _snapped(right)
        total = left + right if isinstance(node.op, ast.Add) else left - right
        return mp.mpf(0) if _is_noise(total, left) else total

    def _call(self, name, args):
        if name not in FUNCTIONS or len(args) != 1:
            return super()._call(name, args)
        z = _snapped(self.value(args[0]))
        if name in SATURATING and abs(z.real) ** SATURATING[name] > mp.mp.prec / 4:
            raise Unreadable("too near 1 for this precision")
        if name in EXPONENTIALS and abs(z) > LARGEST_EXPONENT:
            raise Unreadable("too large")
        if name in ("sign", "floor", "cbrt") and z.imag:
            raise ValueError("not real")
        result = FUNCTIONS[name](z)
        if not mp.isfinite(result):
            raise ValueError("a pole")
        return mp.mpf(0) if name in ("sin", "cos", "tan") and _is_noise(result, z) else result

    def _order(self, left, right):
        return mp.sign(self.value(ast.BinOp(left, ast.Sub(), right)))


def _snapped(z):
    """An integer for what rounding has moved off one, since functions step or branch there."""
    nearest = mp.nint(z.real)
    return nearest if _is_noise(z - nearest, nearest) else z


def value(node, **point):
    """The value of a parsed formula, or None if it has none."""
    try:
        return ExactZeros(point).value(node)
    except UNDEFINED:
        return None


def real_value(node, **point):
    """The same, but None unless every part of the formula is real."""
    at = ExactZeros(point)
    try:
        result = at.value(node)
    except UNDEFINED:
        return None
    return result if at.stayed_real else None


def _close(found, wanted, tolerance=None):
    if isinstance(wanted, list) or isinstance(found, list):
        return (
            type(found) is type(wanted)
            and len(found) == len(wanted)
            and all(_close(a, b, tolerance) for a, b in zip(found, wanted))
        )
    tolerance = tolerance or mp.ldexp(1, -mp.mp.prec // 3)
    return found is not None and abs(found - wanted) <= tolerance * abs(wanted)


def _points(*nodes):
    """Values of both signs for the symbols of these formulas, x apart from the others."""
    names = sorted(set().union(*map(free_names, nodes)))
    for x, other in product(PARAMETER_VALUES[: 1 + ("x" in names)], PARAMETER_VALUES):
        yield {n: mp.mpf(x if n == "x" else other) * (k + 8) / 7 for k, n in enumerate(names)}
        if not names:
            return


def _all(verdicts):
    known = [verdict for verdict in verdicts if verdict is not None]
    return all(known) if known else None


def equal(expected, answer, tolerance=None):
    """The answer has the expected value, to a relative error."""
    if {expected, answer} & {NO_VALUE, *INFINITIES, "True", "False"}:
        return expected == answer
    wanted, found = parse(expected), parse(answer)
    pairs = [(value(found, **at), value(wanted, **at)) for at in _points(wanted, found)]
    return _all(None if b is None else _close(a, b, tolerance) for a, b in pairs)


def rounded(expected, answer):
    """The answer is the expected value to the width of a float."""
    return equal(expected, answer, FLOAT_TOLERANCE)


def one_root(expected, answer):
    """The answer is one of the expected roots, to the width of a float."""
    return answer == NO_VALUE or any(rounded(ast.unparse(r), answer) for r in parse(expected).elts)


def same_set(expected, answer):
    """The answer lists the expected members once each. A member in n1 is a family."""
    if answer == NO_VALUE:
        return expected == "[]"
    wanted, found = parse(expected), parse(answer)
    if "n1" not in expected + answer and len(wanted.elts) != len(found.elts):
        return False
    return all(
        _within(wanted, found, at) and _within(found, wanted, at) for at in _points(wanted, found)
    )


def _within(some, others, point):
    def member(node, n):
        return value(node, **point | {"n1": mp.mpf(n)})

    def holds(family, z):
        first = member(family, 0)
        if first is not None and "n1" in free_names(family):
            return _close(
                member(family, mp.nint(((z - first) / (member(family, 1) - first)).real)), z
            )
        return _close(first, z)

    members = [member(node, n) for node in some.elts for n in range(1 + 2 * _is_family(node))]
    return all(z is not None and any(holds(other, z) for other in others.elts) for z in members)


def _is_family(node):
    return "n1" in free_names(node)


def _around(landmarks):
    """The landmarks in order, and points between them, beside them and beyond them."""
    marks = sorted({value(node) for node in parse(landmarks).elts})
    points = [(2 * a + 3 * b) / 5 for a, b in pairwise(marks)]
    for reach in mp.mpf("0.61"), (marks[-1] - marks[0]) * mp.mpf("0.83"):
        points += [marks[0] - reach, marks[-1] + reach] if reach else []
    return marks, points


def same_function(f, landmarks, answer):
    """The answer has the value of f on each side of each landmark, wherever f has one."""
    wanted, found = parse(f), parse(answer)
    verdicts = []
    for x, a in product(_around(landmarks)[1], PARAMETER_VALUES):
        y = value(wanted, x=x, a=mp.mpf(a))
        if y is not None:
            verdicts.append(answer != NO_VALUE and _close(value(found, x=x, a=mp.mpf(a)), y))
    return _all(verdicts)


def antiderivative(f, landmarks, answer):
    """The answer has slope f wherever f is real, and no jump at a landmark.

    It may jump where f is unbounded, or is real only through complex values.
    """
    nodes = parse(f), parse(answer)
    marks, points = _around(landmarks)
    step = mp.ldexp(1, -mp.mp.prec // 4)

    def integrand(x):
        y = value(nodes[0], x=x, a=mp.mpf(PARAMETER_VALUES[0]))
        return y if isinstance(y, mp.mpf) else None

    def rise(x):
        ends = [value(nodes[1], x=x + h, a=mp.mpf(PARAMETER_VALUES[0])) for h in (step, -step)]
        return mp.inf if None in ends else ends[0] - ends[1]

    def is_bounded(x, h):
        near, far = (real_value(nodes[0], x=x + k * h) for k in (1, 1000))
        return None not in (near, far) and abs(near) <= 1.00001 * abs(far)

    slopes = [(integrand(x), x) for x in points]
    if answer == NO_VALUE:
        return _all(False for y, _ in slopes if y is not None)
    verdicts = [_close(rise(x) / (2 * step), y, 1e-10) for y, x in slopes if y]
    if "a" not in free_names(nodes[0]):
        smooth = [x for x in marks if is_bounded(x, step) and is_bounded(x, -step)]
        verdicts += [abs(rise(x)) <= 10 * step * _height(integrand, x, step) for x in smooth]
    return _all(verdicts)


def _height(f, x, step):
    return 1 + max(abs(f(x + step)), abs(f(x - step)))


def expansion(f, order, answer):
    """The answer differs from f by less than a power of x, on each side of 0 where f is real."""
    wanted, found = parse(f), parse(answer)
    gap = mp.ldexp(1, -mp.mp.prec // (2 * order + 2))
    verdicts = []
    for x in gap, -gap:
        point = {"x": x, "a": mp.mpf(PARAMETER_VALUES[1])}
        y = real_value(wanted, **point)
        if y is not None:
            z = value(found, **point)
            verdicts.append(z is not None and abs(z - y) < gap ** (order - 0.5))
    return _all(verdicts)


def limit_at_zero(f, side, answer):
    """The values of f close in on the answer, as x goes to 0 from one side."""
    a, gap = mp.mpf(PARAMETER_VALUES[1]), mp.ldexp(1, -mp.mp.prec // 16)
    far, near = (real_value(parse(f), x=side * h, a=a) for h in (gap, gap * gap))
    if None in (far, near) or answer == NO_VALUE:
        return None
    if answer in INFINITIES:
        return near < far if answer == "-oo" else near > far
    found = value(parse(answer), a=a)
    return found is not None and (_close(near, found) or abs(near - found) < 0.9 * abs(far - found))


def real_solutions(left, right, candidates, answer):
    """The real members of the answer are the candidates at which the sides are real and equal."""
    a = mp.mpf(PARAMETER_VALUES[0])
    target, wanted = value(parse(right), a=a), []
    for node in parse(candidates).elts:
        x = value(node, a=a)
        y = real_value(parse(left), x=x, a=a) if isinstance(x, mp.mpf) else None
        if _close(y, target) and not any(_close(x, other) for other in wanted):
            wanted.append(x)
    found = [] if answer == NO_VALUE else [value(node, a=a) for node in parse(answer).elts]
    if None in found:
        return False
    return _close(sorted(x for x in found if not x.imag), sorted(wanted))


def cubic_area(f, landmarks, first, last, answer):
    """The answer is the integral of an f that is at most cubic between its landmarks."""
    a = mp.mpf(PARAMETER_VALUES[0])
    ends = [value(parse(end), a=a) for end in (first, last)]
    inside = [x for x in _around(landmarks)[0] if min(ends) < x < max(ends)]
    area = size = 0
    for low, high in pairwise(sorted([*ends, *inside], reverse=ends[0] > ends[1])):
        middle, half = (low + high) / 2, (high - low) / 2
        for node in -1 / mp.sqrt(3), 1 / mp.sqrt(3):  # Gauss's rule is exact for a cubic.
            term = half and half * value(parse(f), x=middle + node * half, a=a)
            area, size = area + term, size + abs(term)
    found = None if answer in (NO_VALUE, *INFINITIES) else value(parse(answer), a=a)
    return found is not None and abs(found - area) <= mp.ldexp(size, -mp.mp.prec // 2)
