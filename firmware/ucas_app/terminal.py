"""The calculator at a terminal: a board's serial REPL, or `make run`."""

from ucas import CasError, ParseError, __version__, evaluate

from ._types import Any
from .console import Console
from .engine import DEFAULT_PATH, Calculator, is_quit
from .memory import with_room
from .results import as_text

PROMPT = "ucas> "


def _show(reply: Any, style: str, width: int) -> None:
    text = with_room(as_text, reply, style, width)
    if text:
        print(text)


def main(path: Any = DEFAULT_PATH, style: str = "unicode", width: int = 80) -> None:
    """Answer lines until `quit` or the end of input. Ctrl-C abandons only the current one.

    Definitions are kept in the file `path`, or nowhere if it is None.
    """
    print("ucas %s. Type help for help, and quit to leave." % __version__)
    calculator = Calculator(path, style)
    console = Console(width)
    while True:
        try:
            while calculator.notices:
                print(calculator.notices.pop(0))
            line = console.read_line(PROMPT, calculator.history)
            if is_quit(line):
                return
            with calculator:  # As `enter` does, but with a frame fewer on the stack.
                question = calculator.begin(line)
                reply = calculator.finish(question and evaluate(*question))
            _show(reply, calculator.style, width)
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
