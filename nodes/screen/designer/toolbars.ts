import { button, element, icon } from "../../editor/dom";
import { pickIcon } from "../../editor/icon-picker";
import { translate } from "../../editor/words";
import { ALIGNMENTS, aligned, duplicated, removed, restacked } from "./edits";
import { PALETTE, inPlace, paletteItem } from "./new-items";
import { focusValue } from "./side-pane";
import type { Session } from "./session";
import { scaledPicture } from "./upload";

const ALIGN_ICONS = ["align-left", "align-center", "align-right"];

export function duplicate(session: Session): void {
  const { current } = session.design;
  session.add(duplicated(current, session.panel).items.slice(current.items.length));
}

function uploadInput(session: Session): HTMLInputElement {
  const input = Object.assign(element("input"), { type: "file", accept: "image/*", hidden: true });
  input.addEventListener("change", () => {
    const [file] = input.files ?? [];
    if (!file) return;
    scaledPicture(file, session.panel).then(
      ({ dataUrl, size }) =>
        session.add([
          inPlace(
            session,
            { type: "image", name: file.name, propertyType: "str", property: dataUrl, fit: "contain", invert: "auto" },
            undefined,
            size,
          ),
        ]),
      () => session.say(translate("screen.badPicture", { name: file.name })),
    );
    input.value = "";
  });
  return input;
}

export function createPalette(session: Session): HTMLElement {
  const upload = uploadInput(session);
  const add = (item: object): void => session.add([inPlace(session, { ...item })]);
  const buttons = Object.entries(PALETTE).map(([name, picture]) => {
    const kind = name as keyof typeof PALETTE;
    const words = translate(`screen.palette.${kind}`);
    const trigger = button(icon(picture), translate("screen.add", { kind: words }), () => {
      if (kind === "picture") upload.click();
      else if (kind === "icon")
        pickIcon(trigger, (picked) =>
          add({ type: "image", propertyType: "str", property: `mdi:${picked.name}`, fit: "contain" }),
        );
      else {
        add(paletteItem(session, kind));
        if (kind === "label" || kind === "qr") focusValue(session);
      }
    });
    trigger.append(element("span", "", words));
    trigger.dataset.add = kind;
    return trigger;
  });
  return element("div", "oled-palette", ...buttons, upload);
}

export function createToolbar(session: Session): HTMLElement {
  const { design } = session;
  const hasSelection = (): boolean => design.current.selection.length > 0;
  const enablers: (() => void)[] = [];
  const tool = (name: string, picture: string, act: () => void, isEnabled = hasSelection): HTMLElement => {
    const trigger = button(icon(picture), translate(`screen.tools.${name}`), act);
    trigger.dataset.tool = name;
    enablers.push(() => (trigger.disabled = !isEnabled()));
    return trigger;
  };
  const group = (...tools: HTMLElement[]): HTMLElement => element("span", "oled-tool-group", ...tools);
  const gallery = tool(
    "gallery",
    "th",
    () => design.select([]),
    () => true,
  );
  gallery.append(element("span", "", translate("screen.tools.gallery")));
  const toolbar = element(
    "div",
    "oled-toolbar",
    group(
      tool(
        "undo",
        "undo",
        () => design.undo(),
        () => design.canUndo,
      ),
      tool(
        "redo",
        "repeat",
        () => design.redo(),
        () => design.canRedo,
      ),
    ),
    group(
      ...ALIGNMENTS.map((how, at) =>
        tool(how, `${ALIGN_ICONS[at % 3]}${at < 3 ? "" : " fa-rotate-90"}`, () =>
          design.change(aligned(design.current, how, session.panel)),
        ),
      ),
    ),
    group(
      tool("raise", "level-up", () => design.change(restacked(design.current, 1))),
      tool("lower", "level-down", () => design.change(restacked(design.current, -1))),
    ),
    group(
      tool("duplicate", "clone", () => duplicate(session)),
      tool("delete", "trash", () => design.change(removed(design.current))),
    ),
    gallery,
  );
  const refresh = (): void => enablers.forEach((enable) => enable());
  design.watch(refresh);
  refresh();
  return toolbar;
}
