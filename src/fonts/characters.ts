import { STEERING, scripts } from "./writing-systems";

const PLAIN = /^[ -~\u00a1-\u00ac\u00ae-\u017f]*$/;
const LINE_END = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/;
// eslint-disable-next-line no-control-regex -- the colour codes in a command's output start with ESC
const TERMINAL_CODE = /\u001b\[[\d;?]*[A-Za-z]/g;
// No font here draws a family or a skin tone, so an emoji of several code points stands as its first.
const EMOJI_TAIL = /\u200d\p{Extended_Pictographic}|\p{Emoji_Modifier}/gu;
// A tab and a zero-width space have no ink either, but they steer the layout.
const INVISIBLE = /(?![\t\u200b])[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;
const PILED_MARKS = /(\p{M}{4})\p{M}+/gu;

function cleaned(line: string): string {
  const isComplex = scripts.complex.test(line);
  const kept = (character: string): string => (isComplex && STEERING.test(character) ? character : "");
  const visible = line.replace(TERMINAL_CODE, "").replace(EMOJI_TAIL, "").replace(INVISIBLE, kept);
  return visible.replace(PILED_MARKS, "$1").normalize();
}

/** The lines of a text, composed, without what is not meant to be seen. A final line end starts no new line. */
export function toParagraphs(text: string): string[] {
  if (PLAIN.test(text)) return [text];
  const lines = text.split(LINE_END).map(cleaned);
  return lines.length > 1 && lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}
