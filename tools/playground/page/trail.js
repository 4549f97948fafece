// Which earlier lines an answer depends on. A link holds those, and a new worker is given them.

/** Return the lines of a link. They are in its fragment, which a browser sends to no server. */
export function linesIn(fragment) {
  return new URLSearchParams(fragment.slice(1)).getAll("line");
}

export function linkTo(lines) {
  // Brackets are escaped too, since chat programs and Markdown end a link at one.
  return `#${new URLSearchParams(lines.map((line) => ["line", line]))}`;
}

export class Trail {
  #lines = [];
  #forState = []; // The numbers of the lines that made the definitions and the settings,
  #forAns = []; // and of those that made `ans`.

  /** Add a line with its reply. Return it, after the lines that it depends on. */
  add(line, { usesAns, changesAns, changesState }) {
    const needed = new Set([...this.#forState, ...(usesAns ? this.#forAns : [])]);
    needed.add(this.#lines.push(line) - 1);
    if (changesState) this.#forState = needed;
    if (changesAns) this.#forAns = needed;
    return this.#inOrder(needed);
  }

  /** Return the lines that bring a new calculator to where this one is. */
  linesToRestore() {
    return this.#inOrder(new Set([...this.#forState, ...this.#forAns]));
  }

  #inOrder(numbers) {
    return this.#lines.filter((_, number) => numbers.has(number));
  }
}
