const assert = require("node:assert/strict");
const { existsSync, readFileSync, readdirSync } = require("node:fs");
const { dirname, join } = require("node:path");
const ts = require("typescript");
const { nodeKinds } = require("#scripts/node-kinds");
const { inPackage } = require("#src/files/package-path");

const filesIn = (folder, ending) =>
  readdirSync(inPackage(folder), { recursive: true })
    .filter((path) => path.endsWith(ending))
    .map((path) => inPackage(folder, path));
const read = (path) => readFileSync(path, "utf8");

/** For each error that the source makes for users, the runs of three words that it is sure to hold. */
function errorPhrases(path) {
  const errors = [];
  const visit = (node, error) => {
    const isError =
      ts.isNewExpression(node) && /^(InputError|HardwareError|LineError|FileProblem)$/.test(node.expression.getText());
    if (isError) errors.push((error = { source: node.getText(), phrases: [] }));
    if (error && (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))) {
      const words = node.text.trim().split(" ");
      error.phrases.push(...words.slice(2).map((_, at) => words.slice(at, at + 3).join(" ")));
    }
    ts.forEachChild(node, (child) => visit(child, error));
  };
  visit(ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true));
  // A font's reasons are parts of one error, and so start in lower case.
  return errors.filter(
    ({ source, phrases }) => phrases.length > 0 && !/Error\(\s*(["`](it|its|a) |bytes)/.test(source),
  );
}

describe("the manual", () => {
  it("quotes each error that a user can meet", () => {
    const quotes = filesIn("docs/errors", ".md")
      .map(read)
      .join("\n")
      .match(/`[^`]+`/g)
      .join("\n");
    const errors = [...filesIn("src", ".ts"), ...filesIn("nodes", ".ts")].flatMap(errorPhrases);
    assert.ok(errors.length > 50);
    const unquoted = errors.filter(({ phrases }) => !phrases.some((phrase) => quotes.includes(phrase)));
    assert.deepEqual(
      unquoted.map(({ source }) => source),
      [],
    );
  });

  it("names every setting of every node in the reference, where it describes that node", () => {
    const pages = filesIn("docs/reference", ".md").map(read);
    const sections = pages.flatMap((page) => page.split(/^(?=## )/m));
    const common = sections.find((section) => section.startsWith("## Every drawing node"));
    const hardware = { bus: ["wiring"], profile: ["modules", "custom-modules", "colour"] };
    const unnamed = nodeKinds().flatMap((kind) => {
      const { schema } = require(`#nodes/${kind}/editor`).editor;
      const own = hardware[kind]?.map((page) => read(inPackage("docs/reference", `${page}.md`))) ?? [
        sections.find((section) => section.startsWith(`## oled-${kind}\n`)) ?? assert.fail(`No section for ${kind}`),
      ];
      const text = own.join() + ("rules" in schema ? common : "");
      return Object.keys(schema)
        .filter((name) => !text.includes(`\`${name}\``))
        .map((name) => `${kind}.${name}`);
    });
    assert.deepEqual(unnamed, []);
  });

  it("gives each page of the guide a picture, and one of the examples, which other tests deploy", () => {
    for (const page of filesIn("docs/guide", ".md"))
      assert.match(read(page), /!\[.*\.png\)[^]*\(\.\.\/\.\.\/examples\//, page);
  });

  it("links only to pages, headings and pictures that exist", () => {
    const anchorOf = (heading) =>
      heading
        .replace(/^#+ /, "")
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-");
    for (const page of [inPackage("README.md"), ...filesIn("docs", ".md")]) {
      for (const [, path, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
        const target = path ? join(dirname(page), decodeURI(path)) : page;
        assert.ok(existsSync(target), `${page} links to ${path}`);
        if (anchor)
          assert.ok(
            read(target)
              .match(/^#+ .*/gm)
              .map(anchorOf)
              .includes(anchor),
            `${page} links to ${path}#${anchor}`,
          );
      }
    }
  });
});
