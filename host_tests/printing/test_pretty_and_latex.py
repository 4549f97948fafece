"""`pretty` and `latex`: what they show is the value, and it fits."""

import cmath
import random
import re
import shutil
import subprocess
from collections import Counter

import pytest

from ucas import CasError, MathError, N, evaluate, latex, parse, pretty, steps

POINT = {"x": 0.7, "y": 1.3}


def random_text(rng, depth):
    if not depth:
        return rng.choice(["x", "y", "x", "2", "3", "(-2)", "(2/3)", "(-1/2)", "pi", "17"])
    forms = "(%s+%s) (%s-%s) (%s*%s) (%s/%s) (%s^%s) (-%s)^2 %s^-3 sqrt(%s) root(%s,3) exp(-%s)"
    form = rng.choice((forms + " sin(%s)^2 abs(%s) log(%s)").split())
    return form % tuple(random_text(rng, rng.randrange(depth)) for _ in range(form.count("%s")))


@pytest.fixture(scope="module")
def expressions():
    rng, found = random.Random(7), []
    while len(found) < 250:
        try:
            f = evaluate(f"{random_text(rng, 4)} + {random_text(rng, 3)}")
            found.append((f, N(f.subs(POINT))))
        except CasError:
            pass
    return found


def value_of_latex(source):
    """Work out a formula as a reader does, innermost brackets first."""
    values = []

    def kept(value):
        values.append(complex(value) + 0)
        return f"<{len(values) - 1}>"

    def flat(text):
        text = re.sub(r"(?<=[\w>]) +(\\cdot +)?(?=[\w<])", "*", text)
        return eval(re.sub(r"<(\d+)>", r"v[\1]", text), {"v": values})

    def real_if_nearly(z):
        return z.real if abs(z.imag) < 1e-13 * abs(z) else z

    atom, plain = r"(<\d+>|\d+)", r"((?:[-+/ \d<>]|\\cdot)+)"
    number = lambda text: real_if_nearly(complex(flat(text)))  # noqa: E731
    rules = {
        rf"\\(sin|log)(?:\^\{{(\d+)\}})?\\left\({plain}\\right\)": lambda f, n, u: (
            getattr(cmath, f)(number(u)) ** int(n or 1)
        ),
        rf"(?<![\w}}])\\left\({plain}\\right\)": number,
        rf"\\left\|{plain}\\right\|": lambda u: abs(flat(u)),
        rf"\\frac\{{{plain}\}}\{{{plain}\}}": lambda p, q: flat(p) / flat(q),
        rf"\\sqrt(?:\[(\d+)\])?\{{{plain}\}}": lambda n, u: number(u) ** (1 / int(n or 2)),
        rf"{atom}\^\{{{plain}\}}": lambda base, n: number(base) ** flat(n),
    }
    constants = POINT | {"e": cmath.e, "i": 1j, "\\pi": cmath.pi}
    source = re.sub(r"\\pi|\b[xyei]\b", lambda name: kept(constants[name[0]]), source)
    while True:
        for pattern, rule in rules.items():
            if found := re.search(pattern, source):
                source = (
                    source[: found.start()] + kept(rule(*found.groups())) + source[found.end() :]
                )
                break
        else:
            return flat(source)


def test_latex_reads_as_the_value(expressions):
    for f, value in expressions:
        assert value_of_latex(latex(f)) == pytest.approx(value, rel=1e-6, abs=1e-9), f


@pytest.mark.parametrize(
    "text, source",
    [
        ("2*3^x", r"2 \cdot 3^{x}"),
        ("-1/2", r"- \frac{1}{2}"),
        ("cbrt(x)^2", r"\left(\sqrt[3]{x}\right)^{2}"),
        ("alpha_max + x12", r"\alpha_{\mathit{max}} + x_{12}"),
        ("a_b_c", r"a_{\mathit{b\_c}}"),
        ("Ω*θ1", r"{\Omega} {\theta}_{1}"),
        ("erf(x)", r"\operatorname{erf}\left(x\right)"),
        ("[[1, x], [y, 2]]", r"\left[\begin{array}{cc}1 & x \\ y & 2\end{array}\right]"),
        ("[[1, x], [y]]", r"\left[\left[1, x\right], \left[y\right]\right]"),
        ("Integral(x + 1, (x, 0, oo))", r"\int_{0}^{\infty} \left(x + 1\right)\, dx"),
        ("elliptic_k(m)", r"\operatorname{elliptic\_k}\left(m\right)"),
        ("(2n)!/n!", r"\frac{\left(2 n\right)!}{n!}"),
        ("Sum(k^k + 1, (k, 1, n))", r"\sum_{k = 1}^{n} \left(1 + k^{k}\right)"),
        ("Product(k^k, (k, 1, n))", r"\prod_{k = 1}^{n} k^{k}"),
        ("y''(0)", r"y''\left(0\right)"),
        ("diff(u(x, t), x, t)", r"u_{\mathit{xt}}\left(x, t\right)"),
        ("0 <= x < 1 or y != 2", r"0 \le x < 1\text{ or }y \ne 2"),
        ("N(200!, 3)", r"7.89 \cdot 10^{374}"),
        ("gamma(x)", r"\Gamma\left(x\right)"),
        ("latex(α_1)", r"\text{\{$\backslash$alpha\}\_\{1\}}"),
    ],
)
def test_latex(text, source):
    assert evaluate(f"latex({text})") == source


def test_a_notebook_gets_latex():
    assert parse("x/2")._repr_latex_() == r"$\frac{x}{2}$"


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="no pdflatex")
def test_latex_compiles(expressions, tmp_path):
    greek = [chr(code) for code in range(ord("Α"), ord("ω") + 1) if chr(code) != "π"]
    names = greek + [letter + "x_" + letter for letter in greek] + ["a_", "a__", "a_1_", "lamda"]
    formulas = [latex(f) for f, _ in expressions[:50]] + [latex(f"{name}^2") for name in names]
    formulas += [latex(steps("α_1*x^2*log(x) + sin(x)^3", "x")), latex([[1, "x/2"], [2, 3]])]
    formulas += [
        evaluate(f"latex({inner}([[abs(x)^2, sqrt(x)]]))") for inner in ("latex", "pretty")
    ]
    body = "\n".join(rf"\[{formula}\]" for formula in formulas)
    page = (
        rf"\documentclass{{article}}\usepackage{{amsmath}}\begin{{document}}{body}\end{{document}}"
    )
    (tmp_path / "page.tex").write_text(page, encoding="ascii")
    command = ["pdflatex", "-halt-on-error", "-draftmode", "page.tex"]
    done = subprocess.run(command, cwd=tmp_path, stdin=subprocess.DEVNULL, capture_output=True)
    assert done.returncode == 0, done.stdout[-1000:]


PICTURES = r"""
-(x+1)^2/(2*y)
         2
  (x + 1)
- --------
    2*y

sqrt(1/x) + cbrt(y)
 .-
 |1   3.-
 |- + \|y
\|x

sin(x/2)^2
   2/x\
sin |-|
    \2/

Integral(exp(x), (x, 0, 1))
1
/  x
| e  dx
/
0

[[1, -20], [x*y, 3]]
[ 1   -20]
[x*y   3 ]

Piecewise((x, x <= 1), (2, True))
/x   x <= 1
\2  otherwise
"""


@pytest.mark.parametrize("picture", PICTURES.strip().split("\n\n"))
def test_pretty_in_ascii(picture):
    text, drawn = picture.split("\n", 1)
    assert pretty(text, unicode=False) == drawn


def test_pretty_in_unicode():
    assert pretty("sqrt(2)*sin(pi*x/7)") == "      ⎛π⋅x⎞\n√2⋅sin⎜───⎟\n      ⎝ 7 ⎠"


def test_pretty_breaks_between_terms():
    assert pretty("aaa + bbb + ccc - ddd + eee", 15) == "aaa + bbb + ccc\n- ddd + eee"


@pytest.mark.parametrize("width", [8, 13, 30])
def test_pretty_fits_the_width_and_loses_nothing(expressions, width):
    for f in [f for f, _ in expressions] + [steps("x^2*log(x)"), parse("100!")]:
        narrow, wide = pretty(f, width, unicode=False), pretty(f, 1000, unicode=False)
        assert narrow.isascii()
        assert max(map(len, narrow.split("\n"))) <= width
        assert not Counter(re.findall(r"[\w+]", wide)) - Counter(narrow), f


@pytest.mark.parametrize("width", [0, 7])
def test_pretty_refuses_a_useless_width(width):
    with pytest.raises(MathError, match="width"):
        pretty("x", width)


def test_micropython_shows_the_same(micropython, expressions):
    texts = [str(f) for f, _ in expressions[:40]] + ["[[α_1, 1/2], [3, 4]]", "steps(x*log(x))"]
    lines = [form % text for text in texts for form in ("latex(%s)", "pretty(%s, 30)")]
    assert micropython.lines(lines) == [evaluate(line) for line in lines]
