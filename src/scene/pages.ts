import { InputError } from "../values/errors";
import { limitWords, limits } from "../values/limits";

/** Page names match in any letter case. */
export const pageKey = (name: string): string => name.toLowerCase();

/** Which way a key turns the pages. */
export const PAGE_STEPS: ReadonlyMap<string, 1 | -1> = new Map([
  ...["previous", "up", "left", "back"].map((key) => [key, -1] as const),
  ...["next", "down", "right"].map((key) => [key, 1] as const),
]);

/** "room 2" comes before "room 10". An Intl.Collator would do it, but costs megabytes to load. */
const sortable = (key: string): string => key.replace(/\d+/g, (digits) => digits.padStart(20, "0"));

/** Which pages there are, their order, and the one that is shown. */
export class Pages {
  private listed = new Map<string, string>();
  private readonly used = new Map<string, { name: string; boxes: number }>();
  private picked: string | undefined;
  private ordered: string[] | undefined;

  list(names: readonly string[]): void {
    this.listed = new Map(names.map((name) => [pageKey(name), name]));
    this.ordered = undefined;
  }

  /** Throws if a box on this page would be one page too many. */
  admit(name: string): void {
    const key = pageKey(name);
    if (key === "" || this.used.has(key) || this.listed.has(key) || this.names.length < limits.pages) return;
    throw new InputError(`page "${name}" would pass the limit of ${limitWords.pages}. Clear a page, or use fewer.`);
  }

  count(name: string, change: 1 | -1): void {
    if (name === "") return;
    const key = pageKey(name);
    const page = this.used.get(key) ?? { name, boxes: 0 };
    page.boxes += change;
    if (page.boxes === 0 || !this.used.has(key)) this.ordered = undefined;
    if (page.boxes > 0) this.used.set(key, page);
    else this.used.delete(key);
  }

  get names(): readonly string[] {
    return (this.ordered ??= [
      ...this.listed.values(),
      ...[...this.used]
        .filter(([key]) => !this.listed.has(key))
        .sort(([a], [b]) => (sortable(a) < sortable(b) ? -1 : 1))
        .map(([, page]) => page.name),
    ]);
  }

  has(name: string): boolean {
    return this.listed.has(pageKey(name)) || this.used.has(pageKey(name));
  }

  /** Blank while there are no pages. */
  get current(): string {
    return this.picked ?? this.names[0] ?? "";
  }

  /** Undefined goes back to showing the first. */
  pick(name: string | undefined): void {
    this.picked = name;
  }

  /** With `skipEmpty`, it passes over the listed pages that have no box of their own. */
  turn(by: 1 | -1, skipEmpty = false): void {
    const inTurn = by === 1 ? this.names : this.names.toReversed();
    const at = inTurn.map(pageKey).indexOf(pageKey(this.current));
    const following = [...inTurn.slice(at + 1), ...inTurn.slice(0, at + 1)];
    this.picked = following.find((name) => !skipEmpty || this.used.has(pageKey(name))) ?? this.picked;
  }
}
