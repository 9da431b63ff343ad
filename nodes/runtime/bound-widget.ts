import type { Display } from "../../src/display/display";
import { InputError, toError } from "../../src/values/errors";
import { LARGE_EXCERPT, MessageExcerpts, SMALL_EXCERPT, excerpt } from "../../src/values/excerpt";
import type { Overrides } from "../../src/values/overrides";
import type { RawSettings, Values } from "../../src/values/settings";
import type { BoxSchema } from "../../src/widgets/box-settings";
import { type DrawRequest, drawBox } from "../../src/widgets/draw-box";
import type { FileAccess, Widget } from "../../src/widgets/widget";
import { type Signature, editedSettings, overridesAfter, signatureOf } from "../deploy/signature";
import { type BoxRecord, type StoredBox, liveRecord } from "../deploy/store";
import { BoxWriter, type Ending, type NodeServices } from "./box-writer";
import { fileAccess } from "./file-access";
import type { TypedInput } from "./typed-input";

interface Binding<S extends BoxSchema, State> {
  readonly widget: Widget<S, State>;
  readonly settings: Values<S>;
  readonly source: TypedInput;
  /** Tells the items of a screen apart. */
  readonly part?: string;
}

/** A drawing to make: from a message, at start, or again after a deploy. */
interface Drawing<S extends BoxSchema, State>
  extends Ending, Pick<DrawRequest<S, State>, "value" | "msg" | "overrides" | "again"> {
  readonly display: Display;
  /** With the overrides applied. */
  readonly settings: Values<S>;
  readonly isFromStart?: boolean;
  /** Of the drawing that this one repeats. */
  readonly drawnAt?: number;
}

/** A widget with its settings and its source of values. It draws messages, and brings its boxes up to date after a deploy. */
export class BoundWidget<S extends BoxSchema, State> {
  private readonly services: NodeServices;
  private readonly binding: Binding<S, State>;
  private readonly homeKey: string;
  private readonly signature: Signature;
  private readonly files: FileAccess;
  private readonly writer: BoxWriter<S, State>;
  private readonly excerpts = new MessageExcerpts();
  private startedOn: Display | undefined;

  constructor(services: NodeServices, binding: Binding<S, State>) {
    const { widget, settings, source, part = "" } = binding;
    this.services = services;
    this.binding = binding;
    this.homeKey = `${services.node.id} ${part}`.trim();
    this.signature = signatureOf(settings, source.identity);
    this.files = fileAccess(services.RED, true);
    this.writer = new BoxWriter(services, part, widget);
  }

  /** Throws an InputError on bad input. */
  input(drawing: Drawing<S, State>): void {
    const { widget, source } = this.binding;
    const { display, value, msg, settings, overrides, again, isFromStart = false, drawnAt } = drawing;
    const { canvas } = display;
    const drawn = drawBox(widget, {
      owner: this.services.node.id,
      homeKey: this.homeKey,
      canvas,
      files: this.files,
      field: source.field,
      value,
      msg,
      settings,
      overrides,
      again,
      previousState: (key) => (isFromStart ? undefined : this.writer.find(display, key)?.shown?.state),
    });
    // A node has one box of its own, and any number that messages have placed or named.
    const keptValue = excerpt(drawn.value, drawn.placement.key === this.homeKey ? LARGE_EXCERPT : SMALL_EXCERPT);
    const isPayload = source.field === "msg.payload" && drawn.value === value && !again;
    const record: BoxRecord<S, State> = {
      state: drawn.state,
      value: keptValue,
      msg: again ? msg : this.excerpts.of(msg, isPayload ? keptValue : undefined),
      overrides: drawn.overrides,
      signature: this.signature,
      canvas,
      isFromStart,
      drawnAt,
    };
    this.writer.write(display, drawn, record, drawing);
  }

  started(display: Display): void {
    const { widget, settings, source } = this.binding;
    const home = liveRecord(this.writer.boxes.get(this.homeKey));
    // What a message brought stays, but a constant, a variable or the context may have something newer to say.
    const isReplaceable = !home || home.isFromStart || (source.type !== "msg" && !widget.accumulates);
    const drawsAtStart = settings.atStart && this.startedOn !== display && isReplaceable;
    this.startedOn = display;
    if (home?.isFromStart && !settings.atStart) this.remove(display, this.homeKey);
    for (const [key, stored] of [...this.writer.boxes]) {
      if (!drawsAtStart || key !== this.homeKey) this.bringUpToDate(display, key, stored);
    }
    if (drawsAtStart) this.drawAtStart(display, home);
  }

  private remove(display: Display, key: string): void {
    if (display.ownerOf(key) === this.services.node.id) display.clear({ scope: "box", key });
    this.writer.boxes.delete(key);
  }

  /** Draws a box again if a deploy has changed the node or the panel. */
  private bringUpToDate(display: Display, key: string, stored: StoredBox<S, State>): void {
    const { widget, source } = this.binding;
    const record = liveRecord(stored);
    const owner = display.ownerOf(key);
    const isOnDisplay = owner === this.services.node.id || stored.pending?.canvas === display.canvas;
    if (!isOnDisplay && (owner !== undefined || !(record ?? stored.shown))) this.writer.boxes.delete(key);
    else if (record) {
      const edited = editedSettings(record.signature, this.signature);
      const hasNewSource = record.signature.source !== this.signature.source && !widget.accumulates;
      if (edited.length === 0 && !hasNewSource && isOnDisplay) return;
      const { isFromStart, drawnAt, state, value } = record;
      const drawing = { ...this.withoutMessage(display, record), isFromStart, drawnAt };
      const drawKept = (): void => this.attempt({ ...drawing, value, again: { state, edited } });
      // The last message was made for the old source, and may hold nothing for the new one.
      if (hasNewSource) this.drawFromSource(drawing, source.isConstant ? drawing.fail : drawKept);
      else drawKept();
    }
  }

  private drawAtStart(display: Display, home: BoxRecord<S, State> | undefined): void {
    const { field, type } = this.binding.source;
    const fail = (error: Error): void => {
      const lacksMessage = type === "msg" && error instanceof InputError && error.missingField === field;
      const explanation = `Draw on deploy has no message to take ${field} from. Give the node a fixed value, or turn it off.`;
      this.services.reportError(lacksMessage ? new InputError(explanation) : error);
    };
    this.drawFromSource({ ...this.withoutMessage(display, home), isFromStart: home?.isFromStart ?? true }, fail);
  }

  /** A drawing that no message waits for, with what is left of the last one. */
  private withoutMessage(display: Display, last: BoxRecord<S, State> | undefined): Drawing<S, State> {
    const msg: RawSettings = last?.msg ?? {};
    const overrides: Overrides<S> = last
      ? overridesAfter(editedSettings(last.signature, this.signature), last.overrides)
      : {};
    const settings = { ...this.binding.settings, ...overrides };
    return {
      display,
      msg,
      value: undefined,
      settings,
      overrides,
      pass: () => undefined,
      fail: this.services.reportError,
    };
  }

  private drawFromSource(drawing: Drawing<S, State>, fail: Ending["fail"]): void {
    this.binding.source.evaluate(drawing.msg, (error, value) => {
      if (this.services.isClosed()) return;
      if (error) fail(error);
      else this.attempt({ ...drawing, value, fail });
    });
  }

  private attempt(drawing: Drawing<S, State>): void {
    try {
      this.input(drawing);
    } catch (thrown) {
      drawing.fail(toError(thrown));
    }
  }
}
