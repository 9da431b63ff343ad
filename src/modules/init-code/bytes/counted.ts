import { type Controller, DISPLAY_OFF } from "../../../controllers/controller";
import type { SentByte } from "../follow/wire";
import type { Remark } from "../remarks";
import { numberOf } from "./framing";

// A table without the loop that sends it may hold counts beside its commands. The chip's own counts give that away.

const HAS_DELAY = 0x80;
const END_MARKS = [0x00, 0xff];

/** Reads the record that starts here: a command with its parameters, and where the next starts. */
type Layout = (bytes: readonly SentByte[], at: number) => { command: SentByte[]; next: number };

/** CircuitPython's and Adafruit's: the command, its count, its parameters, and a delay if the count's top bit is set. */
const countSecond: Layout = (bytes, at) => {
  const count = numberOf(bytes[at + 1]);
  const end = at + 2 + (count % HAS_DELAY);
  return { command: [bytes[at], ...bytes.slice(at + 2, end)], next: count >= HAS_DELAY ? end + 1 : end };
};

/** The count comes first, and leaves out this many bytes of the command. */
const countFirst =
  (uncounted: number): Layout =>
  (bytes, at) => {
    const next = at + 1 + uncounted + numberOf(bytes[at]);
    return { command: bytes.slice(at + 1, next), next };
  };

function readAs(layout: Layout, bytes: readonly SentByte[], { commands, nop }: Controller): SentByte[] | undefined {
  const records: SentByte[][] = [];
  let at = 0;
  while (
    at < bytes.length &&
    !(bytes.length - at <= 2 && bytes.slice(at).every((byte) => END_MARKS.includes(numberOf(byte))))
  ) {
    const { command, next } = layout(bytes, at);
    if (!(next > at && next <= bytes.length)) return undefined;
    records.push(command);
    at = next;
  }
  const agreeing = records.filter((record) => {
    const parameters = commands.get(numberOf(record[0]))?.parameters ?? NaN;
    return record.length === parameters + 1 || (record.length === parameters + 2 && numberOf(record.at(-1)) === nop);
  });
  // The rest may be another chip's commands.
  return agreeing.length >= 2 && agreeing.length >= records.length * 0.75 ? records.flat() : undefined;
}

/** The commands and parameters of a table, without its counts, delays and end mark. */
export function withoutCounts(
  bytes: readonly SentByte[],
  controller: Controller,
  remarks: Remark[],
): readonly SentByte[] {
  const line = bytes[0]?.line;
  // Some tables start with their length or their number of commands.
  for (const rest of [bytes, bytes.slice(1)]) {
    const layouts =
      rest === bytes || numberOf(bytes[0]) < rest.length ? [countSecond, countFirst(0), countFirst(1)] : [];
    const counted = layouts.map((layout) => readAs(layout, rest, controller)).find((found) => found !== undefined);
    if (!counted) continue;
    remarks.push({ kind: "counted", line });
    return counted;
  }
  const startsWithLength =
    bytes.length > 8 && numberOf(bytes[0]) === bytes.length - 1 && numberOf(bytes[1]) === DISPLAY_OFF;
  if (startsWithLength) remarks.push({ kind: "counted", line });
  return startsWithLength ? bytes.slice(1) : bytes;
}
