// Shows the test card on the panel, and asks what the person sees.
import { describeWiring, readWiring } from "../../../src/bus/wiring";
import { resolveModule } from "../../../src/modules/profile";
import { type Clues, type Guess, likelyModules, nextGuess, profileOf } from "../../../src/setup/guesses";
import { type Symptom, possibleSymptoms, sketch } from "../../../src/setup/symptoms";
import type { RawSettings } from "../../../src/values/settings";
import type { EncodedPicture, TrialAnswer } from "../../admin/protocol";
import { button, element } from "../dom";
import { paint } from "../picture";
import type { SetupDialog } from "./dialog";
import { displaysOn, keyOf } from "./panels";
import { action, labelled, moduleList, note, primary, problemCard, words } from "./parts";
import { labelOf } from "./red";

/** One panel, and the guesses at it so far. The last is the one to show. */
export interface Attempt {
  readonly bus: RawSettings;
  readonly clues: Clues;
  readonly guesses: readonly Guess[];
  /** Returns to the step that chose the panel. */
  readonly leave: () => void;
}

const lastGuess = ({ guesses }: Attempt): Guess => guesses[guesses.length - 1];

function pictureOf(card: EncodedPicture, symptom?: Symptom): HTMLCanvasElement {
  const canvas = element("canvas");
  paint(canvas, card);
  const context = canvas.getContext("2d");
  if (!symptom || !context) return canvas;
  const { width, height, data } = sketch(symptom, context.getImageData(0, 0, card.width, card.height));
  Object.assign(canvas, { width, height });
  context.putImageData(new ImageData(Uint8ClampedArray.from(data), width, height), 0, 0);
  return canvas;
}

function answer(card: EncodedPicture, symptom: Symptom | undefined, onClick: () => void): HTMLButtonElement {
  const name = symptom ?? "right";
  const made = button(element("span", "oled-sketch", pictureOf(card, symptom)), "", onClick);
  made.append(element("b", "", words(`sees.${name}`)));
  made.classList.add("oled-answer");
  made.dataset.action = name;
  return made;
}

function tryGuess(dialog: SetupDialog, attempt: Attempt, guess: Guess): void {
  showCard(dialog, { ...attempt, guesses: [...attempt.guesses, guess] });
}

function backButton(dialog: SetupDialog, attempt: Attempt): HTMLElement {
  const { guesses, clues } = attempt;
  if (guesses.length > 1) return action("back", () => showCard(dialog, { ...attempt, guesses: guesses.slice(0, -1) }));
  // A lone I2C panel is tried at once, so its owner may never have seen the list of boards.
  return action(clues.interface === "i2c" ? "choosePanel" : "back", () => {
    dialog.endTrial();
    attempt.leave();
  });
}

/** What is being tried, with a way for those who know their module to name it. */
function tried(dialog: SetupDialog, attempt: Attempt): HTMLElement {
  const guess = lastGuess(attempt);
  const list = moduleList(likelyModules(attempt.clues), resolveModule(guess.profile));
  list.addEventListener("change", () => tryGuess(dialog, attempt, { ...guess, profile: profileOf(list.value) }));
  const values = { number: attempt.guesses.length, wiring: describeWiring(readWiring(attempt.bus)) };
  return labelled(words("card.tried", values), list);
}

function notes({ target }: SetupDialog, { bus, clues, guesses }: Attempt): HTMLElement[] {
  const holders = displaysOn(keyOf(bus));
  const takesOver = holders.length > 0 && !holders.some(({ id }) => id === target.id);
  return [
    ...(takesOver ? [note(words("card.takesOver", { host: labelOf(holders[0]) }))] : []),
    ...(clues.interface !== "i2c" && guesses.length > 1 ? [note(words("card.cannotAnswer"))] : []),
  ];
}

/** The card is not on the glass. The settings may be right all the same, as when a reboot is due. */
function showStopped(dialog: SetupDialog, attempt: Attempt, name: string, content: Node[]): void {
  const save = action("saveAnyway", () => void dialog.save({ ...lastGuess(attempt), bus: attempt.bus }));
  const again = primary(action("tryAgain", () => showCard(dialog, attempt)));
  dialog.show({ name, content, buttons: [backButton(dialog, attempt), save, again] });
}

function askWhatShows(dialog: SetupDialog, attempt: Attempt, { card }: TrialAnswer): () => boolean {
  const guess = lastGuess(attempt);
  const cure = (symptom: Symptom): void => {
    const next = nextGuess(symptom, attempt.guesses, attempt.clues);
    if (next) return tryGuess(dialog, attempt, next);
    dialog.endTrial();
    showStopped(dialog, attempt, "exhausted", [element("p", "", words("card.exhausted"))]);
  };
  const right = answer(card, undefined, () => void dialog.save({ ...guess, bus: attempt.bus }));
  right.append(element("small", "", words("card.check")));
  const symptoms = possibleSymptoms(resolveModule(guess.profile), guess);
  const wrong = symptoms.map((symptom) => answer(card, symptom, () => cure(symptom)));
  return dialog.show({
    name: "card",
    content: [element("div", "oled-answers", right, ...wrong), tried(dialog, attempt), ...notes(dialog, attempt)],
    buttons: [backButton(dialog, attempt)],
  });
}

export function showCard(dialog: SetupDialog, attempt: Attempt): void {
  const trial = dialog.newTrial();
  const { id, z: tab } = dialog.target;
  dialog.waitFor("starting", trial.start({ ...lastGuess(attempt), bus: attempt.bus, id, tab }), (outcome) => {
    if (outcome instanceof Error) {
      return showStopped(dialog, attempt, "failed", [element("p", "oled-trouble", outcome.message)]);
    }
    if (outcome.problems.length > 0) return showStopped(dialog, attempt, "failed", outcome.problems.map(problemCard));
    const isAsking = askWhatShows(dialog, attempt, outcome);
    void trial.hold().then(() => {
      if (isAsking()) showStopped(dialog, attempt, "over", [element("p", "", words("card.over"))]);
    });
  });
}
