// What the set-up dialog asks of the hardware.
import { type PanelSearch, findPanels } from "../../src/bus/find-panels";
import type { ResetWiring } from "../../src/bus/probe";
import { type Device, type Problem, findSpiProblems, toProblem } from "../../src/bus/problems";
import { type Wiring, readWiring } from "../../src/bus/wiring";
import { resolveModule } from "../../src/modules/profile";
import { HardwareError } from "../../src/values/errors";
import { type RawSettings, readSetting, readSettings } from "../../src/values/settings";
import { busSettings } from "../bus/settings";
import { TRIAL_SECONDS } from "../deploy/trials";
import { displaySettings } from "../display/settings";
import type { Runtime } from "../runtime/node-type";
import { withEnvironment } from "./environment";
import { toPicture } from "./picture";
import type { TrialAnswer } from "./protocol";
import { asObject, asShortText } from "./request-body";

/** The editor asks again as soon as it has the answer. A timer of its own would be slowed down in a hidden tab. */
const HOLD_MS = 1500;

function readReset({ resetPin, gpioChip }: RawSettings): ResetWiring {
  return readSettings({ resetPin: busSettings.resetPin, gpioChip: busSettings.gpioChip }, { resetPin, gpioChip });
}

export function searchPanels(body: RawSettings): Promise<PanelSearch> {
  return findPanels(readReset(body));
}

/** The addresses that answer on one bus. */
export async function findDisplays(body: RawSettings): Promise<number[]> {
  const i2cBus = readSetting(busSettings.i2cBus, body.i2cBus, "i2cBus");
  const { panels, problems } = await findPanels({ i2cBus, ...readReset(body) });
  if (panels.length === 0 && problems.length > 0) throw new HardwareError(problems[0].kind, problems[0].message);
  return panels.map(({ address }) => address);
}

function deviceAtFault(wiring: Wiring, { message }: HardwareError): Device {
  if (message.includes("/dev/gpiochip")) return { type: "gpio" };
  if (wiring.interface === "i2c") return { type: "i2c", bus: wiring.i2cBus };
  return "spiBus" in wiring ? { type: "spi", bus: wiring.spiBus, device: wiring.spiDevice } : { type: "gpio" };
}

/** A start stops at its first fault, and a person who has to reboot wants to know of them all. */
async function problemsOf(wiring: Wiring, fault: HardwareError): Promise<Problem[]> {
  const found = wiring.interface === "spi" ? await findSpiProblems(wiring) : [];
  return found.length > 0 ? found : [await toProblem(deviceAtFault(wiring, fault), fault)];
}

export async function startTrial(runtime: Runtime, body: RawSettings): Promise<TrialAnswer> {
  const { trials } = runtime.deployment;
  const [token, id] = [asShortText(body.token, "token"), asShortText(body.id ?? "", "id")];
  const scope = { id, tab: asShortText(body.tab ?? "", "tab") };
  const resolved = (raw: RawSettings): RawSettings => withEnvironment({ ...runtime, mayRead: true }, raw, scope);
  const module = resolveModule(resolved(asObject(body.profile, "profile")));
  const wiring = readWiring(resolved(asObject(body.bus, "bus")));
  const { rotation, mirror, contrast } = body;
  const behaviour = readSettings(displaySettings, resolved({ rotation, mirror, contrast }));

  const display = await trials.start(token, { module, wiring, behaviour }, id);
  const { status } = display;
  const card = toPicture(display.view().picture, display.mounted);
  if (status.state !== "failed") return { card, seconds: status.state === "closed" ? 0 : TRIAL_SECONDS, problems: [] };
  trials.cancel(token);
  return { card, seconds: 0, problems: await problemsOf(wiring, status.error) };
}

export async function holdTrial({ deployment }: Runtime, token: string): Promise<{ isShown: boolean }> {
  const isShown = deployment.trials.prolong(token);
  if (isShown) await new Promise((resolve) => setTimeout(resolve, HOLD_MS));
  return { isShown };
}

export function endTrial({ deployment }: Runtime, token: string): object {
  deployment.trials.cancel(token);
  return {};
}
