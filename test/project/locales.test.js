const assert = require("node:assert/strict");
const { readFileSync, readdirSync } = require("node:fs");
const { inPackage } = require("#src/files/package-path");

const built = (...path) => readFileSync(inPackage("dist/bundle", ...path), "utf8");
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1] ?? match[0]);

function flatten(tree, path = "") {
  return Object.entries(tree).flatMap(([key, value]) =>
    typeof value === "string" ? [[path + key, value]] : flatten(value, `${path}${key}.`),
  );
}

function catalogue(language) {
  return new Map(
    ["index.json", "sidebar.json"].flatMap((file) => flatten(JSON.parse(built("locales", language, file)))),
  );
}

/** What a translation must keep: placeholders, code, and markup. */
const fixedParts = (text) =>
  matches(text, /__\w+__|\{\{\w+\}\}|<code\s*>[^]*?<\/code\s*>|<\w+/g)
    .map((part) => part.replace(/\s+/g, ""))
    .sort();

function helpByType(language) {
  const sections = built("locales", language, "index.html").matchAll(/data-help-name="([^"]+)">([^]*?)<\/script>/g);
  return Object.fromEntries([...sections].map(([, type, text]) => [type, fixedParts(text)]));
}

describe("the locales", () => {
  const english = catalogue("en-US");
  const languages = readdirSync(inPackage("dist/bundle/locales"));

  for (const language of languages.filter((other) => other !== "en-US")) {
    it(`have the English keys and placeholders in ${language}`, () => {
      const shape = (strings) => Object.fromEntries([...strings].map(([key, text]) => [key, fixedParts(text)]));
      assert.deepEqual(shape(catalogue(language)), shape(english));
    });

    it(`have help with the English structure and code in ${language}`, () => {
      assert.deepEqual(helpByType(language), helpByType("en-US"));
    });
  }

  it("have help for every type", () => {
    assert.deepEqual(Object.keys(helpByType("en-US")), matches(built("index.html"), /registerType\("([^"]+)", \{/g));
  });

  it("have the words of the forms, and no others in their sections", () => {
    const used = new Set(
      matches(built("index.html"), /data-i18n="([^"]+)"/g).flatMap((keys) => matches(keys, /oled\.[\w.-]+/g)),
    );
    assert.deepEqual(
      [...used].filter((key) => !english.has(key)),
      [],
    );
    const ofForms = [...english.keys()].filter((key) => /^oled\.(field|blank|after|section|choice)\./.test(key));
    assert.deepEqual(
      ofForms.filter((key) => !used.has(key)),
      [],
    );
  });

  it("have words for every kind of fault", () => {
    const [, union] = /type FaultKind =([^;]+);/.exec(readFileSync(inPackage("src/values/errors.ts"), "utf8"));
    for (const kind of matches(union, /"([^"]+)"/g)) assert.ok(english.has(`oled.status.fault.${kind}`), kind);
  });
});
