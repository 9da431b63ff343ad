import { explainI2c } from "./faults";
import { type Answer, type ResetWiring, outOfReset, probeBus } from "./probe";
import { type Problem, toProblem } from "./problems";
import { type I2cAdapter, i2cAdapters } from "./survey";

/** The bus on a Pi's header, where nearly every panel is. */
const USUAL_BUS = 1;

export interface FoundPanel extends Answer {
  readonly bus: number;
  /** Ids of the controllers that its status byte hints at, likeliest first. It is no proof, and may be empty. */
  readonly chips: readonly string[];
}

export interface PanelSearch {
  /** The usual bus comes first. */
  readonly panels: readonly FoundPanel[];
  readonly problems: readonly Problem[];
}

/** No datasheet gives the status byte's low nibble. These are the values that owners of each chip have reported. */
export function guessChips(status: number | undefined): string[] {
  // A chip that drives no bit reads as FF.
  if (status === undefined || status === 0xff) return [];
  const nibble = status & 0x0f;
  if (nibble === 0x0 || nibble === 0x8) return ["sh1106"];
  if (nibble === 0x7) return ["sh1107", "ssd1306"];
  if (nibble === 0xf) return ["sh1107"];
  return nibble >= 0x3 && nibble <= 0x6 ? ["ssd1306"] : [];
}

/** A panel before a multiplexer answers on all its channels, and one on the open channel answers before it too. */
function isEcho({ bus, address }: FoundPanel, all: readonly FoundPanel[], adapters: readonly I2cAdapter[]): boolean {
  const answersOn = (other: number): boolean => all.some((panel) => panel.bus === other && panel.address === address);
  const channelsOf = (trunk: number): number[] =>
    adapters.filter(({ parent }) => parent === trunk).map(({ bus }) => bus);
  const { parent } = adapters.find((adapter) => adapter.bus === bus) ?? {};
  if (parent !== undefined && answersOn(parent) && channelsOf(parent).every(answersOn)) return true;
  return channelsOf(bus).some(answersOn) && !channelsOf(bus).every(answersOn);
}

/**
 * Looks at 0x3C and 0x3D, with `resetPin` high if it is free: on `i2cBus`, or else on every bus that may have a panel.
 * Never rejects.
 */
export function findPanels({ i2cBus, ...reset }: ResetWiring & { i2cBus?: number } = {}): Promise<PanelSearch> {
  return outOfReset(reset, async (refusal) => {
    const adapters = await i2cAdapters();
    const buses = i2cBus !== undefined ? [i2cBus] : adapters.map(({ bus }) => bus);
    const found: FoundPanel[] = [];
    const problems: Problem[] = [];
    for (const bus of buses.toSorted((a, b) => Number(b === USUAL_BUS) - Number(a === USUAL_BUS))) {
      try {
        for (const answer of await probeBus(bus)) found.push({ bus, ...answer, chips: guessChips(answer.status) });
      } catch (fault) {
        problems.push(await toProblem({ type: "i2c", bus }, fault));
      }
    }
    if (found.length === 0 && i2cBus === undefined && !buses.includes(USUAL_BUS)) {
      const absent = explainI2c(USUAL_BUS, 0x3c, Object.assign(new Error("not in /dev"), { code: "ENOENT" }));
      problems.unshift(await toProblem({ type: "i2c", bus: USUAL_BUS }, absent));
    }
    if (refusal) problems.push(await toProblem({ type: "gpio" }, refusal));
    return { panels: found.filter((panel) => !isEcho(panel, found, adapters)), problems };
  });
}
