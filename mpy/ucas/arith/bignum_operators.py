"""Python's operators and builtins, for values that may be or may become a `Big`.

The bignum build turns `a + b` into `add(a, b)`, `abs` into `absolute`, and so on, throughout the
library. Each function here does what its original does, on lists, strings and floats as well.
"""

from .._types import Any, Callable
from .bignum import Big, divide, from_float, from_limbs, from_text, is_negative, limb_pairs, shift
from .bignum import add as long_add
from .bignum import multiply as long_multiply

INTEGER = (int, Big)
_LARGEST = 0x3FFFFFFF


def _operator(native: Callable, bound: int, long: "Callable | None" = None) -> Callable:
    """An operator that is `native`, but `long` on integers unless both are inside ±bound.

    Without `long`, it is a bitwise one, and `native` does each limb.
    """

    def operate(a: Any, b: Any) -> Any:
        if type(a) is int is type(b) and -bound < a < bound > b > -bound:
            return native(a, b)
        if isinstance(a, INTEGER) and isinstance(b, INTEGER):
            if long:
                return long(a, b)
            return from_limbs([native(left, right) for left, right in limb_pairs(a, b)])
        try:
            return native(a, b)
        except TypeError:  # A Big has met a float.
            return native(_inexact(a), _inexact(b))

    return operate


def _inexact(value: Any) -> Any:
    return value.__float__() if isinstance(value, Big) else value


def _power(base: Any, exponent: Any) -> Any:
    if is_negative(exponent):
        return to_float(base) ** _inexact(exponent)
    result = 1
    while exponent:
        if bit_and(exponent, 1):
            result = multiply(result, base)
        exponent = shift_right(exponent, 1)
        if exponent:
            base = multiply(base, base)
    return result


def _count(bits: int) -> int:
    if bits < 0:
        raise ValueError(bits)
    return bits


add = _operator(lambda a, b: a + b, 0x20000000, long_add)
subtract = _operator(lambda a, b: a - b, 0x20000000, lambda a, b: long_add(a, b, 1))
multiply = _operator(lambda a, b: a * b, 0x8000, long_multiply)
true_divide = _operator(lambda a, b: a / b, _LARGEST, lambda a, b: to_float(a) / to_float(b))
floor_divide = _operator(lambda a, b: a // b, _LARGEST, lambda a, b: divide(a, b)[0])
divide_with_rest = _operator(divmod, _LARGEST, divide)
power = _operator(lambda a, b: a**b, 10, _power)
shift_left = _operator(lambda a, b: a << b, 26, lambda a, b: shift(a, -_count(b)))
shift_right = _operator(lambda a, b: a >> b, _LARGEST, lambda a, b: shift(a, _count(b)))
bit_and = _operator(lambda a, b: a & b, _LARGEST)
bit_or = _operator(lambda a, b: a | b, _LARGEST)
bit_xor = _operator(lambda a, b: a ^ b, _LARGEST)
modulo = _operator(
    # %d cannot print a Big, and %s prints every integer alike.
    lambda a, b: (a.replace("%d", "%s") if isinstance(a, str) else a) % b,
    _LARGEST,
    lambda a, b: divide(a, b)[1],
)


def in_place(operator: Callable, target: Any, value: Any) -> Any:
    """The result of `target += value` and its kin, which change a list or a set itself."""
    if type(target) is list:
        if operator is add:
            target.extend(value)
        else:
            target[:] = operator(target, value)
        return target
    result = operator(target, value)
    if type(target) is not set:
        return result
    target.clear()
    target.update(result)
    return target


def negate(value: Any) -> Any:
    """-value."""
    return subtract(0, value) if isinstance(value, INTEGER) else -value


def absolute(value: Any) -> Any:
    """abs(value)."""
    if isinstance(value, INTEGER):
        return subtract(0, value) if is_negative(value) else value
    return abs(value)


def total(values: Any, start: Any = 0) -> Any:
    """sum(values, start)."""
    for value in values:
        start = add(start, value)
    return start


def to_int(value: Any) -> Any:
    """int(value). One of the firmware's own long integers becomes a Big."""
    if isinstance(value, str):
        return from_text(value)
    if isinstance(value, float):
        return from_float(value)
    return add(value if isinstance(value, INTEGER) else int(value), 0)


def to_float(value: Any) -> float:
    """float(value)."""
    return float(_inexact(value))


def to_nearest(value: Any, *places: int) -> Any:
    """round(value) or round(value, places)."""
    if isinstance(value, INTEGER):
        return value
    return round(value, *places) if places else to_int(round(value, 0))


def type_of(value: Any) -> type:
    """type(value), where a Big passes for an int."""
    return int if isinstance(value, Big) else type(value)


def _rank(value: Any) -> Any:
    """A stand-in that the firmware orders as `value` should be ordered."""
    if isinstance(value, (tuple, list)):
        return [_rank(item) for item in value]
    if isinstance(value, float) and abs(value) > _LARGEST:
        if value == value / 2:
            return (value,)  # Infinity lies beyond every count of limbs.
        value = from_float(value)
    if isinstance(value, Big):
        size = len(value.limbs)
        return -size if is_negative(value) else size, list(value.limbs)[::-1]
    return 0, value


def _comparison(native: Callable) -> Callable:
    def compare(a: Any, b: Any) -> Any:
        try:
            return native(a, b)
        except TypeError:
            return native(_rank(a), _rank(b))

    return compare


less = _comparison(lambda a, b: a < b)
at_most = _comparison(lambda a, b: a <= b)
greater = _comparison(lambda a, b: a > b)
at_least = _comparison(lambda a, b: a >= b)


def _ordering(builtin: Any) -> Any:
    """min, max or sorted, tried as it is and then with ranks if it meets a Big."""

    def order(*values: Any, **options: Any) -> Any:
        items = values if len(values) > 1 else list(values[0])
        try:
            return builtin(items, **options)
        except TypeError:
            key = options.get("key")
            options["key"] = lambda item: _rank(key(item) if key else item)
            return builtin(items, **options)

    return order


minimum = _ordering(min)
maximum = _ordering(max)
in_order = _ordering(sorted)


def sort(items: list, **options: Any) -> None:
    """items.sort(**options)."""
    items[:] = in_order(items, **options)
