const assert = require("node:assert/strict");
const fc = require("fast-check");
const sinon = require("sinon");
const { formatDuration, formatTime } = require("#src/dates/format");
const { toDuration, toTime } = require("#src/dates/parse");
const { dateSettings } = require("#src/dates/settings");
const { InputError } = require("#src/values/errors");
const { readSettings } = require("#src/values/settings");

/** A Sunday. */
const MOMENT = Date.UTC(2025, 2, 9, 14, 5, 7, 89);
const style = (dateFormat, more) => readSettings(dateSettings, { dateFormat, locale: "en", timeZone: "UTC", ...more });
const shown = (dateFormat, more, time = MOMENT) => formatTime(time, style(dateFormat, more)).text;

describe("dates", () => {
  afterEach(() => sinon.restore());

  for (const [format, text, more] of [
    ["YYYY-MM-DD HH:mm:ss.SSS", "2025-03-09 14:05:07.089"],
    ["ddd D MMM YY", "Sun 9 Mar 25"],
    ["dddd, MMMM Do", "Sunday, March 9th"],
    ["h:mm A", "2:05 PM"],
    ["[Week] W, [day] DDD", "Week 10, day 68"],
    ["dddd D. MMMM", "Sonntag 9. März", { locale: "de_DE.UTF-8" }],
    ["D MMMM", "9 марта", { locale: "ru" }],
    ["HH:mm Z", "19:50 +05:45", { timeZone: "asia/kathmandu" }],
    ["HH:mm", "10:05", { timeZone: "America / New York" }],
    ["[mdi:alarm] H", "[mdi:alarm] 14"],
  ]) {
    it(`writes ${format} as ${text}`, () => assert.equal(shown(format, more), text));
  }

  it("follows the change to summer time and back", () => {
    const berlin = (...time) => shown("HH:mm", { timeZone: "Europe/Berlin" }, Date.UTC(2025, ...time));
    assert.deepEqual([berlin(2, 30, 0, 59), berlin(2, 30, 1, 0)], ["01:59", "03:00"]);
    assert.deepEqual([berlin(9, 26, 0, 59), berlin(9, 26, 1, 0)], ["02:59", "02:00"]);
  });

  it("reads one moment from all its spellings", () => {
    const whole = MOMENT - 89;
    const spellings = [
      ...[new Date(whole), whole, whole / 1000, ` ${whole / 1000} `, Buffer.from(String(whole))],
      ...["2025-03-09T14:05:07Z", "2025-03-09 15:05:07+01:00", "2025-03-09t09:05:07,0-0500"],
      ...["2025-03-09T15:05:07", "Sun, 09 Mar 2025 14:05:07 GMT"],
    ];
    for (const spelling of spellings) assert.equal(toTime(spelling, "x", "Europe/Berlin"), whole, String(spelling));
  });

  it("refuses what is no date, or another one in each country", () => {
    for (const bad of ["03/04/2025", "2025-02-30", "2025-13-01", "soon", new Date(NaN), {}, true, 1e20]) {
      assert.throws(() => toTime(bad, "msg.payload"), /^InputError: msg\.payload is .*a date: a timestamp/);
    }
  });

  it("names the cure for a bad zone, language or format", () => {
    assert.throws(() => style("HH", { timeZone: "Europe/Atlantis" }), /timeZone is .*such as "Europe\/Berlin"/);
    assert.throws(() => style("HH", { locale: "German!" }), /locale is .*such as "en-GB"/);
    assert.throws(() => style("HH:MM"), /MM is the month/);
    assert.throws(() => style("dd.MM.yyyy"), /the year is YYYY/);
    assert.throws(() => style("%H:%M"), /% codes/);
  });

  it("writes a duration in its two largest units", () => {
    const texts = [0, 59, 725, 3600, 273_600, -90].map((seconds) => formatDuration(seconds * 1000));
    assert.deepEqual(texts, ["0s", "59s", "12m 05s", "1h 00m", "3d 4h", "-1m 30s"]);
    assert.deepEqual(
      [90, "1,5 min", "0T00:01:30"].map((value) => toDuration(value, "x")),
      [90_000, 90_000, 90_000],
    );
  });

  it("says how long ago, and looks again when that changes", () => {
    sinon.useFakeTimers({ now: MOMENT, toFake: ["Date"] });
    const { text, lastsMs } = formatTime(MOMENT - 150_000, style("relative"));
    assert.equal(text, "2 minutes ago");
    assert.ok(lastsMs >= 30_000 && lastsMs < 30_010);
    assert.equal(shown("relative", { locale: "de" }, MOMENT + 7_200_000), "in 2 Stunden");
  });

  it("reads back what it wrote, in any zone", () => {
    const zones = fc.constantFrom("UTC", "Europe/Berlin", "Australia/Lord_Howe", "America/St_Johns");
    const check = (seconds, timeZone) =>
      assert.equal(toTime(shown("YYYY-MM-DDTHH:mm:ssZ", { timeZone }, seconds * 1000), "x"), seconds * 1000);
    fc.assert(fc.property(fc.integer({ min: 1e9, max: 4e9 }), zones, check), { seed: 12 });
  });

  it("ends any format and any value in text or in its own error", () => {
    const format = fc.string({ unit: fc.constantFrom(..."YMDdHhmsSAZLTlXx[]:. o%") });
    const check = (dateFormat, value) => {
      try {
        assert.equal(typeof shown(dateFormat, {}, toTime(value, "x")), "string");
      } catch (error) {
        assert.ok(error instanceof InputError, error.stack);
      }
    };
    fc.assert(fc.property(format, fc.oneof(fc.double(), fc.string(), fc.date()), check), { seed: 12, numRuns: 500 });
  });
});
