"""The calculator at a terminal: a board's serial REPL, or `make run`."""

from ucas import CasError, ParseError, __version__, evaluate

from ._types import Any
from .console import Console
from .engine import DEFAULT_PATH, Calculator, is_quit
from .memory import with_room
from .results import as_text

PROMPT = "ucas> "


def _show(calculator: Calculator, lines: list, width: int) -> None:
    for line in lines:
        text = with_room(as_text, line, calculator.style, width)
        if text:
            print(text)


def main(
    path: Any = DEFAULT_PATH, style: str = "unicode", width: int = 80, prepare: Any = None
) -> None:
    """Answer lines until `quit` or the end of input. Ctrl-C abandons only the current one.

    Definitions are kept in the file `path`, or nowhere if it is None. `prepare` is called with the
    calculator before the first line.
    """
    print("ucas %s. Type help for help, and quit to leave." % __version__)
    calculator = Calculator(path, style)
    console = Console(width)
    if prepare:
        prepare(calculator)
    _show(calculator, calculator.settings, width)
    while True:
        try:
            while calculator.notes:
                print("note:", calculator.notes.pop(0))
            while calculator.notices:
                print(calculator.notices.pop(0))
            line = console.read_line(PROMPT, calculator)
            if is_quit(line):
                return
            with console:
                with calculator:  # As `enter` does, but with a frame fewer on the stack.
                    question = calculator.begin(line)
                    reply = calculator.finish(question and evaluate(*question))
                reply = calculator.shown(reply)
            _show(calculator, reply, width)
            question = reply = None  # The next line may need their memory.
        except CasError as error:
            if isinstance(error, ParseError):
                print(" " * ((len(PROMPT) + error.column - 1) % width) + "^")
            print("error:", error)
        except EOFError:
            return
        except KeyboardInterrupt:
            print("\ninterrupted; Ctrl-D or quit leaves")
        except MemoryError:
            print("error: out of memory")
