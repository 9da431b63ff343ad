const assert = require("node:assert/strict");
const { startNodeRed } = require("#scripts/node-red-process");
const { constant, flowOf, lookWhen, post } = require("#test/admin");

const BOX = { left: 3, top: "10%", width: "90%", height: 50 };
const DRAWINGS = {
  "oled-text": { ...constant("21.46"), template: "{{value}} °C", decimals: 1, size: 20, align: "center" },
  "oled-image": { ...constant("mdi:weather-rainy"), color: 170 },
  "oled-bar": { ...constant("35"), style: "gauge", label: "{{percent}}%" },
  "oled-chart": { ...constant("[3, 1, 4, 1, 5, 9, 2, 6]"), style: "area", axis: true },
  "oled-shape": { atStart: true, radius: 8, background: 85 },
  "oled-qr": constant("OLED"),
};
const PANELS = [
  { profile: { module: "ssd1306-128x64" }, settings: {} },
  { profile: { module: "asi-o-270jawwh70" }, settings: { rotation: 90, mirror: true } },
];

describe("a preview", () => {
  const cases = PANELS.flatMap((panel) =>
    Object.entries(DRAWINGS).map(([type, own]) => ({
      id: `${type} on ${panel.profile.module}`,
      type,
      panel,
      settings: { ...BOX, ...own },
    })),
  );
  let nodeRed;

  before(async () => {
    const configs = cases.flatMap(({ id, panel }) => [
      { id: `profile of ${id}`, type: "oled-profile", ...panel.profile },
      { id: `display of ${id}`, type: "oled-display", profile: `profile of ${id}`, ...panel.settings },
    ]);
    const nodes = cases.map(({ id, type, settings }) => ({ id, type, display: `display of ${id}`, ...settings }));
    nodeRed = await startNodeRed({ flows: flowOf(configs, nodes) });
  });
  after(() => nodeRed?.stop());

  for (const { id, type, panel, settings } of cases) {
    it(`of ${id} equals the deployed picture, pixel for pixel`, async () => {
      const deployed = await lookWhen(nodeRed.url, `display of ${id}`, (look) => look.boxes.length > 0);
      const { body } = await post(`${nodeRed.url}/oled/preview`, { type, settings, display: panel });
      assert.equal(body.error, undefined);
      assert.ok(Buffer.from(body.picture.greys, "base64").some(Boolean));
      assert.deepEqual(body.picture, deployed.picture);
      assert.deepEqual(body.box, deployed.boxes[0].rect);
    });
  }
});
