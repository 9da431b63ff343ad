import type { NodeAPI } from "node-red";
import { readWiring } from "../../src/bus/wiring";
import type { Setup } from "../../src/display/setup";
import { resolveModule } from "../../src/modules/profile";
import { readSettings } from "../../src/values/settings";
import { type Config, namedData, registerType } from "../runtime/config-nodes";
import { DisplayUser } from "../runtime/display-user";
import { addDisplayUser } from "../runtime/displays";
import type { NodeType } from "../runtime/flow-node";
import { displaySettings } from "./settings";

function readSetup(RED: NodeAPI, config: Config): Setup {
  const module = resolveModule(namedData(RED, config.profile, "profile", "oled-profile") ?? {});
  const bus = namedData(RED, config.bus, "bus", "oled-bus");
  return { module, wiring: bus && readWiring(bus), behaviour: readSettings(displaySettings, config) };
}

export const displayNode: NodeType = (RED) =>
  registerType(RED, "oled-display", (node, config) => {
    let setup: Setup | undefined;
    addDisplayUser(new DisplayUser(node, () => (setup ??= readSetup(RED, config))));
  });
