const assert = require("node:assert/strict");
const { planesOf } = require("#src/graphics/bitmap");
const { applyCommand } = require("#src/driver/commands");
const { resolveModule, sameModule } = require("#src/modules/profile");
const { busFor, useBench } = require("#test/panel-rig");

describe("a colour chip", () => {
  const bench = useBench();
  const contrasts = (rig) => rig.chip.chip.contrasts;

  async function started(id, profile) {
    const rig = bench.rig(id, busFor("spi", { resetPin: 25 }), profile);
    await rig.show("start");
    return rig;
  }

  it("keeps the maker's balance at every contrast", async () => {
    const rig = await started("ssd1351-128x128");
    assert.deepEqual(contrasts(rig), [200, 128, 200]);
    for (const [contrast, expected] of [
      [100, [100, 64, 100]],
      [255, [255, 163, 255]],
      [0, [8, 5, 8]],
    ]) {
      for (const scope of ["update", "refresh", "reset"]) {
        await rig.show(scope, { contrast });
        assert.deepEqual(contrasts(rig), expected);
      }
    }
  });

  it("takes the balance of pasted code", async () => {
    const init = "AE 81 90 82 50 83 7C A0 72 AF";
    const rig = await started("ssd1331-96x64", { module: "custom", controller: "ssd1331", init });
    assert.deepEqual([rig.module.contrast, contrasts(rig)], [0x90, [0x90, 0x50, 0x7c]]);
    await rig.show("update", { contrast: 0x48 });
    assert.deepEqual(contrasts(rig), [0x48, 0x28, 0x3e]);
  });

  for (const [id, bytes, sent, halved] of [
    ["ssd1351-128x128", "C1 40 C8 20", [0x40, 200, 0x20], [0x20, 100, 0x10]],
    ["ssd1331-96x64", "82 40", [0x80, 0x40, 0x80], [0x40, 0x20, 0x40]],
  ]) {
    it(`holds the balance of a user's command on ${id}`, async () => {
      const rig = await started(id);
      await rig.show("update", applyCommand(rig.module, rig.state, bytes, "payload"));
      assert.deepEqual(contrasts(rig), sent);
      await rig.show("reset", { contrast: rig.state.contrast / 2 });
      assert.deepEqual(contrasts(rig), halved);
      rig.assertWell();
    });
  }

  for (const id of ["ssd1331-96x64", "ssd1351-128x128"]) {
    it(`swaps red and blue on ${id}, through a refresh`, async () => {
      const rig = await started(id, { module: id, swapRedBlue: true });
      await rig.show("refresh");
      assert.deepEqual(planesOf(rig.chip.glass()), planesOf(rig.frame).reverse());
      assert.equal(sameModule(rig.module, resolveModule({ module: id })), false);
    });
  }

  it("is set to 65k colours and rows, whatever pasted code says, and unlocked", async () => {
    const init = "AE A2 00 A0 B5 AB 41 C1 10 10 10 AF";
    const rig = await started("ssd1351-128x128", { module: "custom", controller: "ssd1351", init });
    rig.assertWell();
    assert.deepEqual(rig.chip.chip.last.get(0xab), [0x01]);
  });

  it("gets only the pixel whose blue has changed", async () => {
    const rig = await started("ssd1351-128x128");
    rig.frame.data[2 * 128 * 128 + 5 * 128 + 7] ^= 255;
    const log = await rig.logOf(() =>
      rig.panel.show(rig.frame, [{ left: 0, top: 0, width: 128, height: 128 }], rig.state, "update"),
    );
    assert.deepEqual(log, ["15 07 07", "75 05 05", "5C"]);
    rig.assertWell();
  });
});

describe("the other panels", () => {
  const bench = useBench();

  it("ignore swapRedBlue", () => {
    assert.ok(
      sameModule(
        resolveModule({ module: "ssd1327-96x96", swapRedBlue: true }),
        resolveModule({ module: "ssd1327-96x96" }),
      ),
    );
  });

  it("find the glass with two segments to a pixel from pasted code", async () => {
    const custom = (init) => ({ module: "custom", controller: "ssd1322", width: 128, height: 64, init });
    for (const init of ["CA 3F A0 16 11", "15 1C 5B CA 3F A0 16 11"]) {
      const rig = bench.rig("ssd1322-128x64", busFor("spi"), custom(init));
      await rig.show("start");
      rig.assertWell();
      await bench.clear();
    }
    for (const init of ["CA 3F A0 14 11", "15 1C 3B A0 16 11"])
      assert.equal(resolveModule(custom(init)).segmentsPerPixel, 1);
  });

  it("name an SH1122's row again after its last column", async () => {
    const rig = bench.rig("sh1122-256x64", busFor("spi"));
    await rig.show("start");
    for (const seed of [2, 3]) {
      rig.draw({ left: 250, top: 9, width: 6, height: 1 }, seed);
      await rig.show();
      rig.assertWell();
    }
  });
});
