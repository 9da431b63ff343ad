const { dialogReady } = require("#scripts/editor/browser");

const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

/** Works the editor by mouse alone, and counts the clicks and drags. A double click is one. */
class Person {
  steps = 0;

  constructor(page) {
    this.page = page;
  }

  async click(selector, options) {
    this.steps++;
    await this.page.locator(selector, options).first().click();
  }

  /** One click opens a list, and another picks. */
  async choose(selector, value) {
    this.steps += 2;
    await this.page.focus(selector);
    await this.page.selectOption(selector, value);
  }

  async tabTo(selector) {
    for (let presses = 0; (await this.page.locator(`${selector}:focus`).count()) === 0; presses++) {
      if (presses === 10) throw new Error(`Tab does not reach ${selector}.`);
      await this.page.keyboard.press("Tab");
    }
  }

  /** From a place on the screen, or the middle of a locator, to another. */
  async drag(from, to) {
    this.steps++;
    const { mouse } = this.page;
    if (Array.isArray(from)) await mouse.move(...from);
    else await from.hover();
    await mouse.down();
    await mouse.move(...(Array.isArray(to) ? to : middleOf(await to.boundingBox())), { steps: 8 });
    await mouse.up();
  }

  /** Drops a node from the palette, and resolves to its id. */
  async drop(type, x, y) {
    await this.drag(this.page.locator(`.red-ui-palette-node[data-palette-type="${type}"]`), [x, y]);
    return this.page.evaluate((wanted) => RED.nodes.filterNodes({ type: wanted }).at(-1).id, type);
  }

  async wire(from, to) {
    const port = (id, side) => this.page.locator(`[id="${id}"] .red-ui-flow-port-${side}`).first();
    await this.drag(port(from, "output"), port(to, "input"));
  }

  async open(id, type) {
    this.steps++;
    await this.page.locator(`[id="${id}"]`).dblclick();
    if (type) await dialogReady(this.page, type);
    // Once it has slid in, a dialog puts the cursor into its first field.
    else await this.page.waitForSelector(".red-ui-tray :focus");
  }

  async done() {
    await this.click("#node-dialog-ok");
    await this.page.waitForSelector(".red-ui-tray", { state: "detached" });
  }

  async deploy() {
    const answer = this.page.waitForResponse((each) => each.url().endsWith("/flows"));
    await this.click("#red-ui-header-button-deploy");
    await answer;
  }
}

module.exports = { Person };
