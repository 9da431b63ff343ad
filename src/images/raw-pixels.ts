import { types } from "node:util";
import { InputError, refusal } from "../values/errors";
import { limitWords, limits } from "../values/limits";
import { integer } from "../values/settings";
import type { Pixels } from "./pixels";

const side = integer(1, 1, limits.imagePixels);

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

/** A copy, since the flow may reuse its buffer for the next frame. */
export function copyOfBytes(list: ArrayLike<unknown>, field: string): Uint8Array {
  if (list.length > limits.fileBytes) throw tooManyBytes(field);
  if (types.isUint8Array(list) || types.isUint8ClampedArray(list)) return new Uint8Array(list);
  const bytes = new Uint8Array(list.length);
  for (let at = 0; at < bytes.length; at++) {
    const value = list[at];
    const isByte = typeof value === "number" && value >= 0 && value <= 255;
    if (!isByte) throw refusal(`${field}[${at}]`, value, "a number from 0 to 255");
    bytes[at] = value + 0.5;
  }
  return bytes;
}

/** Reads `{width, height, data}`. */
export function readRawPixels(value: object, field: string): Pixels {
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
  if (![count, count * 3, count * 4].includes(list.length)) {
    throw new InputError(
      `${field}.data has ${list.length} bytes. ` +
        `For ${width}x${height} pixels use ${count} (grey), ${count * 3} (RGB) or ${count * 4} (RGBA).`,
    );
  }
  return { width, height, data: copyOfBytes(list, `${field}.data`) };
}
