// `npm run gallery`: draws docs/gallery.md and its pictures with real flows in a real Node-RED,
// and the troubleshooting page's pictures of the test card.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { format } from "prettier";
import { inPackage } from "../../src/files/package-path";
import { resolveModule } from "../../src/modules/profile";
import { type NodeRedProcess, startNodeRed } from "../node-red-process";
import { type FlowNode, fetchSnapshot, withSnapshots } from "../snapshots";
import { type Exhibit, sections } from "./exhibits";
import { toGlassPng } from "./glass";
import { stagedExamples } from "./staged-examples";
import { drawSymptoms } from "./symptoms";

const PANELS = {
  mono: { module: "ssd1306-128x64" },
  grey: { module: "ssd1325-128x64" },
  // No listed module in colour has the size of the other two.
  colour: { module: "custom", controller: "ssd1351", init: "CA 3F" },
};
const FOLDER = inPackage("docs", "images", "gallery");
const SETTLE_MS = 1000;

const slug = (title: string): string => title.toLowerCase().replace(/[^a-z\d]+/g, "-");

function flowOf({ title, parts }: Exhibit, panel: string, profile: object): FlowNode[] {
  const z = `${slug(title)}-${panel}`;
  const display = `${z}-display`;
  const nodes = parts.flatMap(([type, payload, settings], at) => [
    {
      id: `${z}-inject-${at}`,
      type: "inject",
      once: true,
      payloadType: "json",
      payload: JSON.stringify(payload),
      wires: [[`${z}-${at}`]],
    },
    { id: `${z}-${at}`, type: `oled-${type}`, display, ...settings, wires: [] },
  ]);
  return [
    { id: z, type: "tab" },
    { id: `${z}-profile`, type: "oled-profile", ...profile },
    { id: display, type: "oled-display", profile: `${z}-profile` },
    ...nodes.map((node) => ({ ...node, z, x: 0, y: 0 })),
  ];
}

/** Runs the flows, saves the picture of each display, and returns the Markdown that shows them. */
async function photograph(nodeRed: NodeRedProcess, flows: FlowNode[], name: string): Promise<string[]> {
  await nodeRed.deploy(withSnapshots(flows));
  await sleep(SETTLE_MS);
  const displays = flows.filter(({ type }) => type === "oled-display");
  return Promise.all(
    displays.map(async ({ id, profile }, at) => {
      const { tint, label } = resolveModule(flows.find((node) => node.id === profile) ?? {});
      const file = `${slug(name)}${at === 0 ? "" : `-${at + 1}`}.png`;
      writeFileSync(`${FOLDER}/${file}`, toGlassPng(await fetchSnapshot(nodeRed, id), tint));
      return `![${name} on ${label}](images/gallery/${file})`;
    }),
  );
}

async function writeGallery(nodeRed: NodeRedProcess): Promise<void> {
  const page = [
    "# Gallery",
    "Each picture is the snapshot of a real flow on a virtual display, enlarged three times. The machine's figures are made up. `npm run gallery` makes them and this page.",
  ];
  for (const [section, exhibits] of Object.entries(sections)) {
    const rows = ["| | One bit | 16 greys | Colour |", "|-|-|-|-|"];
    for (const exhibit of exhibits) {
      const flows = Object.entries(PANELS).flatMap(([panel, profile]) => flowOf(exhibit, panel, profile));
      rows.push(`| ${[exhibit.note, ...(await photograph(nodeRed, flows, exhibit.title))].join(" | ")} |`);
    }
    page.push(`## ${section}`, rows.join("\n"));
  }
  const rows = ["| Under Import > Examples | |", "|-|-|"];
  for (const [name, flows] of stagedExamples()) {
    rows.push(`| ${name} | ${(await photograph(nodeRed, flows, `Example ${name}`)).join(" ")} |`);
  }
  page.push("## Whole screens", rows.join("\n"));
  const complaint = /.*\[(error|warn)\] \[.*/.exec(nodeRed.log());
  if (complaint) throw new Error(complaint[0]);
  writeFileSync(
    inPackage("docs", "gallery.md"),
    await format(page.join("\n\n"), { parser: "markdown", printWidth: 120 }),
  );
}

async function main(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const [name, picture] of drawSymptoms())
    writeFileSync(`${FOLDER}/card-${name}.png`, toGlassPng(picture, "#ffffff"));
  const nodeRed = await startNodeRed();
  await writeGallery(nodeRed).finally(() => nodeRed.stop());
}

void main();
