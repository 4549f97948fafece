"""The step for an equation in several circular functions, or in several of their inverses."""

from .._types import Tree
from ..arith.number import HALF
from ..expr.canonical import add, mul, neg, sub
from ..expr.construct import instantiate, substitute
from ..expr.functions import apply
from ..expr.rewriting import by_definition, calls, distribute
from ..poly.factor import irreducibles
from ..simplification.angles import angle_ring, split_angles
from ..trees.tree import has, head
from .families import beyond


def with_fewer_waves(f: Tree, used: list, x: str) -> list:
    """Return simpler trees that cover f = 0, where `used` holds its kernels in x."""
    names = set(map(head, used))
    if names <= {"sin", "cos"} and len(used) == 2:
        # With cos(a) = cos(b), one of a + b and a - b is a whole number of turns.
        a, b = [sub(u, mul(HALF, "pi")) if name == "sin" else u for name, u in used]
        for sign, shift in ((-1, 0), (1, "pi")):
            if add(used[0], mul(sign, used[1])) in (f, neg(f)):
                return [apply("sin", distribute(HALF, add(a, c, shift))) for c in (b, neg(b))]
    if names <= {"sin", "cos", "tan"}:
        return _in_one_wave(f, x)
    return [split_angles(apply("sin", f))]


def _in_one_wave(f: Tree, x: str) -> list:
    """Cover f = 0 by equations in the sine, the cosine or a tangent of one angle."""
    f = split_angles(by_definition(f, "tan"))
    for name in ("cos", "sin"):
        ring = angle_ring(f, name)
        reduced = ring.tree(ring.reduce(ring.fraction(f))[0])
        waves = [wave for wave in calls(reduced, "sin cos") if has(wave, x)]
        if len(waves) < 2 or len(irreducibles(ring.fraction(reduced)[0])[1]) > 1:
            return [reduced]
    cosine, sine = waves[:2]
    if waves[2:] or sine[1] != cosine[1]:
        raise beyond()
    if substitute(reduced, {sine: neg(sine), cosine: neg(cosine)}) in (reduced, neg(reduced)):
        angle, texts = sine[1], ("tan(u)/sqrt(1+tan(u)^2)", "1/sqrt(1+tan(u)^2)")
    else:
        angle, texts = mul(HALF, sine[1]), ("2*tan(u)/(1+tan(u)^2)", "2/(1+tan(u)^2)-1")
    values = {sine: instantiate(texts[0], angle), cosine: instantiate(texts[1], angle)}
    return [apply("cos", angle), substitute(reduced, values)]
