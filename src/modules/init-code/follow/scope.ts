import { lastPart } from "../names/words";
import type { Routine } from "../parse/syntax";
import type { Value } from "./values";

/** "this->rows" and "self.rows" are both "self.rows": there is only one display. */
const keyOf = (name: string): string => name.replaceAll("->", ".").replace(/^(?:this|cls)\./, "self.");

/** The variables of the file, and of the function that is being followed. */
export class Scope {
  private readonly globals = new Map<string, Value>();
  private locals = this.globals;
  /** The names that a Python function has declared `global`. */
  private shared = new Set<string>();
  /** For each name, the classes and enums that define it. */
  private readonly members = new Map<string, Set<string>>();
  private owner = "";
  private readonly isPython: boolean;

  constructor(isPython: boolean) {
    this.isPython = isPython;
  }

  get localCount(): number {
    return this.locals === this.globals ? 0 : this.locals.size;
  }

  get(name: string): Value | undefined {
    const key = keyOf(name);
    const exact = this.locals.get(key) ?? this.globals.get(key);
    if (exact) return exact;
    const [root, ...path] = key.split(/(?<!^self)\./);
    let value = this.locals.get(root) ?? this.globals.get(root);
    for (const field of path) value = value?.kind === "fields" ? value.fields.get(field) : undefined;
    // Constants, and C++'s members, are used with and without what leads to them.
    const own = lastPart(key);
    return (
      value ??
      this.member(key) ??
      this.globals.get(own) ??
      (this.isPython ? undefined : this.globals.get(`self.${own}`))
    );
  }

  /** A constant of the class or enum that is named, else of the one that is being followed, else of the only one that has it. */
  private member(key: string): Value | undefined {
    const [own, holder] = key.split(/\.|::/).reverse();
    const owners = this.members.get(own);
    const owner =
      [holder, this.owner].find((name) => owners?.has(name)) ?? (owners?.size === 1 ? [...owners][0] : undefined);
    return this.globals.get(`${owner}::${own}`);
  }

  declare(name: string, value: Value): void {
    this.locals.set(keyOf(name), value);
  }

  share(name: string): void {
    this.shared.add(name);
  }

  set(name: string, value: Value): void {
    const key = keyOf(name);
    const isLocal = this.locals.has(key) || (this.isPython && !key.includes(".") && !this.shared.has(key));
    (isLocal ? this.locals : this.globals).set(key, value);
    const [own, owner] = key.split("::").reverse();
    if (owner) this.members.set(own, (this.members.get(own) ?? new Set<string>()).add(owner));
  }

  /** A macro sees the variables of the place where it is used. */
  inside<Result>(routine: Routine, variables: Map<string, Value>, work: () => Result): Result {
    const { locals, shared, owner } = this;
    const isMacro = routine.macro !== undefined;
    if (!isMacro) this.owner = routine.owner;
    this.locals = isMacro && locals !== this.globals ? new Map([...locals, ...variables]) : variables;
    this.shared = new Set();
    const inner = this.locals;
    try {
      return work();
    } finally {
      if (isMacro)
        for (const [name, value] of inner) if (locals.has(name) && !variables.has(name)) locals.set(name, value);
      [this.locals, this.shared, this.owner] = [locals, shared, owner];
    }
  }
}
