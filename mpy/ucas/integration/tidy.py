"""An antiderivative as a teacher would write it: short, and with no stray constant."""

from .._types import Tree
from ..algebra.product import factored
from ..algebra.rewrite import multiply_out, together
from ..algebra.ring import Ring
from ..arith.number import is_number
from ..expr.canonical import add, divide, mul, power
from ..expr.construct import build, instantiate, substitute
from ..expr.functions import apply
from ..expr.rewriting import as_sines, calls
from ..poly.arith import padd, pscale
from ..poly.fraction import lowest_terms
from ..poly.gcd import squarefree
from ..trees.tree import as_power, as_scaled, factors, fold, has, head, nodes, terms
from .moves import if_room, is_polynomial, is_radical, is_wave, kernels, shortest, size, spread

WORK_PER_FORM = 50000
RECIPROCALS = ("csc", "sec", "cot", "csch", "sech", "coth")
SMALLEST = 6  # nodes; x^2 + 1 has five, and no shorter form
LARGEST = 400  # nodes; beyond this, trying other forms costs more than it gains

# For a function f: a sign s, and what 1 + s*f(u)^2 equals.
PYTHAGORAS = {
    "sin": (-1, "cos(u)^2"),
    "cos": (-1, "sin(u)^2"),
    "tan": (1, "cos(u)^-2"),
    "sinh": (1, "cosh(u)^2"),
    "cosh": (-1, "-sinh(u)^2"),
    "tanh": (-1, "cosh(u)^-2"),
}


def simplest(f: Tree, x: str = "") -> Tree:
    """Return the shortest of some forms of f, if they are quickly found.

    Given a variable x, the result may differ from f by a constant.
    """
    parts = nodes(f)
    if not SMALLEST <= len(parts) < LARGEST or "+" not in map(head, parts):
        return f
    return shortest(f, *(if_room(WORK_PER_FORM, _forms, f, x) or []) + [together(f)])


def _forms(f: Tree, x: str) -> list:
    """Return f cancelled, expanded and factored; and given x, less a constant."""
    ring = Ring([f], [x] if x else [])
    top, bottom = fraction = ring.reduce(ring.fraction(f))
    found = [ring.quotient(fraction), factored(ring, fraction, squarefree)]
    key = max(bottom)
    if x and key in top:  # the numerator may hold a multiple of the denominator
        top = padd(pscale(top, bottom[key]), bottom, -top[key])
        found.append(factored(ring, lowest_terms(top, pscale(bottom, bottom[key])), squarefree))
    return found


def _tidy_node(node: Tree, children: list) -> Tree:
    """Rebuild a node, with the arguments of functions and roots in their simplest form."""
    name = node[0]
    if name in ("RootSum", "Lambda", "Integral", "RootOf"):
        return node
    if name not in "+*^" or is_radical(node):
        simpler = simplest(children[0])
        if name != "^" or head(simpler) != "*" or head(children[0]) == "*":
            children[0] = simpler
        else:
            children[0] = shortest(children[0], multiply_out(simpler))
    if name == "+" and len(children) == 2 and is_number(children[0]):
        sign, square = as_scaled(divide(children[1], children[0]))
        base, exponent = as_power(square)
        entry = PYTHAGORAS.get(head(base))
        if entry and exponent == 2 and sign == entry[0]:
            return mul(children[0], instantiate(entry[1], base[1]))
    if name == "log" and is_radical(children[0]) and children[0][2][1] == 1:
        return mul(children[0][2], apply(name, children[0][1]))
    if name == "Ei" and head(children[0]) == "log":
        return apply("li", children[0][1])
    return node if tuple(children) == node[1:] else build(name, children)


def _is_transcendental(factor: Tree, x: str) -> bool:
    """Tell whether a factor is a power of a logarithm, an inverse function or the like, in x."""
    base = as_power(factor)[0]
    name = head(base)
    is_named = name not in "+*^/" and name[0].isalpha()
    return is_named and name != "abs" and not is_wave(base) and has(factor, x)


def _grouped(value: Tree, x: str) -> dict:
    """Return {product of logarithms and the like: [its coefficients]}, opening brackets for it."""
    groups = {}  # type: dict
    pending = list(terms(value))
    for term in pending:
        for factor in factors(term):
            if head(factor) == "+" and any([_is_transcendental(k, x) for k in kernels(factor, x)]):
                pending += [mul(divide(term, factor), part) for part in terms(factor)]
                break
        else:
            key = mul(*[factor for factor in factors(term) if _is_transcendental(factor, x)])
            weight = term if key == 1 else divide(term, key)
            for factor in factors(key):
                base, exponent = as_power(factor)
                if head(base) == "sign" and isinstance(exponent, int):  # its square is 1
                    key = divide(key, power(base, exponent - exponent % 2))
            groups.setdefault(key, []).append(weight)
    return groups


def _split_logarithms(value: Tree, x: str) -> Tree:
    """Take constants and powers out of the logarithms that have a constant coefficient."""
    found = []
    for key, coefficients in _grouped(value, x).items():
        weight = add(*coefficients)
        if head(key) == "log" and not has(weight, x):
            pairs = [as_power(f) for f in factors(together(key[1])) if has(f, x)]
            logs = [k if base == "E" else mul(k, apply("log", base)) for base, k in pairs]
            if len(logs) == 1 or size(add(*logs)) <= size(key):
                found += [mul(weight, term) for term in logs]
                continue
        found += [mul(c, key) for c in coefficients]
    return add(*found)


def tidied(value: Tree, f: Tree, x: str) -> list:
    """Return an antiderivative as [(coefficient, logarithm or the like), ...], in short form."""
    own = {kernel: kernel for kernel in kernels(f, x)}  # these stay as the user wrote them
    for kernel in kernels(value, x):
        if is_radical(kernel) and kernel[1] in [k[1] for k in own if is_radical(k)]:
            own[kernel] = kernel
    value = fold(value, _tidy_node, own)
    if calls(value, "log"):
        value = _split_logarithms(value, x)
    found = []
    for key, coefficients in _grouped(value, x).items():
        weight = add(*coefficients)
        weight = _without_constant(weight, x) if key == 1 else simplest(weight)
        if any(map(is_wave, kernels(weight, x))):
            weight = _in_own_functions(shortest(weight, fold(weight, _tidy_node, own)), f)
        found.append((weight, key))
    return found


def _without_constant(f: Tree, x: str) -> Tree:
    """Return a short form of f, less whatever constant makes it shorter."""
    f = add(*[mul(c, part) for c, part in spread(f, x) if part != 1])
    forms = [f, add(*[simplest(term, x) for term in terms(f)])]
    if not is_polynomial(f, x):
        forms.append(simplest(f, x) if head(f) == "+" else f)
    elif size(f) < LARGEST // 8:
        expanded = if_room(WORK_PER_FORM, multiply_out, f) or f
        forms.append(add(*[term for term in terms(expanded) if has(term, x)]))
    return shortest(*forms)


def _in_own_functions(tree: Tree, f: Tree) -> Tree:
    """Write tan*cos as sin, and 1/cos as sec if f has a secant; likewise for the others."""
    names = [head(node) for node in nodes(f)]
    known = {}
    for node in nodes(tree):
        base, exponent = as_power(node)
        if is_wave(base) and isinstance(exponent, int) and exponent < 0:
            for name in set(names) & set(RECIPROCALS):
                if as_sines(mul(base, (name, base[1]))) == 1:
                    known[node] = power((name, base[1]), -exponent)
    return shortest(substitute(tree, known) if known else tree, as_sines(tree))
