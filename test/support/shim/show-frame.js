// Runs under devices.c: shows one frame through the real addons, and prints how it went.
const { readFileSync } = require("node:fs");
const { basename } = require("node:path");
const { probeBus } = require("#src/bus/probe");
const { readWiring } = require("#src/bus/wiring");
const { createPanel } = require("#src/driver/create-panel");
const { resolveModule } = require("#src/modules/profile");

const isBusPackage = (path) => /^(?:i2c|spi)\.node$/.test(basename(path));

/** As after an upgrade of Node. */
function breakBusPackages() {
  const { dlopen } = process;
  process.dlopen = (module, path, ...flags) => {
    if (isBusPackage(path)) throw new Error(`${path} was compiled against a different Node.js version.`);
    dlopen(module, path, ...flags);
  };
}

async function main({ way, id, bus, pixels }) {
  if (way === "own") breakBusPackages();
  const module = resolveModule({ module: id });
  const panel = createPanel(module, readWiring(bus), () => {});
  const frame = { ...module.size, data: Buffer.from(pixels, "base64") };
  const state = { on: true, contrast: module.contrast, mode: "normal", commands: [] };
  const error = await panel.show(frame, [], state, "start").catch(({ kind, message }) => ({ kind, message }));
  await panel.close("keep");
  const found = await probeBus(bus.i2cBus === 4 ? 4 : 1);
  console.log(JSON.stringify({ error, found, usedPackages: Object.keys(require.cache).some(isBusPackage) }));
}

void main(JSON.parse(readFileSync(0, "utf8")));
