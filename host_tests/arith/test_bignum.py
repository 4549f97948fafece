"""The bignum against CPython's integers, with every step checked to stay within 31 bits."""

import ast
import math
import operator
import random
from types import ModuleType, SimpleNamespace

import pytest

from passes.library import read_library
from passes.operators import rewrite_module
from passes.pipeline import SOURCE, to_source
from passes.strip import strip
from small_integers import add_checks

LIMB = 2**30
LIMBS = (0, 1, 2**14, 2**15 - 1, 2**15, 2**29, LIMB - 2**15, LIMB - 2, LIMB - 1)


def _stop(status):
    raise OverflowError("an integer left the small range")


def _execute(tree, modules):
    """Run a tree with the checks in it, taking its imports of the library from `modules`."""
    module = ModuleType("checked")
    for node in list(tree.body):
        if isinstance(node, ast.ImportFrom) and node.level:
            tree.body.remove(node)
            for alias in node.names:
                value = getattr(modules[node.module.removeprefix("arith.")], alias.name)
                setattr(module, alias.asname or alias.name, value)
    exec(to_source(add_checks(tree)), vars(module))
    module.os = SimpleNamespace(_exit=_stop)
    return module


@pytest.fixture(scope="module")
def modules():
    library = read_library(SOURCE)
    strip(library)
    loaded = {}
    for name in "bignum", "bignum_operators", "errors", "number":
        if not name.startswith("bignum"):
            rewrite_module(library["arith." + name])
        loaded[name] = _execute(library["arith." + name], loaded)
    return loaded


@pytest.fixture(scope="module")
def ops(modules):
    return modules["bignum_operators"]


@pytest.fixture(scope="module")
def held(modules):
    """n as the bignum should hold it, worked out without the bignum."""

    def hold(n):
        if -LIMB <= n < LIMB:
            return n
        count = ((n if n > 0 else ~n).bit_length() + 29) // 30 + 1
        return modules["bignum"].Big(tuple(n >> 30 * k & LIMB - 1 for k in range(count)))

    return hold


def integers(seed, count):
    """Integers of up to five limbs, most of which sit on a boundary."""
    rng = random.Random(seed)
    for _ in range(count):
        limbs = [rng.choice([*LIMBS, rng.randrange(LIMB)]) for _ in range(rng.randint(1, 5))]
        yield rng.choice((1, -1)) * sum(limb * LIMB**k for k, limb in enumerate(limbs))


def pairs(seed, count=1500):
    edges = [sign * 2**k + d for sign in (1, -1) for k in (0, 15, 29, 30, 60) for d in (-1, 0, 1)]
    yield from ((a, b) for a in edges for b in edges)
    yield from zip(integers(seed, count), integers(seed + "'", count))


BINARY = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "floor_divide": operator.floordiv,
    "modulo": operator.mod,
    "bit_and": operator.and_,
    "bit_or": operator.or_,
    "bit_xor": operator.xor,
    "less": operator.lt,
    "at_most": operator.le,
    "greater": operator.gt,
    "at_least": operator.ge,
    "minimum": min,
    "maximum": max,
}


@pytest.mark.parametrize("name", BINARY)
def test_binary_operator(ops, held, name):
    for a, b in pairs(name):
        if b or name not in ("floor_divide", "modulo"):
            assert getattr(ops, name)(held(a), held(b)) == held(BINARY[name](a, b)), (a, b)


def test_division_by_zero(ops, held):
    with pytest.raises(ZeroDivisionError):
        ops.modulo(held(LIMB**2), 0)


def test_division_that_adds_back(modules, ops, held, monkeypatch):
    bignum = modules["bignum"]
    add_multiple, added_back = bignum._add_multiple, []

    def spy(target, index, digits, factor):
        added_back.append(target[index + len(digits)] < 0)
        add_multiple(target, index, digits, factor)

    monkeypatch.setattr(bignum, "_add_multiple", spy)
    rng = random.Random(1)
    for b in integers("add back", 600):
        # Just short of a multiple, the leading digits promise one more than there is.
        a = b * rng.randrange(2, 2**50) - (b > 0) + (b < 0)
        if b:
            assert ops.divide_with_rest(held(a), held(b)) == tuple(map(held, divmod(a, b)))
    assert sum(added_back) > 100


def test_shifts_and_powers(ops, held):
    rng = random.Random(2)
    for n in [*range(-30, 30), *integers("shift", 600)]:
        count = rng.choice([0, 1, 9, 15, 25, 29, 30, 31, 60, rng.randrange(200)])
        assert ops.shift_left(held(n), count) == held(n << count)
        assert ops.shift_right(held(n), count) == held(n >> count)
        assert ops.power(held(n), count % 10) == held(n ** (count % 10))
    assert ops.power(-1, held(LIMB**3 + 1)) == -1


def test_sign_text_and_floats(ops, held):
    for n in [0, -LIMB, LIMB, 10**40, *integers("text", 600)]:
        assert ops.negate(held(n)) == held(-n)
        assert ops.absolute(held(n)) == held(abs(n))
        assert repr(held(n)) == ops.modulo("%d", held(n)) == str(n)
        assert ops.to_int(str(n)) == held(n)
        assert hash(ops.to_int(str(n))) == hash(held(n))
        assert ops.to_float(held(n)) == pytest.approx(n, rel=1e-15)
        assert ops.multiply(0.5, held(n)) == pytest.approx(n / 2, rel=1e-15)
        assert ops.to_int(n / 3) == held(int(n / 3))


@pytest.mark.parametrize("value", ["", "-", "1.5", "12a", "--1", math.nan, math.inf])
def test_what_is_no_integer_is_rejected(ops, value):
    with pytest.raises((ValueError, OverflowError)):
        ops.to_int(value)


def test_order_of_nested_and_mixed_values(ops, held):
    numbers = [*integers("order", 200), 0.5, -1e12, 1e30, math.inf, -math.inf]
    rows = [(k % 3, n) for k, n in enumerate(numbers)]

    def hold(row):
        return row[0], row[1] if isinstance(row[1], float) else held(row[1])

    assert ops.in_order(map(hold, rows)) == [hold(row) for row in sorted(rows)]
    last = ops.maximum(map(hold, rows[:200]), key=lambda row: row[1])
    assert last[1] == held(max(numbers[:200]))


def test_gcd_and_roots_as_the_library_writes_them(modules, held):
    number = modules["number"]
    for a, b in zip(integers("gcd", 100), integers("root", 100)):
        assert number.igcd(held(a * 2**33), held(b * 6**20)) == held(math.gcd(a * 2**33, b * 6**20))
        assert number.iroot(held(abs(a) + 1), 2) == held(math.isqrt(abs(a) + 1))
        assert number.bit_length(held(a)) == a.bit_length()


SNIPPETS = [
    "r = 1\nfor k in range(1, 30): r *= k",
    "r = [-(1 << 30), -(-(1 << 30)), ~(1 << 40), 12345678901234567890 % 97, 7 / 2, 2 ** -1]",
    "a = [1]; b = a; a += b; a *= 2; r = b",
    "a = {1, 2}; b = a; c = {3}; a |= c; a -= {1}; r = sorted(b)",
    "s = [0, 1, 1]; d = {0: 1, 1: 1 << 29}; d[s.pop()] *= 8; r = s, d[1]",
    "s = [5, 3 ** 40, 1]; r = s.pop() < s.pop() < 3 ** 41, s, 0 < abs(-(2 ** 40)) <= 2 ** 40",
    "n = 2 ** 70; r = type(n) is int, isinstance(n, (str, int)), isinstance(n, float), '%d!' % n",
    "s = [(2 ** 50, 'a'), (3, 'b'), (-(2 ** 50), 'c')]; s.sort(reverse=True); r = s, min(s)",
    "r = sum(map(int, ['999999999'] * 9)), divmod(-(10 ** 20), 7), round(1e15), max([], default=0)",
    "def f(abs): return abs + 1\nr = f(2 ** 30), {2 ** 40: 1}[4 ** 20]",
    "b, e, m, r = 3, 10 ** 20, 2 ** 61 - 1, 1\n"
    "while e:\n if e & 1: r = r * b % m\n b = b * b % m\n e >>= 1",
]


@pytest.mark.parametrize("snippet", SNIPPETS)
def test_rewritten_code_means_what_the_original_does(modules, snippet):
    original = {}
    exec(snippet, original)
    tree = ast.parse(snippet)
    rewrite_module(tree)
    assert repr(_execute(tree, modules).r) == repr(original["r"])


@pytest.mark.parametrize(
    "snippet",
    ["r = 40000 * 40000 // 7", "r = 1073741824", "r = 1 << 29; r += r", "r = int('9' * 10) > 0"],
)
def test_the_checks_catch_an_overflow(modules, snippet):
    with pytest.raises(OverflowError):
        _execute(ast.parse("def f():\n " + snippet), modules).f()


def test_long_decimal_text(ops):
    n = 7**3000
    assert repr(ops.to_int(str(n))) == str(n)
