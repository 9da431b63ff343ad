import type { Canvas } from "../../../src/scene/placement";
import type { RawSettings } from "../../../src/values/settings";
import type { ArrivedField } from "../../admin/protocol";
import type { Form } from "../../editor/form";
import type { itemProblem, openItemForm } from "../item-form";
import type { Design, Item } from "./design";

/** What the screen's dialog lends the designer, whose own code is loaded later. */
export interface Host {
  readonly form: Form;
  readonly place: HTMLElement;
  readonly selected: number | undefined;
  readonly itemProblem: typeof itemProblem;
  readonly openItemForm: typeof openItemForm;
}

/** What the parts of an open designer share. */
export interface Session extends Host {
  readonly design: Design;
  panel: Canvas;
  fields: readonly ArrivedField[];
  /** The pasted sample, as messages. */
  samples: RawSettings[];
  /** Adds items, unless that would pass the limit. */
  add(items: readonly Item[]): void;
  /** Shows a sentence beneath the panel until the next change. */
  say(words: string): void;
}
