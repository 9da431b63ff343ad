export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** The CPU time of the whole process, thread pool included, in microseconds. */
export async function cpuOf(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

/** Needs `node --expose-gc`. */
export function collectGarbage(): void {
  for (let pass = 0; pass < 3; pass++) gc!();
}

export const MEGABYTE = 1e6;

export function printTable(
  title: string,
  head: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const text = (cell: string | number): string =>
    typeof cell === "string" ? cell : cell.toLocaleString("en-US", { maximumFractionDigits: cell < 100 ? 1 : 0 });
  const cells = [head, ...rows.map((row) => row.map(text))];
  const widths = head.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  cells.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  const lines = cells.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}

/** Prints whether a target holds, and fails the run if it does not. */
export function check(target: string, holds: boolean): void {
  console.log(`${holds ? "holds: " : "MISSED:"} ${target}`);
  if (!holds) process.exitCode = 1;
}
