import type { Display, Retained } from "../../src/display/display";
import { copyToKeep } from "../../src/values/copy";
import { InputError, toError } from "../../src/values/errors";
import type { RawSettings } from "../../src/values/settings";
import {
  type AnyDrawingType,
  type BoxSchema,
  type DrawingType,
  type Files,
  filesOf,
  layOut,
  prepareDrawing,
} from "./drawing-type";
import { type Handlers, type Input, type NodeType, type Running, flowNode } from "./flow-node";
import { type Memo, type Signature, editedSettings, overridesAfter, signatureOf } from "./memo";

/** By node type, for the editor's preview. */
export const drawingTypes = new Map<string, AnyDrawingType>();

export function drawingNode<S extends BoxSchema, V>(name: string, definition: DrawingType<S, V>): NodeType {
  const type = definition as unknown as AnyDrawingType;
  drawingTypes.set(name, type);
  return flowNode(name, { ...type, create: (running) => new DrawingNode(type, running) });
}

/** A drawing to make: from a message, at start, or again after a deploy. */
interface Order extends Pick<Input<BoxSchema>, "display" | "value" | "settings" | "overrides" | "pass" | "fail"> {
  readonly msg: RawSettings;
  /** What the box already keeps, to be drawn in place of a value. */
  readonly reuse?: Pick<Memo, "kept">;
  readonly isFromStart?: boolean;
  readonly isRedraw?: boolean;
}

/** An HTTP request and its response would keep their connection's memory. */
function messageToKeep(msg: RawSettings): RawSettings {
  const copy = copyToKeep(msg);
  if (copy === msg) return {};
  return "res" in copy || "req" in copy ? { ...copy, req: undefined, res: undefined } : copy;
}

class DrawingNode implements Handlers<BoxSchema> {
  private readonly type: AnyDrawingType;
  private readonly running: Running<BoxSchema>;
  private readonly signature: Signature;
  private readonly files: Files;
  private startedOn: Display | undefined;

  constructor(type: AnyDrawingType, running: Running<BoxSchema>) {
    this.type = type;
    this.running = running;
    this.files = filesOf(running.RED, true);
    this.signature = signatureOf(running.settings, running.source.identity);
  }

  input(input: Input<BoxSchema>): void {
    this.draw(input);
  }

  started(display: Display): void {
    const { node, settings } = this.running;
    const own = display.recall(node.id)?.memo as Memo | undefined;
    const drawsAtStart = settings.atStart && this.startedOn !== display && (own?.isFromStart ?? true);
    this.startedOn = display;
    if (own?.isFromStart && !settings.atStart) display.clear({ scope: "box", key: node.id });
    for (const box of display.recallAll(node.id)) {
      if (!box.expired && !(drawsAtStart && box.placement.key === node.id)) this.bringUpToDate(display, box);
    }
    if (drawsAtStart) this.drawAtStart(display);
  }

  /** Draws a box again if a deploy has changed the node or the panel. */
  private bringUpToDate(display: Display, box: Retained): void {
    const memo = box.memo as Memo;
    const edited = editedSettings(memo.signature, this.signature);
    const hasNewSource = memo.signature.source !== this.signature.source && !this.type.accumulates;
    if (edited.length === 0 && !hasNewSource && !box.outdated) return;
    const order: Order = {
      ...this.unasked(display, memo.msg, overridesAfter(edited, memo.overrides)),
      isFromStart: memo.isFromStart,
      isRedraw: !box.isPending,
    };
    const drawKept = (): void => this.attempt({ ...order, reuse: memo });
    // The last message was made for the old source, and may hold nothing for the new one.
    if (hasNewSource) this.drawFromSource(order, this.running.source.isConstant ? this.running.complain : drawKept);
    else drawKept();
  }

  private drawAtStart(display: Display): void {
    const { source, complain } = this.running;
    const fail = (error: Error): void => {
      const lacksMessage =
        source.field.startsWith("msg.") && error instanceof InputError && error.missingField === source.field;
      const explanation = `Draw on deploy has no message to take ${source.field} from. Give the node a fixed value, or turn it off.`;
      complain(lacksMessage ? new InputError(explanation) : error);
    };
    this.drawFromSource({ ...this.unasked(display, {}, {}), isFromStart: true }, fail);
  }

  private unasked(display: Display, msg: RawSettings, overrides: Order["overrides"]): Order {
    const settings = { ...this.running.settings, ...overrides };
    return { display, msg, value: undefined, settings, overrides, pass: () => undefined, fail: this.running.complain };
  }

  private drawFromSource(order: Order, fail: Order["fail"]): void {
    this.running.source.evaluate(order.msg, (error, value) => {
      if (this.running.isClosed()) return;
      if (error) fail(error);
      else this.attempt({ ...order, value, fail });
    });
  }

  private attempt(order: Order): void {
    try {
      this.draw(order);
    } catch (thrown) {
      order.fail(toError(thrown));
    }
  }

  private draw(order: Order): void {
    const { type, signature, files } = this;
    const { node, source } = this.running;
    const { display, msg, value, settings, overrides, reuse, pass, isFromStart = false, isRedraw = false } = order;
    const canvas = display.size;
    const layout = layOut(type, {
      owner: node.id,
      canvas,
      files,
      field: source.field,
      value,
      msg,
      settings,
      overrides,
    });
    const { placement } = layout;

    const before = display.recall(placement.key)?.memo as Memo | undefined;
    const previous = before?.kind === type.kind && !isFromStart ? before.kept : undefined;
    const kept = reuse ? reuse.kept : type.read(layout.value, layout.context, previous);
    const memo: Memo = {
      kind: type.kind,
      kept,
      overrides: layout.overrides,
      msg: messageToKeep(msg),
      signature,
      isFromStart,
    };
    display.submit({
      placement,
      memo,
      canvas,
      isRedraw,
      prepare: () => prepareDrawing(type, kept, layout, memo, this.running.complain),
      drawn: () => pass(placement.key),
      superseded: pass,
      failed: order.fail,
    });
  }
}
