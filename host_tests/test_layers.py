"""Imports go one way, down the layers that docs/architecture.md draws."""

import ast

from passes.pipeline import SOURCE

LAYERS = [
    "_types errors number bignum bignum_operators",
    "poly linear",
    "tree table signs expr functions surd exact gaussian infinity multiplicative unusual binders",
    "scanner literals parser slips build text",
    "ball numeric isolate",
    "commands guard surface calls __init__",
    "algebra",
    "calculus",
    "integration",
    "show",
]
HEIGHTS = {name: height for height, layer in enumerate(LAYERS) for name in layer.split()}


def imports():
    """Yield (importer, imported), each as its module or subpackage just below ucas."""
    for path in SOURCE.rglob("*.py"):
        place = path.relative_to(SOURCE).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ImportFrom) and node.level and node.module:
                yield place[0], [*place[: -node.level], *node.module.split(".")][0]


def test_only_the_signs_of_constants_reach_up():
    upward = {(low, high) for low, high in imports() if HEIGHTS[low] < HEIGHTS[high]}
    assert upward == {("signs", "numeric"), ("exact", "numeric")}
