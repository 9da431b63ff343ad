// A box keeps a little of its last message, so that an edited node can draw it again. All that it keeps is a copy.
import { types } from "node:util";
import type { RawSettings } from "./settings";

/** Budgets are in bytes, roughly. */
const ENTRY_BYTES = 40;
export const SMALL_EXCERPT = 8 * 1024;
export const LARGE_EXCERPT = 80 * 1024;
/** Parts that turn out too large are dropped, and may together cost this many budgets of work. */
const MOST_WASTED_BUDGETS = 3;
const DEEPEST = 32;
const MOST_REMEMBERED_NAMES = 100;
/** V8 makes a slice of this length a view that keeps the whole of its parent alive. */
const SHORTEST_VIEW = 13;
const TOO_LARGE = Symbol("too large");

interface Budget {
  left: number;
}

/** The same text, sharing no memory with any longer one. */
export function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}

/** A Function node's objects have a prototype of their own realm. */
function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null || types.isProxy(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function put(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key === "__proto__") Object.defineProperty(object, key, { value, enumerable: true });
  else object[key] = value;
}

function copyWhole(value: unknown, budget: Budget, depth: number): unknown {
  const affords = (bytes: number): boolean => (budget.left -= bytes) >= 0;
  if (typeof value === "string")
    return value.length <= budget.left && affords(value.length) ? detached(value) : TOO_LARGE;
  if (typeof value === "function") return undefined;
  if (typeof value !== "object" || value === null) return value;
  if (depth > DEEPEST || types.isProxy(value)) return TOO_LARGE;
  if (value instanceof Uint8Array) {
    // Buffer.from would take a slice of a shared pool, and keep all of that.
    return value.length <= budget.left && affords(value.length) ? Buffer.alloc(value.length, value) : TOO_LARGE;
  }
  if (types.isDate(value)) return new Date(value);
  if (types.isNativeError(value)) return copyWhole(value.message, budget, depth);
  const isList = Array.isArray(value) || types.isTypedArray(value);
  if (isList ? value.length * ENTRY_BYTES > budget.left : !isPlain(value)) return TOO_LARGE;
  const keys = Object.keys(value);
  if (!affords(keys.length * ENTRY_BYTES)) return TOO_LARGE;
  const copy = (isList ? [] : {}) as Record<string, unknown>;
  for (const key of keys) {
    const item = affords(key.length) ? copyWhole((value as RawSettings)[key], budget, depth + 1) : TOO_LARGE;
    if (item === TOO_LARGE) return TOO_LARGE;
    put(copy, key, item);
  }
  return copy;
}

type Copy = (key: string, item: unknown, budget: Budget) => unknown;

/** As many properties as fit, the simple ones first. */
function copySome(object: RawSettings, bytes: number, copyItem: Copy): Record<string, unknown> {
  const keys = Object.keys(object);
  if (keys.length * ENTRY_BYTES > bytes) keys.length = Math.floor(bytes / ENTRY_BYTES);
  const copy: Record<string, unknown> = {};
  let [room, patience] = [bytes, MOST_WASTED_BUDGETS * bytes];
  const add = (key: string, item: unknown): void => {
    const budget = { left: room - ENTRY_BYTES - key.length };
    const kept = budget.left < 0 || patience < 0 ? TOO_LARGE : copyItem(key, item, budget);
    if (kept === TOO_LARGE) return void (patience -= room - budget.left);
    put(copy, key, kept);
    room = budget.left;
  };
  const later: [string, unknown][] = [];
  for (const key of keys) {
    const item = object[key];
    if (typeof item === "object" && item !== null) later.push([key, item]);
    else add(key, item);
  }
  for (const [key, item] of later) add(key, item);
  return copy;
}

/** A copy within so many bytes. An object loses the properties that do not fit; anything else is whole or undefined. */
export function excerpt(value: unknown, bytes: number): unknown {
  try {
    if (isPlain(value)) return copySome(value, bytes, (_, item, budget) => copyWhole(item, budget, 1));
    const copy = copyWhole(value, { left: bytes }, 0);
    return copy === TOO_LARGE ? undefined : copy;
  } catch {
    return undefined; // a getter threw
  }
}

/** Takes excerpts of the messages that one node gets. */
export class MessageExcerpts {
  /** An HTTP request and its response, and properties that have proved too large. Even counting keys takes time. */
  private readonly ignored = new Set(["req", "res", "oled", "payload"]);

  /** `payload` is the payload's excerpt, if the caller has made it already. */
  of(msg: RawSettings, payload = excerpt(readPayload(msg), SMALL_EXCERPT)): RawSettings {
    try {
      const copy = copySome(msg, SMALL_EXCERPT, (key, item, budget) => {
        if (this.ignored.has(key)) return TOO_LARGE;
        const kept = copyWhole(item, budget, 1);
        if (budget.left < -SMALL_EXCERPT && this.ignored.size < MOST_REMEMBERED_NAMES) this.ignored.add(key);
        return kept;
      });
      copy.payload = payload;
      return copy;
    } catch {
      return { payload };
    }
  }
}

function readPayload(msg: RawSettings): unknown {
  try {
    return msg.payload;
  } catch {
    return undefined;
  }
}
