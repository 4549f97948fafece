"""Sums put over one denominator, as books write a quotient's derivative. No polynomials load."""

from .._types import Tree
from ..arith.number import igcd, is_number, parts
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..printing.text import to_text
from ..trees.memory import words
from ..trees.tree import as_power, as_scaled, factors, fold, head, nodes, terms

MOST_NODES = 120
HIGHEST_OPENED = 3  # The highest power of a sum that is multiplied out above the bar.
# A function over another, and what that is.
QUOTIENTS = ("sin cos tan", "cos sin cot", "sinh cosh tanh", "cosh sinh coth")


def one_fraction(f: Tree) -> Tree:
    """Return a sum as a numerator that is multiplied out, over the product of its divisors."""
    whole = 1
    divisors = {}  # type: dict  # base: exponent
    for number, rest in map(as_scaled, terms(f)):
        whole *= parts(number)[1] // igcd(whole, parts(number)[1])
        for base, exponent in map(as_power, factors(rest)):
            if is_number(exponent) and parts(sub(exponent, divisors.get(base, 0)))[0] < 0:
                divisors[base] = exponent
    divisors.pop("E", 0)
    below = mul(whole, *[power(base, neg(divisors[base])) for base in divisors])
    if below == 1:
        return f
    return divide(_by_pythagoras(add(*[_opened(mul(term, below)) for term in terms(f)])), below)


def _by_pythagoras(total: Tree) -> Tree:
    """Replace each u*sin(v)^2 + u*cos(v)^2 in a sum by u."""
    for term in terms(total):
        for base, exponent in map(as_power, factors(term)):
            if head(base) == "sin" and exponent == 2:
                u = divide(term, power(base, 2))
                other = mul(u, power(("cos", base[1]), 2))
                if other in terms(total):
                    total = add(total, u, neg(term), neg(other))
    return total


def _opened(product: Tree) -> Tree:
    """Multiply out the sums in a product, and their low powers."""
    total = 1  # type: Tree
    for factor in factors(product):
        base, exponent = as_power(factor)
        is_low = head(base) == "+" and exponent in range(HIGHEST_OPENED + 1)
        for piece in [base] * exponent if is_low else [factor]:
            total = add(*[mul(a, b) for a in terms(total) for b in terms(piece)])
    return total


def _cancelled(product: Tree) -> Tree:
    """Cancel a sum below the bar with the number above, or a sum that is it times one term."""
    powers = [as_power(factor) for factor in factors(product)]
    for above, exponent in powers:
        if exponent == -1 and head(above) == "+":
            shared = parts(as_scaled(product)[0])[0]
            for term in above[1:]:
                shared = igcd(shared, parts(as_scaled(term)[0])[0])
            if shared > 1:
                return divide(
                    mul(product, above, power(shared, -1)), _opened(divide(above, shared))
                )
        for below, other in powers if exponent == 1 and head(above) == "+" else ():
            for term in terms(below) if other != 1 and head(below) == "+" else ():
                quotient = divide(above[1], term)
                if _opened(mul(quotient, below)) == above:
                    return mul(divide(product, above), quotient, below)
    return product


def _with_tangents(product: Tree) -> Tree:
    """Write sin(u)/cos(u) as tan(u), and likewise for the other quotients."""
    powers = dict(map(as_power, factors(product)))
    for node in powers:
        for above, below, quotient in map(words, QUOTIENTS) if len(powers) > 1 else ():
            if head(node) == above and powers[node] in range(9):
                divisor = (below, node[1])
                if powers.get(divisor) == -powers[node]:
                    change = divide(mul((quotient, node[1]), divisor), node)
                    product = mul(product, power(change, powers[node]))
    return product


def _joined(node: Tree, children: list) -> Tree:
    """Rebuild a node with its sums as fractions. The arguments of functions stay as they are."""
    if node[0] == "+":
        return _cancelled(one_fraction(add(*children)))
    if node[0] == "*":
        return _cancelled(mul(*children))
    return power(children[0], node[2]) if node[0] == "^" and is_number(node[2]) else node


def tidier(f: Tree) -> Tree:
    """Return f with tangents for their quotients, or as one fraction, whichever prints shortest."""
    if len(nodes(f)) > MOST_NODES:
        return f
    plain = add(*map(_with_tangents, terms(f))) if head(f) == "+" else _with_tangents(f)
    joined = _with_tangents(fold(f, _joined))
    return joined if joined != plain and len(to_text(joined)) < len(to_text(plain)) else plain
