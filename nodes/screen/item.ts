import type { Display } from "../../src/display/display";
import { CONSTANT_SOURCES, inItem, sourceTypeOf, typeOf } from "../../src/screens/items";
import { refusal, toError } from "../../src/values/errors";
import type { Overrides } from "../../src/values/overrides";
import { type RawSettings, type Values, readSettings } from "../../src/values/settings";
import type { BoxSchema } from "../../src/widgets/box-settings";
import { isClock } from "../../src/widgets/draw-box";
import { BoundWidget } from "../runtime/bound-widget";
import type { NodeServices } from "../runtime/box-writer";
import { Arrival, ItemSource } from "./item-source";

/** One message on its way through the items. */
export interface Delivery {
  readonly display: Display;
  readonly arrival: Arrival;
  readonly keptMsg: RawSettings;
  readonly overrides: Overrides<BoxSchema>;
}

interface ItemOptions {
  readonly index: number;
  readonly part: string;
  readonly isFromMessage: boolean;
}

/** Whoever can send a message must not be able to read the machine's secrets with it, or to run an expression. */
const SOURCES_FOR_MESSAGES = ["msg", "date", ...CONSTANT_SOURCES];

/** One item of a running screen. Its errors name it. */
export class ScreenItem {
  readonly part: string;
  readonly bound: BoundWidget<BoxSchema, unknown>;
  private readonly source: ItemSource;
  private readonly settings: Values<BoxSchema>;
  /** It needs no message: a constant, a shape or a clock. */
  readonly isStatic: boolean;
  private readonly named: (error: Error) => Error;

  /** Throws if the item's settings are bad. */
  constructor(services: NodeServices, item: RawSettings, { index, part, isFromMessage }: ItemOptions) {
    if (isFromMessage && !SOURCES_FOR_MESSAGES.includes(sourceTypeOf(item))) {
      throw refusal("propertyType", item.propertyType, "msg, date or a constant, in items that a message brings");
    }
    const widget = services.widgetOf(`oled-${typeOf(item)}`)!;
    const own = readSettings(widget.settings, item);
    this.source = new ItemSource(services.RED, services.node, widget, item);
    const { input } = this.source;
    const isConstant = [...CONSTANT_SOURCES, "env"].includes(input.type);
    this.isStatic = isConstant || isClock(input.type, own) || (widget.needsNoValue === true && own.rules.length === 0);
    this.settings = { ...own, atStart: own.atStart || this.isStatic || widget.needsNoValue === true };
    this.part = part;
    this.named = (error) => inItem(error, item, index);
    const reportError = (error: Error): void => services.reportError(this.named(error));
    this.bound = new BoundWidget(
      { ...services, reportError },
      { widget, settings: this.settings, source: input, item: { part, index } },
    );
  }

  /** Draws it if the message concerns it. `ended` is called once in any case. */
  deliver(
    { display, arrival, keptMsg, overrides }: Delivery,
    hasOverrides: boolean,
    ended: (error?: Error) => void,
  ): void {
    try {
      // What needs no message comes back with one after a clear, and lives as long as messages keep coming.
      const isDue = this.isStatic
        ? hasOverrides || this.settings.lifetimeSeconds > 0 || !this.bound.isDrawn
        : this.source.isConcerned(arrival);
      if (!isDue) return ended();
      const fail = (error: Error): void => ended(this.named(error));
      const draw = (value: unknown, msg: RawSettings): void => {
        if (value === undefined && !this.isStatic) return ended();
        const settings = hasOverrides ? { ...this.settings, ...overrides } : this.settings;
        this.bound.input({
          display,
          value,
          msg,
          keptMsg,
          settings,
          overrides,
          isFromStart: this.isStatic,
          pass: () => ended(),
          fail,
        });
      };
      this.source.evaluate(this.isStatic ? new Arrival({}) : arrival, draw, fail);
    } catch (thrown) {
      ended(this.named(toError(thrown)));
    }
  }
}
