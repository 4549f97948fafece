"""Nodes that few lines need: oo, complex arithmetic, counting functions and binders."""

from ._types import Any, Tree
from .errors import MathError, Unsupported, spend
from .expr import add, divide, mul, neg, power, sub, undefined
from .functions import apply
from .number import HALF, bit_length, check_bits, igcd, is_number, parts, ratio
from .signs import NEGATIVE, POSITIVE, ZERO, is_real, signs
from .surd import small_factors
from .tree import MINUS_INFINITY, as_power, as_scaled, fold, free_symbols, head, is_symbol, terms

INFINITIES = ("oo", MINUS_INFINITY)

# A function's values at oo and at -oo: a digit, "h" for pi/2, "o" for oo, or "." for none.
# A capital is the negative.
AT_INFINITY_TABLE = """
exp:o0 sqrt:o. log:o. log10:o. abs:oo sign:1N floor:oO cbrt:oO factorial:o. sinh:oO cosh:oo
tanh:1N coth:1N sech:00 csch:00 atan:hH acot:00 asec:hh acsc:00 asinh:oO acosh:o. acoth:00
acsch:00 erf:1N erfi:oO Ei:o0 Si:hH Ci:0. li:o.
"""
LIMIT_VALUES = {"0": 0, "1": 1, "n": 1, "h": ("*", HALF, "pi"), "o": "oo"}


def build_unusual(name: str, args: Any) -> Tree:
    """Return the canonical tree for whatever `build` does not handle itself."""
    if name in ("=", "Eq"):
        return ("=", args[0], args[1])
    if name in ("Integral", "RootOf", "RootSum", "Lambda"):
        return _binder(name, args[0], args[1])
    if "oo" in args or MINUS_INFINITY in args:
        return _with_infinity(name, args)
    if name == "*":
        return _complex_product(args)
    if name == "^":
        return _complex_power(*args)
    if name in ("log", "log10"):
        return _log_to_base(args[0], args[1] if name == "log" else 10)
    if name == "root":
        return power(args[0], power(args[1], -1))
    if name == "Rational":
        if not all(is_number(arg) for arg in args):
            raise MathError("Rational takes numbers")
        return divide(args[0], args[1] if args[1:] else 1)
    if name == "atan2":
        return _atan2(*args)
    return _factorial(args[0]) if name == "factorial" else _binomial(*args)


def _with_infinity(name: str, args: Any) -> Tree:
    """Compute on the extended real line. An indeterminate form is a MathError."""
    finite = [arg for arg in args if arg not in INFINITIES]
    if name == "+":
        if ("oo" in args) != (MINUS_INFINITY in args) and is_real(add(*finite)):
            return "oo" if "oo" in args else MINUS_INFINITY
    elif name == "*":
        known = signs(mul(*[as_scaled(arg)[0] if arg in INFINITIES else arg for arg in args]))
        if known in (POSITIVE, NEGATIVE):
            return INFINITIES[known == NEGATIVE]
    elif name == "^":
        base, exponent = args
        if base in INFINITIES:
            if signs(exponent) == NEGATIVE:
                return 0
            if signs(exponent) == POSITIVE and (base == "oo" or isinstance(exponent, int)):
                return INFINITIES[base != "oo" and exponent % 2]
        elif signs(base) == POSITIVE and signs(sub(base, 1)) in (POSITIVE, NEGATIVE):
            return "oo" if signs(sub(base, 1)) == signs(exponent) else 0
    elif len(args) == 1:
        for entry in AT_INFINITY_TABLE.split():
            code = entry[-2 if args[0] == "oo" else -1]
            if entry[:-3] == name and code != ".":
                return mul(-1 if code.isupper() else 1, LIMIT_VALUES[code.lower()])
    raise MathError("%s has no value with oo here; try limit" % name)


def _is_gaussian(tree: Tree) -> bool:
    """Tell whether a tree is a + b*I with rational a and b."""
    return all(as_scaled(term)[1] in (1, "I") for term in terms(tree))


def _complex_product(args: Any) -> Tree:
    """Multiply, expanding the factors that are complex numbers."""
    number = 1
    others = []
    for arg in args:
        if _is_gaussian(arg):
            number = add(*[mul(a, b) for a in terms(number) for b in terms(arg)])
        else:
            others.append(arg)
    return mul(*args) if len(others) + 1 >= len(args) else mul(number, *others)


def _complex_power(base: Tree, exponent: Tree) -> Tree:
    """Raise to a power; a complex number is multiplied out by repeated squaring."""
    if not (isinstance(exponent, int) and _is_gaussian(base)):
        return power(base, exponent)
    if exponent < 0:
        conjugate = sub(base[1], base[2])
        base = add(divide(conjugate, _complex_product((base, conjugate))))
    result = 1
    for bit in range(bit_length(exponent) - 1, -1, -1):
        check_bits(len(repr(result)) * 3)
        result = _complex_product((result, result, base if abs(exponent) >> bit & 1 else 1))
    return result


def _log_of_power(u: Tree) -> Tree:
    """Return log(u), written k*log(v) where the number u is v^k."""
    if not is_number(u) or parts(u)[0] <= 0 or u == 1:
        return apply("log", u)
    k = 0
    for whole in parts(u):
        for multiplicity in small_factors(whole).values():
            k = igcd(k, multiplicity)
    if parts(u)[0] < parts(u)[1]:
        k = -k
    return mul(k, apply("log", power(u, ratio(1, k))))


def _log_to_base(u: Tree, base: Tree) -> Tree:
    """Return the logarithm to a base, exactly where both are powers of one number."""
    return divide(_log_of_power(u), _log_of_power(base))


def _atan2(y: Tree, x: Tree) -> Tree:
    """Return the angle of the point (x, y), through atan wherever the quadrant is known."""
    across, up = signs(x), signs(y)
    if across == ZERO and up == ZERO:
        raise undefined("atan2")
    if across == POSITIVE:
        return apply("atan", divide(y, x))
    if across in (ZERO, NEGATIVE) and up in (NEGATIVE, ZERO, POSITIVE):
        turn = neg("pi") if up == NEGATIVE else "pi"
        return mul(HALF, turn) if across == ZERO else add(turn, apply("atan", divide(y, x)))
    return ("atan2", y, x)


def _factorial(n: Tree) -> Tree:
    """Return n!, which stays as it is unless n is an integer."""
    if not isinstance(n, int):
        return ("factorial", n)
    if n < 0:
        raise MathError("a negative integer has no factorial")
    check_bits(n * (bit_length(n) - 2))
    product = 1
    for k in range(2, n + 1):
        product *= k
    return product


def _binomial(n: Tree, k: Tree) -> Tree:
    """Return the binomial coefficient, for any n once k is an integer."""
    if not isinstance(k, int):
        return ("binomial", n, k)
    if isinstance(n, int) and 0 <= n < 2 * k:
        k = n - k
    if k < 0:
        return 0
    check_bits(k)
    result = 1
    for j in range(k):
        result = mul(result, add(n, -j), ratio(1, j + 1))
        size = bit_length(parts(as_scaled(result)[0])[0])
        check_bits(size)
        spend(size >> 4)
    return result


def bind(tree: Tree, x: str) -> Tree:
    """Rename x to its bound form, which sorts as x does, so the tree stays canonical."""
    return fold(tree, lambda node, children: (node[0],) + tuple(children), {x: x + "'"})


def _binder(name: str, first: Tree, second: Tree) -> Tree:
    """Build Integral, Lambda, RootOf or RootSum, binding the variable if it is still free."""
    if name == "Lambda":
        if type(first) is str:
            return bind((name, first, second), first) if is_symbol(first) else (name, first, second)
    elif name == "RootSum":
        if head(second) == "Lambda":
            return (name, bind(first, second[1][:-1]), second)
    elif name == "RootOf":
        unknowns = free_symbols(first)
        powers = [as_power(as_scaled(term)[1]) for term in terms(first) if not is_number(term)]
        degrees = [k for x, k in powers if [x] == unknowns and isinstance(k, int) and k > 0]
        if degrees and len(degrees) == len(powers) and second in range(max(degrees)):
            return (name, bind(first, unknowns[0]), second)
    elif is_symbol(second):
        return (name, first, second)
    elif head(second) == "," and len(second) == 4 and type(second[1]) is str:
        x = second[1].rstrip("'")
        return (name, bind(first, x) if x == second[1] else first, (",", x + "'") + second[2:])
    if name == "Integral":
        raise Unsupported("the variable of an unevaluated integral must stay a symbol")
    raise MathError("wrong arguments for " + name)
