"""Integers of any size, for firmware whose own stop at 31 bits.

An integer from -2**30 to 2**30 - 1 is always a plain `int`, and any other is a `Big`, so equal
numbers are equal and hash alike. A Big holds limbs of 30 bits in two's complement, lowest first.
The last limb is the sign, 0 or _MASK, and the one before it differs from it.

No value here leaves the small range, so products and quotients work on digits of 15 bits.
Only the bignum build loads this file, through bignum_operators.
"""

_MASK = 0x3FFFFFFF
_DIGIT_MASK = 0x7FFF


class Big:
    """An integer outside the small range. It has no operators, as some firmware calls few."""

    def __init__(self, limbs: "tuple[int, ...]") -> None:
        self.limbs = limbs

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Big) and self.limbs == other.limbs

    def __hash__(self) -> int:
        return hash(self.limbs)

    def __float__(self) -> float:
        value = 0.0
        for digit in _digits(self)[::-1]:
            value = value * 32768 + digit
        return -value if is_negative(self) else value

    def __repr__(self) -> str:
        digits = _digits(self)
        groups = []
        while digits:
            groups.append("%04d" % _divide_short(digits, 10000))
        return "-" * is_negative(self) + "".join(groups[::-1]).lstrip("0")


def is_negative(n: "int | Big") -> bool:
    """Whether n < 0."""
    return n.limbs[-1] > 0 if isinstance(n, Big) else n < 0


def to_limbs(n: "int | Big") -> "list[int]":
    """The limbs of n, with the sign last. Takes the firmware's own long integers too."""
    if isinstance(n, Big):
        return list(n.limbs)
    limbs = []
    while n and n != -1:
        limbs.append(n & _MASK)
        n >>= 30
    limbs.append(n & _MASK)
    return limbs


def from_limbs(limbs: "list[int]") -> "int | Big":
    """The integer with these limbs, of which the last is the sign. Uses up the list."""
    sign = limbs[-1]
    while len(limbs) > 2 and limbs[-2] == sign:
        limbs.pop()
    if len(limbs) > 2:
        return Big(tuple(limbs))
    return limbs[0] | ~_MASK if sign else limbs[0]


def limb_pairs(a: "int | Big", b: "int | Big") -> "zip[tuple[int, int]]":
    """The limbs of a and b side by side, extended far enough to hold their sum."""
    left, right = to_limbs(a), to_limbs(b)
    excess = len(left) - len(right)
    return zip(left + left[-1:] * max(1, 1 - excess), right + right[-1:] * max(1, 1 + excess))


def add(a: "int | Big", b: "int | Big", subtract: int = 0) -> "int | Big":
    """a + b, or a - b if `subtract` is 1."""
    flip = _MASK * subtract
    carry = subtract
    limbs = []
    for left, right in limb_pairs(a, b):
        # Taking 2**30 off first keeps the sum small; it carries if it comes back up to zero.
        total = ~_MASK + left + (right ^ flip) + carry
        carry = total >= 0
        limbs.append(total & _MASK)
    return from_limbs(limbs)


def shift(n: "int | Big", count: int) -> "int | Big":
    """n >> count, or n << -count if count is negative."""
    whole, bits = divmod(count, 30)
    limbs = to_limbs(n)
    limbs = [0] * max(-whole, 0) + limbs[max(whole, 0) :] + limbs[-1:] * 2
    low_bits = (1 << bits) - 1
    for index in range(len(limbs) - 1):
        limbs[index] = limbs[index] >> bits | (limbs[index + 1] & low_bits) << 30 - bits
    return from_limbs(limbs)


def _negate(digits: "list[int]") -> None:
    """Take the two's complement in place."""
    borrow = 0
    for index, digit in enumerate(digits):
        borrow -= digit
        digits[index] = borrow & _DIGIT_MASK
        borrow >>= 15


def _digits(n: "int | Big") -> "list[int]":
    """The 15-bit digits of abs(n), lowest first, with no zero at the top."""
    digits = []
    for limb in to_limbs(n):
        digits.append(limb & _DIGIT_MASK)
        digits.append(limb >> 15)
    if digits[-1]:
        _negate(digits)
    while digits and not digits[-1]:
        digits.pop()
    return digits


def _from_digits(digits: "list[int]", negative: bool) -> "int | Big":
    """The integer with this magnitude and sign. Uses up the list."""
    digits += [0] * (2 + len(digits) % 2)
    if negative:
        _negate(digits)
    return from_limbs([digits[i] | digits[i + 1] << 15 for i in range(0, len(digits), 2)])


def _add_multiple(target: "list[int]", index: int, digits: "list[int]", factor: int) -> None:
    """Add factor*digits to target from `index` up. The digit above takes the signed carry."""
    carry = 0
    for digit in digits:
        carry += target[index] + factor * digit
        target[index] = carry & _DIGIT_MASK
        carry >>= 15
        index += 1
    target[index] += carry


def multiply(a: "int | Big", b: "int | Big") -> "int | Big":
    """a*b, by the schoolbook method."""
    short, long = _digits(a), _digits(b)
    if len(short) > len(long):
        short, long = long, short
    product = [0] * (len(short) + len(long))
    for index, digit in enumerate(short):
        _add_multiple(product, index, long, digit)
    return _from_digits(product, is_negative(a) != is_negative(b))


def _divide_short(digits: "list[int]", divisor: int) -> int:
    """Divide by one digit in place, dropping a zero at the top, and return the remainder."""
    rest = 0
    for index in range(len(digits) - 1, -1, -1):
        rest = rest << 15 | digits[index]
        digits[index] = rest // divisor
        rest %= divisor
    if digits and not digits[-1]:
        digits.pop()
    return rest


def _divide_long(rest: "list[int]", divisor: "list[int]") -> "list[int]":
    """The quotient's digits, leaving the remainder in `rest`: Knuth's algorithm D.

    The divisor has two digits or more, and its top digit is at least 2**14.
    """
    rest.append(0)
    quotient = []
    for index in range(len(rest) - len(divisor) - 1, -1, -1):
        top = index + len(divisor)
        head = rest[top] << 15 | rest[top - 1]
        guess = min(head // divisor[-1], _DIGIT_MASK)
        head -= guess * divisor[-1]
        while head <= _DIGIT_MASK and guess * divisor[-2] > head << 15 | rest[top - 2]:
            guess -= 1
            head += divisor[-1]
        _add_multiple(rest, index, divisor, -guess)
        if rest[top] < 0:  # About twice in 2**15 digits, the guess is still one too large.
            guess -= 1
            _add_multiple(rest, index, divisor, 1)
        quotient.append(guess)
    return quotient[::-1]


def divide(a: "int | Big", b: "int | Big") -> "tuple[int | Big, int | Big]":
    """divmod(a, b): the quotient rounds down, and the remainder has the sign of b."""
    digits, divisor = _digits(a), _digits(b)
    if not divisor:
        raise ZeroDivisionError
    if len(divisor) == 1:
        remainder = _from_digits([_divide_short(digits, divisor[0])], is_negative(a))
    else:
        bits = 0
        while divisor[-1] << bits < 0x4000:
            bits += 1
        # Shifting the digits is multiplying by 2**bits, that is, adding them 2**bits - 1 times.
        for scaled in digits, divisor:
            scaled.append(0)
            _add_multiple(scaled, 0, scaled[:-1], (1 << bits) - 1)
        rest = digits
        digits = _divide_long(rest, divisor[:-1])
        _divide_short(rest, 1 << bits)
        remainder = _from_digits(rest, is_negative(a))
    signs_differ = is_negative(a) != is_negative(b)
    quotient = _from_digits(digits, signs_differ)
    if remainder and signs_differ:
        return add(quotient, -1), add(remainder, b)
    return quotient, remainder


def from_text(text: str) -> "int | Big":
    """The value of decimal digits, with a sign or without. Raises ValueError for other text."""
    text = text.strip()
    figures = text[text[:1] in "+-" :]
    if not figures.isdigit():
        raise ValueError(text)
    digits = []  # type: list[int]
    for start in range(0, len(figures), 4):
        group = figures[start : start + 4]
        previous = digits
        digits = [int(group)] + [0] * len(previous)
        _add_multiple(digits, 0, previous, 10 ** len(group))
    return _from_digits(digits, text[0] == "-")


def from_float(value: float) -> "int | Big":
    """int(value), exactly."""
    size = abs(value)
    digits = [0]
    while 32768 <= size < size * 2:  # Infinity skips this, so that int() rejects it below.
        size /= 32768
        digits.append(0)
    for index in range(len(digits) - 1, -1, -1):
        digits[index] = int(size)
        size = (size - digits[index]) * 32768
    return _from_digits(digits, value < 0)
