"""The text of `help`. It is loaded only when asked for."""

from ucas import MathError

OVERVIEW = """Type mathematics, such as factor(x^4-1).
a := 3 names a value.
f(x) := x^2 names a function.
ans is the last answer.
defs lists the names.
clear a forgets one; clear all, every one.
history lists the lines typed.
style plain shows answers on one line.
plot(f, x, a, b) draws a graph.
help functions lists the functions; help(diff) explains one."""

# Each line: how it is called | what it does | an example.
TOPICS = """
plot(f, x, a, b)|Draws f, or a list of them, for x from a to b.|plot(sin(x), x, -pi, pi)
defs|Lists the definitions.|defs
clear a, b|Forgets these definitions, or with clear all, every one.|clear all
history|Lists the latest lines. Up and Down recall them.|history
ans|The last answer.|2*ans
style name|Shows answers as unicode, ascii, plain or latex.|style plain
quit|Leaves the calculator.|quit
Rational(p, q)|The fraction p/q.|Rational(2, 6)
Eq(a, b)|The equation a = b.|Eq(x^2, 2)
sqrt(u)|The principal square root.|sqrt(8)
cbrt(u)|The real cube root.|cbrt(-8)
root(u, n)|The principal nth root.|root(16, 4)
exp(u)|e to the power u.|exp(log(2))
log(u, base)|The logarithm; natural without a base. Also ln.|log(8, 2)
log10(u)|The logarithm to base 10.|log10(1000)
abs(u)|The absolute value.|abs(3+4i)
sign(u)|1, 0 or -1.|sign(1-pi)
floor(u)|The greatest integer not above u.|floor(pi)
factorial(n)|The product of 1 to n. Also n!|factorial(5)
binomial(n, k)|The ways to choose k of n.|binomial(5, 2)
atan2(y, x)|The angle of the point (x, y).|atan2(1, -1)
erf(u)|The error function.|diff(erf(x))
erfi(u)|The imaginary error function.|diff(erfi(x))
Ei(u)|The exponential integral.|diff(Ei(x))
Si(u)|The sine integral.|diff(Si(x))
Ci(u)|The cosine integral.|diff(Ci(x))
li(u)|The logarithmic integral.|diff(li(x))
N(f, digits)|The value as a decimal; rounded if digits is given.|N(pi)
isprime(n)|Whether n is prime.|isprime(97)
factorint(n)|The prime factors of n, with their powers.|factorint(360)
crt(moduli, residues)|The integer with these remainders.|crt([3, 5], [2, 3])
subs(f, x, a)|f with a in place of x.|subs(x^2, x, 3)
expand(f)|Multiplies out.|expand((x+1)^3)
collect(f, x)|Groups by powers of x.|collect(a*x+b*x, x)
together(f)|Puts over one denominator.|together(1/x+1/y)
cancel(f)|Reduces to lowest terms.|cancel((x^2-1)/(x-1))
apart(f, x)|Partial fractions.|apart(1/(x^2-1), x)
simplify(f)|A simpler form of the same value.|simplify(sin(x)^2+cos(x)^2)
degree(f, x)|The highest power of x.|degree(x^3+x, x)
coeffs(f, x)|The coefficients of a polynomial.|coeffs(2x^2+3, x)
content(f)|The gcd of the coefficients.|content(6x+4)
primitive(f)|Takes the content out of f.|primitive(6x+4)
div(f, g, x)|Quotient and remainder.|div(x^3, x-1, x)
pdiv(f, g, x)|Pseudo-quotient and pseudo-remainder.|pdiv(x^2, 2x-1, x)
gcd(f, g)|The greatest common divisor.|gcd(x^2-1, x^3-1)
lcm(f, g)|The least common multiple.|lcm(4, 6)
gcdex(f, g, x)|(s, t, h) with s*f + t*g = h, the gcd.|gcdex(x^2, x+1, x)
resultant(f, g, x)|Zero when f and g share a root.|resultant(x^2-a, x-2, x)
discriminant(f, x)|Zero when f has a repeated root.|discriminant(x^2+b*x+c, x)
sqf(f)|Square-free factors.|sqf(x^3+2x^2+x)
factor(f)|Irreducible factors. Takes modulus=p.|factor(x^4-1)
factor_list(f)|The factors as a list, with their powers.|factor_list(2x^2-2)
is_irreducible(f)|Whether f has no factors.|is_irreducible(x^2+1)
cyclotomic(n, x)|The nth cyclotomic polynomial.|cyclotomic(6, x)
minpoly(a, x)|The minimal polynomial of a number.|minpoly(sqrt(2)+1, x)
groebner(F, x, y)|A Groebner basis. Takes order=.|groebner([x^2-y, x*y-1], x, y)
reduced(f, F, x, y)|Quotients and remainder of f by the list F.|reduced(x^2*y, [x-1], x, y)
eliminate(F, vars)|What F implies without these variables.|eliminate([x-t, y-t^2], [t])
in_ideal(f, F)|Whether f is a combination of F.|in_ideal(x^2-1, [x-1])
in_radical(f, F)|Whether f is zero wherever F is.|in_radical(x, [x^2])
count_solutions(F, vars)|How many solutions F has.|count_solutions([x^2-1, y^2-x], [x, y])
prove(thesis, hypotheses)|Whether it follows. Takes nonzero=.|prove(x^2=y^2, [x=y])
det(m)|The determinant.|det([[1, 2], [3, 4]])
inv(m)|The inverse matrix.|inv([[1, 2], [3, 4]])
rref(m)|The reduced row echelon form.|rref([[1, 2], [2, 4]])
charpoly(m, x)|The characteristic polynomial.|charpoly([[1, 2], [3, 4]], x)
solve(eq, x)|All solutions. Takes lists for a system.|solve(x^2=2, x)
nsolve(eq, x, guess)|One solution, as a decimal.|nsolve(cos(x)=x, x, 1)
diff(f, x, n)|The derivative; the nth if n is given.|diff(sin(x)^2, x)
integrate(f, x, a, b)|The integral; indefinite without a and b.|integrate(x*exp(x), x)
is_elementary(f, x)|Whether the integral is elementary.|is_elementary(exp(x^2), x)
series(f, x, x0, n)|The series at x0, below the power n.|series(sin(x), x, 0, 6)
limit(f, x, a, side)|The limit; two-sided unless side is 1 or -1.|limit(sin(x)/x, x, 0)
hint(f, x)|How to start on an integral.|hint(x*exp(x), x)
steps(f, x)|An integral, step by step.|steps(x*exp(x), x)
pretty(f)|Two-dimensional text.|pretty(x^2/2)
latex(f)|LaTeX source.|latex(x^2/2)
"""
CIRCULAR = {
    "sin": "sine",
    "cos": "cosine",
    "tan": "tangent",
    "csc": "cosecant",
    "sec": "secant",
    "cot": "cotangent",
}


def _topics() -> list[list[str]]:
    """Return [call, description, example] for every topic."""
    topics = [line.split("|") for line in TOPICS.strip().split("\n")]
    for short in sorted(CIRCULAR):
        for pattern, kind in (
            ("%s", "The %s, in radians."),
            ("a%s", "The inverse %s, in radians."),
            ("%sh", "The hyperbolic %s."),
            ("a%sh", "The inverse hyperbolic %s."),
        ):
            name = pattern % short
            topics.append([name + "(u)", kind % CIRCULAR[short], "diff(%s(x))" % name])
    return topics


def help_text(topic: str) -> str:
    """Return the help on a function or a command; the overview for ""."""
    if topic in ("", "help"):
        return OVERVIEW
    topics = _topics()
    names = [entry[0].replace("(", " ").split()[0] for entry in topics]
    if topic == "functions":
        return " ".join(sorted(names))
    wanted = "log" if topic.lower() == "ln" else topic.lower().replace("arc", "a")
    for name, entry in zip(names, topics):
        if name.lower() == wanted:
            return "%s\n%s\nExample: %s" % tuple(entry)
    raise MathError("no help on %s; try help functions" % topic)
