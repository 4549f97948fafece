"""The calculator, apart from any screen: a line goes in, and something to show comes out."""

from ucas import CasError, LimitError, MathError

from ._types import Any
from .definitions import Definitions, as_line, is_mathematical, words

DEFAULT_PATH = "ucas_definitions.txt"
HISTORY_LINES = 30


def without_comment(line: str) -> str:
    """Return a line up to its #."""
    return line.split("#")[0].rstrip()


def split_command(line: str) -> tuple[str, list[str]]:
    """Split "clear a, b" or "clear(a, b)" into the first word and the others."""
    for separator in "(),\"'\ufeff":
        line = line.replace(separator, " ")
    found = line.split() or [""]
    return found[0].lower(), found[1:]


class Calculator:
    """Definitions, `ans` and history. With a `path`, definitions are kept in that file.

    `notices` collects messages about the file, for the front end to show and remove.
    """

    def __init__(self, path: Any = None) -> None:
        self.path = path
        self.definitions = Definitions()
        self.answer = None  # type: Any
        self.history = []  # type: list
        self.notices = []  # type: list
        if path:
            self._load()

    def enter(self, line: str) -> Any:
        """Return a result of ucas, a Plot, or text ("" for nothing). Raises only CasError."""
        line = without_comment(line)
        command, names = split_command(line)
        if not line.replace("\ufeff", "").strip():
            return ""
        if self.history[-1:] != [line]:
            self.history = self.history[1 - HISTORY_LINES :] + [line]
        try:
            if ":=" in line:
                self._change(self.definitions.extended(line, self._answer_for(line)))
                return as_line(self.definitions.entries[-1])
            if command in ("help", "?"):
                from .manual import help_text

                return help_text(names[0] if names else "")
            if command == "clear":
                return self._clear(names)
            if command == "defs" and not names:
                return "\n".join(self._lines()) or "nothing is defined"
            if command == "history" and not names:
                return "\n".join(self.history[:-1])
            return self._evaluate(line)
        except MemoryError:
            raise LimitError("out of memory")
        except RuntimeError:
            raise LimitError("too deep for this device")

    def _evaluate(self, line: str) -> Any:
        """Answer a line of mathematics, and remember the answer as `ans`."""
        names = self._answer_for(line)
        plots = []  # type: list
        mentioned = words(line)
        if "plot" in mentioned:
            from .plot import Plot

            names["plot"] = lambda *args: plots.append(Plot(*args))
        try:
            value = self.definitions.evaluate(line, names)
        except MathError as error:
            defined = [word for word in mentioned if word in self.definitions]
            if defined and "symbol" in str(error):
                raise MathError("%s; %s is defined: clear it" % (error, defined[-1]))
            raise
        if is_mathematical(value):
            self.answer = value
        return plots[-1] if plots else value

    def _answer_for(self, line: str) -> dict:
        """Return the names to add for a line that may mention `ans`."""
        if "ans" not in words(line):
            return {}
        if self.answer is None:
            raise MathError("there is no ans yet")
        return {"ans": self.answer}

    def _clear(self, names: list[str]) -> str:
        """Forget the named definitions, or all of them."""
        for name in names:
            if name not in self.definitions:
                raise MathError(name + " is not defined")
        self._change(self.definitions.without(names) if names else Definitions())
        return "cleared " + (", ".join(names) or "all definitions")

    def _lines(self) -> list[str]:
        return [as_line(entry) for entry in self.definitions.entries]

    def _change(self, definitions: Definitions) -> None:
        """Adopt new definitions, and save them. They hold even if they cannot be saved."""
        self.definitions = definitions
        if self.path:
            from .storage import encode_definitions, write_file

            try:
                write_file(self.path, encode_definitions(self._lines()))
            except OSError as error:
                self.notices.append("cannot save %s: %s" % (self.path, error))

    def _load(self) -> None:
        """Read the file. One that cannot be read at all is never overwritten."""
        from .storage import decode_lines, is_newer_format, read_file, write_file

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

    def _load_line(self, line: Any, where: str) -> None:
        """Add the definition on one line of the file, or a notice of what is wrong with it."""
        if line is None:
            self.notices.append(where + "not UTF-8; save the file as UTF-8")
            return
        line = without_comment(line)
        try:
            if ":=" in line:
                self.definitions = self.definitions.extended(line, {})
            elif line.strip():
                raise MathError("expected name := value")
        except CasError as error:
            self.notices.append(where + str(error))
