"""Euler's integrals, from a table of Mellin transforms.

A sum may converge where its terms do not, as Frullani's integrals do. Each term then gets its
analytic continuation, with a further factor X^e; the poles in e cancel, and the integral is the
limit at e = 0. A logarithm is a derivative by an exponent, taken under the integral sign.
"""

from .._types import Tree
from ..algebra.decide import sign_of
from ..algebra.rewrite import cancel, multiply_out
from ..arith.errors import MathError, Unsupported
from ..calculus.diff import diff
from ..calculus.limit import one_sided
from ..expr.canonical import add, divide, mul, power
from ..expr.construct import substitute
from ..expr.rewriting import calls
from ..expr.signs import is_real
from ..integration.moves import kernels as irrational_parts
from ..printing.text import to_text
from ..syntax.parser import formula
from ..trees.tree import as_power, factors, has, head, terms
from .attempts import first_of
from .euler_values import at_poles, tidied
from .kernels import RATE, X, kernels_of, require_positive, split_power

# The integral of t^(s - 1) times some kernels (see kernels.py), a row to each semicolon.
#
#   KERNELS   each is kind:rate, then ^exponent and @s if the row is for that value alone
#   POSITIVE  what must be positive
#   AT_ZERO   it converges at 0 if this is positive
#   AT_TOP    and at the other end, if this is
#   VALUE     the first kernel has the fields p, a, c, and the second q, b, d
MELLIN_TABLE = """
1 -1 -1 0;
exp:1 a s 1 gamma(s)/a^s;
wave:1 a^2 s 1-s gamma(s)*(cos(c)*cos(pi*s/2)-sign(a)*sin(c)*sin(pi*s/2))/abs(a)^s;
exp:1 wave:1 a,b^2 s 1 gamma(s)*cos(s*atan(b/a)+d)/(a^2+b^2)^(s/2);
exp:1 wave:1/2 a,b^2 s 1 E^(-b^2/a/4)/a^s*(cos(d)*gamma(s)*hyper([1/2-s],[1/2],b^2/a/4)-
sin(d)*gamma(s+1/2)*b/sqrt(a)*hyper([1-s],[3/2],b^2/a/4));
exp:1 exp:-1 a,b 1 1 sqrt(pi/a)*(b/a)^(s/2-1/4)/E^(2*sqrt(a*b))*
hyper([1/2+s,1/2-s,1],[1],-1/sqrt(a*b)/4);
exp:1 plus:1^-1 a,b s 1 gamma(s)*E^(a/b)*uppergamma(1-s,a/b)/b^s;
plus:1 a s -p-s gamma(s)*gamma(-p-s)/gamma(-p)/a^s;
plus:1^-1/2 plus:1^-1/2@1/2 a,b 1 1 2*elliptic_k(1-b/a)/sqrt(a);
trinomial:1^-1@1/2 a,c+2*sqrt(a) 1 1 pi/sqrt(c+2*sqrt(a));
trinomial:1^-1@3/2 a,c+2*sqrt(a) 1 1 pi/sqrt(c+2*sqrt(a))/sqrt(a);
trinomial:1^-1 4*a-c^2 s 2-s 2*pi*sin((1-s)*acos(c/sqrt(a)/2))*a^(1/2-s/2)/sqrt(4*a-c^2)/sin(pi*s);
bose:1^-1 exp:1 a,b s-1 1 gamma(s)*zeta(s,b/a)/a^s;
bose:1^-2 exp:1 a,b s-2 1 gamma(s)*(zeta(s-1,b/a)+(1-b/a)*zeta(s,b/a))/a^s;
exp:1 fermi:1^-1 a,b s 1 gamma(s)*(zeta(s,a/b/2)-zeta(s,(a/b+1)/2))/2^s/b^s;
exp:1 fermi:1^-2 a,b s 1 gamma(s)/2^s/b^s*
(2*zeta(s-1,a/b/2)-2*zeta(s-1,(a/b+1)/2)+(1-a/b)*(zeta(s,a/b/2)-zeta(s,(a/b+1)/2)));
exp:1 gas:1^-1= a,1+d s 1 -gamma(s)*polylog(s,-d)/d/a^s;
atan:1^1 a^2 s+1 -s -sign(a)*pi/s/cos(pi*s/2)/abs(a)^s/2;
cut:1 p+1 s 1 gamma(s)*gamma(p+1)/gamma(s+p+1);
cut:1^-1/2 plus:1^-1@1/2 1+b 1 1 pi/sqrt(1+b);
cut:1^-1/2 plus:1^-1/2@1/2 1 1 1 2*elliptic_k(-b);
cut:1^-1/2 plus:1^1/2@1/2 1 1 1 2*elliptic_e(-b)
"""

SHIFT = "#e+"  # e


def _row(kernels: list, s: Tree) -> list:
    """Return the last four columns of the row for some kernels."""
    spellings = []
    for kind, r, q, a, _ in kernels:
        general = "%s:%s" % (kind, to_text(divide(r, kernels[0][RATE])))
        special = "%s^%s%s" % (general, to_text(q), "=" * (kind == "gas" and a == kernels[0][3]))
        spellings.append((general, special, "%s@%s" % (special, to_text(s))))
    for line in MELLIN_TABLE.replace("\n", "").split(";"):
        row = line.split()
        if len(row) == len(kernels) + 4 and all([a in b for a, b in zip(row, spellings)]):
            return row[-4:]
    raise Unsupported


def _transform(term: Tree, top: Tree, doubts: list) -> Tree:
    """Return the continued integral of term*X^e.

    The term goes into the list doubts[0] if it may diverge at 0, and into doubts[1] at the top.
    """
    powers, orders = [], []  # type: list, list
    for u, k in map(as_power, factors(term)):
        if head(u) == "log" and has(u, X) and isinstance(k, int) and k > 0:
            shift = SHIFT if u[1] == X else "#e%d+" % len(orders)
            orders.append((shift, k))
            u, k = (1, 1) if u[1] == X else (u[1], shift)
        elif has(k, X):
            u, k = power(u, k), 1
        powers.append(split_power(u, k, top))
    constant, exponent, kernels = kernels_of(mul(*powers), top)
    rate = kernels[0][RATE] if kernels else 1
    side = sign_of(rate)
    s = multiply_out(divide(add(exponent, 1, SHIFT), rate))
    unshifted = {shift: 0 for shift, _ in orders + [(SHIFT, 0)]}
    positive, at_zero, at_top, value = _row(kernels, s if orders else substitute(s, unshifted))
    names = {"s": s}
    for kernel, letters in zip(kernels, ("pac", "qbd")):
        names.update(zip(letters, kernel[2:]))
    if not all(map(is_real, names.values())):
        raise Unsupported
    at_limit = {name: substitute(u, unshifted) for name, u in names.items()}
    for text in positive.split(","):
        require_positive(cancel(substitute(formula(text), at_limit)))
    for text, end in zip((at_zero, at_top), (side < 0, side > 0)):
        margin = substitute(formula(text), at_limit)
        if sign_of(multiply_out(margin)) < 1:
            doubts[end].append(term)
    value = mul(side, constant, divide(substitute(formula(value), names), rate))
    for shift, count in orders:
        value = diff(value, shift, count)
    for shift, _ in orders:
        value = value if shift == SHIFT else _at_zero(value, shift)
    return value


def _at_zero(value: Tree, shift: str) -> Tree:
    """Return the limit of a meromorphic value as a shift tends to 0."""
    try:
        return substitute(value, {shift: 0})
    except MathError:
        return one_sided(value, shift, 0, 1)


def _sum_of_transforms(f: Tree, top: Tree) -> Tree:
    """Return the continued integral of a sum times X^e, having proved that the sum converges."""
    doubts = [[], []]  # type: list
    value = add(*[_transform(term, top, doubts) for term in terms(f)])
    for doubtful, end, side in zip(doubts, (0, top), (1, -1)):
        if doubtful:  # X*f is like a power of X times one of log(X), so this limit decides.
            if one_sided(mul(X, add(*doubtful)), X, end, side) != 0:
                raise Unsupported
    return value


def _forms(f: Tree) -> list:
    """Return ways to write f as a sum, some of whose terms may be in the table."""
    if calls(f, "sin cos"):
        from ..simplification.angles import products_to_sums

        return [products_to_sums(f)]
    forms = [f, multiply_out(f)]
    other = [u for u in factors(f) if irrational_parts(u, X)]
    rational = divide(f, mul(*other))
    if other and len([u for u in factors(rational) if has(u, X)]) > 1:
        from ..algebra.partial import apart

        forms.append(add(*[mul(term, *other) for term in terms(apart(rational, X))]))
    return forms


def mellin_integral(parts: list, top: Tree) -> Tree:
    """Return the sum of the integrals of some functions of X from 0 to 1 or to oo.

    Raise Unsupported unless each is proved to converge, and the sum has a closed form.
    """
    values = [first_of([(_sum_of_transforms, g, top) for g in _forms(f)]) for f in parts]
    if None in values:
        raise Unsupported
    value = _at_zero(at_poles(add(*values), SHIFT), SHIFT)
    if calls(value, "hyper"):
        value = multiply_out(value)
    if calls(value, "hyper") or has(value, "oo"):
        raise Unsupported
    return tidied(value)
