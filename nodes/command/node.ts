import { flowNode } from "../runtime/flow-node";

export const nodeType = flowNode("oled-command", {
  settings: {},
  create: ({ node }) => ({
    input({ display, value, field, pass }) {
      display.controls.command(node.id, value, field);
      // Commands add up, so only the same one again supersedes one.
      pass(`${node.id} ${JSON.stringify(value)}`);
    },
  }),
});
