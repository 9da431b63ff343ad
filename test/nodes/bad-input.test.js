const assert = require("node:assert/strict");
const fc = require("fast-check");
const { rigged, strip } = require("#test/flow-rig");

const circular = {};
circular.self = circular;
const throwing = {
  get a() {
    throw new Error("no reading");
  },
};

describe("bad input", () => {
  const messages = [
    [["bar", "full"], /msg\.payload is "full"\. Use a number/],
    [["bar", 1, { min: 5, max: 5 }], /max is 5\. Use a number above min/],
    [["bar", { ["x".repeat(201)]: 1 }], /A name in msg\.payload is "x+…"\. Use a label of at most 200/],
    [["bar", new Array(256).fill(1), { label: "{{payload}}" }], /The filled label is .* at most 200/],
    [["bar", new Array(256).fill(1), { label: "{{#payload}}{{/payload}}" }], /repeats its sections too often/],
    [["chart", "unavailable"], /msg\.payload is "unavailable"/],
    [["chart", new Array(10_001).fill(1)], /limit of 10,000 points/],
    [["contrast", "loud"], /msg\.payload is "loud"\. Use a contrast from 0 to 255/],
    [["contrast", 256], /from 0 to 255/],
    [["power", "sleep"], /Use on, off, toggle or reset/],
    [["page", {}], /Use a page's name, next or previous/],
    [["command", "FF"], /msg\.payload/],
    [["clear", "", { scope: "box" }], /msg\.oled\.id is missing/],
    [["image", Buffer.from("89504e470d0a1a0a0000", "hex")], /msg\.payload is a PNG that is cut short/],
    [["image", "/dev/zero"], /not a regular file/],
    [["qr", "x".repeat(300)], /too long for a QR code in 128x64/],
    [["text", undefined], /msg\.payload is missing/],
    [["text", circular], /contains itself/],
    [["text", throwing], /no reading/],
    [["text", "x", "top"], /msg\.oled is "top"\. Use an object/],
    [["text", "x", { size: 1e9 }], /msg\.oled\.size is 1000000000\. Use a line height from 6/],
    [["text", "x", { font: "serif" }], /font is "serif"\. Use sans, bold, mono, digits/],
    [["text", "x", { font: "/no/such.ttf" }], /font names the file "\/no\/such\.ttf", which does not exist/],
    [["text", "x", { template: "{{#open}}" }], /msg\.oled\.template is not a valid template/],
    [["text", new Array(200_000), { template: "{{#payload}}{{/payload}}" }], /repeats its sections too often/],
    [["shape", "", { width: 1e9 }], /msg\.oled\.width is 1000000000/],
  ];
  for (const [message, error] of messages) {
    it(
      `to ${message[0]} is caught and changes nothing: ${error.source}`,
      rigged(async (rig) => {
        await rig.start({ nodes: { shape: { ...strip(3), atStart: true } } });
        await rig.send(...message);
        await rig.wait(100);
        assert.match(rig.caught.join("|"), error);
        assert.deepEqual([rig.caught.length, rig.passed.length, rig.litPixels], [1, 0, 3]);
        assert.equal(rig.statuses[message[0]], "oled.status.bad-input");
      }),
    );
  }

  it(
    "at start, where there is no message, is explained and shows in the status",
    rigged(async (rig) => {
      await rig.start({ nodes: { bar: { atStart: true } } });
      await rig.redeploy({ nodes: { bar: { atStart: true, max: 9 } } }, "nodes");
      assert.match(rig.caught.at(-1), /Draw on deploy has no message to take msg\.payload from/);
      assert.equal(rig.statuses.bar, "oled.status.bad-input");
    }),
  );

  const attached = { module: "ssd1306-128x64", bus: {} };
  const settings = [
    [{ bus: { address: "0x99" } }, /address is "0x99"\. Use 0x3C or 0x3D/],
    [{ module: "mi240128ao-g" }, /interface is "i2c"\. Use .*spi/],
    [{ module: "nokia" }, /module is "nokia"/],
    [{ display: { rotation: 45 } }, /rotation is 45\. Use 0, 90, 180 or 270/],
    [{ display: { bus: "deleted" } }, /bus names an oled-bus node that is missing or disabled/],
    [{ display: { bus: "${OLED_TEST_UNSET}" } }, /bus needs the environment variable OLED_TEST_UNSET/],
    [{ bus: { d: true } }, /bus names an oled-bus node that is missing or disabled/],
    [{ nodes: { text: { display: "" } } }, /display is not set/],
    [{ nodes: { text: { display: "bus" } } }, /display names an oled-display node that is missing/],
    [{ nodes: { text: { left: "${OLED_TEST_UNSET}" } } }, /left needs the environment variable OLED_TEST_UNSET/],
  ];
  for (const [flow, error] of settings) {
    it(
      `in a setting is caught: ${error.source}`,
      rigged(async (rig) => {
        await rig.start({ ...flow, attached });
        assert.match((await rig.send("text", "x")).message, error);
        assert.deepEqual([rig.passed.length, rig.statuses.text], [0, "oled.status.bad-setting"]);
      }),
    );
  }

  it(
    "warns once of an unknown key in msg.oled, and takes __proto__ as a name like any other",
    rigged(async (rig) => {
      await rig.start();
      const oled = () =>
        JSON.parse('{"__proto__": {"width": 9}, "id": "__proto__", "page": "__proto__", "Height": 1, "width": 2}');
      for (let time = 0; time < 2; time++) assert.ifError(await rig.send("shape", "", oled()));
      assert.deepEqual([rig.litPixels, rig.logged("shape").length], [2, 1]);
    }),
  );

  it(
    "of any kind is drawn or refused with our own error, once",
    rigged(async (rig) => {
      await rig.start();
      const anything = fc.anything({
        withBigInt: true,
        withDate: true,
        withTypedArray: true,
        withMap: true,
        withNullPrototype: true,
      });
      const keys = fc.constantFrom(
        ..."left top width height size points radius min max axis label style shape layer overflow".split(" "),
      );
      const values = fc.oneof(
        fc.integer({ min: -3, max: 140 }),
        fc.constantFrom("fit", "gauge", "scroll", "polygon", "area", "50%", true),
        anything,
      );
      const ids = fc.constantFrom(..."text image bar chart shape qr clear contrast power page command".split(" "));
      const messages = fc.tuple(ids, fc.oneof(anything, fc.double()), fc.dictionary(keys, values, { maxKeys: 3 }));
      for (const message of fc.sample(messages, { seed: 7, numRuns: 1500 })) {
        const error = await rig.send(...message);
        assert.ok(!error || error.name === "InputError", `${fc.stringify(message)}: ${error?.stack}`);
      }
    }),
  );
});
