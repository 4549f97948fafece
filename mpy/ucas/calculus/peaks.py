"""The search for what a function does between the points at which it has been sampled.

Points and values are integers, in units of 2^-bits.
"""

from .._types import Ball, Callable, Tree
from ..arith.errors import Unsupported
from ..arith.number import bit_length
from ..numeric.ball import RADIUS, ball_add, ball_scale, size
from ..trees.function_table import family
from ..trees.tree import head
from .bounds import ball_over, parts_in

# Cells at once. More show that the bound is slack, as where terms cancel at a singular end. That
# is let pass, except in an exponential, whose peak has no flanks for a sample to fall on.
MOST_CELLS = 8
MOST_CELLS_OF_EXPONENTIAL = 200
NARROWEST = 256  # a cell, in units of the last bit in use


def hidden_peak(f: Tree, x: str, points: list, floor: int, bits: int, least: int) -> "int | None":
    """Return a place where f strays from its values at the nearby points, or None.

    Each function and power in f is searched too, as its peak may be too low to show in f. An area
    below `floor` does not matter. To save time, a gap of width 1 is searched with `least` bits.
    """

    def bound(g: Tree, low: int, high: int) -> "Ball | None":
        """Return a ball that holds g in a part of the current gap."""
        z = ball_over(g, x, low >> dropped, -(-high >> dropped), bits - dropped)
        return z and ball_scale(z, 1 << dropped)

    def may_matter(low: int, high: int) -> bool:
        """Tell whether f in an interval, if it filled the current gap, may pass the floor."""
        z = bound(f, low, high)
        return not z or (size(z) + z[RADIUS]) * width >> bits > floor

    parts = [part for part in parts_in([f], x) if part is f or head(part) not in "+*"]
    values = [{} for _ in parts]  # type: list  # of each part, at the four points round a gap
    for k in range(1, len(points)):
        low, high = points[k - 1 : k + 1]
        width = high - low
        dropped = max(0, bits - least - 2 * abs(bit_length(width) - bits))
        for j, part in enumerate(parts if may_matter(low, high) else []):
            around = points[max(0, k - 2) : k + 2]
            seen = values[j] = {p: values[j].get(p) or bound(part, p, p) for p in around}
            if all(seen.values()):
                usual = seen[low]
                spread = max([_distance(z, usual) for z in seen.values()]) + (size(usual) >> 4)
                peak = _farthest(bound, part, low, high, usual, 2 * spread, NARROWEST << dropped)
                if peak is not None and may_matter(peak, peak):
                    return peak
    return None


def _distance(z: Ball, w: Ball) -> int:
    """Return a bound on how far anything in z is from anything in w."""
    gap = ball_add(z, ball_scale(w, -1))
    return size(gap) + gap[RADIUS]


def _farthest(
    bound: Callable, f: Tree, low: int, high: int, usual: Ball, allowed: int, narrowest: int
) -> "int | None":
    """Return about where f is farthest from a usual value, if that is farther than is allowed.

    This is branch and bound: a cell is halved until its ball shows that it holds no such place.
    """
    found = None
    cells = [(low, high)]
    is_exponential = f[1] == "E" or family(f[0]) == "hyperbolic"
    while cells and (len(cells) <= MOST_CELLS or is_exponential and found is None):
        halves = []
        for low, high in cells:
            z = bound(f, low, high)
            if not z or _distance(z, usual) > allowed:
                middle = low + high >> 1
                if high - low < narrowest or len(halves) > MOST_CELLS_OF_EXPONENTIAL:
                    raise Unsupported("cannot bound the integrand: it may have a pole or a jump")
                z = bound(f, middle, middle)
                if z and _distance(z, usual) > allowed + 2 * z[RADIUS]:
                    found, allowed = middle, 2 * _distance(z, usual)
                halves += [(low, middle), (middle, high)]
        cells = halves
    return found
