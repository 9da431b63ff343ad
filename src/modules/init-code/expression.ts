import { LineError } from "../../controllers/split-commands";
import { describe } from "../../values/errors";
import { type Token, Tokens, isName, unexpected } from "./tokens";

type Constants = ReadonlyMap<string, number>;

const DEEPEST = 32;
const LITERAL = /^(0x[\da-f]+|0b[01]+|\d+)u?l{0,2}$/i;
const BYTE_TYPE = /^(?:u?int8_t|u8|uchar|unsigned|char|byte)$/;

/** C and Python agree on their order, loosest first. */
const OPERATORS = new Map<string, { binding: number; apply: (a: number, b: number) => number }>([
  ["|", { binding: 1, apply: (a, b) => a | b }],
  ["^", { binding: 2, apply: (a, b) => a ^ b }],
  ["&", { binding: 3, apply: (a, b) => a & b }],
  ["<<", { binding: 4, apply: (a, b) => a * 2 ** b }],
  [">>", { binding: 4, apply: (a, b) => Math.floor(a / 2 ** b) }],
  ["+", { binding: 5, apply: (a, b) => a + b }],
  ["-", { binding: 5, apply: (a, b) => a - b }],
  ["*", { binding: 6, apply: (a, b) => a * b }],
  ["/", { binding: 6, apply: (a, b) => Math.trunc(a / b) }],
  ["//", { binding: 6, apply: (a, b) => Math.floor(a / b) }],
]);

function readLiteral(token: Token): number {
  const digits = LITERAL.exec(token.text)?.[1];
  if (digits === undefined) throw unexpected(token, "a number such as 0xAE");
  if (/^0\d+$/.test(digits) && Number(digits) > 7) {
    throw new LineError(
      token.line,
      `${describe(digits)} could be octal, decimal or hex. Write it with 0x, or without the 0.`,
    );
  }
  return Number(digits);
}

function readOperand(tokens: Tokens, constants: Constants, depth: number): number {
  const token = tokens.take();
  if (depth > DEEPEST) throw new LineError(token.line, "This expression is nested too deeply.");
  // MicroPython wraps its constants in const().
  if (token.text === "const") return readOperand(tokens, constants, depth + 1);
  if (token.text === "(") {
    const isCast = tokens.takeWhile(({ text }) => BYTE_TYPE.test(text)).length > 0;
    const inner = isCast ? undefined : readOperation(tokens, constants, depth + 1, 0);
    tokens.expect(")");
    return inner ?? readOperand(tokens, constants, depth + 1);
  }
  if (!isName(token.text)) return readLiteral(token);
  const value = constants.get(token.text) ?? constants.get(token.text.replace(/^.*(?:\.|::)/, ""));
  if (value !== undefined) return value;
  const cure = /^ox/i.test(token.text)
    ? "It starts with the letter O: write 0x with a zero."
    : "Write its value, or #define it above.";
  throw new LineError(token.line, `${describe(token.text)} has no known value. ${cure}`);
}

function readOperation(tokens: Tokens, constants: Constants, depth: number, tighterThan: number): number {
  let value = readOperand(tokens, constants, depth);
  for (;;) {
    const operator = OPERATORS.get(tokens.peek().text);
    if (!operator || operator.binding <= tighterThan) return value;
    tokens.take();
    value = operator.apply(value, readOperation(tokens, constants, depth + 1, operator.binding));
  }
}

/** The value of whole-number arithmetic such as `SET_START_LINE | 0x00`. Throws a LineError. */
export function evaluate(expression: readonly Token[], constants: Constants): number {
  const tokens = new Tokens(expression);
  const value = readOperation(tokens, constants, 0, 0);
  if (!tokens.done) throw unexpected(tokens.peek(), "a comma or the end of the value");
  return value;
}
