"""A proportional font, 7 pixels high with one more for descenders."""

from ._types import Any

HEIGHT = 8
SPACE = "0000"
MISSING = "7f41417f"

# After a space: the character, then two hex digits for each column, whose lowest bit is its top.
GLYPHS = r"""
 !5f "030003 #147f147f14 $242a7f2a12 %6313086463 &3649552250 '03 (1c2241 )41221c *14083e0814
 +08083e0808 ,8060 -08080808 .40 /601c03 03e4141413e 1427f40 24261514946 32241494936 41814127f10
 52745454539 63c4a494930 70101710d03 83649494936 9064949291e :24 ;8064 <081422 =1414141414
 >221408 ?0201510906 @3e415d551e A7c1211127c B7f49494936 C3e41414122 D7f4141413e E7f49494941
 F7f09090901 G3e4141497a H7f0808087f I417f41 J2040403f K7f08142241 L7f404040 M7f020c027f
 N7f0608307f O3e6341633e P7f09090906 Q3e4151215e R7f09091966 S2649494932 T01017f0101 U3f4040403f
 V0f3040300f W7f2018207f X6314081463 Y0304780403 Z6151494543 [7f41 \031c60 ]417f ^0402010204
 _80808080 `0102 a20545478 b7f444438 c38444444 d3844447f e38545458 f047e0501 g18a4a47c h7f040478
 i447d40 j80847d k7f102844 l017f40 m7c047c0478 n7c040478 o38444438 pfc242418 q182424fc r7c080404
 s48545424 t043f44 u3c40407c v0c3040300c w3c4030403c x4428102844 y1ca0a07c z6454544c {083641 |7f
 }413608 ~0804081008 α3844443844 βfe21251a γ0418e01804 δ304b4d39 ε28545444 θ3e49493e λ6019061860
 μfc20201c20 π047c043c44 ρf8242418 σ3844443c04 τ04043c4404 φ1824fe2418 ω3844304438 Δ704c434c70
 Ω4e7101714e ∞18242418242418 √0830601f01 ·08 ×2214081422 ÷08082a0808 −08080808 ᴇ7c5444 ⁰1f111f
 ¹121f10 ²191512 ³15150a ⁴07041f ⁵171509 ⁶1e151d ⁷011d03 ⁸1f151f ⁹17150f ⁻040404 ⁄180403
 ˙10 ⁺040e04 ᵉ0c1a14 ⌛6375797563 ≈241212242412 ±44445f4444 ≤444a5151 ≥51514a44
 ≠14341c1614 Γ7f01010103 ζ1925a341 ψ1c20fe201c °020502 ∫807e0101
"""


def _columns(char: str) -> str:
    start = GLYPHS.find(" " + char)
    if char == " " or start < 0:
        return SPACE if char <= " " else MISSING
    return GLYPHS[start + 2 : start + 18].split()[0]


def text_width(text: str) -> int:
    """Return the pixels that a text takes, with a blank column after each character."""
    return sum([len(_columns(char)) // 2 + 1 for char in text])


def draw_text(fill: Any, text: str, x: int, y: int, colour: int) -> None:
    """Draw from the top left corner, by calls of fill(x, y, width, height, colour)."""
    for char in text:
        columns = _columns(char)
        for start in range(0, len(columns), 2):
            bits, run = int(columns[start : start + 2], 16), 0
            for row in range(HEIGHT + 1):
                if bits >> row & 1:
                    run += 1
                elif run:
                    fill(x, y + row - run, 1, run, colour)
                    run = 0
            x += 1
        x += 1


def wrapped(text: str, width: int) -> Any:
    """Yield a line in pieces that fit a width, cut after a space or a sign where there is one."""
    piece, used, cut = "", 0, 0
    for char in text:
        used += text_width(char)
        if used > width and char != " ":
            cut = cut or len(piece)
            yield piece[:cut]
            piece, cut = piece[cut:], 0
            used = text_width(piece + char)
        piece += char
        if char in " +,":
            cut = len(piece)
    yield piece
