"""The Risch-Norman method (Davenport 7): guess the form of the integral, then solve for it."""

from .._types import Poly, Rule, Tree
from ..algebra.product import factored
from ..arith.errors import Unsupported, spend
from ..expr.canonical import add, divide, mul, power
from ..expr.construct import substitute
from ..expr.functions import apply
from ..poly.arith import (
    ONE,
    cross,
    degree,
    lead,
    monomial,
    padd,
    pdiff,
    pmul,
    ppow,
    pquo,
    pscale,
    pseudo_divide,
    total_degree,
)
from ..poly.factor import irreducibles
from ..poly.fraction import lowest_terms
from ..poly.gcd import squarefree
from ..trees.tree import head
from .arcs import arc, discriminant
from .moves import is_wave, kernels
from .tower import Tower, combination, independent, over_common_denominator

MOST_UNKNOWNS = 300


def _prepared(f: Tree, x: str) -> Tree:
    """Write waves as exponentials, as tangents alone, or as the sine and cosine of one angle."""
    if any(map(is_wave, kernels(f, x))):
        from .trig import COSINE, SINE, as_exponentials, in_one_angle

        f = as_exponentials(f, x)
        f = substitute(f, {k: power(("tan", k[1]), -1) for k in kernels(f, x) if k[0] == "cot"})
        waves = [k for k in kernels(f, x) if is_wave(k)]
        if any([wave[0] != "tan" for wave in waves]):
            found = in_one_angle(f, x, waves)
            if found:
                f = substitute(
                    found[0], {SINE: apply("sin", found[1]), COSINE: apply("cos", found[1])}
                )
    return independent(f, x)


def _relations(tower: Tower) -> list:
    """Return (v, monic polynomial that is zero) for each radical and each sine."""
    ring = tower.ring
    found = [(v, padd(monomial(v, n), r[0], -1)) for v, n, r in ring.relations() if r[1] == ONE]
    for v in tower.levels:
        if head(tower.kernel(v)) == "sin":
            cosine = ring.fraction(("cos", tower.kernel(v)[1]))[0]
            found.append((v, padd({2 << v: 1, 0: -1}, pmul(cosine, cosine))))
    return [(v, relation) for v, relation in found if v in tower.levels]


def _poles(tower: Tower, relations: list) -> tuple[Poly, list]:
    """Return the denominator to try, and the polynomials whose logarithms may occur."""
    denominator = ONE
    arguments = []
    for p, order in irreducibles(pmul(tower.f[1], tower.denominator))[1]:
        used = [v for v in tower.levels if degree(p, v) > 0]
        if used:
            arguments.append(p)
            # Differentiation raises the order of a pole, unless p is special or ramified.
            kept = (
                pquo(tower.scaled_derivative(p), p) is not None
                and pquo(tower.denominator, p) is None
            )
            ramified = any([head(tower.kernel(v)) in ("sin", "cos") for v in used])
            order -= pquo(tower.denominator, p) is not None and not relations
            denominator = pmul(denominator, ppow(p, max(0, order - (not (kept or ramified)))))
    for v in tower.levels:
        name = head(tower.kernel(v))
        extra = [{2 << v: 1, 0: 1}] if name == "tan" else []
        if name in ("sin", "cos") and tower.f[1] != ONE:
            extra = [{1 << v: 1, 0: 1}]
        arguments += [p for p in extra if p not in arguments]
    return denominator, arguments


def _transcendental_terms(tower: Tower, arguments: list) -> list:
    """Return (tree, its derivative times the tower's denominator) for logs and arctangents."""
    ring = tower.ring
    found = []
    for p in arguments:
        slope = tower.scaled_derivative(p)
        found.append((apply("log", ring.tree(p)), (slope, p)))
        used = [v for v in tower.levels if degree(p, v) > 0]
        for v in used:
            if degree(p, v) == 2:
                unit, pairs = squarefree(discriminant(p, v))
                root, d = ONE, {0: unit}
                for factor, k in pairs:
                    root, d = pmul(root, ppow(factor, k // 2)), pmul(d, ppow(factor, k % 2))
                if not any([key & tower.mask for key in d]):  # 4*lead*p = rise^2 - d*root^2
                    rise = pdiff(p, v)
                    top = cross(
                        tower.scaled_derivative(rise), root, rise, tower.scaled_derivative(root)
                    )
                    angle = arc(ring.quotient(lowest_terms(rise, root)), ring.tree(d))
                    found.append((angle, (top, pscale(pmul(lead(p, v), p), 4))))
                    break
    return found


def _monomials(tower: Tower, denominator: Poly, relations: list, slack: int) -> list:
    """Return the monomials to try in the numerator, those to prefer last."""
    top, bottom = tower.f
    found = [0]
    most = 0  # the greatest excess in one variable, which a pole in another does not offset
    for v in tower.levels:
        excess = max(0, degree(top, v) - degree(bottom, v))
        most = max(most, excess * slack)
        bound = degree(denominator, v) + excess + (slack or head(tower.kernel(v)) != "^")
        for w, relation in relations:
            if w == v:
                bound = degree(relation, v) - 1
            elif degree(relation, v) > 0:
                bound += 1
        found = [key + (k << v) for key in found for k in range(bound + 1)]
        if len(found) > 8 * MOST_UNKNOWNS:
            raise Unsupported("the ansatz is too large")
    highest = [
        max([total_degree(key & tower.mask) for key in p]) for p in (top, bottom, denominator)
    ]
    cap = highest[2] + max(most, highest[0] - highest[1]) + 1 + slack + len(relations)
    ranked = sorted([(-total_degree(key), key) for key in found if total_degree(key) <= cap])
    parameters = len(tower.ring.kernels) - len(tower.levels)
    if len(ranked) * max(1, parameters - 1) > MOST_UNKNOWNS:
        raise Unsupported("the ansatz is too large")
    return [key for _, key in ranked]


def risch_norman(f: Tree, x: str) -> Rule:
    """Try a polynomial over a known denominator, plus constant multiples of logarithms."""
    if any([kernel[0] in ("abs", "sign", "floor") for kernel in kernels(f, x)]):
        return  # as variables, these would leave jumps
    tower = Tower(_prepared(f, x), x)
    ring = tower.ring
    tower.f = ring.reduce(tower.f)
    if not tower.f[0]:
        yield ("The integrand is zero",), 0, None
    relations = _relations(tower)
    denominator, arguments = _poles(tower, relations)
    extras = _transcendental_terms(tower, arguments)
    rate = lowest_terms(tower.scaled_derivative(denominator), denominator)
    fractions = [
        (pmul(tower.f[0], tower.denominator), tower.f[1]),
        (ONE, pmul(denominator, rate[1])),
    ]
    tops = over_common_denominator(
        [lowest_terms(*pair) for pair in fractions + [e[1] for e in extras]]
    )[0]
    plain, weighted = pmul(tops[1], rate[1]), pmul(tops[1], rate[0])

    def reduced(p: Poly) -> Poly:
        for v, relation in relations:
            p = pseudo_divide(p, relation, v)[1]
        return p

    def basis(keys: list) -> Rule:
        for top in tops[2:]:
            yield reduced(top)
        for key in keys:
            spend(len(plain))
            yield reduced(cross(tower.scaled_derivative({key: 1}), plain, {key: 1}, weighted))

    for slack in (0, 1):
        keys = _monomials(tower, denominator, relations, slack)
        solution = combination(reduced(tops[0]), basis(keys), tower.mask, tower.above)
        if solution is not None:
            numerator, logarithms = [], []
            for column, c in solution.items():
                if column > len(extras):
                    numerator.append(
                        mul(ring.quotient(c), ring.tree({keys[column - len(extras) - 1]: 1}))
                    )
                else:
                    logarithms.append(mul(ring.quotient(c), extras[column - 1][0]))
            below = factored(ring, (denominator, ONE), squarefree)
            sentence = (
                "Use the Risch-Norman method: try a polynomial in %s over %s, plus logarithms"
            )
            variables = (",",) + tuple([tower.kernel(v) for v in tower.levels])
            yield (
                (sentence, variables, below),
                add(divide(add(*numerator), below), *logarithms),
                None,
            )
