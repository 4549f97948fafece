"""The order of the rewrites of compiled code."""

from collections.abc import Set

from passes.library import PACKAGE

from . import mpyfile
from .code import STAR_KEYWORDS, Function, Opcode
from .flow import frame_slots
from .idioms import append_directly, shorten_idioms
from .imports import (
    bind_builtins,
    bind_for_the_core,
    drop_aliased_names,
    exported_names,
    shorten_imports,
)
from .inline import inline_comprehensions, inline_functions, make_where_used
from .jumps import chain_jumps, share_tails, tidy_jumps
from .stack import keep_on_stack
from .tables import inline_objects, reuse_names, spell_out_tuples
from .variables import allocate, cache_constants, drop_temporaries

Definitions = Set[tuple[str, str]]  # Each is a file and a name.

REBINDING = (Opcode.STORE_GLOBAL, Opcode.DELETE_GLOBAL)
CORE = "_a"  # The most imported file, which stays in the heap.


def optimise(
    files: dict[str, bytes], entries: Definitions, positional: Definitions = frozenset()
) -> dict[str, bytes]:
    """Rewrite the files of one package.

    `entries` are what getattr needs, and `positional` the functions that never get a keyword.
    Any format but MicroPython's version 6 is left alone.
    """
    if not files[PACKAGE].startswith(mpyfile.MAGIC):
        return files
    modules = {file: mpyfile.read(data) for file, data in files.items()}
    drop_aliased_names(modules, entries)
    needed = entries | exported_names(list(modules.values()))
    for file, module in sorted(modules.items(), key=lambda item: item[0] != CORE):
        exported = {name for home, name in needed if home == file}
        for function in module.children():
            if (file, function.name) in positional and not function.keyword_only:
                function.takes_keywords = bool(function.flags & STAR_KEYWORDS)
        shorten_imports(module, exported, may_qualify=file != PACKAGE)
        for function in list(module.walk()):
            tidy_jumps(function)
            inline_comprehensions(function)
        if file != PACKAGE:
            inline_functions(module, exported)
            make_where_used(module, exported)
            inline_objects(module, exported)
            bind_builtins(module)
            if file != CORE and CORE in modules:
                bind_for_the_core(modules[CORE], CORE, module)
        spell_out_tuples(module)
        changing = {op.arg for f in module.walk() for op in f.ops if op.code in REBINDING}
        for function in module.walk():
            _tighten(function, changing, may_cache=file != PACKAGE and function is not module)
        if file != PACKAGE:
            reuse_names(module, exported)
    return {file: mpyfile.write(files[file], module) for file, module in modules.items()}


def _tighten(function: Function, changing: set[str], may_cache: bool) -> None:
    """The rewrites within one function. `changing` holds the globals that functions assign to."""
    tidy_jumps(function)
    append_directly(function)
    drop_temporaries(function, changing)
    shorten_idioms(function)
    allocate(function)
    keep_on_stack(function)
    shorten_idioms(function)
    allocate(function)
    if may_cache:
        cache_constants(function, changing)
    tidy_jumps(function)
    function.slots = frame_slots(function)
    share_tails(function)
    chain_jumps(function)
