// Who owns which panel. The same claims give the same plan, whatever was deployed before.
import { isDeepStrictEqual } from "node:util";
import { describeWiring, panelKey } from "../../src/bus/wiring";
import type { Setup } from "../../src/display/configuration";
import { sameModule } from "../../src/modules/profile";

/** A display node's wish for a panel. */
export interface Claim {
  readonly id: string;
  /** How a conflict names it. */
  readonly label: string;
  /** Whether a running flow node draws on it. */
  readonly isUsed: boolean;
  readonly setup: Setup;
}

export interface PlannedPanel {
  readonly key: string;
  /** The first is the owner, whose settings hold. The others share its picture. */
  readonly claims: Claim[];
}

export interface Plan {
  readonly panels: readonly PlannedPanel[];
  /** Why a display node gets no panel, by its id. */
  readonly conflicts: ReadonlyMap<string, string>;
  /** Why a display node's settings do not hold, by its id. */
  readonly warnings: ReadonlyMap<string, string>;
}

function takenBy(owner: Claim, claim: Claim): string {
  const panel = describeWiring(claim.setup.wiring!);
  return `The display ${owner.label} already uses the panel on ${panel} that ${claim.label} names`;
}

/** Takes the claims in the order in which Node-RED starts their nodes. */
export function planPanels(claims: readonly Claim[]): Plan {
  const panels = new Map<string, PlannedPanel>();
  const [conflicts, warnings] = [new Map<string, string>(), new Map<string, string>()];
  for (const claim of claims.toSorted((a, b) => Number(b.isUsed) - Number(a.isUsed))) {
    const { module, wiring, behaviour } = claim.setup;
    const key = wiring ? panelKey(wiring) : `virtual ${claim.id}`;
    const panel = panels.get(key);
    if (!panel) {
      panels.set(key, { key, claims: [claim] });
      continue;
    }
    const [owner] = panel.claims;
    if (!sameModule(module, owner.setup.module)) {
      const cure = "Give both the same profile, or delete one.";
      conflicts.set(claim.id, `${takenBy(owner, claim)}, as another module: ${owner.setup.module.label}. ${cure}`);
      continue;
    }
    panel.claims.push(claim);
    if (!isDeepStrictEqual([behaviour, wiring], [owner.setup.behaviour, owner.setup.wiring])) {
      warnings.set(claim.id, `${takenBy(owner, claim)}, with other settings. Its settings hold.`);
    }
  }
  return { panels: [...panels.values()], conflicts, warnings };
}

/** A display of the last plan: its panel, and the display nodes that shared it. */
export interface FormerPanel {
  readonly key: string;
  readonly nodeIds: readonly string[];
}

/** Which display each panel carries on with. It follows its node to other wiring, unless another node stays behind. */
export function carryOver<T extends FormerPanel>(
  former: readonly T[],
  panels: readonly PlannedPanel[],
): Map<PlannedPanel, T> {
  const isSamePanel = (old: T, panel: PlannedPanel): boolean => old.key === panel.key;
  const hasSameNode = (old: T, panel: PlannedPanel): boolean => panel.claims.some(({ id }) => old.nodeIds.includes(id));
  const isBoth = (old: T, panel: PlannedPanel): boolean => isSamePanel(old, panel) && hasSameNode(old, panel);
  const [free, chosen] = [new Set(former), new Map<PlannedPanel, T>()];
  for (const matches of [isBoth, hasSameNode, isSamePanel]) {
    for (const panel of panels.filter((other) => !chosen.has(other))) {
      const old = [...free].find((other) => matches(other, panel));
      if (old && free.delete(old)) chosen.set(panel, old);
    }
  }
  return chosen;
}
