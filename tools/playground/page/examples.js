// The examples to click, by subject.

import { html } from "./dom.js";

const EXAMPLES = {
  Numbers: ["1/3 + sqrt(8)", "1000(1 + 0.05/12)^120", "N(pi, 50)", "factor(5040)"],
  Algebra: [
    "factor(x^6 - 1)",
    "apart(1/(x^3 - x))",
    "solve(a x^2 + b x + c = 0, x)",
    "solve([x + y = 5, x y = 6], [x, y])",
    "solve(x^2 >= 4)",
  ],
  Calculus: [
    "diff(x^x)",
    "limit((1 + 1/n)^n, n, oo)",
    "series(tan(x), x, 0, 8)",
    "integrate(1/(x^3 + 1))",
    "integrate(exp(-x^2), x, -oo, oo)",
    "sum(1/k^2, k, 1, oo)",
    "steps(exp(2x)/(exp(x) + 1))",
  ],
  "Differential equations": ["dsolve(y'' + y = x, y(x))", "laplace(t sin(t), t, s)"],
  Matrices: ["[1, 2; 3, 4]^-1", "eigenvals([2, 1; 1, 2])"],
  Graphs: ["plot(tan(x), x, -5, 5)", "plot([sin(x), x - x^3/6], x, -4, 4)", "polar(cos(3t), t)"],
  "Tables and definitions": ["table([x^2, 2^x], x, 0, 5, 1)", "f(x) := x^3 - 3x", "help"],
};

export function exampleGroups() {
  return Object.entries(EXAMPLES).map(([subject, lines]) => {
    const buttons = lines.map((line) => html("button", { type: "button", "data-line": line }, line));
    return html("section", {}, html("h3", {}, subject), ...buttons);
  });
}
