const assert = require("node:assert/strict");
const fc = require("fast-check");
const { planesOf } = require("#src/graphics/bitmap");
const { catalogue } = require("#src/modules/catalogue");
const { withRig } = require("#test/flow-rig");
const { busFor } = require("#test/panel-rig");

/** A quarter turn clockwise: the left column, read upwards, becomes the top row. */
function turned({ width, height, data }) {
  const pixel = (_, at) => data[(height - 1 - (at % height)) * width + Math.floor(at / height)];
  return { width: height, height: width, data: Uint8Array.from(data, pixel) };
}

function expectedGlass(picture, { rotation, mirror }) {
  const { width, data } = picture;
  let glass = mirror ? { ...picture, data: data.map((_, at) => data[at + width - 1 - 2 * (at % width)]) } : picture;
  for (let degrees = 0; degrees < rotation; degrees += 90) glass = turned(glass);
  return Buffer.from(glass.data).toString("hex");
}

function assertGlass(rig, display) {
  const expected = planesOf(rig.display.view().picture).map((plane) => expectedGlass(plane, display));
  assert.deepEqual(
    planesOf(rig.panel.glass()).map((plane) => Buffer.from(plane.data).toString("hex")),
    expected,
  );
}

const place = fc.record({
  id: fc.constantFrom("a", "b", "c", "d"),
  left: fc.integer({ min: -10, max: 120 }),
  top: fc.integer({ min: -10, max: 60 }),
  width: fc.integer({ min: 1, max: 140 }),
  height: fc.integer({ min: 1, max: 70 }),
  color: fc.oneof(fc.nat(255), fc.constantFrom("red", "teal", "#36c")),
  background: fc.constantFrom("transparent", "transparent", 0, 140),
});
const noise = fc.uint8Array({ minLength: 64, maxLength: 64 }).map((data) => ({ width: 8, height: 8, data }));
const drawing = fc.oneof(
  fc.tuple(fc.constant("text"), fc.string(), place),
  fc.tuple(fc.constantFrom("bar", "chart", "shape"), fc.nat(100), place),
  fc.tuple(
    fc.constant("image"),
    noise,
    place.map((box) => ({ ...box, fit: "stretch" })),
  ),
  fc.tuple(
    fc.constant("clear"),
    fc.constant(""),
    fc.record({ scope: fc.constant("box"), id: fc.constantFrom("a", "b") }),
  ),
);
const orientation = fc.record({ rotation: fc.constantFrom(0, 90, 180, 270), mirror: fc.boolean() });
const anyBus = (module) =>
  fc.constantFrom(...module.controller.interfaces).map((name) => busFor(name, { resetPin: 25 }));
const pause = fc.constantFrom(0, 0, 5, 50, 400);

describe("the glass equals the framebuffer", () => {
  for (const module of catalogue()) {
    it(`after any drawings, on ${module.id} at any rotation`, () => {
      const check = (bus, display, steps) =>
        withRig(async (rig) => {
          await rig.start({ module: module.id, bus, display });
          for (const [message, ms] of steps) await rig.wait(ms, rig.post(...message));
          await rig.wait(1000);
          assertGlass(rig, display);
          assert.deepEqual([rig.caught, rig.panel.faults], [[], []]);
        });
      const steps = fc.array(fc.tuple(drawing, pause), { minLength: 3 });
      return fc.assert(fc.asyncProperty(anyBus(module), orientation, steps, check), {
        seed: module.id.length,
        numRuns: 8,
      });
    });
  }

  it("once faults and deploys have stopped, and each message was done exactly once", function () {
    this.timeout(120_000);
    const send = (message) => ({ message });
    const step = fc.oneof(
      { weight: 4, arbitrary: drawing.map(send) },
      fc.tuple(fc.constant("power"), fc.constantFrom("on", "off", "toggle", "reset")).map(send),
      fc.tuple(fc.constant("contrast"), fc.nat(255)).map(send),
      fc.record({
        deploy: fc.constantFrom("full", "flows", "nodes"),
        display: fc.option(orientation),
        size: fc.constantFrom(8, 20),
      }),
      { weight: 2, arbitrary: fc.record({ cutAfter: fc.oneof(fc.nat(40), fc.nat(3000)) }) },
      fc.record({ fault: fc.constantFrom("unplug", "plug", "losePower") }),
    );
    const wired = fc.constantFrom(...catalogue()).chain((module) => fc.tuple(fc.constant(module.id), anyBus(module)));
    const check = ([module, bus], steps) =>
      withRig(async (rig) => {
        let display = { rotation: 0, mirror: false };
        const receipts = [];
        await rig.start({ module, bus, display });
        for (const [next, ms] of steps) {
          if (next.message) receipts.push(rig.post(...next.message));
          else if (next.fault) rig.panel[next.fault]();
          else if (!next.deploy) rig.panel.cutAfter(next.cutAfter);
          else
            await rig.redeploy(
              { module, bus, display: (display = next.display ?? display), nodes: { text: { size: next.size } } },
              next.deploy,
            );
          await rig.wait(ms);
        }
        rig.panel.plug();
        receipts.push(rig.post("power", "on"), rig.post("contrast", 0));
        await rig.wait(70_000);
        assertGlass(rig, display);
        const lowest = rig.display.canvas.format.hasColor ? 8 : 1;
        assert.ok(rig.panel.contrast <= lowest, "the lowest contrast, which on some chips is above 0");
        assert.deepEqual(
          receipts.filter(({ doneCount }) => doneCount !== 1),
          [],
        );
      });
    const steps = fc.array(fc.tuple(step, pause), { maxLength: 30, size: "max" });
    return fc.assert(fc.asyncProperty(wired, steps, check), { seed: 8, numRuns: 80 });
  });
});
