const assert = require("node:assert/strict");
const { closeDialog, openDialog } = require("#scripts/editor/browser");
const { readSettings } = require("#src/values/settings");
const { useEditor } = require("#test/editor");
const { releasedFlows } = require("#test/released-flows");

const isOurs = ({ type }) => type.startsWith("oled-");

/** What the runtime makes of a saved node. An absent setting and its default mean the same. */
function meaningOf(node) {
  const { schema = {} } = require(`#nodes/${node.type.slice("oled-".length)}/editor`).editor;
  const [display, profile, bus] = [node.display, node.profile, node.bus].map((id) => id || "");
  const source = [node.propertyType || "msg", node.property || "payload"];
  // A variable's value is not known here, so its name must stay.
  const variables = Object.entries(node).filter(([, value]) => /^\$\{\w+\}$/.test(value));
  const settings = readSettings(schema, { ...node, ...Object.fromEntries(variables.map(([name]) => [name, ""])) });
  return { id: node.id, display, profile, bus, source, settings, variables: variables.sort() };
}

describe("the flows that version 0.1.0 saved, in the editor", () => {
  const editor = useEditor();

  for (const { name, flows } of releasedFlows) {
    it(`${name}: each node is valid, and opens and saves with its meaning unchanged`, async function () {
      this.timeout(600_000);
      // They are only imported, since a deploy would open the buses that they name.
      const page = await editor.open();
      const nodes = flows.filter(isOurs);
      await page.evaluate((all) => void RED.view.importNodes(all, { generateIds: false }), [flows[0], ...nodes]);
      for (const { id } of nodes) {
        await openDialog(page, id);
        await page.fill("#node-input-name, #node-config-input-name", "Saved again");
        await closeDialog(page);
        assert.equal(await page.evaluate((nodeId) => RED.nodes.node(nodeId).valid, id), true, id);
      }
      const saved = await page.evaluate(() => RED.nodes.createCompleteNodeSet());
      for (const node of nodes) {
        const again = saved.find(({ id }) => id === node.id);
        assert.equal(again.name, "Saved again");
        assert.deepEqual(meaningOf(again), meaningOf(node));
      }
    });
  }
});
