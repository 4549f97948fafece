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
from ..arith.errors import CEILING, IS_SECOND_TRY, WORK_DONE, CasError, meter, spend
from ..calculus.diff import derivative
from ..expr.canonical import add, mul
from ..poly.gcd import squarefree
from ..trees.function_table import family
from ..trees.tree import free_symbols, has, head, nodes, terms

SHORTAGE = "memory"  # a key beside the solved integrals: the heap ran out in some rule
SPECIAL = """
erf erfi erfc Ei Si Ci li Shi Chi fresnels fresnelc uppergamma polylog hyper
elliptic_f elliptic_e elliptic_pi
""".split()


def integral(f: Tree, x: str) -> Tree:
    """Return the unevaluated integral of f, with its constant factor outside."""
    constant, rest = separate(f, x)
    return mul(constant, x if rest == 1 else ("Integral", rest, x))


def rewrite(sentence: str, f: Tree, x: str, back: "Callable | None" = None) -> tuple:
    """Return the move that integrates f, an equal form of the integrand, term by term."""
    return (sentence,), add(*[integral(term, x) for term in terms(f)]), back


def within(work: int, function: Callable, *args: Any) -> Any:
    """Return function(*args), or None if that takes more than this work or raises a CasError."""
    ceiling = meter[CEILING]
    meter[CEILING] = min(ceiling, meter[WORK_DONE] + work)
    try:
        return function(*args)
    except CasError:
        return None
    finally:
        meter[CEILING] = ceiling
        spend()  # raises again if it was the caller's own limit on work


def if_room(work: int, function: Callable, *args: Any) -> Any:
    """Do as `within` does, for a step that can be done without: it is None if the heap runs out."""
    try:
        return within(work, function, *args)
    except MemoryError:
        return None


def do_without(shortage: Exception) -> None:
    """Go on after a further method has run out of stack, or of heap on the second try.

    The integral may then stay unevaluated, as it would in a build without that method.
    """
    if isinstance(shortage, MemoryError) and not meter[IS_SECOND_TRY]:
        raise shortage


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
    if type(u) is not tuple:
        return int(u == x)
    for node in nodes(u):
        if head(node) not in "+*" and has(node, x):
            return 0
    rate = derivative(u, x)
    return 0 if has(rate, x) else rate


def kernels(f: Tree, x: str) -> list[Tree]:
    """Return the parts in x that are not rational operations, each once, outermost first."""
    found = []  # type: list
    for node in nodes(f):
        if type(node) is tuple and node[0] not in "+*/":
            if (node[0] != "^" or not isinstance(node[2], int)) and node not in found:
                if has(node, x):
                    found.append(node)
    return found


def is_radical(node: Tree) -> bool:
    """Tell whether a node is a power with a fraction for its exponent."""
    return head(node) == "^" and head(node[2]) == "/"


def is_bound(tree: Tree) -> bool:
    """Tell whether a tree holds the variable of a RootSum or a RootOf."""
    return any([name.endswith("'") for name in nodes(tree) if type(name) is str])


def is_wave(node: Tree) -> bool:
    """Tell whether a node is a circular or a hyperbolic function."""
    return family(head(node)) in ("circular", "hyperbolic")


def is_inverse(node: Tree) -> bool:
    """Tell whether a node is the inverse of a circular or a hyperbolic function."""
    return family(head(node)) in ("arc", "area")


def is_periodic(u: Tree, x: str) -> bool:
    """Tell whether x occurs under a circular function."""
    return any([family(kernel[0]) == "circular" for kernel in kernels(u, x)])


def is_square_free(radicands: list[Tree], x: str) -> bool:
    """Tell whether these are polynomials, only one of which vanishes at any point, and simply."""
    product = mul(*radicands)
    if not all([is_polynomial(u, x) for u in radicands]):
        return False
    ring = Ring([product])
    pairs = squarefree(ring.fraction(product)[0])[1]
    return not any([k > 1 and has(ring.tree(p), x) for p, k in pairs])


def is_polynomial(f: Tree, x: str) -> bool:
    """Tell whether f is a polynomial in x, multiplied out or not."""
    divisors = [node for node in nodes(f) if head(node) == "^" and has(node, x)]
    return not kernels(f, x) and all([node[2] > 0 for node in divisors])


def has_parameters(f: Tree, x: str) -> bool:
    """Tell whether a symbol besides x occurs."""
    return free_symbols(f) not in ([], [x])


def size(tree: Tree) -> int:
    """Return the number of nodes: the measure of tidiness."""
    return len(nodes(tree))


def shortest(*forms: Tree) -> Tree:
    """Return the smallest of some equal forms; the earliest, of several."""
    return forms[0] if forms.count(forms[0]) == len(forms) else min(forms, key=size)


def spread(f: Tree, x: str) -> list[tuple[Tree, Tree]]:
    """Return f as [(constant, part in x), ...], with constants multiplied into sums."""
    found = []
    pending = [(1, f)]  # type: list[tuple[Tree, Tree]]
    for outer, part in pending:
        for term in terms(part):
            constant, rest = separate(term, x)
            (pending if head(rest) == "+" else found).append((mul(outer, constant), rest))
    return found


def integrals_in(shown: Tree) -> list:
    """Return the Integral nodes of a move, each once."""
    found = []
    for node in nodes(shown):
        if head(node) == "Integral" and node not in found:
            found.append(node)
    return found
