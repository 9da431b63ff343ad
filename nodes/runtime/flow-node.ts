import type { Node, NodeAPI, NodeMessage } from "node-red";
import type { Display } from "../../src/display/display";
import type { Done } from "../../src/display/receipts";
import { describe, toError } from "../../src/values/errors";
import { type Schema, type Values, readSettings } from "../../src/values/settings";
import { Attachment } from "./attachment";
import { type Config, registerType } from "./config-nodes";
import { addMember } from "./displays";
import { type Overrides, readOverrides } from "./overrides";
import { type TypedInput, typedInput } from "./typed-input";

/** One message, read and checked. A handler ends it with `pass` or `fail`, or by throwing. */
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
  readonly fail: (error: Error) => void;
}

export interface Running<S extends Schema> {
  readonly RED: NodeAPI;
  readonly node: Node;
  readonly settings: Values<S>;
  readonly source: TypedInput;
  /** What was begun before a deploy may end after it, when another node has this one's id. */
  readonly isClosed: () => boolean;
  /** For a failure that no message waits for: it goes to Catch or the log, and shows in the status. */
  readonly complain: (error: Error) => void;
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
  /** True if any message will do, whatever it holds. */
  readonly ignoresValue?: boolean;
  create(running: Running<S>): Handlers<S>;
}

export type NodeType = (RED: NodeAPI) => void;

const NO_OVERRIDES = Object.freeze({});

/** Node-RED copies the message for a Catch or Complete node. A getter that throws there would end the process. */
function completeSafely(node: Node, complete: Done, error: Error | undefined): void {
  try {
    complete(error);
  } catch (thrown) {
    node.error(error ?? toError(thrown), {});
  }
}

/** Reading settings, overrides, status, errors and `done`, written once for every flow node. */
export function flowNode<S extends Schema>(type: string, definition: FlowType<S>): NodeType {
  return (RED) => registerType(RED, type, (node, config) => construct(RED, node, config, definition));
}

function construct<S extends Schema>(RED: NodeAPI, node: Node, config: Config, definition: FlowType<S>): void {
  const attachment = new Attachment(RED, node, config.display);
  let closed = false;
  node.on("close", () => void (closed = true));
  let ready: { running: Running<S>; handlers: Handlers<S> } | Error;
  try {
    const source = typedInput(RED, node, definition.ignoresValue ? { propertyType: "str" } : config);
    const complain = (error: Error): void => {
      attachment.report("bad-input");
      node.error(error.message, {});
    };
    const settings = readSettings(definition.settings, config);
    const running = { RED, node, source, settings, complain, isClosed: () => closed };
    ready = { running, handlers: definition.create(running) };
    attachment.onFrame = () => void (ready instanceof Error || ready.handlers.frame?.(attachment.require()));
  } catch (error) {
    ready = toError(error);
  }

  addMember({
    node,
    findDisplay: () => attachment.find(),
    onFlowsStarted() {
      const display = attachment.find();
      if (ready instanceof Error) attachment.report("bad-setting");
      else if (display) ready.handlers.started?.(display);
      attachment.showStatus();
    },
  });

  let hasWarned = false;
  const onUnknown = (key: string): void => {
    if (!hasWarned) node.warn(`msg.oled has ${describe(key)}, which is not a setting of this node. It is ignored.`);
    hasWarned = true;
  };

  node.on("input", (msg: NodeMessage & { oled?: unknown }, send, complete: Done) => {
    const done: Done = (error) => completeSafely(node, complete, error);
    const fail = (thrown: unknown): void => {
      attachment.report(ready instanceof Error ? "bad-setting" : "bad-input");
      done(toError(thrown));
    };
    try {
      if (ready instanceof Error) throw ready;
      const { running, handlers } = ready;
      const display = attachment.require();
      const { oled } = msg;
      const hasOverrides = oled !== undefined && oled !== null;
      const overrides = hasOverrides ? readOverrides(definition.settings, oled, onUnknown) : NO_OVERRIDES;
      const settings = hasOverrides ? { ...running.settings, ...overrides } : running.settings;
      const pass = (key?: string): void => {
        attachment.report(undefined);
        if (oled !== undefined) Reflect.deleteProperty(msg, "oled");
        try {
          send(msg);
        } catch (error) {
          // Node-RED copies a message for a second wire, which runs its getters.
          if (key !== undefined) display.commit(key);
          return done(toError(error));
        }
        if (key === undefined) done();
        else display.commit(key, done);
      };
      running.source.evaluate(msg, (error, value) => {
        try {
          if (error) throw error;
          if (closed) return pass();
          handlers.input({ display, msg, value, field: running.source.field, settings, overrides, pass, fail });
        } catch (thrown) {
          fail(thrown);
        }
      });
    } catch (thrown) {
      fail(thrown);
    }
  });
}
