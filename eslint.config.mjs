import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

// What each folder of src/ may import, besides itself and values/, which is below them all.
const layers = {
  setup: ["display", "modules", "controllers", "graphics", "bus"],
  display: ["scene", "widgets", "graphics", "driver", "modules", "controllers", "bus"],
  scene: ["graphics"],
  widgets: ["scene", "dates", "images", "icons", "fonts", "graphics"],
  fonts: ["graphics", "files"],
  images: ["icons", "graphics", "files"],
  icons: ["fonts", "graphics", "files"],
  graphics: [],
  driver: ["modules", "controllers", "bus", "graphics"],
  modules: ["controllers", "graphics"],
  controllers: ["graphics"],
  buttons: ["bus"],
  bus: ["files"],
  dates: [],
  system: [],
  screens: ["widgets", "scene", "icons", "graphics"],
  files: [],
  values: [],
};

function layerRule([layer, allowed]) {
  const forbidden = Object.keys(layers).filter((other) => ![layer, "values", ...allowed].includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${[...forbidden, "nodes"].join("|")})(/|$)`, message: "Imports run downward only." },
    { regex: "^@?node-red", message: "src/ knows nothing of Node-RED." },
  ];
  return { files: [`src/${layer}/**/*.ts`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["dist", ".demo", "native/build"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  Object.entries(layers).map(layerRule),
  { files: ["test/**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.mocha } },
  {
    files: ["test/browser/**/*.js", "test/support/{editor,person}.js"],
    languageOptions: { globals: { ...globals.browser, RED: false, $: false } },
  },
);
