const assert = require("node:assert/strict");
const { toCodes } = require("#src/fonts/line");
const { wrap } = require("#src/fonts/wrap");

const typewriter = { size: 1, glyph: () => ({ advance: 1, span: () => [0, 1] }) };

describe("wrapping", () => {
  for (const [what, text, columns, lines] of [
    ["breaks at spaces", "one two three", 7, ["one two", "three"]],
    ["drops the spaces at a break and keeps an indent", " ab    cd", 4, [" ab", "cd"]],
    ["splits a word that is too long", "a abcdefg", 3, ["a", "abc", "def", "g"]],
    ["breaks after a hyphen between words", "an off-peak", 8, ["an off-", "peak"]],
    ["keeps a sign, a date and a unit whole", "at -5 12-31 km/h", 5, ["at -5", "12-31", "km/h"]],
    ["holds on to a no-break space", "a 21\u00a0°C", 5, ["a", "21\u00a0°C"]],
    ["may break at a zero-width space", "abc\u200bdef", 5, ["abc\u200b", "def"]],
    ["breaks Chinese anywhere", "a 今天天气", 4, ["a 今天", "天气"]],
    ["starts no line with a full stop, and ends none with a bracket", "晴天气。「雨」", 3, ["晴天", "气。", "「雨」"]],
    ["keeps Korean words whole", "오늘 날씨는", 4, ["오늘", "날씨는"]],
    ["takes one character a line when there is no room", "ab", 0, ["a", "b"]],
  ]) {
    it(what, () => {
      const wrapped = [...wrap(toCodes(text), typewriter, columns)];
      assert.deepEqual(
        wrapped.map(({ codes }) => String.fromCodePoint(...codes).trimEnd()),
        lines,
      );
    });
  }
});
