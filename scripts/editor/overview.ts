// The README's picture: the designer, beside four pictures of the gallery.
import { readFileSync } from "node:fs";
import type { Browser } from "playwright-core";
import { inPackage } from "../../src/files/package-path";

const SCREENS = ["03-show-the-pi-s-status", "09-work-a-menu", "04-show-a-clock", "11-use-colour"];
const STYLE = `body { display: flex; gap: 14px; width: fit-content; height: 560px; margin: 0; padding: 14px; background: #2b2f36 }
  body > img { height: 560px; border-radius: 6px }
  div { display: grid; align-content: space-between; width: 212px } div img { width: 100%; border-radius: 6px }`;

function image(path: string): string {
  return `<img src="data:image/png;base64,${readFileSync(inPackage("docs/images", path), "base64")}">`;
}

export async function composeOverview(browser: Browser): Promise<void> {
  const page = await browser.newPage();
  const screens = SCREENS.map((name) => image(`gallery/example-${name}.png`));
  await page.setContent(`<style>${STYLE}</style>${image("editor-designer.png")}<div>${screens.join("")}</div>`);
  await page.locator("body").screenshot({ path: inPackage("docs/images/overview.png") });
}
