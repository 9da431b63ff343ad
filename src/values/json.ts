import { InputError, toError } from "./errors";
import { decodeText } from "./text";

/** Far above a sensor's message, and parsed in a few milliseconds. */
const LONGEST_JSON = 300_000;
const STARTS_AS_JSON = /^\s*(?:\{\s*["}]|\[\s*(?:["{[\]]|-?\d[\d.]*\s*[,\]]|null|true|false))/;
const SNIFFED_BYTES = 200;

/** MQTT and HTTP deliver JSON as text or bytes, unless told to parse it. Any other value is returned as it is. */
export function parsedIfJson(value: unknown, field: string): unknown {
  if (typeof value !== "string" && !(value instanceof Uint8Array)) return value;
  const textOf = (part: string | Uint8Array): string => (typeof part === "string" ? part : decodeText(part));
  const start = typeof value === "string" ? value.slice(0, SNIFFED_BYTES) : value.subarray(0, SNIFFED_BYTES);
  // A cut may split a character, after which a byte order mark reads as three letters.
  if (!STARTS_AS_JSON.test(textOf(start).replace(/^ï»¿/, ""))) return value;
  if (value.length > LONGEST_JSON)
    throw new InputError(`${field} is JSON of more than ${LONGEST_JSON / 1000} kB. Send the part that should show.`);
  try {
    return JSON.parse(textOf(value).trim());
  } catch (error) {
    throw new InputError(
      `${field} looks like JSON, but is not valid (${toError(error).message.slice(0, 80)}). Check its sender.`,
    );
  }
}

/** What devices and Home Assistant send when a sensor has nothing to say. */
export function isNoReading(value: unknown): boolean {
  if (typeof value === "string") return value.length < 20 && /^(unavailable|unknown|null|nan|)$/i.test(value.trim());
  return value === null || value === undefined || (typeof value === "number" && !Number.isFinite(value));
}
