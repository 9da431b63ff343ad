import type { BoxSchema } from "../../src/widgets/box-settings";
import type { Widget } from "../../src/widgets/widget";
import { BoundWidget } from "./bound-widget";
import { flowNode } from "./flow-node";
import type { NodeType } from "./node-type";
import { widgetSource } from "./typed-input";

/** The node that draws each message with one widget. */
export function drawingNode<S extends BoxSchema, State>(name: string, widget: Widget<S, State>): NodeType {
  const type = flowNode(name, {
    settings: widget.settings,
    sourceOf: (config) => widgetSource(widget, config),
    create: (context) => new BoundWidget(context, { widget, settings: context.settings, source: context.source }),
  });
  return { ...type, widget };
}
