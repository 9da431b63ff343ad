import { InputError } from "../../src/values/errors";
import { type RawSettings, type Schema, type Setting, readSetting } from "../../src/values/settings";
import { Form } from "./form";
import type { EditorNode, NodeDefinition, PropertyDefinition } from "./red";
import { asTyped, attempt, comesFromEnvironment } from "./setting-values";
import { translate } from "./words";

/** What a node's editor.ts exports as `editor`. The build writes the form and the registration from it. */
export interface NodeEditor {
  schema: Schema;
  definition: NodeDefinition;
}

export interface Dialog {
  /** The type without "oled-", which is also its key in the locales. */
  kind: string;
  schema: Schema;
  /** The properties that are not in the schema. */
  properties?: Record<string, PropertyDefinition>;
  /** Better values than a blank's, which saved flows rely on. A node from the palette starts with these. */
  forNewNodes?: RawSettings;
  /** Whether the runtime reads a setting, given the others. Left out: always. */
  reads?(name: string, values: RawSettings): boolean;
  /** The runtime's rules across settings. It throws an InputError, which marks the first setting that it names. */
  check?: (values: RawSettings) => unknown;
  /** What a node without a name is called. */
  label(values: RawSettings): string;
  /** Sets up controls before they are filled. */
  build?(form: Form): void;
  open?(form: Form): void;
  save?(form: Form): void;
}

const openForms = new Map<string, Form>();

/** Makes a validator from a function that says what is wrong with a node's settings, unsaved edits included. */
export function validator(problemOf: (values: RawSettings) => string | undefined): PropertyDefinition["validate"] {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Node-RED shows a message only if there are two.
  return function (_value, _options) {
    const problem = problemOf(openForms.get(this.id)?.values() ?? this);
    // Node-RED shows it as HTML in one place and as text in others. A word joiner keeps it plain in both.
    return problem?.replace(/[<&]/g, "$&\u2060") ?? true;
  };
}

function blamed({ message }: InputError, schema: Schema): string | undefined {
  return message.match(/\w+/g)?.find((word) => Object.hasOwn(schema, word));
}

function settingProperty(dialog: Dialog, name: string, setting: Setting<unknown>): PropertyDefinition {
  return {
    value:
      dialog.forNewNodes?.[name] ?? (setting.choices || typeof setting.fallback === "boolean" ? setting.fallback : ""),
    validate: validator((values) => {
      if (comesFromEnvironment(values[name]) || dialog.reads?.(name, values) === false) return undefined;
      const alone = attempt(() => readSetting(setting, values[name], name));
      if (alone instanceof InputError) return alone.message;
      const together = attempt(() => dialog.check?.(values));
      return together instanceof InputError && blamed(together, dialog.schema) === name ? together.message : undefined;
    }),
  };
}

/** What is wrong with these values first, as text. */
export function firstProblem(node: EditorNode, values: RawSettings, defaults: NodeDefinition["defaults"]): string {
  for (const [name, { validate }] of Object.entries(defaults)) {
    const verdict = validate?.call(node, values[name], {});
    if (typeof verdict === "string") return verdict;
  }
  return "";
}

/** Spells out the first thing that is wrong, in a dialog that has a place for it. A tooltip is easily missed. */
function showProblems(form: Form, defaults: NodeDefinition["defaults"]): void {
  const place = form.root.querySelector(":scope > .oled-first-problem");
  if (!place) return;
  form.follow((values) => (place.textContent = firstProblem(form.node, values, defaults)));
}

/** How the ids of a dialog's controls start, which is how Node-RED finds them. */
export function idPrefix({ category }: Pick<NodeDefinition, "category">): string {
  return category === "config" ? "node-config-input" : "node-input";
}

export function defineNode(
  dialog: Dialog,
  look: Pick<NodeDefinition, "category"> & Partial<NodeDefinition>,
): NodeEditor {
  const { schema } = dialog;
  const settings = Object.entries(schema).map(
    ([name, setting]) => [name, settingProperty(dialog, name, setting)] as const,
  );
  const defaults = { name: { value: "" }, ...dialog.properties, ...Object.fromEntries(settings) };

  function close(this: EditorNode): void {
    openForms.get(this.id)?.close();
    openForms.delete(this.id);
  }

  const definition: NodeDefinition = {
    ...look,
    defaults,
    paletteLabel: () => translate(`${dialog.kind}.name`),
    label() {
      return asTyped(this.name) || dialog.label(this);
    },
    oneditprepare() {
      const form = new Form(this, schema, Object.keys(defaults), idPrefix(look));
      dialog.build?.(form);
      form.fill();
      openForms.set(this.id, form);
      dialog.open?.(form);
      showProblems(form, defaults);
    },
    oneditsave() {
      const form = openForms.get(this.id);
      if (form) dialog.save?.(form);
      close.call(this);
      form?.save();
    },
    oneditcancel: close,
    oneditdelete: close,
  };
  return { schema, definition };
}

export function configNode(dialog: Dialog): NodeEditor {
  return defineNode(dialog, { category: "config" });
}
