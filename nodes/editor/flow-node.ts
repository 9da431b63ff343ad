import type { RawSettings } from "../../src/values/settings";
import { type Dialog, type NodeEditor, defineNode } from "./definition";
import { displayForNewNode } from "./displays";
import type { Form } from "./form";
import { type EditorNode, RED, nodeById } from "./red";
import { buildValueInput, describeSource, valueProperties } from "./value-input";
import { translate } from "./words";

export interface FlowDialog extends Pick<Dialog, "kind" | "schema" | "check" | "open" | "forNewNodes"> {
  ignoresValue?: boolean;
  /** Fills in more of a node that was dropped from the palette. */
  onDrop?(node: EditorNode): void;
  /** What sets this node apart from others of its type, for its label. Left out or blank: where its value is from. */
  detail?(values: RawSettings): string;
}

export const NODE_COLOR = "#8cc4de";
const LONGEST_DETAIL = 24;

function label(dialog: FlowDialog, values: RawSettings): string {
  const kind = translate(`${dialog.kind}.name`);
  const full = dialog.detail?.(values) || (dialog.ignoresValue ? "" : describeSource(values));
  const letters = [...full.replace(/\s+/g, " ").trim()];
  const detail =
    letters.length > LONGEST_DETAIL ? `${letters.slice(0, LONGEST_DETAIL - 1).join("")}…` : letters.join("");
  return detail ? translate("label", { kind, detail }) : kind;
}

export function flowNode(dialog: FlowDialog): NodeEditor {
  return defineNode(
    {
      ...dialog,
      properties: {
        display: { value: "", type: "oled-display", required: true },
        ...(dialog.ignoresValue ? {} : valueProperties),
      },
      label: (values) => label(dialog, values),
      build(form: Form) {
        if (!dialog.ignoresValue) buildValueInput(form);
      },
    },
    {
      category: "OLED",
      color: NODE_COLOR,
      icon: `oled-${dialog.kind}.svg`,
      inputs: 1,
      outputs: 1,
      labelStyle() {
        return this.name ? "node_label_italic" : "";
      },
      onadd() {
        // An imported node is already in the workspace, and keeps what it came with.
        if (this.display || nodeById(this.id)) return;
        this.display = displayForNewNode(this);
        dialog.onDrop?.(this);
        if ("layer" in dialog.schema && dialog.kind !== "menu") RED.events.emit("oled:dropped", this);
      },
    },
  );
}
