import { controllers } from "../../src/controllers/controllers";
import { catalogue } from "../../src/modules/catalogue";
import type { Module } from "../../src/modules/module";
import { describeInit, remarksOnInit, resolveModule } from "../../src/modules/profile";
import type { RawSettings } from "../../src/values/settings";
import { configNode } from "../editor/definition";
import { element } from "../editor/dom";
import type { Form } from "../editor/form";
import { describeDepth } from "../editor/pixel-depth";
import { asTyped, comesFromEnvironment, understood, unlessRefused } from "../editor/setting-values";
import { choiceName, translate } from "../editor/words";
import { showRemarks } from "./remark-list";
import { profileSettings } from "./settings";

const CUSTOM_FIELDS = ["controller", "width", "height", "init", "mirror"];

const isCustom = ({ module }: RawSettings): boolean => understood(profileSettings.module, module) === "custom";

function facts(module: Module): string {
  const { controller, size, columnOffset } = module;
  const interfaces = controller.interfaces.map((name) => choiceName("interface", name)).join(" · ");
  return translate("profile.facts", {
    controller: controller.label,
    ...size,
    depth: describeDepth(controller),
    columnOffset,
    interfaces,
  });
}

function fillLists(form: Form): void {
  const groups = controllers.map((controller) => {
    const modules = catalogue().filter((module) => module.controller === controller);
    const options = modules.map(({ id, label, size }) => {
      const pixels = `${size.width}×${size.height}`;
      return new Option(label.includes(pixels) ? label : `${label} (${pixels})`, id);
    });
    return Object.assign(element("optgroup", "", ...options), {
      label: `${controller.label}, ${describeDepth(controller)}`,
    });
  });
  form.control("module").append(...groups, new Option(translate("profile.custom"), "custom"));
  form.control("controller").append(...controllers.map(({ id, label }) => new Option(label, id)));
}

function listCommands(form: Form, values: RawSettings): void {
  const commands = (isCustom(values) && unlessRefused(() => describeInit(values))) || [];
  const rows = commands.map(({ line, hex, name }) =>
    element("tr", "", ...[String(line), hex, name].map((cell) => element("td", "", cell))),
  );
  form.find(".oled-commands").hidden = rows.length === 0;
  form.find(".oled-commands tbody").replaceChildren(...rows);
}

export const editor = configNode({
  kind: "profile",
  schema: profileSettings,
  reads: (name, values) => isCustom(values) || !CUSTOM_FIELDS.includes(name),
  check: resolveModule,
  label(values) {
    const module = unlessRefused(() => resolveModule(values));
    if (!isCustom(values)) return module?.label ?? asTyped(values.module);
    return module
      ? translate("profile.customLabel", { controller: module.controller.label, ...module.size })
      : translate("profile.custom");
  },
  build: fillLists,
  open(form) {
    form.follow((values) => {
      const mayBeCustom = isCustom(values) || comesFromEnvironment(values.module);
      form.showFields(Object.fromEntries(CUSTOM_FIELDS.map((name) => [name, mayBeCustom])));
      const module = unlessRefused(() => resolveModule(values));
      form.showFields({ swapRedBlue: module?.controller.format.hasColor ?? true });
      form.find(".oled-summary").textContent = module ? facts(module) : "";
      listCommands(form, values);
      const remarks = (isCustom(values) && unlessRefused(() => remarksOnInit(values))) || [];
      showRemarks(form, remarks, asTyped(values.init));
      const isTicked = understood(profileSettings.mirror, values.mirror) !== false;
      form.showFields({ mirror: mayBeCustom && (isTicked || remarks.some(({ kind }) => kind === "mirrored")) });
    });
  },
});
