import { InputError } from "../values/errors";
import { toHex } from "../values/hex";
import type { Command, CommandSpec } from "./command-table";
import type { Controller } from "./controller";

/** A byte that a user wrote, with what its text says about it. */
export interface WrittenByte {
  readonly value: number;
  readonly line: number;
  /** The level of D/C#, where the text gives one. */
  readonly sentAs?: "command" | "data";
  /** It stands for the display's contrast, and `value` means nothing. */
  readonly isContrast?: boolean;
}

export interface WrittenCommand {
  readonly line: number;
  readonly command: Command;
  readonly spec: CommandSpec;
}

/** A mistake in a user's bytes. Whoever knows the field's name puts it in front. */
export class LineError extends InputError {
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}

const counted = (count: number): string => `${count} parameter${count === 1 ? "" : "s"}`;

function specAt(controller: Controller, { value, line, sentAs }: WrittenByte): CommandSpec {
  if (sentAs === "data") {
    throw new LineError(
      line,
      `${toHex(value)} is data, but the ${controller.label} expects a command here. Check the controller and the command before it.`,
    );
  }
  const spec = controller.commands.get(value);
  if (spec) return spec;
  throw new LineError(
    line,
    `${toHex(value)} is no command of the ${controller.label}. Check the controller and the number of parameters before it. If both are right, leave it out with its parameters.`,
  );
}

function readParameters(
  controller: Controller,
  opcode: WrittenByte,
  spec: CommandSpec,
  after: readonly WrittenByte[],
): number[] {
  const title = `${toHex(opcode.value)} (${spec.name})`;
  const wrongLevel = controller.parametersAreData ? "command" : "data";
  const firstWrong = after.findIndex((byte) => byte.sentAs === wrongLevel);
  const found = firstWrong < 0 ? after.length : firstWrong;
  if (found < spec.parameters) {
    const level = firstWrong < 0 ? "" : `, sent as ${controller.parametersAreData ? "data" : "commands"}`;
    throw new LineError(
      opcode.line,
      `${title} takes ${counted(spec.parameters)} on the ${controller.label}${level}, but has ${found}.`,
    );
  }
  const written = after.map((byte) => (byte.isContrast ? controller.contrast.atReset : byte.value));
  const values = written.map((value) => value & (spec.parameterBits ?? 0xff));
  const accepted = spec.check?.(values);
  if (accepted) throw new LineError(opcode.line, `${title} has ${toHex(...written)}. Use ${accepted}.`);
  return values;
}

/** Groups bytes into the chip's commands, or throws a LineError. */
export function splitCommands(controller: Controller, bytes: readonly WrittenByte[]): WrittenCommand[] {
  const commands: WrittenCommand[] = [];
  for (let at = 0; at < bytes.length;) {
    const opcode = bytes[at];
    const spec = opcode.isContrast ? undefined : specAt(controller, opcode);
    const after = bytes.slice(at + 1, at + 1 + (spec?.parameters ?? 0));
    if (!spec || (spec.role !== "contrast" && after.some((byte) => byte.isContrast))) {
      throw new LineError(
        opcode.line,
        `CONTRAST can only follow ${toHex(controller.contrast.opcode)} on the ${controller.label}.`,
      );
    }
    commands.push({
      line: opcode.line,
      spec,
      command: [opcode.value, ...readParameters(controller, opcode, spec, after)],
    });
    at += 1 + spec.parameters;
  }
  return commands;
}
