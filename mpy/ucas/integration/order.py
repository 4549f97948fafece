"""Which rules suit an integrand, and in what order. Each is loaded only when it is reached."""

from .._types import Rule, Tree
from ..trees.tree import head, nodes
from .basic import (
    derivative_divides,
    distribute,
    linearity,
    power_substitution,
    shift,
    table,
    term_by_term,
)
from .moves import is_inverse, is_polynomial, is_radical, is_wave, kernels
from .parts import by_parts, polynomial_by_parts


def rules_for(f: Tree, x: str) -> Rule:
    """Yield the rules to try on f, the cheapest and tidiest first."""
    yield table
    yield linearity
    parts = kernels(f, x)
    kinds = {_kind(part) for part in parts}
    if "abs" in kinds:
        from .absolute_values import by_sign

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
    else:
        yield from _algebraic(parts) if kinds == {"root"} else _transcendental(f, parts, kinds)
        if "root" in kinds:
            from .quadratic import euler

            yield euler
        yield term_by_term
        yield distribute


def _kind(kernel: Tree) -> str:
    """Return "root", "power", "wave", "abs" or "inverse"; or else the name of the function."""
    name = kernel[0]
    if name == "^":
        return "root" if is_radical(kernel) else "power"
    if name in ("abs", "sign"):
        return "abs"
    return "wave" if is_wave(kernel) else "inverse" if is_inverse(kernel) else name


def _algebraic(parts: list) -> Rule:
    """Yield the rules for an integrand whose kernels are all roots."""
    from .radicals import moebius_root, root_ratio, root_substitution, simplify_radicand

    if len({part[1] for part in parts}) == 2:
        from .hermite import weighted_reduction

        yield weighted_reduction
        yield root_ratio
    yield moebius_root
    yield simplify_radicand
    yield root_substitution
    from .hermite import weighted_reduction

    yield weighted_reduction
    from .change import collect_kernels
    from .quadratic import over_square_root
    from .radicals import quotient_substitution

    yield over_square_root
    yield collect_kernels
    yield quotient_substitution


def _transcendental(f: Tree, parts: list, kinds: set) -> Rule:
    """Yield the rules for any other integrand: substitutions, and then the algorithms."""
    if "power" in kinds and "inverse" in kinds:
        from .change import exponentiate_inverse

        yield exponentiate_inverse
    yield by_parts
    if "wave" in kinds:
        yield from _trigonometric(parts, kinds)
    if "root" in kinds or "cbrt" in kinds:
        from .radicals import moebius_root, real_cube_root, simplify_radicand

        yield real_cube_root
        yield moebius_root
        if [part[0] for part in parts].count("log") > 1:
            from .tower import relate_logarithms

            yield relate_logarithms
        yield simplify_radicand
    yield polynomial_by_parts
    powers_only = kinds <= {"power", "root"}
    if powers_only:
        from .hermite import weighted_reduction

        yield weighted_reduction
    from .change import collect_kernels, invert_kernel

    divisors = [n[1] for n in nodes(f) if head(n) == "^" and isinstance(n[2], int) and n[2] < 0]
    yield collect_kernels if "+" in [head(n) for n in divisors] else distribute
    if [part[0] for part in parts] == ["sinh"] and divisors:
        from .special import special_function

        yield special_function  # Shi, before the exponentials make two Ei of it
    if "wave" in kinds:
        from .trig import hyperbolic_as_exponentials

        yield hyperbolic_as_exponentials
    if powers_only or kinds == {"wave"}:
        from .special import special_function

        yield special_function
    from .norman import risch_norman

    yield risch_norman
    if kinds <= {"power", "log"}:
        from .risch import risch

        yield risch
    yield invert_kernel


def _trigonometric(parts: list, kinds: set) -> Rule:
    """Yield the rules for circular and hyperbolic functions."""
    from .trig import damped_wave, odd_symmetry, tangent_substitution, waves_as_sums

    yield damped_wave
    # Waves of several frequencies are tidier as a sum than as a polynomial in one.
    if len({part[1] for part in parts}) > 1:
        yield waves_as_sums
    yield odd_symmetry
    yield waves_as_sums
    if "root" in kinds or "abs" in kinds:
        from .signed import signed_substitution

        yield signed_substitution
    yield tangent_substitution
