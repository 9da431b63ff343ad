// Looks for panels, and asks which one is meant unless that is plain.
import type { FoundPanel, PanelSearch } from "../../../src/bus/find-panels";
import { describeWiring, readWiring } from "../../../src/bus/wiring";
import { catalogue } from "../../../src/modules/catalogue";
import { resolveModule } from "../../../src/modules/profile";
import { type Board, USUAL_I2C, boards } from "../../../src/setup/boards";
import { type Clues, type Guess, firstGuess, profileOf } from "../../../src/setup/guesses";
import { toHex } from "../../../src/values/hex";
import type { RawSettings } from "../../../src/values/settings";
import { element } from "../dom";
import { ask } from "../requests";
import { unlessRefused } from "../setting-values";
import { onlyWiring } from "../wiring/presets";
import { translate } from "../words";
import { showCard } from "./card-step";
import type { SetupDialog } from "./dialog";
import { type PanelSettings, displaysOn, keyOf, panelSettingsOf, wiredDisplays } from "./panels";
import { action, choice, choices, note, problemCard, words } from "./parts";
import { labelOf, usersOf } from "./red";
import { sharingChoices } from "./sharing";
import { showI2cWires, showSpiWires } from "./wires-step";

/** A panel that can be tried as it is. */
interface Candidate {
  readonly name: string;
  readonly title: string;
  readonly bus: RawSettings;
  readonly chips: readonly string[];
  readonly guess: Guess;
}

/** Settings that are wrong, or come from the environment, are no place to start from. */
function presentPanel({ target }: SetupDialog): PanelSettings | undefined {
  const panel = panelSettingsOf(target);
  const works = ({ profile, bus }: PanelSettings): boolean =>
    resolveModule(profile).controller.interfaces.includes(readWiring(bus).interface);
  return panel && unlessRefused(() => works(panel)) ? panel : undefined;
}

function fromSearch(found: FoundPanel, reset: RawSettings, present: PanelSettings | undefined): Candidate {
  const { chips } = found;
  const place = { i2cBus: String(found.bus), address: `0x${toHex(found.address)}` };
  const bus = onlyWiring({ ...USUAL_I2C, ...reset, ...place });
  const title = describeWiring(readWiring(place));
  const fresh = firstGuess({ interface: "i2c", chips });
  if (!present || keyOf(present.bus) !== keyOf(place)) return { name: "found", title, bus, chips, guess: fresh };
  // The default module is often there only because nobody has chosen one.
  const keepsModule = resolveModule(present.profile) !== catalogue()[0] || chips.length === 0;
  const guess = { ...present, profile: keepsModule ? present.profile : fresh.profile };
  return { name: "found", title, bus: { ...present.bus, ...reset }, chips, guess };
}

function fromBoard({ id, module, bus, rotation }: Board): Candidate {
  const guess = { profile: profileOf(module), rotation, mirror: false };
  return { name: id, title: translate(`bus.presets.${id}`), bus: onlyWiring(bus), chips: [], guess };
}

function section(name: string, ...content: HTMLElement[]): HTMLElement[] {
  return [element("h4", "", words(`panel.${name}`)), ...content];
}

function sharing(dialog: SetupDialog): HTMLElement[] {
  const { display } = dialog;
  const hosts = wiredDisplays().filter(
    (host) => keyOf(panelSettingsOf(host)?.bus) !== keyOf(panelSettingsOf(dialog.target)?.bus),
  );
  if (!display) return [];
  return hosts.flatMap((host) => [
    element("h4", "", words("panel.inUse", { host: labelOf(host) })),
    ...sharingChoices(display, host, () => dialog.close()),
  ]);
}

function findings(search: PanelSearch | Error): HTMLElement[] {
  if (search instanceof Error) return [element("p", "oled-trouble", search.message)];
  if (search.problems.length > 0) return search.problems.map(problemCard);
  return search.panels.length === 0 ? [note(words("panel.none"))] : [];
}

/** `reset` has the pin that is held high meanwhile, and its chip. */
export function searchForPanels(dialog: SetupDialog, reset?: RawSettings): void {
  const present = presentPanel(dialog);
  const isI2c = present && readWiring(present.bus).interface === "i2c";
  const { resetPin = "", gpioChip = "" } = reset ?? (isI2c ? present.bus : {});

  dialog.waitFor("searching", ask("find-panels", { resetPin, gpioChip }), (search) => {
    const isTaken = ({ bus }: Candidate): boolean => {
      const holders = displaysOn(keyOf(bus)).filter((holder) => usersOf(holder).length > 0);
      return holders.length > 0 && keyOf(bus) !== keyOf(present?.bus);
    };
    const panels = search instanceof Error ? [] : search.panels;
    const found = panels.map((panel) => fromSearch(panel, { resetPin, gpioChip }, present));
    const isPresentFound = found.some(({ bus }) => keyOf(bus) === keyOf(present?.bus));

    function start({ bus, chips, guess }: Candidate): void {
      const clues: Clues = { interface: readWiring(bus).interface, chips };
      const { profile, rotation, mirror } = guess;
      showCard(dialog, { bus, clues, guesses: [{ profile, rotation, mirror }], leave: showAll });
    }

    function showAll(): void {
      const pick = (candidate: Candidate): HTMLElement =>
        choice(candidate.name, candidate.title, resolveModule(candidate.guess.profile).label, () => start(candidate));
      const loose = (name: string, next: () => void): HTMLElement =>
        choice(name, translate(`bus.presets.${name}`), words(`panel.${name}`), next);
      const kept = present && !isPresentFound ? [present] : [];
      const known = [
        ...kept.map((panel) => ({ name: "present", title: words("panel.present"), chips: [], guess: panel, ...panel })),
        ...found,
      ];
      dialog.show({
        name: "panel",
        content: [
          ...findings(search),
          ...sharing(dialog),
          ...(known.length > 0 ? section("found", choices(...known.map(pick))) : []),
          ...section(
            "wired",
            choices(
              loose("i2c", () => showI2cWires(dialog, (bus) => searchForPanels(dialog, bus), showAll)),
              loose("spi", () => showSpiWires(dialog, showAll)),
            ),
          ),
          ...section("boards", choices(...boards.map(fromBoard).map(pick))),
        ],
        buttons: [action("search", () => searchForPanels(dialog, { resetPin, gpioChip }))],
      });
    }

    const free = found.filter((candidate) => !isTaken(candidate));
    if (free.length === 1 && (!present || isI2c)) start(free[0]);
    else showAll();
  });
}
