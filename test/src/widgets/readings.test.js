const assert = require("node:assert/strict");
const fc = require("fast-check");
const { overlaps, whole, intersection, isEmpty } = require("#src/graphics/geometry");
const { catalogue } = require("#src/modules/catalogue");
const { drawPiece } = require("#src/widgets/readings/draw");
const { layOutReadings } = require("#src/widgets/readings/layout");
const { fontFor, textWidth } = require("#src/widgets/readings/pieces");
const { showRows } = require("#src/widgets/readings/rows");
const { drawLine } = require("#src/widgets/parts/text-line");
const { TrialBox, panel } = require("#test/widgets");

const rowsOf = (box, now = performance.now()) => showRows(box.state, box.settings, now);
const linesOf = (...args) => rowsOf(...args).map(({ label, text, unit }) => `${label}: ${text} ${unit}`.trim());
const readings = (settings, canvas) => new TrialBox("readings", settings, canvas);

function turnsOf(box) {
  const layout = layOutReadings(rowsOf(box), box.canvas, { ...box.settings, gapRow: box.canvas.gapRow });
  return Array.from({ length: layout.turns }, (_, turn) => layout.piecesOf(turn).filter(({ rect }) => !isEmpty(rect)));
}

describe("readings", () => {
  it("take Tasmota's nested JSON as an object, as text and as bytes", () => {
    const message = { SHT3X: { Temperature: 19.4, DewPoint: 8 }, ENERGY: { Total: 12345.678 } };
    const text = JSON.stringify(message);
    for (const payload of [message, ` ${text}\r\n`, Buffer.from(`\ufeff${text}`)]) {
      const box = readings().send(payload, { topic: "tele/cellar/SENSOR" });
      assert.deepEqual(linesOf(box), ["Temperature: 19.4", "Dew point: 8", "Energy total: 12346"]);
    }
  });

  it("take Zigbee2MQTT's fields, with a dash for null", () => {
    const box = readings().send({
      outdoor_temp: -3.14159,
      linkquality: 80,
      contact: true,
      action: null,
      update: { state: "idle" },
    });
    assert.deepEqual(linesOf(box), [
      "Outdoor temp: -3.142",
      "Link quality: 80",
      "Contact: yes",
      "Action: –",
      "Update state: idle",
    ]);
    assert.equal(rowsOf(box)[0].icon.name, "thermometer");
  });

  it("keep a field's icon from message to message, until its sender renames it", () => {
    const named = (name) => ({ entity_id: "sensor.one", state: "5", attributes: { friendly_name: name } });
    const box = readings();
    const icons = ["Temperature", "Temperature", "Xyzzy", "Temperature"].map(
      (name) => rowsOf(box.send(named(name)))[0].icon?.name,
    );
    assert.deepEqual(icons, ["thermometer", "thermometer", undefined, "thermometer"]);
  });

  it("take a Shelly's status", () => {
    const box = readings().send({ apower: 61.5, aenergy: { total: 20.5 }, temperature: { tC: 40 } });
    assert.deepEqual(linesOf(box), ["Power: 61.5", "Energy total: 20.5", "Temperature C: 40"]);
  });

  it("take a Home Assistant state as one reading with its own name and unit", () => {
    const attributes = { friendly_name: "Pond", unit_of_measurement: "°C" };
    const state = (value) => ({ entity_id: "sensor.pond", state: value, attributes, context: { id: "1" } });
    const box = readings();
    assert.deepEqual(linesOf(box.send(state("11.2"))), ["Pond: 11.2 °C"]);
    assert.deepEqual(linesOf(box.send(state("unavailable"))), ["Pond: –"]);
  });

  it("keep one row for each topic, and tell namesakes apart", () => {
    const box = readings()
      .send("21,5", { topic: "home/hall/temp" })
      .send(Buffer.from("8"), { topic: "home/shed/temp" });
    assert.deepEqual(linesOf(box.send(22, { topic: "home/hall/temp" })), ["Hall temp: 22", "Shed temp: 8"]);
  });

  it("never guess a unit, and give a percentage a bar and uptime a duration", () => {
    const units = { cpu: "%", uptime: "s" };
    const box = readings().send({ temperature: 40, cpu: 25, uptime: 7500 }, { units });
    assert.deepEqual(linesOf(box), ["Temperature: 40", "CPU: 25 %", "Uptime: 2h 05m"]);
    assert.deepEqual(
      rowsOf(box).map(({ share }) => share),
      [undefined, 0.25, undefined],
    );
  });

  it("leave codes, addresses and ambiguous numbers as they came", () => {
    const box = readings().send({ ip: "10.0.0.7", version: "1.10", zip: "01234", count: "1,234" });
    assert.deepEqual(
      rowsOf(box).map(({ text }) => text),
      ["10.0.0.7", "1.10", "01234", "1,234"],
    );
  });

  it("show only the listed rows, in their order, with their rules", () => {
    const rules = [{ when: "eq", than: false, set: { value: "open", blink: true } }];
    const rows = [
      { key: "payload.b[0]", topic: "a/+", label: "First", unit: "V", decimals: 2 },
      { key: "door", rules },
      { key: "late" },
    ];
    const box = readings({ rows })
      .send({ other: 1, door: false, b: [3] }, { topic: "a/x" })
      .send({ b: [9] }, { topic: "z" });
    assert.deepEqual(linesOf(box), ["First: 3.00 V", "Door: open", "Late: –"]);
    assert.equal(rowsOf(box)[1].blink, true);
  });

  it("find a row's field however its key is written, and show the newest of several", () => {
    const keys = ["ROOM.Temp", "payload.room.temp", "msg.payload.room.temp", "level", "Tank/Level", "temp"];
    const box = readings({ rows: [...keys.map((key) => ({ key })), { topic: "tank/+" }] });
    box.send({ room: { temp: 1 } }, { topic: "north" }).send({ room: { temp: 2 } }, { topic: "south" });
    box.send(7, { topic: "tank/level" }).send({ room: { temp: 3 } }, { topic: "north" });
    assert.deepEqual(
      rowsOf(box).map(({ text }) => text),
      ["3", "3", "3", "7", "7", "–", "7"],
    );
  });

  it("show a dash for a stale value", () => {
    const box = readings({ staleSeconds: 60 }).send({ a: 1 });
    assert.deepEqual(
      [59_000, 61_000].map((ms) => rowsOf(box, performance.now() + ms)[0].text),
      ["1", "–"],
    );
  });

  it("refuse bad input by name, and keep what they had", () => {
    const box = readings({ rows: [{ key: "a" }, { key: "seen", dateFormat: "HH:mm" }] }).send({ a: 1 });
    const nested = Array(9)
      .fill()
      .reduce((inner) => ({ inner }), 1);
    assert.throws(() => box.send('{"a": 2,'), /looks like JSON, but is not valid/);
    assert.throws(() => box.send(nested), /nested deeper than the limit of 8/);
    assert.throws(() => box.send(Array(2000).fill(1)), /more than the limit of 1024 fields/);
    assert.throws(() => box.send({ a: 2, seen: "lately" }), /The reading "seen" is "lately"/);
    assert.throws(() => readings().send(Array(257).fill(1)), /limit of 256 readings/);
    assert.equal(rowsOf(box)[0].text, "1");
  });

  it("hold still while values change", () => {
    for (const layout of ["rows", "tiles"]) {
      const box = readings({ layout });
      const frames = [9.9, 10, -5.5, 99.99, 100.5].map((value) => {
        const [pieces] = turnsOf(box.send({ temperature: value, humidity: 48, pressure: 1013 }));
        return pieces.map(({ kind, rect, size, row }) =>
          kind === "value" && row.label === "Temperature" ? [size, rect.top] : rect,
        );
      });
      for (const frame of frames) assert.deepEqual(frame, frames[0]);
    }
  });

  it("never overlap, leave the panel, cross its gap or cut a letter, and give every row a turn", () => {
    const word = fc.constantFrom("temperature", "a", "Wi-Fi", "living room west window contact", "湿度", "power");
    const value = fc.oneof(fc.integer(), fc.float({ noNaN: true }), fc.nat(100), word, fc.constant(null));
    const fields = fc.array(fc.tuple(word, value, fc.constantFrom("", "%", "µg/m³")), { minLength: 1, maxLength: 22 });
    const canvas = fc.tuple(fc.constantFrom(...catalogue().map(({ id }) => id)), fc.constantFrom(0, 90, 180));
    const settings = fc.record({
      layout: fc.constantFrom("rows", "tiles"),
      title: fc.constantFrom("", "", "A long title for a small panel"),
      size: fc.constantFrom("fit", "fit", 8, 16),
    });
    const check = (all, where, chosen) => {
      const byName = (pick) => Object.fromEntries(all.map((field, at) => [`${field[0]} ${at}`, field[pick]]));
      const box = readings(chosen, panel(...where)).send(byName(1), { units: byName(2) });
      const { gapRow = -1 } = box.canvas;
      const turns = turnsOf(box);
      assert.equal(turns.flat().filter(({ kind }) => kind === "value").length, all.length);
      for (const pieces of turns) {
        pieces.forEach((piece, at) => {
          const { rect, text, size, kind } = piece;
          assert.deepEqual(intersection(rect, whole(box.canvas)), {
            left: rect.left,
            top: rect.top,
            width: rect.width,
            height: rect.height,
          });
          assert.ok(!pieces.slice(0, at).some((other) => overlaps(other.rect, rect)), `${kind} overlaps`);
          if (text === undefined) return;
          assert.ok(rect.top >= gapRow || rect.top + rect.height <= gapRow, `${kind} crosses the gap`);
          // With room to spare, the same line has no more light than the piece has.
          const room = Math.min(rect.width, textWidth(text, size, Infinity, kind));
          const lit = ({ data }) => data.filter((level) => level > 16).length;
          const free = drawLine(text, fontFor(kind, size), size, false, room).mask;
          assert.equal(lit(drawPiece(piece, false, () => undefined).mask), lit(free), `${kind} is cut`);
        });
      }
    };
    fc.assert(fc.property(fields, canvas, settings, check), { seed: 12, numRuns: 400 });
  });
});
