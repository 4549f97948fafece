"""The calculator at a terminal: a board's serial REPL, or `make run`."""

from ucas import CasError, MathError, ParseError, __version__, latex, pretty

from ._types import Any
from .console import Console
from .engine import DEFAULT_PATH, Calculator, split_command

PROMPT = "ucas> "
STYLES = ("unicode", "ascii", "plain", "latex")
PLOT_ROWS = 19


def render(value: Any, style: str, width: int) -> str:
    """Return what `Calculator.enter` gave, as text in one of the STYLES."""
    if isinstance(value, str):
        return value
    if hasattr(value, "as_text"):
        return value.as_text(width, PLOT_ROWS, style == "unicode")
    if style == "plain" or callable(value):
        return str(value)
    if style == "latex":
        return latex(value)
    try:
        return pretty(value, width, unicode=style == "unicode")
    except CasError:
        return str(value)  # an answer too big to lay out is still an answer


def caret(error: CasError, indent: int, width: int) -> str:
    """Return a line that points at a syntax error in the line above, or "" for other errors."""
    if not isinstance(error, ParseError):
        return ""
    return " " * ((indent + error.column - 1) % width) + "^\n"


class Terminal:
    """A dialogue with a calculator."""

    def __init__(self, calculator: Calculator, style: str, width: int) -> None:
        self.calculator = calculator
        self.style = style
        self.width = width
        self.console = Console(width)

    def run(self) -> None:
        """Answer lines until `quit` or the end of input. Ctrl-C abandons only the current one."""
        while True:
            try:
                while self.calculator.notices:
                    print(self.calculator.notices.pop(0))
                line = self.console.read_line(PROMPT, self.calculator.history)
                if split_command(line) in (("quit", []), ("exit", [])):
                    return
                text = self.reply(line)
                if text:
                    print(text)
            except EOFError:
                return
            except KeyboardInterrupt:
                print("\ninterrupted; Ctrl-D or quit leaves")
            except MemoryError:
                print("error: out of memory")

    def reply(self, line: str) -> str:
        """Return the text that answers a line."""
        command, names = split_command(line)
        try:
            if command != "style":
                return render(self.calculator.enter(line), self.style, self.width)
            if len(names) != 1 or names[0] not in STYLES:
                raise MathError("write style, then one of " + ", ".join(STYLES))
            self.style = names[0]
            return ""
        except CasError as error:
            return "%serror: %s" % (caret(error, len(PROMPT), self.width), error)


def main(path: Any = DEFAULT_PATH, style: str = "unicode", width: int = 80) -> None:
    """Run the calculator. Definitions are kept in the file `path`, or nowhere if it is None."""
    print("ucas %s. Type help for help, and quit to leave." % __version__)
    Terminal(Calculator(path), style, width).run()
