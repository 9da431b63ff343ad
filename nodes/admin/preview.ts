import { setImmediate as nextTurn } from "node:timers/promises";
import type { Canvas } from "../../src/display/box";
import { canvasOf } from "../../src/display/display";
import { type Drawing, stackingOrder } from "../../src/display/drawing";
import { Pages, pageKey } from "../../src/display/pages";
import { paint, toSprite } from "../../src/display/sprite";
import { type Bitmap, createBitmap } from "../../src/graphics/bitmap";
import { whole } from "../../src/graphics/geometry";
import { resolveModule } from "../../src/modules/profile";
import { InputError, describe } from "../../src/values/errors";
import { readSetting, readSettings } from "../../src/values/settings";
import { displaySettings } from "../display/settings";
import { areaSettings, boxSettings, placeArea } from "../runtime/box-settings";
import { toPicture } from "./picture";
import type { PreviewAnswer, PreviewQuestion, Unsaved } from "./protocol";
import { type Access, type Subject, drawUnsaved, withEnvironment } from "./unsaved-drawing";

const DIMMED_SHARE = 1 / 3;
const QUOTED_LENGTH = 60;

function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

const pageOf = ({ settings }: Unsaved): string =>
  orElse(() => readSetting(boxSettings.page, settings.page, "page"), "");

/** Those that show with the node: on its page, or on the first if it is on all. */
function sharingPage(node: Unsaved, others: readonly Unsaved[], listed: readonly string[]): Unsaved[] {
  const pages = new Pages();
  pages.list(listed);
  for (const other of others) pages.count(pageOf(other), 1);
  const shown = ["", pageKey(pageOf(node) || pages.current)];
  return others.filter((other) => shown.includes(pageKey(pageOf(other))));
}

/** Bottom to top, without those that cannot be drawn. */
async function drawNeighbours(access: Access, canvas: Canvas, nodes: readonly Unsaved[]): Promise<Drawing[]> {
  const drawings: Drawing[] = [];
  for (const node of nodes) {
    await nextTurn(); // flows go on between the boxes of a crowded page
    const drawing = await drawUnsaved(access, canvas, node).catch(() => undefined);
    if (drawing) drawings.push(drawing);
  }
  return drawings.sort((a, b) => stackingOrder(a.placement, b.placement));
}

function lay(picture: Bitmap, { placement, render }: Drawing, canvas: Canvas): void {
  paint(picture, toSprite(render().at(0), placement, canvas, canvas.format), whole(canvas), canvas.format);
}

/** Draws a node from its dialog's unsaved settings, with the same code as a deployed one. It touches no display. */
export async function renderPreview(access: Access, request: PreviewQuestion): Promise<PreviewAnswer> {
  const module = resolveModule(withEnvironment(access, request.display.profile ?? {}));
  const behaviour = readSettings(displaySettings, withEnvironment(access, request.display.settings));
  const canvas = canvasOf({ module, behaviour });
  const [node, ...others] = [request, ...request.neighbours].map((unsaved): Unsaved => ({
    ...unsaved,
    settings: withEnvironment(access, unsaved.settings, unsaved.id),
  }));

  const neighbours = await drawNeighbours(access, canvas, sharingPage(node, others, behaviour.pages));
  const picture = createBitmap(canvas);
  for (const drawing of neighbours) lay(picture, await nextTurn(drawing), canvas);
  picture.data.forEach((grey, at) => (picture.data[at] = grey * DIMMED_SHARE));

  const preview: Omit<PreviewAnswer, "picture"> = {
    box: orElse(() => placeArea(readSettings(areaSettings, node.settings), canvas), whole(canvas)),
    neighbours: neighbours.map(({ placement }) => placement.rect),
    origin: "default",
    value: "",
  };
  const onSubject = ({ origin, value }: Subject): void => {
    preview.origin = origin;
    preview.value = typeof value === "string" ? value.slice(0, QUOTED_LENGTH) : describe(value);
  };
  try {
    lay(picture, await drawUnsaved(access, canvas, node, onSubject), canvas);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    preview.error = error.message;
  }
  return { ...preview, picture: toPicture(picture, module.tint) };
}
