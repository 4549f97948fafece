"""integrate, by linearity and substitution."""

from ucas._types import Any, Tree
from ucas.api.commands import checked, only_symbol
from ucas.arith.number import HALF, is_number
from ucas.calculus.diff import derivative
from ucas.expr.canonical import add, divide, mul, neg, power
from ucas.expr.functions import apply
from ucas.expr.signs import is_real, signs
from ucas.trees.kinds import ZERO
from ucas.trees.tree import as_power, factors, has, head, is_symbol, nodes, terms

from .refusal import missing
from .ring import Ring, cancel, multiply_out


def integrate(f: Tree, x: Any = None, *rest: Tree) -> Tree:
    """Integrate term by term, where each is a power, exp, sin or cos of u, times du."""
    if rest or head(x) or has(f, "oo"):
        missing()
    x = checked("x", only_symbol(f) if x is None else x)
    found = []
    for term in terms(f):
        value = _by_substitution(term, x)
        if value is None:
            opened = multiply_out(term)
            value = integrate(opened, x) if opened != term else missing()
        found.append(value)
    return add(*found)


def _by_substitution(term: Tree, x: str) -> "Tree | None":
    """Return the integral of a term that is a constant times g(u)*du, or None."""
    if not has(term, x):
        return mul(term, x)
    for part in factors(term):
        base, exponent = as_power(part)
        inner = part[1] if head(part) in ("sin", "cos") else base
        for u in (exponent,) if base == "E" else (base, inner):
            slope = derivative(u, x)
            constant = slope and divide(term, mul(part, slope))
            if constant and not has(constant, x):
                for factor in factors(slope):
                    if not has(factor, x):
                        _nonzero(factor)
                if base == "E":
                    return mul(constant, part)
                if u == base:
                    return mul(constant, _of_power(u, exponent, slope, x))
                is_sine = head(part) == "sin"
                return mul(constant, neg(apply("cos", u)) if is_sine else apply("sin", u))
    return None


def _of_power(u: Tree, exponent: Tree, slope: Tree, x: str) -> Tree:
    """Return the integral of u^exponent in u, if u cannot cross the cut of a root or a log."""
    has_cut = exponent == -1 or not isinstance(exponent, int)
    is_complex = not all([has(node, x) or is_real(node) for node in nodes(u)])
    # A complex u is safe if it keeps to one side of the real axis.
    if has(exponent, x) or (has_cut and is_complex and (has(slope, x) or not is_real(slope))):
        missing()
    if exponent == -1:
        return apply("log", u if is_complex else apply("abs", u))
    return divide(mul(power(u, exponent), u), _nonzero(add(exponent, 1)))


def _nonzero(constant: Tree) -> Tree:
    """Return a constant if it is sure not to be zero, but for special values of its symbols.

    Without numbers to try, that takes a known sign, or a polynomial in independent values.
    """
    for factor in factors(constant):
        base = as_power(factor)[0]
        if signs(base) & ZERO:
            base = cancel(base)
            others = [kernel for kernel in Ring([base]).kernels if not is_symbol(kernel)]
            if not base or others[1:] or not all(map(_is_independent, others)):
                missing()
    return constant


def _is_independent(kernel: Tree) -> bool:
    """Tell whether no polynomial in the symbols and this, once multiplied out, is zero."""
    if head(kernel) in ("log", "sin", "cos") or as_power(kernel)[1] == HALF:
        return is_number(kernel[1]) or is_symbol(kernel[1])
    return kernel in ("pi", "E", "I")
