const { readFileSync, readdirSync } = require("node:fs");
const { inProject } = require("#scripts/paths");

const readFlows = (...path) => JSON.parse(readFileSync(inProject(...path), "utf8"));
const examples = readdirSync(inProject("examples")).map((name) => ({ name, flows: readFlows("examples", name) }));

/** The lines of a Node-RED log in which a node warns or fails. */
const complaintsIn = (log) => log.split("\n").filter((line) => /\[error\]|\[warn\] \[/.test(line));

module.exports = { examples, readFlows, complaintsIn };
