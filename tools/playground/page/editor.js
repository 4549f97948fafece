// The line being typed: its history, and the completion of names.

import { html } from "./dom.js";

const HISTORY_KEY = "ucas history";
const HISTORY_LINES = 100;

// A browser may refuse storage. The history then lasts as long as the page.
function storedHistory() {
  try {
    return JSON.parse(localStorage.getItem(HISTORY_KEY)).map(String);
  } catch {
    return [];
  }
}

function storeHistory(lines) {
  try {
    localStorage.setItem(HISTORY_KEY, JSON.stringify(lines));
  } catch {}
}

export class Editor {
  #input;
  #list;
  #complete;
  #history = storedHistory();
  #drafts; // The history and the new line, as edited since the last line was taken.
  #place;

  /** `complete(text before the cursor)` resolves to {rest, call, summary} for each completion. */
  constructor(input, list, complete) {
    this.#input = input;
    this.#list = list;
    this.#complete = complete;
    this.#resetDrafts();
    input.addEventListener("keydown", (event) => this.#press(event));
    input.addEventListener("input", () => this.#offerCompletions());
  }

  /** Return the line, and start a new one. */
  take() {
    const line = this.#input.value;
    this.#show("");
    return line;
  }

  remember(line) {
    if (line !== this.#history.at(-1)) this.#history.push(line);
    this.#history = this.#history.slice(-HISTORY_LINES);
    storeHistory(this.#history);
    this.#resetDrafts();
  }

  edit(line) {
    this.#show(line);
    this.#input.focus();
  }

  /** Go to an earlier line (-1) or a later one (1). */
  recall(step) {
    this.#drafts[this.#place] = this.#input.value;
    this.#place = Math.max(0, Math.min(this.#drafts.length - 1, this.#place + step));
    this.edit(this.#drafts[this.#place]);
  }

  insert(text) {
    const input = this.#input;
    input.setRangeText(text, input.selectionStart, input.selectionEnd, "end");
    input.focus();
    this.#offerCompletions();
  }

  #resetDrafts() {
    this.#drafts = [...this.#history, ""];
    this.#place = this.#history.length;
  }

  #show(line) {
    this.#input.value = line;
    this.#input.setSelectionRange(line.length, line.length);
    this.#list.replaceChildren();
  }

  #press(event) {
    if (event.isComposing || event.shiftKey) return;
    // With nothing to complete, Tab moves the focus as usual.
    const rest = this.#list.querySelector("button")?.dataset.insert;
    if (event.key === "Tab" && rest) this.insert(rest);
    else if (event.key === "Escape") this.#list.replaceChildren();
    else if (event.key === "ArrowUp") this.recall(-1);
    else if (event.key === "ArrowDown") this.recall(1);
    else return;
    event.preventDefault();
  }

  #beforeCursor() {
    return this.#input.value.slice(0, this.#input.selectionStart);
  }

  async #offerCompletions() {
    const before = this.#beforeCursor();
    const completions = await this.#complete(before);
    if (before !== this.#beforeCursor()) return;
    this.#list.replaceChildren(...completions.map(completionItem));
  }
}

function completionItem({ rest, call, summary }) {
  const attributes = { type: "button", tabindex: -1, "data-insert": rest };
  const button = html("button", attributes, html("code", {}, call), html("span", {}, summary));
  return html("li", {}, button);
}
