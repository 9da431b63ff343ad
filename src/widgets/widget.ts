import type { BoxContent } from "../graphics/content";
import type { Rect } from "../graphics/geometry";
import type { Canvas } from "../scene/placement";
import { InputError } from "../values/errors";
import type { Overrides } from "../values/overrides";
import type { RawSettings, Values } from "../values/settings";
import type { BoxSchema } from "./box-settings";

/** Where relative paths start, and whether files may be read at all. */
export interface FileAccess {
  readonly baseDirectory: string;
  readonly mayRead: boolean;
}

export interface DrawContext<S extends BoxSchema> {
  /** How errors name the value: "msg.payload". */
  readonly field: string;
  readonly settings: Values<S>;
  /** Where the box lies on the panel. A widget draws from the box's corner, and needs only its size. */
  readonly box: Rect;
  /** The part of the box that is on the panel, from the box's corner. Work should follow this, not the box. */
  readonly visible: Rect;
  readonly canvas: Canvas;
  readonly files: FileAccess;
}

export interface ReadContext<S extends BoxSchema> extends DrawContext<S> {
  readonly msg: RawSettings;
  /** The value is the present, and should stay so. */
  readonly isClock: boolean;
  /** A rule has put its own value in place of the message's. */
  readonly isFromRule: boolean;
}

/** Called when the box is first shown. Undefined: the box is empty, its background included. */
export type Render = (() => BoxContent) | undefined;

/** One kind of thing to draw. Its node, a screen's item and the editor's preview all go through this. */
export interface Widget<S extends BoxSchema, State> {
  readonly settings: S;
  /** Within a layer, a higher rank lies on top: images are 10, shapes 20, charts 30, bars 40, codes 50, readings 55, text 60 and menus 70. */
  readonly rank: number;
  /** What the editor's preview shows until a message has come. */
  readonly sample: unknown;
  /** Any message draws it, whatever it holds. */
  readonly needsNoValue?: boolean;
  /** Its state is made of many messages, so the last one cannot stand in for it. */
  readonly accumulates?: boolean;
  /** If it has this, its state is kept in the node's context too, and so must be plain JSON. */
  readonly saved?: {
    /** Its name in the context, which users' stores hold, so it never changes. */
    readonly name: string;
    /** Undefined if what was stored is damaged. */
    restore(stored: unknown): State | undefined;
  };
  /** `draw` mostly answers with a promise. */
  readonly isUsuallySlow?: boolean;
  /** The settings that decide what `read` takes from a message. An edit of one has the last message read again. */
  readonly readingSettings?: readonly string[];
  /** A value to draw until the first message, if these settings have something to show without one. */
  valueAtStart?(settings: Values<S>): unknown;
  /** What a preview's caption says of a box, where its value may hold more than the box shows. */
  summary?(state: State): string;
  /** Whether what it draws is rubbed out of the boxes before it, and not shown. */
  erases?(state: State): boolean;
  /** Takes settings out of a value that carries its own. */
  unpack?(value: unknown, field: string, settings: Values<S>): { value: unknown; overrides: Overrides<S> } | undefined;
  /**
   * Checks a message's value, and returns what the box keeps of it, which must share nothing with the message.
   * It runs for every message, so it should be quick. Bad input throws an InputError.
   */
  read(value: unknown, context: ReadContext<S>, previous: State | undefined): State;
  /** Runs for every message too, and may throw. The pixels are the work of its result, which runs once a flush. */
  draw(state: State, context: DrawContext<S>): Render | Promise<Render>;
}

export type AnyWidget = Widget<BoxSchema, unknown>;

export function requireFileAccess({ mayRead }: FileAccess, field: string): void {
  if (!mayRead) throw new InputError(`${field} names a file. Previewing one needs the permission "oled.write".`);
}
