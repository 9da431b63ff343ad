import type { LiveDisplay, PanelView } from "../../admin/protocol";
import { element, icon } from "../dom";
import { cover, paint, sizeCanvas, wholeZoom } from "../picture";
import { type EditorNode, RED, nodeById } from "../red";
import { mayWrite } from "../requests";
import { translate } from "../words";
import { boxAt, editorNodeOf, labelOf, openNode, reveal } from "./boxes";
import { Controls, smallButton } from "./controls";
import { Rates } from "./rates";

export const SET_UP_ACTION = "oled:set-up-panel";

const MOST_HEIGHT = 512;
/** What the rest of an enlarged card takes of the window. */
const AROUND_ENLARGED = { width: 160, height: 300 };
const SAVED_ZOOM = 4;

function stateWords({ state, fault }: PanelView): string {
  if (fault) return translate(`status.fault.${fault.kind}`);
  return translate(`status.${state === "closed" ? "off" : state}`);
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
  private readonly traffic = element("span", "oled-traffic");
  private readonly enlarger = smallButton("expand", "enlarge", () => this.enlarge(!this.isEnlarged));
  private readonly controls: Controls;
  private readonly rates = new Rates();
  private look: PanelView | undefined;
  private isEnlarged = false;
  readonly root: HTMLElement;
  tag = "";

  constructor(id: string) {
    this.controls = new Controls(id);
    const save = smallButton("download", "save", () => download(this.canvas, this.title.textContent));
    const setUp = smallButton("plug", "setUp", () => {
      this.enlarge(false);
      RED.actions.invoke(SET_UP_ACTION, id);
    });
    setUp.hidden = !mayWrite() || !nodeById(id);
    const header = element(
      "header",
      "",
      this.title,
      this.state,
      element("span", "oled-tools", setUp, save, this.enlarger),
    );
    const facts = element("p", "oled-facts", this.controls.pager, this.traffic);
    this.root = element("section", "oled-card", header, this.frame, this.controls.keys, this.fault, this.module, facts);
    this.highlight.hidden = true;
    this.canvas.addEventListener("pointermove", (event) => this.point(event));
    this.canvas.addEventListener("pointerleave", () => (this.highlight.hidden = true));
    this.canvas.addEventListener("click", (event) => this.point(event, reveal));
    this.canvas.addEventListener("dblclick", (event) => this.point(event, (node, item) => this.open(node, item)));
    this.root.addEventListener("keydown", ({ key }) => key === "Escape" && this.enlarge(false));
  }

  /** Of the display nodes that share the panel. */
  get ids(): readonly string[] {
    return this.look?.ids ?? [];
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
    const room = this.isEnlarged
      ? { width: innerWidth - AROUND_ENLARGED.width, height: innerHeight - AROUND_ENLARGED.height }
      : { width: this.frame.clientWidth, height: MOST_HEIGHT };
    sizeCanvas(this.canvas, wholeZoom(this.canvas, room));
  }

  /** As a popover it lies above the whole editor, and stays the same card, with its keys and its frames. */
  enlarge(isEnlarged: boolean): void {
    this.isEnlarged = isEnlarged;
    this.root.popover = isEnlarged ? "manual" : null;
    if (isEnlarged) this.root.showPopover();
    this.enlarger.ariaPressed = String(isEnlarged);
    this.enlarger.replaceChildren(icon(isEnlarged ? "compress" : "expand"));
    this.fit();
  }

  private open(node: EditorNode, item: number | undefined): void {
    this.enlarge(false);
    openNode(node, item);
  }

  private show(look: PanelView): void {
    this.look = look;
    this.title.textContent = look.names.join(", ") || translate("sidebar.unnamed");
    this.state.textContent = stateWords(look);
    this.root.dataset.state = look.state;
    this.fault.textContent = look.fault?.message ?? "";
    this.module.textContent = look.module;
    this.controls.show(look);
    paint(this.canvas, look.picture);
    this.fit();
  }

  private point({ offsetX, offsetY }: MouseEvent, act?: (node: EditorNode, item: number | undefined) => void): void {
    if (!this.look) return;
    const zoom = this.canvas.clientWidth / this.canvas.width;
    const box = boxAt(this.look.boxes, Math.floor(offsetX / zoom), Math.floor(offsetY / zoom));
    const node = box && editorNodeOf(box.owner);
    this.highlight.hidden = !node;
    this.canvas.title = node ? labelOf(node) : "";
    if (!node) return;
    cover(this.highlight, box.rect, this.look.picture);
    // The items of a screen inside a subflow mean nothing to the instance's dialog.
    act?.(node, node.id === box.owner ? box.item : undefined);
  }
}
