import { readFileSync, readdirSync } from "node:fs";
import { inPackage } from "../../src/files/package-path";
import { ART_SIDES } from "../../src/icons/pixel-art";

// docs/reference/icons.md describes the files of art/.

const FULL_LEVEL = 10;

export interface Variant {
  readonly names: readonly string[];
  readonly drawings: number[][];
}

type IsLit = (x: number, y: number) => boolean;

function atLevel(rows: readonly string[], level: number): IsLit {
  return (x, y) => {
    const mark = rows[y]?.[x];
    return mark === "#" || (mark === "o" ? level === 0 : Number(mark) < level);
  };
}

function turned(isLit: IsLit, side: number, turns: number): IsLit {
  return turns === 0 ? isLit : turned((x, y) => isLit(y, side - 1 - x), side, turns - 1);
}

/** The stroke has a dark edge, or it would vanish in a filled shape. */
function crossed(isLit: IsLit): IsLit {
  return (x, y) => x === y || (x !== y + 1 && isLit(x, y));
}

function draw(rows: readonly string[], side: number, changes: string): number[] {
  const amount = (change: string): string | undefined => new RegExp(`${change} (\\d+)`).exec(changes)?.[1];
  const upright = atLevel(rows, Number(amount("level") ?? FULL_LEVEL));
  const shape = turned(upright, side, Number(amount("turns") ?? 0));
  const isLit = changes.includes("crossed") ? crossed(shape) : shape;
  const places = Array.from({ length: side }, (_, at) => at);
  return places.map((y) => places.reduce((row, x) => row | (Number(isLit(x, y)) << x), 0));
}

function readBlock(block: string): Variant[] {
  const lines = block.split("\n");
  const headings = lines.filter((line) => !/^[.#\do ]+$/.test(line));
  const cells = lines.slice(headings.length).map((line) => line.split(" "));
  const grids = ART_SIDES.map((side, column) => {
    const rows = cells.flatMap((row) => row[column] ?? []);
    if (rows.length === 0 || rows.length > side || rows.some(({ length }) => length !== side)) {
      throw new Error(`The drawing of ${headings[0]} at ${side} pixels is not that size`);
    }
    return rows;
  });
  return headings.map((heading) => {
    const [names, changes = ""] = heading.split(":");
    return { names: names.split(" "), drawings: grids.map((rows, at) => draw(rows, ART_SIDES[at], changes)) };
  });
}

/** Every everyday icon, in the order of the files. */
export function readArt(): Variant[] {
  const folder = inPackage("scripts", "icons", "art");
  return readdirSync(folder)
    .sort()
    .flatMap((file) =>
      readFileSync(`${folder}/${file}`, "utf8")
        .trim()
        .split(/(?:\r?\n){2}/),
    )
    .flatMap((block) => readBlock(block.replaceAll("\r", "")));
}
