"""Special functions at their singular points, in the tame forms that asymptotic_form.py needs.

A series with no closed form is the node formal(c, j, t): the derivative of order j, at a small t,
of the series whose derivative of order J at 0 is c. It may diverge, and never reaches an answer.
"""

from .._types import Any, Tree
from ..algebra.decide import INFINITIES, cannot_follow, has_complex_part, is_null, whole_number
from ..arith.errors import MathError
from ..expr.canonical import add, mul, power, sub
from ..expr.construct import substitute
from ..expr.signs import signs
from ..simplification.tidying import tidy
from ..special.properties import special_edges
from ..special.table import REAL_WHERE, definition, filled, filled_list, first_rule, row_of
from ..trees.function_table import row
from ..trees.kinds import COMPLEX, NEGATIVE, POSITIVE, ZERO
from ..trees.tree import MINUS_INFINITY, has, head
from .asymptotic_form import imaginary_part
from .diff import derivative
from .growth import X, has_wave, leading, steady
from .truncated import WAVE, W

ORDER = "j#+"  # J

# Rules as in special/table.py, whose patterns are matched with the limits of the arguments. "="
# stands for the function's definition, and `wave` for something that stays between -1 and 1.
FORM_TABLE = """
factorial1 = ;
binomial2 = ;
atan22 0:pi*(1-sign(v))/2 sign(u)*pi/2-atan(v/u) ;
gamma1 oo:sqrt(2*pi/u)*E^(u*log(u)-u+formal(-zeta(-J-1)*gamma(J+1)/(J+1),0,1/u)/u)
    pole:gamma(u+1)/u ;
polygamma2 0,oo:log(v)+formal(zeta(-J)*gamma(J+1),0,1/v)/v _,oo:-(-1)^u*u!*zeta(u+1,v)
    _,pole:polygamma(u,v+1)-(-1)^u*u!/v^(u+1) ;
zeta1 1:1/(u-1)+euler+wave*(u-1) oo:1+2^-u+3^-u+4^-u*(1+wave/u) ;
zeta2 _,oo:(v/(u-1)-formal(zeta(-J)*binomial(u+J-1,J)*J!,0,1/v))/v^u _,pole:zeta(u,v+1)+v^-u ;
harmonic1 polygamma(0,u+1)+euler ;
harmonic2 zeta(v)-zeta(v,u+1) ;
uppergamma2 _,oo:v^(u-1)/E^v*formal(binomial(u-1,J)*J!^2,0,1/v) _,0:= ;
erf1 oo:1-formal((-1)^J*gamma(J+1/2)*gamma(J+1),0,u^-2)/E^u^2/u/pi ;
erfc1 = ;
Ei1 oo:E^u/u*formal(gamma(J+1)^2,0,1/u) -oo:E^u/u*formal(gamma(J+1)^2,0,1/u) ;
Si1 oo:pi/2-cos(u)/u*formal((-1)^J*J!*(2*J)!,0,u^-2)-sin(u)/u^2*formal((-1)^J*J!*(2*J+1)!,0,u^-2) ;
Ci1 oo:sin(u)/u*formal((-1)^J*J!*(2*J)!,0,u^-2)-cos(u)/u^2*formal((-1)^J*J!*(2*J+1)!,0,u^-2) ;
Shi1 0:= oo:(Ei(u)-Ei(-u))/2 ;
Chi1 0:= oo:(Ei(u)+Ei(-u))/2 ;
fresnels1 oo:1/2-cos(pi*u^2/2)/pi/u+wave/u^3 ;
fresnelc1 oo:1/2+sin(pi*u^2/2)/pi/u+wave/u^3 ;
LambertW1 0:u*formal((-J-1)^J/(J+1),0,u) -exp(-1):sqrt(2*E*u+2)-(2*E*u+5)/3+wave*(E*u+1)^(3/2)
    oo:log(u)-log(log(u))*(1-1/log(u))+wave*(log(log(u))/log(u))^2 ;
LambertW2 0:log(u)-2*pi*I-log(log(u)-2*pi*I)+wave/sqrt(-log(abs(u)))
    -exp(-1):wave*(E*u+1)^(3/2)-(2*E*u+5)/3-sqrt(2*E*u+2) ;
elliptic_k1 0:pi/2*hyper([1/2,1/2],[1],u) -oo:elliptic_k(u/(u-1))/sqrt(1-u)
    1:formal(gamma(J+1/2)^2/J!*(harmonic(J)-harmonic(J-1/2)),0,1-u)/pi-log(1-u)*elliptic_k(1-u)/pi ;
elliptic_e1 0:pi/2*hyper([-1/2,1/2],[1],u) 1:1+(1-u)*(log(16/(1-u))-1)/4+wave*(1-u)^2*log(1-u)
    -oo:elliptic_e(u/(u-1))*sqrt(1-u) ;
polylog2 _,0:v*formal(gamma(J+1)/(J+1)^u,0,v)
    integer,1:log(v)^u*(formal(zeta(-J)*J!/(J+u)!,0,log(v))+(harmonic(u-1)-log(-log(v)))/log(v)/(u-1)!)
    _,1:formal(zeta(u-J),0,log(v))+gamma(1-u)*(-log(v))^(u-1)
    integer,oo:-(-1)^u*polylog(u,1/v) integer,-oo:-(-1)^u*polylog(u,1/v) ;
"""

# Half of each of Gauss's connection formulas, for hyper([u, v], [w], z).
AT_ONE = "gamma(w)*gamma(w-u-v)/gamma(w-u)/gamma(w-v)*hyper([u,v],[u+v-w+1],1-z)"
AT_INFINITY = "gamma(w)*gamma(v-u)/gamma(v)/gamma(w-u)*hyper([u,u-w+1],[u-v+1],1/z)/(-z)^u"

BY_IDENTITY = "factorial binomial atan2 harmonic erfc"  # Their rules need no limits.
IN_A_HALF_PLANE = "gamma polygamma erf uppergamma"  # Their rules at oo hold where re(u) grows.
MEROMORPHIC = "gamma polygamma Shi fresnels fresnelc"


def formal(name: str, args: Any) -> Tree:
    """Build the node of a formal series."""
    coefficient, order, t = args
    if t == 0:
        return substitute(coefficient, {ORDER: order})
    if not (has(t, X) or has(t, W)):
        raise cannot_follow("a term with no formula")
    return (name,) + tuple(args)


def _polylog_polynomial(node: Tree, end: Tree) -> Tree:
    """Return the powers of a logarithm that a polylogarithm's rule at 1 or at infinity lacks."""
    _, n, u = node
    found = []
    for k in range(n - 1) if end == 1 else range(n % 2, n + 1, 2):
        text = "zeta(u)*log(v)^w/w!" if end == 1 else "2*polylog(u,-1)*log(-v)^w/w!"
        found.append(filled(text, ("", n - k, u, k)))
    return add(*found)


def _connected(node: Tree, end: Tree) -> "Tree | None":
    """Write 2F1 through its solutions at 1 or at infinity; None where those need logarithms."""
    (_, a, b), (_, c), z = node[1:]
    if end == 1:
        gap = sub(c, add(a, b))
        pairs = [(a, b, 1), (sub(c, a), sub(c, b), power(sub(1, z), gap))]
    else:
        gap, pairs = sub(a, b), [(a, b, 1), (b, a, 1)]
    if whole_number(gap) is not None:
        return None
    text = AT_ONE if end == 1 else AT_INFINITY
    try:
        return add(*[mul(k, filled(text, ("", u, v, c), {"z": z})) for u, v, k in pairs])
    except MathError:
        return None


def _is_analytic(node: Tree, place: int, end: Tree) -> bool:
    """Tell whether Taylor's formula, by the table's derivatives, holds where an argument ends."""
    moving = node[:place] + (W,) + node[place + 1 :]
    if end in INFINITIES:
        return False
    try:
        if any([is_null(substitute(u, {W: end})) for u in special_edges(moving, W)]):
            return False
        substitute(derivative(moving, W), {W: end})  # Its formula may be 0/0 just there.
    except MathError:
        return False
    if not has_complex_part(node[place], X) or node[0] in MEROMORPHIC.split():
        return True
    # The path is not real, so it must not end on a cut.
    if signs(end) == COMPLEX:
        return not node[0].startswith("elliptic")
    return all(
        [signs(substitute(u, {W: end})) == POSITIVE for u in filled_list(REAL_WHERE, moving)]
    )


def _end(name: str, u: Tree) -> "Tree | None":
    """Return the limit of a function's argument, as its rules see it; None if none may apply."""
    if head(u) == ",":
        return None
    c, trend = leading(u, 0)
    is_complex = has_complex_part(u, X)
    if is_complex and name == "polylog" and (trend > 0 or signs(sub(c, 1)) == POSITIVE):
        return "oo"  # That rule holds on both sides of the cut, and its logarithm tells them apart.
    if trend <= 0:
        return None if has_wave(c) else tidy(c)
    c = steady(c)
    if is_complex:
        is_right = signs(tidy(sub(c, mul("I", imaginary_part(c))))) == POSITIVE
        return "oo" if is_right and name in IN_A_HALF_PLANE.split() else None
    direction = signs(c) & ~ZERO
    return INFINITIES[direction == NEGATIVE] if direction in (POSITIVE, NEGATIVE) else None


def tame_form(node: Tree) -> "Tree | None":
    """Rewrite a function of tame arguments, unless it is analytic where they tend.

    None leaves it to asymptotic_form.py, which refuses what is not in the core's table.
    """
    name = node[0]
    if name == "formal":
        return node
    rules = row_of(node, FORM_TABLE)[1:]
    if not (rules or row_of(node)):
        return None
    ends = list(node[1:])  # type: list
    places = [k for k in range(1, len(node)) if X in repr(node[k])]
    place = places[0]
    if name not in BY_IDENTITY.split():
        ends[place - 1] = _end(name, node[place])
        is_lower_branch = name == "LambertW" and node[2:]  # Its rules are for the real line.
        if places[1:] or None in ends or is_lower_branch and has_complex_part(node, X):
            return None
    if (
        name == "hyper"
        and ends[2] in (1, MINUS_INFINITY)
        and (len(node[1]), len(node[2])) == (3, 2)
    ):
        return _connected(node, ends[2])
    text = first_rule(rules, ends)
    if not text:
        return node if not row(name) and _is_analytic(node, place, ends[place - 1]) else None
    if text == "=":
        text = definition(node)
    try:
        value = filled(text, node, {"J": ORDER, "wave": WAVE + repr(node)})
    except MathError:  # A pole of one part of the formula, which another part cancels.
        return None
    if name == "polylog" and isinstance(node[1], int) and ends[1] != 0:
        return add(value, _polylog_polynomial(node, ends[1]))
    return value
