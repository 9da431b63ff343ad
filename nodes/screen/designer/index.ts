// The screen designer. The editor loads this when a screen's dialog is first opened.
import { limits } from "../../../src/values/limits";
import { panelOf } from "../../editor/displays";
import { element } from "../../editor/dom";
import { RED } from "../../editor/red";
import { oneAtATime } from "../../editor/requests";
import { translate } from "../../editor/words";
import { Design, withSettings } from "./design";
import { added } from "./edits";
import { createFieldList } from "./field-list";
import { createGallery } from "./gallery";
import { createItemList } from "./item-list";
import { listenForKeys } from "./keys";
import { previewOf } from "./preview";
import type { Host, Session } from "./session";
import { createSidePane, focusValue } from "./side-pane";
import { Stage } from "./stage";
import { createPalette, createToolbar } from "./toolbars";

function startSession(host: Host, note: HTMLElement): Session {
  const { form, selected } = host;
  const items = form.list("items") ?? [];
  const design = new Design({ items, selection: selected !== undefined && selected < items.length ? [selected] : [] });
  const session: Session = {
    ...host,
    design,
    panel: panelOf(form.displayId()),
    fields: [],
    samples: [],
    say: (words) => (note.textContent = words),
    add(more) {
      if (design.current.items.length + more.length > limits.screenItems)
        session.say(translate("screen.full", { count: limits.screenItems }));
      else
        design.change(
          added(
            design.current,
            more.map((item) => withSettings(item, {})),
          ),
        );
    },
  };
  form.arrivals = () => ({ id: form.node.id, messages: session.samples });
  let saved = design.current.items;
  design.watch(() => {
    session.say(design.current.selection.length > 0 ? translate("screen.stageHint") : "");
    if (saved !== design.current.items) form.set({ items: (saved = design.current.items) });
  });
  return session;
}

export function open(host: Host): void {
  const { form, place } = host;
  const note = Object.assign(element("p", "oled-note"), { role: "status" });
  const session = startSession(host, note);
  const stage = new Stage(session);
  const gallery = createGallery(session);
  const itemList = Object.assign(element("ol", "oled-item-list"), {
    tabIndex: 0,
    role: "listbox",
    ariaLabel: translate("screen.items"),
  });
  const showErrors = createItemList(session, itemList);

  // One question at a time, so a slow answer can never replace a newer one.
  let questions = 0;
  const draw = oneAtATime(async () => {
    if (!form.isOpen) return;
    const [{ items }, question] = [session.design.current, questions];
    const answer = await previewOf(session, items, "live");
    if (!form.isOpen) return;
    if ("picture" in answer) {
      // The runtime knows what a variable makes of the panel.
      session.panel = { ...panelOf(form.displayId()), width: answer.picture.width, height: answer.picture.height };
      stage.show(answer.picture);
      showErrors(answer.itemErrors ?? [], items);
      gallery.refresh();
    } else session.say(answer.error);
    place.ariaBusy = String(question !== questions);
  });
  const update = (): void => {
    questions++;
    place.ariaBusy = "true";
    draw();
  };

  const items = element("section", "", element("header", "", translate("screen.items")), itemList);
  const lists = element("div", "oled-lists", createFieldList(session, stage, itemList, update), items);
  const main = element("div", "oled-main", createToolbar(session), stage.root, note, createPalette(session), lists);
  place.replaceChildren(main, createSidePane(session, gallery.root));
  stage.root.addEventListener("dblclick", () => focusValue(session));
  listenForKeys(session, place);
  form.follow(update);
  // The display and its profile can be edited from within this dialog.
  RED.events.on("nodes:change", update);
  form.onClose(() => RED.events.off("nodes:change", update));
}
