const assert = require("node:assert/strict");
const helper = require("node-red-node-test-helper");
const { pressKey } = require("#nodes/admin/controls");
const { rigged } = require("#test/flow-rig");

const BUTTONS = [
  { pin: 5, key: "down" },
  { pin: "GPIO 6", key: "select" },
  { pin: 13, key: "Door bell" },
];
const flow = (settings, more) => ({ nodes: { buttons: { buttons: BUTTONS, ...settings } }, ...more });
const keys = (rig) => rig.passed.splice(0).map(({ payload }) => payload);

async function hold(rig, pin, ms) {
  rig.hardware.setSwitch(pin, true, 3);
  for (let held = 0; held < ms; held += 10) await rig.wait(10);
  rig.hardware.setSwitch(pin, false, 3);
  await rig.wait(20);
  await rig.wait(0);
  return keys(rig);
}

describe("oled-buttons", () => {
  it(
    "sends a key once for each bouncing press, and repeats only an arrow",
    rigged(async (rig) => {
      await rig.start(flow());
      assert.equal(rig.statuses.buttons, "oled.status.ready");
      assert.deepEqual(await hold(rig, 5, 50), ["down"]);
      assert.deepEqual(await hold(rig, 13, 2000), ["Door bell"]);
      // At once, and after 400, 500 and 600 ms.
      assert.deepEqual(await hold(rig, 5, 660), Array(4).fill("down"));
      await rig.wait(1000);
      assert.deepEqual(keys(rig), []);
    }),
  );

  it(
    "sends back in place of a select that is held for 0.8 s",
    rigged(async (rig) => {
      await rig.start(flow());
      assert.deepEqual(await hold(rig, 6, 750), ["select"]);
      rig.hardware.setSwitch(6, true);
      await rig.wait(850);
      await rig.wait(0);
      assert.deepEqual(keys(rig), ["back"]);
      assert.deepEqual(await hold(rig, 6, 1000), []);
    }),
  );

  it(
    "sends an encoder's clicks, with no display",
    rigged(async (rig) => {
      await rig.start(flow({ display: "", buttons: "", encoderPins: "GPIO17; 27" }));
      for (const clicks of [2, -1]) rig.hardware.turn(17, 27, clicks, 2);
      await rig.wait(0);
      assert.deepEqual(keys(rig), ["next", "next", "previous"]);
    }),
  );

  it(
    "stops repeating at a deploy, and takes its pins again",
    rigged(async (rig) => {
      await rig.start(flow());
      rig.hardware.setSwitch(5, true);
      await rig.wait(50);
      const stopped = helper.getNode("buttons");
      await rig.redeploy(flow());
      keys(rig);
      stopped.send = (msg) => rig.passed.push(msg);
      assert.deepEqual(await hold(rig, 5, 1000), []);
      assert.deepEqual(await hold(rig, 5, 50), ["down"]);
    }),
  );

  it(
    "opens no pin for a virtual display, and lets the sidebar press only its own keys",
    rigged(async (rig) => {
      await rig.start(flow({}, { bus: null }));
      assert.deepEqual([rig.statuses.buttons, rig.hardware.openHandles], ["oled.status.virtual", 0]);
      const press = (key, id = "buttons") => pressKey(rig.runtime.deployment, { id, key });
      for (const key of ["Door bell", "back"]) press(key);
      assert.throws(() => press("up"), /one of the node's keys/);
      assert.throws(() => press("down", "text"), /a running oled-buttons node/);
      await rig.wait(0);
      assert.deepEqual(keys(rig), ["Door bell", "back"]);
    }),
  );

  it(
    "leaves a display its pin, names it, and takes none of its own",
    rigged(async (rig) => {
      await rig.start(flow({ encoderPins: "17, 24" }, { bus: { interface: "spi" }, display: { name: "Hall" } }));
      assert.deepEqual(rig.caught, [
        'GPIO 24 (encoderPins) is already in use as dcPin of the display "Hall". Use another pin.',
      ]);
      assert.deepEqual([rig.statuses.buttons, rig.statuses.text], ["oled.status.fault.pin-busy", "oled.status.ready"]);
      assert.deepEqual(await hold(rig, 5, 50), []);
    }),
  );

  it(
    "gives its buttons' pins back if its encoder's are taken",
    rigged(async (rig) => {
      const other = (pin) => ({ type: "oled-buttons", buttons: [{ pin, key: "other" }] });
      await rig.start({ nodes: { first: other(27), ...flow({ encoderPins: "17, 27" }).nodes, last: other(5) } });
      assert.match(rig.caught.join("|"), /^GPIO 27 \(encoderPins\) is already in use[^|]*$/);
      assert.deepEqual(await hold(rig, 5, 50), ["other"]);
    }),
  );

  it(
    "reports a chip that has gone, and carries on when it is back",
    rigged(async (rig) => {
      await rig.start(flow());
      rig.hardware.failInputs("ENODEV");
      assert.deepEqual(await hold(rig, 5, 50), []);
      assert.match(rig.caught.join("|"), /^The pins of .* can no longer be read[^|]*$/);
      await rig.wait(10_000);
      assert.deepEqual(await hold(rig, 5, 50), ["down"]);
      assert.equal(rig.statuses.buttons, "oled.status.ready");
    }),
  );

  for (const [settings, reason] of [
    [{ encoderPins: "17" }, /^encoderPins is "17". Use two GPIO numbers/],
    [{ encoderPins: "5, 17" }, /^encoderPins has GPIO 5 a second time/],
    [{ buttons: [{ pin: 5 }] }, /^buttons\[0]\.key/],
  ]) {
    it(
      `refuses ${JSON.stringify(settings)}`,
      rigged(async (rig) => {
        await rig.start(flow(settings));
        assert.equal(rig.statuses.buttons, "oled.status.bad-setting");
        assert.match(rig.logged("buttons").join(), reason);
      }),
    );
  }
});
