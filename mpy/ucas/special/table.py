"""What ucas knows of each special function, a row for each. A row ends at a semicolon.

The arguments are u, v and w, and f is the function of them. "|" parts the items of a list, and "."
marks an entry that does not exist or is code elsewhere. A column may go on in a new line after
"|" or "/".

    NAME            with the number of arguments after it
    REAL_WHERE      of real arguments it is real, at least where none of these is negative
    POSITIVE_WHERE  and then it is positive, at least where this is
    EDGES           one of these is zero wherever it is not analytic
    DERIVATIVES     by each argument in turn
    DEFINITION      for its numeric value, in the core's functions and those that values.py lists
    VALUES          rules to the end of the row, of which the first that fits applies

A rule is patterns for the first arguments, a colon, and a formula. A pattern is the text of a
constant, or one of: "_" anything; "minus" what leads with a minus sign; "integer"; "pole" an
integer that is not positive; "quarters" a multiple of pi/2. A definition may be a list of rules.
In one, 0/(u-1) restores the pole that `hurwitz` leaves out.
"""

from .._types import Any, Tree
from ..arith.errors import MathError
from ..expr.canonical import mul, power
from ..expr.construct import substitute
from ..printing.text import to_text
from ..syntax.parser import formula
from ..trees.tree import free_symbols, looks_negative

NAME, REAL_WHERE, POSITIVE_WHERE, EDGES, DERIVATIVES, DEFINITION, VALUES = range(7)

SPECIAL_TABLE = """
#1 1 1 . . 57721:hurwitz(1,1)|(hurwitz(2,1/4)-hurwitz(2,3/4))/16 ;
gamma1 1 u sin(pi*u) f*polygamma(0,u) gamma(u) pole:. oo:oo ;
factorial1 1 u+1 sin(pi*u) f*polygamma(0,u+1) gamma(u+1) ;
binomial2 1 . sin(pi*u)
    f*(polygamma(0,u+1)-polygamma(0,u-v+1))|f*(polygamma(0,u-v+1)-polygamma(0,v+1))
    gamma(u+1)/gamma(v+1)/gamma(u-v+1) ;
uppergamma2 v v v .|-v^(u-1)/E^v
    0:v*hyper([1,1],[2,2],-v)-euler-log(v)|gamma(u)-v^u/u/E^v*hyper([1],[u+1],v)
    _,oo:0 1:E^-v 1/2:sqrt(pi)*erfc(sqrt(v)) ;
polygamma2 1 . sin(pi*v) .|polygamma(u+1,v) integer:-cos(pi*u)*gamma(u+1)*hurwitz(u+1,v)
    _,pole:. 0,oo:oo _,oo:0 1,1/4:pi^2+8*catalan 1,3/4:pi^2-8*catalan ;
zeta1 1 u-1 u-1 . hurwitz(u,1)+0/(u-1) 1:. 0:-1/2 oo:1 ;
zeta2 v . u-1|sin(pi*v) .|-u*zeta(u+1,v) hurwitz(u,v)+0/(u-1)
    1:. 0:1/2-v _,1:zeta(u) ;
harmonic1 1 u sin(pi*u) polygamma(1,u+1) euler-hurwitz(1,u+1) oo:oo ;
harmonic2 u+1 . sin(pi*u) v*zeta(v+1,u+1)|. hurwitz(v,1)-hurwitz(v,u+1) _,1:harmonic(u) _,0:u 0:0 ;
polylog2 1-v v 1-v .|polylog(u-1,v)/v polylogarithm(u,v)
    _,0:0 1,1:. 1:-log(1-v) 2,1/2:pi^2/12-log(2)^2/2 2,2:pi^2/4-I*pi*log(2)
    2,I:I*catalan-pi^2/48 2,-I:-I*catalan-pi^2/48 3,1/2:7*zeta(3)/8-pi^2*log(2)/12+log(2)^3/6 ;
LambertW1 u+1/E u u+1/E f/u/(1+f) lambert(u,0) 0:0 oo:oo -pi/2:I*pi/2 ;
LambertW2 u+1/E|-u . u+1/E|u f/u/(1+f)|. lambert(u,v) _,0:LambertW(u) 0:. -pi/2:-I*pi/2 ;
erfc1 1 1 1 -2/E^u^2/sqrt(pi) 1-erf(u) 0:1 oo:0 minus:2-erfc(-u) ;
Shi1 1 u 1 sinh(u)/u u*hyper([1/2],[3/2,3/2],u^2/4) 0:0 oo:oo minus:-Shi(-u) ;
Chi1 u . u cosh(u)/u euler+log(u)+u^2/4*hyper([1,1],[2,2,3/2],u^2/4) 0:. oo:oo ;
fresnels1 1 u 1 sin(pi*u^2/2) pi*u^3/6*hyper([3/4],[3/2,7/4],-(pi*u^2/4)^2)
    0:0 oo:1/2 minus:-fresnels(-u) ;
fresnelc1 1 u 1 cos(pi*u^2/2) u*hyper([1/4],[1/2,5/4],-(pi*u^2/4)^2)
    0:0 oo:1/2 minus:-fresnelc(-u) ;
elliptic_k1 1-u 1 1-u (elliptic_e(u)-(1-u)*f)/(2*u*(1-u)) legendre(asin(1),u,0,0)
    0:pi/2 1:. -oo:0 1/2:gamma(1/4)^2/4/sqrt(pi) -1:gamma(1/4)^2/4/sqrt(2*pi) ;
elliptic_e1 1-u 1 1-u (f-elliptic_k(u))/(2*u) legendre(asin(1),u,0,-u) 0:pi/2 1:1 -oo:oo ;
elliptic_f2 1-v u 1-v*sin(u)^2|1-v
    1/sqrt(1-v*sin(u)^2)|(elliptic_e(u,v)-(1-v)*f-v*sin(2*u)/2/sqrt(1-v*sin(u)^2))/(2*v*(1-v))
    legendre(u,v,0,0)
    0:0 _,0:u quarters:2*u/pi*elliptic_k(v) minus:-elliptic_f(-u,v) ;
elliptic_e2 1-v u 1-v*sin(u)^2|1-v sqrt(1-v*sin(u)^2)|(f-elliptic_f(u,v))/(2*v) legendre(u,v,0,-v)
    0:0 _,0:u quarters:2*u/pi*elliptic_e(v) minus:-elliptic_e(-u,v) ;
elliptic_pi2 1-u|1-v 1 1-u|1-v
    (u*elliptic_e(v)+(v-u)*elliptic_k(v)+(u^2-v)*f)/(2*u*(v-u)*(u-1))|
    (elliptic_e(v)/(v-1)+f)/(2*(u-v))
    legendre(asin(1),v,u,u)
    1:. _,1:. 0:elliptic_k(v) _,0:pi/2/sqrt(1-u) ;
elliptic_pi3 1-u|1-w v 1-u*sin(v)^2|1-w*sin(v)^2|1-u|1-w
    (u*elliptic_e(v,w)+(w-u)*elliptic_f(v,w)+(u^2-w)*f-u^2*sin(2*v)*sqrt(1-w*sin(v)^2)/2/
    (1-u*sin(v)^2))/(2*u*(w-u)*(u-1))|1/(1-u*sin(v)^2)/sqrt(1-w*sin(v)^2)|
    (elliptic_e(v,w)+(w-1)*f-w*sin(2*v)/2/sqrt(1-w*sin(v)^2))/(2*(u-w)*(w-1))
    legendre(v,w,u,u)
    _,0:0 0:elliptic_f(v,w) _,quarters:2*v/pi*elliptic_pi(u,w) _,minus:-elliptic_pi(u,-v,w) ;
hyper3 1-w . 1-w .|.|. hyper(u,v,w) _,_,0:1 ;
formal3 1 . 1 .|.|formal(u,v+1,w) . ;
"""

# The constants are nodes, since any other name is a symbol. Their first digits tell them apart.
EULER_GAMMA, CATALAN = ("#", 57721), ("#", 91596)


def row_of(node: Tree, table: str = SPECIAL_TABLE) -> list[str]:
    """Return the row of a node's function, or an empty list."""
    start = table.find("\n%s%d " % (node[0], len(node) - 1)) + 1
    text = table[start : start and table.find(";", start)]
    return " ".join(text.split()).replace("| ", "|").replace("/ ", "/").split()


def names_in(node: Tree) -> dict:
    """Return what the names in a row's formulas stand for."""
    names = {"f": node, "euler": EULER_GAMMA, "catalan": CATALAN}  # type: dict
    names.update(zip("uvw", node[1:]))
    return names


def filled(text: str, node: Tree, more_names: Any = ()) -> Tree:
    """Return a formula with a node's arguments put in. "." says that the node has no value."""
    if text == ".":
        raise MathError(node[0] + " is not defined there")
    names = names_in(node)
    names.update(more_names)
    return substitute(formula(text), names)


def filled_list(column: int, node: Tree) -> list:
    """Return the formulas in one column of a node's row."""
    return [filled(text, node) for text in row_of(node)[column].split("|") if text != "."]


def is_pole(u: Any) -> bool:
    """Tell whether a tree is 0 or a negative integer, where gamma has its poles."""
    return isinstance(u, int) and u <= 0


def _fits(pattern: str, u: Tree) -> bool:
    if pattern == "minus":
        return looks_negative(u)
    if pattern in ("pole", "integer"):
        return is_pole(u) if pattern == "pole" else isinstance(u, int)
    if pattern == "_" or free_symbols(u):
        return pattern == "_"
    if pattern == "quarters":
        return isinstance(mul(2, u, power("pi", -1)), int)
    return pattern == to_text(u)


def first_rule(rules: list[str], args: Any) -> str:
    """Return the formula of the first rule that fits the arguments, or ""."""
    for rule in rules:
        patterns, text = ("_:" + rule).split(":")[-2:]
        if all(map(_fits, patterns.split(","), args)):
            return text
    return ""


def definition(node: Tree) -> str:
    """Return the formula that defines a node, or ""."""
    row = row_of(node)
    return first_rule(row[DEFINITION].split("|"), node[1:]).strip(".") if row else ""
