import { type Command, registerOf } from "../controllers/command-table";
import type { Controller } from "../controllers/controller";
import { lastCommand } from "./module";

// The 1-bit chips reverse their segments and their rows with one opcode each. Glass is bonded so that a picture is
// readable with both reversed or with neither. On the other chips, it differs from one glass to the next.

const SEGMENTS = [0xa0, 0xa1];
const ROWS = [0xc0, 0xc8];
const ROW_OFFSET = 0xd3;

export interface Reversed {
  readonly segments: boolean;
  readonly rows: boolean;
}

function isReversed(init: readonly Command[], opcodes: readonly number[]): boolean {
  return init.findLast(([opcode]) => opcodes.includes(opcode))?.[0] === opcodes[1];
}

/** Which directions differ between two modules' commands. Undefined on a chip where that says nothing. */
export function reversedFrom(
  { commands }: Controller,
  usual: readonly Command[],
  init: readonly Command[],
): Reversed | undefined {
  const isPair = (opcodes: number[]): boolean =>
    opcodes.every((opcode) => commands.get(opcode)?.parameters === 0) &&
    registerOf(commands, [opcodes[0]]) === registerOf(commands, [opcodes[1]]);
  if (!isPair(SEGMENTS) || !isPair(ROWS)) return undefined;
  const differs = (opcodes: number[]): boolean => isReversed(usual, opcodes) !== isReversed(init, opcodes);
  return { segments: differs(SEGMENTS), rows: differs(ROWS) };
}

/** The commands with one direction turned round. */
export function withReversed({ ram }: Controller, init: readonly Command[], direction: keyof Reversed): Command[] {
  const opcodes = direction === "rows" ? ROWS : SEGMENTS;
  const turned = [opcodes[isReversed(init, opcodes) ? 0 : 1]];
  // The row offset counts from the other end, too.
  const offset = direction === "rows" ? lastCommand(init, ROW_OFFSET)?.[1] : 0;
  const others = init.filter(([opcode]) => !opcodes.includes(opcode));
  return [...others, turned, ...(offset ? [[ROW_OFFSET, -offset & (ram.height - 1)]] : [])];
}
