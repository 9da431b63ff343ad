import { types } from "node:util";

/** Properties, items and bytes. It bounds what a huge or circular message costs. */
const MOST_COPIED = 2000;

interface Budget {
  left: number;
}

/** A Function node's objects have a prototype of their own realm. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function spend(budget: Budget, amount: number): boolean {
  if (amount > budget.left) return false;
  budget.left -= amount;
  return true;
}

function copyWithin(value: object, budget: Budget): unknown {
  const copyItem = (item: unknown): unknown => (typeof item === "object" && item ? copyWithin(item, budget) : item);
  if (Array.isArray(value) || value instanceof Uint8Array) {
    if (!spend(budget, value.length)) return value;
    return Array.isArray(value) ? value.map(copyItem) : Buffer.from(value);
  }
  if (!isPlain(value)) return types.isDate(value) ? new Date(value) : value;
  const keys = Object.keys(value);
  if (!spend(budget, keys.length)) return value;
  const copy: Record<string, unknown> = { ...value };
  for (const key of keys) if (typeof copy[key] === "object") copy[key] = copyItem(copy[key]);
  return copy;
}

/** A copy that later nodes cannot change. It shares what is very large, is not plain data, or cannot be read. */
export function copyToKeep<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  try {
    return copyWithin(value, { left: MOST_COPIED }) as T;
  } catch {
    return value;
  }
}
