const { readFileSync, readdirSync } = require("node:fs");
const { inPackage } = require("#src/files/package-path");

const readFlows = (...path) => JSON.parse(readFileSync(inPackage(...path), "utf8"));
const examples = readdirSync(inPackage("examples")).map((name) => ({ name, flows: readFlows("examples", name) }));

/** The lines of a Node-RED log in which a node warns or fails. */
const complaintsIn = (log) => log.split("\n").filter((line) => /\[error\]|\[warn\] \[/.test(line));

module.exports = { examples, readFlows, complaintsIn };
