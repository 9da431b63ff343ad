import { InputError } from "../../src/values/errors";
import { type Setting, environmentVariable, readSetting } from "../../src/values/settings";

/** What a user would type for a saved value. Flows written by hand may hold numbers and lists. */
export function asTyped(raw: unknown): string {
  if (raw === undefined || raw === null) return "";
  return typeof raw === "string" ? raw : JSON.stringify(raw);
}

/** Runs one of the runtime's readers, and hands back its refusal in place of throwing it. */
export function attempt<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The result of one of the runtime's readers; undefined if it refuses. */
export function unlessRefused<T>(read: () => T): T | undefined {
  const result = attempt(read);
  return result instanceof InputError ? undefined : result;
}

/** What the runtime would make of a value; undefined for a wrong one, or one that only the runtime knows. */
export function understood<T>(setting: Setting<T>, raw: unknown): T | undefined {
  return unlessRefused(() => readSetting(setting, raw, ""));
}

export function comesFromEnvironment(raw: unknown): boolean {
  return environmentVariable(raw) !== undefined;
}
