import type { Point, Rect, Size } from "../../../src/graphics/geometry";
import { type RawSettings, isBlank, readSettings } from "../../../src/values/settings";
import { areaSettings, placeArea } from "../../../src/widgets/box-settings";
import { element } from "../dom";
import type { Form } from "../form";
import { cover } from "../picture";
import { understood, unlessRefused } from "../setting-values";
import { followPointer } from "./pointer";
import { ARROWS, type Axis, type Grips, HANDLES, type Span, drag, inUnitOf } from "./placement";

interface Layout {
  panel: Size;
  /** Where the runtime put the box, for settings that only it can read. */
  box: Rect;
  neighbours: Rect[];
}

const AXES = [
  { start: "left", length: "width" },
  { start: "top", length: "height" },
] as const;

/** The outline in the preview that moves and resizes the node's box. The form's fields are its only state. */
export class BoxHandle {
  private readonly form: Form;
  private readonly outline: HTMLElement;
  private readonly guides = AXES.map(({ start }) => element("div", `oled-guide oled-guide-${start}`));
  private layout: Layout | undefined;

  constructor(form: Form) {
    this.form = form;
    this.outline = form.find(".oled-outline");
    this.outline.before(...this.guides);
    this.hideGuides();
    this.listenForDrags(this.outline, ["whole", "whole"]);
    for (const [side, grips] of Object.entries(HANDLES)) {
      this.listenForDrags(this.outline.appendChild(element("div", `oled-handle oled-handle-${side}`)), grips);
    }
    this.outline.addEventListener("keydown", (event) => this.nudge(event));
    form.follow(() => this.place());
  }

  setLayout(layout: Layout): void {
    this.layout = layout;
    this.place();
  }

  private boxOf(values: RawSettings, { panel, box }: Layout): Rect {
    return unlessRefused(() => placeArea(readSettings(areaSettings, values), panel)) ?? box;
  }

  private place(): void {
    if (this.layout) cover(this.outline, this.boxOf(this.form.values(), this.layout), this.layout.panel);
  }

  private hideGuides(): void {
    for (const guide of this.guides) guide.hidden = true;
  }

  /** Sets the fields to `before` moved by `distances`. A field whose pixels stay the same keeps its text. */
  private move(before: RawSettings, layout: Layout, grips: Grips, distances: Point, reach: number): void {
    const fields: Record<string, unknown> = {};
    AXES.forEach(({ start, length }, index) => {
      const grip = grips[index];
      if (!grip) return;
      const spanOf = (rect: Rect): Span => ({ start: rect[start], length: rect[length] });
      const axis: Axis = {
        span: spanOf(this.boxOf(before, layout)),
        side: layout.panel[length],
        toEdge: isBlank(before[length]),
        neighbours: layout.neighbours.map(spanOf),
      };
      const { span, guide } = drag(axis, grip, distances[index], reach);
      const written = (name: keyof typeof areaSettings, pixels: number, was: number): unknown =>
        pixels === was ? before[name] : inUnitOf(understood(areaSettings[name], before[name]), pixels, axis.side);
      const stillToEdge = axis.toEdge && span.start + span.length === axis.side;
      fields[start] = written(start, span.start, axis.span.start);
      fields[length] = stillToEdge ? "" : written(length, span.length, axis.span.length);
      this.guides[index].hidden = guide === undefined;
      this.guides[index].style[start] = `${(100 * (guide ?? 0)) / axis.side}%`;
    });
    this.form.set(fields);
  }

  private listenForDrags(handle: HTMLElement, grips: Grips): void {
    handle.addEventListener("pointerdown", (down) => {
      const { layout } = this;
      if (!layout || down.button !== 0 || down.target !== handle) return;
      const before = this.form.values();
      const zoom = this.form.find(".oled-glass canvas").clientWidth / layout.panel.width;
      followPointer(
        handle,
        down,
        zoom,
        (distance, reach) => this.move(before, layout, grips, distance, reach),
        () => this.hideGuides(),
      );
      this.outline.focus({ preventScroll: true });
    });
  }

  private nudge(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    if (!step || !this.layout) return;
    event.preventDefault();
    event.stopPropagation();
    const grip = event.shiftKey ? "end" : "whole";
    this.move(this.form.values(), this.layout, step[0] ? [grip, undefined] : [undefined, grip], step, 0);
  }
}
