import { types } from "node:util";
import type { Size } from "../graphics/geometry";
import { InputError, refusal } from "../values/errors";
import { limitWords, limits } from "../values/limits";
import { integer } from "../values/settings";

const side = integer(1, 1, limits.imagePixels);

/** Each takes a few milliseconds to copy. The first has room for a frame of 800x600 in RGBA. */
const MOST_BYTES_AT_ONCE = 2 * 1024 * 1024;
const MOST_NUMBERS_AT_ONCE = 1024 * 1024;

export function tooManyBytes(field: string): InputError {
  return new InputError(`${field} is larger than the limit of ${limitWords.fileBytes}. Send a smaller picture.`);
}

/** The numbers in a Buffer, typed array, ArrayBuffer or array, or in a Buffer that has been through JSON. */
export function asByteList(value: unknown): ArrayLike<unknown> | undefined {
  if (types.isTypedArray(value) || Array.isArray(value)) return value as ArrayLike<unknown>;
  if (types.isAnyArrayBuffer(value)) return new Uint8Array(value);
  const { type, data } = (value ?? {}) as { type?: unknown; data?: unknown };
  return type === "Buffer" && Array.isArray(data) ? data : undefined;
}

const holdsBytes = (list: unknown): list is Uint8Array | Uint8ClampedArray =>
  types.isUint8Array(list) || types.isUint8ClampedArray(list);

export function copyBytes(list: ArrayLike<unknown>, to: Uint8Array, start: number, end: number, field: string): void {
  if (holdsBytes(list)) return to.set(list.subarray(start, end), start);
  for (let at = start; at < end; at++) {
    const value = list[at];
    const isByte = typeof value === "number" && value >= 0 && value <= 255;
    if (!isByte) throw refusal(`${field}[${at}]`, value, "a number from 0 to 255");
    to[at] = value + 0.5;
  }
}

/** Whether copying the list in one go would hold up other flows. One past the limit is refused. */
export function isBulky(list: ArrayLike<unknown>, field: string): boolean {
  if (list.length > limits.fileBytes) throw tooManyBytes(field);
  return list.length > (holdsBytes(list) ? MOST_BYTES_AT_ONCE : MOST_NUMBERS_AT_ONCE);
}

/** A copy, since the flow may reuse its buffer for the next frame. */
export function copyOfBytes(list: ArrayLike<unknown>, field: string, length = list.length): Uint8Array {
  const bytes = new Uint8Array(length);
  copyBytes(list, bytes, 0, length, field);
  return bytes;
}

/** Checks `{width, height, data}`, but for the numbers in the list. */
export function readRawPixels(value: object, field: string): { size: Size; list: ArrayLike<unknown> } {
  const raw = value as { width?: unknown; height?: unknown; data?: unknown };
  const width = side.read(raw.width, `${field}.width`);
  const height = side.read(raw.height, `${field}.height`);
  const count = width * height;
  if (count > limits.imagePixels) {
    throw new InputError(
      `${field} has ${width}x${height} pixels, past the limit of ${limitWords.imagePixels}. Send fewer.`,
    );
  }
  const { data } = raw;
  const list = asByteList(data);
  if (!list) throw refusal(`${field}.data`, data, "a Buffer, a typed array or a list of numbers from 0 to 255");
  const packed = Math.ceil(width / 8) * height;
  if (![packed, count, count * 3, count * 4].includes(list.length)) {
    throw new InputError(
      `${field}.data has ${list.length} bytes. ` +
        `For ${width}x${height} pixels use ${packed} (one bit), ${count} (grey), ${count * 3} (RGB) or ${count * 4} (RGBA).`,
    );
  }
  return { size: { width, height }, list };
}
