/** A refusal of something that a user sent or set. Its message says what to change. */
export class InputError extends Error {
  override name = "InputError";
  /** Set when the cause is that this field had no value at all. */
  declare missingField?: string;
}

/** Each kind has a few words under `status.fault` in the locales. */
export type FaultKind =
  | "needs-linux"
  | "addon-not-built"
  | "no-device"
  | "no-permission"
  | "no-answer"
  | "address-busy"
  | "pin-busy"
  | "bus-error";

/** A fault of the machine, the bus or the panel. Its message names the cure. */
export class HardwareError extends Error {
  override name = "HardwareError";
  readonly kind: FaultKind;

  constructor(kind: FaultKind, message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }
}

const QUOTED_LENGTH = 40;

/** A short description of any value. It never throws. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > QUOTED_LENGTH ? `${value.slice(0, QUOTED_LENGTH)}…` : value);
  }
  if (value === undefined) return "missing";
  if (value === null || typeof value === "number" || typeof value === "boolean") return String(value);
  try {
    if (value instanceof Uint8Array) return `a Buffer of ${value.length} bytes`;
    if (Array.isArray(value)) return `a list of ${value.length}`;
  } catch {
    // A Proxy can throw at any look.
  }
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

/** The usual refusal: `payload is "full". Use a number.` */
export function refusal(field: string, value: unknown, accepted: string): InputError {
  const error = new InputError(`${field} is ${describe(value)}. Use ${accepted}.`);
  if (value === undefined) error.missingField = field;
  return error;
}

/** Anything can be thrown, by a getter on a message for one. This never throws, and the result can be printed. */
export function toError(thrown: unknown): Error {
  try {
    if (thrown instanceof Error && `${thrown.message}${String(thrown)}${thrown.stack}`) return thrown;
    // Errors from a Function node's sandbox are not instances of this realm's Error.
    const message: unknown = thrown && Object.getOwnPropertyDescriptor(thrown, "message")?.value;
    if (typeof message === "string" && message) return new Error(message);
  } catch {
    // A Proxy can throw at any look.
  }
  return new Error(`Something threw ${describe(thrown)}.`);
}

/** "a, b or c" */
export function listOr(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} or ${items.at(-1)}`;
}
