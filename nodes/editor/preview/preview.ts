import { clamp } from "../../../src/values/clamp";
import type { PreviewAnswer, PreviewQuestion, Refusal } from "../../admin/protocol";
import type { Form } from "../form";
import { paint, sizeCanvas, wholeZoom } from "../picture";
import { RED } from "../red";
import { askForPreview, oneAtATime } from "../requests";
import { translate } from "../words";
import { BoxHandle } from "./box-handle";
import { previewQuestion } from "./request";

/** The height that the editor and a dialog's common settings take, besides the picture. */
const OTHER_HEIGHT = 610;
const LEAST_HEIGHT = 128;
const MOST_HEIGHT = 256;
const MARGIN = 16;

/** Returns the reader of the sample field, which gives undefined while it is blank or half typed. */
function buildSampleInput(form: Form): () => unknown {
  const input = $(form.find(".oled-sample"));
  input.typedInput({ default: "str", types: ["str", "num", "json"] });
  return () => {
    const [type, typed] = [input.typedInput("type"), input.typedInput("value")];
    if (typed === "" || !input.typedInput("validate")) return undefined;
    if (type === "json") return JSON.parse(typed) as unknown;
    return type === "num" ? Number(typed) : typed;
  };
}

/** Keeps the dialog's picture in step with its fields. A dialog with no sample field may have `ownSample` instead. */
export function startPreview(form: Form, takesValue: boolean, ownSample: () => unknown = () => undefined): void {
  const stage = form.find(".oled-stage");
  const canvas = form.find<HTMLCanvasElement>(".oled-glass canvas");
  const problem = form.find(".oled-preview-problem");
  const readSample = takesValue ? buildSampleInput(form) : ownSample;
  const { arrivals } = form;
  form.arrivals = () =>
    readSample() === undefined ? arrivals() : { id: form.node.id, messages: [{ payload: readSample() }] };
  const handle = new BoxHandle(form);
  let asked = "";

  function fit(): void {
    const height = clamp(window.innerHeight - OTHER_HEIGHT, LEAST_HEIGHT, MOST_HEIGHT);
    sizeCanvas(canvas, wholeZoom(canvas, { width: stage.clientWidth - MARGIN, height }));
  }

  function show(answer: PreviewAnswer | Refusal): void {
    problem.textContent = answer.error ?? "";
    stage.classList.toggle("oled-stale", !("picture" in answer));
    if (!("picture" in answer)) return;
    const { picture, box, neighbours, origin, value } = answer;
    paint(canvas, picture);
    fit();
    handle.setLayout({ panel: picture, box, neighbours });
    if (takesValue) form.find(".oled-origin").textContent = translate(`preview.origin.${origin}`, { value });
  }

  const question = (): PreviewQuestion => previewQuestion(form, readSample());
  const isCurrent = (): boolean => asked === JSON.stringify(question());

  const refresh = oneAtATime(async () => {
    if (form.isOpen && !isCurrent()) {
      asked = JSON.stringify(question());
      const answer = await askForPreview(question());
      if (form.isOpen) show(answer);
    }
    if (form.isOpen) stage.ariaBusy = String(!isCurrent());
  });

  function update(): void {
    stage.ariaBusy = "true";
    refresh();
  }

  const resizes = new ResizeObserver(() => requestAnimationFrame(fit));
  resizes.observe(stage);
  form.follow(update);
  // The display and its profile can be edited from within this dialog.
  RED.events.on("nodes:change", update);
  form.onClose(() => {
    resizes.disconnect();
    RED.events.off("nodes:change", update);
  });
}
