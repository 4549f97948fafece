"""The cheap rules, which also give the tidiest answers (Terelius 2)."""

from .._types import Rule, Tree
from ..algebra.product import factored
from ..algebra.rewrite import cancel, multiply_out, separate, together
from ..algebra.ring import Ring
from ..arith.number import igcd, is_number, parts, ratio
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, power, sub
from ..expr.construct import instantiate, substitute
from ..expr.functions import apply
from ..expr.rewriting import as_sines
from ..poly.arith import split
from ..poly.fraction import lowest_terms
from ..poly.gcd import squarefree
from ..trees.memory import words
from ..trees.tree import as_power, as_scaled, factors, has, head, nodes, terms
from .moves import (
    SPECIAL,
    fresh,
    integral,
    is_polynomial,
    is_wave,
    rewrite,
    shortest,
    size,
    slope,
    spread,
    within,
)
from .substitution import substitution

WORK_TO_CANCEL = 20000

# A function, with its exponent if that is not 1, and its integral.
INTEGRAL_TABLE = """
sin -cos(u)  cos sin(u)  tan -log(cos(u))  cot log(sin(u))  sec^2 tan(u)  csc^2 -cot(u)
sec log(sec(u)+tan(u))  csc -log(csc(u)+cot(u))
sinh cosh(u)  cosh sinh(u)  tanh log(cosh(u))  coth log(sinh(u))  log u*log(u)-u
"""


def table(f: Tree, x: str) -> Rule:
    """Integrate a power, an exponential or a tabulated function, of a linear argument."""
    base, exponent = as_power(f)
    rate = slope(base, x)
    if rate and not has(exponent, x):
        raised = add(exponent, 1)
        value = divide(power(base, raised), raised) if raised else apply("log", base)
        sentence = "Use the power rule" if raised else "A reciprocal integrates to a logarithm"
        yield (sentence,), divide(value, rate), None
    if slope(exponent, x) and not has(base, x):
        rate = mul(slope(exponent, x), apply("log", base))
        yield ("An exponential is its own integral, over its rate",), divide(f, rate), None
    key = head(base)
    if key in "+*^/":
        return
    entries = words(INTEGRAL_TABLE)
    if key in ("sin", "cos") and exponent in (-1, -2):
        key, exponent = "csc" if key == "sin" else "sec", -exponent
    key += "^" + str(exponent) if exponent != 1 else ""
    if key in entries and slope(base[1], x):
        value = instantiate(entries[entries.index(key) + 1], base[1])
        yield ("Use the table of integrals",), divide(value, slope(base[1], x)), None


def linearity(f: Tree, x: str) -> Rule:
    """Integrate a sum term by term. Terms that fail alone may succeed together."""
    if head(f) == "+":
        easy, hard = [], []
        for term in terms(f):
            value = yield None, integral(term, x), None
            elementary = value is not None and not any([head(n) in SPECIAL for n in nodes(value)])
            (easy if elementary else hard).append(term)
        if easy:
            shown = add(integral(add(*hard), x), *[integral(term, x) for term in easy])
            yield ("Integrate term by term",), shown, None


def term_by_term(f: Tree, x: str) -> Rule:
    """Integrate a sum whose terms need special functions."""
    if head(f) == "+":
        yield rewrite("Integrate term by term", f, x)


def distribute(f: Tree, x: str) -> Rule:
    """Multiply out, and integrate the terms."""
    expanded = multiply_out(f)
    if head(expanded) == "+" and expanded != f:
        groups = {}  # type: dict
        for constant, part in spread(expanded, x):
            groups[part] = add(groups.get(part, 0), constant)
        total = add(*[mul(constant, part) for part, constant in groups.items()])
        yield ("Multiply out",), integral(total, x), None


def derivative_divides(f: Tree, x: str) -> Rule:
    """Substitute u for a part of f whose derivative is a factor of f, largest part first."""
    candidates = []  # type: list
    for node in nodes(f)[1:]:
        if type(node) is tuple and node not in candidates and has(node, x):
            if node[0] != "^" or not (node[1] == x or isinstance(node[2], int)):
                candidates.append(node)
    if len(candidates) > 1:
        candidates.sort(key=lambda part: (-size(part), repr(part)))
    letter = candidates and fresh(f)
    for part in candidates:
        u = letter + "+" * (as_power(part)[0] == "E")
        outer, rest = separate(substitute(f, {part: u}), x)
        rate = has(outer, u) and not has(rest, u) and derivative(part, x)
        if rate and (rest == 1 or has(rate, x) and size(rest) < 3 * size(rate) + 9):
            quotient = divide(rest, rate)
            quotient = shortest(quotient, as_sines(quotient))
            if has(quotient, x) and rest != 1 and "+" in map(head, nodes(quotient)):
                quotient = within(WORK_TO_CANCEL, cancel, quotient) or quotient
            if has(quotient, part):
                quotient = substitute(quotient, {part: u})
            if not has(quotient, x):
                yield substitution(u, part, mul(outer, quotient))
                if not has(rate, x):
                    return  # a part of this linear form would only lead the same way


def shift(f: Tree, x: str) -> Rule:
    """Expand a polynomial in powers of a*x + b, if a high or symbolic power of that is a factor."""
    for factor in factors(f):
        base, exponent = as_power(factor)
        is_high = exponent not in range(-3, 4) and head(exponent) != "/"
        rate = is_high and not has(exponent, x) and slope(base, x)
        if rate:
            rest = divide(f, factor)
            if is_polynomial(rest, x) and (base != x or not is_number(exponent)):
                u = x if base == x else fresh(f)
                inverse = divide(sub(u, substitute(base, {x: 0})), rate)
                rest = divide(substitute(rest, {x: inverse}), rate)
                ring = Ring([rest], [u])
                top, bottom = ring.fraction(rest)
                powers = []
                for k, piece in split(top, ring.variable(u)).items():
                    coefficient = factored(ring, lowest_terms(piece, bottom), squarefree)
                    powers.append(mul(coefficient, power(u, add(exponent, k))))
                if not is_number(exponent) or len(powers) <= max(abs(exponent), 8):
                    g = add(*powers)
                    yield rewrite("Multiply out", g, x) if u == x else substitution(u, base, g)


def common_measure(rates: list) -> "Tree | None":
    """Return the greatest r of which all are whole multiples, negative if all are; or None."""
    top, bottom, sign = 0, 1, -1
    unit = as_scaled(rates[0])[1]
    for rate in rates:
        count, rest = as_scaled(rate)
        if rest != unit:
            return None
        p, q = parts(count)
        top, bottom = igcd(top, p), bottom * q // igcd(bottom, q)
        sign = 1 if p > 0 else sign
    return mul(ratio(sign * top, bottom), unit)


def _occurrences(f: Tree, x: str) -> list:
    """Return each x, power of x and exponential of x that lies inside no other of these."""
    found = []
    pending = [f]
    for node in pending:
        base, exponent = as_power(node)
        if (base == x and not has(exponent, x)) or (slope(exponent, x) and not has(base, x)):
            found.append(node)
        elif head(node) not in ("", "/"):
            pending.extend(node[1:])
    return found


def _steps_by_one(f: Tree, x: str, powers: list) -> bool:
    """Tell whether the powers of x are whole, and a sum or a wave needs x itself."""
    if all([isinstance(as_power(node)[1], int) for node in powers]):
        for node in nodes(f):
            if head(node) == "+" and is_number(node[1]):
                if x in [as_scaled(term)[1] for term in node[2:]]:
                    return True
            elif type(node) is tuple and is_wave(node) and as_scaled(node[1])[1] == x:
                return True
    return False


def power_substitution(f: Tree, x: str) -> Rule:
    """Substitute u = x^n where x*f is a function of it, or u = exp(a*x) where f is."""
    found = _occurrences(f, x)
    exponential = [as_power(node)[0] != x for node in found]
    if all(exponential):
        rates = [mul(slope(node[2], x), apply("log", node[1])) for node in found]
    elif any(exponential) or _steps_by_one(f, x, found):
        return
    else:
        f = mul(x, together(f))
        found = _occurrences(f, x)
        rates = [together(as_power(node)[1]) for node in found]
    measure = rates and common_measure(rates)
    if measure and (exponential[0] or measure not in (1, -1)):
        u = fresh(mul(f, x), exponential[0] or not (isinstance(measure, int) and measure % 2))
        powers = {}
        for node, rate in zip(found, rates):
            start = substitute(node, {x: 0}) if exponential[0] else 1
            powers[node] = mul(start, power(u, divide(rate, measure)))
        value = power(x, measure)
        if exponential[0]:
            value = power(found[0][1], divide(mul(measure, x), apply("log", found[0][1])))
        yield substitution(u, value, divide(substitute(f, powers), mul(measure, u)))
