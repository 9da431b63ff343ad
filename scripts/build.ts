import { buildBundles } from "./bundle";
import { buildEditor } from "./editor/index";
import { buildFontPacks } from "./fonts/build-packs";
import { buildIconPack } from "./icons/icon-pack";
import { buildSvgFonts } from "./icons/svg-fonts";
import { buildAddons } from "./native/build-addons";

// The steps that follow `npm run compile`. Name some of them to run only those.
const steps: Record<string, () => Promise<void> | void> = {
  bundles: buildBundles,
  addons: buildAddons,
  fonts: buildFontPacks,
  icons: buildIconPack,
  "svg-fonts": buildSvgFonts,
  editor: buildEditor,
};

async function build(names: string[]): Promise<void> {
  for (const name of names.length > 0 ? names : Object.keys(steps)) await steps[name]();
}

void build(process.argv.slice(2));
