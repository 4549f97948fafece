"""Answer calculator lines from standard input, on any Python: one line of output for each.

Each line arrives in hexadecimal, so that it may hold any character. A line break in an answer
leaves as a zero byte.
"""

import sys

import ucas


def answer(line: str) -> str:
    """The printed answer, or the name of the error and its message."""
    try:
        return str(ucas.evaluate(line))
    except ucas.CasError as error:
        return type(error).__name__ + ": " + str(error)


def main() -> None:
    while True:
        code = sys.stdin.readline()
        if not code:
            return
        line = str(bytes(int(code[i : i + 2], 16) for i in range(0, len(code) - 1, 2)), "utf-8")
        print(answer(line).replace("\n", "\0"))


main()
