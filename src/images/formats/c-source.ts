// Finds the lists of numbers in C source, and what the text around them says. It runs nothing.
import { FileProblem, cutShort } from "./parsed-file";

export interface NumberArray {
  /** Blank for numbers that stand alone. */
  readonly name: string;
  /** The comments between the statement before and the first number. */
  readonly comments: string;
  readonly values: readonly number[];
  /** As it is written, which tells how the others are. */
  readonly firstNumber: string;
  /** The first thing in it that is no number. */
  readonly stranger?: string;
}

export interface CSource {
  readonly arrays: readonly NumberArray[];
  /** The widths and heights that `#define` or `=` gives a name, by that name in lower case. */
  readonly constants: ReadonlyMap<string, number>;
}

/** A comment, a string or a character, a word or a number, or any other sign. */
const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"?|'\\?.'|\w+|\S/g;
const SIDE_NAME = /(?:width|height|_w|_h)$/i;
const MOST_ARRAYS = 1000;

/** C's hexadecimal, binary, octal and decimal, and Arduino's B01010101. */
function numberOf(token: string): number | undefined {
  const digits = /^(0x[\da-f]+|0?b[01]+|\d+)[ul]{0,3}$/i.exec(token)?.[1];
  if (digits === undefined) return undefined;
  if (/^b/i.test(digits)) return Number(`0${digits}`);
  return /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
}

const isComment = (token: string): boolean => token.startsWith("//") || token.startsWith("/*");

function* tokensOf(text: string): Generator<string, undefined> {
  for (const [token] of text.matchAll(TOKEN)) yield token;
}

/** Reads on to the brace that closes the array, or for numbers that stand alone, to the end. */
function readValues(tokens: Generator<string, undefined>, name: string, before: string): NumberArray {
  const values: number[] = [];
  let [comments, firstNumber, depth] = [before, "", 1];
  let stranger: string | undefined;
  // Leaving a for-of loop would close the generator.
  for (let token = tokens.next().value; token !== undefined; token = tokens.next().value) {
    const value = numberOf(token);
    if (value !== undefined) {
      values.push(value);
      firstNumber ||= token;
    } else if (isComment(token)) comments += values.length === 0 ? `${token}\n` : "";
    else if (token === "{") depth++;
    else if (token === "}") depth--;
    else if (token !== ",") stranger ??= token;
    if (depth === 0) break;
  }
  if (depth > 0 && name !== "") throw cutShort();
  return { name, comments, values, firstNumber, stranger };
}

export function scanCSource(text: string): CSource {
  const arrays: NumberArray[] = [];
  const constants = new Map<string, number>();
  const tokens = tokensOf(text);
  let [comments, arrayName, previous, beforePrevious] = ["", "", "", ""];
  for (const token of tokens) {
    if (isComment(token)) {
      comments += `${token}\n`;
      continue;
    }
    const value = numberOf(token);
    if (value !== undefined) {
      if (previous === "") return { arrays: [readValues(tokensOf(text), "", "")], constants };
      // An XBM takes its names from its file, so other signs may lie between "define" and the last word.
      const name = previous === "=" ? beforePrevious : previous;
      if (SIDE_NAME.test(name)) constants.set(name.toLowerCase(), value);
    } else if (token === "[") {
      arrayName ||= previous;
    } else if (token === "{" && previous === "=" && arrayName !== "") {
      if (arrays.push(readValues(tokens, arrayName, comments)) > MOST_ARRAYS) {
        throw new FileProblem("holds too many arrays. Send only the one to show.");
      }
      [comments, arrayName] = ["", ""];
    } else if (token === ";" || token === "}") {
      [comments, arrayName] = ["", ""];
    }
    [beforePrevious, previous] = [previous, token];
  }
  return { arrays, constants };
}
