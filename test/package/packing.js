const { execFileSync } = require("node:child_process");
const { mkdtempSync, readdirSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { inPackage } = require("#src/files/package-path");

// `npm run` describes this checkout in the environment, which a user's shell would not.
const OWN_SETTINGS =
  /^npm_(package|lifecycle|execpath|node_execpath|config_(local_prefix|loglevel|allow_scripts|node_gyp))/i;
const shell = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OWN_SETTINGS.test(name)));

const scratch = mkdtempSync(join(tmpdir(), "oled-package-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const npm = (cwd, args, env) =>
  execFileSync("npm", args, { cwd, env: { ...shell, ...env }, encoding: "utf8", stdio: "pipe" });

/** A new project with nothing installed, which is removed when the tests end. */
function emptyFolder() {
  const folder = mkdtempSync(join(scratch, "project-"));
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  return folder;
}

/** The path of the tarball that `npm pack` makes of a folder, or fetches for a name. */
function pack(what) {
  const folder = mkdtempSync(join(scratch, "tarball-"));
  npm(folder, ["pack", what]);
  return join(folder, readdirSync(folder)[0]);
}

/** The folder of a tarball's files. */
function unpack(path) {
  const folder = emptyFolder();
  execFileSync("tar", ["-xzf", path, "-C", folder, "--strip-components=1"]);
  return folder;
}

let packed;
const tarball = () => (packed ??= pack(inPackage()));

module.exports = { emptyFolder, npm, pack, tarball, unpack };
