"""Circular and hyperbolic identities, for `simplify`."""

from .._types import Tree
from ..build import build, instantiate
from ..expr import add, divide, mul, power, sub
from ..functions import apply
from ..number import HALF
from ..table import CIRCULAR
from ..tree import as_power, factors, fold, head, nodes, terms
from .angles import AngleRing, by_definition, in_sines
from .simplify import rational_forms, shortest

# Products that have a name of their own. "#" stands for nothing, and then for "h".
PRODUCTS = """
sin#(u)/cos#(u)=tan#(u) cos#(u)/sin#(u)=cot#(u) sin#(u)*cos#(u)=sin#(2*u)/2
1/(sin#(u)*cos#(u))=2/sin#(2*u) 1/cos#(u)=sec#(u) 1/sin#(u)=csc#(u)
"""
SIGN_PRODUCTS = "u*sign(u)=abs(u) abs(u)*sign(u)=u abs(u)/u=sign(u) u/abs(u)=sign(u)"
MOST_TERMS = 12  # in a sum whose products of sines and cosines are turned into sums


def add_identities(found: list) -> None:
    """Append to a list of equal trees what the identities make of its shortest."""
    f = shortest(found)
    names = [head(node) for node in nodes(f)]
    starts = [f, _without_exp(f)]
    if any([name[3:] == "h" for name in names]):
        in_exp = by_definition(f, [name + "h" for name in CIRCULAR])
        found += rational_forms(AngleRing(in_exp, "cos"), in_exp)
    forms = [f]
    tried = []
    for start in starts:
        for split in (False, True):
            form = in_sines(start, split)
            if form not in tried:
                tried.append(form)
                for name in ("cos", "sin"):
                    forms += rational_forms(AngleRing(form, name), form)
                    if 0 in forms:
                        found.append(0)
                        return
    for k, form in enumerate(forms):
        if form not in forms[:k]:
            found.append(_named_products(fold(form, _contract_node)))


def _without_exp(f: Tree) -> Tree:
    """Write exp(u) with cosh and sinh, and exp(I*u) with cos and sin, in sums and products."""

    def replace(node: Tree, children: list) -> Tree:
        if node[:2] != ("^", "E"):
            return build(node[0], children) if node[0] in "+*^" else node
        u = node[2]
        if "I" in factors(u):
            return instantiate("cos(u)+I*sin(u)", divide(u, "I"))
        return instantiate("cosh(u)+sinh(u)", u)

    return fold(f, replace)


def _contract_node(node: Tree, children: list) -> Tree:
    """Rebuild a sum or a product with fewer functions, where that is shorter."""
    if node[0] not in "+*^":
        return node
    if node[0] == "+":
        children = [_named_products(child) for child in children]
    f = build(node[0], children)
    forms = [_named_products(f) if node[0] == "*" else f]
    if len(terms(node)) <= MOST_TERMS and node[0] != "^":
        forms.append(_products_to_sums(node))
        for name in ("cos", "sin") if node[0] == "+" else ():
            ring = AngleRing(node, name)
            forms.append(ring.quotient(ring.reduce(ring.fraction(node))))
    return shortest(forms)


def _named_products(f: Tree) -> Tree:
    """Apply each rule for products as often as it divides f, if that shortens f."""
    for factor in factors(f):
        base = as_power(factor)[0]
        name = head(base)
        if name[:3] in ("sin", "cos"):
            rules = PRODUCTS.replace("#", name[3:])
        else:
            rules = SIGN_PRODUCTS if name in ("abs", "sign") else ""
        for rule in rules.split():
            old, new = [instantiate(side, base[1]) for side in rule.split("=")]
            present = dict([as_power(part) for part in factors(f)])
            counts = []
            for part in factors(old):
                part, exponent = as_power(part)
                counts.append(divide(present.get(part, 0), exponent))
            if all([isinstance(count, int) and count > 0 for count in counts]):
                f = shortest([f, mul(f, power(divide(new, old), min(counts)))])
    return f


def _products_to_sums(f: Tree) -> Tree:
    """Turn products of sines and cosines into sums, a pair at a time, unless the sum grows long."""
    form = f
    while len(terms(form)) <= 2 * MOST_TERMS:
        lowered = add(*[_lower(term) for term in terms(form)])
        if lowered == form:
            return form
        form = lowered
    return f


def _lower(term: Tree) -> Tree:
    """Replace one product of two sines or cosines in a term by a sum."""
    for h in ("", "h"):
        waves = []
        for factor in factors(term):
            base, exponent = as_power(factor)
            if head(base) in ("sin" + h, "cos" + h) and isinstance(exponent, int):
                waves += [base] * min(2, exponent)
        if len(waves) > 1:
            (first, a), (second, b) = waves[:2]  # a cosine sorts before a sine
            name = ("cos" if first == second else "sin") + h
            total, gap = apply(name, add(a, b)), apply(name, sub(b, a))
            if first == "sin" + h:
                total, gap = mul(1 if h else -1, total), mul(-1 if h else 1, gap)
            rest = divide(term, mul(waves[0], waves[1]))
            return add(mul(HALF, rest, total), mul(HALF, rest, gap))
    return term
