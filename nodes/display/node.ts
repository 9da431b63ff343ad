import type { NodeAPI } from "node-red";
import { readWiring } from "../../src/bus/wiring";
import type { Setup } from "../../src/display/configuration";
import { resolveModule } from "../../src/modules/profile";
import { type RawSettings, readSettings } from "../../src/values/settings";
import { DisplayNode } from "../deploy/display-node";
import { namedData } from "../runtime/data-node";
import type { Config, NodeType } from "../runtime/node-type";
import { displaySettings } from "./settings";

/** A deploy does not restart the display when it edits a profile or bus that an environment variable names. */
function setupReader(RED: NodeAPI, config: Config): () => Setup {
  let last: { profile?: RawSettings; bus?: RawSettings; setup: Setup } | undefined;
  return () => {
    const profile = namedData(RED, config.profile, "profile", "oled-profile");
    const bus = namedData(RED, config.bus, "bus", "oled-bus");
    if (last && last.profile === profile && last.bus === bus) return last.setup;
    const module = resolveModule(profile ?? {});
    const setup = { module, wiring: bus && readWiring(bus), behaviour: readSettings(displaySettings, config) };
    last = { profile, bus, setup };
    return setup;
  };
}

export const nodeType: NodeType = {
  name: "oled-display",
  construct: ({ RED, deployment }, node, config) =>
    deployment.addDisplayNode(new DisplayNode(node, setupReader(RED, config))),
};
