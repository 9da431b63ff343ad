import { types } from "node:util";
import { InputError, refusal } from "./errors";
import { limits } from "./limits";
import { asQuantity } from "./number";
import { asText, tooMuchText, withinTextLimit } from "./text";

const DEEPEST_OBJECT = 100;

/** Hears of work that may leave no trace in the text, and throws when there has been too much. */
export type Spend = (steps: number) => void;

function textBudget(field: string): Spend {
  let room = 4 * limits.textCharacters;
  return (steps) => {
    if ((room -= steps) < 0) throw tooMuchText(field);
  };
}

/** Without `decimals`, only the noise of binary fractions is rounded away: 0.1 + 0.2 shows as 0.3. */
export function formatNumber(value: number, decimals: number | undefined): string {
  if (decimals === undefined) return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  const fixed = value.toFixed(decimals);
  return Number(fixed) === 0 ? fixed.replace("-", "") : fixed;
}

/** Local time, as 2025-03-09 14:05:00. */
function formatDate(date: Date, field: string): string {
  if (Number.isNaN(date.getTime())) throw new InputError(`${field} is an invalid date. Use a valid one, or text.`);
  const two = (...parts: number[]): string[] => parts.map((part) => String(part).padStart(2, "0"));
  const day = two(date.getFullYear(), date.getMonth() + 1, date.getDate()).join("-");
  return `${day} ${two(date.getHours(), date.getMinutes(), date.getSeconds()).join(":")}`;
}

/** JSON that gives up at the text limit, where JSON.stringify would first build all of it. */
function formatJson(root: object, field: string, spend: Spend): string {
  const check = (value: unknown, parents: readonly object[]): void => {
    spend(typeof value === "string" ? value.length + 1 : 1);
    if (typeof value !== "object" || value === null) return;
    if (parents.includes(value) || parents.length > DEEPEST_OBJECT) {
      throw new InputError(`${field} is an object that contains itself. Pick one of its properties.`);
    }
    if (ArrayBuffer.isView(value)) return spend(value.byteLength);
    if (Array.isArray(value)) spend(value.length);
    const inside = [...parents, value];
    for (const key of Object.keys(value)) {
      if (!Array.isArray(value)) spend(key.length >> 2);
      check((value as Record<string, unknown>)[key], inside);
    }
  };
  check(root, []);
  return JSON.stringify(root, (_, value: unknown) => (typeof value === "bigint" ? String(value) : value)) ?? "";
}

function formatLine(value: unknown, decimals: number | undefined, field: string, spend: Spend): string {
  const text = asText(value, field);
  if (text !== undefined) {
    const reading = decimals === undefined ? undefined : asQuantity(text, field);
    if (!reading) return text;
    const spacedUnit = reading.unit && /\s?[^\d\s][^\d]*[23]?$/.exec(text.trim())?.[0];
    return formatNumber(reading.value, decimals) + (spacedUnit ?? ` ${reading.unit}`);
  }
  if (typeof value === "number") return formatNumber(value, decimals);
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (value === null || value === undefined) return "";
  if (typeof value !== "object") throw refusal(field, value, "text, a number, a date, a list of lines or an object");
  if (types.isDate(value)) return formatDate(value, field);
  return types.isNativeError(value) ? String(value.message) : formatJson(value, field, spend);
}

/** Any value as the text to show for it. A list gives a line for each item. */
export function formatValue(
  value: unknown,
  decimals: number | undefined,
  field: string,
  spend = textBudget(field),
): string {
  if (!Array.isArray(value)) return withinTextLimit(formatLine(value, decimals, field, spend), field);
  if (value.length > limits.textCharacters) throw tooMuchText(field);
  let length = 0;
  const lines = Array.from(value as unknown[], (item) => {
    const line = formatLine(item, decimals, field, spend);
    if ((length += line.length) > 2 * limits.textCharacters) throw tooMuchText(field);
    return line;
  });
  return withinTextLimit(lines.join("\n"), field);
}
