import type { LineError } from "../../../controllers/split-commands";

export interface Expression {
  readonly kind:
    | "number"
    | "string"
    | "name"
    /** Its parts are the items. */
    | "list"
    /** A key and a value: an item of a dictionary, a field of a struct or a keyword argument. */
    | "pair"
    /** `text` is the function's name, and the parts are the arguments. */
    | "call"
    /** A list and a place in it. */
    | "index"
    | "unary"
    | "binary"
    /** A condition, the value if it holds, and the value if not. */
    | "choice"
    /** A target and a value. `text` is "after" where the old value is the result, as in `i++`. */
    | "assign"
    /** Something whose value is not followed, such as a slice. */
    | "opaque";
  /** The literal, the name or the operator. */
  readonly text: string;
  readonly parts: readonly Expression[];
  readonly line: number;
  /** What a method is called on, where that is no plain name. */
  readonly receiver?: Expression;
}

export type Exit = "return" | "break" | "continue" | "fail";

export type StatementBody =
  | { kind: "expression"; expression: Expression }
  | { kind: "declare"; name: string; value?: Expression }
  | { kind: "global"; names: string[] }
  | { kind: "block"; body: Statement[]; isSwitch?: true }
  | { kind: "if"; condition: Expression; body: Statement[]; otherwise: Statement[] }
  | { kind: "while"; condition: Expression; body: Statement[]; step: Statement[]; testsLast?: true }
  | { kind: "each"; names: string[]; list: Expression; body: Statement[] }
  | { kind: "exit"; exit: Exit; value?: Expression }
  /** An error only if the start-up comes to it, and it might send. */
  | {
      kind: "unreadable";
      problem: LineError;
      /** Those that it calls. */
      names: string[];
      /** The name that it assigns to. */
      target?: string;
      /** It is a call or an assignment, and has no say over other lines. */
      isSelfContained: boolean;
    };

export type Statement = Readonly<StatementBody & { line: number; lastLine: number }>;

export interface Parameter {
  readonly name: string;
  readonly fallback?: Expression;
  /** Python's `*rest`. */
  readonly takesRest?: boolean;
}

/** A function, a method, or a macro. */
export interface Routine {
  readonly name: string;
  /** Its class, or "". */
  readonly owner: string;
  readonly line: number;
  readonly parameters: readonly Parameter[];
  readonly body: readonly Statement[];
  /** The class that its own inherits from. */
  readonly base?: string;
  /** How a macro is used: with arguments, or by its name alone. */
  readonly macro?: "call" | "name";
}

export interface Program {
  /** What stands outside any function. */
  readonly statements: readonly Statement[];
  readonly routines: readonly Routine[];
}

export const node = (kind: Expression["kind"], text: string, line: number, ...parts: Expression[]): Expression => ({
  kind,
  text,
  line,
  parts,
});

export type Piece = Statement | Expression;

function childrenOf(piece: Piece): readonly (Piece | undefined)[] {
  switch (piece.kind) {
    case "expression":
      return [piece.expression];
    case "declare":
    case "exit":
      return [piece.value];
    case "block":
      return piece.body;
    case "if":
      return [piece.condition, ...piece.body, ...piece.otherwise];
    case "while":
      return [piece.condition, ...piece.body, ...piece.step];
    case "each":
      return [piece.list, ...piece.body];
    case "global":
    case "unreadable":
      return [];
    default:
      return [piece.receiver, ...piece.parts];
  }
}

/** These statements or expressions and all inside them, each once. */
export function piecesOf(roots: readonly Piece[]): Piece[] {
  const pieces = new Set(roots);
  for (const piece of pieces) {
    for (const child of childrenOf(piece)) if (child) pieces.add(child);
  }
  return [...pieces];
}
