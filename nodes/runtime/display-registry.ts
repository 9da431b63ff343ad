import { isDeepStrictEqual } from "node:util";
import { describeWiring, panelKey } from "../../src/bus/wiring";
import { Display } from "../../src/display/display";
import type { Setup } from "../../src/display/setup";
import { sameModule } from "../../src/modules/profile";
import { InputError, toError } from "../../src/values/errors";
import type { DisplayUser } from "./display-user";

/** The display nodes that name one panel. The first one's settings hold. */
interface Group {
  key: string;
  members: { user: DisplayUser; setup: Setup }[];
}

/** A display, and what it was last used as. */
interface Kept {
  display: Display;
  key: string;
  nodeIds: string[];
  /** What it was last opened with. */
  setup?: Setup;
}

/** Gives each physical panel one Display, and keeps it across deploys. */
export class DisplayRegistry {
  /** In the order in which they were first seen, which a partial deploy does not change. */
  private readonly users = new Map<string, DisplayUser | undefined>();
  private kept: Kept[] = [];

  get running(): DisplayUser[] {
    return [...this.users.values()].filter((user) => user !== undefined);
  }

  /** Those that are closed for a deploy too. */
  get displays(): Display[] {
    return this.kept.map(({ display }) => display);
  }

  find(id: string): DisplayUser | undefined {
    return this.users.get(id);
  }

  add(user: DisplayUser): void {
    this.users.set(user.node.id, user);
  }

  /** Closes the hardware if no other node uses it. */
  async remove(user: DisplayUser): Promise<void> {
    if (this.users.get(user.node.id) === user) this.users.set(user.node.id, undefined);
    user.detach();
    if (!this.running.some((other) => other.display === user.display)) await user.display?.close();
  }

  /** Opens or joins a display for each running node. It leaves alone what is already right. */
  assign(): void {
    const groups = this.group();
    const chosen = new Map<Group, Kept>();
    const hasNode = (kept: Kept, { members }: Group): boolean =>
      members.some(({ user }) => kept.nodeIds.includes(user.node.id));
    // A picture follows its node to other wiring, unless another node stays behind on the old panel.
    const matches: ((kept: Kept, group: Group) => boolean)[] = [
      (kept, group) => kept.key === group.key && hasNode(kept, group),
      hasNode,
      (kept, group) => kept.key === group.key,
    ];
    const free = new Set(this.kept);
    for (const match of matches) {
      for (const group of groups.filter((other) => !chosen.has(other))) {
        const kept = [...free].find((other) => match(other, group));
        if (kept && free.delete(kept)) chosen.set(group, kept);
      }
    }
    for (const unused of free) {
      unused.setup = undefined;
      void unused.display.close();
    }
    for (const group of groups) this.open(group, chosen.get(group));
  }

  /** Forgets the nodes that did not come back after a deploy, and the displays that only they used. */
  prune(): void {
    for (const [id, user] of this.users) if (!user) this.users.delete(id);
    const inUse = new Set(this.running.map((user) => user.display));
    const isBroken = (id: string): boolean => this.users.get(id)?.outcome instanceof Error;
    this.kept = this.kept.filter(({ display, nodeIds }) => inUse.has(display) || nodeIds.some(isBroken));
  }

  private group(): Group[] {
    const groups = new Map<string, Group>();
    for (const user of this.running) {
      try {
        const setup = user.readSetup();
        const key = setup.wiring ? panelKey(setup.wiring) : `virtual ${user.node.id}`;
        const group: Group = groups.get(key) ?? { key, members: [] };
        if (group.members.length > 0) checkSharing(user, setup, group.members[0].setup);
        group.members.push({ user, setup });
        groups.set(key, group);
      } catch (error) {
        user.settle(toError(error), false);
      }
    }
    return [...groups.values()];
  }

  private open({ key, members }: Group, found: Kept | undefined): void {
    const [{ user: leader, setup }] = members;
    const kept = found ?? { display: new Display(setup), key, nodeIds: [] };
    if (!found) this.kept.push(kept);
    let outcome: Display | Error = kept.display;
    try {
      if (kept.setup !== setup) kept.display.open(setup);
      kept.setup = setup;
    } catch (error) {
      outcome = toError(error);
      kept.setup = undefined;
      void kept.display.close();
    }
    kept.key = key;
    kept.nodeIds = members.map(({ user }) => user.node.id);
    for (const { user } of members) user.settle(outcome, user === leader);
  }
}

function checkSharing(user: DisplayUser, setup: Setup, first: Setup): void {
  const another = `Another display node already uses the panel on ${describeWiring(setup.wiring!)}`;
  if (!sameModule(setup.module, first.module)) {
    throw new InputError(`${another}, as another module: ${first.module.label}. Give both the same profile.`);
  }
  if (user.hasWarned || isDeepStrictEqual([setup.behaviour, setup.wiring], [first.behaviour, first.wiring])) return;
  user.hasWarned = true;
  user.node.warn(`${another}, with other settings. Its settings hold.`);
}
