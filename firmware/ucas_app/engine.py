"""The calculator, apart from any screen: a line goes in, and something to show comes out."""

from ucas import CasError, Expr, LimitError, MathError, N, evaluate

from ._types import Any
from .definitions import Definitions, as_line, is_mathematical, words
from .memory import forget_occasional_modules, keep_reserve, with_room
from .results import STYLES
from .storage import (
    UNREADABLE,
    decode_lines,
    encode_definitions,
    is_newer_format,
    read_file,
    write_file,
)

DEFAULT_PATH = "ucas_definitions.txt"
HISTORY_LINES = 30


def cleaned(line: str) -> str:
    """Return a line up to its #, with plain spaces for the invisible ones. Columns stay put."""
    line = line.split("#")[0]
    if UNREADABLE in line:
        raise MathError("this is not UTF-8; save the text as UTF-8")
    return line.replace("\ufeff", " ").replace("\u00a0", " ").rstrip()


def split_command(line: str) -> tuple[str, list[str]]:
    """Split "clear a, b" or "clear(a, b)" into the first word and the others."""
    for separator in "(),\"'":
        line = line.replace(separator, " ")
    found = line.split() or [""]
    return found[0].lower(), found[1:]


def is_quit(line: str) -> bool:
    """Tell whether a line asks to leave. That is for the front end to do."""
    return split_command(line.split("#")[0]) in (("quit", []), ("exit", []))


def _help(topic: str) -> str:
    from .manual import help_text

    return help_text(topic)


class Calculator:
    """Definitions, `ans`, history and style. With a `path`, definitions are kept in that file.

    `notices` collects messages about the file, for the front end to show and remove.
    """

    def __init__(self, path: Any = None, style: str = STYLES[0]) -> None:
        self.path = path
        self.style = style
        self.definitions = Definitions()
        self.answer = None  # type: Any
        self.history = []  # type: list
        self.notices = []  # type: list
        self._line = ""
        self._reply = None  # type: Any  # What the line shows, if that is not its value.
        if path:
            self._load()

    def enter(self, line: str) -> Any:
        """Return a result of ucas, a Plot, or text ("" for nothing). Raises only CasError.

        A small board has stack for few frames, so its front end writes these lines in its own
        outermost function, where `evaluate` has the most room.
        """
        with self:
            question = self.begin(line)
            return self.finish(question and evaluate(*question))

    def begin(self, line: str) -> Any:
        """Take a line, and return the arguments for `evaluate`; None if it needs no answer."""
        self._line = line = cleaned(line)
        if line and self.history[-1:] != [line]:
            self.history = self.history[1 - HISTORY_LINES :] + [line]
        if ":=" in line:
            return with_room(self.definitions.question_for, line, self._answer_for(line))
        self._reply = self._obey(line)
        return (line, with_room(self._names_for, line)) if self._reply is None else None

    def finish(self, value: Any) -> Any:
        """Take what `evaluate` gave, if `begin` asked for that, and return what to show."""
        if ":=" in self._line:
            self._change(self.definitions.with_value(self._line, value))
            return self._lines()[-1]
        return self._remembered(value, self._line) if self._reply is None else self._reply

    def __enter__(self) -> None:
        """Start on a line."""
        self._line, self._reply = "", None

    def __exit__(self, kind: Any, error: Any, traceback: Any) -> None:
        """Make room for the next line, and turn what went wrong into a CasError."""
        line, self._reply = self._line, None
        forget_occasional_modules()
        keep_reserve()
        if isinstance(error, MemoryError):
            raise LimitError("out of memory")
        if isinstance(error, RuntimeError):
            raise LimitError("too deep for this device")
        if isinstance(error, MathError) and "symbol" in str(error):
            defined = [word for word in words(line) if self.definitions.has_value(word)]
            if defined:
                raise MathError("%s; %s has a value: clear it" % (error, defined[-1]))

    def _obey(self, line: str) -> Any:
        """Carry out a command and return its reply; None for mathematics."""
        command, names = split_command(line)
        if command in ("help", "?"):
            return with_room(_help, names[0] if names else "")
        if command == "clear":
            return self._clear(names)
        if command == "style":
            if len(names) != 1 or names[0] not in STYLES:
                raise MathError("write style, then one of " + ", ".join(STYLES))
            self.style = names[0]
            return ""
        if command == "defs" and not names:
            return "\n".join(self._lines()) or "nothing is defined"
        if command == "history" and not names:
            return "\n".join(self.history[:-1])
        return None if line else ""

    def _names_for(self, line: str) -> dict:
        """Return the names that a line uses. Its last call of `plot` becomes the reply."""
        names = self.definitions.names_for(line, self._answer_for(line))
        if "plot" in words(line):
            from .plot import Plot

            names["plot"] = lambda *args: setattr(self, "_reply", Plot(*args))
        return names

    def _answer_for(self, line: str) -> dict:
        """Return the names to add for a line that may mention `ans`."""
        if "ans" not in words(line):
            return {}
        if self.answer is None:
            raise MathError("there is no ans yet")
        return {"ans": self.answer}

    def _remembered(self, value: Any, line: str) -> Any:
        """Keep a value as `ans`. A number made from a rounded `ans` must not pass for exact."""
        if isinstance(self.answer, (float, complex)) and "ans" in words(line):
            if isinstance(value, Expr) and not value.free_symbols:
                value = N(value)
        if is_mathematical(value):
            self.answer = value
        return value

    def _clear(self, names: list[str]) -> str:
        """Forget the named definitions. A bare `clear`, typed for the screen, must lose none."""
        if not names:
            raise MathError("write clear a, or clear all")
        if names == ["all"]:
            self._change(Definitions())
        else:
            for name in names:
                if name not in self.definitions:
                    raise MathError(name + " is not defined")
            self._change(self.definitions.without(names))
        return "cleared " + ", ".join(names)

    def _lines(self) -> list[str]:
        return [as_line(entry) for entry in self.definitions.entries]

    def _change(self, definitions: Definitions) -> None:
        """Adopt new definitions, and save them. They hold even if they cannot be saved."""
        self.definitions = definitions
        if self.path:
            try:
                with_room(lambda: write_file(self.path, encode_definitions(self._lines())))
            except (OSError, MemoryError) as error:
                self.notices.append("cannot save %s: %r" % (self.path, error))

    def _load(self) -> None:
        """Read the file. One that cannot be read at all is never overwritten."""
        path, self.path = self.path, None
        try:
            data = read_file(path)
            lines = decode_lines(data)
            if is_newer_format(lines):
                self.notices.append(path + " is in a newer format; nothing will be saved")
                return
            for number, line in enumerate(lines):
                self._load_line(line, "%s, line %d: " % (path, number + 1))
            if self.notices:
                write_file(path + ".bad", data)
                self.notices.append("the file as it was is kept in %s.bad" % path)
            self.path = path
        except (OSError, MemoryError) as error:
            self.notices.append("cannot load %s (%r); nothing will be saved" % (path, error))

    def _load_line(self, line: str, where: str) -> None:
        """Add the definition on one line of the file, or a notice of what is wrong with it."""
        try:
            line = cleaned(line)
            if ":=" in line:
                self.definitions = self.definitions.extended(line, {})
            elif line:
                raise MathError("expected name := value")
        except CasError as error:
            self.notices.append(where + str(error))
