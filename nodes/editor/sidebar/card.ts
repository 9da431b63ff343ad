import type { LiveAnswer, LiveDisplay, PanelView } from "../../admin/protocol";
import { button, element, icon } from "../dom";
import { cover, paint, sizeCanvas, wholeZoom } from "../picture";
import { RED } from "../red";
import { translate } from "../words";
import { boxAt, editorNodeOf, reveal } from "./boxes";
import { Rates } from "./rates";

const MOST_HEIGHT = 512;
const SAVED_ZOOM = 4;

function stateWords({ state, fault }: PanelView): string {
  if (fault) return translate(`status.fault.${fault.kind}`);
  return translate(`status.${state === "closed" ? "off" : state}`);
}

function pageWords({ page, pages }: PanelView): string {
  return page ? translate("sidebar.page", { page, number: pages.indexOf(page) + 1, total: pages.length }) : "";
}

function figure(value: number, maximumFractionDigits: number): string {
  return value.toLocaleString(RED.i18n.lang(), { maximumFractionDigits });
}

function download(source: HTMLCanvasElement, name: string): void {
  const large = Object.assign(element("canvas"), {
    width: source.width * SAVED_ZOOM,
    height: source.height * SAVED_ZOOM,
  });
  const context = large.getContext("2d");
  if (!context) return;
  context.imageSmoothingEnabled = false;
  context.drawImage(source, 0, 0, large.width, large.height);
  Object.assign(element("a"), { href: large.toDataURL("image/png"), download: `${name}.png` }).click();
}

/** One panel in the sidebar. */
export class Card {
  private readonly title = element("strong");
  private readonly state = element("span", "oled-state");
  private readonly canvas = element("canvas");
  private readonly highlight = element("div", "oled-highlight");
  private readonly frame = element("div", "oled-frame", element("div", "oled-glass", this.canvas, this.highlight));
  private readonly fault = element("p", "oled-problem");
  private readonly module = element("p");
  private readonly page = element("span", "oled-page");
  private readonly traffic = element("span", "oled-traffic");
  private readonly rates = new Rates();
  private look: PanelView | undefined;
  readonly root: HTMLElement;
  tag = "";

  constructor() {
    const save = button(icon("download"), translate("sidebar.save"), () =>
      download(this.canvas, this.title.textContent),
    );
    save.classList.add("red-ui-button-small");
    const header = element("header", "", this.title, this.state, save);
    const facts = element("p", "oled-facts", this.page, this.traffic);
    this.root = element("section", "oled-card", header, this.frame, this.fault, this.module, facts);
    this.highlight.hidden = true;
    this.canvas.addEventListener("pointermove", (event) => this.point(event));
    this.canvas.addEventListener("pointerleave", () => (this.highlight.hidden = true));
    this.canvas.addEventListener("click", (event) => this.point(event, true));
  }

  update({ tag, look, frames, bytes }: LiveDisplay, at: number): void {
    this.tag = tag;
    if (look) this.show(look);
    const rates = this.rates.add({ at, frames, bytes });
    if (!rates) return;
    const figures = { frames: figure(rates.frames, 1), bytes: figure(rates.bytes, 0) };
    this.traffic.textContent = translate("sidebar.traffic", figures);
  }

  fit(): void {
    sizeCanvas(this.canvas, wholeZoom(this.canvas, { width: this.frame.clientWidth, height: MOST_HEIGHT }));
  }

  private show(look: PanelView): void {
    this.look = look;
    this.title.textContent = look.names.join(", ") || translate("sidebar.unnamed");
    this.state.textContent = stateWords(look);
    this.root.dataset.state = look.state;
    this.fault.textContent = look.fault?.message ?? "";
    this.module.textContent = look.module;
    this.page.textContent = pageWords(look);
    paint(this.canvas, look.picture);
    this.fit();
  }

  private point({ offsetX, offsetY }: MouseEvent, clicked = false): void {
    if (!this.look) return;
    const zoom = this.canvas.clientWidth / this.canvas.width;
    const box = boxAt(this.look.boxes, Math.floor(offsetX / zoom), Math.floor(offsetY / zoom));
    const node = box && editorNodeOf(box.owner);
    this.highlight.hidden = !node;
    this.canvas.title = node ? RED.utils.getNodeLabel(node, node.type) : "";
    if (!node) return;
    cover(this.highlight, box.rect, this.look.picture);
    if (clicked) reveal(node);
  }
}

export function brokenCard({ name, error }: LiveAnswer["broken"][number]): HTMLElement {
  const title = element("strong", "", name || translate("sidebar.unnamed"));
  const header = element("header", "", title, element("span", "oled-state", translate("status.bad-setting")));
  const card = element("section", "oled-card", header, element("p", "oled-problem", error));
  card.dataset.state = "failed";
  return card;
}
