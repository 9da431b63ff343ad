const assert = require("node:assert/strict");
const fc = require("fast-check");
const { Encoder } = require("#src/buttons/encoder");

/** Takes the levels of A and B at the start, and after each edge. */
function clicks(kind, levels) {
  const [start, ...rest] = levels.split(" ").map((pair) => [...pair].map(Number));
  const encoder = new Encoder(kind, ...start);
  return rest.flatMap((pair) => encoder.move(...pair) ?? []).join(" ");
}

describe("a rotary encoder", () => {
  for (const [what, kind, levels, expected] of [
    ["A closing first is next", "full", "11 01 00 10 11", "next"],
    ["B closing first is previous", "full", "11 10 00 01 11", "previous"],
    ["a knob that falls back is no click", "full", "11 01 00 10 00 01 11", ""],
    ["a knob that starts just before a rest is no click", "full", "10 11 01 00 10 11", "next"],
    ["half cycles are a click each", "half", "11 01 00 10 11 10 00", "next next previous"],
  ]) {
    it(what, () => assert.equal(clicks(kind, levels), expected));
  }

  it("counts each click once, however its contacts bounce", () => {
    const paths = { next: ["11", "01", "00", "10", "11"], previous: ["11", "10", "00", "01", "11"] };
    const click = fc.tuple(fc.constantFrom("next", "previous"), fc.array(fc.nat(3), { minLength: 4, maxLength: 4 }));
    const holds = (turns) => {
      const edges = turns.flatMap(([way, bounces]) =>
        bounces.map((count, at) => paths[way][at + 1] + ` ${paths[way][at]} ${paths[way][at + 1]}`.repeat(count)),
      );
      assert.equal(clicks("full", ["11", ...edges].join(" ")), turns.map(([way]) => way).join(" "));
    };
    fc.assert(fc.property(fc.array(click), holds), { seed: 15 });
  });
});
