import { isBusOrPinName } from "../names/call-names";
import { type Target, bestNamed } from "../names/module-names";
import { lastPart } from "../names/words";
import type { Expression, Routine } from "../parse/syntax";

const MOST_NAMESAKES = 16;

export const titleOf = ({ owner, name }: Routine): string => (owner ? `${owner}.${name}` : name);

/** The functions, methods and macros of the paste, and which of them a call means. */
export class Routines {
  readonly all: Routine[] = [];
  /** Those that are being followed, outermost first. */
  readonly active: Routine[] = [];
  readonly entered = new Set<Routine>();
  private readonly byName = new Map<string, Routine[]>();
  private readonly target: Target;

  constructor(target: Target) {
    this.target = target;
  }

  add(routine: Routine): void {
    this.all.push(routine);
    // Python makes an object by calling its class.
    for (const name of routine.name === "__init__" ? [routine.name, routine.owner] : [routine.name]) {
      this.byName.set(name, [...(this.byName.get(name) ?? []).slice(1 - MOST_NAMESAKES), routine]);
    }
  }

  /** The #define that holds at this line. A header may also be pasted below the code that needs it. */
  macro({ text, line }: Pick<Expression, "text" | "line">, form: Routine["macro"] = "name"): Routine | undefined {
    const macros = this.byName.get(text)?.filter((routine) => routine.macro === form && !this.active.includes(routine));
    return macros?.findLast((macro) => macro.line <= line) ?? macros?.[0];
  }

  /** `#define put write_command` gives a function a second name. */
  realName({ text, line }: Expression): string {
    const [only, ...more] = this.macro({ text, line })?.body ?? [];
    return only?.kind === "expression" && only.expression.kind === "name" && more.length === 0
      ? only.expression.text
      : text;
  }

  /** The routines that a call in `caller` may mean. More than one: the code does not tell. */
  calledBy(call: Expression, caller = this.active.at(-1)): readonly Routine[] {
    const macro = this.macro(call, "call");
    if (macro) return [macro];
    const name = this.realName(call);
    const own = lastPart(name);
    const holder = name.slice(0, -own.length).replace(/\W+$/, "");
    const namesakes = this.byName.get(own)?.filter((routine) => !routine.macro && routine !== caller) ?? [];
    const ownedBy = (owner: string | undefined): Routine[] => namesakes.filter((routine) => routine.owner === owner);
    if (call.receiver) return call.receiver.text === "super" ? ownedBy(caller?.base) : [];
    if (holder && ownedBy(holder).length > 0) return ownedBy(holder);
    // `SPI.begin()` is not the paste's own begin().
    const isOwn = /^(?:self|this|cls|)$/.test(holder);
    if (!isOwn && (own === "__init__" || isBusOrPinName(holder))) return [];
    const count = call.parts.length;
    const narrowed = [
      (routine: Routine) => routine.owner === caller?.owner,
      ({ parameters }: Routine) =>
        parameters.length >= count && !parameters.slice(count).some(({ fallback }) => !fallback),
    ].reduce((left, fits) => (left.some(fits) ? left.filter(fits) : left), namesakes);
    return bestNamed(narrowed, ({ owner }) => owner, this.target);
  }
}
