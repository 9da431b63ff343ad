const assert = require("node:assert/strict");
const { rigged, strip } = require("#test/flow-rig");

/** The contrast and the pre-charge, which the SSD1306 module starts with at CF and F1. */
const drive = ({ panel }) => [panel.contrast, panel.chip.last.get(0xd9)[0]];
const [DAY, NIGHT] = [
  [0xcf, 0xf1],
  [0, 0x11],
];

describe("night", () => {
  for (const [node, value, expected] of [
    ["contrast", 0, [0, 0xf1]],
    ["contrast", "default", DAY],
    ["contrast", false, DAY],
    ["contrast", true, [0, 0xf1]],
    ["command", "81 00", [0, 0xf1]],
  ]) {
    it(
      `ends with ${JSON.stringify(value)} to the ${node} node`,
      rigged(async (rig) => {
        await rig.start();
        await rig.send("contrast", Buffer.from("Night\n"));
        assert.deepEqual(drive(rig), NIGHT);
        await rig.send(node, value);
        assert.deepEqual(drive(rig), expected);
      }),
    );
  }

  it(
    "comes at the end of a fade, and goes with the node that asked for it",
    rigged(async (rig) => {
      await rig.start();
      rig.post("contrast", "night", { fadeMs: 2000 });
      await rig.wait(1000);
      assert.ok(drive(rig)[0] > 80 && drive(rig)[1] === 0xf1);
      await rig.wait(1100);
      assert.deepEqual(drive(rig), NIGHT);
      await rig.redeploy({});
      assert.deepEqual(drive(rig), NIGHT);
      await rig.redeploy({ nodes: { contrast: null } });
      assert.deepEqual(drive(rig), DAY);
    }),
  );

  for (const [dimTo, expected] of [
    ["night", NIGHT],
    ["", [52, 0xf1]],
  ]) {
    it(
      `is ${dimTo ? "" : "not "}what an idle display dims to with dimTo "${dimTo}"`,
      rigged(async (rig) => {
        await rig.start({ display: { dimAfterSeconds: 5, dimTo } });
        await rig.wait(5000);
        assert.deepEqual(drive(rig), expected);
        await rig.send("shape", "", strip(3));
        assert.deepEqual(drive(rig), DAY);
      }),
    );
  }
});
