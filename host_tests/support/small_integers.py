"""A copy of the library for CPython that stops, as poor firmware would, at an integer past 31 bits.

The result of every operator and of every call to a builtin is checked, and so is every literal.
"""

import ast
import copy

from build import write_sources
from passes import layout
from passes.pipeline import SOURCE, device_library
from passes.scopes import analyse

CHECK = """
import builtins, os, traceback

def _small(value):
    if type(value) is int and not -2**30 <= value < 2**30:
        # Not an exception, which the library could catch.
        print("overflow:", value, "".join(traceback.format_stack()[-4:-1]), flush=True)
        os._exit(3)
    return value

def hash(value):
    return builtins.hash(value) % 2**30  # MicroPython's hashes are always small.
"""


class _Checker(ast.NodeTransformer):
    def __init__(self, tree):
        variables = analyse(tree).all_variables()
        self.own = {
            node for v in variables if v.bindings and not v.scope.parent for node in v.reads
        }

    def _checked(self, node):
        return ast.Call(ast.Name("_small", ast.Load()), [self.generic_visit(node)], [])

    visit_BinOp = _checked

    def visit_UnaryOp(self, node):
        return self.generic_visit(node) if isinstance(node.op, ast.Not) else self._checked(node)

    def visit_Call(self, node):
        cannot_overflow = ast.unparse(node.func) in ("len", "type", "isinstance", "super")
        if cannot_overflow or node.func in self.own:
            return self.generic_visit(node)
        return self._checked(node)

    def visit_Constant(self, node):
        return self._checked(node) if type(node.value) is int and node.value >= 2**30 else node

    def visit_AugAssign(self, node):
        result = copy.deepcopy(node.target)
        self.generic_visit(node)
        if any(isinstance(part, ast.Call) for part in ast.walk(result)):
            return node  # The bignum build leaves such a target only where it holds a sequence.
        return [node, ast.Expr(ast.Call(ast.Name("_small", ast.Load()), [result], []))]


def add_checks(tree):
    """Put the checks into a module's tree."""
    _Checker(tree).visit(tree)
    tree.body[:0] = ast.parse(CHECK).body
    return tree


def write_checked_library(folder, source=SOURCE, bignum=True):
    """Write folder/ucas/: the bignum build as text, with the checks."""
    library = device_library(bignum, source)
    files = layout.as_package(library, layout.readable_names(library))
    for tree in library.values():
        add_checks(tree)
    write_sources(library, files, folder / "ucas")
    return folder
