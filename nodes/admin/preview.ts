import { setImmediate as nextTurn } from "node:timers/promises";
import { canvasOf } from "../../src/display/configuration";
import { type Bitmap, createBitmap } from "../../src/graphics/bitmap";
import { whole } from "../../src/graphics/geometry";
import { resolveModule } from "../../src/modules/profile";
import { paintOver, toBoxPixels } from "../../src/scene/box-pixels";
import { Pages, pageKey } from "../../src/scene/pages";
import type { Canvas } from "../../src/scene/placement";
import { partsOf, screenSettings, typeOf, withShared } from "../../src/screens/items";
import { InputError, toError } from "../../src/values/errors";
import { readSetting, readSettings } from "../../src/values/settings";
import { areaSettings, boxSettings, placeArea } from "../../src/widgets/box-settings";
import { displaySettings } from "../display/settings";
import { type Access, withEnvironment } from "./environment";
import { toPicture } from "./picture";
import { type Caption, type Drawable, previewBox } from "./preview-box";
import type { PreviewAnswer, PreviewQuestion, Unsaved } from "./protocol";

const DIMMED_SHARE = 1 / 3;
const MOST_NEIGHBOURS = 1000;
const SCREEN = "oled-screen";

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

/** A screen's items, or else the node itself. */
function drawablesOf(access: Access, node: Unsaved): Drawable[] {
  if (node.type !== SCREEN) return [node];
  const items = readSetting(
    screenSettings.items,
    withEnvironment(access, { items: node.settings.items }, node).items,
    "items",
  );
  const parts = partsOf(items);
  return items.map((item, index) => ({
    ...node,
    settings: withShared(item, node.settings),
    item: { part: parts[index], index },
  }));
}

/** What cannot be drawn gives its error. Flows go on between the boxes of a crowded page. */
async function drawEach(
  access: Access,
  canvas: Canvas,
  drawables: readonly Drawable[],
  onCaption?: (caption: Caption) => void,
): Promise<(PreviewBox | InputError)[]> {
  const results: (PreviewBox | InputError)[] = [];
  for (const drawable of drawables) {
    await nextTurn();
    try {
      const settings = withEnvironment(access, drawable.settings, drawable);
      const type = drawable.item ? `oled-${typeOf(settings)}` : drawable.type;
      results.push(await previewBox(access, canvas, { ...drawable, type, settings }, onCaption));
    } catch (error) {
      results.push(error instanceof InputError ? error : new InputError(toError(error).message));
    }
  }
  return results;
}

/** Bottom to top. */
function stacked(results: readonly (PreviewBox | InputError)[]): PreviewBox[] {
  const boxes = results.filter((result): result is PreviewBox => !(result instanceof InputError));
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
  const filledIn = (unsaved: Unsaved): Unsaved =>
    orElse(() => ({ ...unsaved, settings: withEnvironment(access, unsaved.settings, unsaved) }), unsaved);
  const [node, ...others] = [request, ...request.neighbours].map(filledIn);

  const around = sharingPage(node, others, behaviour.pages).flatMap((other) =>
    orElse(() => drawablesOf(access, other), []),
  );
  const neighbours = stacked(await drawEach(access, canvas, around.slice(0, MOST_NEIGHBOURS)));
  const picture = createBitmap(canvas, canvas.format.planes);
  for (const box of neighbours) lay(picture, await nextTurn(box), canvas);
  picture.data.forEach((level, at) => (picture.data[at] = level * DIMMED_SHARE));

  const preview: Omit<PreviewAnswer, "picture"> = {
    box: orElse(() => placeArea(readSettings(areaSettings, node.settings), canvas), whole(canvas)),
    neighbours: neighbours.map(({ placement }) => placement.rect),
    origin: "default",
    value: "",
  };
  const own = await drawEach(access, canvas, drawablesOf(access, request), (caption) =>
    Object.assign(preview, caption),
  );
  for (const box of stacked(own)) lay(picture, await nextTurn(box), canvas);
  const errors = own.map((result) => (result instanceof InputError ? result.message : null));
  const problems = request.type === SCREEN ? { itemErrors: errors } : { error: errors[0] ?? undefined };
  return { ...preview, ...problems, picture: toPicture(picture, { module, behaviour }) };
}
