// Joins the parts of the page.

import { fillEntry, pendingEntry } from "./answers.js";
import { Calculator } from "./calculator.js";
import { paint } from "./display.js";
import { onButton } from "./dom.js";
import { Editor } from "./editor.js";
import { exampleGroups } from "./examples.js";
import { linesIn, linkTo } from "./trail.js";

const COPIED_MILLISECONDS = 1200;

const find = (selector) => document.querySelector(selector);
const calculator = new Calculator((pixels) => paint(find("canvas"), pixels));
const editor = new Editor(find("#line"), find("#completions"), completions);
let unanswered = 0;

async function completions(before) {
  return unanswered ? [] : calculator.call("completions", before).catch(() => []);
}

function showView(view) {
  document.body.dataset.view = view;
  for (const button of document.querySelectorAll("nav button")) {
    button.setAttribute("aria-pressed", button.dataset.view === view);
  }
}

function countUnanswered(change) {
  unanswered += change;
  if (!unanswered && document.activeElement === find("#stop")) find("#line").focus();
  find("#stop").hidden = !unanswered;
}

/** Scroll to the end of the sheet, but not past the start of this entry. */
function reveal(entry) {
  entry.scrollIntoView({ block: "start" });
}

async function ask(line) {
  if (!line.trim()) return;
  if (document.body.dataset.view === "examples") showView("sheet");
  editor.remember(line);
  const entry = pendingEntry(line);
  find("#welcome").hidden = true;
  find("#entries").append(entry);
  reveal(entry);
  countUnanswered(1);
  const reply = await calculator.enter(line);
  countUnanswered(-1);
  const link = linkTo(reply.lines);
  fillEntry(entry, reply, link);
  history.replaceState(null, "", link);
  reveal(entry);
  document.fonts.ready.then(() => reveal(entry));
}

function stop() {
  if (!unanswered) return;
  calculator.stop();
  start();
}

async function start() {
  try {
    const { ucas, micropython } = await calculator.call("versions");
    find("#status").textContent = `ucas ${ucas} on MicroPython ${micropython}`;
  } catch (error) {
    find("#status").textContent = `Not running: ${error.message}`;
  }
}

async function copy(text, button) {
  await navigator.clipboard.writeText(text);
  button.classList.add("copied");
  setTimeout(() => button.classList.remove("copied"), COPIED_MILLISECONDS);
}

find("#examples").append(...exampleGroups());
find("#stop").addEventListener("click", stop);
find("#prompt").addEventListener("submit", (event) => {
  event.preventDefault();
  ask(editor.take());
});
// A tap on a key must not take the focus, or a phone would put its keyboard away.
find("#prompt").addEventListener("mousedown", (event) => {
  if (event.target.closest("button")) event.preventDefault();
});
document.addEventListener("keydown", (event) => event.key === "Escape" && stop());
// Another link starts afresh, so that it means here what it meant to its sender.
window.addEventListener("hashchange", () => location.reload());
onButton("line", ask);
onButton("view", showView);
onButton("copy", copy);
onButton("edit", (line) => editor.edit(line));
onButton("insert", (text) => editor.insert(text));
onButton("recall", (step) => editor.recall(Number(step)));
onButton("pages", (pages) => calculator.call("scroll", Number(pages)).catch(() => {}));

start();
linesIn(location.hash).forEach(ask);
