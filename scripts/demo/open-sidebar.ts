// Runs in the demo's editor, which opens on its display every time and not only the first.
import type * as Editor from "../../nodes/editor/red";

declare const RED: typeof Editor.RED;

RED.events.on("flows:loaded", () => setTimeout(() => RED.sidebar.show("oled")));
