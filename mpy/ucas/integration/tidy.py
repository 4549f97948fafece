"""An antiderivative as a teacher would write it: real, short, and with no stray constant."""

from .._types import Any, Tree
from ..algebra.product import factored
from ..algebra.rewrite import cancel, multiply_out, separate, together
from ..algebra.ring import Ring
from ..build import build, instantiate, substitute
from ..calculus.diff import derivative
from ..expr import absolute, add, divide, mul, neg, power, sub
from ..functions import apply
from ..number import HALF, is_number
from ..poly.arith import padd, pscale
from ..poly.fraction import lowest_terms
from ..poly.gcd import squarefree
from ..signs import is_nonnegative, is_real
from ..table import CIRCULAR
from ..tree import as_power, as_scaled, factors, fold, has, head, looks_negative, nodes, terms
from .moves import (
    in_sines,
    is_polynomial,
    is_radical,
    kernels,
    shortest,
    size,
    slope,
    spread,
    within,
)

WORK_PER_FORM = 50000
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


def _simplest(f: Tree, x: str = "") -> Tree:
    """Return the shortest of some forms of f, if they are quickly found.

    Given a variable x, the result may differ from f by a constant.
    """
    if not 3 < size(f) < LARGEST or not any([head(node) == "+" for node in nodes(f)]):
        return f
    return shortest(f, *within(WORK_PER_FORM, _forms, f, x) or ())


def _forms(f: Tree, x: str) -> list:
    """Return f cancelled, factored and over one denominator; and given x, less a constant."""
    ring = Ring([f], [x] if x else [])
    top, bottom = fraction = ring.reduce(ring.fraction(f))
    found = [ring.quotient(fraction), factored(ring, fraction, squarefree), together(f)]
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
        simpler = _simplest(children[0])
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
    if name == "Ei" and head(children[0]) == "log":
        return apply("li", children[0][1])
    return node if tuple(children) == node[1:] else build(name, children)


def _is_transcendental(factor: Tree, x: str) -> bool:
    """Tell whether a factor is a power of a logarithm, an inverse function or the like, in x."""
    name = head(as_power(factor)[0])
    return len(name) > 1 and name[:3] not in "sin cos tan cot sec csc abs" and has(factor, x)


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
            groups.setdefault(key, []).append(divide(term, key))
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
    value = _split_logarithms(fold(value, _tidy_node, own), x)
    found = []
    for key, coefficients in _grouped(value, x).items():
        weight = add(*coefficients)
        if key == 1:
            weight = add(*[mul(c, part) for c, part in spread(weight, x) if part != 1])
            forms = [weight, add(*[_simplest(term, x) for term in terms(weight)])]
            if is_polynomial(weight, x):
                if size(weight) < LARGEST // 8:
                    forms.append(add(*[t for t in terms(multiply_out(weight)) if has(t, x)]))
            else:
                forms.append(_simplest(weight, x))
            weight = shortest(*forms)
        else:
            weight = _simplest(weight)
        if any([kernel[0][:3] in CIRCULAR for kernel in kernels(weight, x)]):
            weight = _in_own_functions(shortest(weight, fold(weight, _tidy_node, own)), f)
        found.append((weight, key))
    return found


def _in_own_functions(tree: Tree, f: Tree) -> Tree:
    """Write tan*cos as sin, and 1/cos as sec if f has a secant; likewise for the others."""
    names = [head(node) for node in nodes(f)]
    known = {}
    for node in nodes(tree):
        base, exponent = as_power(node)
        name = head(base)
        if name[:3] in CIRCULAR[:3] and isinstance(exponent, int) and exponent < 0:
            reciprocal = CIRCULAR[CIRCULAR.index(name[:3]) + 3] + name[3:]
            if reciprocal in names:
                known[node] = power((reciprocal, base[1]), -exponent)
    return shortest(substitute(tree, known), in_sines(tree))


def made_real(pairs: list, f: Tree, x: str, points: Any = None) -> Tree:
    """Add up tidied terms, with bars in the logarithms whose argument may be negative.

    `points`, if given, are samples of where f is real: they show whether an atanh is real there.
    """
    # Where f is real, its own radicands and arguments of logarithms are not negative.
    known = [k[1] for k in kernels(f, x) if k[0] == "log" or is_radical(k)]
    total = []
    for weight, key in pairs:
        plain = [g for g in factors(key) if head(g) != "sign"]
        name = head(plain[0]) if len(plain) == 1 else ""
        if name in ("log", "atanh", "Ci") and not has(weight, x) and not has(f, plain[0]):
            u = plain[0][1]
            real = _real_form(name, u, x, known, points)
            key = mul(divide(key, plain[0]), real)
        if head(key) == "sign" and key[1] in [as_power(g)[0] for g in factors(weight)]:
            total.append(shortest(mul(divide(weight, key[1]), absolute(key[1])), mul(weight, key)))
        else:
            total.append(mul(weight, key))
    return add(*total)


def _real_form(name: str, u: Tree, x: str, known: list, points: Any) -> Tree:
    """Return log(u), atanh(u) or Ci(u), or a form with the same derivative that stays real."""
    if name == "atanh" and points:
        from .check import within_one

        for option in (u, _simplest(power(u, -1))):
            if within_one(option, points):
                return apply(name, option)
    # Bars are right only round a real argument. The roots in x are real where f is.
    stand_ins = {k: "#+" if is_radical(k) else "#" for k in kernels(u, x) if not is_real(k)}
    for k, base in enumerate(known):
        stand_ins[base] = "#%d+" % k
    model = substitute(u, stand_ins)
    if not is_real(model):
        return apply(name, u)
    if name == "atanh":
        constant, rest = separate(u, x)
        quotient = divide(add(power(constant, -1), rest), sub(power(constant, -1), rest))
        return mul(HALF, apply("log", _bars(shortest(quotient, _simplest(cancel(quotient))))))
    if is_nonnegative(model) or _is_definite(u, x):
        return apply(name, u)
    if is_nonnegative(neg(model)):
        return apply(name, neg(u))
    return apply(name, _bars(u) if name == "log" else absolute(u))


def _bars(u: Tree) -> Tree:
    """Return abs(u) without its constant factor, with one pair of bars."""
    u = as_scaled(u)[1]
    if head(u) != "*":
        return absolute(u)
    pairs = [as_power(factor) for factor in u[1:]]
    return ("abs", mul(*[power(neg(b) if looks_negative(b) else b, k) for b, k in pairs]))


def _is_definite(u: Tree, x: str) -> bool:
    """Tell whether u is a quadratic in x that is never negative."""
    rise = derivative(u, x)
    curvature = slope(rise, x)
    if not (curvature and is_nonnegative(curvature)):
        return False
    return is_nonnegative(multiply_out(sub(mul(2, curvature, u), power(rise, 2))))
