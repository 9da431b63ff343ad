const assert = require("node:assert/strict");
const sinon = require("sinon");
const { readWiring } = require("#src/bus/wiring");
const { createPanel } = require("#src/driver/create-panel");
const { createBitmap } = require("#src/graphics/bitmap");
const { resolveModule } = require("#src/modules/profile");
const { fakeHardware } = require("./fake-hardware");
const { assertPicture, toArt } = require("./picture");

const PARALLEL = { dataPins: "4,5,6,12,13,16,19,20", strobePin: 21 };

/** The least that each interface needs. */
function busFor(name, more) {
  return { interface: name, ...(name.endsWith("0") && PARALLEL), ...more };
}

/** The bits of each plane, by how many levels a pixel has. */
const DEPTHS = { 2: [1], 16: [4], 65536: [5, 6, 5] };

/** Fills part of a frame with seeded noise in the panel's levels, whose bits repeat to fill a byte. */
function scribble(frame, { left, top, width, height }, levels, seed) {
  let random = seed;
  DEPTHS[levels].forEach((bits, plane) => {
    for (let y = top; y < Math.min(frame.height, top + height); y++) {
      for (let x = left; x < Math.min(frame.width, left + width); x++) {
        random = (Math.imul(random, 1664525) + 1013904223) >>> 0;
        const level = (random >>> 20) % 2 ** bits;
        frame.data[(plane * frame.height + y) * frame.width + x] = (level * 256) / (2 ** bits - 1) - 1e-6;
      }
    }
  });
}

/** The driver of one simulated panel, with the frame and state that a display would keep. */
class Rig {
  needsShow = 0;
  #changed = [];

  constructor(bench, moduleId, bus, profile = { module: moduleId }) {
    this.bench = bench;
    this.module = resolveModule(profile);
    this.bus = bus;
    this.chip = bench.hardware.attach(moduleId, bus);
    this.state = { on: true, contrast: this.module.contrast, mode: "normal", commands: [] };
    this.frame = createBitmap(this.module.size, this.module.controller.format.planes);
    this.draw({ left: 0, top: 0, ...this.module.size }, 1);
    this.reopen();
  }

  reopen() {
    this.panel = createPanel(this.module, readWiring(this.bus), () => this.needsShow++);
    this.bench.panels.push(this.panel);
  }

  draw(area, seed) {
    scribble(this.frame, area, this.module.controller.format.levels, seed);
    this.#changed.push(area);
  }

  /** Starts a `show` without running the clock. */
  begin(effort = "update", changes = {}) {
    this.state = { ...this.state, ...changes };
    return this.panel.show(this.frame, this.#changed.splice(0), this.state, effort);
  }

  show(effort, changes) {
    return this.bench.finish(this.begin(effort, changes));
  }

  close(onStop = "off") {
    return this.bench.finish(this.panel.close(onStop));
  }

  /** The commands and pin changes that `action` causes. */
  async logOf(action) {
    const start = this.chip.log.length;
    await action();
    return this.chip.log.slice(start);
  }

  assertGlass(pixel = (value) => value) {
    const expected = { ...this.frame, data: this.frame.data.map(pixel) };
    const glass = this.chip.glass();
    if (Buffer.compare(glass.data, expected.data) === 0) return;
    assertPicture(glass, toArt(expected));
    assert.fail("The glass differs from the frame in its colours.");
  }

  assertWell() {
    this.assertGlass();
    assert.deepEqual(this.chip.faults, []);
  }
}

/** Fake hardware and a fake clock for each test of a suite. Afterwards, no handle may be open or misused. */
function useBench() {
  const bench = {
    rig: (...details) => new Rig(bench, ...details),

    /** Runs the clock until `work` has ended. */
    async finish(work) {
      const ended = Promise.allSettled([work]);
      await bench.clock.runAllAsync();
      await ended;
      return work;
    },

    async clear() {
      await bench.finish(Promise.all(bench.panels.splice(0).map((panel) => panel.close("off"))));
      bench.hardware.board.panels.length = 0;
      bench.hardware.board.levels.clear();
    },
  };
  beforeEach(() => {
    bench.panels = [];
    bench.hardware = fakeHardware();
    bench.clock = sinon.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  });
  afterEach(async () => {
    await bench.clear();
    bench.clock.restore();
    bench.hardware.restore();
    assert.deepEqual(bench.hardware.misuses, []);
    assert.equal(bench.hardware.openHandles, 0);
  });
  return bench;
}

module.exports = { busFor, scribble, useBench };
