// The fields of the messages that have arrived, or of a pasted sample. Dragging one onto the panel makes an item of it.
import { bindingOf, showsOneField } from "../../../src/screens/binding";
import type { Point } from "../../../src/graphics/geometry";
import { toError } from "../../../src/values/errors";
import type { ArrivedField } from "../../admin/protocol";
import { button, element, icon } from "../../editor/dom";
import { iconPicture } from "../../editor/icon-picker";
import { injectedInto } from "../../editor/injected";
import { ask, mayWrite, oneAtATime } from "../../editor/requests";
import { translate } from "../../editor/words";
import { withSettings } from "./design";
import { itemAt } from "./gestures";
import { inPlace, itemFor } from "./new-items";
import type { Session } from "./session";
import type { Stage } from "./stage";

/** Makes an item of a field. An item that it is dropped on takes it instead. */
function acceptDrops(
  session: Session,
  stage: Stage,
  itemList: HTMLElement,
  dragged: () => ArrivedField | undefined,
): void {
  const { design } = session;
  const bind = (field: ArrivedField, index: number): void =>
    design.change({
      items: design.current.items.with(
        index,
        withSettings(design.current.items[index], bindingOf(field, session.fields)),
      ),
      selection: [index],
    });
  const dropAt = (field: ArrivedField, point: Point): void => {
    const index = itemAt(session, point);
    if (index !== undefined && showsOneField(design.current.items[index])) bind(field, index);
    else session.add([inPlace(session, itemFor(session, field), point)]);
  };
  for (const area of [stage.root, itemList]) {
    area.addEventListener("dragover", (event) => dragged() && event.preventDefault());
    area.addEventListener("drop", (event) => {
      const [field, row] = [dragged(), (event.target as Element).closest("li")];
      if (!field) return;
      event.preventDefault();
      event.stopPropagation();
      if (area === stage.root) dropAt(field, stage.pointOf(event));
      else if (row) bind(field, Number(row.dataset.index));
      stage.root.focus();
    });
  }
}

/** `onNews` hears when the fields or the sample have changed. */
export function createFieldList(
  session: Session,
  stage: Stage,
  itemList: HTMLElement,
  onNews: () => void,
): HTMLElement {
  const list = element("div", "oled-field-list");
  const sample = Object.assign(element("textarea", "oled-pasted"), {
    placeholder: translate("screen.sampleHint"),
    hidden: true,
    spellcheck: false,
  });
  const problem = element("small", "oled-problem");
  const fromInject = injectedInto(session.form.node);
  let [dragged, shown, isFirstLook]: [ArrivedField | undefined, string, boolean] = [undefined, "", true];

  function chipOf(field: ArrivedField): HTMLElement {
    const name = [field.topic, field.path.join(".")].filter(Boolean).join(": ");
    const chip = button(field.usualIcon ? iconPicture(field.usualIcon) : icon("circle-o"), name, () =>
      session.add([inPlace(session, itemFor(session, field))]),
    );
    chip.append(
      element("span", "", field.usualLabel || "msg.payload"),
      element("small", "", `${String(field.value ?? "–")} ${field.unit ?? ""}`),
    );
    chip.draggable = true;
    chip.addEventListener("dragstart", ({ dataTransfer }) => {
      dragged = field;
      dataTransfer?.setData("application/x-oled-field", name);
    });
    chip.addEventListener("dragend", () => (dragged = undefined));
    return chip;
  }

  async function fetchFields(): Promise<ArrivedField[]> {
    session.samples =
      sample.value.trim() === ""
        ? []
        : [{ topic: sample.value === fromInject.payload ? fromInject.topic : "", payload: sample.value }];
    const fields = mayWrite() ? await ask("fields", session.form.arrivals()) : [];
    if (!isFirstLook || fields.length > 0) return fields;
    // Nothing has arrived, so the designer starts from the Inject node's message, or asks for a sample.
    isFirstLook = false;
    Object.assign(sample, { value: fromInject.payload, hidden: fromInject.payload !== "" });
    return fetchFields();
  }

  const look = oneAtATime(async () => {
    try {
      const fields = await fetchFields();
      [isFirstLook, problem.textContent] = [false, ""];
      const news = JSON.stringify([fields.map(({ topic, path, value }) => [topic, path, value]), session.samples]);
      if (dragged || !session.form.isOpen || news === shown) return;
      [shown, session.fields] = [news, fields];
      list.replaceChildren(...fields.filter(({ isDetail }) => !isDetail).map(chipOf));
      onNews();
    } catch (error) {
      problem.textContent = toError(error).message;
    }
  });

  session.form.poll(() => list.matches(":hover, :focus-within") || look());
  sample.addEventListener("input", look);
  acceptDrops(session, stage, itemList, () => dragged);
  look();
  const paste = button(translate("screen.paste"), translate("screen.sampleHint"), () => {
    sample.hidden = !sample.hidden;
    sample.focus();
  });
  paste.classList.add("red-ui-button-small");
  return element(
    "section",
    "oled-arrivals",
    element("header", "", translate("screen.fields"), paste),
    sample,
    problem,
    list,
  );
}
