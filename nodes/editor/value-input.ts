// Brings in the typings of jQuery's `typedInput`.
import type {} from "@node-red/editor-client";
import type { RawSettings } from "../../src/values/settings";
import { validator } from "./definition";
import type { Form } from "./form";
import { type PropertyDefinition, RED } from "./red";
import { asTyped } from "./setting-values";
import { translate } from "./words";

const TYPES = ["msg", "flow", "global", "str", "num", "env", "jsonata"] as const;

function sourceOf(values: RawSettings): { type: string; property: string } {
  const type = asTyped(values.propertyType) || "msg";
  return { type, property: asTyped(values.property) || (type === "msg" ? "payload" : "") };
}

export const valueProperties: Record<string, PropertyDefinition> = {
  property: {
    value: "payload",
    validate: validator((values) => {
      const { type, property } = sourceOf(values);
      if (type === "date") return undefined;
      const verdict = RED.utils.validateTypedProperty(property, type, {});
      return verdict === true ? undefined : verdict;
    }),
  },
  propertyType: { value: "msg" },
};

export function buildValueInput(form: Form): void {
  const { type, property } = sourceOf(form.node);
  const typeField = $(form.control("propertyType")).val(type);
  // A flow written by hand may hold another type, or `${ENV}`.
  const clock =
    "dateFormat" in form.values()
      ? [{ value: "date", label: translate("text.clock"), icon: "fa fa-clock-o", hasValue: false }]
      : [];
  const isListed = TYPES.some((known) => known === type) || clock.some(({ value }) => value === type);
  const types = [...TYPES, ...clock, ...(isListed ? [] : [{ value: type, label: type }])];
  $(form.control("property")).val(property).typedInput({ default: "msg", types, typeField });
  // Node-RED passes what is typed on only with the next key, which would leave the preview a letter behind.
  const hidden = form.control("property");
  $(hidden)
    .next()
    .find(".red-ui-typedInput-input")
    .on("input", ({ target }) => void (hidden.value = (target as HTMLInputElement).value));
}

export function setConstant(form: Form, text: string): void {
  const input = $(form.control("property"));
  input.typedInput("type", "str");
  input.typedInput("value", text);
}

/** A constant as it is, `msg.topic` and the like, or nothing for the usual `msg.payload`. */
export function describeSource(values: RawSettings): string {
  const { type, property } = sourceOf(values);
  if (type === "msg" && property === "payload") return "";
  if (type === "date") return asTyped(values.dateFormat) || property;
  if (type === "env") return `$${property}`;
  return ["msg", "flow", "global"].includes(type) ? `${type}.${property}` : property;
}
