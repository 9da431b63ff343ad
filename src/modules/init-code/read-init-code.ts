import { type WrittenCommand, splitCommands } from "../../controllers/split-commands";
import { readBareHex } from "../bare-hex";
import { withoutCounts } from "./bytes/counted";
import { forChip } from "./bytes/for-chip";
import { withoutFraming } from "./bytes/framing";
import { tooMuchCode } from "./budget";
import { followCode } from "./follow/follow-code";
import { MOST_BYTES, type Transfer } from "./follow/wire";
import type { Target } from "./names/module-names";
import { withoutComments } from "./parse/comments";
import type { Remark } from "./remarks";

// Pasted code becomes commands in three steps, each in a folder:
//
//   parse/   text to statements, for C and its like and for Python
//   follow/  statements to what they would send, as far as that can be known
//   bytes/   what is sent to this chip's commands
//
// names/ holds what makers' names for calls and constants usually mean. Whatever is skipped or assumed is a remark.

export interface InitCode {
  readonly commands: readonly WrittenCommand[];
  readonly remarks: readonly Remark[];
}

function asTable(text: string): Transfer[] | undefined {
  const bytes = readBareHex(text)?.map((byte) => ({ kind: "number", ...byte }) as const);
  if (bytes && bytes.length > MOST_BYTES) throw tooMuchCode(bytes[MOST_BYTES].line);
  return bytes && [{ by: "", kind: "table", line: 1, bytes }];
}

/** The commands that a maker's function, table or whole file sends, or bare hex. Throws a LineError. */
export function readInitCode(code: string, target: Target): InitCode {
  const { controller } = target;
  const remarks: Remark[] = [];
  const source = withoutComments(code);
  const transfers = withoutFraming(asTable(source.text) ?? followCode(source, target, remarks), remarks);
  const sent = transfers.flatMap(({ kind, bytes }) =>
    kind === "table" ? withoutCounts(bytes, controller, remarks) : bytes,
  );
  return { commands: splitCommands(controller, forChip(controller, sent, remarks)), remarks };
}
