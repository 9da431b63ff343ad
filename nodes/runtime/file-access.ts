import { resolve } from "node:path";
import type { NodeAPI } from "node-red";
import type { FileAccess } from "../../src/widgets/widget";

/** Relative paths start where those of Node-RED's own file nodes do. */
export function fileAccess(RED: NodeAPI, mayRead: boolean): FileAccess {
  const { fileWorkingDirectory = "" } = RED.settings as { fileWorkingDirectory?: string };
  return { baseDirectory: resolve(fileWorkingDirectory), mayRead };
}
