const assert = require("node:assert/strict");
const { runInNewContext } = require("node:vm");
const fc = require("fast-check");
const { readImageSource } = require("#src/images/source");
const { refusal, sample, sampleNames } = require("#test/images");

const read = (value) => readImageSource(value, "payload", "/flows");
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const assertHolds = (value, bytes) => assert.deepEqual(Buffer.from(read(value).bytes), Buffer.from(bytes));
const assertRefuses = (value, message) => assert.throws(() => read(value), refusal(message));

describe("readImageSource", () => {
  const jpeg = sample("blocks-baseline.jpg");
  const base64 = jpeg.toString("base64");
  const svg = '<svg viewBox="0 0 1 1"><text fill="#fff">100% é</text></svg>';

  const formsOfJpeg = {
    "a Buffer": jpeg,
    "an ArrayBuffer": new Uint8Array(jpeg).buffer,
    "a Uint8Array from a Function node": runInNewContext("Uint8Array.from(jpeg)", { jpeg }),
    "a Buffer that has been through JSON": JSON.parse(JSON.stringify(jpeg)),
    "the JSON text of a Buffer": JSON.stringify(jpeg),
    "base64 that begins like a path": base64,
    "base64 with line breaks": `${base64.replace(/.{76}/g, "$&\r\n")}\n`,
    "URL-safe base64": jpeg.toString("base64url"),
    "base64 in a Buffer": Buffer.from(base64),
    "base64 in UTF-16": utf16(base64),
    "a data URL of the wrong type": `data:image/png;base64,${base64}`,
    "a data URL with escapes": `DATA:;charset=utf-8;BASE64,${encodeURIComponent(base64)}`,
  };
  for (const [form, value] of Object.entries(formsOfJpeg)) it(`reads ${form}`, () => assertHolds(value, jpeg));

  it("knows every format in base64", () => {
    for (const name of sampleNames) assertHolds(sample(name).toString("base64"), sample(name));
  });

  it("reads SVG as text, in base64 and in a data URL", () => {
    assertHolds(`\ufeff\n ${svg}\n`, svg);
    assertHolds(Buffer.from(svg).toString("base64"), svg);
    assertHolds(`data:image/svg+xml,${encodeURIComponent(svg)}`, svg);
    assertHolds(`data:image/svg+xml;utf8,${svg}`, svg);
  });

  it("reads names and paths from text and from bytes", () => {
    for (const as of [String, (text) => Buffer.from(`${text}\r\n`), utf16]) {
      assert.deepEqual(read(as("MDI:home")), { kind: "icon", name: "home" });
      assert.deepEqual(read(as("test:card")), { kind: "test-card" });
      assert.deepEqual(read(as("/srv/Café logo.png")), { kind: "file", path: "/srv/Café logo.png" });
      assert.deepEqual(read(as("BMW pictures/logo.bmp")), { kind: "file", path: "/flows/BMW pictures/logo.bmp" });
    }
  });

  it("reads raw pixels from any list of bytes", () => {
    const lists = [
      [0, 255],
      Buffer.of(0, 255),
      Uint8ClampedArray.of(0, 255),
      Float32Array.of(0.2, 254.7),
      Buffer.of(0, 255).toJSON(),
    ];
    const expected = { kind: "pixels", pixels: { width: 2, height: 1, data: Uint8Array.of(0, 255) } };
    for (const data of lists) assert.deepEqual(read({ width: "2", height: 1, data }), expected);
    assert.deepEqual(read(Buffer.from('{"width": 2, "height": 1, "data": [0, 255]}')), expected);
  });

  it("keeps nothing that the flow can change", () => {
    const [bytes, data] = [Buffer.from(jpeg), Buffer.of(7)];
    const [encoded, raw] = [read(bytes), read({ width: 1, height: 1, data })];
    bytes.fill(0);
    data.fill(0);
    assert.ok(jpeg.equals(encoded.bytes));
    assert.equal(raw.pixels.data[0], 7);
  });

  it("says what is accepted", () => {
    const values = [
      undefined,
      null,
      "",
      42,
      true,
      [],
      {},
      Buffer.alloc(0),
      Buffer.alloc(1024),
      "<html></html>",
      "{oops",
      "a\nb",
    ];
    for (const value of values) assertRefuses(value, /^payload is .*Use a PNG, JPEG, GIF, WebP, .* or C array picture/);
    assertRefuses("data:text/plain,hello", /Use a data URL that holds a PNG/);
    assertRefuses("test:pattern", /Use "test:card"/);
  });

  it("names the node that fetches a URL", () => {
    assertRefuses("https://example.com/a.png", /is the URL "https:.*http request node/);
    assertRefuses("file:///srv/a.png", /Use the file's path/);
  });

  it("does not take a file name for a picture in text", () => {
    for (const name of ["P1 meter.png", "P4 2024.png", "shot [1].png"]) assert.equal(read(name).kind, "file");
  });

  it("recognises a picture that was read as text", () => {
    for (const encoding of ["utf8", "latin1"]) assertRefuses(jpeg.toString(encoding), /read as text/);
    assertRefuses("P4\n8 1\né", /read as text/);
  });

  it("says what is wrong with raw pixels", () => {
    assertRefuses(
      { width: 2, height: 2, data: Buffer.alloc(5) },
      /payload.data has 5 bytes.* 2 \(one bit\), 4 \(grey\), 12 \(RGB\) or 16/,
    );
    assertRefuses({ width: 1.5, height: 2, data: [] }, /payload.width is 1.5/);
    assertRefuses({ width: 1, data: [0] }, /payload.height is missing/);
    assertRefuses({ width: 1, height: 1 }, /payload.data is missing/);
    assertRefuses({ width: 2, height: 1, data: [0, 256] }, /payload.data\[1\] is 256/);
  });

  it("refuses what is past the limits", () => {
    assertRefuses({ width: 6000, height: 6000, data: [] }, /25 megapixels/);
    assertRefuses(Buffer.alloc(32 * 1024 * 1024 + 1), /32 MB/);
    assertRefuses("A".repeat(50_000_000), /32 MB/);
  });

  it("ends in a source or an InputError, whatever comes", () => {
    const prefixed = fc
      .tuple(fc.constantFrom("data:", "mdi:", "<", "{", "Qk", ""), fc.string({ unit: "binary" }))
      .map((parts) => parts.join(""));
    const raw = fc.record({ width: fc.anything(), height: fc.nat(2), data: fc.anything({ withTypedArray: true }) });
    const check = (value) => {
      try {
        read(value);
      } catch (error) {
        assert.equal(error.name, "InputError");
      }
    };
    fc.assert(fc.property(fc.oneof(fc.anything(), fc.uint8Array(), fc.json(), prefixed, raw), check), {
      seed: 1,
      numRuns: 2000,
    });
  });
});
