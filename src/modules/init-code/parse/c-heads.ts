import { isTypeWord } from "./expressions";
import { type Tokens, isName } from "./tokens";

// C has no word that starts a function or a declaration, so these look ahead to tell them from a call.

const LONGEST_HEAD = 60;
const ATTRIBUTE = /^(?:PROGMEM|__attribute__|__flash|code|IRAM_ATTR)$/;

export interface FunctionHead {
  readonly name: string;
  /** How far ahead its parameters are, if it has any. */
  readonly parametersAt?: number;
  readonly bodyAt: number;
}

/** `static void Panel::begin(int vcc) {`, `panel.init = function () {`, or a datasheet's `External setting {`. */
export function functionAhead(tokens: Tokens): FunctionHead | undefined {
  const words: string[] = [];
  let parametersAt: number | undefined;
  let name: string | undefined;
  let isAssigned = false;
  for (let at = 0, count = 0; count < LONGEST_HEAD; at = tokens.beyond(at), count++) {
    const { text, indent } = tokens.peek(at);
    const previous = tokens.peek(at - 1).text;
    if (text === "{" && at > 0) {
      const isFunction = isAssigned ? words.includes("function") || previous === "=>" : words.length > 0;
      // `buffer[] {1, 2}` and `table{1, 2}` are lists.
      if (!isFunction || (parametersAt === undefined && listAhead(tokens, at))) return undefined;
      return { name: name ?? words.join(" "), parametersAt, bodyAt: at };
    }
    // A head takes more lines after its return type, and for a constructor's list of members.
    const goesOn =
      indent === undefined || at === 0 || (name ? [text, previous].some(isSeparator) : isTypeWord(previous));
    if (!goesOn || [";", "}", ")", "]", ""].includes(text)) return undefined;
    if (text === "=") [isAssigned, name] = [true, words.at(-1)];
    if (text === "(" && parametersAt === undefined && !ATTRIBUTE.test(previous) && previous !== "func") {
      [parametersAt, name] = [at, name ?? words.at(-1)];
    }
    if (isName(text) && !ATTRIBUTE.test(text)) words.push(text);
  }
  return undefined;
}

const isSeparator = (text: string): boolean => text === ":" || text === ",";

/** A brace opens a list if a number or a comma comes first; else it opens a block. */
export function listAhead(tokens: Tokens, at: number): boolean {
  let inside = at + 1;
  while (tokens.peek(inside).text === "{" && inside < at + 4) inside++;
  const [first, second] = [tokens.peek(inside).text, tokens.peek(inside + 1).text];
  return /^\d/.test(first) || (isName(first) && [",", "|", "}"].includes(second));
}

/** How far ahead the name is in `static const uint8_t *name`, if a declaration starts here. */
export function declaredNameAhead(tokens: Tokens): number | undefined {
  const names: number[] = [];
  let at = 0;
  for (let isInTemplate = false; at < LONGEST_HEAD; at = tokens.beyond(at)) {
    const { text, indent } = tokens.peek(at);
    const previous = tokens.peek(at - 1).text;
    if (at > 0 && indent !== undefined && !isTypeWord(previous)) break;
    if (text === "<" || text === ">") isInTemplate = text === "<";
    else if (isInTemplate || ATTRIBUTE.test(previous + (text === "(" ? "" : "."))) continue;
    else if (isName(text)) names.push(at);
    else if (at === 0 || !(["*", "&"].includes(text) || (text === "[" && isName(tokens.peek(at + 2).text)))) break;
  }
  const name = names.findLast((ahead) => !ATTRIBUTE.test(tokens.peek(ahead).text)) ?? names.at(-1);
  const next = tokens.peek(at).text;
  if (names.length === 1 && next === "[" && tokens.peek(at + 1).text === "]") return name;
  if (names.length < 2) return undefined;
  const isTyped = isTypeWord(tokens.peek().text);
  // `CS_LOW cmd(0xAF);` is no prototype.
  if (next === "(") return isTyped || isTypeWord(tokens.peek(at + 1).text) ? name : undefined;
  return isTyped || ["=", ";", ",", "[", "{", ":"].includes(next) ? name : undefined;
}
