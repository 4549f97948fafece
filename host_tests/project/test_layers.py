"""Imports go one way, lazy ones too: down the layers that docs/architecture.md draws."""

import ast
import re
from graphlib import TopologicalSorter

from passes.pipeline import SOURCE

LAYERS = """
_types arith poly trees catalogue syntax numeric expr printing api
special algebra conditions simplification calculus solving integration definite
calculator matrices sums ode __init__
""".split()


def sources():
    for path in SOURCE.rglob("*.py"):
        yield ".".join(path.relative_to(SOURCE).with_suffix("").parts), path.read_text("utf-8")


def imports():
    """Return {module: the modules of the library that it imports, at any depth}."""
    found = {}
    for module, text in sources():
        found[module] = {
            ".".join([*module.split(".")[: -node.level], node.module])
            for node in ast.walk(ast.parse(text))
            if isinstance(node, ast.ImportFrom) and node.level and node.module
        }
    return found


def height(module):
    return LAYERS.index(module.split(".")[0])


def test_only_the_package_and_its_types_stand_at_the_root():
    assert {path.name for path in SOURCE.glob("*.py")} == {"__init__.py", "_types.py"}


def test_no_module_imports_from_a_higher_layer():
    edges = [(module, other) for module, others in imports().items() for other in others]
    upward = {(module, other) for module, other in edges if height(module) < height(other)}
    assert upward == set()


def test_no_imports_go_round_in_a_circle():
    TopologicalSorter(imports()).prepare()


def test_no_module_hides_an_import_behind_a_command():
    callers = {module for module, text in sources() if re.search(r"\brun\(|\bcall\(", text)}
    assert {module.split(".")[0] for module in callers} <= {"api"}
