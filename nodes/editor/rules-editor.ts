import { isRecord } from "../../src/values/list-setting";
import { comparison } from "../../src/values/rules";
import { type RawSettings, type Schema, text } from "../../src/values/settings";
import { select, settingControl, textControl } from "./controls";
import { button, element, icon } from "./dom";
import { pickIcon } from "./icon-picker";
import { type Entry, editList } from "./list-editor";
import { asTyped } from "./setting-values";
import { settingName, translate } from "./words";

const SIGNS: Record<string, string | undefined> = { eq: "==", neq: "!=", lt: "<", lte: "<=", gt: ">", gte: ">=" };
const MOST_USED = ["value", "icon", "color", "blink", "hidden"];
const NOT_OFFERED = ["atStart", "rules"];

function settingNames(schema: Schema): string[] {
  const all = ["value", ...Object.keys(schema).filter((name) => !schema[name].isList && !NOT_OFFERED.includes(name))];
  return [...new Set([...MOST_USED.filter((name) => all.includes(name)), ...all])];
}

/** One setting that a rule changes: which, and to what. */
function effectLine(set: Entry, name: string, schema: Schema, changed: () => void, redraw: () => void): HTMLElement {
  const offered = settingNames(schema).filter((other) => other === name || !(other in set));
  const which = select(
    offered.map((other) => [other, settingName(other)]),
    name,
    (chosen) => {
      const entries = Object.entries(set).map(([key, value]) => (key === name ? [chosen, undefined] : [key, value]));
      for (const key of Object.keys(set)) delete set[key];
      Object.assign(set, Object.fromEntries(entries));
      redraw();
    },
  );
  // A blank stays in the rule, where it means an empty value or the setting's default.
  const bound = { entry: set, changed: () => ((set[name] ??= ""), changed()) };
  const control =
    name === "value"
      ? textControl(bound, name, translate("rules.valueHint"))
      : settingControl(bound, name, schema[name] ?? text());
  set[name] ??= "";
  const line = element("div", "oled-entry-line", element("span", "oled-arrow", "→"), which, control);
  if (name === "value" || name === "icon") {
    const picker = button(icon("smile-o"), translate("field.iconSearch"), () =>
      pickIcon(picker, (picked) => {
        const isText = name === "value" && "font" in schema;
        set[name] = isText ? `[mdi:${picked.name}]` : `mdi:${picked.name}`;
        redraw();
      }),
    );
    line.append(picker);
  }
  if (Object.keys(set).length > 1)
    line.append(button(icon("minus"), translate("rules.less"), () => (delete set[name], redraw())));
  return line;
}

function buildRule(row: HTMLElement, rule: Entry, schema: Schema, changed: () => void): void {
  const set: Entry = (rule.set = isRecord(rule.set) ? { ...rule.set } : {});
  const than = textControl({ entry: rule, changed }, "than", translate("rules.than"));
  const comparisons = comparison.choices!.map(
    (when) => [String(when), SIGNS[when] ?? translate("rules.else")] as const,
  );
  const when = select(comparisons, asTyped(rule.when) || "eq", (chosen) => {
    rule.when = chosen;
    than.hidden = chosen === "else";
    changed();
  });
  than.hidden = rule.when === "else";
  const effects = element("div", "oled-effects");
  const draw = (): void =>
    effects.replaceChildren(...Object.keys(set).map((name) => effectLine(set, name, schema, changed, redraw)));
  function redraw(): void {
    draw();
    changed();
  }
  const more = button(icon("plus"), translate("rules.more"), () => {
    const unused = settingNames(schema).find((name) => !(name in set));
    if (unused) set[unused] = undefined;
    redraw();
  });
  draw();
  row.append(element("div", "oled-rule", element("div", "oled-entry-line oled-condition", when, than, more), effects));
}

/** A list of rules that can set the schema's settings. */
export function editRules(
  place: HTMLElement,
  rules: readonly RawSettings[],
  schema: Schema,
  onChange: (rules: Entry[]) => void,
): void {
  const newEntry = (): Entry => ({ when: "eq", than: "", set: { value: "" } });
  editList(
    place,
    rules,
    {
      addLabel: translate("rules.add"),
      newEntry,
      buildRow: (row, rule, changed) => buildRule(row, rule, schema, changed),
    },
    onChange,
  );
}
