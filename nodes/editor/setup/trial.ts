import type { TrialAnswer, TrialQuestion } from "../../admin/protocol";
import { ask } from "../requests";
import { RED } from "./red";

/** The test card on a real panel, with settings that are not deployed. */
export class Trial {
  private readonly token = RED.nodes.id();
  private isEnded = false;

  /** The card goes by itself after a few seconds, unless it is held. */
  async start(question: Omit<TrialQuestion, "token">): Promise<TrialAnswer> {
    const answer = await ask("start-trial", { ...question, token: this.token });
    // The end may have overtaken the start.
    if (this.isEnded) this.end();
    return answer;
  }

  /** Keeps the card up. Resolves once it has gone, for whatever reason. */
  async hold(): Promise<void> {
    const isShown = (): Promise<boolean> =>
      ask("hold-trial", { token: this.token }).then(
        (answer) => answer.isShown,
        () => false,
      );
    while (!this.isEnded && (await isShown()));
  }

  /** Should the request fail, the runtime ends the trial by itself. */
  end(): void {
    this.isEnded = true;
    ask("end-trial", { token: this.token }).catch(() => undefined);
  }
}
