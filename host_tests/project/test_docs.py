"""Every example in the README and under docs/ gives what it shows, and the links lead somewhere.

A ```pycon block is a doctest; the blocks of a page share their names, and start with those of
`from ucas import *`. A ```text block that starts with the app's prompt is a session with the app.
"""

import doctest
import io
import re
import sys

import pytest

import ucas
from catalogue import read_parts
from toolchain import ROOT
from ucas_app import terminal

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page, language):
    """(line number, text) for each fenced block in a language."""
    text = page.read_text(encoding="utf-8")
    for found in re.finditer(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL):
        yield text.count("\n", 0, found.start(1)), found[1]


@each_page
def test_python_examples(page, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec("from ucas import *", names)
    runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS)
    report = []
    for line, text in blocks(page, "pycon"):
        examples = doctest.DocTestParser().get_doctest(text, names, page.name, str(page), line)
        runner.run(examples, out=report.append, clear_globs=False)
        names = examples.globs
    assert not runner.failures, "".join(report)


@each_page
def test_app_sessions(page, monkeypatch, capsys):
    for _, text in blocks(page, "text"):
        if text.startswith(terminal.PROMPT):
            typed = "".join(re.findall(f"^{terminal.PROMPT}(.*\n)", text, re.MULTILINE))
            monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed.encode())))
            terminal.main(None)
            assert capsys.readouterr().out.partition("\n")[2] == text


@each_page
def test_links(page):
    prose = re.sub(r"```.*?```|`.*?`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / (path or page.name)
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_manual_has_an_example_of_every_public_name():
    examples = "".join(text for page in PAGES for _, text in blocks(page, "pycon"))
    examples += " ".join(name.example for part in read_parts().values() for name in part.names)
    assert set(ucas.__all__) - set(re.findall(r"\w+", examples)) == set()


def test_the_stub_types_every_public_name():
    stub = (ROOT / "mpy" / "ucas" / "__init__.pyi").read_text(encoding="utf-8")
    typed = re.findall(r"^(?:def |class )?([A-Za-z]\w*)[(:]", stub, re.MULTILINE)
    assert set(typed) == {*ucas.__all__, "re"}  # `import *` must not hide the module re.


def test_the_wiring_in_the_docs_is_the_example_file():
    example = (ROOT / "firmware" / "ssd1306_uart.py").read_text().partition("\n\n")[2]
    assert example in [text for _, text in blocks(ROOT / "docs" / "app.md", "python")]
