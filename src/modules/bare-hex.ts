import { LineError, type WrittenByte } from "../controllers/split-commands";
import { describe } from "../values/errors";

// A colon before a space ends a label, such as a dump's offset, which must not pass for a byte.
const SEPARATORS = /[\s,;[\]、]+|:(?=\w)/;
const MARKED = /^(?:0x|\\x|\$)([\da-f]{1,2})$|^([\da-f]{1,2})h$/i;
// 0x0081 is one value, padded to 16 bits, and no run of two bytes.
const PLAIN = /^(?!(?:0x)?00..$)(?:(?:0x)?(?:[\da-f]{2})+|[\da-f])$/i;

function wordsOf(line: string): string[] {
  return line
    .replaceAll("\\x", " \\x")
    .split(SEPARATORS)
    .filter((word) => word !== "");
}

/** Reads "AE D5 80", "0xAE, 0xD5", "AEh" or "FD [12]". Undefined when the text is anything else. */
export function readBareHex(text: string): WrittenByte[] | undefined {
  const words = text.split("\n").flatMap((line, at) => wordsOf(line).map((word) => ({ word, line: at + 1 })));
  const strays = words.filter(({ word }) => !MARKED.test(word) && !PLAIN.test(word));
  if (/[(={#]/.test(text) || strays.length > words.length / 2) return undefined;
  // A list in brackets is JSON or Python, where a number without a mark is decimal.
  if (text.trimStart().startsWith("[") && !words.some(({ word }) => /^[a-f]|^\d[a-f]/i.test(word))) return undefined;
  if (strays.length > 0) {
    throw new LineError(
      strays[0].line,
      `${describe(strays[0].word)} is not a hex byte. Use two hex digits, such as AE or 0xAE.`,
    );
  }
  const someAreMarked = words.some(({ word }) => MARKED.test(word));
  return words.flatMap(({ word, line }) => {
    const [, afterMark, beforeMark] = MARKED.exec(word) ?? [];
    if (someAreMarked && /^[1-9]\d+$/.test(word)) {
      throw new LineError(
        line,
        `${word} could be decimal or hex, as other bytes are marked as hex. Write every byte the same way.`,
      );
    }
    const digits = afterMark ?? beforeMark ?? word.replace(/^0x/i, "");
    return (digits.match(/..?/g) ?? []).map((pair) => ({ value: parseInt(pair, 16), line }));
  });
}
