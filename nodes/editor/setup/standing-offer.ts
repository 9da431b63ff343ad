import { type Notification, RED } from "./red";

/** A question at the top of the editor, which stays until it is answered or no longer applies. */
export class StandingOffer {
  private shown: { notification: Notification; stillApplies: () => boolean } | undefined;

  constructor() {
    for (const event of ["nodes:remove", "nodes:change"]) {
      RED.events.on(event, ({ type }) => {
        // Once the edit is complete: the buttons must not act on nodes that are no longer as they were.
        if (this.shown && type.startsWith("oled-"))
          setTimeout(() => this.shown?.stillApplies() === false && this.close());
      });
    }
    // It would cover a dialog's buttons.
    RED.events.on("editor:open", () => this.shown?.notification.hideNotification());
    RED.events.on("editor:close", () => this.shown?.notification.showNotification());
  }

  show(content: HTMLElement, stillApplies: () => boolean): void {
    this.close();
    this.shown = { notification: RED.notify(content, { fixed: true }), stillApplies };
  }

  close(): void {
    this.shown?.notification.close();
    this.shown = undefined;
  }
}
