import { toError } from "../../../src/values/errors";
import type { RawSettings } from "../../../src/values/settings";
import { element } from "../dom";
import { type EditorNode, nodeById } from "../red";
import { undoably } from "./edits";
import { type PanelSettings, savePanel } from "./panels";
import { action, announceSaved, waiting, words } from "./parts";
import { RED, confirmDialogs } from "./red";
import { Trial } from "./trial";

export interface Step {
  /** Its heading's key under `setup.step` in the locales. */
  readonly name: string;
  readonly content: readonly Node[];
  readonly buttons?: readonly HTMLElement[];
}

/** The window that the steps show in, and the one trial that they may have running. */
export class SetupDialog {
  /** The display's id and settings, unsaved edits included. With no id, one is made on saving. */
  readonly target: RawSettings & { id?: string; z?: string };
  private readonly heading = element("h3");
  private readonly body = element("div", "oled-setup-body");
  private readonly buttons = element("div", "oled-buttons");
  private readonly root: HTMLDialogElement;
  private step: Step | undefined;
  private trial: Trial | undefined;

  constructor(target: SetupDialog["target"], title: string) {
    this.target = target;
    const footer = element(
      "footer",
      "",
      action("cancel", () => this.close()),
      this.buttons,
    );
    this.root = element("dialog", "oled-setup", element("header", "", title), this.heading, this.body, footer);
    this.root.setAttribute("aria-label", title);
    this.heading.tabIndex = -1;
    this.root.addEventListener("close", () => this.close());
    $("#red-ui-editor").append(this.root);
    // Escape and Delete would reach the flows beneath.
    RED.keyboard.disable();
    this.root.showModal();
  }

  /** Undefined while it is still being added in its own dialog. */
  get display(): EditorNode | undefined {
    return nodeById(this.target.id);
  }

  /** Returns whether that step is still the one that shows, for whoever waits for the runtime. */
  show(step: Step): () => boolean {
    this.step = step;
    this.root.dataset.step = step.name;
    this.heading.textContent = words(`step.${step.name}`);
    this.body.replaceChildren(...step.content);
    this.buttons.replaceChildren(...(step.buttons ?? []));
    this.heading.focus();
    return () => this.step === step;
  }

  /** Shows that it waits. `then` gets the answer, or why there is none, unless the person has moved on. */
  waitFor<T>(name: string, request: Promise<T>, then: (answer: T | Error) => void): void {
    const isCurrent = this.show({ name, content: [waiting(words("wait"))] });
    void request.catch(toError).then((answer) => isCurrent() && then(answer));
  }

  /** Starting it replaces the last one, with no glimpse of the deployed picture between them. */
  newTrial(): Trial {
    return (this.trial = new Trial());
  }

  endTrial(): void {
    this.trial?.end();
    this.trial = undefined;
  }

  async save(settings: PanelSettings): Promise<void> {
    this.close();
    await confirmDialogs();
    undoably((edits) => savePanel(edits, this.display ?? edits.add("oled-display", {}), settings));
    announceSaved();
  }

  close(): void {
    if (!this.root.isConnected) return;
    this.step = undefined;
    this.endTrial();
    this.root.close();
    this.root.remove();
    RED.keyboard.enable();
  }
}
