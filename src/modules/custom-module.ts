import type { Command } from "../controllers/command-table";
import type { Controller } from "../controllers/controller";
import type { WrittenCommand } from "../controllers/split-commands";
import type { Size } from "../graphics/geometry";
import { catalogue } from "./catalogue";
import { withDoubledGlass } from "./doubled-glass";
import type { Remark } from "./init-code/remarks";
import { type Module, buildModule, columnInCode, columnWindow, lastCommand } from "./module";
import { reversedFrom, withReversed } from "./scan-direction";

/** More column commands than this are probably counts, delays or control bytes. */
const MOST_LONE_COLUMNS = 2;

/** What a profile says about a module that is not listed. */
export interface CustomFacts extends Partial<Size> {
  readonly controller: Controller;
  readonly mirror: boolean;
}

/** The first listed module with this controller, and with the sides that are given. */
export function listedLike({ controller, width, height }: Omit<CustomFacts, "mirror">): Module | undefined {
  return catalogue().find(
    (module) =>
      module.controller === controller &&
      module.size.width === (width ?? module.size.width) &&
      module.size.height === (height ?? module.size.height),
  );
}

/** The size to go by until the commands tell better. */
export function presumedSize({ controller, width, height }: CustomFacts): Size {
  const { size } = listedLike({ controller }) ?? { size: controller.ram };
  return { width: width ?? size.width, height: height ?? size.height };
}

function sizeOf(facts: CustomFacts, init: readonly Command[]): Size {
  const { controller, width, height } = facts;
  const presumed = presumedSize(facts);
  const multiplex = lastCommand(init, controller.multiplex);
  const lines = multiplex && multiplex[1] + 1;
  if (controller.scansColumns) return { ...presumed, width: width ?? lines ?? presumed.width };
  return {
    width: width ?? columnWindow(controller, init)?.width ?? presumed.width,
    height: height ?? lines ?? presumed.height,
  };
}

/** Where a listed module of this size has its glass, seen in the direction of these commands. */
function listedOffset(controller: Controller, size: Size, init: readonly Command[]): number | undefined {
  const twin = listedLike({ controller, ...size });
  if (!twin) return undefined;
  const opposite = controller.ram.width - size.width - twin.columnOffset;
  const reversed = reversedFrom(controller, twin.init, init);
  if (reversed) return reversed.segments && !controller.scansColumns ? opposite : twin.columnOffset;
  const remapOf = (commands: readonly Command[]): number | undefined =>
    commands.findLast(([opcode]) => controller.commands.get(opcode)?.role === "layout")?.[1];
  return opposite === twin.columnOffset || remapOf(init) === remapOf(twin.init) ? twin.columnOffset : undefined;
}

/** Signs that the picture will be wrong, although each command is right. */
function warnings({ controller, size, init }: Module, written: readonly WrittenCommand[]): Remark[] {
  const { pumpOff, multiplex, scansColumns, page } = controller;
  const usual = listedLike({ controller, ...size }) ?? listedLike({ controller });
  const reversed = usual && reversedFrom(controller, usual.init, init);
  const linesOf = (commands: readonly Command[]): number | undefined => lastCommand(commands, multiplex)?.[1];
  const lines = linesOf(init) ?? linesOf(controller.resetValues);
  const listedLines = linesOf(listedLike({ controller, ...size })?.init ?? []);
  const nibbles = [0, 1].map((high) => written.filter(({ command }) => page && command[0] >> 4 === high));
  const lone = Math.abs(nibbles[0].length - nibbles[1].length);
  const isZoomed = written.findLast(({ spec }) => spec.name === "Zoom in")?.command[1] === 1;
  const signs = {
    mirrored: reversed && reversed.segments !== reversed.rows,
    turned: reversed?.segments && reversed.rows,
    noPump: pumpOff && (lastCommand(init, pumpOff[0]) ?? pumpOff)[1] === pumpOff[1],
    otherSize:
      isZoomed ||
      (lines !== undefined && lines !== listedLines && lines + 1 !== (scansColumns ? size.width : size.height)),
    strayColumns: lone > MOST_LONE_COLUMNS,
  };
  return (Object.keys(signs) as (keyof typeof signs)[]).filter((kind) => signs[kind]).map((kind) => ({ kind }));
}

/** The module that pasted commands describe, and what its user should know about that. */
export function customModule(
  facts: CustomFacts,
  written: readonly WrittenCommand[],
): { module: Module; remarks: Remark[] } {
  const { controller, mirror } = facts;
  const pasted = written.map(({ command }) => command);
  const size = sizeOf(facts, pasted);
  const spare = controller.ram.width - size.width;
  const reversed = reversedFrom(controller, listedLike({ controller })?.init ?? [], pasted);
  const turn = mirror && reversed ? (reversed.rows ? "rows" : "segments") : undefined;
  const init = turn ? withReversed(controller, pasted, turn) : pasted;

  const stated = columnInCode(controller, pasted);
  const inCode =
    stated !== undefined && turn === "segments" && stated <= spare && !controller.scansColumns
      ? spare - stated
      : stated;
  const listed = listedOffset(controller, size, init);
  const label = `Custom ${controller.label} ${size.width}×${size.height}`;
  const module = withDoubledGlass(
    buildModule({ id: "custom", label, controller, size, init, columnOffset: inCode ?? listed }),
  );

  const remarks = warnings(module, written);
  if (inCode === undefined && spare > 0) {
    remarks.push({ kind: listed === undefined ? "guessedOffset" : "listedOffset", code: String(module.columnOffset) });
  }
  return { module, remarks };
}
