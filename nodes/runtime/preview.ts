import type { Node, NodeAPI } from "node-red";
import type { Canvas } from "../../src/display/box";
import { canvasOf } from "../../src/display/display";
import { type Drawing, stackingOrder } from "../../src/display/drawing";
import { pageKey } from "../../src/display/pages";
import { paint, toSprite } from "../../src/display/sprite";
import { type Bitmap, createBitmap } from "../../src/graphics/bitmap";
import { type Rect, type Size, whole } from "../../src/graphics/geometry";
import { resolveModule } from "../../src/modules/profile";
import { InputError, describe, refusal, toError } from "../../src/values/errors";
import { type RawSettings, environmentVariable, readSetting, readSettings } from "../../src/values/settings";
import { displaySettings } from "../display/settings";
import { areaSettings, boxSettings, placeArea } from "./box-settings";
import { findMember } from "./displays";
import { drawingTypes } from "./drawing-node";
import { type Memo, filesOf, placeBox, prepareDrawing, unpackValue } from "./drawing-type";
import { typedInput } from "./typed-input";

interface Unsaved {
  type: string;
  id?: string;
  settings: RawSettings;
  sample?: unknown;
}

export interface PreviewRequest extends Unsaved {
  display: { id?: string; settings: RawSettings; profile?: RawSettings };
  neighbours?: Unsaved[];
  /** Also lets `${NAME}` be looked up: the environment is as private as the files are. */
  mayReadFiles: boolean;
}

export interface Preview {
  size: Size;
  tint: string;
  picture: Bitmap;
  box: Rect;
  neighbours: Rect[];
  origin: "sample" | "last" | "constant" | "default";
  value: string;
  error?: string;
}

interface Stage {
  RED: NodeAPI;
  canvas: Canvas;
  mayRead: boolean;
}

const DIMMED_SHARE = 1 / 3;

function withEnvironment({ RED, mayRead }: Omit<Stage, "canvas">, raw: RawSettings, id?: string): RawSettings {
  if (!mayRead) return raw;
  const node = findMember(id ?? "")?.node as Node;
  const lookUp = (name: string): unknown => RED.util.evaluateNodeProperty(name, "env", node, {}) as unknown;
  const entries = Object.entries(raw).map(([key, value]): [string, unknown] => {
    const name = environmentVariable(value);
    return [key, name ? lookUp(name) || value : value];
  });
  const resolved = Object.fromEntries(entries);
  const constant = resolved.propertyType === "env" && lookUp(String(resolved.property));
  return constant ? { ...resolved, propertyType: "str", property: constant } : resolved;
}

function lastMemo(id = ""): Memo | undefined {
  const display = findMember(id)?.findDisplay();
  return (display?.recall(id) ?? display?.recallAll(id).at(-1))?.memo as Memo | undefined;
}

/** The sample if there is one, else the node's constant, its last value, or its type's own sample. */
async function drawUnsaved(
  stage: Stage,
  node: Unsaved,
  onValue?: (origin: Preview["origin"], value: unknown) => void,
): Promise<Drawing> {
  const type = drawingTypes.get(node.type);
  if (!type) throw refusal("type", node.type, "a drawing node's type");
  const config = withEnvironment(stage, node.settings, node.id);
  const source = typedInput(stage.RED, undefined as unknown as Node, type.ignoresValue ? {} : config);
  const last = lastMemo(node.id);
  const memo = last?.kind === type.kind ? last : undefined;
  let origin: Preview["origin"] = node.sample !== undefined ? "sample" : source.isConstant ? "constant" : "last";
  if (origin === "last" && !memo) origin = "default";

  let given = origin === "sample" ? node.sample : type.sample;
  if (origin === "constant") source.evaluate({}, (_, constant) => (given = constant));
  const { field } = source;
  // The dialog places the box, whatever the last message said.
  const isStyle = ([name]: [string, unknown]): boolean => name !== "page" && !Object.hasOwn(areaSettings, name);
  const style = origin === "last" ? Object.fromEntries(Object.entries(memo!.overrides).filter(isStyle)) : {};
  const msg = origin === "last" ? memo!.msg : { ...memo?.msg, payload: given };
  onValue?.(origin, origin === "last" ? (type.kind === "text" ? memo!.kept : msg.payload) : given);

  const base = { ...readSettings(type.settings, config), ...style };
  const { value, settings } = unpackValue(type, { value: given, field, settings: base, overrides: {} });
  const placement = placeBox("", type.kind, settings, {}, stage.canvas);
  const files = filesOf(stage.RED, stage.mayRead);
  const context = { field, settings, box: placement.rect, levels: stage.canvas.levels, msg, files };
  return prepareDrawing(
    type,
    origin === "last" ? memo!.kept : type.read(value, context, undefined),
    context,
    placement,
  );
}

function lay(picture: Bitmap, { placement, render }: Drawing, canvas: Canvas): void {
  paint(picture, toSprite(render().at(0), placement, canvas, canvas.levels), whole(canvas), canvas.levels);
}

function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

/** Draws a node from its dialog's unsaved settings, with the same code as a deployed one. It touches no display. */
export async function renderPreview(RED: NodeAPI, request: PreviewRequest): Promise<Preview> {
  const access = { RED, mayRead: request.mayReadFiles };
  const module = resolveModule(withEnvironment(access, request.display.profile ?? {}));
  const behaviour = readSettings(displaySettings, withEnvironment(access, request.display.settings));
  const canvas = canvasOf({ module, behaviour });
  const stage = { ...access, canvas };
  const pageOf = ({ settings, id }: Unsaved): string =>
    orElse(() => pageKey(readSetting(boxSettings.page, withEnvironment(access, settings, id).page, "page")), "");
  const others = request.neighbours ?? [];
  const [firstPage = ""] = [...behaviour.pages.map(pageKey), ...others.map(pageOf).filter(Boolean).sort()];
  const page = pageOf(request) || firstPage;

  const neighbours: Drawing[] = [];
  for (const other of others.filter((node) => ["", page].includes(pageOf(node)))) {
    neighbours.push(
      ...(await drawUnsaved(stage, other).then(
        (drawing) => [drawing],
        () => [],
      )),
    );
  }
  const picture = createBitmap(canvas);
  for (const drawing of neighbours.sort((a, b) => stackingOrder(a.placement, b.placement)))
    lay(picture, drawing, canvas);
  picture.data.forEach((grey, at) => (picture.data[at] = grey * DIMMED_SHARE));

  const area = (): Rect =>
    placeArea(readSettings(areaSettings, withEnvironment(access, request.settings, request.id)), canvas);
  const preview: Preview = {
    size: { width: canvas.width, height: canvas.height },
    tint: module.tint,
    picture,
    box: orElse(area, whole(canvas)),
    neighbours: neighbours.map(({ placement }) => placement.rect),
    origin: "default",
    value: "",
  };
  try {
    const drawing = await drawUnsaved(stage, request, (origin, value) => {
      preview.origin = origin;
      preview.value = typeof value === "string" ? value.slice(0, 60) : describe(value);
    });
    lay(picture, drawing, canvas);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    preview.error = toError(error).message;
  }
  return preview;
}
