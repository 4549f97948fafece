// MicroPython with the compiled ucas. A message names a function of bridge.py and its arguments,
// and gets one reply: what the function returns, and the pixels of the display.

import { loadMicroPython } from "./vendor/micropython/micropython.mjs";

// This port collects garbage only between calls, and grows its heap as a call needs.
const FIRST_HEAP_BYTES = 16 << 20;
const PYTHON_STACK_WORDS = 16 << 10;

/** Resolve to the compiled files: the bytes of each in base 64, under its path. */
async function compiledFiles() {
  const response = await fetch("lib.json");
  if (!response.ok) throw new Error("cannot load lib.json");
  return response.json();
}

async function start() {
  const [python, files] = await Promise.all([
    loadMicroPython({ heapsize: FIRST_HEAP_BYTES, pystack: PYTHON_STACK_WORDS }),
    compiledFiles(),
  ]);
  for (const [name, encoded] of Object.entries(files)) {
    const path = `/lib/${name}`;
    python.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    python.FS.writeFile(path, Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0)));
  }
  return { disk: python.FS, bridge: python.pyimport("bridge") };
}

const started = start();

self.onmessage = async ({ data }) => {
  try {
    const { disk, bridge } = await started;
    const result = JSON.parse(bridge.respond(JSON.stringify(data)));
    self.postMessage({ result, pixels: disk.readFile(bridge.FRAME_PATH) });
  } catch (error) {
    self.postMessage({ failure: error.message });
  }
};
