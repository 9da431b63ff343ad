const assert = require("node:assert/strict");
const { existsSync, readFileSync, readdirSync } = require("node:fs");
const { dirname, join } = require("node:path");
const ts = require("typescript");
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

  it("links only to pages, headings and pictures that exist", () => {
    const anchorOf = (heading) =>
      heading
        .replace(/^#+ /, "")
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-");
    for (const page of [inPackage("README.md"), ...filesIn("docs", ".md")]) {
      for (const [, path, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
        const target = path ? join(dirname(page), path) : page;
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
