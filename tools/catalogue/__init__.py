"""The catalogue: every part, and the commands, functions and hooks that it offers.

README.md in this folder describes the TOML files that this reads.
"""

import tomllib
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent
CORE = "core"


@dataclass
class Parameter:
    """One argument of a command or a function."""

    name: str
    kind: str
    is_optional: bool
    repeats: bool


@dataclass
class Name:
    """A command or a function."""

    name: str
    is_command: bool
    help: str
    example: str
    module: str = ""
    takes: str = "u"
    options: str = ""
    gives: str = "Expr"
    usage: str = ""
    as_written: bool = False
    python: str = "yes"
    spellings: str = ""

    def parameters(self) -> list[Parameter]:
        """The arguments, in order."""
        found = []
        for text in filter(None, self.takes.split(", ")):
            name, _, kind = text.rstrip("?*").partition(": ")
            found.append(Parameter(name, kind or "expression", text[-1] in "?*", text[-1] == "*"))
        return found

    def option_types(self) -> dict[str, str]:
        """The type in the stub of each option."""
        pairs = (text.partition(": ") for text in filter(None, self.options.split(", ")))
        return {name: annotation for name, _, annotation in pairs}

    def call(self) -> str:
        """How it is written, for the help."""
        names = ["..." if p.repeats else p.name for p in self.parameters()]
        return self.usage or (f"{self.name}({', '.join(names)})" if names else self.name)


@dataclass
class Hook:
    """A function of a part that the library calls for one facet of the nodes with some heads."""

    facet: str
    heads: str
    module: str
    function: str


@dataclass
class Part:
    """What a firmware author can choose to build, or leave out."""

    name: str
    summary: str
    standard: bool = False
    needs: list[str] = field(default_factory=list)
    modules: list[str] = field(default_factory=list)
    spellings: dict[str, str] = field(default_factory=dict)
    stub: str = ""
    names: list[Name] = field(default_factory=list)
    hooks: list[Hook] = field(default_factory=list)

    def classes(self) -> list[str]:
        """The names that it offers to Python alone."""
        return [head for h in self.hooks if h.facet == "python" for head in h.heads.split()]


def _read_part(path: Path) -> Part:
    fields = tomllib.loads(path.read_text(encoding="utf-8"))
    names = [
        Name(name, section == "commands", **details)
        for section in ("commands", "functions")
        for name, details in fields.pop(section, {}).items()
    ]
    hooks = [Hook(**details) for details in fields.pop("hooks", [])]
    return Part(path.stem, names=names, hooks=hooks, **fields)


@cache
def read_parts() -> dict[str, Part]:
    """Every part by its name: the core, the rest of the standard set, then the others."""
    parts = [_read_part(path) for path in FOLDER.glob("*.toml")]
    parts.sort(key=lambda part: (part.name != CORE, not part.standard, part.name))
    return {part.name: part for part in parts}
