"""The playground, as a visitor uses it."""

import base64
import json

import pytest

expect = pytest.importorskip("playwright.sync_api").expect

PHONE = {"viewport": {"width": 360, "height": 640}, "is_mobile": True, "has_touch": True}
LONG_COMPUTATION = "factorint(2^128 + 1)"
PIXELS = "canvas => canvas.toDataURL()"


def last_entry(page):
    """The latest entry, once every line has its reply."""
    page.wait_for_selector("#entries:has(article):not(:has([aria-busy]))", state="attached")
    return page.locator("article").last


def ask(page, line):
    page.keyboard.insert_text(line)
    page.keyboard.press("Enter")
    return last_entry(page)


def typeset(entry):
    """The source of each formula that KaTeX has set, without spaces."""
    sources = entry.locator(".katex annotation").all_text_contents()
    return [source.removeprefix(r"\displaystyle").replace(" ", "") for source in sources]


def test_it_runs_the_files_that_a_board_gets(site, native_build):
    files = json.loads((site / "lib.json").read_text())
    served = {name: base64.b64decode(files[name]) for name in files if name.startswith("ucas/")}
    assert served == {f"ucas/{p.name}": p.read_bytes() for p in (native_build / "ucas").iterdir()}


def test_each_kind_of_reply(visit):
    page = visit()
    expect(page.locator("#status")).to_contain_text("on MicroPython")
    blank = page.locator("canvas").evaluate(PIXELS)
    assert typeset(ask(page, "diff(x^3/6)")) == [r"\frac{x^{2}}{2}"]
    assert page.locator("canvas").evaluate(PIXELS) != blank

    steps = ask(page, "steps(x exp(x))")
    assert "by parts" in steps.locator("li").first.inner_text()
    assert len(typeset(steps)) == steps.locator("li").count() > 1

    curve = ask(page, "plot(1/x, x, -1, 2)").locator(".curve")
    assert curve.get_attribute("d").count("M") == 2  # The pen lifts at the pole.
    cells = ask(page, "table(x^2, x, 2, 3, 1)").locator("td")
    assert cells.all_text_contents() == ["2", "4", "3", "9"]
    assert "one name" in ask(page, "solve(F = ma, a)").locator(".note").inner_text()
    assert ask(page, "2 + * 3").locator("mark").inner_text() == "*"
    assert ask(page, "expand((x + y + z)^20)").locator(".long").inner_text().count("+") == 230

    markup = "<img src=icon.svg><b>bold</b>"
    entry = ask(page, markup)
    assert entry.locator(".question").text_content() == markup
    assert page.locator("#entries img, #entries b").count() == 0


def test_every_example_answers(visit):
    page = visit()
    examples = page.locator("[data-line]")
    examples.evaluate_all("buttons => buttons.forEach(button => button.click())")
    last_entry(page)
    assert page.locator("article").count() == examples.count() > 20
    assert page.locator(".error").all_text_contents() == []
    untypeset = page.locator("article:has(pre) .question").all_text_contents()
    assert [line for line in untypeset if line != "help" and ":=" not in line] == []


def test_the_keyboard_recalls_and_completes(visit):
    page = visit()
    line = page.locator("#line")
    ask(page, "1 + 1")
    ask(page, "2 + 2")
    page.keyboard.insert_text("integ")
    expect(page.locator("#completions")).to_contain_text("integrate(")
    for key, text in [
        ("Tab", "integrate("),
        ("ArrowUp", "2 + 2"),
        ("ArrowUp", "1 + 1"),
        ("ArrowDown", "2 + 2"),
        ("ArrowDown", "integrate("),
        ("Tab", "integrate("),
    ]:
        page.keyboard.press(key)
        assert line.input_value() == text
    expect(page.locator("#enter")).to_be_focused()


def test_stop_keeps_the_definitions_and_a_link_holds_what_its_line_needs(visit):
    page = visit()
    for line in "a := 6", "100", "a + 1":
        ask(page, line)
    page.keyboard.insert_text(LONG_COMPUTATION)
    page.keyboard.press("Enter")
    page.dispatch_event("#stop:visible", "click")
    assert last_entry(page).locator(".error").inner_text() == "stopped"
    entry = ask(page, "a * ans")
    assert typeset(entry) == ["42"]

    other = visit(entry.get_by_role("link").get_attribute("href"))
    assert typeset(last_entry(other)) == ["42"]
    assert other.locator(".question").all_text_contents() == ["a := 6", "a + 1", "a * ans"]


def test_on_a_phone(visit):
    page = visit(**PHONE)
    page.tap("nav [data-view=examples]")
    page.tap("#examples [data-line='integrate(1/(x^3 + 1))']")
    expect(last_entry(page).locator(".katex")).to_be_in_viewport(ratio=0.99)
    page.fill("#line", "2")
    page.tap("[data-insert='^']")
    page.keyboard.insert_text("10")
    page.tap("#enter")
    assert typeset(last_entry(page)) == ["1024"]
    for line, shown in ("70!", ".katex-html"), ("plot(x^2)", "figure"):
        expect(ask(page, line).locator(shown)).to_be_in_viewport(ratio=0.99)
    page.tap("nav [data-view=display]")
    expect(page.locator("canvas")).to_be_in_viewport(ratio=0.99)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["viewport"]["width"]
