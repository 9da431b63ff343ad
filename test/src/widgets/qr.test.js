const assert = require("node:assert/strict");
const { drawQr } = require("#src/widgets/qr/draw");
const { encodeQr } = require("#src/widgets/qr/encode");
const { scanQr } = require("#test/scan-qr");

const panel = { width: 128, height: 64 };
const draw = (text, box) => drawQr(encodeQr(text, box, panel, "payload"), box);

describe("QR codes", () => {
  for (const text of ["1", "https://nodered.org", "WIFI:T:WPA;S:Küche;P:pass word;;", "x".repeat(250)]) {
    it(`is read back by another decoder: ${text.slice(0, 30)}`, () => {
      assert.equal(scanQr(draw(text, panel).bitmap), text);
    });
  }

  it("takes the largest whole scale, centred, with the full quiet zone where there is room", () => {
    // The smallest code has 21 modules: at scale 2 with four more on each side, that is 58 pixels.
    const { left, top, bitmap } = draw("1", panel);
    assert.deepEqual([left, top, bitmap.width, bitmap.height], [35, 3, 58, 58]);
  });

  it("refuses text that is too long for the box", () => {
    assert.throws(() => draw("1", { width: 128, height: 16 }), /payload is too long.*needs 25x25/);
    assert.throws(() => draw("x".repeat(5000), { width: 999, height: 999 }), /too long/);
  });
});
