// The flow in the manual's screenshots.
import { canvasOf } from "../../src/display/configuration";
import { displaySettings } from "../../nodes/display/settings";
import { resolveModule } from "../../src/modules/profile";
import { startingPoint } from "../../src/screens/starting-points";
import { readSettings } from "../../src/values/settings";

const INIT_CODE = `write_command(0xAE); // display off
write_command(0xA8); write_command(0x3F);
write_command(0x8D); write_command(0x14);
write_command(0x81); write_command(0xCF);
write_command(0xAF); // display on`;

const SERIES = Array.from({ length: 128 }, (_, at) => Math.round(200 + 20 * Math.sin(at / 13) + 6 * Math.sin(at / 4)));

const usualPanel = canvasOf({ module: resolveModule({}), behaviour: readSettings(displaySettings, {}) });
const weather = startingPoint("weather", usualPanel, String).map((item) =>
  item.type === "chart" ? { ...item, property: "history" } : item,
);

const configs = [
  { id: "blue", type: "oled-profile", module: "ut-0206-p05" },
  { id: "green", type: "oled-profile", module: "mi240128ao-g" },
  { id: "pasted", type: "oled-profile", module: "custom", init: INIT_CODE },
  { id: "wires", type: "oled-bus", interface: "spi", resetPin: "25" },
  { id: "desk", type: "oled-display", name: "Desk", profile: "blue", pages: "climate, network" },
  { id: "garden", type: "oled-display", name: "Garden" },
  { id: "hall", type: "oled-display", name: "Hall", profile: "green" },
];

/** Each is sent its value by an Inject node of its own. */
const drawings: [topic: string, value: unknown, node: object][] = [
  [
    "temperature",
    21.46,
    {
      type: "oled-text",
      display: "desk",
      unit: "°C",
      decimals: 1,
      size: 24,
      left: 32,
      top: 2,
      width: 96,
      height: 28,
      align: "right",
    },
  ],
  ["symbol", "mdi:thermometer", { type: "oled-image", display: "desk", width: 32, height: 32 }],
  ["history", SERIES, { type: "oled-chart", display: "desk", top: 34, height: 18 }],
  ["humidity", 58, { type: "oled-bar", display: "desk", top: 55 }],
  ["address", "https://nodered.org", { type: "oled-qr", display: "hall", left: 124, top: 6, width: 116, height: 116 }],
  [
    "load",
    35,
    { type: "oled-bar", display: "hall", style: "gauge", label: "{{percent}}%", top: 8, width: 116, height: 112 },
  ],
  [
    "weather",
    { temperature: 21.5, humidity: 48, pressure: 1013 },
    { type: "oled-screen", display: "garden", items: weather },
  ],
];

export const showcase = [
  { id: "flow", type: "tab", label: "Room" },
  ...configs,
  ...drawings.flatMap(([id, value, node], row) => {
    const place = { z: "flow", y: 60 + 70 * row };
    const payload = { props: [{ p: "payload" }], payload: JSON.stringify(value), payloadType: "json", repeat: "" };
    return [
      { id: `send-${id}`, type: "inject", name: id, ...payload, once: true, x: 130, ...place, wires: [[id]] },
      { id, ...node, x: 370, ...place, wires: [[]] },
    ];
  }),
];
