import type { Display } from "../../src/display/display";
import { toError } from "../../src/values/errors";
import type { RawSettings } from "../../src/values/settings";
import {
  type AnyDrawingType,
  type BoxSchema,
  type Context,
  type DrawingType,
  type Files,
  type Memo,
  filesOf,
  placeBox,
  prepareDrawing,
  unpackValue,
} from "./drawing-type";
import { type Handlers, type Input, type NodeType, type Running, flowNode } from "./flow-node";

/** By node type, for the editor's preview. */
export const drawingTypes = new Map<string, AnyDrawingType>();

export function drawingNode<S extends BoxSchema, V>(name: string, definition: DrawingType<S, V>): NodeType {
  const type = definition as unknown as AnyDrawingType;
  drawingTypes.set(name, type);
  return flowNode(name, { ...type, create: (running) => new DrawingNode(type, running) });
}

/** A drawing to make: from a message, at start, or again from what the box has kept. */
interface Order extends Pick<Input<BoxSchema>, "display" | "value" | "settings" | "overrides" | "pass" | "fail"> {
  readonly msg: RawSettings;
  readonly isFromStart?: boolean;
  readonly again?: { readonly memo: Memo; readonly readsValue: boolean };
}

/** Later nodes change the message, and a template may need it again after a deploy. */
function snapshotOf(msg: RawSettings): RawSettings {
  try {
    return { ...msg, req: undefined, res: undefined };
  } catch {
    return {};
  }
}

class DrawingNode implements Handlers<BoxSchema> {
  private readonly type: AnyDrawingType;
  private readonly running: Running<BoxSchema>;
  private readonly signature: Memo["signature"];
  private readonly files: Files;
  private startedOn: Display | undefined;

  constructor(type: AnyDrawingType, running: Running<BoxSchema>) {
    const { RED, config, settings } = running;
    this.type = type;
    this.running = running;
    this.files = filesOf(RED, true);
    this.signature = {
      settings: JSON.stringify(settings),
      source: JSON.stringify([config.propertyType, config.property]),
    };
  }

  input(input: Input<BoxSchema>): void {
    this.draw(input);
  }

  started(display: Display): void {
    const { node, settings } = this.running;
    const isNew = this.startedOn !== display;
    this.startedOn = display;
    const own = display.recall(node.id);
    const drawsAtStart = isNew && settings.atStart && (!own || (own.memo as Memo).isFromStart);
    for (const box of display.recallAll(node.id)) {
      const memo = box.memo as Memo;
      const isEdited = memo.signature.settings !== this.signature.settings;
      const readsValue = memo.signature.source !== this.signature.source;
      if (box.expired || (box === own && drawsAtStart) || !(isEdited || readsValue || box.outdated)) continue;
      this.drawUnasked(display, memo.msg, { ...memo, again: { memo, readsValue } });
    }
    if (drawsAtStart) this.drawUnasked(display, {}, { overrides: {}, isFromStart: true });
  }

  /** No message waits for this drawing, so a failure goes to the log. */
  private drawUnasked(
    display: Display,
    msg: RawSettings,
    order: Pick<Order, "overrides" | "isFromStart" | "again">,
  ): void {
    const { node, source } = this.running;
    const fail = (error: Error): void => node.error(error.message, {});
    const settings = { ...this.running.settings, ...order.overrides };
    const draw = (error: Error | undefined, value?: unknown): void => {
      try {
        if (error) throw error;
        this.draw({ ...order, display, msg, value, settings, pass: () => undefined, fail });
      } catch (thrown) {
        fail(toError(thrown));
      }
    };
    if (order.again?.readsValue === false) draw(undefined);
    else source.evaluate(msg, draw);
  }

  private draw(order: Order): void {
    const { type, signature, files } = this;
    const { display, again, pass, fail, isFromStart = false } = order;
    const { field } = this.running.source;
    const { value, settings, overrides } = unpackValue(type, { ...order, field });
    const placed = placeBox(this.running.node.id, type.kind, settings, overrides, display.size);
    const placement = again ? { ...placed, wake: false } : placed;
    const context: Context<BoxSchema> = {
      field,
      settings,
      box: placed.rect,
      levels: display.size.levels,
      msg: order.msg,
      files,
    };

    const before = display.recall(placement.key)?.memo as Memo | undefined;
    const previous = before?.kind === type.kind && !isFromStart ? before.kept : undefined;
    const kept = again?.readsValue === false ? again.memo.kept : type.read(value, context, previous);
    const memo: Memo = { kind: type.kind, kept, overrides, msg: snapshotOf(order.msg), signature, isFromStart };
    display.submit((rank) => ({
      placement,
      prepare: () => prepareDrawing(type, kept, context, placement, memo),
      draw(drawing) {
        display.draw(drawing, { order: rank, keepLifetime: again !== undefined });
        pass(placement.key);
      },
      supersede: pass,
      fail,
    }));
  }
}
