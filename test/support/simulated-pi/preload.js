// Preloaded into a real Node-RED, this runs the package on fake-hardware.js, and adds routes that rig and watch it.
const Module = require("node:module");
const { inPackage } = require("#src/files/package-path");

function entry(RED) {
  const { register } = require("#nodes/register");
  const { nodeKinds } = require("#scripts/node-kinds");
  const { Board } = require("../simulator/board");
  const hardware = require("../fake-hardware").fakeHardware();
  const allDevices = hardware.devices;
  let refused = [];
  hardware.facts.set("/proc/device-tree/model", Buffer.from("Raspberry Pi 4 Model B"));

  RED.httpAdmin.post("/simulated-pi/wire", ({ body: { panels, devices = allDevices, forbidden = [] } }, response) => {
    for (const path of refused) hardware.failOpen(path);
    for (const path of (refused = forbidden)) hardware.failOpen(path, "EACCES");
    hardware.devices = devices;
    if (panels) hardware.board = new Board();
    for (const [module, bus] of panels ?? []) hardware.attach(module, bus);
    response.json({});
  });
  RED.httpAdmin.post("/simulated-pi/glass", ({ body: { panel } }, response) => {
    const { width, height, data } = hardware.board.panels[panel].glass();
    response.json({ width, height, data: [...data] });
  });
  register(
    RED,
    nodeKinds().map((kind) => require(`#nodes/${kind}/node`).nodeType),
  );
}

// The bundle has a copy of `host` of its own, which nothing outside can stand in for.
const bundle = inPackage("dist/bundle/index.js");
require.cache[bundle] = Object.assign(new Module(bundle), { filename: bundle, exports: entry, loaded: true });
