import { LineError } from "../../../controllers/split-commands";
import { describe } from "../../../values/errors";
import { toHex } from "../../../values/hex";
import type { SentByte, Transfer } from "../follow/wire";
import { ADDRESSES, isHandleName } from "../names/call-names";
import { unclear } from "../mistakes";
import type { Remark } from "../remarks";

// Calls that write to a bus carry more than commands. All calls of one function are judged together.

const [IS_DATA, ONE_BYTE] = [0x40, 0x80];
/** Fewer calls than this may agree by chance. */
const FEWEST_ALIKE = 3;

type Bytes = readonly SentByte[];

export const numberOf = (byte: SentByte | undefined): number => (byte?.kind === "number" ? byte.value : NaN);

const isAddress = (byte: SentByte | undefined): boolean =>
  byte?.kind === "unknown" ? isHandleName(byte.name) : ADDRESSES.includes(numberOf(byte));

/** Without I2C's address and control bytes. Undefined if the bytes are not framed like that. */
function withoutI2c(bytes: Bytes): SentByte[] | undefined {
  const payload: SentByte[] = [];
  for (let at = isAddress(bytes[0]) ? 1 : 0; at < bytes.length;) {
    const control = numberOf(bytes[at++]);
    if (![0, IS_DATA, ONE_BYTE, IS_DATA | ONE_BYTE].includes(control) || at === bytes.length) return undefined;
    // Code often sends a parameter behind 80 without a control byte of its own, and means it as one.
    const isSingle = control & ONE_BYTE && (numberOf(bytes[at + 1]) & 0x3f) === 0 && at + 2 < bytes.length;
    const end = isSingle ? at + 1 : bytes.length;
    for (; at < end; at++) payload.push({ ...bytes[at], sentAs: control & IS_DATA ? "data" : undefined });
  }
  return payload;
}

/** For `put(0xAE, 0)`: one argument varies, and each other is fixed or is a level of D/C#. The first call sends a command. */
function withoutFlags(calls: readonly Bytes[]): Bytes[] | undefined {
  const [first] = calls;
  if (calls.length < FEWEST_ALIKE || first.length < 2 || calls.some(({ length }) => length !== first.length))
    return undefined;
  const columns = first.map((_, at) => new Set(calls.map((bytes) => numberOf(bytes[at]))));
  const varying = columns.flatMap((values, at) =>
    values.size > 1 && [...values].some((value) => value > 1) ? [at] : [],
  );
  if (varying.length !== 1) return undefined;
  return calls.map((bytes) => {
    const isLikeFirst = bytes.every((byte, at) => at === varying[0] || Object.is(numberOf(byte), numberOf(first[at])));
    return [{ ...bytes[varying[0]], sentAs: isLikeFirst ? "command" : "data" }];
  });
}

function unframe(group: readonly Transfer[], remarks: Remark[]): readonly Bytes[] {
  const [{ by, kind, line }] = group;
  const calls = group.map(({ bytes }) => bytes);
  if (kind === "data" || kind === "parameter") return calls;
  const payloads = calls.map(withoutI2c).filter((payload) => payload !== undefined);
  // A table may well start with the command 00, which does no harm.
  const isPlainTable = kind === "table" && numberOf(calls[0][0]) === 0;
  if (
    payloads.length === calls.length &&
    payloads[0][0]?.sentAs !== "data" &&
    payloads[0].length > 0 &&
    !isPlainTable
  ) {
    remarks.push({ kind: "framing", line, code: by || undefined });
    return payloads;
  }
  const addressed = calls.find(
    (bytes, at) => isAddress(bytes[0]) && kind !== "table" && (bytes.length > 1 || (kind === "write" && at === 0)),
  );
  if (addressed?.[0].kind === "number") {
    const message = `The ${toHex(addressed[0].value)} in ${describe(by)} could be a command or I2C's address. Give the command alone.`;
    throw new LineError(addressed[0].line, message);
  }
  if (kind !== "write") return calls;
  const flagged = withoutFlags(calls);
  const loose = flagged ? undefined : group.find(({ isLoose }) => isLoose);
  if (loose) throw unclear(by, loose.line);
  remarks.push({ kind: "sendsCommands", line, code: by });
  return flagged ?? calls;
}

function joined(transfers: readonly Transfer[]): Transfer[] {
  const whole: (Transfer & { bytes: SentByte[] })[] = [];
  for (const transfer of transfers) {
    if (transfer.continues) whole[whole.length - 1].bytes.push(...transfer.bytes);
    else whole.push({ ...transfer, bytes: [...transfer.bytes] });
  }
  return whole.filter(({ bytes }) => bytes.length > 0);
}

/** The transfers with only the bytes that reach the chip as commands and data. Throws a LineError. */
export function withoutFraming(transfers: readonly Transfer[], remarks: Remark[]): Transfer[] {
  const whole = joined(transfers);
  const groups = new Map<string, Transfer[]>();
  for (const transfer of whole) {
    const key = `${transfer.kind} ${transfer.by}`;
    groups
      .set(key, groups.get(key) ?? [])
      .get(key)
      ?.push(transfer);
  }
  const payloads = new Map(
    [...groups.values()].flatMap((group) => unframe(group, remarks).map((bytes, at) => [group[at], bytes])),
  );
  return whole.map((transfer) => ({ ...transfer, bytes: payloads.get(transfer) ?? [] }));
}
