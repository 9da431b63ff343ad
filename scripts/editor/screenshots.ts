// npm run screenshots: takes the manual's pictures of the real editor.
import type { Page } from "playwright-core";
import { toPicture } from "../../nodes/admin/picture";
import { inPackage } from "../../src/files/package-path";
import { resolveModule } from "../../src/modules/profile";
import { drawTestCard } from "../../src/widgets/image/test-card";
import { startNodeRed } from "../node-red-process";
import { closeDialog, dialogReady, launchBrowser, openDialog, openEditor } from "./browser";
import { composeOverview } from "./overview";
import { showcase } from "./showcase";

/** The name of each picture, and the node whose dialog it shows. */
const DIALOGS = { text: "temperature", display: "desk", profile: "pasted", bus: "wires" };

const pathOf = (name: string): string => inPackage("docs/images", `editor-${name}.png`);

/** The machine's answers are stood in for, so that no real bus is touched. */
async function photographSetup(page: Page): Promise<void> {
  const module = resolveModule({});
  const { bitmap } = drawTestCard(module.size, module.controller.format);
  const card = toPicture(bitmap, { module, behaviour: { rotation: 0, mirror: false } });
  const panels = [{ bus: 1, address: 0x3c, chips: [] }];
  await page.route("**/oled/find-panels", (route) => route.fulfill({ json: { panels, problems: [] } }));
  await page.route("**/oled/start-trial", (route) => route.fulfill({ json: { card, seconds: 5, problems: [] } }));
  // Unanswered, so that the card stays.
  await page.route("**/oled/hold-trial", () => undefined);
  await page.evaluate('RED.actions.invoke("oled:set-up-panel", "desk")');
  await page.locator(".oled-setup[data-step=card]").screenshot({ path: pathOf("set-up") });
}

async function takeScreenshots(): Promise<void> {
  const browser = await launchBrowser();
  const nodeRed = await startNodeRed({
    flows: showcase,
    settings: { editorTheme: { tours: false, palette: { categories: ["OLED"] } } },
  });
  try {
    const { page } = await openEditor(browser, nodeRed.url, { viewport: { width: 1100, height: 680 } });
    await page.waitForSelector(".oled-traffic:not(:empty)");
    await page.screenshot({ path: pathOf("sidebar") });

    await page.setViewportSize({ width: 1440, height: 900 });
    for (const [name, id] of Object.entries(DIALOGS)) {
      await openDialog(page, id);
      const tray = (await page.locator(".red-ui-tray").boundingBox())!;
      const form = (await page.locator(".oled-dialog").boundingBox())!;
      await page.screenshot({ path: pathOf(name), clip: { ...tray, height: form.y + form.height - tray.y + 8 } });
      await closeDialog(page, "cancel");
    }

    await page.setViewportSize({ width: 1280, height: 760 });
    await openDialog(page, "weather");
    await page.locator(".oled-field-list button").first().waitFor();
    await dialogReady(page, "oled-screen");
    await page.locator(".red-ui-tray").screenshot({ path: pathOf("designer") });
    await composeOverview(browser);
    await photographSetup(page);
  } finally {
    await Promise.all([browser.close(), nodeRed.stop()]);
  }
}

void takeScreenshots();
