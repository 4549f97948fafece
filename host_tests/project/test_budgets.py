"""The budgets for bytes, heap and stack. docs/performance.md has the current figures."""

import pytest
from checks import verdict

import ucas
from build import build_library
from measure import footprint
from measure.runs import answers, case_lines, in_parallel, percentile, read_cases
from size import total_bytes
from toolchain import has_long_integers


@pytest.fixture
def build(micropython_binary, native_build):
    if not has_long_integers():
        pytest.skip("the budgets are those of the native build")
    return native_build


# Only `minimal` is within its budget. The other two figures just stop further growth.
@pytest.mark.parametrize(
    ("parts", "ceiling"), [("minimal", 32_000), ("standard", 152_000), ("", 285_000)]
)
def test_the_sets_of_parts(parts, ceiling):
    assert total_bytes(parts) <= ceiling


def test_what_a_derivative_loads(build):
    assert footprint.loaded_bytes(build, footprint.DIFF_LINE) <= 18_000


def test_the_messages_of_the_core_load_only_with_an_error(build, micropython):
    with pytest.raises(ucas.CasError) as raised:
        ucas.evaluate("1 + )")
    assert micropython.lines(["1 + )"]) == [f"ParseError: {raised.value}"]
    assert footprint.loaded_files(build, ["1/0", "1 + )"]) > footprint.loaded_files(build, ["1"])


def test_the_bignum(tmp_path):
    assert build_library(tmp_path, bignum=True, merged=False)["arith.bignum"].stat().st_size <= 4000


def test_an_esp8266_heap_holds_arithmetic_and_derivatives(build):
    """Each answer is judged by its value, since a small heap may leave a derivative untidied."""
    cases = read_cases("textbook") + read_cases("calculator")
    cases = [case for case in cases if case["group"] in ("syntax", "diff")]
    printed = in_parallel(lambda case: answers(build, [case["line"]], "48k")[0], cases)
    refused = [text for text in printed if text.startswith("LimitError")]
    assert len(refused) <= 1  # The longest derivative may need a kilobyte more.
    for case, text in zip(cases, printed, strict=True):
        assert text in refused or verdict(case, text)[0] == "right", case["line"]
    assert footprint.misfits(build, ["1/3 + 2^100", footprint.DIFF_LINE], "48k") == []


def test_an_esp32_heap_holds_95_percent_of_everyday_lines(build):
    lines = case_lines("textbook", "calculator")[::2]
    assert len(footprint.misfits(build, lines, "144k")) <= len(lines) // 20


def test_a_pico_heap_holds_every_case(build):
    lines = case_lines("textbook", "calculator", "polynomials")
    assert footprint.misfits(build, lines, "272k") == []


def test_frames():
    textbook = footprint.frames(case_lines("textbook"))
    assert max(textbook) <= 40
    assert percentile(textbook + footprint.frames(case_lines("calculator")), 95) <= 28
