import { type Command, specOf } from "../controllers/command-table";
import { type Controller, fromChipContrast } from "../controllers/controller";
import type { RamPlacement } from "../controllers/packed-ram";
import type { Size } from "../graphics/geometry";

/** A controller bonded to glass. */
export interface Module extends RamPlacement {
  readonly id: string;
  readonly label: string;
  readonly size: Size;
  /** The default, from 0 to 255. */
  readonly contrast: number;
  /** The colour of the glass, as "#rrggbb". */
  readonly tint: string;
  /** The maker's start-up commands, in their order. */
  readonly init: readonly Command[];
}

/** What must be said about a module. The rest follows from its init commands. */
interface ModuleFacts extends Pick<Module, "id" | "label" | "controller" | "size" | "init"> {
  readonly columnOffset?: number;
  readonly tint?: string;
}

export const tints = { white: "#ffffff", blue: "#5ac8ff", yellow: "#ffd83d", green: "#58f070" };

export function lastCommand(init: readonly Command[], opcode: number | undefined): Command | undefined {
  return init.findLast((command) => command[0] === opcode);
}

/** The columns, in pixels, that the code writes to. A window over all of RAM says nothing about the glass. */
export function columnWindow(
  controller: Controller,
  init: readonly Command[],
): { left: number; width: number } | undefined {
  const { ram, window } = controller;
  const command = lastCommand(init, window?.columns);
  if (!command) return undefined;
  const [left, end] = [command[1] * ram.cell.width, (command[2] + 1) * ram.cell.width];
  return end - left < ram.width ? { left, width: end - left } : undefined;
}

/** Only two nibbles side by side count. A lone one is a length, a control byte or another chip's parameter. */
function pageModeColumn({ page }: Controller, init: readonly Command[]): number {
  const neighbours = init.slice(1).map(([opcode], at) => [opcode, init[at][0]].sort((a, b) => a - b));
  const [low, high] = neighbours.findLast(([low, high]) => low >> 4 === 0 && high >> 4 === 1) ?? [0, 0];
  return page ? (high & 0x0f) * 16 + low : 0;
}

/** The first column, where the code gives one. Code for page mode sets column 0 out of habit, so only another counts. */
export function columnInCode(controller: Controller, init: readonly Command[]): number | undefined {
  return columnWindow(controller, init)?.left ?? (pageModeColumn(controller, init) || undefined);
}

function columnOffsetOf({ controller, size, init }: ModuleFacts): number {
  const { ram, scansColumns } = controller;
  const middle = Math.floor((ram.width - size.width) / 2 / ram.cell.width) * ram.cell.width;
  return columnInCode(controller, init) ?? (scansColumns ? 0 : middle);
}

/** The driver writes row by row, whatever the code asked for. */
function withHorizontalIncrement({ commands, remap }: Controller, command: Command): Command {
  return remap && specOf(commands, command).role === "layout"
    ? command.with(1, command[1] & ~remap.verticalBit)
    : command;
}

export function buildModule(facts: ModuleFacts): Module {
  const { id, label, controller, size, init, tint = tints.white } = facts;
  const { commands, contrast, remap, ram, window } = controller;
  const layout = init.findLast((command) => specOf(commands, command).role === "layout");
  return {
    id,
    label,
    controller,
    size,
    tint,
    init: init.map((command) => withHorizontalIncrement(controller, command)),
    contrast: fromChipContrast(controller, lastCommand(init, contrast.opcode)?.[1] ?? contrast.atReset),
    columnOffset: facts.columnOffset ?? columnOffsetOf(facts),
    rowOffset: (lastCommand(init, window?.rows)?.[1] ?? 0) * ram.cell.height,
    pixelSwap: remap?.pixelSwap(layout?.[1] ?? 0) ?? 0,
  };
}
