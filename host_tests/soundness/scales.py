"""Constants that defeat a fixed precision: tiny, huge, far from the origin, or zero in disguise."""

import re

EXPONENTS = (1, 2, 3, 5, 8, 10, 12, 15, 17, 19, 20, 25, 30, 40, 58, 60, 100, 120, 232, 240, 300)

# Positive numbers near 10^-k and 10^k, where j is k/2 and m is k*log(10).
TINY = 6 * ["10^-{k}"] + [
    "3/10^{k}",
    "1/(10^{k}+7)",
    "pi/10^{k}",
    "sqrt(2)/10^{k}",
    "exp(-{m})",
    "log(1+10^-{k})",
    "sin(10^-{k})",
    "1-cos(10^-{j})",
    "sqrt(10^{k}+1)-sqrt(10^{k})",
    "pi/2-atan(10^{k})",
]
HUGE = 6 * ["10^{k}"] + ["3*10^{k}", "10^{k}+1/3", "pi*10^{k}", "sqrt(2)*10^{k}", "exp({m})"]
ZEROS = """
sqrt(3+2*sqrt(2))-1-sqrt(2)  sqrt(5+2*sqrt(6))-sqrt(2)-sqrt(3)  (1+sqrt(2))^2-3-2*sqrt(2)
cbrt(2+sqrt(5))+cbrt(2-sqrt(5))-1  cos(pi/7)-cos(2*pi/7)+cos(3*pi/7)-1/2  (1+I)^2-2*I
log(6)-log(2)-log(3)  log(4)/log(2)-2  log(1+sqrt(2))+log(sqrt(2)-1)  asinh(1)-log(1+sqrt(2))
sin(1)^2+cos(1)^2-1  sin(2)-2*sin(1)*cos(1)  cosh(1)+sinh(1)-E  exp(I)-cos(1)-I*sin(1)
atan(1/2)+atan(1/3)-pi/4  asin(1/3)+acos(1/3)-pi/2  (pi+1)^2-pi^2-2*pi-1  2^log(3)-3^log(2)
(a+1)^2-a^2-2*a-1  sin(a)^2+cos(a)^2-1  tan(a)*cos(a)-sin(a)  cosh(a)^2-sinh(a)^2-1
1/(a+1)+a/(a+1)-1  sqrt(a^2+2*a+1)-abs(a+1)
""".split()


class Scale:
    """One draw of the constants that capitals stand for in a template.

    T is tiny, H huge, C either, S either or of either sign, and Z zero in disguise. T, H and C are
    positive, T is below 1/2, and H is above 9.
    """

    def __init__(self, draw, most=EXPONENTS[-1]):
        self.exponent = k = draw.choice([k for k in EXPONENTS if k <= most])
        sizes = {"k": k, "j": (k + 1) // 2, "m": k * 23 // 10 + 1}

        def one(forms):
            return draw.choice(forms).format(**sizes)

        self.constants = {
            "T": one(TINY),
            "H": one(HUGE),
            "C": one(TINY + HUGE),
            "S": "{}({})".format(draw.choice("+-"), one(draw.choice([HUGE, HUGE, TINY, ["1"]]))),
            "Z": draw.choice(ZEROS),
        }

    def fill(self, template):
        """The template with a constant for each capital."""
        return re.sub(r"\b[THCSZ]\b", lambda found: f"({self.constants[found[0]]})", template)
