import { setImmediate as nextTurn } from "node:timers/promises";
import { asIcon } from "./lookup";
import { type Icon, SECTIONS, iconNames, readPath, readSection, toKey, withoutPrefix } from "./pack";
import { isEveryday } from "./pixel-art";
import { iconForName } from "./well-known";

export interface FoundIcon {
  /** Without `mdi:`. */
  readonly name: string;
  /** SVG path data in a box of 24 by 24. */
  readonly path: string;
}

const FIRST_CHOICES = `thermometer water-percent gauge weather-sunny weather-partly-cloudy weather-rainy weather-snowy weather-windy
  weather-night water fire fan flash power-plug battery solar-power lightbulb home door-open door-closed window-open lock lock-open
  motion-sensor bell alert check close wifi lan cpu-64-bit memory harddisk clock-outline calendar timer-sand music heart account cog`;
const RANKS = { exact: 0, meant: 1, wholeWords: 2, alias: 3, partsOfWords: 4, startOfAlias: 6 };

/** How well an icon answers a query: least is best, and undefined is not at all. */
function ranking(query: string): (name: string, aliases: string) => number | undefined {
  const [words, wanted] = [query.toLowerCase().match(/[^\s_-]+/g) ?? [], toKey(query)];
  // A query of several words, such as "battery alert", asks for more than the icon of one of them.
  const meant = words.length === 1 ? iconForName(words[0]) : undefined;
  const holdsAll = (text: string, wordEnd: string): boolean =>
    words.every((word) => `-${text}-`.includes(`-${word}${wordEnd}`));
  return (name, aliases) => {
    const key = name.replaceAll("-", "");
    if (key === wanted) return RANKS.exact;
    if (`mdi:${name}` === meant) return RANKS.meant;
    if (!words.every((word) => key.includes(word) || aliases.includes(word))) return undefined;
    const lateStart = key.startsWith(wanted) ? 0 : 1;
    if (holdsAll(name, "-")) return RANKS.wholeWords + lateStart;
    if (holdsAll(`${name}-${aliases}`, "-")) return RANKS.alias;
    if (words.every((word) => key.includes(word))) return RANKS.partsOfWords + lateStart;
    return holdsAll(`${name}-${aliases}`, "") ? RANKS.startOfAlias : undefined;
  };
}

/** The icons that every word of the query finds, the best first. Of equals, everyday icons and short names lead. */
export function matchingIcons(query: string): Icon[] {
  const icons = iconNames().map((name, index) => ({ name, index }));
  if (!toKey(query)) return icons;
  const [rankOf, aliases] = [ranking(query), readSection(SECTIONS.aliases)];
  return icons
    .flatMap((icon) => {
      const rank = rankOf(icon.name, aliases[icon.index]);
      return rank === undefined ? [] : { icon, rank, rarity: isEveryday(icon) ? 0 : 1 };
    })
    .sort((a, b) => a.rank - b.rank || a.rarity - b.rarity || a.icon.name.length - b.icon.name.length)
    .map(({ icon }) => icon);
}

const withPath = (icon: Icon): FoundIcon => ({ name: icon.name, path: readPath(icon) });

export async function findIcon(name: string): Promise<FoundIcon | undefined> {
  await nextTurn();
  const icon = asIcon(name);
  return icon && withPath(icon);
}

/** Each path may need a section of its own, so flows get their turn in between. */
async function withPaths(icons: readonly Icon[]): Promise<FoundIcon[]> {
  const found: FoundIcon[] = [];
  for (const icon of icons) found.push(withPath(await nextTurn(icon)));
  return found;
}

export function searchIcons(query: string, most: number): Promise<FoundIcon[]> {
  return withPaths(matchingIcons(withoutPrefix(query)).slice(0, most));
}

export function everydayIcons(): Promise<FoundIcon[]> {
  return withPaths(FIRST_CHOICES.split(/\s+/).flatMap((name) => asIcon(name) ?? []));
}
