import { LineError } from "../../controllers/split-commands";
import { describe } from "../../values/errors";

// The errors that more than one part of the reader has reason to give.

export function notUnderstood(code: string, line: number): LineError {
  return new LineError(line, `${describe(code)} is not understood. Keep only the calls that send commands and data.`);
}

export function unclear(call: string, line: number): LineError {
  const cure = "Paste its definition too, or delete the line if it sends no command.";
  return new LineError(line, `It is not clear what ${describe(call)} sends. ${cure}`);
}

export function dependsOn(name: string, line: number): LineError {
  const cure = "Paste its definition above, or keep only the branch for this module.";
  return new LineError(line, `${describe(name)} makes the bytes depend on something else. ${cure}`);
}

export function rivals(first: string, second: string, line: number): LineError {
  const names = `${describe(first)} and ${describe(second)}`;
  return new LineError(line, `${names} could each be the one that is meant. Keep only the one for this module.`);
}
