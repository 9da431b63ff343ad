const assert = require("node:assert/strict");
const { busFor, useBench } = require("#test/panel-rig");

const resets = (rig) => rig.chip.log.filter((event) => event === "reset").length;

describe("two displays", () => {
  const bench = useBench();
  const both = (rigs, effort) => bench.finish(Promise.all(rigs.map((rig) => rig.begin(effort))));
  const onOneSpiBus = () => [
    bench.rig("toe9m0052-w-e", busFor("spi", { resetPin: 25 })),
    bench.rig("asi-o-270jawwh70", busFor("spi", { spiDevice: 1, resetPin: 25 })),
  ];

  it("share a bus, D/C# and RES#, with one pulse between them", async () => {
    const rigs = onOneSpiBus();
    await both(rigs, "start");
    for (const rig of rigs) rig.draw({ left: 0, top: 0, width: 96, height: 96 }, 5);
    await both(rigs, "update");
    for (const rig of rigs) rig.assertWell();
    assert.deepEqual(rigs.map(resets), [1, 1]);
  });

  it("keep the SSD1329 selected until its NOP when CS# is on a GPIO pin", async () => {
    const rigs = [
      bench.rig("toe9m0052-w-e", busFor("spi", { csPin: 22 })),
      bench.rig("mi12864no", busFor("spi", { csPin: 27 })),
    ];
    await both(rigs, "start");
    for (const rig of rigs) rig.assertWell();
  });

  it("share D/C# between a serial and a parallel bus", async () => {
    const rigs = [bench.rig("mi12864no", busFor("6800")), bench.rig("mi240128ao-g", busFor("spi"))];
    await both(rigs, "start");
    for (const rig of rigs) rig.assertWell();
  });

  it("leave a shared RES# alone on a retry or a later start", async () => {
    const [first, second] = onOneSpiBus();
    await first.show("start");
    await second.show("start");
    await first.show("start");
    assert.deepEqual([resets(first), second.chip.blinks, second.needsShow], [1, 0, 0]);
  });

  it("are not disturbed by a start-up that keeps failing, which succeeds once its fault is gone", async () => {
    const first = bench.rig("toe9m0052-w-e", busFor("spi", { resetPin: 25 }));
    const second = bench.rig("asi-o-270jawwh70", busFor("spi", { spiDevice: 1, resetPin: 25, vccPin: 23 }));
    await first.show("start");
    bench.hardware.failOpen("/dev/spidev0.1", "ENOENT");
    bench.hardware.heldLines.set(23, "gpioset");
    for (const kind of ["no-device", "pin-busy", "pin-busy"]) {
      await assert.rejects(second.show("start"), { kind });
      bench.hardware.failOpen("/dev/spidev0.1");
      first.draw({ left: 0, top: 0, width: 20, height: 20 }, kind.length);
      await first.show();
    }
    bench.hardware.heldLines.clear();
    await second.show("start");
    for (const rig of [first, second]) rig.assertWell();
    assert.deepEqual([resets(first), first.chip.blinks], [1, 0]);
  });

  it("repaint the neighbour after a reset", async () => {
    const [first, second] = onOneSpiBus();
    await both([first, second], "start");
    await first.show("reset");
    assert.deepEqual([first.needsShow, second.needsShow, second.chip.lit], [0, 1, false]);
    await second.show("update");
    for (const rig of [first, second]) rig.assertWell();
    assert.equal(resets(first), 2);
  });

  for (const effort of ["refresh", "start", "reset"]) {
    it(`start over when a neighbour's reset comes during a ${effort}`, async () => {
      const rigs = [0x3c, 0x3d].map((address, at) =>
        bench.rig("ut-0206-p05", { address, resetPin: 4, ...(at && { vccPin: 23 }) }),
      );
      await both(rigs, "start");
      await bench.finish(Promise.all([rigs[1].begin(effort), rigs[0].begin("reset")]));
      for (const rig of rigs) {
        if (rig.needsShow > 0) await rig.show();
        rig.assertWell();
      }
    });
  }

  it("go on when the other hangs or closes", async () => {
    const rigs = [0x3c, 0x3d].map((address) => bench.rig("ssd1306-128x64", { address, resetPin: 4 }));
    await both(rigs, "start");
    const free = rigs[0].chip.hang();
    const hanging = rigs[0].begin("refresh");
    rigs[1].draw({ left: 0, top: 0, width: 9, height: 9 }, 7);
    await rigs[1].begin();
    free();
    await hanging;
    await rigs[0].close();
    await rigs[1].show("reset");
    rigs[1].assertWell();
  });

  it("cannot use one pin for two things", async () => {
    await bench.rig("mi12864no", { resetPin: 24 }).show("start");
    await assert.rejects(bench.rig("mi12864no", busFor("spi")).show("start"), {
      kind: "pin-busy",
      message: /^GPIO 24 \(dcPin\) is another display's resetPin/,
    });
  });
});
