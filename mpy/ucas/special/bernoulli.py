"""Bernoulli's numbers, in the form b(j) = B(2*j)/(2*j)! that sums need. b(1) is 1/12."""

from .._types import Any
from ..arith.errors import spend


def bernoulli_ratios() -> Any:
    """Yield b(j + 1)/b(j) for j = 1, 2, ... as (p, q), with q > 0. Each is less than 1/39 in size.

    They come from the tangent numbers, which end every other row of Seidel's triangle.
    """
    row = [0, 1]
    j = 1
    while True:
        tangent = row[-1]
        for _ in range(2):
            spend(len(row))
            above, row = row, [0]
            while above:
                row.append(row[-1] + above.pop())
        yield row[-1] * (1 - 4**j), tangent * 8 * j * (2 * j + 1) * (4 ** (j + 1) - 1)
        j += 1
