import { LineError } from "../../../controllers/split-commands";
import { type Budget, attempt } from "../budget";
import type { Target } from "../names/module-names";
import type { Expression, Statement } from "../parse/syntax";
import type { Remark } from "../remarks";
import type { Routines } from "./routines";
import type { Scope } from "./scope";
import type { Value } from "./values";
import type { Wire } from "./wire";

/** How a list of statements ended, if not at its last. */
export interface Ending {
  readonly exit: "return" | "break" | "continue";
  readonly value?: Value;
}

/** One walk through the code. Expressions, calls and statements reach each other through it. */
export interface Reading {
  readonly target: Target;
  readonly isPython: boolean;
  readonly budget: Budget;
  readonly routines: Routines;
  readonly scope: Scope;
  readonly wire: Wire;
  readonly remarks: Remark[];
  /** The arrays that were given a name, as they are at the end. */
  readonly tables: Map<string, { line: number; value: Value }>;
  evaluate(expression: Expression): Value;
  run(statements: readonly Statement[]): Ending | undefined;
}

/** Tries some work, and takes back what it sent and remarked if it fails or is not `wanted`. */
export function onTrial<Result>(
  { wire, remarks }: Reading,
  work: () => Result,
  wanted: () => boolean = () => true,
): Result | undefined {
  const [mark, remarked] = [wire.mark(), remarks.length];
  const result = attempt(work);
  if (!(result instanceof LineError) && wanted()) return result;
  wire.rewind(mark);
  remarks.length = remarked;
  return undefined;
}
