// How an item finds its value in a message. The preview uses this too.
import type { Node, NodeAPI } from "node-red";
import { itemTopic } from "../../src/screens/items";
import { parsedIfJson } from "../../src/values/json";
import { type RawSettings, readSetting } from "../../src/values/settings";
import { matchesTopic } from "../../src/values/topic-filter";
import { type TypedInput, typedInput, widgetSource } from "../runtime/typed-input";

/** A message, whose payload is parsed once if any item reaches into it. */
export class Arrival {
  readonly topic: string;
  readonly msg: RawSettings;
  private result: RawSettings | Error | undefined;

  constructor(msg: RawSettings) {
    this.msg = msg;
    this.topic = typeof msg.topic === "string" || typeof msg.topic === "number" ? String(msg.topic) : "";
  }

  get parsed(): RawSettings {
    try {
      const payload = this.result ? undefined : parsedIfJson(this.msg.payload, "msg.payload");
      this.result ??= payload === this.msg.payload ? this.msg : { ...this.msg, payload };
    } catch (error) {
      this.result = error as Error;
    }
    if (this.result instanceof Error) throw this.result;
    return this.result;
  }
}

type Found = (value: unknown, msg: RawSettings) => void;

export class ItemSource {
  readonly input: TypedInput;
  private readonly topic: string;
  /** Walked here, since Node-RED throws at a missing level, which would make a hundred items slow. */
  private readonly path: readonly (string | number)[] | undefined;
  private readonly reachesIn: boolean;

  constructor(RED: NodeAPI, node: Node, widget: { needsNoValue?: boolean }, item: RawSettings) {
    this.input = typedInput(RED, node, widgetSource(widget, item));
    this.topic = readSetting(itemTopic, item.topic, "topic");
    const { type, field } = this.input;
    const steps: unknown[] =
      type === "msg" ? RED.util.normalisePropertyExpression(field.replace(/^(msg\.)+/, "")) : [[]];
    this.path = steps.some(Array.isArray) ? undefined : (steps as (string | number)[]);
    const texts = [item.property, item.template, item.label].filter((text) => typeof text === "string");
    this.reachesIn = texts.some((text) => /payload\s*(?:\.|\[)|#payload/.test(text));
  }

  /** Whether the message may hold something for the item. It is quick, and throws only at bad JSON. */
  isConcerned(arrival: Arrival): boolean {
    return matchesTopic(this.topic, arrival.topic) && (!this.path || this.valueAt(this.path, arrival) !== undefined);
  }

  /** Calls one of the two. A value that is not there is undefined. */
  evaluate(arrival: Arrival, found: Found, failed: (error: Error) => void): void {
    const msg = this.reachesIn ? arrival.parsed : arrival.msg;
    if (this.path) return found(this.valueAt(this.path, arrival), msg);
    this.input.evaluate(msg, (error, value) =>
      error && this.input.type !== "msg" ? failed(error) : found(value, msg),
    );
  }

  private valueAt(path: readonly (string | number)[], arrival: Arrival): unknown {
    let value: unknown = this.reachesIn ? arrival.parsed : arrival.msg;
    for (const step of path)
      value = typeof value === "object" && value !== null ? (value as RawSettings)[step] : undefined;
    return value;
  }
}
