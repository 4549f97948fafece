"""Small searches and rewritings of trees, which need no polynomials."""

from .._types import Tree
from ..arith.number import is_number, parts
from ..catalogue.lookup import hook
from ..trees.function_table import DEFINITION, row
from ..trees.memory import words
from ..trees.tree import BINDERS, as_power, factors, fold, head, nodes, terms
from .canonical import absolute, add, mul
from .construct import build, instantiate
from .functions import apply
from .signs import POSITIVE, is_nonnegative, is_real, signs


def formulas(table: str, name: str, u: Tree) -> list:
    """Return, with u put in, the first word of each line of a table that goes on to a name."""
    found = []
    for line in table.split("\n") if name in table else ():
        if name in line and name in line.split()[1:]:
            found.append(instantiate(line.split()[0], u))
    return found


def calls(f: Tree, names: str) -> list:
    """Return the distinct nodes of f that apply one of the named functions, in a fixed order."""
    listed = words(names)
    found = {node for node in nodes(f) if type(node) is tuple and node[0] in listed}
    return sorted(found, key=repr) if len(found) > 1 else list(found)


def by_recurrences(f: Tree) -> Tree:
    """Shift gamma and its kin to arguments at which they may cancel, if their part is installed."""
    rule = calls(f, "gamma factorial binomial harmonic polygamma erfc") and hook("opened", "gamma")
    return rule(f) if rule else f


def unopened_binders(f: Tree) -> dict:
    """Return the table that makes `fold` pass over binders, and nodes with no children."""
    return {node: node for node in nodes(f) if head(node) in BINDERS or node == (head(node),)}


def by_definition(f: Tree, names: str) -> Tree:
    """Replace each of the named functions by its definition in the table."""
    listed = words(names)

    def defined(node: Tree, children: list) -> Tree:
        if node[0] in listed:
            return instantiate(row(node[0])[DEFINITION], children[0])
        return node if tuple(children) == node[1:] else build(node[0], children)

    return fold(f, defined) if calls(f, names) else f


def as_sines(f: Tree) -> Tree:
    """Write the other circular and hyperbolic functions through sin and cos, or sinh and cosh."""
    return by_definition(f, "tan cot sec csc tanh coth sech csch")


def distribute(a: Tree, b: Tree) -> Tree:
    """Return a*b, multiplied out one level deep."""
    if head(a) != "+" != head(b):
        return add(mul(a, b))
    products = []
    for p in terms(a):
        for q in terms(b):
            products.append(mul(p, q))
    return add(*products)


def logarithm(u: Tree) -> Tree:
    """Return log(u), split at positive factors down to primes, so that equal ones cancel."""
    found, rest = [], []
    for factor in factors(u):
        base, exponent = as_power(factor)
        if signs(base) != POSITIVE or not is_real(exponent):
            rest.append(factor)
        elif is_number(base):
            from .surds import small_factors

            for whole, sign in zip(parts(base), (1, -1)):
                for prime, count in small_factors(whole).items():
                    found.append(mul(sign * count, exponent, ("log", prime)))
        else:
            found.append(exponent if base == "E" else mul(exponent, ("log", base)))
    return add(apply("log", mul(*rest)), *found)


def opened_logarithm(u: Tree) -> Tree:
    """Return `logarithm`, with an even power taken out too: log(x^2) is 2*log(abs(x))."""
    base, exponent = as_power(u)
    if is_number(exponent) and is_nonnegative(u):
        return mul(exponent, logarithm(absolute(base)))
    return logarithm(u)
