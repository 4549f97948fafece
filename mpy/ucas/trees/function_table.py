"""What ucas knows of each function of one argument u, a row for each.

    NAME
    FAMILY      "circular" or "hyperbolic"; "arc" or "area" for the inverse of one. In these four
                families a name is that of a circular function, with "a" before it or "h" after.
    SYMMETRY    "odd" or "even"
    AT_ZERO     its value at 0, or "pole"
    RANGE       for every real u it is "real", positive ("plus"), or has a sign "like" that of u
    REAL_WHERE  or else: it is real just where u is real and this formula is not negative
    DERIVATIVE
    DEFINITION  in simpler functions; this gives its numeric value

"." marks an entry that does not exist or is code elsewhere. Ein(u) is the entire part of Ei, the
sum of u^k/(k*k!), and euler is Euler's constant.
"""

from .memory import memoised

NAME, FAMILY, SYMMETRY, AT_ZERO, RANGE, REAL_WHERE, DERIVATIVE, DEFINITION = range(8)

FUNCTION_TABLE = """
log   .          .    pole .    u     1/u                     .
abs   .          even 0    .    .     sign(u)                 .
sign  .          odd  0    like .     0                       u/abs(u)
floor .          .    0    real .     0                       .
cbrt  .          odd  0    like .     cbrt(u)^-2/3            sign(u)*abs(u)^(1/3)
sin   circular   odd  0    real .     cos(u)                  sinh(I*u)/I
cos   circular   even 1    real .     -sin(u)                 cosh(I*u)
tan   circular   odd  0    real .     sec(u)^2                sin(u)/cos(u)
csc   circular   odd  pole real .     -cot(u)*csc(u)          1/sin(u)
sec   circular   even 1    real .     sec(u)*tan(u)           1/cos(u)
cot   circular   odd  pole real .     -csc(u)^2               cos(u)/sin(u)
sinh  hyperbolic odd  0    like .     cosh(u)                 (E^u-E^-u)/2
cosh  hyperbolic even 1    plus .     sinh(u)                 (E^u+E^-u)/2
tanh  hyperbolic odd  0    like .     sech(u)^2               sinh(u)/cosh(u)
csch  hyperbolic odd  pole like .     -coth(u)*csch(u)        1/sinh(u)
sech  hyperbolic even 1    plus .     -sech(u)*tanh(u)        1/cosh(u)
coth  hyperbolic odd  pole like .     -csch(u)^2              cosh(u)/sinh(u)
asin  arc        odd  0    .    1-u^2 (1-u^2)^(-1/2)          asinh(I*u)/I
acos  arc        .    .    .    1-u^2 -(1-u^2)^(-1/2)         pi/2-asin(u)
atan  arc        odd  0    like .     1/(1+u^2)               atanh(I*u)/I
acsc  arc        odd  pole .    u^2-1 .                       asin(1/u)
asec  arc        .    pole .    u^2-1 .                       acos(1/u)
acot  arc        odd  .    real .     -1/(1+u^2)              atan(1/u)
asinh area       odd  0    like .     (1+u^2)^(-1/2)          log(u+sqrt(u^2+1))
acosh area       .    .    .    u-1   1/(sqrt(u-1)*sqrt(u+1)) log(u+sqrt(u-1)*sqrt(u+1))
atanh area       odd  0    .    1-u^2 1/(1-u^2)               (log(1+u)-log(1-u))/2
acsch area       odd  pole like .     .                       asinh(1/u)
asech area       .    pole .    u-u^2 .                       acosh(1/u)
acoth area       odd  .    .    u^2-1 1/(1-u^2)               atanh(1/u)
erf   .          odd  0    like .     2*E^-u^2/sqrt(pi)       .
erfi  .          odd  0    like .     2*E^u^2/sqrt(pi)        erf(I*u)/I
Ei    .          .    pole real .     E^u/u                   euler+Ein(u)+(log(u)-log(1/u))/2
Si    .          odd  0    like .     sin(u)/u                (Ein(I*u)-Ein(-I*u))/(2*I)
Ci    .          .    pole .    u     cos(u)/u                euler+log(u)+(Ein(I*u)+Ein(-I*u))/2
li    .          .    0    .    u     1/log(u)                Ei(log(u))
"""

CIRCULAR = ("sin", "cos", "tan", "csc", "sec", "cot")
INVERSE_FAMILIES = ("arc", "area")


@memoised
def row(name: str) -> list[str]:
    """Return the row of a function, or an empty list if it has none."""
    start = FUNCTION_TABLE.find("\n" + name + " ") + 1
    return FUNCTION_TABLE[start : start and FUNCTION_TABLE.find("\n", start)].split()


def family(name: str) -> str:
    """Return the family of a function; "." if it has none, or is not in the table."""
    entry = row(name)
    return entry[FAMILY] if entry else "."
