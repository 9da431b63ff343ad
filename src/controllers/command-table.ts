import { toHex } from "../values/hex";

/** An opcode and its parameters. */
export type Command = readonly number[];

/** What a command means to the driver, which decides whether it is held, tracked or refused. */
export type Role =
  /** Changes how the chip drives the glass, and nothing that the driver relies on. */
  | "setting"
  /** A setting that picks which rows of RAM are shown. */
  | "rows"
  /** A setting that changes where written pixels land. */
  | "layout"
  | "contrast"
  | "mode"
  | "on"
  | "off"
  | "dim"
  | "pump"
  /** Addressing that is valid at any time. */
  | "addressing"
  /** Addressing or RAM access that is valid only in some state. */
  | "pointer"
  | "scroll"
  | "lock"
  /** Has no effect of its own on a chip that this driver runs. */
  | "inert";

/** Says what the parameters must be, when they are not. */
export type Check = (parameters: readonly number[]) => string | undefined;

interface Details {
  readonly check?: Check;
  /** Another row's first opcode, when both rows write the same register. */
  readonly register?: number;
  /** The bits of the first parameter that pick one of several registers. */
  readonly indexBits?: number;
  /** The opcode without which this command has no effect. */
  readonly followedBy?: number;
  /** It shows only through another setting, so the reset value of that one undoes it. */
  readonly dependent?: true;
  /** The chip takes it only while the display is off. */
  readonly onlyWhileOff?: true;
  /** The bits of each parameter that the chip reads, where makers' code is known to set others. */
  readonly parameterBits?: number;
}

export interface CommandSpec extends Details {
  readonly name: string;
  readonly parameters: number;
  readonly role: Role;
  readonly register: number;
}

export type CommandTable = ReadonlyMap<number, CommandSpec>;

/** `opcodes` is "81", a range such as "40-7F", or a list such as "C0 C8". */
export type Row = readonly [opcodes: string, parameters: number, role: Role, name: string, details?: Details];

function expand(opcodes: string): number[] {
  return opcodes.split(" ").flatMap((range) => {
    const [first, last = first] = range.split("-").map((digits) => parseInt(digits, 16));
    return Array.from({ length: last - first + 1 }, (_, step) => first + step);
  });
}

/** A later row replaces an earlier one, so that a chip can amend its family's rows. */
export function commandTable(rows: readonly Row[]): CommandTable {
  const table = new Map<number, CommandSpec>();
  for (const [text, parameters, role, name, details] of rows) {
    const opcodes = expand(text);
    const spec = { name, parameters, role, register: opcodes[0], ...details };
    for (const opcode of opcodes) table.set(opcode, spec);
  }
  return table;
}

/** For commands that have been checked against the table. */
export function specOf(table: CommandTable, [opcode]: Command): CommandSpec {
  const spec = table.get(opcode);
  if (!spec) throw new Error(`${toHex(opcode)} is not in the command table.`);
  return spec;
}

/** Equal for two commands of which the later undoes the earlier. */
export function registerOf(table: CommandTable, command: Command): number {
  const { register, indexBits } = specOf(table, command);
  return register * 256 + (indexBits ? command[1] & indexBits : 0);
}

/** Only the last command for each register, in their order. */
export function lastOfEachRegister(table: CommandTable, commands: readonly Command[]): Command[] {
  const latest = new Map<number, Command>();
  for (const command of commands) {
    const register = registerOf(table, command);
    latest.delete(register);
    latest.set(register, command);
  }
  return [...latest.values()];
}

export function within(min: number, max: number): Details {
  const accepted = `values from ${toHex(min)} to ${toHex(max)}`;
  return { check: (values) => (values.every((value) => value >= min && value <= max) ? undefined : accepted) };
}

export function startAndEnd(max: number): Details {
  const accepted = `a start and an end, in that order, up to ${toHex(max)}`;
  return { check: ([start, end]) => (start <= end && end <= max ? undefined : accepted) };
}

export function rising(max: number): Details {
  const accepted = `values that each exceed the one before, up to ${toHex(max)}`;
  const fits = (value: number, at: number, all: readonly number[]): boolean =>
    value <= max && (at === 0 || value > all[at - 1]);
  return { check: (values) => (values.every(fits) ? undefined : accepted) };
}
