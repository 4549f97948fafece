"""The order of the rewrites."""

import ast
from pathlib import Path

from catalogue import read_parts
from toolchain import ROOT

from .check import check_names, check_source
from .constants import inline_constants
from .imports import separate_imports
from .library import Library, read_library
from .operators import use_bignum
from .parts import chosen_parts, leave_out
from .prune import prune
from .strip import strip

SOURCE = ROOT / "mpy" / "ucas"


def device_library(bignum: bool = False, source: Path = SOURCE, parts: str = "") -> Library:
    """The library with all that a device does not need taken out, and its names as they were.

    `parts` lists the parts and sets to keep, as docs/parts.md describes; by default all.
    """
    chosen = chosen_parts(parts, read_parts())
    library = read_library(source)
    strip(library)
    check_source(library)
    leave_out(library, read_parts(), chosen)
    separate_imports(library)
    inline_constants(library)
    if bignum:
        use_bignum(library)
    prune(library)
    check_names(library)
    return library


def to_source(tree: ast.Module) -> str:
    """The text of a rewritten module."""
    return ast.unparse(ast.fix_missing_locations(tree)) + "\n"
