const assert = require("node:assert/strict");
const { toParagraphs } = require("#src/fonts/characters");

describe("the characters of a text", () => {
  for (const [what, text, lines] of [
    ["every kind of line end", "a\r\nb\rc\nd\u2028e", ["a", "b", "c", "d", "e"]],
    ["a final line end", "a\n\nb\r\n", ["a", "", "b"]],
    ["a byte order mark", "\ufeffa", ["a"]],
    ["decomposed accents and Hangul", "e\u0301\u1112\u1161\u11ab", ["é한"]],
    ["joiners, direction marks and soft hyphens", "a\u200d\u200e\u00ad\u2060b", ["ab"]],
    ["a non-joiner in Persian, which needs it", "می\u200cرود", ["می\u200cرود"]],
    ["variation selectors", "☀\ufe0f", ["☀"]],
    ["an emoji of several parts", "👩🏽\u200d🚀", ["👩"]],
    ["a terminal's colours and a closing NUL", "\u001b[1;32mok\u001b[0m\0", ["ok"]],
    ["a pile of accents", `x${"\u0301".repeat(500)}`, [`x${"\u0301".repeat(4)}`]],
  ]) {
    it(`reads ${what}`, () => assert.deepEqual(toParagraphs(text), lines));
  }
});
