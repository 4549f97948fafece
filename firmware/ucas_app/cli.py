"""The `ucas` command, for computers: lines from arguments, files or a pipe, or the prompt."""

import argparse
import io
import os
import re
import shutil
import sys
from collections.abc import Iterator

from ucas import CasError, ParseError, __version__

from . import terminal
from .engine import SETTERS, Calculator, is_quit, split_command
from .manual import completion
from .results import as_text
from .storage import stream_lines

PROMPT_DEFINITIONS = "~/.ucas_definitions.txt"
FAILED, UNUSABLE, INTERRUPTED = 1, 2, 130
NARROWEST = 20

EXAMPLES = """examples:
  ucas "factor(x^4-1)"
  ucas "f(x) := x*exp(x)" "integrate(f(x), x)" --latex
  ucas homework.txt
  ucas "help functions"

Notes on how a line was read go to standard error, and do not change the exit status.

exit status: 0; 1 if a line had an error; 2 if an option or a file cannot be used"""


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="ucas",
        description="Computer algebra. With no LINE, read a pipe or open the prompt.",
        epilog=EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add("lines", nargs="*", metavar="LINE", help="a line, a file of lines, or - for a pipe")
    styles = parser.add_mutually_exclusive_group()
    for flag, style, description in (
        ("--plain", "plain", "print Python syntax (the default, except at the prompt)"),
        ("--pretty", "unicode", "print in two dimensions"),
        ("--ascii", "ascii", "print in two dimensions, in ASCII"),
        ("--latex", "latex", "print LaTeX"),
    ):
        styles.add_argument(flag, dest="style", action="store_const", const=style, help=description)
    add("--width", type=int, metavar="N", help="columns to fill (default: the terminal's)")
    add(
        "--definitions",
        metavar="FILE",
        help=f"load and save definitions here (the prompt's default: {PROMPT_DEFINITIONS})",
    )
    add("--version", action="version", version=f"ucas {__version__}")
    return parser


def _options(arguments: list[str]) -> argparse.Namespace:
    """Parse the command line. -x^2 is mathematics: a leading space hides it from argparse."""
    arguments = [" " + text if re.match(r"-(?!-|h$|$)", text) else text for text in arguments]
    parser = _parser()
    options = parser.parse_intermixed_args(arguments)
    if options.width is None:
        options.width = max(NARROWEST, shutil.get_terminal_size().columns)
    elif options.width < NARROWEST:
        parser.error(f"--width must be at least {NARROWEST}")
    return options


def _is_file(argument: str) -> bool:
    """Tell a file from mathematics: it exists, or it ends as notes.txt does."""
    return os.path.isfile(argument) or bool(re.search(r"\w\.[A-Za-z]{2,4}$", argument))


def _located_lines(arguments: list[str]) -> Iterator[tuple[str, str]]:
    """Yield each line, after the prefix that places it in an error message."""
    for argument in arguments:
        if argument == "-":
            for number, line in enumerate(stream_lines(sys.stdin.buffer), 1):
                yield f"line {number}: ", line
        elif _is_file(argument):
            with open(argument, "rb") as file:
                for number, line in enumerate(stream_lines(file), 1):
                    yield f"{argument}, line {number}: ", line
        else:
            for line in argument.strip().splitlines():
                yield "", line


def _complain(message: str) -> None:
    print("ucas:", message, file=sys.stderr)


def _is_silent(line: str, reply: object) -> bool:
    """Tell whether a reply only confirms a definition or a setting."""
    is_setting = isinstance(reply, str) and split_command(line)[0] in SETTERS
    return is_setting or ":=" in line.partition("#")[0]


def _answer_all(options: argparse.Namespace) -> int:
    """Print the answer to every line, going on after an error. Return the exit status."""
    calculator = Calculator(options.definitions, options.style or "plain")
    status = 0
    for where, line in _located_lines(options.lines or ["-"]):
        if is_quit(line):
            break
        try:
            reply = calculator.enter(line)
            shown = [] if _is_silent(line, reply) else calculator.shown(reply)
            text = "\n".join(as_text(item, calculator.style, options.width) for item in shown)
        except CasError as error:
            status = FAILED
            _complain(where + str(error))
            if isinstance(error, ParseError):
                print(f"  {line.expandtabs(1)}\n  {'^':>{error.column}}", file=sys.stderr)
        else:
            if text:
                print(text, flush=True)
        for note in calculator.notes:
            print(f"note: {where}{note}", file=sys.stderr)
    for notice in calculator.notices:
        status = FAILED
        _complain(notice)
    return status


def _complete_with_tab(calculator: Calculator) -> None:
    """Give input() its editing keys, and the app's completion, where there is readline."""
    try:
        import readline
    except ImportError:
        return

    def complete(begun: str, attempt: int) -> str | None:
        if attempt:
            return None
        line, cursor = readline.get_line_buffer(), readline.get_endidx()
        added, hint = completion(line[:cursor], calculator.definitions.entries)
        if hint:
            back = "\b" * (len(line) - cursor)
            print(f"\n{hint}\n{terminal.PROMPT}{line}{back}", end="", flush=True)
        return begun + added

    readline.set_completer(complete)
    is_libedit = "libedit" in (readline.__doc__ or "")
    readline.parse_and_bind("bind ^I rl_complete" if is_libedit else "tab: complete")


def _prompt(options: argparse.Namespace) -> int:
    path = options.definitions or os.path.expanduser(PROMPT_DEFINITIONS)
    is_unicode = sys.stdout.encoding.lower().startswith("utf")
    style = options.style or ("unicode" if is_unicode else "ascii")
    terminal.main(path, style, options.width, _complete_with_tab)
    return 0


def main(arguments: list[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    options = _options(sys.argv[1:] if arguments is None else arguments)
    try:
        if not options.lines and sys.stdin.isatty():
            return _prompt(options)
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8")  # Windows gives a pipe a legacy code page
        return _answer_all(options)
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the last flush fails
        return FAILED
    except OSError as error:
        _complain(f"cannot read {error.filename or 'the input'}: {error.strerror}")
        return UNUSABLE
