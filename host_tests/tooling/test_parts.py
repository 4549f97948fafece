"""A build of some parts answers their commands, and names the part of any other."""

import textwrap

import pytest

from build import build_library
from catalogue import Hook, Name, Part, read_parts
from passes import pipeline
from passes.parts import chosen_parts
from passes.pipeline import device_library
from toolchain import ROOT, BuildError, has_long_integers

PARTS = read_parts()


@pytest.mark.parametrize("choice", ["minimal", "standard", "ideals, printing"])
def test_a_build_answers_its_own_and_names_the_rest(micropython, tmp_path, choice):
    build_library(tmp_path, parts=choice, bignum=not has_long_integers())
    chosen = chosen_parts(choice, PARTS)
    own = [name.example for part in chosen for name in PARTS[part].names]
    own = [line for line in own if not line.startswith("lambdify")]  # It prints an address.
    answers = zip(
        own, micropython.lines(own, library=tmp_path), micropython.lines(own), strict=True
    )
    for line, found, expected in answers:
        # The core alone has no numeric values, so it may leave a question about pi unsettled.
        is_unsettled = found.startswith((line.partition("(")[0] + "(", "Unsupported: this needs"))
        assert found == expected or (choice == "minimal" and "pi" in line and is_unsettled), line
    others = [(part, name) for part in PARTS.keys() - chosen for name in PARTS[part].names]
    commands = [(part, f"{name.name}(x)") for part, name in others if name.is_command]
    answers = micropython.lines([line for _, line in commands], library=tmp_path)
    for (part, line), answer in zip(commands, answers, strict=True):
        assert answer.startswith("Unsupported") and f"the part {part}," in answer, line


def test_the_standard_set_holds_no_module_of_another_part():
    later = {module for part in PARTS.values() if not part.standard for module in part.modules}
    later -= {module for part in PARTS.values() if part.standard for module in part.modules}
    assert later & device_library(parts="standard").keys() == set()


def test_what_a_part_needs_comes_with_it():
    parts = [Part("core", ""), Part("a", "", needs=["b"]), Part("b", "", needs=["c"])]
    parts += [Part("c", "", needs=["b"]), Part("d", "")]
    assert chosen_parts("a", {part.name: part for part in parts}) == {"core", "a", "b", "c"}


def test_an_unknown_part_stops_the_build_and_lists_the_parts(tmp_path):
    with pytest.raises(BuildError, match="no part called algbera.* algebra, .*minimal"):
        build_library(tmp_path, parts="solve algbera")


def test_a_smaller_build_leaves_no_file_of_a_larger(tmp_path):
    larger = build_library(tmp_path)
    smaller = build_library(tmp_path, parts="minimal")
    assert len(smaller) < len(larger)
    assert {*(tmp_path / "ucas").iterdir()} == {*smaller.values()}


def test_the_docs_list_every_part():
    page = (ROOT / "docs" / "parts.md").read_text("utf-8")
    missing = [name for name, part in PARTS.items() if f"| `{name}` | {part.summary} |" not in page]
    assert missing == [], "run tools/size.py --write-docs"


SAMPLE = {
    "__init__": "from .main import COMMAND_TABLE, HOOK_TABLE, needed, optional, rules",
    "arith/errors": "class Unsupported(Exception):\n    '''Missing.'''\n    code = 1",
    "extra": "def bonus():\n    return 'the bonus'\ndef command():\n    pass",
    "main": """
        COMMAND_TABLE = "\\nextra command=mX:option\\n"
        HOOK_TABLE = "\\nextra bonus=build,<, bonus=text,<,\\n"

        def needed(is_rare):
            if is_rare:
                from .extra import bonus
            return bonus() if is_rare else "plain"

        def optional():
            try:
                from .extra import bonus
            except ImportError:
                return "skipped"
            else:
                return bonus()

        def rules():
            try:
                from .extra import bonus
            except ImportError:
                pass
            else:
                yield bonus()
        """,
}
ASK = """
import ucas
print(ucas.needed(False), ucas.optional(), list(ucas.rules()))
try:
    print(ucas.needed(True))
except Exception as error:
    print(error, ucas.COMMAND_TABLE.split(), ucas.HOOK_TABLE.split())
"""


def test_lazy_and_optional_imports_of_a_part(micropython, tmp_path, monkeypatch):
    extra = Part("extra", "", modules=["extra"], names=[Name("command", True, "", "")])
    extra.hooks = [Hook(facet, "<", "extra", "bonus") for facet in ("build", "text")]
    monkeypatch.setattr(pipeline, "read_parts", lambda: {"core": Part("core", ""), "extra": extra})
    source = tmp_path / "source"
    (source / "arith").mkdir(parents=True)
    for name, text in SAMPLE.items():
        (source / f"{name}.py").write_text(textwrap.dedent(text))

    build_library(tmp_path, source=source)
    assert micropython.run(ASK, library=tmp_path) == "plain the bonus ['the bonus']\nthe bonus\n"

    files = build_library(tmp_path, source=source, parts="minimal")
    assert micropython.run(ASK, library=tmp_path).splitlines() == [
        "plain skipped []",
        "this needs the part extra, which is not installed"
        " ['-extra', 'command=m'] ['-extra', '=build,<,']",
    ]
    assert not any(b"the bonus" in path.read_bytes() for path in files.values())
