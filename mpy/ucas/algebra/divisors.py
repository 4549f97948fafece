"""The `gcd` and `lcm` commands, for numbers and for polynomials in any number of variables."""

from .._types import Any, Tree
from ..errors import MathError
from ..expr import mul, sub
from ..number import igcd, is_number, parts, ratio
from ..poly.arith import ONE, pmul, pquo
from ..poly.gcd import pgcd
from ..tree import is_symbol
from .coefficients import polynomials_in, symbols_of, tidy_tree


def gcd(first: list, *others: Tree, modulus: Any = None, multiple: bool = False) -> Tree:
    """Return the greatest common divisor of two or more operands, or of a list.

    A symbol after two operands names the variable. Integer coefficients give an integer
    content; fractions or a modulus give a monic result.
    """
    operands = first + list(others)
    named = [operands.pop()] if others and len(operands) > 2 and is_symbol(others[-1]) else []
    if not operands:
        raise MathError("the list is empty")
    result = operands[0]
    for operand in operands[1:] or operands:
        if modulus is None and is_number(result) and is_number(operand):
            (p, q), (r, s) = parts(result), parts(operand)
            common = igcd(p * s, r * q)
            result = common and ratio(abs(p * r), common) if multiple else ratio(common, q * s)
        else:
            result = _of_polynomials([result, operand], named, modulus, multiple)
    return result


def lcm(first: list, *others: Tree, modulus: Any = None) -> Tree:
    """Return the least common multiple, of the same operands and in the same form as `gcd`."""
    return gcd(first, *others, modulus=modulus, multiple=True)


def _of_polynomials(pair: list, named: list, modulus: Any, multiple: bool) -> Tree:
    """Return the gcd, or the lcm, of two polynomials."""
    symbols = symbols_of(pair)
    ring, _, [(f, f_bottom), (g, g_bottom)] = polynomials_in(pair, named or symbols, modulus)
    if f and g and (modulus or not ring.plain) and len(ring.kernels) > 1:
        return _by_elimination(pair, symbols, modulus, multiple)
    if modulus and f and g:
        from ..poly.modular import dense, mdivide, mgcd, sparse

        common = mgcd(dense(f, 0), dense(g, 0), modulus)
        result = sparse(common, 0)
        if multiple:
            result = pmul(f, sparse(mdivide(dense(g, 0), common, modulus)[0], 0))
    else:
        result = pgcd(f, g)
        if multiple and result:
            result = pmul(f, pquo(g, result))
    if not result:
        return 0
    leading = result[max(result)]
    monic = modulus or f_bottom != ONE or g_bottom != ONE
    return tidy_tree(ring, (result, {0: leading if monic else leading // abs(leading)}), modulus)


def _by_elimination(pair: list, symbols: list, modulus: Any, multiple: bool) -> Tree:
    """Do the same over any field: the lcm generates the intersection of the two ideals."""
    from .ideals import SPARE, groebner, reduced

    f, g = pair
    generators = [mul(SPARE + "t", f), mul(sub(1, SPARE + "t"), g)]
    result = groebner(generators, [SPARE + "t"] + symbols, modulus=modulus)[-1]
    if not multiple:
        quotient = reduced(mul(f, g), [result], symbols, modulus=modulus)[1][0]
        result = groebner([quotient], symbols, modulus=modulus)[0]
    return result
