import { mkdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";

const changedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;

/** Writes what `make` gives, gzipped, unless the asset is newer than all its sources. */
export async function writeAsset(path: string, sources: string[], make: () => Promise<Buffer>): Promise<void> {
  if (sources.every((source) => changedAt(source) < changedAt(path))) return;
  mkdirSync(dirname(path), { recursive: true });
  // An interrupted build must not leave half an asset that looks up to date.
  const unfinished = `${path}.${process.pid}`;
  writeFileSync(unfinished, gzipSync(await make(), { level: 9 }));
  renameSync(unfinished, path);
}
