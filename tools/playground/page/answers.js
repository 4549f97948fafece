// A line and its reply, as elements. bridge.py describes the kinds of reply.

import { html } from "./dom.js";
import { plotFigure } from "./plot.js";

function plainText(text) {
  return html("pre", {}, text);
}

/** Let a long number wrap. Cut off at the edge, it could be taken for a shorter one. */
function breakable(latex) {
  return latex.replace(/\d{25,}/g, (digits) => digits.match(/\d{1,5}/g).join("\\allowbreak "));
}

/** Typeset a formula, or show its text if KaTeX cannot. Inline mode lets a long sum wrap. */
function formula({ latex, text }) {
  const node = html("div", { class: "formula" });
  try {
    katex.render(`\\displaystyle ${breakable(latex)}`, node, { strict: false });
    return node;
  } catch {
    return plainText(text);
  }
}

function step({ depth, sentence, ...equation }) {
  const item = html("li", {}, html("p", {}, sentence), formula(equation));
  item.style.setProperty("--depth", depth);
  return item;
}

function table({ rows: [heading, ...body] }) {
  const row = (tag, cells) => html("tr", {}, ...cells.map((cell) => html(tag, {}, cell)));
  const rows = [row("th", heading), ...body.map((cells) => row("td", cells))];
  return html("div", { class: "table" }, html("table", {}, ...rows));
}

const BODIES = {
  formulas: ({ rows }) => html("div", {}, ...rows.map(formula)),
  steps: ({ rows }) => html("ol", { class: "steps" }, ...rows.map(step)),
  table,
  plot: plotFigure,
  text: ({ text }) => plainText(text),
  long: ({ text }) => html("pre", { class: "long", tabindex: 0 }, text),
  error: ({ text }) => html("p", { class: "error" }, text),
};

/** Return the pieces of a line, with the character in a column marked. Columns count from 1. */
function marked(line, column) {
  const characters = [...line];
  const piece = (start, end) => characters.slice(start, end).join("");
  const mark = html("mark", {}, piece(column - 1, column) || " ");
  return [piece(0, column - 1), mark, piece(column)];
}

/** Return the entry of a line that is yet to be answered. */
export function pendingEntry(line) {
  const attributes = { type: "button", class: "question", title: "Edit", "data-edit": line };
  const heading = html("div", { class: "heading" }, html("button", attributes, line));
  const body = html("p", { class: "working" }, "Working…");
  return html("article", { "aria-busy": true }, heading, body);
}

function copyButtons(rows) {
  const button = (name, text) => html("button", { type: "button", "data-copy": text }, name);
  const joined = (field, between) => rows.map((row) => row[field]).join(between);
  return [button("Copy", joined("text", "\n")), button("LaTeX", joined("latex", " \\\\\n"))];
}

/** Put the reply in an entry, with the address that asks the question again. */
export function fillEntry(entry, reply, link) {
  const question = entry.querySelector(".question");
  if (reply.column) question.replaceChildren(...marked(question.textContent, reply.column));
  const tools = html("div", { class: "tools" });
  // A browser offers its clipboard only to a page that is local or encrypted.
  if (reply.rows?.[0].latex && navigator.clipboard) tools.append(...copyButtons(reply.rows));
  tools.append(html("a", { href: link, target: "_blank" }, "Link"));
  question.after(tools);
  const notes = reply.notes.map((note) => html("p", { class: "note" }, note));
  entry.querySelector(".working").replaceWith(BODIES[reply.kind](reply), ...notes);
  entry.removeAttribute("aria-busy");
}
