import type { Font } from "fontkit";

// fontkit's layout() kerns too, but takes a tenth of a millisecond for each pair. This looks one up in the tables that
// fontkit has decoded. Its types leave those out.

interface Lazy<T> {
  get(index: number): T;
}

interface Range {
  start: number;
  end: number;
}

interface Adjustment {
  value1?: { xAdvance?: number };
}

interface Classes {
  startGlyph?: number;
  classValueArray?: number[];
  classRangeRecord?: (Range & { class: number })[];
}

type PairTable = { coverage: { glyphs?: number[]; rangeRecords?: (Range & { startCoverageIndex: number })[] } } & (
  | { version: 1; pairSets: Lazy<(Adjustment & { secondGlyph: number })[]> }
  | { version: 2; classDef1: Classes; classDef2: Classes; classRecords: Lazy<Lazy<Adjustment>> }
);

interface Lookup {
  lookupType: number;
  subTables: (PairTable & { lookupType?: number; extension?: PairTable })[];
}

interface KerningTables {
  GPOS?: { featureList: { tag: string; feature: { lookupListIndexes: number[] } }[]; lookupList: Lazy<Lookup> };
  kern?: { tables: { subtable: { pairs?: { left: number; right: number; value: number }[] } }[] };
}

/** What to add to the advance of the left glyph, by their numbers in the font, and in its units. */
export type PairKerning = (left: number, right: number) => number;

const [PAIR_LOOKUP, EXTENSION_LOOKUP] = [2, 9];
const [MOST_LOOKUPS, MOST_TABLES_A_LOOKUP] = [16, 64];

function rangeOf<T extends Range>(ranges: T[] | undefined, id: number): T | undefined {
  return ranges?.find(({ start, end }) => id >= start && id <= end);
}

function classOf({ startGlyph = 0, classValueArray, classRangeRecord }: Classes, id: number): number {
  return classValueArray?.[id - startGlyph] ?? rangeOf(classRangeRecord, id)?.class ?? 0;
}

function adjustmentIn(table: PairTable, left: number, right: number): Adjustment | undefined {
  const range = rangeOf(table.coverage.rangeRecords, left);
  const index = range ? range.startCoverageIndex + left - range.start : (table.coverage.glyphs?.indexOf(left) ?? -1);
  if (index < 0) return undefined;
  if (table.version === 1) return table.pairSets.get(index).find(({ secondGlyph }) => secondGlyph === right);
  return table.classRecords.get(classOf(table.classDef1, left)).get(classOf(table.classDef2, right));
}

function pairTablesOf({ lookupType, subTables }: Lookup): PairTable[] {
  return subTables.slice(0, MOST_TABLES_A_LOOKUP).flatMap((table) => {
    if (lookupType === PAIR_LOOKUP) return [table];
    return lookupType === EXTENSION_LOOKUP && table.lookupType === PAIR_LOOKUP ? (table.extension ?? []) : [];
  });
}

/** From the GPOS table, or else from the older kern table. A damaged table makes either function throw. */
export function pairKerning(font: Font): PairKerning {
  const { GPOS, kern } = font as KerningTables;
  const features = GPOS?.featureList.filter(({ tag }) => tag === "kern") ?? [];
  const indexes = [...new Set(features.flatMap(({ feature }) => feature.lookupListIndexes))].slice(0, MOST_LOOKUPS);
  if (!GPOS || indexes.length === 0) {
    const pairs = kern?.tables[0]?.subtable.pairs ?? [];
    const values = new Map(pairs.map(({ left, right, value }) => [(left << 16) | right, value]));
    return (left, right) => values.get((left << 16) | right) ?? 0;
  }
  const lookups = indexes.map((index) => pairTablesOf(GPOS.lookupList.get(index)));
  // Fonts repeat a pair in the lookups of several scripts, so the first that moves it decides.
  return (left, right) => {
    for (const tables of lookups) {
      let found: Adjustment | undefined;
      for (let at = 0; !found && at < tables.length; at++) found = adjustmentIn(tables[at], left, right);
      if (found?.value1?.xAdvance) return found.value1.xAdvance;
    }
    return 0;
  };
}
