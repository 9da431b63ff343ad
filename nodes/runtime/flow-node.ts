// Reading settings, overrides, status, errors and `done`, written once for every flow node that has a display.
import type { Node, NodeMessage } from "node-red";
import type { Display } from "../../src/display/display";
import type { Done } from "../../src/display/pending-completions";
import type { Notice } from "../../src/graphics/content";
import { describe, toError } from "../../src/values/errors";
import { type Overrides, readOverrides } from "../../src/values/overrides";
import { type RawSettings, type Schema, type Values, readSettings } from "../../src/values/settings";
import { DisplayConnection } from "./display-connection";
import type { Config, NodeType, Runtime } from "./node-type";
import { SavedState } from "./saved-state";
import { type TypedInput, typedInput } from "./typed-input";

/** One message, read and checked. A handler ends it with `pass`, `finish` or `fail`, or by throwing. */
export interface Input<S extends Schema> {
  readonly display: Display;
  readonly msg: NodeMessage;
  readonly value: unknown;
  /** How errors name the value. */
  readonly field: string;
  /** The node's settings, with the overrides applied. */
  readonly settings: Values<S>;
  readonly overrides: Overrides<S>;
  /** Sends the message on. With a key, `done` waits until the change is on the glass, or one with the same key replaces it. */
  readonly pass: (key?: string) => void;
  /** The same, but sends these in its place: one message or null for each output. */
  readonly finish: (outputs: (NodeMessage | null)[], key?: string) => void;
  readonly fail: (error: Error) => void;
}

/** What a node's handlers can use while it runs. */
export interface NodeContext<S extends Schema> extends Runtime {
  readonly node: Node;
  readonly settings: Values<S>;
  readonly source: TypedInput;
  /** What was begun before a deploy may end after it, when another node has this one's id. */
  readonly isClosed: () => boolean;
  /** For a failure that no message waits for: it goes to Catch or the log, and shows in the status. */
  readonly reportError: (error: Error) => void;
  readonly savedState: SavedState;
  readonly showNotice: (notice: Notice | undefined) => void;
}

export interface Handlers<S extends Schema> {
  input(input: Input<S>): void;
  /** Each time the flows have started, if the node has a working display. */
  started?(display: Display): void;
  /** When the display's picture may have changed. */
  frame?(display: Display): void;
}

interface FlowType<S extends Schema> {
  readonly settings: S;
  /** Where its value is from, if the node's own `property` and `propertyType` do not say. */
  sourceOf?(config: Config): RawSettings;
  /** May throw an InputError, which is a bad setting. */
  create(context: NodeContext<S>): Handlers<S>;
}

const NO_OVERRIDES = Object.freeze({});

/** The source of a node for which any message will do, whatever it holds. */
export const noValue = (): RawSettings => ({ propertyType: "str" });

export function flowNode<S extends Schema>(name: string, type: FlowType<S>): NodeType {
  return { name, construct: (runtime, node, config) => void new FlowNode(runtime, node, config, type) };
}

class FlowNode<S extends Schema> {
  private readonly node: Node;
  private readonly schema: S;
  private readonly connection: DisplayConnection;
  private readonly ready: { context: NodeContext<S>; handlers: Handlers<S> } | Error;
  private isClosed = false;
  private hasWarned = false;

  constructor(runtime: Runtime, node: Node, config: Config, type: FlowType<S>) {
    this.node = node;
    this.schema = type.settings;
    this.connection = new DisplayConnection(runtime, node, config.display);
    node.on("close", () => void (this.isClosed = true));
    node.on("input", (msg, send, complete) => this.receive(msg, send, complete));
    this.ready = this.prepare(runtime, config, type);
    const error = this.ready instanceof Error ? this.ready : undefined;
    if (error) node.warn(error.message);
    const displayId = String(config.display);
    runtime.deployment.addFlowNode({ node, displayId, error, onFlowsStarted: () => this.onFlowsStarted() });
  }

  private prepare(runtime: Runtime, config: Config, type: FlowType<S>): FlowNode<S>["ready"] {
    const { node, connection } = this;
    const reportError = (error: Error): void => {
      connection.showProblem("bad-input");
      node.error(error.message, {});
    };
    try {
      const context: NodeContext<S> = {
        ...runtime,
        node,
        source: typedInput(runtime.RED, node, type.sourceOf?.(config) ?? config),
        settings: readSettings(type.settings, config),
        isClosed: () => this.isClosed,
        reportError,
        savedState: new SavedState({ node, reportError }),
        showNotice: (notice) => connection.showNotice(notice),
      };
      const handlers = type.create(context);
      connection.onFrame = () => handlers.frame?.(connection.require());
      return { context, handlers };
    } catch (error) {
      return toError(error);
    }
  }

  private onFlowsStarted(): void {
    const display = this.connection.find();
    if (this.ready instanceof Error) this.connection.showProblem("bad-setting");
    else if (display) this.ready.handlers.started?.(display);
    this.connection.showStatus();
  }

  private receive(msg: NodeMessage & { oled?: unknown }, send: Node["send"], complete: Done): void {
    const { ready, connection } = this;
    const done: Done = (error) => this.completeSafely(complete, error);
    const fail = (thrown: unknown): void => {
      connection.showProblem(ready instanceof Error ? "bad-setting" : "bad-input");
      done(toError(thrown));
    };
    try {
      if (ready instanceof Error) throw ready;
      const { settings: own, source } = ready.context;
      const display = connection.require();
      const { oled } = msg;
      const hasOverrides = oled !== undefined && oled !== null;
      const overrides = hasOverrides
        ? readOverrides(this.schema, oled, (key) => this.warnOfUnknown(key))
        : NO_OVERRIDES;
      const settings = hasOverrides ? { ...own, ...overrides } : own;
      const finish = (outputs: NodeMessage | (NodeMessage | null)[], key?: string): void => {
        connection.showProblem(undefined);
        try {
          if (oled !== undefined) Reflect.deleteProperty(msg, "oled");
          send(outputs);
        } catch (error) {
          // Node-RED copies a message for a second wire, which runs its getters.
          if (key !== undefined) display.commit(key);
          return done(toError(error));
        }
        if (key === undefined) done();
        else display.commit(key, done);
      };
      const pass = (key?: string): void => finish(msg, key);
      source.evaluate(msg, (error, value) => {
        try {
          if (error) throw error;
          if (this.isClosed) return pass();
          ready.handlers.input({ display, msg, value, field: source.field, settings, overrides, pass, finish, fail });
        } catch (thrown) {
          fail(thrown);
        }
      });
    } catch (thrown) {
      fail(thrown);
    }
  }

  private warnOfUnknown(key: string): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.node.warn(`msg.oled has ${describe(key)}, which is not a setting of this node. It is ignored.`);
  }

  /** Node-RED copies the message for a Catch or Complete node. A getter that throws there would end the process. */
  private completeSafely(complete: Done, error: Error | undefined): void {
    try {
      complete(error);
    } catch (thrown) {
      this.node.error((error ?? toError(thrown)).message, {});
    }
  }
}
