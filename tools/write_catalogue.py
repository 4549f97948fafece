"""Write all that derives from tools/catalogue/: the library's tables, its stub, the app's help and
the manual's index. A test fails if one of them is out of date.
"""

import textwrap
from collections.abc import Iterable, Iterator
from pathlib import Path

from catalogue import CORE, FOLDER, Name, Part, read_parts
from toolchain import ROOT

NOTICE = "Written by `make catalogue` from tools/catalogue/."
LIBRARY = ROOT / "mpy" / "ucas"
WIDTH = 100
ANY_NUMBER = 9  # Of arguments, in an arity.

# Each kind of argument: its letter in a signature, and its type in the stub.
KINDS = {
    "expression": ("e", "_In"),
    "equation": ("q", "_In"),
    "mapped": ("m", "_In"),
    "variable": ("x", "_Var"),
    "symbol": ("s", "_Var"),
    "integer": ("n", "_In"),
    "list": ("l", "_Many"),
    "anything": ("a", "Any"),
}


def signature(name: Name) -> str:
    """What follows `name=` in a table: a function's arity, or a command's kinds and options."""
    parameters = name.parameters()
    repeats = any(parameter.repeats for parameter in parameters)
    if not name.is_command:
        fewest = sum(not parameter.is_optional for parameter in parameters)
        return f"{fewest}{ANY_NUMBER if repeats else len(parameters)}"
    letters = [KINDS[p.kind][0].upper() if p.is_optional else KINDS[p.kind][0] for p in parameters]
    fields = ["".join(letters) + "*" * repeats]
    places = {parameter.name: str(place) for place, parameter in enumerate(parameters)}
    for option in name.option_types():
        fields += [option, places[option]] if option in places else [option]
    return ":".join(fields + ["_parts"] * name.as_written)


def _table(title: str, entries: Iterable[tuple[str, str]]) -> str:
    """The source of a table, with a row or more for each module."""
    by_module: dict[str, list[str]] = {}
    for module, entry in entries:
        by_module.setdefault(module, []).append(entry)
    rows = [
        f"{module} {row}\n"
        for module, own in by_module.items()
        for row in textwrap.wrap(" ".join(own), WIDTH - len(module) - 1, break_on_hyphens=False)
    ]
    return f'{title} = """\n{"".join(rows)}"""\n'


def _words(title: str, words: Iterable[str]) -> str:
    """The source of a string of words, each with a space on both sides."""
    rows = textwrap.wrap(" ".join(words), WIDTH - 10)
    if len(rows) < 2 and len(title) + len("".join(rows)) < WIDTH - 8:
        return f'{title} = " {"".join(row + " " for row in rows)}"\n'
    return f"{title} = (\n" + "".join(f'    " {row} "\n' for row in rows) + ")\n"


def _entries(names: Iterable[Name]) -> Iterator[tuple[str, str]]:
    return ((name.module or CORE, f"{name.name}={signature(name)}") for name in names)


def core_names(parts: list[Part]) -> str:
    """The tables that are always loaded: those of the standard set."""
    names = [name for part in parts if part.standard for name in part.names]
    rows = (LIBRARY / "trees" / "function_table.py").read_text(encoding="utf-8")
    untabled = [
        name
        for name in names
        if not name.is_command and (f"\n{name.name} " not in rows or signature(name) != "11")
    ]
    return "\n".join(
        [
            f'"""The names that are functions even with no bracket after them.\n\n{NOTICE}\n"""\n',
            _table("ARITY_TABLE", _entries(untabled)),
            _table("COMMAND_TABLE", _entries(name for name in names if name.is_command)),
        ]
    )


def _spellings(parts: list[Part]) -> dict[str, str]:
    """The proper name for each other spelling. Another letter case needs no entry."""
    found: dict[str, str] = {}
    for part in parts:
        found |= {other: name.name for name in part.names for other in name.spellings.split()}
        found |= part.spellings
    return {other: proper for other, proper in sorted(found.items()) if other != proper.lower()}


def hook_table(parts: list[Part]) -> str:
    """The hooks. Many a line needs one of these and no added name, so they load apart."""
    hooks = [
        (hook.module, f"{hook.function}={hook.facet},{','.join(hook.heads.split())},")
        for part in parts
        for hook in part.hooks
    ]
    return f'"""The hooks of all the parts.\n\n{NOTICE}\n"""\n\n' + _table("HOOK_TABLE", hooks)


def added_names(parts: list[Part]) -> str:
    """The tables that load on demand: the other parts and the other spellings."""
    names = [name for part in parts if not part.standard for name in part.names]
    spellings = [("also", f"{other}={proper}") for other, proper in _spellings(parts).items()]
    return "\n".join(
        [
            f'"""The names that are functions only before a bracket.\n\n{NOTICE}\n"""\n',
            _table("ADDED_TABLE", _entries(names)),
            _table("SPELLING_TABLE", spellings),
            _words("CLASSES", (name for part in parts for name in part.classes())),
            _words("NOT_IN_ALL", (name.name for name in names if name.python == "by name")),
            _words("TEXT_ONLY", (name.name for name in names if name.python == "no")),
        ]
    )


def _declaration(name: Name, first_type: str = "", gives: str = "") -> str:
    """One `def` of the stub. A parameter that is an option too can be given by name."""
    options = name.option_types()
    placed, named = [], []
    for place, parameter in enumerate(name.parameters()):
        annotation = first_type if first_type and not place else KINDS[parameter.kind][1]
        text = f"{parameter.name}: {options.get(parameter.name, annotation)}"
        if parameter.repeats:
            named.append("*" + text)
        elif options.pop(parameter.name, None):
            named.append(text + " = ...")
        else:
            placed.append(text + " = ..." * parameter.is_optional)
    if options and not any(text[0] == "*" for text in named):
        named.append("*")
    named += [f"{option}: {annotation} = ..." for option, annotation in options.items()]
    placed += ["/"] * bool(placed)
    return f"def {name.name}({', '.join(placed + named)}) -> {gives or name.gives}: ...\n"


def stub(parts: list[Part]) -> str:
    """The types of the public names."""
    text = f'"""The types of the public names.\n\n{NOTICE}\n"""\n\n# ruff: noqa: E501\n# fmt: off\n'
    text += (FOLDER / "stub_opening.txt").read_text(encoding="utf-8")
    for part in parts:
        text += f"\n# {part.summary}\n{part.stub}"
        for name in (name for name in part.names if name.python != "no"):
            if not name.takes:
                text += f"{name.name}: Expr\n"
            elif name.parameters()[0].kind == "mapped":
                text += f"@overload\n{_declaration(name)}"
                text += f"@overload\n{_declaration(name, '_Items', 'Any')}"
            else:
                text += _declaration(name)
    return text


def topics(parts: list[Part]) -> str:
    """The app's help on each function, in one text for each part: a used heap has no large gap."""
    texts = ""
    for part in (part for part in parts if part.names):
        rows = "".join(f"{n.call()} ~ {n.help} ~ {n.example}\n" for n in part.names)
        texts += '    """\n' + rows.replace("\\", "\\\\") + '""",\n'
    opening = f'"""The help on each function: its call, what it does, an example.\n\n{NOTICE}\n"""'
    return f"{opening}\n\n# ruff: noqa: E501\nFUNCTION_TOPICS = (\n{texts})\n"


def index(parts: list[Part]) -> str:
    """The manual's page that lists every name."""
    text = f"# Index of functions\n\n<!-- {NOTICE} -->\n\n"
    text += "Every function and command, by [the part](parts.md) that holds it. "
    text += "[The reference](reference.md) explains them.\n"
    for part in parts:
        text += f"\n## {part.name}\n\n{part.summary}\n\n"
        text += "| Call | Gives | Example |\n| --- | --- | --- |\n"
        for name in part.names:
            others = ", ".join(f"`{other}`" for other in name.spellings.split())
            notes = f" Also {others}." * bool(others) + " In text only." * (name.python == "no")
            cells = f"`{name.call()}`", name.help + notes, f"`{name.example}`"
            text += f"| {' | '.join(cell.replace('|', '&#124;') for cell in cells)} |\n"
    return text


def derived_files() -> dict[Path, str]:
    """What each derived file should hold."""
    parts = list(read_parts().values())
    return {
        LIBRARY / "catalogue" / "core_names.py": core_names(parts),
        LIBRARY / "catalogue" / "added_names.py": added_names(parts),
        LIBRARY / "catalogue" / "hook_table.py": hook_table(parts),
        LIBRARY / "__init__.pyi": stub(parts),
        ROOT / "firmware" / "ucas_app" / "topics.py": topics(parts),
        ROOT / "docs" / "index.md": index(parts),
    }


if __name__ == "__main__":
    for path, text in derived_files().items():
        path.write_text(text, encoding="utf-8")
