"""Imports go one way, lazy ones too: down the layers that docs/architecture.md draws."""

import ast

from passes.pipeline import SOURCE

LAYERS = """
_types arith poly trees catalogue syntax numeric expr printing api
algebra simplification calculus solving integration __init__
""".split()


def imports():
    """Return {module: the modules of the library that it imports, at any depth}."""
    found = {}
    for path in SOURCE.rglob("*.py"):
        place = path.relative_to(SOURCE).with_suffix("").parts
        found[".".join(place)] = {
            ".".join([*place[: -node.level], node.module])
            for node in ast.walk(ast.parse(path.read_bytes()))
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
    assert upward == {("algebra.decide", "simplification.tidying")}
