import { setImmediate as nextTurn } from "node:timers/promises";
import { canvasOf } from "../../src/display/setup";
import { type Bitmap, createBitmap } from "../../src/graphics/bitmap";
import { whole } from "../../src/graphics/geometry";
import { resolveModule } from "../../src/modules/profile";
import { paintOver, toBoxPixels } from "../../src/scene/box-pixels";
import { Pages, pageKey } from "../../src/scene/pages";
import type { Canvas } from "../../src/scene/placement";
import { InputError } from "../../src/values/errors";
import { readSetting, readSettings } from "../../src/values/settings";
import { areaSettings, boxSettings, placeArea } from "../../src/widgets/box-settings";
import { displaySettings } from "../display/settings";
import { type Access, withEnvironment } from "./environment";
import { toPicture } from "./picture";
import { previewBox } from "./preview-box";
import type { PreviewAnswer, PreviewQuestion, Unsaved } from "./protocol";

const DIMMED_SHARE = 1 / 3;

type PreviewBox = Awaited<ReturnType<typeof previewBox>>;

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
async function drawNeighbours(access: Access, canvas: Canvas, nodes: readonly Unsaved[]): Promise<PreviewBox[]> {
  const boxes: PreviewBox[] = [];
  for (const node of nodes) {
    await nextTurn(); // flows go on between the boxes of a crowded page
    const box = await previewBox(access, canvas, node).catch(() => undefined);
    if (box) boxes.push(box);
  }
  return boxes.sort(({ placement: a }, { placement: b }) => a.layer - b.layer || a.rank - b.rank);
}

function lay(picture: Bitmap, { placement, render }: PreviewBox, canvas: Canvas): void {
  paintOver(picture, toBoxPixels(render().at(0).layers, placement.rect, canvas).layers, whole(canvas), canvas.format);
}

/** Draws a node from its dialog's unsaved settings, with the same code as a deployed one. It touches no display. */
export async function renderPreview(access: Access, request: PreviewQuestion): Promise<PreviewAnswer> {
  const { display } = request;
  const module = resolveModule(withEnvironment(access, display.profile ?? {}, display));
  const behaviour = readSettings(displaySettings, withEnvironment(access, display.settings, display));
  const canvas = canvasOf({ module, behaviour });
  const filledIn = (unsaved: Unsaved): Unsaved => ({
    ...unsaved,
    settings: withEnvironment(access, unsaved.settings, unsaved),
  });
  const [node, ...others] = [request, ...request.neighbours].map((unsaved) => orElse(() => filledIn(unsaved), unsaved));

  const neighbours = await drawNeighbours(access, canvas, sharingPage(node, others, behaviour.pages));
  const picture = createBitmap(canvas);
  for (const box of neighbours) lay(picture, await nextTurn(box), canvas);
  picture.data.forEach((grey, at) => (picture.data[at] = grey * DIMMED_SHARE));

  const preview: Omit<PreviewAnswer, "picture"> = {
    box: orElse(() => placeArea(readSettings(areaSettings, node.settings), canvas), whole(canvas)),
    neighbours: neighbours.map(({ placement }) => placement.rect),
    origin: "default",
    value: "",
  };
  try {
    lay(
      picture,
      await previewBox(access, canvas, filledIn(request), (caption) => Object.assign(preview, caption)),
      canvas,
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    preview.error = error.message;
  }
  return { ...preview, picture: toPicture(picture, module.tint) };
}
