"""What is assumed, and the signs that follow from it.

A symbol with bounds is written in a positive dummy p: as low + p, as high - p, or as
(low + high*p)/(1 + p). A sum then has a known sign if all its coefficients in the dummies share
one. A bounded function in it, such as sin(a), is treated as one more such symbol.
"""

from .._types import Tree
from ..algebra.rewrite import multiply_out
from ..algebra.ring import Ring
from ..arith.errors import MathError, Unsupported
from ..arith.number import HALF, is_number, parts, ratio
from ..catalogue.lookup import hook
from ..expr.canonical import absolute, add, divide, mul, neg, sub
from ..expr.construct import build, instantiate, substitute
from ..expr.signs import is_nonnegative, signs, signs_of_node
from ..poly.arith import ABOVE, WIDTH, split
from ..trees.function_table import REAL_WHERE, row
from ..trees.kinds import ANYTHING, COMPLEX, NEGATIVE, POSITIVE, REAL, ZERO
from ..trees.tree import as_power, as_scaled, factors, free_symbols, has, head, terms
from .relations import FALSE, HOLDS_FOR, TRUE

LOW, HIGH = range(2)
MOST_REMEMBERED = 24
SAMPLE_DENOMINATOR = 10007


class Facts:
    """Some assumptions. They count only for the `active` symbols, and only while in force.

    `conditions` holds them as relations, and as ("integer", symbol) or ("real", symbol).
    """

    def __init__(self) -> None:
        self.conditions = []  # type: list
        self.integers = []  # type: list[str]
        self.active = []  # type: list[str]
        self.gaps = []  # type: list  # (u, the kinds of value that u may take)
        self.bounds = {}  # type: dict  # symbol: [low, high], each None or (end, is it included)
        self.memory = {}  # type: dict

    def learn(self, condition: Tree) -> None:
        """Add a condition, while these facts are in force. Raise MathError if it cannot hold."""
        name = condition[0]
        self.activate(self.active + free_symbols(condition))
        is_linear = True
        if name == "integer":
            self.integers.append(condition[1])
        elif name in ("=", "||"):
            raise Unsupported("an assumption is an inequality, or says that a symbol is an integer")
        elif name != "real":
            decided = condition if name == "value" else build(name, condition[1:])
            if decided == FALSE:
                raise MathError("the assumptions contradict each other")
            if decided != TRUE:
                is_linear = self._learn_gap(sub(condition[1], condition[2]), HOLDS_FOR[name])
        self.conditions.append(condition)
        symbols = free_symbols(condition)
        if not is_linear and len(symbols) == 1:  # Solving abs(r) < 1 gives the bounds of r.
            for bound in hook("bounds", "assuming")(symbols[0]):  # type: ignore[misc]
                self.learn(bound)

    def activate(self, symbols: list) -> list:
        """Let the facts count for these symbols alone, and return those that they counted for."""
        earlier, self.active = self.active, symbols
        self.memory.clear()
        return earlier

    def _learn_gap(self, u: Tree, kinds: int) -> bool:
        """Note the kinds of u, and make a bound of them for a symbol in which u is linear.

        Return False if it is not linear in the last symbol that was tried.
        """
        is_linear = True
        if not kinds & POSITIVE:
            u, kinds = neg(u), kinds & ZERO | POSITIVE
        ranked = [(x in self.bounds, x) for x in free_symbols(u)]
        for _, x in sorted(ranked) if kinds < COMPLEX else ():
            rest = add(*[term for term in terms(multiply_out(u)) if not has(term, x)])
            slope = multiply_out(divide(sub(u, rest), x))
            is_linear = not has(slope, x)
            if is_linear and signs(slope) in (POSITIVE, NEGATIVE):
                end = multiply_out(divide(neg(rest), slope))
                if self._bound(x, LOW if signs(slope) == POSITIVE else HIGH, end, kinds & ZERO):
                    break
        self.gaps.append((u, kinds))
        self.memory.clear()
        return is_linear

    def _bound(self, x: str, side: int, end: Tree, is_included: int) -> bool:
        """Take a bound, unless x has one there that may be closer, or the end depends on x."""
        bounds = self.bounds.get(x, [None, None])
        inward = 1 if side == LOW else -1
        earlier = bounds[side]
        if earlier and not is_nonnegative(mul(inward, sub(end, earlier[0]))):
            return False
        pending = free_symbols(end)
        for y in pending:
            pending += [z for b in self.bounds.get(y, ()) if b for z in free_symbols(b[0])]
        if x in pending:
            return False
        if x in self.integers and is_number(end):
            p, q = parts(mul(inward, end))
            end, is_included = inward * (-(-p // q) if is_included else p // q + 1), True
            other = bounds[HIGH - side]
            if other and signs(mul(inward, sub(end, other[0]))) == POSITIVE:
                raise MathError("the assumptions contradict each other")
        bounds[side] = end, is_included
        self.bounds[x] = bounds
        return True

    def is_integer(self, tree: Tree) -> bool:
        """Tell whether a tree is a polynomial, with whole coefficients, in the integer symbols."""
        for term in terms(multiply_out(tree)):
            for base, exponent in map(as_power, factors(term)):
                is_whole = isinstance(base, int) or base in self.integers and base in self.active
                if not (is_whole and isinstance(exponent, int) and exponent > 0):
                    return False
        return True

    def hides_sign(self, base: Tree, exponent: Tree, x: str) -> bool:
        """Tell whether a base in the unknown x may be negative, under a symbolic whole exponent."""
        if is_number(exponent) or not self.is_integer(exponent):
            return False
        earlier = self.activate(self.active + [x])
        known = signs(base)
        self.activate(earlier)
        return bool(known & NEGATIVE)

    def on_classes(self, tree: Tree) -> list:
        """Return what a tree is on each class of an integer in which it is periodic, or []."""
        integers = [n for n in self.integers if n in self.active]
        for n in integers:
            if has(tree, n):
                from .residues import on_classes

                try:
                    found = on_classes(tree, n, integers)
                except (MathError, Unsupported):  # It may be zero on one class and not on another.
                    return [0, 1]
                if found != [tree]:
                    return found
        return []

    def narrowed(self, tree: Tree, known: int) -> int:
        """Return the kinds of value of a tree, given those that it has with nothing assumed."""
        if not self.concerns(tree):
            return known
        if tree not in self.memory:
            if len(self.memory) > MOST_REMEMBERED:  # What is still being worked out must stay.
                self.memory = {key: None for key in self.memory if self.memory[key] is None}
            self.memory[tree] = None
            kinds = self._by_gaps(tree)
            if head(tree) not in "+":
                kinds &= self._of_function(tree)
            elif known < COMPLEX:
                kinds &= self._by_bounds(tree)
            self.memory[tree] = kinds
        return known & (self.memory[tree] or ANYTHING) or known

    def _by_gaps(self, tree: Tree) -> int:
        """Return the kinds of a multiple of a gap, plus a rest of which nothing is assumed."""
        kinds = ANYTHING
        for u, known in self.gaps:
            count, rest = as_scaled(terms(u)[-1])
            for own, other in map(as_scaled, terms(tree)):
                if other == rest and all([x in self.active for x in free_symbols(u)]):
                    times = divide(own, count)
                    excess = sub(tree, mul(times, u))
                    if excess == 0 and known > COMPLEX:
                        kinds &= known
                    elif not self.concerns(excess):
                        kinds &= _of("+", signs(excess), _of("*", signs(times), known))
        return kinds

    def concerns(self, tree: Tree) -> bool:
        return any([x in self.active for x in free_symbols(tree)])

    def _of_function(self, tree: Tree) -> int:
        """Return the kinds of a power or a function, from the range that its argument lies in."""
        name, u = tree[:2]
        if name == "^":
            is_whole = self.is_integer(tree[2]) and signs(u) < COMPLEX
            return REAL & ~ZERO | signs(u) & ZERO if is_whole else ANYTHING
        if name in ("sin", "cos", "tan", "csc", "sec", "cot"):
            sine = POSITIVE if name in ("cos", "sec") else _signs_of_sine(u)
            cosine = POSITIVE if name in ("sin", "csc") else _signs_of_sine(add(u, mul(HALF, "pi")))
            return _of("*", sine, cosine)
        entry = row(name)
        if not entry or entry[REAL_WHERE] == "." or signs(u) > REAL:
            return ANYTHING
        if not is_nonnegative(instantiate(entry[REAL_WHERE], u)):
            return ANYTHING
        like = {"log": sub(u, 1), "acos": sub(1, u), "acosh": sub(u, 1), "asin": u, "atanh": u}
        return signs(like[name]) if name in like else REAL

    def _by_bounds(self, tree: Tree) -> int:
        """Return the kinds of a real sum or symbol: inside the bounds, and at each included end."""
        ring = Ring([tree])
        top, bottom = ring.raw_fraction(tree)
        kinds = 0
        for k, kernel in enumerate(ring.kernels):
            bounds = self._bounds_of(kernel)
            for end in [bound[0] for bound in bounds if bound and bound[1]]:
                try:
                    kinds |= signs(substitute(tree, {kernel: end}))
                except MathError:  # It has no value there.
                    pass
            name = kernel if type(kernel) is str else str(k)
            ring.kernels[k] = self._spread(name, bounds) if any(bounds) else kernel
        return kinds | _signs_in_dummies(divide(ring.tree(top), ring.tree(bottom)))

    def _bounds_of(self, kernel: Tree) -> list:
        """Return [low, high] for a symbol or a function."""
        if not self.concerns(kernel):
            return []
        if type(kernel) is str:
            return self.bounds.get(kernel, [])
        known = signs(kernel)
        if head(kernel) in ("sin", "cos"):
            return [
                (side if known & kind else 0, known & (kind | ZERO))
                for side, kind in ((-1, NEGATIVE), (1, POSITIVE))
            ]
        base, exponent = as_power(kernel)
        if exponent != 1 and signs(base) == POSITIVE:
            growth = _of("*", signs(exponent), signs(sub(base, 1)))
            if growth in (POSITIVE, NEGATIVE):
                return [(1, False), None] if growth == POSITIVE else [(0, False), (1, False)]
        return [(0, False), None] if known == POSITIVE else [None, (0, False)] * (known == NEGATIVE)

    def _spread(self, name: str, bounds: list) -> Tree:
        """Return a tree in positive dummies that takes every value between the bounds."""
        p = "#is %s+" % name
        low, high = [bound and self._in_dummies(bound[0]) for bound in bounds]
        if low is None or high is None:
            return add(low, p) if high is None else sub(high, p)
        return divide(add(low, mul(high, p)), add(1, p))

    def _in_dummies(self, tree: Tree) -> Tree:
        bounded = [x for x in free_symbols(tree) if x in self.bounds]
        return substitute(tree, {x: self._spread(x, self.bounds[x]) for x in bounded})

    def moved(self, points: list) -> list:
        """Return as many sample points, moved to where the assumptions hold."""
        inside = []
        for point in points:
            assumed = [x for x in sorted(point) if x in self.active]
            values = {x: self._in_dummies(x) for x in assumed}
            free = {"#is %s+" % x: absolute(point.get(x, 1)) for x in self.bounds}
            free.update(point)
            point = dict(point)
            for x in assumed:
                others = {y: 1 for y in free_symbols(values[x]) if y not in free}
                point[x] = _as_number(substitute(substitute(values[x], free), others))
            if self._admits({x: point[x] for x in assumed}):
                inside.append(point)
        if not inside:
            raise Unsupported("found no values that meet the assumptions")
        return (inside * len(points))[: len(points)]

    def _admits(self, point: dict) -> bool:
        """Tell whether no gap in the symbols of a point has the wrong sign there."""
        try:
            own = [gap for gap in self.gaps if all([x in point for x in free_symbols(gap[0])])]
            return all([signs(substitute(u, point)) & kinds for u, kinds in own])
        except MathError:
            return False


def _as_number(value: Tree) -> Tree:
    """Return a constant, or a fraction near it."""
    if is_number(value):
        return value
    from ..numeric.enclosure import nearest_integer

    return ratio(nearest_integer(mul(value, SAMPLE_DENOMINATOR)), SAMPLE_DENOMINATOR)


def _signs_of_sine(u: Tree) -> int:
    """Return the kinds of sin(u), if u stays within one of the half turns near 0."""
    for k in range(-2, 3):
        above, below = signs(sub(u, mul(k, "pi"))), signs(sub(mul(k + 1, "pi"), u))
        if not (above | below) & (NEGATIVE | COMPLEX):
            return (NEGATIVE if k % 2 else POSITIVE) | (above | below) & ZERO
    return ANYTHING


def _signs_in_dummies(f: Tree) -> int:
    """Return the kinds of a rational function of positive dummies, from its coefficients."""
    dummies = [x for x in free_symbols(f) if x.startswith("#is ")]
    if not dummies:
        return ANYTHING
    ring = Ring([f], dummies)
    if any([ring.depending_on(p) != [p] for p in dummies]):
        return signs(f)
    low = (len(ring.kernels) - len(dummies)) * WIDTH
    sides = []
    for side in ring.raw_fraction(f):
        sides.append(
            _of("+", ZERO, *[signs(ring.tree(c)) for c in split(side, low, ABOVE).values()])
        )
    return _of("*", sides[0], sides[1] & ~ZERO)


def _of(operator: str, *kinds: int) -> int:
    """Return the kinds of a sum or a product, given those of its operands."""
    return signs_of_node((operator,), list(kinds))
