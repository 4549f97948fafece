"""Work out which modules the build should join, and write passes/companions.txt.

Joining two files saves the names and imports that they share, but a question that needs one then
loads both. This records what each regression case loads, and joins greedily where the saving is
large beside the extra load. Run it when modules have been added, split or moved.
"""

import ast
import builtins
import heapq
import tempfile
from collections import Counter
from dataclasses import dataclass
from functools import cache
from itertools import combinations, count
from pathlib import Path

from build import compile_groups, write_package
from catalogue import read_parts
from measure.footprint import DIFF_LINE
from measure.runs import case_lines, run_script
from passes.library import PACKAGE, Library, entry_points, library_imports, loaded_by
from passes.merge import COMPANIONS, join, natural_groups
from passes.pipeline import device_library
from toolchain import mpy_cross

WORTH = 0.75  # The bytes that a join must save, for each byte that it adds to the weighted load.
MOST_GROWTH = 0.5  # Of the load of any one question.
LIGHT_LOAD = 21_000  # Questions that load less must fit the smallest heap, so they may not grow.
HEAVY_LOAD = 50_000  # Near this a middling heap runs out, so growth counts for most.
FITTING_LOAD, DOUBT = 60_000, 14_000  # That heap holds the first, and may hold so much more.
LEAST_ROOM = 300  # What a question may grow by, if it is not sure to fit.
# What a question loads besides, if it is asked from Python rather than in text.
PYTHON_CALLS = "api.python_calls"
# `import *` loads the classes, so each stays in a file of its own.
CLASS_MODULES = {h.module for p in read_parts().values() for h in p.hooks if h.facet == "python"}
PYTHON_MODULES = {PYTHON_CALLS, "catalogue.public_names", "catalogue.added_names", *CLASS_MODULES}
# Joined whatever it costs, since the minimal build needs the bytes.
ALWAYS_JOINED = [
    ("calculus.subs", "api.mapping"),
    ("calculus.subs", "calculus.untabled_derivatives"),
    ("catalogue.added_names", "catalogue.public_names"),
    ("catalogue.added_names", "catalogue.spellings"),
]
FILE_BYTES, IMPORT_BYTES, IMPORTED_NAME_BYTES = 25, 10, 6  # Estimates of what each costs.
HEADING = "# Each line lists modules that the build joins. Written by tools/companions.py.\n"


@dataclass(eq=False)
class Group:
    """Some files that are joined. A set of files is an integer, with a bit for each."""

    files: int
    loads: int  # Its own files, and those that they import at once.
    holds: dict[object, int]  # The bytes of each name and import that another file may hold too.
    part: str  # Empty in the standard set. A join across parts would not shrink a build of one.


@dataclass
class Question:
    """What some lines load, how much they count, and the bytes by which that may yet grow."""

    loads: int
    weight: float
    room: float


class Planner:
    """The groups so far, and the questions that judge a further join."""

    def __init__(self, groups: list[Group], sizes: list[int], loads: Counter[int]) -> None:
        self.groups = groups
        self.size = cache(lambda files: sum(n for k, n in enumerate(sizes) if files >> k & 1))
        self.questions = [self._question(files, lines) for files, lines in loads.items()]
        self.weight = sum(question.weight for question in self.questions)

    def _question(self, files: int, lines: int) -> Question:
        size = self.size(files)
        room = 0 if lines and size < LIGHT_LOAD else MOST_GROWTH * size
        if lines and size < FITTING_LOAD + DOUBT:
            room = min(room, max(FITTING_LOAD - size, LEAST_ROOM))
        return Question(files, lines * min(1, size / HEAVY_LOAD) ** 2, room)

    def joined(self, first: Group, second: Group) -> tuple[Group, int]:
        """The group of these two and of any that lie between them, and the bytes that it saves."""
        loads, ends = first.loads | second.loads, first.files | second.files
        members = [g for g in self.groups if g.files & loads and g.loads & ends]
        holds = {item: size for group in members for item, size in group.holds.items()}
        saving = sum(sum(group.holds.values()) for group in members) - sum(holds.values())
        return Group(sum(group.files for group in members), loads, holds, first.part), saving

    def growth(self, group: Group, saving: int) -> list[tuple[Question, int]]:
        """The bytes more that each question which needs this group would load."""
        asking = (question for question in self.questions if question.loads & group.files)
        return [(q, self.size(group.loads & ~q.loads) - saving) for q in asking]

    def cost(self, first: Group, second: Group) -> float | None:
        """The average extra load for each byte saved, or None if the join is not worth it."""
        if first.part != second.part:
            return None
        group, saving = self.joined(first, second)
        growth = self.growth(group, saving)
        cost = sum(extra * question.weight for question, extra in growth) / self.weight / saving
        fits = all(extra <= question.room for question, extra in growth)
        return cost if fits and cost * WORTH <= 1 else None

    def join(self, first: Group, second: Group) -> Group:
        """Make the join, and return the new group."""
        group, saving = self.joined(first, second)
        for question, extra in self.growth(group, saving):
            question.loads |= group.loads
            question.room -= extra
        self.groups = [other for other in self.groups if not other.files & group.files]
        for other in self.groups:
            other.loads |= group.loads if other.loads & group.files else 0
        self.groups.append(group)
        return group

    def plan(self) -> list[Group]:
        """Join the cheapest pair until none is left. A cost is checked again before it is used."""
        ties = count()
        queue: list[tuple[float, int, Group, Group]] = []

        def offer(first: Group, second: Group) -> None:
            if (cost := self.cost(first, second)) is not None:
                heapq.heappush(queue, (cost, next(ties), first, second))

        for pair in combinations(self.groups, 2):
            offer(*pair)
        while queue:
            cost, _, first, second = heapq.heappop(queue)
            if first in self.groups and second in self.groups:
                if self.cost(first, second) != cost:
                    offer(first, second)
                    continue
                group = self.join(first, second)
                for other in self.groups[:-1]:
                    offer(group, other)
        return self.groups


def _holdings(module: str, tree: ast.Module) -> dict[object, int]:
    """What a file spells out. It counts as importing itself, since a join ends such imports."""
    holds: dict[object, int] = {None: FILE_BYTES, (module,): IMPORT_BYTES}
    for statement in tree.body:
        holds[module, getattr(statement, "name", "")] = IMPORTED_NAME_BYTES
    for source in library_imports(tree):
        holds[(source.module,)] = IMPORT_BYTES
        holds |= {(source.module, alias.name): IMPORTED_NAME_BYTES for alias in source.names}
    for node in ast.walk(tree):
        match node:
            case ast.Constant(value=str(text)):
                holds[text] = len(text) + 2
            case ast.Attribute(attr=name):
                holds[name] = 2
    return holds


def _profile(library: Library, names: list[str]) -> tuple[list[int], list[int]]:
    """The bytes of each of these modules, and those that each line loads."""
    examples = [name.example for part in read_parts().values() for name in part.names]
    lines = [DIFF_LINE, *examples, *case_lines("textbook", "calculator", "reports")]
    lines += case_lines("polynomials", "towers")[::8] + case_lines("course", "university")
    with tempfile.TemporaryDirectory() as folder:
        files = compile_groups(library, {name: [name] for name in library}, mpy_cross())
        write_package(Path(folder), files)
        rows = run_script("loaded_by_each.py", Path(folder), lines, "4m")
    bits = {files[name][0]: 1 << index for index, name in enumerate(names)}
    loads = [sum(bits.get(file, 0) for file in row.split()) for row in rows]
    return [len(files[name][1]) for name in names], loads


def main() -> None:
    library = device_library()
    members = join(library, natural_groups(library))
    core = loaded_by(library, PACKAGE, [])
    names = list(library)

    def files(modules: list[str]) -> int:
        return sum(1 << names.index(module) for module in modules)

    standard = device_library(parts="standard")
    owners = {m: part.name for part in read_parts().values() for m in part.modules}
    # A command such as `int` would hide the builtin from any module that was joined to its own.
    hiding = {module for module, name in entry_points(library) if hasattr(builtins, name)}
    owners |= {module: module for module in CLASS_MODULES | hiding}
    groups = [
        Group(
            files([name]),
            files(loaded_by(library, name, list(core))),
            _holdings(name, tree),
            "" if name in standard else owners.get(name, "later"),
        )
        for name, tree in library.items()
        if name not in core
    ]
    sizes, loads = _profile(library, names)
    # A module that no case reaches still stands for some question.
    counts = Counter({group.loads: 0 for group in groups})
    counts.update(load | files(core) for load in loads)
    from_python = files([name for name in names if PYTHON_MODULES & {*members[name]}])
    counts.update({load | files(core) | from_python for load in loads})
    counts[loads[0] | files([*core, PYTHON_CALLS])] += 1  # A derivative, from Python.
    planner = Planner(groups, sizes, counts)
    for pair in ALWAYS_JOINED:
        planner.join(*[group for group in planner.groups if group.files & files(list(pair))])
    lines = [
        " ".join(sorted(m for name in names if files([name]) & group.files for m in members[name]))
        for group in planner.plan()
        if group.files.bit_count() > 1
    ]
    COMPANIONS.write_text(HEADING + "".join(line + "\n" for line in sorted(lines)))


if __name__ == "__main__":
    main()
