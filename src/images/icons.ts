import { InputError, describe, listOr } from "../values/errors";
import { ICON_PACK, readAsset } from "./assets";

export interface Icon {
  /** Without `mdi:`. */
  readonly name: string;
  /** SVG path data in a box of 24 by 24. */
  readonly path: string;
}

interface Entry {
  readonly name: string;
  readonly key: string;
  /** Where the path data lies in the pack's text. */
  readonly start: number;
  readonly end: number;
}

interface Pack {
  readonly text: Buffer;
  readonly entries: readonly Entry[];
}

const MOST_SUGGESTIONS = 3;

/** People write weather-sunny, weather_sunny, WeatherSunny and "weather sunny". */
const toKey = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");
const toWords = (query: string): string[] => query.toLowerCase().match(/[^\s_-]+/g) ?? [];

/** Held weakly: it takes 3 MB, and is needed only while somebody picks icons or new ones are drawn. */
let lastPack: WeakRef<Pack> | undefined;

async function readPack(): Promise<Pack> {
  const kept = lastPack?.deref();
  if (kept) return kept;
  const text = await readAsset(ICON_PACK);
  const entries: Entry[] = [];
  for (let at = 0; at < text.length;) {
    const [space, end] = [text.indexOf(0x20, at), text.indexOf(0x0a, at)];
    const name = text.toString("latin1", at, space);
    entries.push({ name, key: toKey(name), start: space + 1, end });
    at = end + 1;
  }
  const pack = { text, entries };
  lastPack = new WeakRef(pack);
  return pack;
}

function toIcon({ text }: Pack, { name, start, end }: Entry): Icon {
  return { name, path: text.toString("latin1", start, end) };
}

/** The entries that hold every word: those that start with the query first, then whole words, then short names. */
function matches({ entries }: Pack, query: string): Entry[] {
  const [words, wanted] = [toWords(query), toKey(query)];
  if (words.length === 0) return [...entries];
  const rank = ({ name, key }: Entry): number => {
    if (key === wanted) return 0;
    const hasWholeWords = words.every((word) => `-${name}-`.includes(`-${word}-`));
    return (hasWholeWords ? 1 : 3) + (key.startsWith(wanted) ? 0 : 1);
  };
  return entries
    .filter(({ key }) => words.every((word) => key.includes(word)))
    .map((entry) => ({ entry, rank: rank(entry) }))
    .sort((a, b) => a.rank - b.rank || a.entry.name.length - b.entry.name.length)
    .map(({ entry }) => entry);
}

/** How many letters must be added, dropped, changed or swapped with their neighbour to turn one word into another. */
function editDistance(from: string, to: string, most: number): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, length) => length);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const swapped = i > 0 && j > 0 && from[i] === to[j - 1] && from[i - 1] === to[j];
      const changed = last[j] + (from[i] === to[j] ? 0 : 1);
      row.push(Math.min(changed, row[j] + 1, last[j + 1] + 1, swapped ? beforeLast[j - 1] + 1 : changed));
    }
    if (row.every((edits) => edits > most)) return Infinity;
    beforeLast = last;
    last = row;
  }
  return last[to.length];
}

/** The names that a slip of the finger explains, else those that hold the words, else looser likenesses. */
function suggestions(pack: Pack, name: string): string[] {
  const wanted = toKey(name);
  const mostEdits = Math.ceil(wanted.length / 4);
  const alike = pack.entries
    .filter(({ key }) => Math.abs(key.length - wanted.length) <= mostEdits)
    .map((entry) => ({ entry, edits: editDistance(wanted, entry.key, mostEdits) }));
  const fewestEdits = Math.min(mostEdits, ...alike.map(({ edits }) => edits));
  const nearest = alike.filter(({ edits }) => edits === fewestEdits).map(({ entry }) => entry);
  const holding = wanted ? matches(pack, name) : [];
  const best = fewestEdits === 1 ? [...nearest, ...holding.slice(0, 1)] : [...holding, ...nearest];
  return [...new Set(best)].slice(0, MOST_SUGGESTIONS).map((entry) => `mdi:${entry.name}`);
}

export async function findIcon(name: string, field: string): Promise<Icon> {
  const pack = await readPack();
  const wanted = toKey(name);
  const entry = pack.entries.find(({ key }) => key === wanted);
  if (entry) return toIcon(pack, entry);
  const near = suggestions(pack, name);
  const advice = near.length > 0 ? `Did you mean ${listOr(near)}?` : 'Use a Material Design icon, such as "mdi:home".';
  throw new InputError(`${field} is ${describe(`mdi:${name}`)}, which is no icon's name. ${advice}`);
}

/** The icons whose names hold every word of the query, the best first. */
export async function searchIcons(query: string, most: number): Promise<Icon[]> {
  const pack = await readPack();
  const found = matches(pack, query.replace(/^\s*mdi:/i, ""));
  return found.slice(0, most).map((entry) => toIcon(pack, entry));
}
