// Expands the short tags of an editor.html into the rows of Node-RED's own dialogs.
//
//   <oled-part name="x" />            the file nodes/editor/parts/x.html
//   <oled-row label icon [half]>      a labelled row around any content
//   <oled-field name icon [half] />   a row with the control that the setting's schema calls for
//   <oled-list name />                a list setting: a hidden control with its JSON, and a place for its editor
//   <oled-inline name />              such a control with a small label, to sit inside a row
//
// `icon` names one of Font Awesome 4, and `half` makes the row half as wide.
//
// A control takes `lines` (a text area), `list` (a list that the dialog fills), `placeholder`, and three keys of the
// locales: `label` (the name), `blank` (what a blank means) and `after` (a unit, or the words beside a checkbox).
import { readFileSync } from "node:fs";
import { type NodeEditor, idPrefix } from "../../nodes/editor/definition";
import { inPackage } from "../../src/files/package-path";

type Attributes = Record<string, string | undefined>;

function replaceTags(html: string, tag: string, expand: (attributes: Attributes, content: string) => string): string {
  const pattern = new RegExp(`<${tag}\\s([^>]*?)(?:/>|>([^]*?)</${tag}\\s*>)`, "g");
  return html.replace(pattern, (_, written: string, content: string | undefined) => {
    const pairs = [...written.matchAll(/(\w+)(?:="([^"]*)")?/g)].map(([, name, value = ""]) => [name, value]);
    return expand(Object.fromEntries(pairs) as Attributes, content ?? "");
  });
}

/** Reads a file, with each `<oled-part>` replaced by the file of that name in `parts`. */
export function readWithParts(file: string, parts: string): string {
  return replaceTags(readFileSync(file, "utf8"), "oled-part", ({ name }) =>
    readWithParts(`${parts}/${name}.html`, parts),
  );
}

const words = (key: string): string => `<span data-i18n="oled.${key}"></span>`;

function row({ label, icon, half }: Attributes, content: string, controlId?: string): string {
  return `<div class="form-row oled-field${half === undefined ? "" : " oled-half"}">
    <label${controlId ? ` for="${controlId}"` : ""}><i class="fa fa-${icon}"></i>${words(`field.${label}`)}</label>
    <div class="oled-control">${content}</div>
  </div>`;
}

function control({ schema }: NodeEditor, id: string, attributes: Attributes): string {
  const { name = "", lines, list, blank, placeholder } = attributes;
  const { choices, fallback, isList } = schema[name] ?? {};
  if (isList) return `<input type="hidden" id="${id}">`;
  if (list !== undefined) return `<select id="${id}"></select>`;
  if (choices) {
    const options = choices.map(
      (value) => `<option value="${value}" data-i18n="oled.choice.${name}.${value}"></option>`,
    );
    return `<select id="${id}">${options.join("")}</select>`;
  }
  if (typeof fallback === "boolean") return `<input type="checkbox" id="${id}">`;
  const plainDefault = typeof fallback === "number" || typeof fallback === "string" ? fallback : "";
  const hint = blank ? `data-i18n="[placeholder]oled.blank.${blank}"` : `placeholder="${placeholder ?? plainDefault}"`;
  if (lines) return `<textarea id="${id}" rows="${lines}" spellcheck="false" ${hint}></textarea>`;
  return `<input type="text" id="${id}" ${hint}>`;
}

export function formTemplate(kind: string, editor: NodeEditor): string {
  const prefix = idPrefix(editor.definition);
  let html = readWithParts(inPackage("nodes", kind, "editor.html"), inPackage("nodes/editor/parts"));
  html = replaceTags(html, "oled-inline", (attributes) => {
    const pieces = [words(`field.${attributes.name}`), control(editor, `${prefix}-${attributes.name}`, attributes)];
    if (pieces[1].includes('type="checkbox"')) pieces.reverse();
    return `<label class="oled-inline">${pieces.join("")}</label>`;
  });
  html = replaceTags(html, "oled-field", (attributes, content) => {
    const { name, after } = attributes;
    const id = `${prefix}-${name}`;
    const suffix = after ? `<label class="oled-after" for="${id}">${words(`after.${after}`)}</label>` : "";
    return row({ label: name, ...attributes }, control(editor, id, attributes) + suffix + content, id);
  });
  html = replaceTags(html, "oled-list", (attributes) => {
    return `<div class="oled-list" data-list="${attributes.name}">${control(editor, `${prefix}-${attributes.name}`, attributes)}</div>`;
  });
  html = replaceTags(html, "oled-row", row);
  return `<script type="text/html" data-template-name="oled-${kind}">
<div class="oled-dialog" data-type="oled-${kind}">${html.replace(/\n\s+/g, "\n")}</div>
</script>`;
}
