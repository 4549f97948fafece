"""Answer each line cold and then warm, with a mark before and after each run. MicroPython only.

A mark is a call of the C library's getcwd, at which callgrind is told to write its count.
The variable UCAS_WORK, unless it is empty, sets `limits.work`.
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


ucas.limits.work = int(os.getenv("UCAS_WORK") or ucas.limits.work)
serve(cold_and_warm)
