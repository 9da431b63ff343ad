// What the editor knows of a flow node's display.
import { canvasOf } from "../../src/display/configuration";
import { type Rect, type Size, overlaps } from "../../src/graphics/geometry";
import { resolveModule } from "../../src/modules/profile";
import type { Canvas } from "../../src/scene/placement";
import { freePlace, usualSize } from "../../src/screens/free-place";
import { type RawSettings, isBlank, readSettings } from "../../src/values/settings";
import { areaSettings, boxSettings, placeArea } from "../../src/widgets/box-settings";
import { textSettings } from "../../src/widgets/text/settings";
import { displaySettings } from "../display/settings";
import { type EditorNode, RED, configNodes, nodeById } from "./red";
import { asTyped, understood, unlessRefused } from "./setting-values";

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

/** What the other nodes on a node's page take up. A menu or a notice covers the rest only for a while. */
function takenBeside({ id, display, page }: RawSettings): { node: EditorNode; rect: Rect }[] {
  const panel = panelOf(display);
  const sharesPage = (other: EditorNode): boolean =>
    isBlank(page) || isBlank(other.page) || asTyped(other.page) === asTyped(page);
  const stays = (other: EditorNode): boolean =>
    other.type !== "oled-menu" && !understood(boxSettings.lifetimeSeconds, other.lifetimeSeconds);
  const others = drawingNodesOn(display).filter((other) => other.id !== id && stays(other) && sharesPage(other));
  return others.flatMap((node) => {
    const [rect, size] = [rectOf(node, panel), understood(textSettings.size, node.size)];
    // Text at the top of a box that reaches the edge mostly shows one line.
    const isOneLine =
      node.type === "oled-text" && isBlank(node.height) && understood(textSettings.valign, node.valign) === "top";
    return rect ? { node, rect: isOneLine && typeof size === "number" ? { ...rect, height: size } : rect } : [];
  });
}

/** The nodes that this one would be drawn over, or under. */
export function coveredBy(settings: RawSettings): EditorNode[] {
  const own = rectOf(settings, panelOf(settings.display));
  return takenBeside(settings).flatMap(({ node, rect }) => (own && overlaps(own, rect) ? [node] : []));
}

/** The fields of the next free place on a display; none if it is full, or if the node is to have all of it. */
export function nextPlace(kind: string, settings: RawSettings): RawSettings {
  const panel = panelOf(settings.display);
  const wanted = usualSize(kind, panel);
  const place = freePlace(
    takenBeside(settings).map(({ rect }) => rect),
    wanted,
    panel,
  );
  const share = (size: Size, of: Size): number => (size.width * size.height) / (of.width * of.height);
  // What wants the whole panel would look broken in a strip of it.
  if (!place || share(place, panel) === 1 || (share(wanted, panel) === 1 && share(place, panel) < 0.5)) return {};
  const { left, top, width, height } = place;
  return {
    left: String(left),
    top: String(top),
    width: left + width === panel.width ? "" : String(width),
    height: String(height),
  };
}

/** For a node from the palette: the only display, its tab's only one, or the only real one. The first is made here. */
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
  const onTab = usable.filter(({ id }) => drawingNodesOn(id).some((node) => node.z === z));
  const real = usable.filter(({ bus }) => !isBlank(bus));
  return [usable, onTab, real].find(({ length }) => length === 1)?.[0].id ?? "";
}
