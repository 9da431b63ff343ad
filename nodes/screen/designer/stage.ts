import type { Point, Rect } from "../../../src/graphics/geometry";
import type { EncodedPicture } from "../../admin/protocol";
import { element } from "../../editor/dom";
import { cover, paint, wholeZoom } from "../../editor/picture";
import { HANDLES } from "../../editor/preview/placement";
import { followPointer } from "../../editor/preview/pointer";
import { translate } from "../../editor/words";
import { rectOf } from "./edits";
import { type Gesture, dragging, framing, itemAt } from "./gestures";
import type { Session } from "./session";

const MARGIN = 16;
const SMALLEST_ZOOM_WITH_GRID = 3;

/** The enlarged panel. Outlines follow the pointer at once, and the picture as soon as the runtime has drawn it. */
export class Stage {
  readonly root: HTMLElement;
  private readonly session: Session;
  private readonly canvas = element("canvas");
  private readonly outlines = element("div", "oled-outlines");
  private readonly frame = element("div", "oled-marquee");
  private readonly guides = (["left", "top"] as const).map((side) => element("div", `oled-guide oled-guide-${side}`));
  private readonly glass = element(
    "div",
    "oled-glass",
    this.canvas,
    element("div", "oled-grid"),
    this.outlines,
    ...this.guides,
    this.frame,
  );
  private zoom = 1;

  constructor(session: Session) {
    this.session = session;
    this.root = Object.assign(element("div", "oled-stage", this.glass), {
      tabIndex: 0,
      role: "application",
      ariaLabel: translate("screen.stageHint"),
    });
    this.root.addEventListener("pointerdown", (event) => this.begin(event));
    session.design.watch(() => this.drawOutlines());
    const resizes = new ResizeObserver(() => requestAnimationFrame(() => this.fit()));
    resizes.observe(this.root);
    session.form.onClose(() => resizes.disconnect());
    this.showHelpers({});
  }

  show(picture: EncodedPicture): void {
    paint(this.canvas, picture);
    this.fit();
  }

  /** In the panel's pixels. */
  pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.canvas.getBoundingClientRect();
    return [(clientX - left) / this.zoom, (clientY - top) / this.zoom];
  }

  private fit(): void {
    const { panel } = this.session;
    this.zoom = wholeZoom(panel, { width: this.root.clientWidth - MARGIN, height: this.root.clientHeight - MARGIN });
    Object.assign(this.canvas.style, {
      width: `${panel.width * this.zoom}px`,
      height: `${panel.height * this.zoom}px`,
    });
    this.glass.style.setProperty("--oled-zoom", `${this.zoom}px`);
    this.glass.classList.toggle("oled-gridded", this.zoom >= SMALLEST_ZOOM_WITH_GRID);
    this.drawOutlines();
  }

  private drawOutlines(): void {
    const { design, panel } = this.session;
    const { items, selection } = design.current;
    const outlines = items.map((item, index) => {
      const outline = element("div", selection.includes(index) ? "oled-outline" : "oled-item-outline");
      cover(outline, rectOf(item, panel), panel);
      for (const side of selection.length === 1 && selection[0] === index ? Object.keys(HANDLES) : []) {
        outline.appendChild(element("div", `oled-handle oled-handle-${side}`)).dataset.side = side;
      }
      return outline;
    });
    this.outlines.replaceChildren(...outlines);
  }

  private showHelpers({ guides = [], frame }: { guides?: (number | undefined)[]; frame?: Rect }): void {
    this.guides.forEach((guide, axis) => {
      guide.hidden = guides[axis] === undefined;
      guide.style[axis === 0 ? "left" : "top"] = `${(guides[axis] ?? 0) * this.zoom}px`;
    });
    this.frame.hidden = !frame;
    if (frame) cover(this.frame, frame, this.session.panel);
  }

  private gestureAt(down: PointerEvent): Gesture | undefined {
    const { session } = this;
    const { selection } = session.design.current;
    const { side } = (down.target as HTMLElement).dataset;
    if (side) return dragging(session, HANDLES[side]);
    const [point, isAdding] = [this.pointOf(down), down.shiftKey || down.ctrlKey || down.metaKey];
    const index = itemAt(session, point);
    if (index === undefined) {
      if (!isAdding) session.design.select([]);
      return framing(session, point, isAdding ? selection : []);
    }
    const isSelected = selection.includes(index);
    if (isAdding)
      session.design.select(isSelected ? selection.filter((other) => other !== index) : [...selection, index]);
    else if (!isSelected) session.design.select([index]);
    return isAdding && isSelected ? undefined : dragging(session, ["whole", "whole"]);
  }

  private begin(down: PointerEvent): void {
    const gesture = down.button === 0 ? this.gestureAt(down) : undefined;
    this.root.focus({ preventScroll: true });
    if (gesture)
      followPointer(
        this.root,
        down,
        this.zoom,
        (...move) => this.showHelpers(gesture(...move)),
        () => this.showHelpers({}),
      );
  }
}
