const assert = require("node:assert/strict");
const fc = require("fast-check");
const { intersection, overlaps, whole } = require("#src/graphics/geometry");
const { catalogue } = require("#src/modules/catalogue");
const { bindByName, propertyOf } = require("#src/screens/binding");
const { freePlace } = require("#src/screens/free-place");
const { STARTING_POINTS, startingPoint } = require("#src/screens/starting-points");
const { panel } = require("#test/widgets");

const rectOf = ({ left, top, width, height }) => ({ left, top, width, height });
const isInside = (rect, size) => assert.deepEqual(intersection(rect, whole(size)), rectOf(rect));

describe("places on a screen", () => {
  it("are free, and on the panel", () => {
    const size = fc.record({ width: fc.integer({ min: 1, max: 128 }), height: fc.integer({ min: 1, max: 64 }) });
    const check = (wanted) => {
      const taken = [];
      for (const each of wanted) {
        const place = freePlace(taken, each, panel());
        if (!place) continue;
        isInside(place, panel());
        assert.ok(!taken.some((other) => overlaps(other, place)));
        taken.push(place);
      }
      assert.deepEqual(taken[0], { left: 0, top: 0, ...wanted[0] });
    };
    fc.assert(fc.property(fc.array(size, { minLength: 1 }), check), { seed: 13 });
  });

  it("are side by side in all ten starting points, on every module, and keep text off a gap in the glass", () => {
    assert.ok(STARTING_POINTS.length >= 10);
    for (const canvas of catalogue().flatMap(({ id }) => [0, 90, 180].map((rotation) => panel(id, rotation)))) {
      for (const name of STARTING_POINTS) {
        const items = startingPoint(name, canvas, (word) => word);
        items.forEach((item, at) => {
          const where = `${name}, item ${at}, ${canvas.width}x${canvas.height}`;
          assert.ok(item.width > 0 && item.height > 0, where);
          isInside(item, canvas);
          assert.ok(!items.slice(0, at).some((other) => other.type !== "shape" && overlaps(other, item)), where);
          const crosses = item.top < canvas.gapRow && item.top + item.height > canvas.gapRow;
          assert.ok(item.type !== "text" || !crosses, `${where} crosses the gap`);
        });
      }
    }
  });
});

describe("binding items to fields", () => {
  it("writes a path as Node-RED reads it", () => {
    assert.equal(propertyOf({ path: ["switch:0", "by_minute", "2"] }), 'payload["switch:0"].by_minute[2]');
  });

  it("finds a starting point's fields by name or by kind, and names a topic only where there are several", () => {
    const items = [{ property: "payload.temperature" }, { property: "payload.humidity" }];
    const fields = [
      { topic: "a", path: ["BME280", "Temperature"], value: 20 },
      { topic: "b", path: ["hum"], value: 50 },
    ];
    const bound = (all) => bindByName(items, all).map(({ topic, property }) => `${topic ?? ""} ${property}`);
    assert.deepEqual(bound(fields), ["a payload.BME280.Temperature", "b payload.hum"]);
    assert.deepEqual(bound(fields.slice(0, 1)), [" payload.BME280.Temperature", " payload.humidity"]);
  });
});
