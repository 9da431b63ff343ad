// Runs under devices.c: shows one frame through the real addons, and prints how it went.
const { readFileSync } = require("node:fs");
const { findDisplays } = require("#src/bus/survey");
const { readWiring } = require("#src/bus/wiring");
const { createPanel } = require("#src/driver/create-panel");
const { resolveModule } = require("#src/modules/profile");

async function main({ id, bus, pixels }) {
  const module = resolveModule({ module: id });
  const panel = createPanel(module, readWiring(bus), () => {});
  const frame = { ...module.size, data: Buffer.from(pixels, "base64") };
  const state = { on: true, contrast: module.contrast, mode: "normal", commands: [] };
  const error = await panel.show(frame, [], state, "start").catch(({ kind, message }) => ({ kind, message }));
  await panel.close("keep");
  console.log(JSON.stringify({ error, found: await findDisplays(1) }));
}

void main(JSON.parse(readFileSync(0, "utf8")));
