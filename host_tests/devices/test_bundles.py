"""The bundles keep to the oldest dialect and to what a calculator's editor and console can take."""

import ast
import shutil
import subprocess
import sys

import pytest
from calculators import (
    MISSING_ATTRIBUTES,
    MISSING_BUILTINS,
    NUMWORKS_BYTES,
    OLD_FIRMWARE,
    numworks_console,
    promised_on_numworks,
)
from checks import verdict

import ucas
from catalogue import read_parts
from measure.runs import answers, case_lines, read_cases
from toolchain import compile_file, mpy_cross


def sources(folder):
    """The text of each script, and of each piece that a script compiles."""
    for path in folder.glob("*/*.py"):
        text = path.read_text()
        yield text
        if text.startswith("_pieces="):
            yield "".join(ast.literal_eval(text.partition("=")[2]))


def test_micropython_1_9_3_compiles_them(bundles, tmp_path):
    for text in sources(bundles):
        (tmp_path / "script.py").write_text(text)
        compile_file(mpy_cross(3), tmp_path / "script.py", tmp_path / "out.mpy")


def test_they_name_nothing_that_old_firmware_lacks(bundles):
    nodes = [node for text in sources(bundles) for node in ast.walk(ast.parse(text))]
    assert not MISSING_BUILTINS & {node.id for node in nodes if isinstance(node, ast.Name)}
    assert not MISSING_ATTRIBUTES & {node.attr for node in nodes if isinstance(node, ast.Attribute)}


def test_they_are_a_few_files_of_short_lines_of_ascii(bundles):
    for path in bundles.glob("*/*.py"):
        for line in path.read_bytes().decode("ascii").split("\n"):
            assert len(line) < 255 and line.isprintable() and "\\u" not in line, path
    assert len(list(bundles.glob("small/*.py"))) == 2
    assert len(list(bundles.glob("full/*.py"))) <= 30


@pytest.mark.parametrize("bundle", ["small", "full"])
def test_no_inner_file_gives_the_console_a_name(bundles, bundle):
    imports = "".join(f"from {p.stem} import *\n" for p in (bundles / bundle).glob("ucas_*.py"))
    script = imports + "print([name for name in dir() if name[0] != '_'])"
    assert (
        subprocess.check_output([sys.executable, "-SBc", script], cwd=bundles / bundle) == b"[]\n"
    )


def test_the_full_bundle_runs_without_what_old_firmware_lacks(calculator, bundles):
    lines = case_lines("calculator")
    library = bundles / "full"
    prelude = OLD_FIRMWARE + "import ucas\n_allowed.append('sys')\n"
    found = calculator.lines(lines, heap="2m", library=library, prelude=prelude)
    assert found == answers(library, lines)


DEEPEST_IMPORT = """
import builtins, ucas
plain_import, open_imports, deepest = __import__, [], 0
def counting_import(name, *rest):
    global deepest
    open_imports.append(name)
    deepest = max(deepest, len(open_imports))
    return (plain_import(name, *rest), open_imports.pop())[0]
builtins.__import__ = counting_import
print(ucas.evaluate("integrate(x exp(x), x, 0, 1)"), deepest)
"""


def test_the_full_bundle_loads_one_script_after_another(calculator, bundles):
    # The script that is asked for, one that it needs, and those that this one finds loaded.
    assert calculator.run(DEEPEST_IMPORT, heap="2m", library=bundles / "full") == "1 3\n"


@pytest.mark.parametrize("bundle", ["small", "full"])
def test_python_calls_without_a_module_getattr(calculator, bundles, bundle, tmp_path):
    folder = shutil.copytree(bundles / bundle, tmp_path / "old")
    entry = folder / "ucas.py"
    entry.write_text(entry.read_text().replace("__getattr__", "_plain_function"))
    script = OLD_FIRMWARE + "from ucas import *\nprint(diff(sin(symbols('x')) ** 2))"
    assert calculator.run(script, heap="1m", library=folder) == "2*cos(x)*sin(x)\n"


def test_the_small_bundle_leaves_room_in_the_storage(bundles):
    assert (
        sum(path.stat().st_size for path in (bundles / "small").iterdir()) < NUMWORKS_BYTES - 3000
    )


@pytest.mark.parametrize("scripts", [["ucas", "ucas_a"], ["ucas_a", "ucas"]])
def test_a_numworks_answers_what_the_docs_promise_in_one_console(calculator, bundles, scripts):
    typed, shown = promised_on_numworks()
    assert len(typed) > 10
    assert numworks_console(calculator, bundles / "small", scripts, typed * 3) == shown * 3


def test_a_numworks_survives_a_question_that_is_too_big(calculator, bundles):
    typed = ['expand("(w + x + y + z)^20")', 'diff("x^2")']
    found = numworks_console(calculator, bundles / "small", ["ucas"], typed)
    assert found == ["LimitError: out of memory", "2*x"]


def test_the_stand_in_for_a_numworks_has_no_room_for_the_full_bundle(calculator, bundles):
    assert "MemoryError" in numworks_console(calculator, bundles / "full", ["ucas"], [])[0]


def test_the_small_bundle_answers_rightly_or_names_the_full_one(calculator, bundles):
    files = "textbook", "calculator", "reports", "polynomials", "soundness"
    cases = [case for name in files for case in read_cases(name)]
    answered = 0
    for case, found in zip(
        cases, answers(bundles / "small", [c["line"] for c in cases]), strict=True
    ):
        if not (found.startswith("Unsupported") and "full bundle" in found):
            answered += 1
            if name := found.partition(": ")[0] if "Error: " in found else "":
                with pytest.raises(getattr(ucas, name)):
                    ucas.evaluate(case["line"])
            else:
                assert verdict(case, found)[0] == "right", (case["line"], found)
    assert 200 <= answered < len(cases)


def test_the_small_bundle_takes_no_function_for_a_product(calculator, bundles):
    names = [entry.name for part in read_parts().values() for entry in part.names]
    names += [spelling for part in read_parts().values() for spelling in part.spellings] + [
        "Γ",
        "Σ",
    ]
    lines = [f"{name}(q + 1)" for name in names]
    for line, found in zip(lines, answers(bundles / "small", lines), strict=True):
        assert "*(q + 1)" not in found and "(q + 1)*" not in found, line
