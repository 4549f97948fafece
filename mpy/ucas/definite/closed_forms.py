"""The methods that take no difference of an antiderivative."""

from .._types import Rule, Tree
from ..algebra.decide import has_complex_part
from ..arith.errors import MathError, Unsupported
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, neg, sub
from ..expr.signs import in_force
from ..integration.definite import OPPOSED, definite
from ..integration.moves import is_periodic, kernels, slope
from ..simplification.tidying import tidy
from ..solving.pieces import UNKNOWN
from ..trees.tree import MINUS_INFINITY, factors, has, head
from .attempts import first_of
from .convergence import BOTH_INFINITIES, divergence, require_convergence
from .residues import by_residues
from .root_sums import by_root_sums
from .substitutions import euler_integral
from .symmetry import folded, mirrored

PARAMETER = "#p#"


def _finite(f: Tree, x: str, a: Tree, b: Tree) -> Tree:
    """Return an integral by any method; raise a CasError if it has no finite value."""
    value = definite(f, x, a, b)
    if head(value) == "Integral" or has(value, "oo"):
        raise Unsupported
    return value


def _by_complex_parts(f: Tree, a: Tree, b: Tree) -> "Tree | None":
    """Integrate the real and the imaginary part."""
    from ..algebra.complex_parts import real_and_imaginary

    parts = real_and_imaginary(f)
    if not parts or has_complex_part((",", parts[0], parts[1])):
        return None
    real, imaginary = [_finite(tidy(part), UNKNOWN, a, b) for part in parts]
    return add(real, mul("I", imaginary))


def _under_the_sign(f: Tree, a: Tree, b: Tree, factor: Tree) -> Tree:
    """Put p into a factor atan(p*u) or log(1 + p*u), differentiate by p, and integrate twice.

    The derivative keeps its sign as p goes from 0 to 1, so absolute convergence lets the two
    integrals change places.
    """
    from ..conditions.assuming import put_in_force

    require_convergence(f, a, b)
    start = int(factor[0] == "log")
    rise = derivative((factor[0], add(start, mul(PARAMETER, sub(factor[1], start)))), PARAMETER)
    put_in_force([(">", PARAMETER, 0), ("<", PARAMETER, 1)])
    try:
        inner = _finite(mul(divide(f, factor), rise), UNKNOWN, a, b)
    finally:
        in_force.pop()
    return _finite(inner, PARAMETER, 0, 1)


def _ways(f: Tree, a: Tree, b: Tree) -> Rule:
    """Yield calls that may give the integral; a is not oo, and b is not -oo."""
    if has_complex_part(f):
        yield _by_complex_parts, f, a, b
        return
    count, start, end = folded(f, a, b)
    waves = [n[0] in ("sin", "cos") and slope(n[1], UNKNOWN) for n in kernels(f, UNKNOWN)]
    if b == "oo" and waves and all(waves):
        is_half = a == 0 and folded(f, MINUS_INFINITY, b)[0] == 2
        if is_half or a == MINUS_INFINITY:
            yield by_residues, divide(f, 1 + is_half)
    g = mul(count, f)
    yield euler_integral, g, start, end
    if (start, end) == (0, "oo") and folded(f, MINUS_INFINITY, end)[0] == 2:
        yield euler_integral, divide(g, 2), MINUS_INFINITY, end
    if has((",", a, b), "oo") or is_periodic(f, UNKNOWN):
        for factor in factors(f) if not has(f, PARAMETER) else ():
            if head(factor) in ("atan", "log") and has(factor, UNKNOWN):
                yield _under_the_sign, f, a, b, factor
    yield from mirrored(g, start, end)
    if count != 1 and b != "oo" and is_periodic(f, UNKNOWN):
        yield _finite, g, UNKNOWN, start, end


def closed_form(f: Tree, a: Tree, b: Tree) -> "Tree | None":
    """Return a finite integral, or None."""
    if a == "oo" or b == MINUS_INFINITY:
        f, a, b = neg(f), b, a
    return first_of(_ways(f, a, b))


def late_form(f: Tree, a: Tree, b: Tree, F: Tree, is_untried: bool) -> Tree:
    """Return an integral for which the antiderivative F did not serve, or raise Unsupported.

    Try `closed_form` if it is untried, a proof of divergence, and the RootSums in F.
    """
    calls = [(closed_form, f, a, b), (divergence, f, a, b), (by_root_sums, f, a, b, F)]
    value = first_of(calls[not is_untried :])
    if value is None:
        raise Unsupported
    if value == BOTH_INFINITIES:
        raise MathError(OPPOSED)
    return value
