"""The bignum build: send whatever could meet a long integer through arith/bignum_operators.py."""

import ast
import copy

from .constants import SMALL_INTEGERS
from .library import Library
from .scopes import analyse

RUNTIME = "arith.bignum_operators"
BIGNUM_MODULES = ("arith.bignum", RUNTIME)
GUARD = "_require_long_integers"

OPERATORS = {
    ast.Add: "add",
    ast.Sub: "subtract",
    ast.Mult: "multiply",
    ast.Div: "true_divide",
    ast.FloorDiv: "floor_divide",
    ast.Mod: "modulo",
    ast.Pow: "power",
    ast.LShift: "shift_left",
    ast.RShift: "shift_right",
    ast.BitAnd: "bit_and",
    ast.BitOr: "bit_or",
    ast.BitXor: "bit_xor",
}
COMPARISONS = {ast.Lt: "less", ast.LtE: "at_most", ast.Gt: "greater", ast.GtE: "at_least"}
BUILTINS = {
    "abs": "absolute",
    "divmod": "divide_with_rest",
    "float": "to_float",
    "int": "to_int",
    "max": "maximum",
    "min": "minimum",
    "pow": "power",
    "round": "to_nearest",
    "sorted": "in_order",
    "sum": "total",
    "type": "type_of",
}
COLLECTIONS = (ast.List, ast.ListComp, ast.Tuple, ast.Set, ast.SetComp)


def use_bignum(library: Library) -> None:
    """Rewrite every module but the bignum's own."""
    for module, tree in library.items():
        if module not in BIGNUM_MODULES:
            rewrite_module(tree)


def rewrite_module(tree: ast.Module) -> None:
    """Rewrite one module, and have it import the functions that it now calls."""
    tree.body = [statement for statement in tree.body if not _is_guard(statement)]
    rewriter = _Rewriter(tree)
    rewriter.visit(tree)
    if rewriter.used:
        names = [ast.alias(name, _alias(name)) for name in sorted(rewriter.used)]
        tree.body.insert(0, ast.ImportFrom(RUNTIME, names, 1))


def _alias(name: str) -> str:
    return f"_bignum_{name}"


def _is_guard(statement: ast.stmt) -> bool:
    match statement:
        case ast.Expr(value=ast.Call(func=ast.Name(id=name))):
            return name == GUARD
    return False


def _is_sequence(node: ast.expr) -> bool:
    """Whether this is plainly a string or a collection, whose operators need no help."""
    match node:
        case ast.Constant(value=str()):
            return True
        case ast.BinOp(op=ast.Add() | ast.Mult()):
            return _is_sequence(node.left) or _is_sequence(node.right)
        case ast.BinOp(op=ast.Mod()):
            return _is_sequence(node.left)
    return isinstance(node, COLLECTIONS)


def _is_count(node: ast.expr) -> bool:
    """Whether this is plainly far inside the small range: a length, give or take a little."""
    match node:
        case ast.Constant(value=int(value)):
            return value < 2**15
        case ast.Call(func=ast.Name(id="len" | "ord")):
            return True
        case ast.UnaryOp(op=ast.USub()):
            return _is_count(node.operand)
        case ast.BinOp(op=ast.Add() | ast.Sub() | ast.FloorDiv() | ast.Mod()):
            return _is_count(node.left) and _is_count(node.right)
    return False


def _can_repeat(node: ast.AST) -> bool:
    """Whether evaluating this twice is the same as evaluating it once."""
    calls = (part for part in ast.walk(node) if isinstance(part, ast.Call))
    return all(ast.unparse(call.func) in ("len", "abs") for call in calls)


def _parse(text: str) -> ast.expr:
    return ast.parse(text, mode="eval").body


class _Rewriter(ast.NodeTransformer):
    def __init__(self, tree: ast.Module) -> None:
        self.used: set[str] = set()
        variables = analyse(tree).variables.values()
        self.builtins = {node for v in variables if not v.bindings for node in v.reads}

    def _runtime(self, name: str) -> ast.Name:
        self.used.add(name)
        return ast.Name(_alias(name), ast.Load())

    def _call(self, name: str, *arguments: ast.expr) -> ast.Call:
        return ast.Call(self._runtime(name), list(arguments), [])

    def _copy(self, node: ast.expr) -> ast.expr:
        """A second copy of an expression, in which the builtins are still known as such."""
        duplicate = copy.deepcopy(node)
        pairs = zip(ast.walk(node), ast.walk(duplicate), strict=True)
        self.builtins.update([new for old, new in pairs if old in self.builtins])
        return duplicate

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        if isinstance(node.value, int) and node.value not in SMALL_INTEGERS:
            return self._call("to_int", ast.Constant(str(node.value)))
        return node

    def visit_Name(self, node: ast.Name) -> ast.expr:
        if node in self.builtins and node.id in BUILTINS:
            return self._runtime(BUILTINS[node.id])
        return node

    def _visit_types(self, node: ast.expr, integer: str | None) -> ast.expr:
        """Visit a place where `int` and `float` are types, not conversions."""
        if isinstance(node, ast.Tuple):
            items = [self._visit_types(item, integer and "Big") for item in node.elts]
            if integer and "int" in map(ast.unparse, node.elts):
                items.append(ast.Name("int", ast.Load()))
            return ast.Tuple(items, ast.Load())
        if isinstance(node, ast.Name) and node.id in ("int", "float", "type"):
            return self._runtime(integer) if integer and node.id == "int" else node
        return self.visit(node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        match node:
            case ast.Call(func=ast.Name(id="isinstance"), args=[value, types]):
                node.args = [self.visit(value), self._visit_types(types, "INTEGER")]
                return node
            case ast.Call(func=ast.Name(id="int"), args=[_, _]):
                return node
            case ast.Call(func=ast.Attribute(value=items, attr="sort")):
                node.func, node.args = self._runtime("sort"), [items]
            case ast.Call(
                func=ast.Attribute(value=ast.Name(id="math"), attr="floor"), args=[value]
            ):
                return self._call("to_int", self.visit(_parse_floor(value)))
        return self.generic_visit(node)

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.AST:
        is_plain = _is_count(node.operand)
        self.generic_visit(node)
        if is_plain or isinstance(node.operand, ast.Constant) or isinstance(node.op, ast.Not):
            return node
        if isinstance(node.op, ast.Invert):
            return self._call("subtract", _parse("-1"), node.operand)
        return self._call("negate", node.operand) if isinstance(node.op, ast.USub) else node.operand

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        match node:
            case ast.BinOp(left=ast.Constant(value=str(text)), op=ast.Mod()):
                node.left = ast.Constant(text.replace("%d", "%s"))
        is_plain = _is_sequence(node) or _is_count(node)
        self.generic_visit(node)
        return node if is_plain else self._call(OPERATORS[type(node.op)], node.left, node.right)

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST | list[ast.stmt]:
        if _is_sequence(node.value):
            return self.generic_visit(node)
        steps = [self.visit(step) for step in _name_parts(node.target)]
        current = self._copy(node.target)
        current.ctx = ast.Load()  # type: ignore[attr-defined]
        operator = OPERATORS[type(node.op)]
        is_number = _is_count(node.value) and not isinstance(node.op, ast.Mult)
        operands = self.visit(current), self.visit(node.value)
        if is_number or not isinstance(node.op, MUTATING):
            value = self._call(operator, *operands)
        else:
            value = self._call("in_place", self._runtime(operator), *operands)
        return [*steps, ast.Assign([self.visit(node.target)], value)]

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        operands = [node.left, *node.comparators]
        if not any(type(op) in COMPARISONS for op in node.ops):
            node.left, *node.comparators = [self._visit_types(item, None) for item in operands]
            return node
        is_text = any(isinstance(getattr(item, "value", None), str) for item in operands)
        if is_text or all(map(_is_count, operands)):
            return self.generic_visit(node)
        if len(node.ops) > 1:
            return self.visit(self._unchain(node))
        return self._call(COMPARISONS[type(node.ops[0])], *map(self.visit, operands))

    def _unchain(self, node: ast.Compare) -> ast.expr:
        """`a < b < c` as `a < b and b < c`, with b evaluated once if that matters."""
        left, middle = node.left, node.comparators[0]

        def both(first: ast.expr, second: ast.expr) -> ast.expr:
            head = ast.Compare(first, node.ops[:1], [second])
            tail = ast.Compare(self._copy(second), node.ops[1:], node.comparators[1:])
            return ast.BoolOp(ast.And(), [head, tail])

        if _can_repeat(middle):
            return both(left, middle)
        function = _parse("lambda _left, _middle: 0")
        function.body = both(_parse("_left"), _parse("_middle"))  # type: ignore[attr-defined]
        return ast.Call(function, [left, middle], [])


MUTATING = (ast.Add, ast.Sub, ast.Mult, ast.BitAnd, ast.BitOr, ast.BitXor)


def _parse_floor(value: ast.expr) -> ast.expr:
    return ast.BinOp(value, ast.FloorDiv(), ast.Constant(1))


def _name_parts(target: ast.expr) -> list[ast.stmt]:
    """Assignments that evaluate the parts of `a[i]` or `a.b` once; the target then names them."""
    steps: list[ast.stmt] = []
    if not _can_repeat(target):
        for field in ("value", "slice"):
            if hasattr(target, field):
                name = f"_target_{field}"
                steps.append(ast.Assign([ast.Name(name, ast.Store())], getattr(target, field)))
                setattr(target, field, ast.Name(name, ast.Load()))
    return steps
