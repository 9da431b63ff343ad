import { InputError, describe, refusal } from "./errors";
import { asText } from "./text";

interface Quantity {
  value: number;
  /** What followed the number: "%", "°C", or nothing. */
  unit: string;
}

const LONGEST_NUMBER = 100;
const QUANTITY = /^([+-]?) ?([.,]?\d(?:[\d.,' ]*\d)?\.?)(e[+-]?\d+)? ?(.*)$/i;
// A unit starts with no digit, and may end in a power: "m/s2", "µg/m3".
const UNIT = /^(?:[\p{L}\p{Sc}%‰°/"'][\p{L}\p{Sc}%‰°/·⁄. -]*)?$|^[\p{L}/]*m[23](?:\/\p{L}+)?$|^\p{L}+\/s2$/u;
// "10k" and "5 million" are not 10 and 5 of some unit.
const THOUSANDS = /^(?:k|[Tt]housand|[MmBb]illion|Mio\.?)(?: |$)/;
const GROUPED = /^[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*(?:(?!\1)[.,](\d+))?$/;

function withDecimalPoint(digits: string, field: string, typed: string): string | undefined {
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const [whole, decimal] = [digits.replace(",", ""), digits.replace(",", ".")];
    throw new InputError(`${field} is ${describe(typed)}, which could mean ${whole} or ${decimal}. Send one of those.`);
  }
  if (/^\d*[.,]?\d*$/.test(digits)) return digits.replace(",", ".");
  const grouped = GROUPED.exec(digits);
  if (!grouped) return undefined;
  const fraction = grouped[2] ?? "";
  return `${digits.slice(0, digits.length - fraction.length).replace(/\D/g, "")}.${fraction}`;
}

/** Reads a number as people and devices write it. Undefined when it is none; an error when it could be two. */
export function asQuantity(raw: unknown, field: string): Quantity | undefined {
  if (typeof raw === "number") return Number.isFinite(raw) ? { value: raw, unit: "" } : undefined;
  if (typeof raw === "bigint") return asQuantity(Number(raw), field);
  const typed = asText(raw, field)?.trim();
  if (typed === undefined || typed.length > LONGEST_NUMBER) return undefined;
  if (/^0x[\da-f]+$/i.test(typed)) return { value: Number(typed), unit: "" };
  // NFKC turns full-width digits into plain ones, but would also turn "10²" into 102.
  if (/\d[\p{No}]/u.test(typed)) return undefined;
  const plain = typed.normalize("NFKC").replace(/[−–]/g, "-").replace(/’/g, "'").replace(/\s+/g, " ");
  const [, sign, digits, exponent = "", unit] = QUANTITY.exec(plain) ?? [];
  if (digits === undefined || !UNIT.test(unit) || THOUSANDS.test(unit)) return undefined;
  const value = Number(`${sign}${withDecimalPoint(digits, field, typed)}${exponent}`);
  return Number.isFinite(value) ? { value, unit } : undefined;
}

/** For a caller that checks a range: what is no number lies in none. */
export function quantityOrNaN(raw: unknown, field: string): Quantity {
  return asQuantity(raw, field) ?? { value: NaN, unit: "" };
}

/** A reading, whatever its unit. */
export function toNumber(raw: unknown, field: string): number {
  const quantity = asQuantity(raw, field);
  if (!quantity) throw refusal(field, raw, 'a number, such as 21.5, "21,5" or "42 %"');
  return quantity.value;
}
