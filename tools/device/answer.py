"""Answer calculator lines from standard input, on any Python: one line of output for each.

Each line arrives in hexadecimal, so that it may hold any character. A line break in an answer
leaves as a zero byte. The other scripts in this folder import their input and answers from here.
"""

import sys

import ucas


def next_line() -> "str | None":
    """The next calculator line, or None at the end."""
    code = sys.stdin.readline()
    if not code:
        return None
    return str(bytes(int(code[i : i + 2], 16) for i in range(0, len(code) - 1, 2)), "utf-8")


def answer(line: str) -> str:
    """The printed answer, or the name of the error and its message."""
    try:
        return str(ucas.evaluate(line))
    except ucas.CasError as error:
        return type(error).__name__ + ": " + str(error)


def serve(function: "object") -> None:
    """Print what the function gives for each line."""
    while True:
        line = next_line()
        if line is None:
            return
        print(str(function(line)).replace("\n", "\0"))  # type: ignore[operator]


if __name__ == "__main__":
    serve(answer)
