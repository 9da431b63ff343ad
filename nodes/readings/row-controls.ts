import { isRecord } from "../../src/values/list-setting";
import { isBlank } from "../../src/values/settings";
import { rowLook } from "../../src/widgets/readings/settings";
import type { ArrivedField } from "../admin/protocol";
import { type Bound, settingControl, textControl } from "../editor/controls";
import { DATE_FORMATS } from "../editor/date-fields";
import { button, element, icon } from "../editor/dom";
import { iconPicture, pickIcon } from "../editor/icon-picker";
import { ask } from "../editor/requests";
import { editRules } from "../editor/rules-editor";
import { asTyped } from "../editor/setting-values";
import { UNITS } from "../editor/units";
import { translate } from "../editor/words";

export interface RowControls {
  /** Shows what has arrived for the row. */
  show(field: ArrivedField): void;
}

function checkbox(title: string, isTicked: boolean, onChange: (isTicked: boolean) => void): HTMLInputElement {
  const box = Object.assign(element("input"), { type: "checkbox", checked: isTicked, title, ariaLabel: title });
  box.addEventListener("change", () => onChange(box.checked));
  return box;
}

/** What few rows need: the field's own name, a bar's range, a date, a colour and rules. */
function moreControls(bound: Bound): HTMLElement {
  const { entry, changed } = bound;
  const labelled = (name: string, control: HTMLElement): HTMLElement =>
    element("label", "oled-inline", translate(`readings.${name}`), control);
  const field = (name: string, hint = "", choices?: string[]): HTMLElement =>
    labelled(name, textControl(bound, name, hint, choices));
  const rules = element("div", "oled-list");
  const more = element(
    "div",
    "oled-row-more",
    element("div", "oled-entry-line", field("key", "temperature"), field("topic", translate("readings.anyTopic"))),
    element("div", "oled-entry-line", field("min", "0"), field("max", "100"), field("icon", "mdi:…, none")),
    element(
      "div",
      "oled-entry-line",
      field("dateFormat", "", DATE_FORMATS),
      labelled("color", settingControl(bound, "color", rowLook.color)),
    ),
    rules,
  );
  editRules(rules, Array.isArray(entry.rules) ? entry.rules.filter(isRecord) : [], rowLook, (edited) => {
    entry.rules = edited;
    changed();
  });
  return more;
}

export function buildRow(
  row: HTMLElement,
  bound: Bound,
  isTicked: boolean,
  onTick: (isTicked: boolean) => void,
): RowControls {
  const { entry, changed } = bound;
  let more: HTMLElement | undefined;
  const toggleMore = (): void => {
    more?.remove();
    more = more ? undefined : row.appendChild(moreControls(bound));
  };
  const picture = button(icon("smile-o"), translate("field.iconSearch"), () =>
    pickIcon(picture, (picked) => {
      entry.icon = `mdi:${picked.name}`;
      picture.replaceChildren(iconPicture(picked));
      changed();
    }),
  );
  const ownIcon = isBlank(entry.icon) ? undefined : ask("icons", { query: asTyped(entry.icon) }).catch(() => []);
  void ownIcon?.then(([found]) => found && picture.replaceChildren(iconPicture(found)));

  const label = textControl(bound, "label", asTyped(entry.key ?? entry.topic) || translate("field.label"));
  const unit = textControl(bound, "unit", translate("readings.unit"), UNITS);
  const value = element("span", "oled-arrived");
  const bar = checkbox(translate("readings.bar"), !isBlank(entry.min) || !isBlank(entry.max), (hasBar) => {
    Object.assign(entry, hasBar ? { min: 0, max: 100 } : { min: undefined, max: undefined });
    changed();
  });
  const decimals = textControl(bound, "decimals", translate("field.decimals"), ["0", "1", "2", "3"]);
  decimals.title = decimals.ariaLabel = translate("field.decimals");
  const line = [
    checkbox(translate("readings.show"), isTicked, onTick),
    picture,
    label,
    value,
    unit,
    decimals,
    element("label", "oled-inline", bar, translate("readings.bar")),
  ];
  row.append(
    element(
      "div",
      "oled-entry-line oled-reading",
      ...line,
      button(icon("ellipsis-h"), translate("readings.more"), toggleMore),
    ),
  );
  if (Object.keys(entry).length === 0) toggleMore();
  return {
    show(field) {
      label.placeholder = field.usualLabel;
      label.title = [field.topic, field.path.join(".")].filter(Boolean).join(": ");
      unit.placeholder = field.unit ?? unit.placeholder;
      value.textContent = String(field.value ?? "–");
      if (field.usualIcon && isBlank(entry.icon) && !picture.querySelector("svg"))
        picture.replaceChildren(iconPicture(field.usualIcon));
    },
  };
}
