"""Which rules suit an integrand, and in what order. Each is loaded only when it is reached."""

from .._types import Any, Tree
from ..table import CIRCULAR
from ..tree import head, nodes
from .basic import (
    by_parts,
    derivative_divides,
    distribute,
    linearity,
    polynomial_by_parts,
    power_substitution,
    shift,
    table,
    term_by_term,
)
from .moves import is_polynomial, is_radical, kernels


def rules_for(f: Tree, x: str) -> Any:
    """Yield the rules to try on f, the cheapest and tidiest first."""
    yield table
    yield linearity
    parts = kernels(f, x)
    names = {part[0] for part in parts}
    radicals = any([is_radical(part) for part in parts])
    algebraic = all([is_radical(part) for part in parts])
    waves = any([name[:3] in CIRCULAR for name in names])
    if "abs" in names or "sign" in names:
        from .jumps import by_sign

        yield by_sign
    yield derivative_divides
    yield shift
    if is_polynomial(f, x):
        yield distribute
    yield power_substitution
    if not parts:
        from .rational import rational_function

        yield rational_function
        from .change import collect_kernels

        yield collect_kernels
        return
    if not algebraic:
        if "^" in names and "a" in [name[0] for name in names]:
            from .change import exponentiate_inverse

            yield exponentiate_inverse
        yield by_parts
    if waves:
        from .trig import damped_wave, odd_symmetry, products_to_sums, tangent_substitution

        yield damped_wave
        # Waves of several frequencies are tidier as a sum than as a polynomial in one.
        if len({part[1] for part in parts}) > 1:
            yield products_to_sums
        yield odd_symmetry
        yield products_to_sums
        if radicals or "abs" in names or "sign" in names:
            from .signed import signed_substitution

            yield signed_substitution
        yield tangent_substitution
    if radicals or "cbrt" in names:
        from .radicals import (
            moebius_root,
            real_cube_root,
            root_ratio,
            root_substitution,
            simplify_radicand,
        )

        yield real_cube_root
        if algebraic and len({part[1] for part in parts}) == 2:
            from .hermite import weighted_reduction

            yield weighted_reduction
            yield root_ratio
        yield moebius_root
        if len([part for part in parts if part[0] == "log"]) > 1:
            from .tower import relate_logarithms

            yield relate_logarithms
        yield simplify_radicand
        if algebraic:
            yield root_substitution
    if not radicals:
        yield polynomial_by_parts
    if names == {"^"}:
        from .hermite import weighted_reduction

        yield weighted_reduction
    if algebraic:
        from .quadratic import over_square_root

        yield over_square_root
    elif radicals:
        yield polynomial_by_parts
    from .change import collect_kernels, invert_kernel

    divisors = [n[1] for n in nodes(f) if head(n) == "^" and isinstance(n[2], int) and n[2] < 0]
    yield collect_kernels if algebraic or "+" in [head(n) for n in divisors] else distribute
    if waves:
        from .trig import hyperbolic_as_exponentials

        yield hyperbolic_as_exponentials
    if algebraic:
        from .radicals import quotient_substitution

        yield quotient_substitution
    else:
        if len(parts) == 1 and waves or names == {"^"}:
            from .special import special_function

            yield special_function
        from .norman import risch_norman

        yield risch_norman
        if not radicals and not names - {"^", "log"}:
            from .risch import risch

            yield risch
        yield invert_kernel
    if radicals:
        from .quadratic import euler

        yield euler
    yield term_by_term
    yield distribute
