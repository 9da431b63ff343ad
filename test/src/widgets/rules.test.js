const assert = require("node:assert/strict");
const { TrialBox } = require("#test/widgets");

const rule = (when, than, value) => ({ when, than, set: { value } });
const textFor = (rules, payload) => new TrialBox("text", { rules }).send(payload).state.text;

describe("rules", () => {
  for (const [when, than, holds, fails] of [
    ["eq", "open", ["OPEN", " Open ", Buffer.from("open")], ["opened", 1]],
    ["eq", "21,5", [21.5, "21.50", "21,5 °C"], [21, "warm"]],
    ["eq", true, [true, "TRUE"], [false]],
    ["neq", 0, [1, "off"], [0, "0.0"]],
    ["lt", 10, [9, "9", -100], [10, "100", "unavailable"]],
    ["lte", 10, [10], [10.1]],
    ["gt", "9", [10, "10"], [9, "unavailable", true]],
    ["gte", "30 °C", [30, "31 °C"], [29, "86 °F"]],
  ]) {
    it(`compare with ${when} ${than}`, () => {
      const rules = [rule(when, than, "yes"), rule("else", "", "no")];
      assert.deepEqual(
        holds.map((value) => textFor(rules, value)),
        holds.map(() => "yes"),
      );
      assert.deepEqual(
        fails.map((value) => textFor(rules, value)),
        fails.map(() => "no"),
      );
    });
  }

  it("apply the first that holds, and none if none does", () => {
    const rules = JSON.stringify([rule("gt", 30, "hot"), rule("gt", 20, "warm")]);
    assert.deepEqual(
      [35, 25, 15].map((value) => textFor(rules, value)),
      ["hot", "warm", "15"],
    );
  });

  it("set a widget's own settings", () => {
    const ruled = new TrialBox("bar", { rules: [{ when: "gt", than: 50, set: { Style: "segments", top: 9 } }] });
    assert.equal(ruled.send(70).art(), new TrialBox("bar", { style: "segments", top: 9 }).send(70).art());
    assert.equal(ruled.send(30).art(), new TrialBox("bar").send(30).art());
  });

  it("can hide a shape, which has no other use for its value", () => {
    const lamp = new TrialBox("shape", { rules: [{ when: "eq", than: "off", set: { hidden: true } }] });
    assert.match(lamp.send("on").art(), /#/);
    assert.doesNotMatch(lamp.send("off").art(), /#/);
  });

  it("blink half a second on and half off, background and all", () => {
    const box = new TrialBox("text", { blink: true, background: "white" }).send("!");
    assert.deepEqual(
      [0, 499, 500, 999, 1000].map((ms) => box.art(ms).includes("#")),
      [true, true, false, false, true],
    );
    assert.equal(box.frame(120).lastsMs, 380);
  });

  it("are refused with the place of the fault and its cure", () => {
    const refuses = (rules, message) => assert.throws(() => new TrialBox("text", { rules }), message);
    refuses(
      [{ when: "eq", than: 1, set: { style: "gauge" } }],
      /rules\[0\]\.set has "style", which is not a setting here\. Use value, /,
    );
    refuses([rule("eq", 1, 1), rule("about", 1, 1)], /rules\[1\]\.when is "about"/);
    refuses([rule("gt", "", 1)], /rules\[0\]\.than .*to compare with/);
    refuses([{ when: "else", set: { size: "huge" } }], /rules\[0\]\.set\.size is "huge"/);
    refuses("[{", /a list, or its JSON as text/);
    refuses(Array(65).fill(rule("else")), /65 entries, past the limit of 64/);
  });
});

describe("templates and inline icons", () => {
  it("round the fields that have more decimals, unless they show the value", () => {
    const text = (template) => new TrialBox("text", { template, decimals: 1 }).send({ a: 21.57, b: 3 }).state.text;
    assert.equal(text("{{payload.a}} {{payload.b}}"), "21.6 3");
  });

  it("put the unit after a number, and after nothing else", () => {
    const text = (value, unit, template) =>
      new TrialBox("text", { unit, template, decimals: 1 }).send(value).state.text;
    assert.deepEqual(
      [text(21.46, "°C"), text("48", "%"), text(3, "V", "In: {{value}}")],
      ["21.5 °C", "48.0%", "In: 3.0 V"],
    );
    assert.deepEqual([text("off", "W"), text("5 kW", "W"), text("", "W")], ["off", "5.0 kW", ""]);
  });

  it("draw [mdi:name] as that icon, and an unknown name as text", () => {
    const width = (text) =>
      new TrialBox("text", { size: 16 })
        .send(text)
        .art()
        .split("\n")
        .reduce((most, row) => Math.max(most, row.lastIndexOf("#") + 1), 0);
    assert.ok(width("[mdi:wifi]") >= 12 && width("[mdi:wifi]") <= 17);
    assert.ok(width("[mdi:no-such]") > 60);
  });
});
