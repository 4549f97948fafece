"""Results of N that no float can be: long decimals, huge ones, and formulas with decimals."""

from .._types import Any, Tree
from ..api.surface import Expr
from ..arith.number import is_number
from ..expr.canonical import add, mul
from ..expr.construct import is_expression
from ..printing.text import to_text
from ..trees.tree import BINDERS, MINUS_INFINITY, UNKNOWN, factors, free_symbols, head, terms
from .held import released
from .scaled import decimal_parts

SHORT = 15  # The digits if none are asked for. Up to here, zeros at the end go, as in a float.
CLOSED = BINDERS + ("Sum", "Product", "Derivative", "Subs")  # Their parts are not numbers.


class Decimal(Expr):
    """An exact value that prints as a form with decimals. Its tree is a result of N."""

    def __init__(self, form: Tree, exact: Tree, digits: "int | None") -> None:
        self._form = form
        self._tree = ("value", self, exact, digits)

    def __eq__(self, other: Any) -> bool:
        return self._form == getattr(other, "_form", None)

    def __hash__(self) -> int:
        return hash(self._form)

    def __bool__(self) -> bool:
        return bool(Expr(self._form))

    def __getattr__(self, name: str) -> Any:
        return getattr(Expr(self._form), name)

    def _notation(self) -> list:
        return ["", (self._form,)]


def _is_constant(f: Tree) -> bool:
    has_number = is_expression(f) and f not in ("oo", MINUS_INFINITY)
    return has_number and not free_symbols(f) and UNKNOWN not in repr(f)


def number_form(pairs: list) -> Tree:
    """Return the form of a number, given its `decimal_parts`."""
    found = []
    for (n, exponent), unit in zip(pairs, (1, "I")):
        found.append(mul((n > 0) - (n < 0), (".", abs(n), exponent, len(str(abs(n)))), unit))
    return add(*found)


def decimal_form(f: Any, digits: int) -> Tree:
    """Return f with decimals for its constants. Short integers and rational exponents stay."""
    name = head(f)
    if isinstance(f, int) and abs(f) < 10**digits:
        return f
    if _is_constant(f):
        return number_form(decimal_parts(f, digits))
    if name in CLOSED:
        return released(f)
    if name in ("", "value"):
        return f
    found = []
    if name in "+*":
        like = {}  # type: dict  # The constant coefficients of each product of other factors.
        for term in terms(f):
            rest = tuple([u for u in factors(term) if not _is_constant(u)])
            like.setdefault(rest, []).append(mul(*filter(_is_constant, factors(term))))
        for rest in like:
            found.append(mul(*[decimal_form(u, digits) for u in (add(*like[rest]),) + rest]))
        return add(*found)
    for child in f[1:]:
        stays = name == "^" and (is_number(child) if found else child == "E")
        found.append(child if stays else decimal_form(child, digits))
    return (name,) + tuple(found)


def decimal_text(node: Tree) -> str:
    """Return the text of a "." node."""
    text = to_text(node[1])
    if len(text) != node[3] or not text.isdigit():
        return "(%s)" % text
    point, suffix = len(text) + node[2], ""
    if not -4 < point < max(len(text), SHORT):
        point, suffix = 1, "e" + "+" * (point > 0) + str(point - 1)
    text = "0" * (1 - point) + text + "0" * (point - len(text))
    point = max(point, 1)
    fraction = text[point:] if node[3] > SHORT else text[point:].rstrip("0") or "0"
    return text[:point] + "." + fraction + suffix


def decimal_notation(node: Tree) -> Any:
    """Return the notation of a "." node, with a power of ten where its text has an exponent."""
    pieces = decimal_text(node).split("e")
    return ["*", pieces[0], ["^", "10", pieces[1].lstrip("+")]] if pieces[1:] else pieces[0]
