// Runs real programs on devices.c, and plays what they put on the wires into simulated panels.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { randomUUID } = require("node:crypto");
const { mkdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { readWiring } = require("#src/bus/wiring");
const { resolveModule } = require("#src/modules/profile");
const { scribble } = require("../panel-rig");
const { Board } = require("../simulator/board");

/** Moves lines, and latches a byte on a strobe's return to rest. */
function replayLines(board, thread, settings) {
  const moves = settings.map((setting) => setting.split("=").map(Number));
  const before = new Map(board.levels);
  for (const [line, level] of moves) board.drive(line, level);
  for (const { strobePin, dataPins, interface: name } of board.panels.map(({ wiring }) => wiring)) {
    const idleLevel = name === "8080" ? 1 : 0;
    if (before.get(strobePin) !== 1 - idleLevel || board.levels.get(strobePin) !== idleLevel) continue;
    assert.deepEqual([thread, moves.length], ["pool", 1]);
    const byte = dataPins.reduce((sum, pin, bit) => sum | (board.levels.get(pin) << bit), 0);
    board.strobe([...dataPins, strobePin], idleLevel, [byte]);
  }
}

/** `displays` are pairs of a module's id and an oled-bus node's properties. Returns their panels. */
function replay(events, displays) {
  const board = new Board();
  const panels = displays.map(([id, bus]) => board.attach(id, readWiring({ ...bus, i2cBus: 1 })));
  const hasI2c = board.onI2c(1, 0x3c) !== undefined;
  for (const [kind, thread, ...details] of events) {
    if (kind === "lines") replayLines(board, thread, details);
    if (kind !== "i2c" && kind !== "spi") continue;
    assert.equal(thread, "pool");
    const bytes = Buffer.from(details.at(-1), "hex");
    const [speedHz, mode, staySelected] = details.map(Number);
    if (kind === "spi") board.transferSpi(0, 0, bytes, { speedHz, mode, staySelected });
    else if (hasI2c) board.writeI2c(1, 0x3c, bytes);
  }
  return panels;
}

class StandIn {
  #folder = join(tmpdir(), `oled-shim-${randomUUID()}`);
  #library = join(this.#folder, "devices.so");
  #log = join(this.#folder, "log");
  env = { LD_PRELOAD: this.#library, SHIM_LOG: this.#log, UV_USE_IO_URING: "0" };

  /** `compiler` is the start of a command. */
  compile([program, ...options] = ["cc"]) {
    mkdirSync(this.#folder);
    const flags = ["-shared", "-fPIC", "-U_FORTIFY_SOURCE", "-U_FILE_OFFSET_BITS", "-U_TIME_BITS"];
    execFileSync(program, [...options, ...flags, "-o", this.#library, join(__dirname, "devices.c")]);
    return this;
  }

  remove() {
    rmSync(this.#folder, { recursive: true, force: true });
  }

  /** What has reached the wires so far, each event as its words. */
  events() {
    const wholeLines = readFileSync(this.#log, "utf8").split("\n").slice(0, -1);
    return wholeLines.map((line) => line.split(" "));
  }

  /** Also starts a new log. The program must have ended, and left no device open. */
  takeEvents() {
    const events = this.events();
    writeFileSync(this.#log, "");
    assert.ok(!events.some(([kind]) => kind === "leak"), "A device was left open.");
    return events;
  }

  /** Runs a script of this folder on `input`, and returns what it printed. `launch` turns the environment into a command. */
  run(script, input, launch = (env) => ({ command: [process.execPath], env })) {
    const { command, env } = launch(this.env);
    const options = { env: { ...process.env, ...env }, input: JSON.stringify(input), encoding: "utf8" };
    const output = execFileSync(command[0], [...command.slice(1), join(__dirname, script)], options);
    return { ...JSON.parse(output), events: this.takeEvents() };
  }

  /** Shows noise on a panel. With `way` "own", i2c-bus and spi-device fail to load. */
  showFrame(way, id, properties, launch) {
    const bus = { gpioChip: 0, ...properties };
    const { size, controller } = resolveModule({ module: id });
    const frame = { ...size, data: new Uint8Array(size.width * size.height) };
    scribble(frame, { left: 0, top: 0, ...size }, controller.format.levels, 3);
    const pixels = Buffer.from(frame.data).toString("base64");
    const outcome = this.run("show-frame.js", { way, id, bus, pixels }, launch);
    const [panel] = replay(outcome.events, [[id, bus]]);
    return { ...outcome, faults: panel.faults, isShown: Buffer.from(frame.data).equals(panel.glass().data) };
  }
}

/** A stand-in for each test of a suite. The suite is skipped without Linux, a compiler or what `load` loads. */
function useStandIn(load) {
  const standIn = new StandIn();
  before(function () {
    try {
      load();
      standIn.compile();
    } catch (error) {
      if (process.env.CI) throw error;
      this.skip();
    }
  });
  after(() => standIn.remove());
  return standIn;
}

module.exports = { StandIn, replay, useStandIn };
