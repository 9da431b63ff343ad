import { setImmediate as nextTurn } from "node:timers/promises";
import { type Embedded, embedNodeRed, onTab } from "./embedded";
import { check, median, printTable } from "./measure";
import { type StallCase, stallCases } from "./stall-cases";

const ROUNDS = 5;
const LONGEST_STALL_MS = 50;
/** Long enough for the frames that follow the first, where something moves. */
const AFTERMATH_MS = 60;

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** A turn counts for its time or for the CPU that the process had meanwhile, whichever is less: waiting for a core is not ours. */
async function longestTurn(work: () => Promise<void>): Promise<number> {
  let [longest, endsAt] = [0, Infinity];
  let [began, cpuBefore] = [performance.now(), cpuMs()];
  void work().then(() => (endsAt = performance.now() + AFTERMATH_MS));
  while (began < endsAt) {
    await nextTurn();
    const [now, cpu] = [performance.now(), cpuMs()];
    longest = Math.max(longest, Math.min(now - began, cpu - cpuBefore));
    [began, cpuBefore] = [now, cpu];
  }
  return longest;
}

async function stallOf(nodeRed: Embedded, widget: string, stallCase: StallCase): Promise<number> {
  const stalls: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    // A new id starts with no boxes and no rows.
    const id = `${widget} ${stallCase.name} ${round}`;
    const node = { id, type: `oled-${widget}`, display: "display", ...stallCase.settings };
    await nodeRed.deploy([{ id: "display", type: "oled-display" }, ...onTab([node])]);
    const [messages, failedBefore] = [stallCase.messages(round), nodeRed.counts.failed];
    stalls.push(
      await longestTurn(() => {
        for (const msg of messages) nodeRed.send(id, msg);
        return nodeRed.drain();
      }),
    );
    if (nodeRed.counts.failed > failedBefore !== Boolean(stallCase.isRefused))
      throw new Error(`${id} was ${stallCase.isRefused ? "drawn" : "refused"}.`);
  }
  return median(stalls);
}

export async function measureStalls(): Promise<void> {
  const nodeRed = await embedNodeRed([]);
  const rows: (string | number)[][] = [];
  let worstOfAll = 0;
  for (const [widget, { usual, tenfold, atLimits }] of Object.entries(stallCases)) {
    const stalls: number[] = [];
    for (const stallCase of [usual, tenfold, ...atLimits]) stalls.push(await stallOf(nodeRed, widget, stallCase));
    const [usualMs, tenfoldMs, ...limitsMs] = stalls;
    const worst = Math.max(...limitsMs);
    rows.push([widget, usual.name, usualMs, tenfoldMs, worst, atLimits[limitsMs.indexOf(worst)].name]);
    worstOfAll = Math.max(worstOfAll, ...stalls);
  }
  await nodeRed.stop();
  printTable(
    "The longest stall on a 128x64 panel",
    ["Widget", "Usual", "ms", "Ten times, ms", "At its limits, ms", "Worst case"],
    rows,
  );
  check(`no widget holds the event loop for more than ${LONGEST_STALL_MS} ms`, worstOfAll <= LONGEST_STALL_MS);
}
