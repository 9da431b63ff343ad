/** Bytes as datasheets print them: "B3 91". */
export function toHex(...bytes: readonly number[]): string {
  return bytes.map((byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");
}
