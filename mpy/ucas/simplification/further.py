"""Further forms of a product or a power, for `simplify` to choose from."""

from .._types import Tree
from ..algebra.rewrite import cancel, multiply_out
from ..expr.canonical import divide, mul, neg, power
from ..expr.construct import instantiate, substitute
from ..expr.rewriting import calls
from ..expr.signs import is_real, signs
from ..trees.kinds import POSITIVE
from ..trees.tree import as_power, factors, head, nodes
from .angles import WAVES
from .identities import contracted, distinct

BY_HALF_ANGLES = ("2*cos(u/2)^2-1", "1-2*sin(u/2)^2")  # cos(u)
BY_TANH = "(1+tanh(u/2))/(1-tanh(u/2))"  # exp(u)


def further_forms(f: Tree) -> list:
    """Return other ways to write f, each of which is a product too."""
    base, exponent = as_power(f)
    found = []
    if head(base) == "+" and head(exponent) == "/":  # as in the length of a cycloid
        for wave in calls(base, "cos"):
            for text in BY_HALF_ANGLES:
                square = multiply_out(substitute(base, {wave: instantiate(text, wave[1])}))
                if head(square) != "+":
                    found.append(power(square, exponent))
    if head(f) == "*":
        powers = list(map(as_power, factors(f)))
        found += [_under_one_exponent(f, powers, n) for n in distinct([n for _, n in powers])]
        growths = [node for node in nodes(f) if head(node) == "^" and node[1] == "E"]
        if growths[1:] and len(set(growths)) == 1 and is_real(growths[0][2]):
            found.append(cancel(substitute(f, {growths[0]: instantiate(BY_TANH, growths[0][2])})))
    return [form for form in found if head(form) != "+"]


def _under_one_exponent(f: Tree, powers: list, n: Tree) -> Tree:
    """Gather the powers n and -n in a product: of waves if n is whole, else of positive bases."""
    bases = []
    rest = f
    for base, exponent in powers:
        is_free = calls(base, WAVES) if isinstance(n, int) else signs(base) == POSITIVE
        if n not in (1, -1) and exponent in (n, neg(n)) and is_free and base != "E":
            bases.append(power(base, divide(exponent, n)))
            rest = divide(rest, power(base, exponent))
    return mul(rest, power(contracted(multiply_out(mul(*bases))), n)) if bases[1:] else f
