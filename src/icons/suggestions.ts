import { iconNames, toKey } from "./pack";
import { matchingIcons } from "./search";

const MOST_SUGGESTIONS = 3;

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
export function suggestNames(typed: string): string[] {
  const wanted = toKey(typed);
  if (!wanted) return [];
  const mostEdits = Math.ceil(wanted.length / 4);
  // Measuring every name would hold up the main thread, and few slips spoil both of the first two letters.
  const startsAlike = (name: string): boolean =>
    [wanted[0], wanted[1]].some((letter) => name[0] === letter || name[1] === letter);
  const alike = iconNames()
    .filter(startsAlike)
    .map((name) => ({ name, key: name.replaceAll("-", "") }))
    .filter(({ key }) => Math.abs(key.length - wanted.length) <= mostEdits)
    .map(({ name, key }) => ({ name, edits: editDistance(wanted, key, mostEdits) }));
  const fewestEdits = Math.min(mostEdits, ...alike.map(({ edits }) => edits));
  const nearest = alike.filter(({ edits }) => edits === fewestEdits).map(({ name }) => name);
  const holding = matchingIcons(typed).map(({ name }) => name);
  const best = fewestEdits === 1 ? [...nearest, ...holding.slice(0, 1)] : [...holding, ...nearest];
  return [...new Set(best)].slice(0, MOST_SUGGESTIONS);
}
