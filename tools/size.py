"""Print the bytes of each compiled file of the library, the modules in it, and the total."""

import argparse
import re
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from build import build_library
from catalogue import CORE, read_parts
from toolchain import ROOT, BuildError

PAGE = ROOT / "docs" / "parts.md"
SETS = {
    "minimal": "The core alone.",
    "standard": "The parts that are marked below.",
    "all": "Every part. This is the default.",
}


def file_sizes(parts: str) -> dict[str, tuple[str, int]]:
    """The name and the bytes of each file of a build, under the names of its modules."""
    with tempfile.TemporaryDirectory() as folder:
        files = build_library(Path(folder), parts=parts)
        return {modules: (path.name, path.stat().st_size) for modules, path in files.items()}


def total_bytes(parts: str) -> int:
    """The bytes of a build of these parts."""
    return sum(size for _, size in file_sizes(parts).values())


def parts_tables() -> str:
    """The sets and the parts in Markdown, each with the bytes of a build of it alone."""
    parts = read_parts()
    choices = [*SETS, *(name for name in parts if name != CORE)]
    with ProcessPoolExecutor() as pool:
        sizes = dict(zip(choices, pool.map(total_bytes, choices), strict=True))
    sizes[CORE] = sizes["minimal"]
    lines = ["| Set | Holds | Bytes |", "| --- | --- | ---: |"]
    lines += [f"| `{name}` | {holds} | {sizes[name]:,} |" for name, holds in SETS.items()]
    lines += ["", "| Part | Holds | Brings | In `standard` | Bytes |"]
    lines += ["| --- | --- | --- | --- | ---: |"]
    for name, part in parts.items():
        cells = part.summary, ", ".join(part.needs), "yes" * part.standard, f"{sizes[name]:,}"
        lines.append(f"| `{name}` | {' | '.join(cells)} |")
    return "\n".join(lines)


def write_docs() -> None:
    """Rewrite the tables in docs/parts.md."""
    between_marks = re.compile(r"(?<=<!-- sizes -->\n).*(?=<!-- end -->)", re.DOTALL)
    tables = parts_tables() + "\n"
    PAGE.write_text(between_marks.sub(lambda _: tables, PAGE.read_text("utf-8")), "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", default="", help="parts and sets to build; default: all")
    parser.add_argument("--write-docs", action="store_true", help="rewrite docs/parts.md's tables")
    options = parser.parse_args()
    if options.write_docs:
        return write_docs()
    files = file_sizes(options.parts)
    for modules in sorted(files, key=lambda modules: modules.split()[-1]):
        name, size = files[modules]
        print(f"{size:7}  {name:13} {modules}")
    print(f"{sum(size for _, size in files.values()):7}  total")


if __name__ == "__main__":
    try:
        main()
    except BuildError as error:
        sys.exit(f"size: {error}")
