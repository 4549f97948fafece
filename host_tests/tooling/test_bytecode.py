"""The optimiser of compiled code keeps the meaning of each construct that it rewrites."""

import pytest

from bytecode import mpyfile
from bytecode.code import Op, Opcode
from bytecode.flow import depths
from bytecode.imports import LARGE_TABLE
from bytecode.optimise import CORE, optimise
from toolchain import BuildError, compile_file, mpy_cross

PART = """
def _first_even(items, fallback):
    for row in items:
        for item in row:
            if item % 2 == 0:
                return item
    fallback += 1
    return fallback

def _pair(a, b):
    return b, a

def _given_as_a_value(n):
    return n + 1

def _odd(n):
    return n > 0 and even(n - 1)

def even(n):
    return n == 0 or _odd(n - 1)

def inlined(n):
    found = [_first_even([[1], [n, 3]], n) for n in (n, n + 1)]
    low, high = _pair(n, found[0] if n > 2 else -n)
    return n, found, low, high, list(map(_given_as_a_value, found)), even(n)

def comprehensions(n):
    table = {k: [j * n for j in range(k) if j not in (1, 2)] for k in range(n)}
    late = [lambda: k + n for k in range(2)]
    n += 1
    return sorted(table.items()), [f() for f in late], sorted({len(v) for v in table.values()})

def handlers(n):
    log, saved = [], n
    for k in range(5):
        try:
            try:
                log.append([10 // (k - j) for j in (n, 7)])
                if k == 3:
                    break
                continue
            finally:
                spare = k * 2
                log.append(spare)
        except ZeroDivisionError as error:
            log.append((saved, type(error).__name__))
    return log

def generator(n, *rest, scale=2):
    a, b = n, 1
    while a:
        a, b = a - 1, b * scale
        yield [b + c for c in rest]

def tails(n):
    kinds = ("a", "b", 3)
    if n == 1:
        n = (n, "a")
        return repr([n, n, kinds])
    if n not in (2, 3):
        n = (n, "b")
        return repr([n, n, kinds])
    return list(generator(n, 1, 2, scale=3))

def many_variables(n):
    VARIABLES
    return TOTAL
""".replace("VARIABLES", "; ".join(f"v{k} = n * {k}00" for k in range(40))).replace(
    "TOTAL", ", ".join(f"v{k} or -v{39 - k}" for k in range(40))
)
ENTRY = """
from .part import inlined, comprehensions, handlers, tails, many_variables
for n in range(5):
    for function in inlined, comprehensions, handlers, tails, many_variables:
        print(function(n))
"""


@pytest.fixture
def compiled_files(tmp_path):
    files = {}
    for name, text in ("__init__", ENTRY), ("part", PART):
        (tmp_path / "source.py").write_text(text)
        compile_file(mpy_cross(), tmp_path / "source.py", tmp_path / "out.mpy")
        files[name] = (tmp_path / "out.mpy").read_bytes()
    return files


def test_optimised_code_prints_the_same(micropython, compiled_files, tmp_path):
    optimised = optimise(compiled_files, set())
    printed = []
    for name, files in ("before", compiled_files), ("after", optimised):
        (tmp_path / name / "sample").mkdir(parents=True)
        for file, data in files.items():
            (tmp_path / name / "sample" / f"{file}.mpy").write_bytes(data)
        printed.append(micropython.run("import sample", library=tmp_path / name))
    assert printed[0] == printed[1] != ""
    before, after = (mpyfile.read(files["part"]) for files in (compiled_files, optimised))
    assert len(before.children()) - len(after.children()) == 4  # Those that are named once.


def test_a_file_reads_back_as_it_was_written(compiled_files):
    def operations(module):
        return [[op.code for op in function.ops] for function in module.walk()]

    data = compiled_files["part"]
    module = mpyfile.read(data)
    assert operations(mpyfile.read(mpyfile.write(data, module))) == operations(module)


def test_an_unbalanced_stack_stops_the_build():
    end = Op(Opcode.LABEL)
    ops = [Op(Opcode.NONE), Op(Opcode.TRUE), Op(Opcode.IF_TRUE, end), Op(Opcode.NONE)]
    with pytest.raises(BuildError, match="unbalanced"):
        depths([*ops, end, Op(Opcode.RETURN)])


def test_a_large_module_binds_only_true_builtins_in_the_core(micropython, tmp_path):
    """Private globals get short names such as `repr`, which the core must not be given."""
    padding = "".join(f"name{k} = {k}\n" for k in range(LARGE_TABLE))
    texts = {
        "__init__": "from ._b import shown\nfrom ._a import both\nprint(both(5), shown)\n",
        CORE: "def both(n):\n    return repr(n) + repr(abs(n)) + str(abs(-n))\n",
        "_b": padding + "repr = [len, len]\nshown = len(repr) + len(repr) + len(repr)\n",
    }
    files = {}
    for name, text in texts.items():
        (tmp_path / "source.py").write_text(text)
        compile_file(mpy_cross(), tmp_path / "source.py", tmp_path / "out.mpy")
        files[name] = (tmp_path / "out.mpy").read_bytes()
    (tmp_path / "sample").mkdir()
    for file, data in optimise(files, set()).items():
        (tmp_path / "sample" / f"{file}.mpy").write_bytes(data)
    script = "import sample\nprint(sample._a.abs is abs, hasattr(sample._a, 'repr'))"
    assert micropython.run(script, library=tmp_path).split() == ["555", "6", "True", "False"]
