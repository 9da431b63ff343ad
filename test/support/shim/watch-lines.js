// Runs under devices.c: plays one scene on the real addon's inputs, and prints what came of it.
const { openSync, readFileSync, readdirSync } = require("node:fs");
const { stat } = require("node:fs/promises");
const { setImmediate: nextTurn, setTimeout: wait } = require("node:timers/promises");
const { Outputs } = require("#src/bus/gpio");
const { watchLines } = require("#src/bus/inputs");
const { openKeypad } = require("#src/buttons/keypad");

const UNPLUGGED = 2;
const edges = [];
const errors = [];

function watch(pins, { debounceMs, onEdge } = {}) {
  const options = { use: "buttons", debounceMs, onError: ({ message }) => errors.push(message) };
  return watchLines("/dev/gpiochip0", pins, options, (edge) => {
    edges.push(edge);
    onEdge?.(edge);
  });
}

function move(line, level, milliseconds = 0) {
  try {
    openSync(`/dev/edge ${line} ${level} ${milliseconds}`);
  } catch {
    // The attempt makes the edge.
  }
}

async function until(condition) {
  while (!condition()) await nextTurn();
}

function attempt(action) {
  try {
    action();
  } catch ({ message }) {
    errors.push(message);
  }
}

const scenes = {
  async presses() {
    const lines = watch([5, 26], { debounceMs: 10 });
    const found = [...lines.levels];
    for (const edge of [
      [5, 1, 1],
      [5, 0, 5000],
      [26, 1, 5001],
      [5, 1, 5060],
    ])
      move(...edge);
    await until(() => edges.length === 3);
    lines.close();
    return { found, left: [...lines.levels] };
  },

  async burst() {
    const lines = watch([22, 27]);
    for (let step = 0; step < 400; step++) move(step % 2 ? 27 : 22, (step >> 1) % 2, step);
    await until(() => edges.length === 400);
    lines.close();
  },

  /** A tap and a long press of `select`, then 50 clicks each way with a bounce on every edge, all in one busy spell. */
  async keypad() {
    const keys = [];
    const settings = { buttons: [{ pin: 5, key: "select" }], encoderPins: [22, 27], encoderClick: "full" };
    const listener = { onKey: (key) => keys.push(key), onError: ({ message }) => errors.push(message) };
    const keypad = openKeypad({ ...settings, gpioChip: "/dev/gpiochip0" }, listener);
    [1000, 1100, 2000, 2900].forEach((milliseconds, at) => move(5, at % 2, milliseconds));
    await until(() => keys.length === 2);
    for (const lines of [
      [22, 27],
      [27, 22],
    ]) {
      const before = keys.length;
      for (let step = 0; step < 50 * 4; step++) {
        const level = (step >> 1) % 2;
        for (const each of [level, 1 - level, level]) move(lines[step % 2], each);
      }
      await until(() => keys.length >= before + 50);
    }
    keypad.close();
    return { keys };
  },

  /** The pool has four threads, so it would be stuck if a watch held one. */
  async idle() {
    const watches = [4, 5, 6, 12, 13].map((pin) => watch([pin]));
    await stat(".");
    await wait(100);
    for (const lines of watches) lines.close();
  },

  async deploys() {
    const before = readdirSync("/proc/self/fd").length;
    for (let deploy = 1; deploy <= 200; deploy++) {
      const lines = watch([5, 6]);
      move(5, 0);
      if (deploy % 2 === 0) await until(() => edges.length === deploy / 2);
      lines.close();
      lines.close();
    }
    return { leaked: readdirSync("/proc/self/fd").length - before };
  },

  async closedByListener() {
    const lines = watch([5], { onEdge: () => lines.close() });
    for (const level of [0, 1, 0]) move(5, level);
    await until(() => edges.length > 0);
  },

  async throwingListener() {
    const lines = watch([5], {
      onEdge() {
        throw new Error("No such key.");
      },
    });
    for (const level of [0, 1]) move(5, level);
    await until(() => edges.length === 2);
    lines.close();
  },

  async unplugged() {
    watch([5]);
    move(5, UNPLUGGED);
    await until(() => errors.length > 0);
    watch([5]).close();
  },

  held() {
    const [display, buttons] = [Outputs.claim("/dev/gpiochip0", [24], "dcPin", 0), watch([6])];
    for (const pin of [17, 24, 6]) attempt(() => watch([5, pin]));
    attempt(() => Outputs.claim("/dev/gpiochip0", [6], "resetPin", 1));
    display.release();
    buttons.close();
    watch([5, 6, 24]).close();
  },
};

async function main(scene) {
  const outcome = await scenes[scene]();
  await nextTurn();
  console.log(JSON.stringify({ ...outcome, edges, errors }));
}

void main(JSON.parse(readFileSync(0, "utf8")));
