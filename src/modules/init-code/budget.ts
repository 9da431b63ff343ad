import { LineError } from "../../controllers/split-commands";

const MOST_STEPS = 200_000;
const BRIEF_STEPS = 4000;
const DEEPEST = 300;

/** Unlike other errors, it is never put aside to try another reading. */
class OverBudget extends LineError {}

export const tooMuchCode = (line: number): OverBudget =>
  new OverBudget(line, "This is more code than any start-up needs. Leave out pictures, fonts and endless loops.");

/** Bounds the work and the stack of one reading, whatever loops and calls the code has. */
export class Budget {
  private steps = 0;
  private depth = 0;
  private briefUntil = Infinity;

  spend(steps: number, line: number): void {
    this.steps += steps;
    if (this.steps > MOST_STEPS) throw tooMuchCode(line);
    if (this.steps > this.briefUntil) throw new LineError(line, tooMuchCode(line).message);
  }

  /** Working out what a name means takes many patterns, each as long as the name. */
  interpret(name: string, line: number): void {
    this.spend(4 + (name.length >> 1), line);
  }

  /** Work that can be done without. It gets few steps, and then ends in an error that may be put aside. */
  briefly<Result>(work: () => Result): Result {
    const outer = this.briefUntil;
    this.briefUntil = Math.min(outer, this.steps + BRIEF_STEPS);
    try {
      return work();
    } finally {
      this.briefUntil = outer;
    }
  }

  /** One step, inside the steps that are under way. */
  nested<Result>(line: number, work: () => Result): Result {
    this.spend(1, line);
    if (this.depth >= DEEPEST) throw new OverBudget(line, "This code is nested too deeply, or calls itself.");
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}

/** The result of `read`, or the mistake that it found in the code. */
export function attempt<Result>(read: () => Result): Result | LineError {
  try {
    return read();
  } catch (error) {
    if (error instanceof LineError && !(error instanceof OverBudget)) return error;
    throw error;
  }
}
