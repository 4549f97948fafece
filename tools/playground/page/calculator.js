// The page's side of the worker.
//
// A worker that is computing reads no messages, so the only way to stop it is to end it. The next
// one is given the lines that made the definitions, the settings and `ans`.

import { Trail } from "./trail.js";

export class Calculator {
  #worker;
  #waiting = []; // Oldest first, as the worker replies.
  #trail = new Trail();
  #onFrame;

  /** `onFrame(pixels)` is called whenever the display may have changed. */
  constructor(onFrame) {
    this.#onFrame = onFrame;
  }

  /** Call a function of bridge.py. Rejects if the worker fails, or is stopped first. */
  call(name, ...args) {
    if (!this.#worker) this.#start();
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.#worker.postMessage([name, ...args]);
    });
  }

  /** Resolve to the reply to a line, with the `lines` that give it afresh. It never rejects. */
  async enter(line) {
    const failed = (error) => ({ kind: "error", text: error.message, notes: [] });
    const reply = await this.call("enter", line).catch(failed);
    return { ...reply, lines: this.#trail.add(line, reply) };
  }

  /** End the worker, and fail every call that waits for it. */
  stop(reason = "stopped") {
    this.#worker?.terminate();
    this.#worker = null;
    for (const call of this.#waiting.splice(0)) call.reject(new Error(reason));
  }

  #start() {
    const worker = new Worker("worker.js", { type: "module" });
    worker.onmessage = ({ data }) => worker === this.#worker && this.#receive(data);
    worker.onerror = (event) => this.stop(event.message ?? "cannot load MicroPython");
    this.#worker = worker;
    // If one of these fails, so does the call behind it, which reports that.
    for (const line of this.#trail.linesToRestore()) this.call("enter", line).catch(() => {});
  }

  #receive({ result, pixels, failure }) {
    if (!pixels) return this.stop(`MicroPython failed: ${failure}`);
    this.#onFrame(pixels);
    this.#waiting.shift().resolve(result);
  }
}
