import { type Command, specOf } from "../controllers/command-table";
import { contrastIn } from "../controllers/contrast";
import type { Controller } from "../controllers/controller";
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
  /** The first rows, where they have another colour. A gap in the glass parts them from the rest. */
  readonly band?: { readonly rows: number; readonly tint: string };
  /** The maker's start-up commands, in their order. */
  readonly init: readonly Command[];
}

/** What must be said about a module. The rest follows from its init commands. */
interface ModuleFacts extends Pick<Module, "id" | "label" | "controller" | "size" | "init" | "band"> {
  readonly segmentsPerPixel?: 1 | 2;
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
function pageModeColumn({ page, ram }: Controller, init: readonly Command[]): number {
  const neighbours = init.slice(1).map(([opcode], at) => [opcode, init[at][0]].sort((a, b) => a - b));
  const [low, high] = neighbours.findLast(([low, high]) => low >> 4 === 0 && high >> 4 === 1) ?? [0, 0];
  return page ? ((high & 0x0f) * 16 + low) * ram.cell.width : 0;
}

/** The first column, where the code gives one. Code for page mode sets column 0 out of habit, so only another counts. */
export function columnInCode(controller: Controller, init: readonly Command[]): number | undefined {
  return columnWindow(controller, init)?.left ?? (pageModeColumn(controller, init) || undefined);
}

function columnOffsetOf({ controller, size, init, segmentsPerPixel = 1 }: ModuleFacts): number {
  const { ram, scansColumns } = controller;
  const middle = Math.floor((ram.width - size.width * segmentsPerPixel) / 2 / ram.cell.width) * ram.cell.width;
  return columnInCode(controller, init) ?? (scansColumns ? 0 : middle);
}

/** The driver writes row by row, and colours as RGB565, whatever the code asked for. */
function asDriven({ commands, remap }: Controller, command: Command): Command {
  if (!remap || specOf(commands, command).role !== "layout") return command;
  const { depthBits = 0, rgb565 = 0 } = remap.color ?? {};
  return command.with(1, (command[1] & ~remap.verticalBit & ~depthBits) | rgb565);
}

export function lastLayout({ commands }: Controller, list: readonly Command[]): Command | undefined {
  return list.findLast((command) => specOf(commands, command).role === "layout");
}

export function buildModule(facts: ModuleFacts): Module {
  const { id, label, controller, size, init, tint = tints.white, band, segmentsPerPixel = 1 } = facts;
  const { remap, ram, window } = controller;
  return {
    id,
    label,
    controller,
    size,
    tint,
    band,
    init: init.map((command) => asDriven(controller, command)),
    contrast: contrastIn(controller, init),
    columnOffset: facts.columnOffset ?? columnOffsetOf(facts),
    rowOffset: (lastCommand(init, window?.rows)?.[1] ?? 0) * ram.cell.height,
    pixelSwap: remap?.pixelSwap?.(lastLayout(controller, init)?.[1] ?? 0) ?? 0,
    segmentsPerPixel,
  };
}

/** For glass whose red and blue are bonded the other way round. A module without colour stays as it is. */
export function withRedAndBlueSwapped(module: Module): Module {
  const { controller, init } = module;
  const swapBit = controller.remap?.color?.swapBit;
  const layout = lastLayout(controller, [...controller.resetValues, ...init]);
  if (!swapBit || !layout) return module;
  return { ...module, init: [...init, layout.with(1, layout[1] ^ swapBit)] };
}
