"""Answer each line cold and then warm, with a mark before and after each run. MicroPython only.

A mark is a call of the C library's getcwd, at which callgrind is told to write its count.
"""

import gc
import os

from answer import answer, serve

import ucas


def cold_and_warm(line: str) -> str:
    """Run a line with no part loaded, and again. Return the answer."""
    ucas.unload()
    for _ in range(2):
        gc.collect()
        os.getcwd()
        text = answer(line)
        os.getcwd()
    return text


serve(cold_and_warm)
