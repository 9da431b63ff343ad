// What the editor knows of a flow node's display.
import { canvasOf } from "../../src/display/configuration";
import type { Rect } from "../../src/graphics/geometry";
import { resolveModule } from "../../src/modules/profile";
import type { Canvas } from "../../src/scene/placement";
import { freePlace, usualSize } from "../../src/screens/free-place";
import { type RawSettings, isBlank, readSettings } from "../../src/values/settings";
import { areaSettings, placeArea } from "../../src/widgets/box-settings";
import { displaySettings } from "../display/settings";
import { type EditorNode, RED, configNodes, nodeById } from "./red";
import { asTyped, unlessRefused } from "./setting-values";

/** A setting that only the runtime can read counts as blank. */
export function panelOf(displayId: unknown): Canvas {
  const display = nodeById(displayId);
  const module = unlessRefused(() => resolveModule(nodeById(display?.profile) ?? {})) ?? resolveModule({});
  const behaviour =
    unlessRefused(() => readSettings(displaySettings, { rotation: display?.rotation })) ??
    readSettings(displaySettings, {});
  return canvasOf({ module, behaviour });
}

/** The enabled nodes that draw on a display. Only they have a layer. */
export function drawingNodesOn(displayId: unknown): EditorNode[] {
  const users = (nodeById(displayId)?.users ?? []) as EditorNode[];
  const isEnabled = (node: EditorNode): boolean => !node.d && !RED.nodes.workspace(node.z ?? "")?.disabled;
  return users.filter(
    (node) => isEnabled(node) && node.type.startsWith("oled-") && "layer" in RED.nodes.getType(node.type).defaults,
  );
}

export function rectOf(settings: RawSettings, panel: Canvas): Rect | undefined {
  return unlessRefused(() => placeArea(readSettings(areaSettings, settings), panel));
}

/** The fields of the next free place on a display; none if it is full, or if the node is to have all of it. */
export function nextPlace(kind: string, { id, display, page }: RawSettings): RawSettings {
  const panel = panelOf(display);
  const sharesPage = (other: EditorNode): boolean =>
    isBlank(page) || isBlank(other.page) || asTyped(other.page) === asTyped(page);
  const others = drawingNodesOn(display).filter(
    (other) => other.id !== id && other.type !== "oled-menu" && sharesPage(other),
  );
  const taken = others.flatMap((other) => {
    const rect = rectOf(other, panel);
    // A text whose box reaches the edge mostly shows one line.
    return rect && other.type === "oled-text" && isBlank(other.height)
      ? { ...rect, height: Number(other.size) || 12 }
      : (rect ?? []);
  });
  const place = freePlace(taken, usualSize(kind, panel), panel);
  if (!place || (place.width === panel.width && place.height === panel.height)) return {};
  const { left, top, width, height } = place;
  return {
    left: String(left),
    top: String(top),
    width: left + width === panel.width ? "" : String(width),
    height: String(height),
  };
}

/** The display for a node from the palette: the only one, or where there is none yet, a new virtual one. */
export function displayForNewNode({ z }: EditorNode): string {
  const all = configNodes("oled-display");
  if (all.length === 0) {
    const id = RED.nodes.id();
    const defaults = Object.entries(RED.nodes.getType("oled-display").defaults).map(
      ([name, { value }]) => [name, value] as const,
    );
    RED.nodes.import([{ ...Object.fromEntries(defaults), id, type: "oled-display" }]);
    return id;
  }
  const usable = all.filter((display) => !display.d && (!display.z || display.z === z));
  return usable.length === 1 ? usable[0].id : "";
}
