"""The names that the build may hand out, and what each costs."""

import keyword
from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from string import ascii_letters

# MicroPython's static qstrs, which are part of the .mpy format: a file refers to one by its
# number, and it takes no heap. Left out are those that the compiler or the runtime treats
# specially (const, range, super, micropython, StopIteration, AssertionError, the __names__).
ONE_BYTE_QSTRS = """
    ArithmeticError AttributeError BaseException EOFError Ellipsis Exception GeneratorExit
    ImportError IndentationError IndexError KeyError KeyboardInterrupt LookupError MemoryError
    NameError NoneType NotImplementedError OSError OverflowError RuntimeError SyntaxError
    SystemExit TypeError ValueError ZeroDivisionError _ abs all any append args bool builtins
""".split()
TWO_BYTE_QSTRS = """
    bytearray bytecode bytes callable chr classmethod clear close copy count dict dir divmod end
    endswith eval exec extend find format from_bytes get getattr globals hasattr hash id index
    insert int isalpha isdigit isinstance islower isspace issubclass isupper items iter join key
    keys len list little locals lower lstrip main map next object open ord pop popitem pow print
    read readinto readline remove replace repr reverse rfind rindex round rsplit rstrip self send
    sep set setattr setdefault sort sorted split start startswith staticmethod step stop str strip
    sum throw to_bytes tuple type update upper value values write zip
""".split()
QSTR_BYTES = dict.fromkeys(ONE_BYTE_QSTRS, 1) | dict.fromkeys(TWO_BYTE_QSTRS, 2)

SHORT_NAMES = [
    *ascii_letters,
    *(
        name
        for name in map("".join, product(ascii_letters, repeat=2))
        if not keyword.iskeyword(name)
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
