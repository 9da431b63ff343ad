const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { host } = require("#src/bus/host");
const { readWiring } = require("#src/bus/wiring");
const { resolveModule } = require("#src/modules/profile");
const { busFor, scribble } = require("#test/panel-rig");
const { Board } = require("#test/simulator/board");

const script = require.resolve("#test/shim/show-frame");

/** Moves lines, and latches a byte on the strobe's return to rest. */
function replayLines(board, panel, thread, settings) {
  const { strobePin, dataPins, interface: name } = panel.wiring;
  const moves = settings.map((setting) => setting.split("=").map(Number));
  const idleLevel = name === "8080" ? 1 : 0;
  const wasActive = board.levels.get(strobePin) === 1 - idleLevel;
  for (const [line, level] of moves) board.drive(line, level);
  if (!wasActive || board.levels.get(strobePin) !== idleLevel) return;
  assert.deepEqual([thread, moves.length], ["pool", 1]);
  const byte = dataPins.reduce((sum, pin, bit) => sum | (board.levels.get(pin) << bit), 0);
  board.strobe([...dataPins, strobePin], idleLevel, [byte]);
}

function replay(events, id, bus) {
  const board = new Board();
  const panel = board.attach(id, readWiring(bus));
  for (const [kind, thread, ...details] of events) {
    if (kind === "lines") replayLines(board, panel, thread, details);
    if (kind !== "i2c" && kind !== "spi") continue;
    assert.equal(thread, "pool");
    const bytes = Buffer.from(details.at(-1), "hex");
    const [speedHz, mode, staySelected] = details.map(Number);
    if (kind === "i2c") board.writeI2c(1, 0x3c, bytes);
    else board.transferSpi(0, 0, bytes, { speedHz, mode, staySelected });
  }
  return panel;
}

describe("the real addons, on a stand-in for the kernel", () => {
  let folder;

  before(function () {
    folder = mkdtempSync(path.join(tmpdir(), "oled-shim-"));
    try {
      for (const load of [host.i2c, host.spi, host.gpio]) load();
      const source = path.join(path.dirname(script), "devices.c");
      execFileSync("cc", [
        "-shared",
        "-fPIC",
        "-U_FORTIFY_SOURCE",
        "-o",
        path.join(folder, "devices.so"),
        source,
        "-ldl",
      ]);
    } catch (error) {
      // The addons are optional, and need Linux and a compiler.
      if (process.env.CI) throw error;
      this.skip();
    }
  });

  after(() => rmSync(folder, { recursive: true }));

  function run(id, properties) {
    const bus = { gpioChip: 0, ...properties };
    const { size, controller } = resolveModule({ module: id });
    const frame = { ...size, data: new Uint8Array(size.width * size.height) };
    scribble(frame, { left: 0, top: 0, ...size }, controller.format.levels, 3);
    const log = path.join(folder, "log");
    writeFileSync(log, "");
    const env = { ...process.env, LD_PRELOAD: path.join(folder, "devices.so"), SHIM_LOG: log, UV_USE_IO_URING: "0" };
    const input = JSON.stringify({ id, bus, pixels: Buffer.from(frame.data).toString("base64") });
    const outcome = JSON.parse(execFileSync(process.execPath, [script], { env, input, encoding: "utf8" }));
    const events = readFileSync(log, "utf8")
      .split("\n")
      .map((line) => line.split(" "));
    assert.ok(!events.some(([kind]) => kind === "leak"), "A device was left open.");
    return { ...outcome, frame, panel: replay(events, id, bus) };
  }

  for (const [id, name, pins] of [
    ["ssd1306-128x64", "i2c", { resetPin: 4 }],
    ["toe9m0052-w-e", "spi", { resetPin: 25 }],
    ["asi-o-270jawwh70", "spi3", { csPin: 22 }],
    ["mi12864no", "8080", { csPin: 22 }],
    ["ut-0206-p05", "6800", {}],
  ]) {
    it(`show a frame on ${id} over ${name}, off the main thread`, () => {
      const { error, found, frame, panel } = run(id, busFor(name, pins));
      assert.deepEqual([error, found, panel.faults], [undefined, [0x3c], []]);
      assert.ok(Buffer.from(frame.data).equals(panel.glass().data));
    });
  }

  for (const [properties, kind, message] of [
    [{ address: "0x3D" }, "no-answer", /^Nothing answers at 0x3D on I2C bus 1/],
    [{ i2cBus: 3 }, "no-permission", /^No permission for \/dev\/i2c-3/],
    [{ interface: "spi", spiDevice: 1 }, "no-permission", /^No permission for \/dev\/spidev0.1/],
    [{ interface: "spi", dcPin: 17 }, "pin-busy", /^GPIO 17 \(dcPin\) is held by "fan"/],
  ]) {
    it(`report ${kind} for ${JSON.stringify(properties)}`, () => {
      const { error } = run("ssd1306-128x64", properties);
      assert.equal(error.kind, kind);
      assert.match(error.message, message);
    });
  }
});
