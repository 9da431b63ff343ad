/** A drawing node: its type without `oled-`, the payload that it gets, and its settings. */
type Part = [type: string, payload: unknown, settings?: Record<string, unknown>];

export interface Exhibit {
  title: string;
  note: string;
  parts: Part[];
}

const landscape = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 128 64">
  <linearGradient id="sky" x2="0" y2="1"><stop stop-color="#000"/><stop offset="0.8" stop-color="#555"/></linearGradient>
  <rect width="128" height="64" fill="url(#sky)"/><circle cx="68" cy="14" r="9" fill="#fff"/>
  <path d="M0 50 28 18 54 46 64 37 78 49 102 24 128 50V64H0Z" fill="#ddd"/>
  <path d="M28 17 55 46 44 64H22L32 40ZM102 23 128 49V64H96L106 44Z" fill="#777"/><path d="M0 58Q40 48 70 58T128 56V64H0Z"/></svg>`;

const sunset = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 128 64">
  <linearGradient id="dusk" x2="0" y2="1"><stop stop-color="#14205a"/><stop offset="0.5" stop-color="#c8467a"/><stop offset="0.8" stop-color="#ffb03c"/></linearGradient>
  <rect width="128" height="64" fill="url(#dusk)"/><circle cx="66" cy="42" r="11" fill="#ffe98a"/>
  <path d="M0 46 24 28 50 50 64 46 80 51 104 32 128 48V64H0Z" fill="#3a2350"/><path d="M0 58Q40 48 70 58T128 56V64H0Z" fill="#0c2a1e"/></svg>`;

const wave = Array.from({ length: 128 }, (_, at) => 19 + 3 * Math.sin(at / 13) + Math.sin(at / 4.5) + at / 50);
const climate = { temperature: "21.5 °C", humidity: "48 %", pressure: "1013 hPa" };
const rain = [0, 1, 4, 9, 6, 3, 2, 5, 8, 12, 7, 3, 1, 2, 6, 4];
const rows = (count: number, at: number): { top: number; height: number } => ({
  top: (64 / count) * at,
  height: 64 / count,
});
const lines = (parts: [string, Record<string, unknown>][]): Part[] =>
  parts.map(([text, settings], at) => ["text", text, { ...rows(parts.length, at), valign: "middle", ...settings }]);

const menuItems = [
  { type: "switch", label: "Lamp", icon: "mdi:lightbulb", value: true },
  { type: "number", label: "Target", icon: "mdi:thermometer", min: 5, max: 30, step: 0.5, value: 21, unit: "°C" },
  { type: "choice", label: "Mode", icon: "mdi:fan", options: ["Eco", "Comfort"] },
  { type: "menu", label: "Settings", icon: "mdi:cog" },
  { type: "action", label: "Reboot", icon: "mdi:power", confirm: true },
];

export const sections: Record<string, Exhibit[]> = {
  Readings: [
    { title: "Rows", note: "A sensor's message, with no settings.", parts: [["readings", climate]] },
    {
      title: "Tiles",
      note: "`layout: tiles`.",
      parts: [["readings", { ...climate, battery: "97 %" }, { layout: "tiles" }]],
    },
  ],
  Text: [
    {
      title: "Defaults",
      note: "`sans` at size 12, wrapped.",
      parts: [["text", "The washing is done.\nIt is 21.5 °C inside, and the rain stops at 14:30."]],
    },
    {
      title: "Fonts",
      note: "`sans`, `bold`, `mono` and `digits`.",
      parts: lines([
        ["Sans 21.5 °C", { size: 16 }],
        ["Bold 21.5 °C", { size: 16, font: "bold" }],
        ["Mono 21.5 °C", { size: 16, font: "mono" }],
        ["12:45 21.5°C", { size: 16, font: "digits" }],
      ]),
    },
    {
      title: "Sizes",
      note: "6, 8, 10, 12 and 24.",
      parts: [6, 8, 10, 12, 24].map((size, at) => ["text", `Size ${size}: Ag`, { size, top: [0, 7, 16, 27, 40][at] }]),
    },
    {
      title: "Fit",
      note: "`size: fit`, centred.",
      parts: [["text", "21.5°C", { size: "fit", font: "bold", align: "center", valign: "middle" }]],
    },
    {
      title: "Scripts",
      note: "No setting is needed.",
      parts: [["text", "Grüße, señor! 5 € ↑↓\n47 µF 10 kΩ 12 m²\nΚαλημέρα Привет\n你好 こんにちは\n안녕하세요"]],
    },
    {
      title: "Alignment and overflow",
      note: "A `background`, `align`, and `overflow: ellipsis`.",
      parts: lines([
        ["Now playing", { color: "black", background: "white", align: "center", font: "bold" }],
        ["The Well-Tempered Clavier, Book I", { overflow: "ellipsis" }],
        ["J. S. Bach", { align: "center" }],
        ["2:41", { align: "right" }],
      ]),
    },
  ],
  Images: [
    {
      title: "Icons",
      note: "`mdi:` names, at 48, 32 and 16 pixels.",
      parts: [
        ["image", "mdi:weather-partly-cloudy", { left: 2, top: 8, width: 48, height: 48 }],
        ["image", "mdi:home-thermometer", { left: 58, top: 4, width: 32, height: 32 }],
        ["image", "mdi:washing-machine", { left: 94, top: 4, width: 32, height: 32 }],
        ...["wifi", "battery-70", "bell", "lock"].map((name, at): Part => [
          "image",
          `mdi:${name}`,
          { left: 57 + 18 * at, top: 44, width: 16, height: 16 },
        ]),
      ],
    },
    ...["floyd-steinberg", "atkinson", "ordered", "none"].map((dither): Exhibit => ({
      title: `Dither ${dither}`,
      note: `An SVG with \`dither: ${dither}\`.`,
      parts: [["image", landscape, { dither }]],
    })),
    { title: "Test card", note: "`test:card`.", parts: [["image", "test:card"]] },
  ],
  Colour: [
    {
      title: "Coloured text and icons",
      note: "CSS names for `color` and `background`. A panel without colour keeps them [legible](reference/colour.md#on-other-panels).",
      parts: [
        ["text", "Greenhouse", { height: 16, background: "navy", align: "center", valign: "middle", font: "bold" }],
        ["image", "mdi:weather-sunny", { left: 2, top: 18, width: 28, height: 28, color: "gold" }],
        ["text", "27.5 °C", { left: 34, top: 18, height: 28, size: 24, valign: "middle", color: "orange" }],
        ["text", "Vent open", { top: 50, color: "red", background: "green", align: "center", valign: "middle" }],
      ],
    },
    { title: "Coloured picture", note: "An SVG.", parts: [["image", sunset]] },
  ],
  Bars: [
    {
      title: "Solid",
      note: "With and without `border` and `label`, and a range across zero.",
      parts: [
        ["bar", 60, { height: 12 }],
        ["bar", 42, { top: 18, height: 12, label: "{{value}}%" }],
        ["bar", -30, { top: 36, height: 12, min: -50, max: 50 }],
        ["bar", 75, { top: 56, height: 4, border: false }],
      ],
    },
    { title: "Several", note: "`{label: value}`.", parts: [["bar", { CPU: 35, RAM: 62, Disk: 88, Swap: 8 }]] },
    {
      title: "Segments",
      note: "`style: segments`.",
      parts: [
        ["bar", 70, { style: "segments", height: 20 }],
        ["bar", { L: 80, R: 55 }, { style: "segments", top: 30, border: false }],
      ],
    },
    {
      title: "Upright",
      note: "`direction: up`.",
      parts: [["bar", { Mo: 30, Tu: 55, We: 90, Th: 70, Fr: 45, Sa: 20 }, { direction: "up" }]],
    },
    {
      title: "Gauge",
      note: "`style: gauge` with a `label`.",
      parts: [["bar", 68, { style: "gauge", label: "{{value}}%" }]],
    },
    { title: "Gauges", note: "Several at once.", parts: [["bar", { Oil: 35, Water: 80 }, { style: "gauge" }]] },
  ],
  Charts: [
    { title: "Line", note: "With `axis`.", parts: [["chart", wave, { axis: true }]] },
    { title: "Area", note: "`style: area`.", parts: [["chart", wave, { style: "area", min: 14 }]] },
    {
      title: "Columns",
      note: "`style: columns`, 16 `points`.",
      parts: [["chart", rain, { style: "columns", points: 16, axis: true }]],
    },
  ],
  "Shapes and codes": [
    {
      title: "Shapes",
      note: "Rectangle, ellipse, polygon, line and pixels.",
      parts: [
        ...[false, true].flatMap((fill): Part[] =>
          [{}, { radius: 6 }, { shape: "ellipse" }, { shape: "polygon" }].map((shape, at): Part => [
            "shape",
            "",
            { left: 2 + 33 * at, top: fill ? 38 : 1, width: 25, height: 25, fill, ...shape },
          ]),
        ),
        ["shape", "", { shape: "line", left: 2, top: 32, width: 58, height: 1 }],
        [
          "shape",
          "",
          { shape: "pixels", left: 68, top: 32, points: Array.from({ length: 20 }, (_, at) => [3 * at, 0]) },
        ],
      ],
    },
    {
      title: "QR code",
      note: "Beside a text.",
      parts: [
        ["qr", "https://nodered.org", { width: 64 }],
        ["text", "Scan\nfor the\nmanual", { left: 66, align: "center", valign: "middle" }],
      ],
    },
  ],
  Menus: [
    {
      title: "Menu",
      note: "A switch, a number, a choice and a submenu.",
      parts: [["menu", "open", { title: "Home", items: menuItems }]],
    },
    {
      title: "Menu editing",
      note: "A number being edited.",
      parts: [["menu", "select", { atStart: true, items: menuItems.slice(1) }]],
    },
  ],
};
