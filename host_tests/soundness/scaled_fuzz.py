"""Ask ucas random questions at extreme scales, and tally its answers.

Of the problems that fail, it lists the first from each template.
"""

import argparse
import random
import re
import sys
import textwrap
from collections import Counter, defaultdict
from pathlib import Path

import mpmath as mp

TESTS = Path(__file__).resolve().parent.parent
sys.path += [str(TESTS.parent / "mpy"), str(TESTS.parent / "tools"), str(TESTS / "judge")]

from numeric import Unreadable  # noqa: E402

import ucas  # noqa: E402
from measure.runs import answers  # noqa: E402
from oracle import NO_VALUE  # noqa: E402
from problems import KINDS  # noqa: E402

STATUSES = ("right", "refused", "unchecked", "wrong", "crash")
WORK = 300_000
SECOND_OPINION = 3  # How many times the digits that an answer gets before it is called wrong.
LONG_INTEGER = re.compile(r"(?<![.\d])(\d{4})\d{14,}(\d{3})")
ERROR = re.compile(r"(\w+Error|Unsupported): ")
DENIAL = re.compile("MathError: (no limit|.*(diverges|singular|no inverse|division by zero))")


def ask(line):
    """What ucas prints for a line, with little work allowed."""
    usual, ucas.limits.work = ucas.limits.work, WORK
    try:
        return str(ucas.evaluate(line))
    except ucas.CasError as error:
        return f"{type(error).__name__}: {error}"
    finally:
        ucas.limits.work = usual


def ask_micropython(library, lines):
    """What a build or a bundle prints for each line."""
    outputs = answers(library, lines)
    if len(outputs) != len(lines):
        sys.exit("\n".join([f"MicroPython stopped on {library}:", *outputs[-5:]]))
    return outputs


def verdict(problem, printed):
    """The status of what was printed for a problem."""
    if "internal error" in printed:
        return "crash"
    if DENIAL.match(printed):
        printed = NO_VALUE
    elif ERROR.match(printed) or "Integral(" in printed:
        return "refused"
    for digits in problem.digits, SECOND_OPINION * problem.digits:
        try:
            with mp.workdps(digits):
                outcome = problem.check(printed)
        except Unreadable:
            outcome = None
        if outcome is not False:
            return "right" if outcome else "unchecked"
    return "wrong"


def run(kind, seeds, library=None):
    """Yield the status of the problem that each seed gives, its template, and a report.

    With the folder of a build or a bundle, MicroPython answers from that.
    """
    problems = [KINDS[kind](random.Random(f"{kind} {seed}")) for seed in seeds]
    lines = [problem.line for problem in problems]
    outputs = ask_micropython(library, lines) if library else map(ask, lines)
    for seed, problem, printed in zip(seeds, problems, outputs, strict=True):
        status = verdict(problem, printed)
        gives = textwrap.shorten(LONG_INTEGER.sub(r"\1..\2", printed), 160)
        report = f"{kind} {seed}: {problem.template}\n    {problem.line}\n    gives {gives}"
        yield status, problem.template, report


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("kinds", nargs="*", metavar="KIND", help=f"default: all of {', '.join(KINDS)}")
    add("--count", type=int, default=500, help="problems of each kind (default: 500)")
    add("--first", type=int, default=0, help="the seed of the first problem (default: 0)")
    add("--lib", type=Path, help="run this build or bundle on MicroPython, not the source")
    add("--show", default="wrong,crash", help="statuses to list (default: wrong,crash)")
    options = parser.parse_args()
    if unknown := set(options.kinds) - set(KINDS):
        parser.error(f"no such kind: {', '.join(sorted(unknown))}")
    tallies, listed = defaultdict(Counter), set()
    seeds = range(options.first, options.first + options.count)
    for kind in options.kinds or KINDS:
        for status, template, report in run(kind, seeds, options.lib):
            tallies[kind][status] += 1
            if status in options.show.split(",") and (status, template) not in listed:
                listed.add((status, template))
                print(status, report, flush=True)
    tallies["all"] = total = sum(tallies.values(), Counter())
    print(f"{'':20}" + "".join(f"{status:>10}" for status in STATUSES))
    for kind, tally in tallies.items():
        print(f"{kind:20}" + "".join(f"{tally[status]:>10}" for status in STATUSES))
    return 1 if total["wrong"] or total["crash"] else 0


if __name__ == "__main__":
    sys.exit(main())
