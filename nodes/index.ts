import type { NodeAPI } from "node-red";
import { registerAdmin } from "./admin";
import { barNode } from "./bar/node";
import { busNode } from "./bus/node";
import { chartNode } from "./chart/node";
import { clearNode } from "./clear/node";
import { commandNode } from "./command/node";
import { contrastNode } from "./contrast/node";
import { displayNode } from "./display/node";
import { imageNode } from "./image/node";
import { pageNode } from "./page/node";
import { powerNode } from "./power/node";
import { profileNode } from "./profile/node";
import { qrNode } from "./qr/node";
import { followDeploys } from "./runtime/displays";
import { shapeNode } from "./shape/node";
import { snapshotNode } from "./snapshot/node";
import { textNode } from "./text/node";

const configNodes = [profileNode, busNode, displayNode];
const drawingNodes = [textNode, imageNode, barNode, chartNode, shapeNode, qrNode];
const controlNodes = [clearNode, contrastNode, powerNode, pageNode, commandNode, snapshotNode];

export = function register(RED: NodeAPI): void {
  followDeploys(RED);
  for (const registerType of [...configNodes, ...drawingNodes, ...controlNodes]) registerType(RED);
  registerAdmin(RED);
};
