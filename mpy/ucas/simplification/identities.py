"""Shorter ways to write products and sums of circular and hyperbolic functions."""

from .._types import Any, Tree  # noqa: F401
from ..arith.errors import spend
from ..expr.canonical import add, divide, mul, power
from ..expr.construct import build, instantiate
from ..expr.rewriting import calls
from ..expr.signs import is_real
from ..printing.text import to_text
from ..trees.function_table import family
from ..trees.tree import as_power, as_scaled, factors, fold, free_symbols, head, nodes, terms
from .angles import SIDES, WAVES, angle_ring, product_to_sum

# Products that have a name of their own: the powers of the sine and the cosine, and the name.
# Each holds for circular and hyperbolic functions.
PRODUCTS = (
    (1, -1, "tan{h}(u)"),
    (-1, 1, "cot{h}(u)"),
    (-1, -1, "2/sin{h}(2*u)"),
    (0, -1, "sec{h}(u)"),
    (-1, 0, "csc{h}(u)"),
    (1, 1, "sin{h}(2*u)/2"),
)
MOST_TERMS = 20  # in a sum whose products of sines and cosines are turned into sums
SURDS_BELOW = 8  # what a constant sum in a denominator adds to the length


def _length(f: Tree) -> int:
    """Return the length of the printed form, with a penalty that gets denominators rationalised."""
    below = [node for node in nodes(f) if as_power(node)[1] == -1 and head(node[1]) == "+"]
    length = len(to_text(f))
    spend(2 * length)
    return length + SURDS_BELOW * len([node for node in below if not free_symbols(node)])


def _least_length(f: Tree) -> int:
    """Return a length that the printed form surely has: that of its names, sums and brackets."""
    total = 0
    for node in nodes(f):
        if type(node) is str:
            total += 1
        elif head(node) == "+":
            total += len(" + ") * (len(node) - 2)
        elif head(node) and family(node[0]) != ".":
            total += len(node[0]) + len("()")
    return total


def distinct(forms: list) -> list:
    """Return the trees without repeats."""
    return [f for k, f in enumerate(forms) if f not in forms[:k]]


def shortest(forms: list) -> Tree:
    """Return the first of the shortest trees."""
    forms = distinct(forms)
    if len(forms) == 1:
        return forms[0]
    best = None  # type: Any  # (length, place)
    for least, place in sorted(zip(map(_least_length, forms), range(len(forms)))):
        if not best or (least, place) < best:  # Printing is slow, so most forms are spared it.
            found = _length(forms[place]), place
            best = min(best or found, found)
    return forms[best[1]]


def contracted(f: Tree) -> Tree:
    """Return f with fewer functions, wherever that is shorter."""
    return _named_products(fold(f, _contract_node))


def _contract_node(node: Tree, children: list) -> Tree:
    """Rebuild a sum, a product or a power; a sum is tried in its other forms."""
    if node[0] not in ("+", "*", "^"):
        return node
    if node[0] != "+":
        return build(node[0], children)
    forms = [add(*map(_named_products, children)), node]
    while len(terms(forms[-1])) <= MOST_TERMS and forms[-1] not in forms[1:-1]:
        forms.append(add(*map(product_to_sum, terms(forms[-1]))))
    forms += _with_one_phase(node)
    for name in ("cos", "sin"):
        ring = angle_ring(node, name)
        forms.append(ring.quotient(ring.reduce(ring.fraction(node))))
    return shortest(forms)


def _with_one_phase(total: Tree) -> list:
    """Return [r*sin(u + phase)] for a*sin(u) + b*cos(u), if the phase is a special angle."""
    waves = calls(total, "sin cos")
    if len(total) == 3 and len(waves) == 2 and waves[0][1] == waves[1][1]:
        b, a = [add(*[divide(t, wave) for t in total[1:] if wave in factors(t)]) for wave in waves]
        if a and b and is_real(divide(b, a)):
            phase = build("atan", [divide(b, a)])
            if as_scaled(phase)[1] == "pi":
                return [mul(a, build("sec", [phase]), build("sin", [add(waves[0][1], phase)]))]
    return []


def _named_products(f: Tree) -> Tree:
    """Apply each rule for products as often as it divides f, if that shortens f."""
    present = dict(map(as_power, factors(f)))
    for name, u in calls(f, WAVES):
        sine, cosine = [(side, u) for side in SIDES[family(name)]]
        for p, q, text in PRODUCTS if (name, u) in present else ():
            powers = [(present.get(sine, 0), p), (present.get(cosine, 0), q)]
            counts = [k * sign if isinstance(k, int) else 0 for k, sign in powers if sign]
            if (name, u) in present and min(counts) > 0:
                new = instantiate(text.replace("{h}", "h" * name.endswith("h")), u)
                change = mul(new, power(sine, -p), power(cosine, -q))
                f = shortest([f, mul(f, power(change, min(counts)))])
                present = dict(map(as_power, factors(f)))
    return f
