const assert = require("node:assert/strict");
const { bytesInSlices } = require("#src/images/bulk");
const { readImageSource } = require("#src/images/source");
const { draw, refusal, render, toPng } = require("#test/images");
const { assertPicture, fromArt } = require("#test/picture");

const MB = 1024 * 1024;

describe("a source of megabytes", () => {
  const padded = (art) => Buffer.concat([toPng(fromArt(art)), Buffer.alloc(3 * MB)]);
  const halves = () => ({ width: 2, height: MB, data: Buffer.alloc(2 * MB, "ff00", "hex") });
  const forms = {
    "a Buffer": () => padded("#."),
    base64: () => padded("#.").toString("base64"),
    "base64 in UTF-16": () => Buffer.from(`\ufeff${padded("#.").toString("base64")}`, "utf16le"),
    "a data URL": () => `data:image/png;base64,${padded("#.").toString("base64")}`,
    "a list of pixels": () => ({ ...halves(), data: [...halves().data] }),
    "pixels as JSON": () => JSON.stringify({ width: 2, height: 50_000, data: [...halves().data.subarray(0, 1e5)] }),
  };
  for (const [form, make] of Object.entries(forms)) {
    it(`is left unread on the main thread, and then drawn, as ${form}`, async () => {
      const value = make();
      assert.equal(readImageSource(value, "payload", "").kind, "bulk");
      assertPicture(await draw(value, 2, 1, { fit: "stretch" }), "#.");
    });
  }

  it("stays whole for the flow, and is not mistaken for another", async () => {
    const [first, second] = [padded("#."), padded(".#")];
    assertPicture(await draw(first, 2, 1), "#.");
    assertPicture(await draw(second, 2, 1), ".#");
    assert.ok(first.equals(padded("#.")));
  });

  it("lets other work run while it is copied", async () => {
    let turns = 0;
    let timer = setImmediate(function count() {
      turns++;
      timer = setImmediate(count);
    });
    await bytesInSlices(Buffer.alloc(8 * MB), "payload");
    clearImmediate(timer);
    assert.ok(turns >= 16, `${turns} turns`);
  });

  it("splits no character between slices", async () => {
    const text = `a${"🌡".repeat(MB / 4)}`;
    assert.ok(Buffer.from(text).equals(await bytesInSlices(text, "payload")));
  });

  it("names a bad number, however late it comes", async () => {
    const data = Array(2 * MB)
      .fill(0)
      .fill(300, -1);
    await assert.rejects(render({ ...halves(), data }, 2, 1), refusal(/payload.data\[2097151\] is 300/));
  });

  it("is never taken for a path", async () => {
    await assert.rejects(render(`${" ".repeat(MB)}${__filename}`, 2, 1), refusal(/Use a PNG/));
  });
});
