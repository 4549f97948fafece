"""What the rules of integration share.

A rule is a generator rule(f, x) of moves, for an integrand f that has no constant factor. A move
is (sentence, shown, back): the integral equals `shown`, whose own Integral nodes the driver works
out; `back` is None, or a function to apply to the result. The sentence is
a format and the trees that fill it. The first move that works out ends the search. A move with no
sentence is a question: the driver sends its value, or None, back into the rule.
"""

from .._types import Any, Callable, Tree
from ..algebra.rewrite import separate
from ..algebra.ring import Ring
from ..arith.errors import CasError, LimitError, meter, spend
from ..calculus.diff import derivative
from ..expr.canonical import add, divide, mul, power
from ..expr.construct import substitute
from ..poly.gcd import squarefree
from ..trees.function_table import CIRCULAR, family
from ..trees.tree import free_symbols, has, head, nodes, terms

SPECIAL = ("erf", "erfi", "Ei", "Si", "Ci", "li")


def integral(f: Tree, x: str) -> Tree:
    """Return the unevaluated integral of f, with its constant factor outside."""
    constant, rest = separate(f, x)
    return mul(constant, x if rest == 1 else ("Integral", rest, x))


def rewrite(sentence: str, f: Tree, x: str, back: Any = None) -> tuple:
    """Return the move that integrates f, an equal form of the integrand, term by term."""
    return (sentence,), add(*[integral(term, x) for term in terms(f)]), back


def within(work: int, function: Callable, *args: Any) -> Any:
    """Return function(*args), or None if that takes more than this work or passes another limit."""
    ceiling = meter[2]
    meter[2] = min(ceiling, meter[0] + work)
    try:
        return function(*args)
    except LimitError:
        return None
    finally:
        meter[2] = ceiling
        spend()  # raises again if it was the caller's own limit on work


def attempt(work: int, function: Callable, *args: Any) -> Any:
    """Return function(*args), or None if it passes a limit or raises any other CasError."""
    try:
        return within(work, function, *args)
    except CasError:
        spend()  # raises again if it was the caller's own limit on work
        return None


def fresh(f: Tree, positive: bool = False, letters: str = "uvwt") -> str:
    """Return a new variable, marked as positive if it is known to be."""
    taken = {name.rstrip("+'") for name in nodes(f) if type(name) is str}
    k = 0
    while True:
        name = letters[k] if k < len(letters) else "u%d" % k
        if name not in taken:
            return name + "+" * positive
        k += 1


def slope(u: Tree, x: str) -> Tree:
    """Return a where u = a*x + b, or 0 if u is not of that form."""
    for node in nodes(u):
        if head(node) not in ("", "+", "*") and has(node, x):
            return 0
    rate = derivative(u, x)
    return 0 if has(rate, x) else rate


def kernels(f: Tree, x: str) -> list:
    """Return the parts in x that are not rational operations, each once, outermost first."""
    found = []
    for node in nodes(f):
        name = head(node)
        if name not in ("", "+", "*", "/") and (name != "^" or not isinstance(node[2], int)):
            if node not in found and has(node, x):
                found.append(node)
    return found


def is_radical(node: Tree) -> bool:
    """Tell whether a node is a power with a fraction for its exponent."""
    return head(node) == "^" and head(node[2]) == "/"


def is_bound(tree: Tree) -> bool:
    """Tell whether a tree holds the variable of a RootSum or a RootOf."""
    return any([name[-1] == "'" for name in nodes(tree) if type(name) is str])


def is_wave(node: Tree) -> bool:
    """Tell whether a node is a circular or a hyperbolic function."""
    return family(head(node)) in ("circular", "hyperbolic")


def is_periodic(u: Tree, x: str) -> bool:
    """Tell whether x occurs under a circular function."""
    return any([family(kernel[0]) == "circular" for kernel in kernels(u, x)])


def is_square_free(u: Tree, x: str) -> bool:
    """Tell whether u is a polynomial with no repeated factor, and so changes sign at each zero."""
    if not is_polynomial(u, x):
        return False
    ring = Ring([u])
    pairs = squarefree(ring.fraction(u)[0])[1]
    return not any([k > 1 and has(ring.tree(p), x) for p, k in pairs])


def is_polynomial(f: Tree, x: str) -> bool:
    """Tell whether f is a polynomial in x, multiplied out or not."""
    divisors = [node for node in nodes(f) if head(node) == "^" and has(node, x)]
    return not kernels(f, x) and all([node[2] > 0 for node in divisors])


def from_sides(name: str, sine: Tree, cosine: Tree) -> Tree:
    """Return a circular or hyperbolic function, given the sine and the cosine."""
    kind = CIRCULAR.index(name[:3])
    return power((sine, cosine, divide(sine, cosine))[kind % 3], -1 if kind > 2 else 1)


def in_sines(f: Tree) -> Tree:
    """Write tan, sec and the like through sines and cosines, circular or hyperbolic."""
    known = {}
    for node in nodes(f):
        name = head(node)
        if name[:3] in CIRCULAR[2:]:
            known[node] = from_sides(name, ("sin" + name[3:], node[1]), ("cos" + name[3:], node[1]))
    return substitute(f, known) if known else f


def has_parameters(f: Tree, x: str) -> bool:
    """Tell whether a symbol besides x occurs."""
    return free_symbols(f) not in ([], [x])


def size(tree: Tree) -> int:
    """Return the number of nodes: the measure of tidiness."""
    return len(nodes(tree))


def shortest(*forms: Tree) -> Tree:
    """Return the smallest of some equal forms; the earliest, of several."""
    return forms[min([(size(form), k) for k, form in enumerate(forms)])[1]]


def spread(f: Tree, x: str) -> list:
    """Return f as [(constant, part in x), ...], with constants multiplied into sums."""
    found = []
    pending = [(1, f)]
    for outer, part in pending:
        for term in terms(part):
            constant, rest = separate(term, x)
            (pending if head(rest) == "+" else found).append((mul(outer, constant), rest))
    return found
