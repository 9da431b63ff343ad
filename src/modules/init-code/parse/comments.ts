import { LineError } from "../../../controllers/split-commands";

export const LINE_END = /\r\n?|[\n\u2028\u2029\u0085]/g;

/** A string on one line. Its length is bounded, so that a quote without a partner costs little. */
export const STRING = /"(?:[^"\\\n]|\\.){0,600}"|'(?:[^'\\\n]|\\.){0,600}'/.source;

const DOC_STRING = /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)/.source;
const C_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/.source;
const DIRECTIVE = /(?:ifn?def|if|elif|else|endif|undef|error)\b/.source;

const PYTHON_FUNCTION = /^[ \t]*(?:async )?def \w+\(/m;
const PYTHON_SIGN = /^[ \t]*(?:for \w+ in\b|\w+[ \t]*=[\w \t()+*-]+\/\/[ \t]*\d)|\bself\.\w|=[ \t]*const\(/m;
const PYTHON_BLOCK = /^[ \t]*(?:if|for|while|class|try)\b[^#\n/]*:[ \t]*(?:#.*)?$/m;
const C_SIGN = /^[^#\n]*;[ \t]*(?:\/[/*].*)?$|^[ \t]*#(?:define|endif)\b/m;

export interface Source {
  /** With blanks in place of its comments and #include lines, so that line numbers hold. */
  readonly text: string;
  /** Else it is C, or one of the languages that look like it. */
  readonly isPython: boolean;
}

/** In Python, // divides. In C, "# if" may be no comment, which its "# endif" gives away. */
function commentsAndStrings(code: string, isPython: boolean): RegExp {
  if (isPython) return new RegExp(`${DOC_STRING}|#.*|(${STRING})`, "g");
  const gap = /^[ \t]*#[ \t]*endif\b/im.test(code) ? "[ \\t]*" : "";
  return new RegExp(`${C_COMMENT}|${DOC_STRING}|#(?![ \\t]*define\\b|${gap}${DIRECTIVE}).*|(${STRING})`, "gi");
}

export function withoutComments(code: string): Source {
  // Text from a PDF brings full-width punctuation, invisible marks and any kind of line end.
  const plain = code
    .replace(/[^\0-~]/gu, (character) => character.normalize("NFKC").slice(0, 4))
    .replace(LINE_END, "\n")
    .replace(/\p{Cf}/gu, "")
    .replace(/^[ \t]*```.*/gm, "");
  const looksLikePython = PYTHON_SIGN.test(plain) || PYTHON_BLOCK.test(plain);
  const isPython = PYTHON_FUNCTION.test(plain) || (looksLikePython && !C_SIGN.test(plain));
  const text = plain.replace(commentsAndStrings(plain, isPython), (found, string: string | undefined, at: number) => {
    if (string) return string;
    const opener = /^(?:\/\*|"""|''')/.exec(found)?.[0];
    const closer = opener === "/*" ? "*/" : opener;
    if (closer && !found.slice(closer.length).endsWith(closer)) {
      throw new LineError(plain.slice(0, at).split("\n").length, `This comment never ends. Close it with ${closer}.`);
    }
    return found.replace(/.+/g, " ");
  });
  return { text, isPython };
}
