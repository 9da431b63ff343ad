const assert = require("node:assert/strict");
const { once } = require("node:events");
const { Worker } = require("node:worker_threads");

/** A step is a call or a round of a loop. A desktop machine takes some hundred million a second. */
const MOST_STEPS = 6_000_000;
/** A whole box has 4 million pixels. An area chart needs the strip above the panel's 128 columns too. */
const MOST_PIXELS = 128 * 2048;

describe("the work of a widget at its limits, on a 128x64 panel", () => {
  for (const widget of ["text", "bar", "chart", "shape", "qr", "readings"]) {
    it(`follows what is visible of ${widget}`, async () => {
      const [results] = await once(new Worker(require.resolve("#test/count-work"), { workerData: widget }), "message");
      assert.ok(results.length >= 3);
      for (const { name, isRefused, pixels, steps } of results) {
        assert.equal(pixels.includes(undefined), isRefused, name);
        assert.ok(steps > 0 && steps <= MOST_STEPS, `${name}: ${steps} steps`);
        assert.ok(isRefused || Math.max(...pixels) <= MOST_PIXELS, `${name}: a layer of ${pixels} pixels`);
      }
    });
  }
});
