// Drives the real editor in Chromium, for the browser tests and the screenshots.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, type Page, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const PATIENCE_MS = 60_000;

interface EditorOptions {
  language?: string;
  viewport?: { width: number; height: number };
  login?: { username: string; password: string };
}

function findChromium(): string {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to its path.");
  return found;
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
}

/** Opens the editor in a fresh profile. `problems` collects console errors, uncaught ones, and alert boxes. */
export async function openEditor(
  browser: Browser,
  url: string,
  options: EditorOptions = {},
): Promise<{ page: Page; problems: string[] }> {
  const { language = "en-US", viewport = { width: 1440, height: 900 }, login } = options;
  const page = await browser.newPage({ locale: language, viewport });
  page.setDefaultTimeout(PATIENCE_MS);
  // The editor asks nodered.org for its catalogue of nodes, which no test should depend on.
  await page.route(
    (address) => address.origin !== new URL(url).origin,
    (route) => route.fulfill({ json: { modules: [] } }),
  );
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
  page.on("dialog", (dialog) => {
    if (dialog.type() !== "beforeunload") problems.push(`alert: ${dialog.message()}`);
    void dialog.accept();
  });
  page.on("console", (message) => {
    // Node-RED catches what a node's own code throws, and only logs it.
    const isCaught = /^(onedit|Definition error|Validation error)/.test(message.text());
    if (message.type() === "error" || isCaught) problems.push(message.text());
  });

  await page.goto(url);
  if (login) {
    await page.fill("#node-dialog-login-username", login.username);
    await page.fill("#node-dialog-login-password", login.password);
    // Until now, every request was rightly refused.
    problems.length = 0;
    await page.click("#node-dialog-login-submit");
  }
  await page.waitForSelector(".red-ui-palette-node[data-palette-type=oled-text]", { state: "attached" });
  await page.waitForSelector("#red-ui-loading-progress", { state: "hidden" });
  // The tips of Node-RED 5.0 throw if their sidebar has not been opened.
  await page.evaluate('RED.actions.invoke("core:toggle-show-tips", false)');
  return { page, problems };
}

/** Waits until the dialog of a type has slid in, and its preview shows its fields. */
export async function dialogReady(page: Page, type: string): Promise<void> {
  await page.waitForFunction((type) => {
    const dialog = document.querySelector(`.oled-dialog[data-type="${type}"]`);
    const tray = dialog?.closest(".red-ui-tray");
    return tray && getComputedStyle(tray).right === "0px" && !dialog?.querySelector("[aria-busy=true]");
  }, type);
}

export async function openDialog(page: Page, id: string): Promise<void> {
  const type = await page.evaluate<string>(`{
    const node = RED.nodes.node(${JSON.stringify(id)});
    if (node._def.category === "config") RED.editor.editConfig("", node.type, node.id);
    else RED.editor.edit(node);
    node.type;
  }`);
  await dialogReady(page, type);
}

/** Closes the topmost dialog. */
export async function closeDialog(page: Page, button: "ok" | "cancel" = "ok"): Promise<void> {
  const depth = await page.evaluate<number>("RED.editor.getEditStack().length");
  await page.click(`#node-dialog-${button}, #node-config-dialog-${button}`);
  await page.waitForFunction(`RED.editor.getEditStack().length < ${depth}`);
  if (depth === 1) await page.waitForSelector(".red-ui-tray", { state: "detached" });
}
