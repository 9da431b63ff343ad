import type { Display } from "../../src/display/display";
import { InputError, toError } from "../../src/values/errors";
import { LARGE_EXCERPT, MessageExcerpts, SMALL_EXCERPT, excerpt } from "../../src/values/excerpt";
import type { Overrides } from "../../src/values/overrides";
import type { RawSettings, Values } from "../../src/values/settings";
import type { BoxSchema } from "../../src/widgets/box-settings";
import { type DrawRequest, drawBox, isClock } from "../../src/widgets/draw-box";
import type { FileAccess, Widget } from "../../src/widgets/widget";
import { type Signature, editedSettings, overridesAfter } from "../deploy/signature";
import { type BoxRecord, type StoredBox, homeKeyOf, liveRecord } from "../deploy/store";
import { BoxWriter, type Ending, type NodeServices } from "./box-writer";
import { fileAccess } from "./file-access";
import { keepSaved } from "./saved-boxes";
import type { TypedInput } from "./typed-input";

interface Binding<S extends BoxSchema, State> {
  readonly widget: Widget<S, State>;
  readonly settings: Values<S>;
  readonly source: TypedInput;
  /** For an item of a screen: the name that it keeps through edits, and its place in the list. */
  readonly item?: { readonly part: string; readonly index: number };
}

/** A drawing to make: from a message, at start, or again after a deploy. */
interface Drawing<S extends BoxSchema, State>
  extends Ending, Pick<DrawRequest<S, State>, "value" | "msg" | "overrides" | "again"> {
  readonly display: Display;
  /** With the overrides applied. */
  readonly settings: Values<S>;
  /** The message's excerpt, if several widgets share one. */
  readonly keptMsg?: RawSettings;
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
  private isRestored = false;
  private startedOn: Display | undefined;

  constructor(services: NodeServices, binding: Binding<S, State>) {
    const { widget, settings, source, item } = binding;
    const part = item?.part ?? "";
    this.services = services;
    this.binding = binding;
    this.homeKey = homeKeyOf(services.node.id, part);
    this.signature = { settings, item: item?.index, source: source.identity };
    this.files = fileAccess(services.RED, true);
    this.writer = new BoxWriter(services, part, widget);
  }

  /** Its name in the node's context, if its widget's states are saved. */
  get savedName(): string | undefined {
    const { widget, item } = this.binding;
    return widget.saved && `${widget.saved.name} ${item?.part ?? ""}`.trim();
  }

  /** Whether its own box shows, or is on its way. */
  get isDrawn(): boolean {
    return liveRecord(this.writer.boxes.get(this.homeKey)) !== undefined;
  }

  input(drawing: Drawing<S, State>): void {
    this.whenRestored(drawing.display, () => this.attempt(drawing));
  }

  started(display: Display): void {
    this.whenRestored(display, () => this.catchUp(display));
  }

  /** Saved states come first, so that no message starts a series afresh. */
  private whenRestored(display: Display, then: () => void): void {
    const { saved } = this.binding.widget;
    if (!saved || this.isRestored) return then();
    this.services.savedState.whenLoaded(() => {
      if (!this.isRestored) {
        this.isRestored = true;
        for (const [key, state] of keepSaved(this.services, this.savedName!, saved, this.writer.boxes))
          this.restore(display, key, state);
      }
      then();
    });
  }

  /** Only the node's own box can be placed without a message. The others carry on with their next one. */
  private restore({ canvas }: Display, key: string, state: State): void {
    const shown = {
      state,
      value: undefined,
      msg: {},
      overrides: {},
      signature: this.signature,
      canvas,
      isFromStart: false,
    };
    const isExpired = key !== this.homeKey || this.binding.settings.lifetimeSeconds > 0;
    this.writer.boxes.set(key, { order: this.services.deployment.store.nextOrder(), shown, isExpired });
  }

  private draw(drawing: Drawing<S, State>): void {
    const { widget, source, item } = this.binding;
    const { display, value, msg, settings, overrides, again, isFromStart = false, drawnAt } = drawing;
    const { canvas } = display;
    const drawn = drawBox(widget, {
      owner: this.services.node.id,
      homeKey: this.homeKey,
      canvas,
      files: this.files,
      field: source.field,
      sourceType: source.type,
      item: item?.index,
      value,
      msg,
      settings,
      overrides,
      again,
      previousState: (key) => (isFromStart ? undefined : this.writer.find(display, key)?.shown?.state),
    });
    // A node has one box of its own, and any number that messages have placed or named.
    const mayReadAgain = drawn.placement.key === this.homeKey && widget.readingSettings !== undefined;
    const keptValue = excerpt(drawn.value, mayReadAgain ? LARGE_EXCERPT : SMALL_EXCERPT);
    const isPayload = source.field === "msg.payload" && drawn.value === value && !again;
    const record: BoxRecord<S, State> = {
      state: drawn.state,
      value: keptValue,
      msg: again ? msg : (drawing.keptMsg ?? this.excerpts.of(msg, isPayload ? keptValue : undefined)),
      overrides: drawn.overrides,
      signature: this.signature,
      canvas,
      isFromStart,
      drawnAt,
    };
    this.writer.write(display, drawn, record, drawing);
  }

  private catchUp(display: Display): void {
    const { widget, settings, source } = this.binding;
    const atStart = settings.atStart || isClock(source.type, settings);
    const home = liveRecord(this.writer.boxes.get(this.homeKey));
    // What a message brought stays, but a constant, a variable or the context may have something newer to say.
    const isReplaceable = !home || home.isFromStart || (source.type !== "msg" && !widget.accumulates);
    const drawsAtStart = atStart && this.startedOn !== display && isReplaceable;
    this.startedOn = display;
    const value = widget.valueAtStart?.(settings);
    if (home?.isFromStart && !atStart && value === undefined) this.remove(display, this.homeKey);
    for (const [key, stored] of [...this.writer.boxes]) {
      if (!drawsAtStart || key !== this.homeKey) this.bringUpToDate(display, key, stored);
    }
    if (drawsAtStart) this.drawAtStart(display, home);
    else if (value !== undefined && !home)
      this.attempt({ ...this.withoutMessage(display, undefined), value, isFromStart: true });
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
      this.draw(drawing);
    } catch (thrown) {
      drawing.fail(toError(thrown));
    }
  }
}
