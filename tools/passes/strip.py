"""Remove what only readers and the type checker need."""

import ast
import re

from .library import Library, assigned_name, statements

TYPE_ALIASES = "_types"


def strip(library: Library) -> None:
    """Drop docstrings, annotations, casts, assertions, and the module of types with its imports.

    A string named `*_TABLE` also loses the spaces that line up its columns.
    """
    library.pop(TYPE_ALIASES, None)
    for tree in library.values():
        _Stripper().visit(tree)
        fill_empty_blocks(tree)


def fill_empty_blocks(tree: ast.Module) -> None:
    """Put `pass` where a rewrite has removed every statement of a block."""
    for node in statements(tree):
        if node is not tree and getattr(node, "body", None) == []:
            node.body.append(ast.Pass())  # type: ignore[attr-defined]
        if isinstance(node, ast.Try) and not node.handlers and not node.finalbody:
            node.finalbody.append(ast.Pass())


class _Stripper(ast.NodeTransformer):
    has_cast = False

    def visit_Expr(self, node: ast.Expr) -> ast.AST | None:
        return None if isinstance(node.value, ast.Constant) else self.generic_visit(node)

    def visit_Assert(self, node: ast.Assert) -> None:
        return None

    def visit_Assign(self, node: ast.Assign) -> ast.AST:
        match node.value:
            case ast.Constant(value=str(text)) if (assigned_name(node) or "").endswith("_TABLE"):
                node.value.value = re.sub(" +", " ", text)
        return self.generic_visit(node)

    def visit_If(self, node: ast.If) -> ast.AST | list[ast.stmt]:
        self.generic_visit(node)
        return node.orelse if ast.unparse(node.test) == "TYPE_CHECKING" else node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        match node:
            case ast.Call(func=ast.Name(id="cast"), args=[_, value]) if self.has_cast:
                return self.visit(value)
        return self.generic_visit(node)

    def visit_arg(self, node: ast.arg) -> ast.AST:
        node.annotation = None
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        node.returns = None
        return self.generic_visit(node)

    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST | None:
        if node.module != TYPE_ALIASES:
            return node
        self.has_cast |= any(alias.name == "cast" for alias in node.names)
        return None
