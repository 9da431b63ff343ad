const { readFileSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { deflateSync } = require("node:zlib");
const { GifWriter } = require("omggif");
const { PNG } = require("pngjs");
const { MONO } = require("#src/graphics/pixel-format");
const { renderImage } = require("#src/images/render");
const { readImageSource } = require("#src/images/source");

const PICTURES = join(__dirname, "pictures");
const sampleNames = readdirSync(PICTURES).filter((name) => name !== "make.sh");
const sample = (name) => readFileSync(join(PICTURES, name));

const DEFAULTS = {
  fit: "shrink",
  align: "center",
  valign: "middle",
  dither: "floyd-steinberg",
  threshold: 128,
  invert: false,
  animate: true,
};

/** What the image node does with a payload: frames, or a promise of them. */
function render(value, width, height, { format = MONO, visible, ...options } = {}) {
  const source = readImageSource(value, "payload", PICTURES);
  return renderImage(source, { ...DEFAULTS, ...options }, { width, height }, format, "payload", visible);
}

/** A frame in its box, over a ground of one grey. The ground of 0x11 shows as "1" in a picture's art. */
function overGround({ left, top, bitmap, alpha }, width, height, ground = 0x11) {
  const data = new Uint8Array(width * height).fill(ground);
  bitmap.data.forEach((value, at) => {
    const cover = alpha ? alpha.data[at] / 255 : 1;
    const to = (top + Math.floor(at / bitmap.width)) * width + left + (at % bitmap.width);
    data[to] = Math.round(value * cover + ground * (1 - cover));
  });
  return { width, height, data };
}

async function drawAll(value, width, height, { ground, ...options } = {}) {
  return (await render(value, width, height, options)).map((frame) => overGround(frame, width, height, ground));
}

const draw = async (...args) => (await drawAll(...args))[0];

function toPng({ width, height, data }) {
  return PNG.sync.write(
    { width, height, data: Buffer.from(data) },
    { colorType: 0, inputColorType: 0, inputHasAlpha: false },
  );
}

/** A grey PNG whose header and pixels need not agree. Its checksums are wrong. */
function forgedPng(width, height, inflatedBytes) {
  const chunk = (type, body) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), body, Buffer.alloc(4)]);
    bytes.writeUInt32BE(body.length);
    return bytes;
  };
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const chunks = [
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(Buffer.alloc(inflatedBytes))),
    chunk("IEND", Buffer.alloc(0)),
  ];
  return Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), ...chunks]);
}

const GREYS = Array.from({ length: 256 }, (_, grey) => grey * 0x010101);

/** Each frame is a bitmap with, if wanted, `left`, `top`, `delay`, `disposal` and a `transparent` grey. */
function toGif(width, height, frames) {
  const bytes = [];
  const writer = new GifWriter(bytes, width, height, { palette: GREYS, loop: 0 });
  for (const { left = 0, top = 0, width, height, data, ...options } of frames) {
    writer.addFrame(left, top, width, height, data, options);
  }
  return Buffer.from(bytes.slice(0, writer.end()));
}

/** Each entry is a `body`, with the `side` and the `depth` that the directory claims for it. */
function toIco(entries) {
  const directory = Buffer.alloc(6 + 16 * entries.length);
  directory.set([0, 0, 1, 0, entries.length]);
  let start = directory.length;
  entries.forEach(({ side, depth = 32, body }, index) => {
    const at = 6 + 16 * index;
    directory.set([side, side, 0, 0, 1, 0, depth], at);
    directory.writeUInt32LE(body.length, at + 8);
    directory.writeUInt32LE(start, at + 12);
    start += body.length;
  });
  return Buffer.concat([directory, ...entries.map(({ body }) => body)]);
}

function withOrientation(jpeg, orientation, byteOrder) {
  const tiff = {
    big: `4d4d002a00000008 0001 0112 0003 00000001 000${orientation}0000`,
    little: `49492a0008000000 0100 1201 0300 01000000 0${orientation}000000`,
  }[byteOrder];
  const segment = Buffer.from(`ffe1 001e 457869660000 ${tiff}`.replaceAll(" ", ""), "hex");
  return Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]);
}

/** For `assert.throws` and `assert.rejects`. */
const refusal = (message) => ({ name: "InputError", message });

module.exports = {
  DEFAULTS,
  PICTURES,
  draw,
  drawAll,
  forgedPng,
  refusal,
  render,
  sample,
  sampleNames,
  toGif,
  toIco,
  toPng,
  withOrientation,
};
