const assert = require("node:assert/strict");
const { findDisplays, searchPanels, startTrial } = require("#nodes/admin/setup");
const { MONO } = require("#src/graphics/pixel-format");
const { drawTestCard } = require("#src/widgets/image/test-card");
const { rigged, strip } = require("#test/flow-rig");

const CARD = drawTestCard({ width: 128, height: 64 }, MONO).bitmap.data;
const SPI = { interface: "spi", resetPin: 25, vccPin: 23 };

const begin = (rig, more) => startTrial(rig.runtime, { token: "mine", profile: {}, bus: {}, ...more });
const tryOut = (rig, more) => rig.until(begin(rig, more));
const showsCard = (rig) => Buffer.from(CARD).equals(rig.panel.glass().data);
const trialsOf = (rig) => rig.runtime.deployment.trials;

async function startLit(rig, options) {
  await rig.start(options);
  await rig.send("shape", "", strip(3));
}

describe("a trial of unsaved settings", () => {
  for (const [name, bus] of Object.entries({ I2C: {}, "SPI with a supply pin": SPI })) {
    it(
      `borrows a panel on ${name}, and gives it back with what was drawn meanwhile`,
      rigged(async (rig) => {
        await startLit(rig, { bus });
        assert.deepEqual((await tryOut(rig, { bus })).problems, []);
        assert.equal(await rig.send("shape", "", strip(7)), undefined);
        await rig.wait(500);
        assert.ok(showsCard(rig));
        trialsOf(rig).cancel("mine");
        await rig.wait(1000);
        assert.deepEqual([rig.litPixels, rig.statuses.shape, rig.panel.faults], [7, "oled.status.ready", []]);
      }),
    );

    for (const type of ["full", "nodes"]) {
      it(
        `on ${name} ends with a deploy of the type "${type}"`,
        rigged(async (rig) => {
          await startLit(rig, { bus });
          await tryOut(rig, { bus });
          await rig.redeploy({ bus, nodes: { text: { left: 5 } } }, type);
          assert.deepEqual([rig.litPixels, trialsOf(rig).prolong("mine"), rig.panel.faults], [3, false, []]);
        }),
      );
    }
  }

  it(
    "has let go of a free panel before a deploy starts it",
    rigged(async (rig) => {
      await rig.start({ bus: null });
      rig.panel = rig.hardware.attach("ssd1306-128x64", SPI);
      await rig.send("shape", "", strip(3));
      await tryOut(rig, { bus: SPI });
      await rig.redeploy({ bus: SPI });
      assert.deepEqual([rig.litPixels, rig.panel.faults, rig.logged()], [3, [], []]);
    }),
  );

  it(
    "ends five seconds after it was last held, and after ten minutes in any case",
    rigged(async (rig) => {
      await startLit(rig);
      await tryOut(rig);
      await rig.wait(4000);
      assert.ok(trialsOf(rig).prolong("mine"));
      await rig.wait(4900);
      assert.ok(showsCard(rig));
      await rig.wait(300);
      assert.equal(rig.litPixels, 3);

      await tryOut(rig);
      for (let held = 0; held < 610; held += 2) {
        assert.equal(trialsOf(rig).prolong("mine"), held < 600, `${held} s`);
        await rig.wait(2001);
      }
      assert.equal(rig.litPixels, 3);
    }),
  );

  it(
    "gives way to a later one, which the earlier one's end leaves alone",
    rigged(async (rig) => {
      await startLit(rig);
      await Promise.all([begin(rig, { rotation: 180 }), tryOut(rig, { token: "theirs" })]);
      trialsOf(rig).cancel("mine");
      await rig.wait(500);
      assert.ok(showsCard(rig));
      trialsOf(rig).cancel("theirs");
      await rig.wait(500);
      assert.equal(rig.litPixels, 3);
    }),
  );

  it(
    "leaves another panel alone, and says why its own stays dark",
    rigged(async (rig) => {
      await startLit(rig);
      const { problems, seconds } = await tryOut(rig, { bus: { address: "3D" } });
      assert.deepEqual([problems.map(({ kind }) => kind), seconds], [["no-answer"], 0]);
      assert.deepEqual([rig.litPixels, rig.panel.blinks, trialsOf(rig).prolong("mine")], [3, 0, false]);
    }),
  );

  it(
    "names the group of the pins when an I2C panel's reset line is forbidden",
    rigged(async (rig) => {
      await rig.start({ bus: null });
      rig.hardware.failOpen("/dev/gpiochip0", "EACCES");
      const { problems } = await tryOut(rig, { bus: { resetPin: 4 } });
      assert.match(problems[0].command, /usermod -aG gpio/);
    }),
  );

  it(
    "refuses settings that cannot work, and the panel stays as it was",
    rigged(async (rig) => {
      await startLit(rig);
      await assert.rejects(begin(rig, { bus: { address: "0x20" } }), /address is "0x20"/);
      await assert.rejects(begin(rig, { bus: { ...SPI, spiBus: 10 } }), /boot EEPROM/);
      await assert.rejects(begin(rig, { profile: { module: "mi240128ao-g" } }), /interface is "i2c"/);
      await rig.wait(500);
      assert.equal(rig.litPixels, 3);
    }),
  );
});

describe("the editor's search for panels", () => {
  it(
    "finds one that its reset line holds down, once that pin is named",
    rigged(async (rig) => {
      await rig.start({ bus: null });
      rig.hardware.attach("ssd1306-128x64", { address: "3D", resetPin: 25 });
      rig.hardware.board.drive(25, 0);
      assert.deepEqual(await rig.until(findDisplays({ i2cBus: "1", resetPin: "" })), []);
      assert.deepEqual(await rig.until(findDisplays({ i2cBus: "1", resetPin: "25" })), [0x3d]);
      rig.hardware.board.drive(25, 0);
      const { panels } = await rig.until(searchPanels({ resetPin: "25" }));
      assert.deepEqual(
        panels.map(({ bus, address }) => [bus, address]),
        [[1, 0x3d]],
      );
    }),
  );
});
