"""Lay the modules out as files: one flat package, or loose files for a device with no packages.

A flat package needs no module object for each subpackage, and its paths and imports are short.
"""

import ast
from collections import Counter
from string import ascii_lowercase

from .library import PACKAGE, Library, library_imports, move_commands

# Lower case only, since FAT and most calculators do not tell the cases apart.
SUFFIXES = [*ascii_lowercase, *(a + b for a in ascii_lowercase for b in ascii_lowercase)]


def short_names(library: Library) -> dict[str, str]:
    """A file name for each module. The underscore keeps it out of `from ucas import *`."""
    uses = Counter(node.module for tree in library.values() for node in library_imports(tree))
    modules = sorted(library.keys() - {PACKAGE}, key=lambda module: (-uses[module], module))
    return {module: "_" + suffix for module, suffix in zip(modules, SUFFIXES, strict=False)}


def readable_names(library: Library) -> dict[str, str]:
    """File names that still say which module each is."""
    return {module: module.replace(".", "_") for module in library.keys() - {PACKAGE}}


def as_package(library: Library, names: dict[str, str]) -> dict[str, str]:
    """Point the imports at the files of one flat package, and return each module's file name."""
    for tree in library.values():
        for node in library_imports(tree):
            node.module = (
                None if node.module == PACKAGE else names.get(node.module or "", node.module)
            )
    move_commands(library, names)
    return names | {PACKAGE: PACKAGE}


def as_loose_files(library: Library, names: dict[str, str]) -> dict[str, str]:
    """The same for top-level modules: ucas, ucas_a, ucas_b and so on."""
    as_package(library, names)
    for tree in library.values():
        for node in library_imports(tree):
            node.module, node.level = "ucas" + (node.module or ""), 0
        for constant in ast.walk(tree):
            if isinstance(constant, ast.Constant) and constant.value == "ucas.%s":
                constant.value = "ucas%s"
    return {module: "ucas" + name for module, name in names.items()} | {PACKAGE: "ucas"}
