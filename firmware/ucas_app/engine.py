"""The calculator, apart from any screen: a line goes in, and something to show comes out."""

import ucas
from ucas import CasError, Expr, LimitError, MathError, N, ParseError, Unsupported, evaluate

from ._types import Any
from .definitions import Definitions, as_line, is_heading, is_mathematical, words
from .memory import (
    forget_occasional_modules,
    keep_reserve,
    made_room_for_names,
    set_aside_for_names,
    with_room,
)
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
DEFAULT_DIGITS = 10
HISTORY_LINES = 30
REMEMBERED_NOTES = 40
SETTERS = ("set", "assume")
VIEWS = ("plot", "polar", "table")
# What a book writes but ucas cannot read, and the advice for it.
ADVICE = {
    "d/d": "for a derivative write diff(f, x)",
    "->": "for a limit write limit(f, x, a)",
}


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
    """Definitions, settings, `ans` and history. With a `path`, the first two are kept in that file.

    `settings` holds the lines that made them, such as "set degrees"; the defaults need none.
    `notes` holds the new advice on the last line. `notices` collects messages about the file, for
    the front end to show and remove.
    """

    def __init__(self, path: Any = None, style: str = STYLES[0]) -> None:
        self.path = path
        self.style = style
        self.definitions = Definitions()
        self.settings = []  # type: list
        self.answer = None  # type: Any
        self.history = []  # type: list
        self.notes = []  # type: list
        self.notices = []  # type: list
        self._noted = []  # type: list
        self._line = ""
        self._question = None  # type: Any
        self._answered = None  # type: Any  # The question that gave `answer`.
        self._value = None  # type: Any
        self._reply = None  # type: Any  # What the line shows, if that is not its value.
        set_aside_for_names()
        if path:
            self._load()

    def enter(self, line: str) -> Any:
        """Return a result of ucas, a plot, a table, or text ("" for nothing). Raises only CasError.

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
            question = with_room(self.definitions.question_for, line, self._answer_for(line))
        else:
            self._reply = self._obey(line)
            question = (line, with_room(self._names_for, line)) if self._reply is None else None
        if question and self.settings:
            from .settings import under_settings

            question = under_settings(self, line, *question)
        self._question = question
        return question

    def finish(self, value: Any) -> Any:
        """Take what `evaluate` gave, if `begin` asked for that, and return the reply."""
        self._value = value
        if ":=" in self._line:
            self._change(self.definitions.with_value(self._line, value), self.settings)
            return self._lines()[-1]
        return self._remembered(value, self._line) if self._reply is None else self._reply

    def shown(self, reply: Any) -> list:
        """Return the lines in which to show the last reply: with x =, + C, decimals and so on.

        Each is a reply too. The styles `plain` and `latex` show a reply as it is.
        """
        is_definition = isinstance(reply, str) and (":=" in self._line or self._line == "defs")
        if self.style in STYLES[:2] and (reply is self.answer is not None or is_definition):
            try:
                from .answers import Writer, definition, rounded

                if is_definition:
                    return [definition(line, self._digits()) for line in reply.split("\n")]
                digits = self._digits() if self._question else 0  # `exact` asks no question.
                is_chosen = digits and "set digits %d" % digits in self.settings
                value = rounded(reply, digits, self._line) if is_chosen else reply
                return Writer(digits, self._answered, self.note).lines(value)
            except (CasError, MemoryError, RuntimeError) as error:
                made_room_for_names(error)  # The answer stands without its dress.
        return [reply]

    def note(self, text: str) -> None:
        """Add to `notes`, unless this was said lately."""
        if text not in self._noted:
            self._noted = self._noted[1 - REMEMBERED_NOTES :] + [text]
            self.notes.append(text)

    def __enter__(self) -> None:
        """Start on a line."""
        self._line, self.notes = "", []
        self._question = self._reply = None
        forget_occasional_modules()

    def __exit__(self, kind: Any, error: Any, traceback: Any) -> None:
        """Make room for the next line, and turn what went wrong into a CasError."""
        line, value = self._line, self._value
        self._value = self._reply = None
        forget_occasional_modules()
        keep_reserve()
        if made_room_for_names(error):
            raise LimitError("out of memory; there is more now, so enter the line again")
        if isinstance(error, MemoryError):
            raise LimitError("out of memory")
        if isinstance(error, RuntimeError):
            raise LimitError("too deep for this device")
        if self._question and (error is None or isinstance(error, (MathError, Unsupported))):
            try:  # From this frame, because a note may ask the question again.
                for text in ucas.notes(self._question[0], self._question[1], value):
                    if "factorint" not in text or self.style not in STYLES[:2]:  # `shown` does it.
                        self.note(text)
            except (CasError, MemoryError) as cause:  # As without the part `frontend`.
                made_room_for_names(cause)
        self._advise(line, error)
        if isinstance(error, MathError) and "symbol" in str(error):
            defined = [word for word in words(line) if self.definitions.has_value(word)]
            if defined:
                raise MathError("%s; %s has a value: clear it" % (error, defined[-1]))

    def _advise(self, line: str, error: Any) -> None:
        """Note what the app's own notation is, where a line seems to be in another."""
        if self._question and "=" in line and is_heading(line.split("=")[0]):
            self.note("= makes an equation; to define a name write :=, as in f(x) := 2x + 1")
        for sign in ADVICE if isinstance(error, ParseError) else ():
            if sign in line:
                self.note(ADVICE[sign])

    def _digits(self) -> int:
        """Return how many digits a decimal has."""
        chosen = [int(line.split()[-1]) for line in self.settings if line.startswith("set digits")]
        return (chosen + [DEFAULT_DIGITS])[0]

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
        if command in self.definitions:  # The commands below are newer than some users' names.
            return None
        if command == "exact" and not names:
            return self._answer_for("ans")["ans"]
        if command in SETTERS and names:
            self._change(self.definitions, self._settings_after(line))
            return "\n".join(self.settings) or "the settings are the defaults"
        return None if line else ""

    def _settings_after(self, line: str) -> list[str]:
        from .settings import changed

        return changed(self.settings, line, self.definitions)

    def _names_for(self, line: str) -> dict:
        """Return the names that a line uses. Its last plot or table becomes the reply."""
        names = self.definitions.names_for(line, self._answer_for(line))
        for name in VIEWS:
            if name + "(" in line.replace(" ", "") and name not in self.definitions:
                names[name] = lambda *args, name=name: self._view(name, args)
        return names

    def _view(self, name: str, args: tuple) -> None:
        """Make a plot or a table the reply."""
        if name == "table":
            from .table import Table

            self._reply = Table(args, self._digits())
        elif name == "polar" or (args and isinstance(args[0], tuple)):
            from .curves import Curve

            self._reply = Curve(args, name == "polar", "set degrees" in self.settings)
        else:
            from .plot import Plot

            self._reply = Plot(*args)

    def _answer_for(self, line: str) -> dict:
        """Return the names to add for a line that may mention `ans`, in any letter case."""
        spellings = [w for w in words(line.split(":=")[-1]) if w.lower() == "ans"]
        names = {word: self.answer for word in spellings if word not in self.definitions}
        if names and self.answer is None:
            raise MathError("there is no ans yet")
        return names

    def _remembered(self, value: Any, line: str) -> Any:
        """Keep a value as `ans`. A number made from a rounded `ans` must not pass for exact."""
        is_rounded = isinstance(self.answer, (float, complex)) and self._answer_for(line)
        if is_rounded and isinstance(value, Expr):
            value = N(value)
        if is_mathematical(value):
            self.answer, self._answered = value, self._question
        return value

    def _clear(self, names: list[str]) -> str:
        """Forget the definitions of these names, and what is assumed of them.

        A bare `clear`, typed for the screen, must lose none.
        """
        if not names:
            raise MathError("write clear a, or clear all")
        kept, definitions = self.settings, self.definitions.without(names)
        if names == ["all"]:
            kept, definitions = [line for line in kept if line.startswith("set ")], Definitions()
        for name in names if names != ["all"] else ():
            assumed = [s for s in self.settings if s.startswith("assume ") and name in words(s)]
            if not (assumed or name in self.definitions):
                raise MathError(name + " is not defined")
            kept = [line for line in kept if line not in assumed]
        self._change(definitions, kept)
        return "cleared " + ", ".join(names)

    def _lines(self) -> list[str]:
        return self.settings + [as_line(entry) for entry in self.definitions.entries]

    def _change(self, definitions: Definitions, settings: list) -> None:
        """Adopt new definitions and settings, and save them. They hold even if that fails."""
        self.definitions, self.settings = definitions, settings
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
        """Add the definition or the setting on one line of the file, or a notice of its fault."""
        try:
            line = cleaned(line)
            if ":=" in line:
                self.definitions = self.definitions.extended(line, {})
            elif split_command(line)[0] in SETTERS:
                self.settings = self._settings_after(line)
            elif line:
                raise MathError("expected name := value")
        except CasError as error:
            self.notices.append(where + str(error))
