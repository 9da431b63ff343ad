const assert = require("node:assert/strict");

/** A bitmap as text: "." is 0, "#" is 255, and a hex digit is that level of sixteen. */
function toArt({ width, height, data }) {
  const letter = (value) => (value === 0 ? "." : value === 255 ? "#" : Math.round(value / 17).toString(16));
  const row = (_, y) => Array.from(data.subarray(y * width, (y + 1) * width), letter).join("");
  return Array.from({ length: height }, row).join("\n");
}

function fromArt(art) {
  const rows = art.trim().split(/\s+/);
  const value = (letter) => (letter === "." ? 0 : letter === "#" ? 255 : parseInt(letter, 16) * 17);
  return { width: rows[0].length, height: rows.length, data: Uint8Array.from(rows.join(""), value) };
}

function assertPicture(bitmap, art) {
  assert.equal(toArt(bitmap), toArt(fromArt(art)));
}

const mean = ({ data }) => data.reduce((sum, grey) => sum + grey, 0) / data.length;

/** Each pixel of a bitmap with three planes, as "rrggbb". */
function colorsOf({ width, height, data }) {
  const count = width * height;
  assert.equal(data.length, 3 * count);
  const hex = (_, at) => Buffer.of(data[at], data[count + at], data[2 * count + at]).toString("hex");
  return Array.from({ length: count }, hex);
}

module.exports = { colorsOf, toArt, fromArt, assertPicture, mean };
