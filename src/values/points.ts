import { InputError, refusal } from "./errors";
import { limitWords, limits } from "./limits";
import { quantityOrNaN } from "./number";
import type { Setting } from "./settings";

type Pair = readonly [x: number, y: number];

const ACCEPTED = "a list of points such as [[0, 0], [20, 10]]";
const MOST_CHARACTERS_A_POINT = 60;

function tooManyPoints(field: string): InputError {
  return new InputError(`${field} has more than the limit of ${limitWords.points}. Send fewer.`);
}

/** Typed arrays count, but a Buffer is text. */
function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value && !(value instanceof Uint8Array));
}

/** A list, or the JSON text of one; undefined for anything else. */
export function asList(raw: unknown, field: string): unknown[] | undefined {
  let list = raw;
  if (typeof raw === "string" && raw.trimStart().startsWith("[")) {
    if (raw.length > limits.points * MOST_CHARACTERS_A_POINT) throw tooManyPoints(field);
    try {
      list = JSON.parse(raw.trim());
    } catch {
      return undefined;
    }
  }
  if (!isList(list)) return undefined;
  if (list.length > limits.points) throw tooManyPoints(field);
  return Array.from(list);
}

function toPair(raw: unknown, field: string): Pair {
  const { x, y } = (raw ?? {}) as { x?: unknown; y?: unknown };
  const pair: unknown[] = Array.isArray(raw) && raw.length === 2 ? raw : [x, y];
  const [left, top] = [0, 1].map((axis) => {
    const { value, unit } = quantityOrNaN(pair[axis], field);
    if (Math.abs(value) <= limits.coordinate && !unit) return Math.round(value);
    throw refusal(field, raw, `[x, y], each in pixels within ±${limits.coordinate}`);
  });
  return [left, top];
}

export function points(): Setting<readonly Pair[]> {
  return {
    fallback: [],
    read(raw, field) {
      const list = asList(raw, field);
      if (!list) throw refusal(field, raw, ACCEPTED);
      return list.map((point, index) => toPair(point, `${field}[${index}]`));
    },
  };
}
