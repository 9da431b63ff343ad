import type { Controller } from "../../../controllers/controller";
import { controllers } from "../../../controllers/controllers";
import { LineError, type WrittenByte } from "../../../controllers/split-commands";
import { toHex } from "../../../values/hex";
import { noValue } from "../follow/values";
import type { SentByte } from "../follow/wire";
import type { Remark } from "../remarks";
import { numberOf } from "./framing";

/** More of other chips' commands than this, and the controller is probably the wrong one. */
const MOST_FOREIGN = 6;
/** Less data than this in place of a command is more likely a parameter too many than a picture. */
const SMALLEST_PICTURE = 16;

function written(byte: SentByte): WrittenByte {
  const { line, sentAs } = byte;
  if (byte.kind === "unknown") {
    if (/^(?:self\.)?contrast$/i.test(byte.name)) return { value: 0, line, sentAs, isContrast: true };
    throw noValue(byte);
  }
  const { value } = byte;
  if (value !== (value & 0xff)) throw new LineError(line, `${value} is not a byte. Use 0 to 255, or 0x00 to 0xFF.`);
  return { value, line, sentAs };
}

/** How many parameters an opcode has on the chips that are like this one. Undefined: none has it, or they differ. */
function foreignParameters(controller: Controller, opcode: number, next: number): number | undefined {
  const relatives = controllers.filter(({ format }) => format === controller.format);
  const counts = new Set(relatives.flatMap(({ commands }) => commands.get(opcode)?.parameters ?? []));
  // Where one chip takes a parameter and another none, a byte that means something here is no parameter.
  const role = controller.commands.get(next)?.role;
  if (counts.size > 1 && counts.has(0)) return role && role !== "pointer" ? 0 : Math.max(...counts);
  return counts.size === 1 ? [...counts][0] : undefined;
}

function dataFrom(bytes: readonly SentByte[], start: number): number {
  let end = start;
  while (bytes[end]?.sentAs === "data") end++;
  return end - start;
}

/** The bytes that are this chip's commands: without pictures and other chips' commands, and all known. Throws a LineError. */
export function forChip(controller: Controller, bytes: readonly SentByte[], remarks: Remark[]): WrittenByte[] {
  const kept: WrittenByte[] = [];
  let foreign = 0;
  for (let at = 0; at < bytes.length;) {
    const { line } = bytes[at];
    const data = dataFrom(bytes, at);
    if (
      data >= SMALLEST_PICTURE ||
      (data > 0 && bytes[at + data - 1].kind === "unknown" && !controller.parametersAreData)
    ) {
      remarks.push({ kind: "drawing", line });
      at += data;
      continue;
    }
    const opcode = written(bytes[at++]);
    const spec = controller.commands.get(opcode.value);
    const count = spec?.parameters ?? foreignParameters(controller, opcode.value, numberOf(bytes[at]));
    const parameters = bytes.slice(at, (at += count ?? 0));
    if (!spec && count === parameters.length && data === 0 && ++foreign <= MOST_FOREIGN) {
      remarks.push({
        kind: "foreign",
        line,
        code: toHex(opcode.value, ...parameters.map((byte) => written(byte).value)),
      });
      continue;
    }
    kept.push(opcode);
    // splitCommands says what is wrong with it.
    if (!spec || data > 0) break;
    for (const byte of parameters) {
      const isContrast =
        spec.role === "contrast" && byte.kind === "unknown" && !byte.problem && !/^ox/i.test(byte.name);
      if (isContrast) remarks.push({ kind: "contrast", line: byte.line, code: byte.name });
      kept.push(isContrast ? { value: 0, line: byte.line, sentAs: byte.sentAs, isContrast } : written(byte));
    }
  }
  return kept;
}
