import { readWiring } from "../../src/bus/wiring";
import { resolveModule } from "../../src/modules/profile";
import type { RawSettings } from "../../src/values/settings";
import { actionButton } from "../editor/action-button";
import { type Dialog, defineNode, validator } from "../editor/definition";
import type { Form } from "../editor/form";
import { RED, nodeById } from "../editor/red";
import { ask } from "../editor/requests";
import { asTyped, comesFromEnvironment, unlessRefused } from "../editor/setting-values";
import { installSetup, openSetup } from "../editor/setup";
import { panelSettingsOf } from "../editor/setup/panels";
import { Trial } from "../editor/setup/trial";
import { receiveBoards } from "../editor/wiring/board";
import { choiceName, translate } from "../editor/words";
import { displaySettings } from "./settings";

function labelOf(id: unknown): string {
  const node = nodeById(id);
  return node ? RED.utils.getNodeLabel(node, node.type) : asTyped(id);
}

function label({ profile, bus }: RawSettings): string {
  const module = profile ? labelOf(profile) : resolveModule({}).label;
  return translate(`display.label.${bus ? "wired" : "virtual"}`, { module, wiring: labelOf(bus) });
}

/** What it means to leave the module or the wiring blank. */
function explainBlanks({ profile, bus }: RawSettings): string {
  const module = resolveModule({}).label;
  return [!profile && translate("display.noProfile", { module }), !bus && translate("display.noBus")]
    .filter(Boolean)
    .join("\n");
}

/** Node-RED leaves out its own check of a reference that has a validator, so this makes that one too. */
function busProblem({ profile, bus }: RawSettings): string | undefined {
  if (!bus || comesFromEnvironment(bus)) return undefined;
  const busNode = nodeById(bus);
  if (!busNode || busNode.valid === false) return translate("display.badBus");
  const wiring = unlessRefused(() => readWiring(busNode));
  const module = comesFromEnvironment(profile)
    ? undefined
    : unlessRefused(() => resolveModule(nodeById(profile) ?? {}));
  if (!wiring || !module || module.controller.interfaces.includes(wiring.interface)) return undefined;
  const names = { controller: module.controller.label, interface: choiceName("interface", wiring.interface) };
  return translate("display.noSuchInterface", names);
}

/** A wired display tries what the dialog holds. A virtual one has only its deployed self to show the card on. */
async function showTestCard(form: Form): Promise<string> {
  const [{ id, z: tab }, values] = [form.node, form.values()];
  const panel = panelSettingsOf(values);
  if (!panel) {
    const { seconds } = await ask("test-card", { id });
    return seconds > 0 ? translate("display.showing", { seconds }) : translate("display.deployFirst");
  }
  const { rotation, mirror, contrast } = values;
  const { seconds, problems } = await new Trial().start({ ...panel, rotation, mirror, contrast, id, tab });
  if (problems.length > 0) throw new Error(problems[0].message);
  return translate("display.trying", { seconds });
}

const dialog: Dialog = {
  kind: "display",
  schema: displaySettings,
  properties: {
    profile: { value: "", type: "oled-profile", required: false },
    bus: { value: "", type: "oled-bus", required: false, validate: validator(busProblem) },
  },
  label,
  open(form) {
    form.follow((values) => (form.find(".oled-summary").textContent = explainBlanks(values)));
    actionButton(form, ".oled-test-card", () => showTestCard(form));
    const { id, z } = form.node;
    form.find(".oled-set-up").addEventListener("click", () => openSetup({ ...form.values(), id, z }));
    receiveBoards(form);
  },
};

export const editor = defineNode(dialog, { category: "config", onpaletteadd: installSetup });
