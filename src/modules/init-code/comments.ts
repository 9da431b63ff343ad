import { LineError } from "../../controllers/split-commands";

const DOC_STRING = /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)/.source;
const C_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/.source;
const CONDITION = /(?:ifn?def|if|elif|else|endif|undef)\b/.source;

const PYTHON_FUNCTION = /^[ \t]*def \w+\(/m;
const PYTHON_SIGN = /^[ \t]*(?:for \w+ in\b|\w+[ \t]*=[\w \t()+*-]+\/\/[ \t]*\d)|\bself\.\w|=[ \t]*const\(/m;
const C_SIGN = /^[^#\n]*;[ \t]*(?:\/[/*].*)?$|^[ \t]*#(?:define|endif)\b/m;

const isPython = (code: string): boolean =>
  PYTHON_FUNCTION.test(code) || (PYTHON_SIGN.test(code) && !C_SIGN.test(code));

/** In Python, // divides. In C, "# if" may be no comment, which its "# endif" gives away. */
function commentsOf(code: string): RegExp {
  if (isPython(code)) return new RegExp(`${DOC_STRING}|#.*`, "g");
  const gap = /^[ \t]*#[ \t]*endif\b/im.test(code) ? "[ \\t]*" : "";
  return new RegExp(`${C_COMMENT}|${DOC_STRING}|#(?![ \\t]*define\\b|${gap}${CONDITION}).*`, "gi");
}

/** The code with blanks in place of its comments and #include lines, so that line numbers hold. */
export function withoutComments(code: string): string {
  // Text from a PDF brings full-width punctuation, invisible marks and any kind of line end.
  const plain = code
    .normalize("NFKC")
    .replace(/\r\n?|[\u2028\u2029\u0085]/g, "\n")
    .replace(/\p{Cf}/gu, "")
    .replace(/^[ \t]*```.*/gm, "");
  return plain.replace(commentsOf(plain), (comment: string, at: number) => {
    const opener = /^(?:\/\*|"""|''')/.exec(comment)?.[0];
    const closer = opener === "/*" ? "*/" : opener;
    if (closer && !comment.slice(closer.length).endsWith(closer)) {
      throw new LineError(plain.slice(0, at).split("\n").length, `This comment never ends. Close it with ${closer}.`);
    }
    return comment.replace(/.+/g, " ");
  });
}
