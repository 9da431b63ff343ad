// Makes TrueType fonts of squares, by the OpenType specification, so that a test can show its font as a picture.

const PIXEL = 128;

const words = (...values) => Buffer.from(values.flat(3).flatMap((value) => [(value >> 8) & 255, value & 255]));
const long = (value) => [value >>> 16, value & 0xffff];
const zeros = (count) => Array(count).fill(0);
const tag = (name) => [0, 2].map((at) => Buffer.from(name).readUInt16BE(at));

function glyphData(rows, ascent, move) {
  const points = rows
    .flatMap((row, y) =>
      [...row].flatMap((pixel, x) => {
        const [left, top] = [x * PIXEL, (ascent - y) * PIXEL];
        const corners = [
          [left, top],
          [left + PIXEL, top],
          [left + PIXEL, top - PIXEL],
          [left, top - PIXEL],
        ];
        return pixel === "#" ? corners : [];
      }),
    )
    .map(move);
  const ends = Array.from({ length: points.length / 4 }, (_, square) => 4 * square + 3);
  const steps = [0, 1].map((axis) => points.map((point, at) => point[axis] - (points[at - 1]?.[axis] ?? 0)));
  return Buffer.concat([words(ends.length, zeros(4), ends, 0), Buffer.alloc(points.length, 1), words(steps)]);
}

/**
 * `glyphs` has the rows of each character, of which `ascent` stand above the baseline. An em is 8 pixels of 128 units.
 * `move(point, index, character)` can take a point off the grid. `script` names one whose shaping the font asks for.
 */
function tinyTtf(glyphs, { ascent, move = (point) => point, script, tables = {} }) {
  const entries = Object.entries(glyphs).sort(([a], [b]) => a.codePointAt(0) - b.codePointAt(0));
  const outlines = entries.map(([name, art]) =>
    glyphData(art.split(" "), ascent, (point, at) => move(point, at, name)),
  );
  const offsets = outlines.reduce((all, { length }) => [...all, all.at(-1) + length], [0, 0]);
  const groups = entries.map(([name], at) => [long(name.codePointAt(0)), long(name.codePointAt(0)), long(at + 1)]);
  const count = entries.length + 1;
  const all = Object.entries({
    cmap: words(0, 1, 3, 10, long(12), 12, 0, long(16 + 12 * groups.length), 0, 0, long(groups.length), groups),
    glyf: Buffer.concat(outlines),
    head: words(1, zeros(5), 0x5f0f, 0x3cf5, 0, 8 * PIXEL, zeros(15), 1, 0),
    hhea: words(1, 0, ascent * PIXEL, (ascent - 8) * PIXEL, zeros(13), count),
    hmtx: words(
      0,
      0,
      entries.map(([, art]) => [(art.split(" ")[0].length + 1) * PIXEL, 0]),
    ),
    loca: words(offsets.map(long)),
    maxp: words(1, 0, count, zeros(13)),
    ...(script && { GSUB: words(1, 0, 10, 28, 30, 1, tag(script), 8, 4, 0, 0, 0xffff, 0, 0, 0) }),
    ...tables,
  }).filter(([, bytes]) => bytes);
  let offset = 12 + 16 * all.length;
  const directory = all.map(([name, { length }]) => [tag(name), 0, 0, long((offset += length) - length), long(length)]);
  return Buffer.concat([words(1, 0, all.length, 0, 0, 0, directory), ...all.map(([, bytes]) => bytes)]);
}

/** Seven rows above the baseline and one below: all of an em. */
const EIGHT_ROWS = {
  H: "#..# #..# #..# #### #..# #..# #..# ....",
  S: ".### #... #... .##. ...# ...# ###. ....",
  2: ".##. #..# ...# ..#. .#.. #... #### ....",
  a: ".... .... .##. ...# .### #..# .### ....",
  g: ".... .... .### #..# #..# .### ...# ###.",
};

module.exports = { tinyTtf, EIGHT_ROWS };
