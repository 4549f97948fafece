"""Remove what only readers and the type checker need."""

import ast
import re

from .library import Library, assigned_name

TYPE_ALIASES = "_types"


def strip(library: Library) -> None:
    """Drop docstrings, annotations, assertions, and the module of type aliases with its imports.

    A string named `*_TABLE` also loses the spaces that line up its columns.
    """
    library.pop(TYPE_ALIASES, None)
    for tree in library.values():
        _Stripper().visit(tree)
        fill_empty_blocks(tree)


def fill_empty_blocks(tree: ast.Module) -> None:
    """Put `pass` where a rewrite has removed every statement of a block."""
    for node in ast.walk(tree):
        if node is not tree and getattr(node, "body", None) == []:
            node.body.append(ast.Pass())  # type: ignore[attr-defined]


class _Stripper(ast.NodeTransformer):
    def visit_Expr(self, node: ast.Expr) -> ast.AST | None:
        return None if isinstance(node.value, ast.Constant) else node

    def visit_Assert(self, node: ast.Assert) -> None:
        return None

    def visit_Assign(self, node: ast.Assign) -> ast.AST:
        match node.value:
            case ast.Constant(value=str(text)) if (assigned_name(node) or "").endswith("_TABLE"):
                node.value = ast.Constant(re.sub(" +", " ", text))
        return node

    def visit_arg(self, node: ast.arg) -> ast.AST:
        node.annotation = None
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        node.returns = None
        return self.generic_visit(node)

    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST | None:
        return None if node.module == TYPE_ALIASES else node
