"""What ucas knows of each function of one argument, a row for each.

Columns: the name; its symmetry; its value at 0 ("!" at a pole); its values on the real line
("like" has the sign of u); its derivative; and its definition in simpler functions, which
gives its numeric value. "." marks an entry that does not exist or is code elsewhere.
Ein(u) is the entire part of Ei, the sum of u^k/(k*k!), and euler is Euler's constant.
"""

NAME, SYMMETRY, AT_ZERO, RANGE, DERIVATIVE, DEFINITION = 0, 1, 2, 3, 4, 5

FUNCTION_TABLE = """
log   .    ! .    1/u                              .
abs   even 0 .    sign(u)                          .
sign  odd  0 like 0                                u/abs(u)
floor .    0 real 0                                .
cbrt  odd  0 like cbrt(u)^-2/3                     sign(u)*abs(u)^(1/3)
sin   odd  0 real cos(u)                           sinh(I*u)/I
cos   even 1 real -sin(u)                          cosh(I*u)
tan   odd  0 real sec(u)^2                         sin(u)/cos(u)
csc   odd  ! real -cot(u)*csc(u)                   1/sin(u)
sec   even 1 real sec(u)*tan(u)                    1/cos(u)
cot   odd  ! real -csc(u)^2                        cos(u)/sin(u)
sinh  odd  0 like cosh(u)                          (E^u-E^-u)/2
cosh  even 1 plus sinh(u)                          (E^u+E^-u)/2
tanh  odd  0 like sech(u)^2                        sinh(u)/cosh(u)
csch  odd  ! like -coth(u)*csch(u)                 1/sinh(u)
sech  even 1 plus -sech(u)*tanh(u)                 1/cosh(u)
coth  odd  ! like -csch(u)^2                       cosh(u)/sinh(u)
asin  odd  0 .    (1-u^2)^(-1/2)                   asinh(I*u)/I
acos  .    . .    -(1-u^2)^(-1/2)                  pi/2-asin(u)
atan  odd  0 like 1/(1+u^2)                        atanh(I*u)/I
acsc  odd  ! .    .                                asin(1/u)
asec  .    ! .    .                                acos(1/u)
acot  odd  . real -1/(1+u^2)                       atan(1/u)
asinh odd  0 like (1+u^2)^(-1/2)                   log(u+sqrt(u^2+1))
acosh .    . .    1/(sqrt(u-1)*sqrt(u+1))          log(u+sqrt(u-1)*sqrt(u+1))
atanh odd  0 .    1/(1-u^2)                        (log(1+u)-log(1-u))/2
acsch odd  ! like .                                asinh(1/u)
asech .    ! .    .                                acosh(1/u)
acoth odd  . .    1/(1-u^2)                        atanh(1/u)
erf   odd  0 like 2*E^-u^2/sqrt(pi)                .
erfi  odd  0 like 2*E^u^2/sqrt(pi)                 erf(I*u)/I
Ei    .    ! real E^u/u                            euler+Ein(u)+(log(u)-log(1/u))/2
Si    odd  0 like sin(u)/u                         (Ein(I*u)-Ein(-I*u))/(2*I)
Ci    .    ! .    cos(u)/u                         euler+log(u)+(Ein(I*u)+Ein(-I*u))/2
li    .    0 .    1/log(u)                         Ei(log(u))
"""

CIRCULAR = ("sin", "cos", "tan", "csc", "sec", "cot")


# Rows, and formulas that have been read. The library's tables bound its size.
cache = {}  # type: dict


def row(name: str) -> list[str]:
    """Return the row of a function, or an empty list if it has none."""
    if name not in cache:
        start = name >= "A" and FUNCTION_TABLE.find("\n" + name + " ") + 1
        if not start:
            return []
        cache[name] = FUNCTION_TABLE[start : FUNCTION_TABLE.find("\n", start)].split()
    return cache[name]
