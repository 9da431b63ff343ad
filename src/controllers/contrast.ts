// A colour chip has a contrast for each colour. The strongest counts as the display's, and the others keep their share.
import { type Command, lastOfEachRegister, specOf } from "./command-table";
import type { Controller } from "./controller";

/** The chip's contrast commands, as `commands` leave them. */
function contrastAfter({ contrast, commands: table }: Controller, commands: readonly Command[]): Command[] {
  const atReset = contrast.balance ?? [[contrast.opcode, contrast.atReset]];
  const sent = commands.filter((command) => specOf(table, command).role === "contrast");
  return lastOfEachRegister(table, [...atReset, ...sent]);
}

const strongest = (commands: readonly Command[]): number =>
  Math.max(...commands.flatMap((command) => command.slice(1)));

/** The contrast that these commands set, in the 0 to 255 of messages. */
export function contrastIn(controller: Controller, commands: readonly Command[]): number {
  return Math.round((strongest(contrastAfter(controller, commands)) * 255) / controller.contrast.max);
}

/** The commands for a contrast from 0 to 255, in the colour balance that `commands` set. */
export function contrastCommands(controller: Controller, commands: readonly Command[], value: number): Command[] {
  const { min = 0, max } = controller.contrast;
  const wanted = Math.max(min, Math.round((value * max) / 255));
  const balance = contrastAfter(controller, commands);
  const most = strongest(balance);
  const scaled = (share: number): number => (most === 0 ? wanted : Math.round((wanted * share) / most));
  return balance.map(([opcode, ...shares]) => [opcode, ...shares.map(scaled)]);
}
