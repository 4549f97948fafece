"""The `simplify` command: from the leaves up, try several normal forms and keep the shortest.

Every rewriting holds wherever the input is defined, for principal values and real symbols.
"""

from .._types import Tree
from ..algebra.product import factored
from ..algebra.rewrite import MOST_TERMS_BELOW, common_factor, multiply_out, rationalised
from ..algebra.ring import Ring
from ..arith.errors import CEILING, WORK_DONE, LimitError, meter
from ..arith.number import HALF, is_number, ratio
from ..expr.canonical import add, divide, mul, neg, power, sub
from ..expr.construct import build, instantiate, substitute
from ..expr.functions import apply
from ..expr.rewriting import (
    as_sines,
    by_definition,
    by_recurrences,
    calls,
    distribute,
    opened_logarithm,
    unopened_binders,
)
from ..expr.signs import COMPLEX, POSITIVE, is_nonnegative, is_real, signs
from ..poly.arith import pquo
from ..poly.factor import irreducibles
from ..poly.gcd import squarefree
from ..trees.function_table import family
from ..trees.tree import (
    as_power,
    as_scaled,
    factors,
    fold,
    free_symbols,
    has,
    head,
    is_symbol,
    nodes,
    terms,
)
from .angles import WAVES, angle_ring, split_angles
from .identities import contracted, distinct, shortest

WORK = 120000  # for each level of a tree
DENOMINATORS = 2880  # a multiple of those that a constant in disguise is tried with
INVERSES = "asin acos atan"
UNDONE = (("asin", "sin"), ("asin", "cos"), ("atan", "tan"))
PLAIN_NODES = 3  # a sum, product or power of two leaves has no simpler form
LONGEST_PRODUCT = 12  # of factors written out for a factorial, or gathered under a log


def _rational_forms(ring: Ring, f: Tree) -> list:
    """Return f in lowest terms, expanded and factored, with and without roots below."""
    fractions = [ring.reduce(ring.fraction(f))]
    if 1 < len(fractions[0][1]) <= MOST_TERMS_BELOW:
        # The conjugate of a root with symbols in it may vanish, so it must cancel altogether.
        cleared = rationalised(ring, fractions[0], lambda radicand: True)
        fractions.append(rationalised(ring, fractions[0]) if max(cleared[1]) else cleared)
    forms = []
    for top, bottom in fractions:
        whole = []  # a radicand below is kept whole, to join its root
        forms.append(ring.quotient((top, bottom)))
        for _, _, (radicand, _) in ring.relations():
            while max(radicand) and pquo(bottom, radicand):
                bottom = pquo(bottom, radicand)
                whole.append(ring.tree(radicand))
        product = divide(factored(ring, (top, bottom)), mul(*whole))
        for base, exponent in map(as_power, factors(product)):
            if head(base) == "+" and exponent in (1, -1):  # its sign may suit another place
                flipped = mul(-1, product, power(base, -exponent), power(neg(base), exponent))
                product = shortest([product, flipped])
        forms.append(product)
    return forms


def _open_node(node: Tree, children: list) -> Tree:
    """Split logs, undo asin(sin(c)), factor under abs and roots, and denest roots."""
    name, u = node[0], children[0]
    if name == "log":
        return opened_logarithm(u)
    if (name, head(u)) == ("asin", "sign") and is_real(u):
        return mul(HALF, "pi", u)
    if (name, head(u)) in UNDONE and is_real(u[1]):
        angle = add(u[1], mul(HALF, "pi")) if u[0] == "cos" else u[1]
        k = apply("floor", add(HALF, distribute(angle, power("pi", -1))))
        if isinstance(k, int):
            return mul(-1 if k % 2 and name == "asin" else 1, sub(angle, mul(k, "pi")))
    if head(u) == "+" and (name == "abs" or name == "^" and head(node[2]) == "/"):
        if free_symbols(u):
            ring = Ring([u])
            children[0] = factored(
                ring, ring.fraction(u), squarefree if name == "^" else irreducibles
            )
        elif name == "^" and signs(u) == POSITIVE:
            return _denested(u, node[2]) or build(name, children)
    return build(name, children)


def _denested(u: Tree, exponent: Tree) -> "Tree | None":
    """Return a rational power of a positive constant sum with fewer roots, or None."""
    if exponent[2] == 2 and len(u) == 3 and is_number(u[1]):
        from ..algebra.roots import polynomial_roots

        return power(polynomial_roots(sub(power("#", 2), u), "#")[1], exponent[1])
    try:
        from .constants import denested
    except ImportError:
        return None
    else:
        return denested(u, exponent)


def _opened(f: Tree) -> Tree:
    """Write roots, logs, inverse functions and factorials in pieces that may cancel."""
    f = by_recurrences(f)
    factorials = calls(f, "factorial")
    lowered = {}
    for node in factorials:
        gaps = [sub(node[1], other[1]) for other in factorials]  # type: list
        gap = max([k for k in gaps if k in range(LONGEST_PRODUCT)])
        lowered[node] = mul((node[0], sub(node[1], gap)), *[sub(node[1], k) for k in range(gap)])
    return fold(
        by_definition(substitute(f, lowered), "acos asinh atanh"), _open_node, unopened_binders(f)
    )


def _with_one_sign(f: Tree, u: Tree) -> list:
    """Return ways to gather the powers of a real u, abs(u) and sign(u) in a product."""
    powers = dict(map(as_power, factors(f)))
    plain, sizes, steps = [powers.pop(base, 0) for base in (u, ("abs", u), ("sign", u))]
    if not (plain or sizes) or not all([isinstance(k, int) for k in (plain, sizes, steps)]):
        return []
    total = plain + sizes
    rest = mul(power(u, total), *[power(*pair) for pair in powers.items()])
    if (sizes + steps) % 2 == 0:
        return [rest]
    # Each is rest*sign(u), and divides by u only if f does.
    return [
        mul(rest, instantiate(text, u))
        for text in ("sign(u)", "abs(u)/u" if total > 0 else "u/abs(u)")
    ]


def _as_rational(f: Tree) -> list:
    """Return [r] if a constant is proved to be a simple fraction r; for an angle, times pi."""
    from ..algebra.decide import is_zero
    from ..numeric.enclosure import nearest_integer

    is_angle = head(f) == "+" and calls(f, INVERSES)
    step = mul(ratio(1, DENOMINATORS), "pi" if is_angle else 1)
    guess = mul(nearest_integer(divide(f, step)), step)
    return [guess] if is_zero(sub(f, guess)) else []


def _gathered_logs(f: Tree) -> Tree:
    """Join the logs of a sum. One argument may be of any sign, and that one keeps the power 1."""
    logs = [term for term in terms(f) if head(as_scaled(term)[1]) == "log"]
    if len(logs) < 2:
        return f
    unsure = [term for term in logs if not is_nonnegative(as_scaled(term)[1][1])]
    unit = as_scaled(unsure[0] if unsure else common_factor(logs))[0]
    product = 1  # type: Tree
    for term in logs:
        count, log = as_scaled(divide(term, unit))
        if term not in unsure[1:] and count in range(-LONGEST_PRODUCT, LONGEST_PRODUCT):
            product, f = mul(product, power(log[1], count)), sub(f, term)
    if head(product) == "/" and product[1] < product[2]:
        product, unit = power(product, -1), neg(unit)
    return add(f, mul(unit, apply("log", simplify(product))))


def _has_a_number(forms: list) -> bool:
    """Tell whether the search is over, since one of the forms is a number."""
    return any(map(is_number, forms))


def _is_monomial(f: Tree) -> bool:
    """Tell whether f is a number times whole powers of symbols and pi: it has no other form."""
    powers = map(as_power, factors(as_scaled(f)[1]))
    return all([isinstance(k, int) and (base == "pi" or is_symbol(base)) for base, k in powers])


def _add_forms(f: Tree, found: list) -> None:
    """Append other ways to write f to `found`, the cheap ones first."""
    base, exponent = as_power(f)
    if not is_number(exponent):  # exp(v*log(u)) is u^v
        for log in calls(exponent, "log"):
            found.append(power(log[1], divide(mul(exponent, apply("log", base)), log)))
        return
    opened = _opened(f)
    found.append(opened)
    if not free_symbols(f):
        found += _as_rational(f)
    for _, u in calls(opened, "abs sign"):
        if is_real(u):
            found += _with_one_sign(opened, u)
    if head(base) not in ("+", "*") and not (
        family(head(base)) == "circular" and calls(f, INVERSES)
    ):
        return
    for form in distinct([f, opened]):
        found += _rational_forms(Ring([form]), form) + [multiply_out(form)]
    if _has_a_number(found):
        return
    found += map(_gathered_logs, distinct(found))
    f = as_sines(shortest(found))
    found.append(f)
    exponentials = [node for node in nodes(f) if as_power(node)[0] == "E" != node]
    starts = [f, split_angles(f), by_definition(f, "sinh cosh")]
    if starts[1] == f and calls(f, "cos cosh"):
        starts[1] = split_angles(f, 2)
    if exponentials[1:] or exponentials and has(f, "I"):
        euler = "cos(u/I)+I*sin(u/I)" if has(f, "I") else "cosh(u)+sinh(u)"
        in_cosh = {node: instantiate(euler, node[2]) for node in exponentials}
        starts.append(split_angles(substitute(f, in_cosh), 2 if len(in_cosh) == 1 else 1))
    for start in distinct(starts):
        if start != f or calls(f, WAVES):
            forms = [start]
            for name in ("cos", "sin"):
                forms += _rational_forms(angle_ring(start, name), start)
                if _has_a_number(forms):
                    found += forms
                    return
            found += map(contracted, distinct(forms))


def simplify(f: Tree) -> Tree:
    """Return the shortest form found; but surds are cleared from below, and I is set apart."""
    known = unopened_binders(f)
    allowance = WORK // len(nodes(f)) + 1

    def simplest(node: Tree, children: list) -> Tree:
        """Return the shortest form that turns up within this node's share of the work."""
        found = [build(node[0], children)]
        is_plain = len(nodes(found[0])) <= PLAIN_NODES and not node[0].isalpha()
        if not (is_plain or _is_monomial(found[0])):
            ceiling = meter[CEILING]
            meter[CEILING] = min(ceiling, meter[WORK_DONE] + allowance * len(nodes(node)))
            try:
                _add_forms(found[0], found)
                try:
                    from .further import further_forms
                except ImportError:
                    pass
                else:
                    found += further_forms(shortest(found))
            except LimitError:
                if meter[WORK_DONE] > ceiling:
                    raise
            finally:
                meter[CEILING] = ceiling
        known[node] = shortest(found)
        return known[node]

    f = shortest([f, fold(f, simplest, known)])
    if not free_symbols(f) and (has(f, "I") or signs(f) == COMPLEX):
        try:
            from .constants import in_complex_form
        except ImportError:
            pass
        else:
            return in_complex_form(f)
    return f
