"""The names that the build may hand out, and what each costs."""

import keyword
from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from string import ascii_letters

# MicroPython's static qstrs, in the order that is part of the .mpy format. A file refers to one by
# its number, in one byte up to 63, and it takes no heap.
STATIC_QSTRS = ["", "__dir__", "\n", " "]
STATIC_QSTRS += """
    * / <module> _ __call__ __class__ __delitem__ __enter__ __exit__ __getattr__ __getitem__
    __hash__ __init__ __int__ __iter__ __len__ __main__ __module__ __name__ __new__ __next__
    __qualname__ __repr__ __setitem__ __str__ ArithmeticError AssertionError AttributeError
    BaseException EOFError Ellipsis Exception GeneratorExit ImportError IndentationError
    IndexError KeyError KeyboardInterrupt LookupError MemoryError NameError NoneType
    NotImplementedError OSError OverflowError RuntimeError StopIteration SyntaxError SystemExit
    TypeError ValueError ZeroDivisionError abs all any append args bool builtins bytearray
    bytecode bytes callable chr classmethod clear close const copy count dict dir divmod end
    endswith eval exec extend find format from_bytes get getattr globals hasattr hash id index
    insert int isalpha isdigit isinstance islower isspace issubclass isupper items iter join key
    keys len list little locals lower lstrip main map micropython next object open ord pop popitem
    pow print range read readinto readline remove replace repr reverse rfind rindex round rsplit
    rstrip self send sep set setattr setdefault sort sorted split start startswith staticmethod
    step stop str strip sum super throw to_bytes tuple type update upper utf-8 value values write
    zip
""".split()
# The compiler or the runtime treats these specially, as it does the __names__.
RESERVED = ("const", "range", "super", "micropython", "StopIteration", "AssertionError")
# These mean something in a class only, so variables can have them.
SPECIAL_METHODS = """
    __call__ __delitem__ __enter__ __exit__ __getitem__ __hash__ __int__ __iter__ __len__ __new__
    __repr__ __setitem__ __str__ __main__
""".split()
QSTR_BYTES = {
    name: 1 if number < 64 else 2
    for number, name in enumerate(STATIC_QSTRS, 1)
    if name.isidentifier() and name not in RESERVED
    if name in SPECIAL_METHODS or not name.startswith("__")
}

SHORT_NAMES = [
    *ascii_letters,
    *(
        name
        for name in map("".join, product(ascii_letters, repeat=2))
        if not keyword.iskeyword(name) and name not in STATIC_QSTRS
    ),
][:600]


@dataclass(frozen=True)
class Style:
    """Candidate names, cheapest first, and the bytes that a name adds to a module.

    With `pays_once`, a name that a module already holds is free there; else each use pays.
    """

    candidates: list[str]
    cost: Callable[[str], int]
    pays_once: bool


COMPILED = Style([*QSTR_BYTES, *SHORT_NAMES], lambda n: QSTR_BYTES.get(n, len(n) + 2), True)
SOURCE = Style(SHORT_NAMES, len, False)
