import { LINE_END } from "../../src/modules/init-code/parse/comments";
import { REMARK_KINDS, type Remark } from "../../src/modules/init-code/remarks";
import { element } from "../editor/dom";
import type { Form } from "../editor/form";
import { translate } from "../editor/words";

const LONGEST_QUOTE = 120;
/** More than any real file has. The rest are only counted, so that typing stays quick. */
const MOST_ROWS = 500;

const wordsOf = ({ kind }: Remark): string => translate(`profile.remark.${kind}`);

function placeOf({ line, lastLine = line }: Remark): string {
  return line === lastLine ? String(line ?? "") : `${line}–${lastLine}`;
}

/** The user's own text is never put into a translation, which would read `__x__` and `$t()` in it. */
function quoteOf({ code, line }: Remark, lines: readonly string[]): HTMLElement {
  return element("code", "", (code ?? (line ? lines[line - 1] : "") ?? "").trim().slice(0, LONGEST_QUOTE));
}

function warning(remark: Remark, lines: readonly string[]): HTMLElement {
  const place = remark.line ? [`${translate("profile.line")} ${placeOf(remark)}, `, quoteOf(remark, lines), ": "] : [];
  return element("p", "", ...place, wordsOf(remark));
}

function section(title: string, remarks: readonly Remark[], lines: readonly string[]): HTMLElement[] {
  if (remarks.length === 0) return [];
  const rows = remarks
    .slice(0, MOST_ROWS)
    .map((remark) => [placeOf(remark), quoteOf(remark, lines), wordsOf(remark)])
    .map((cells) => element("tr", "", ...cells.map((cell) => element("td", "", cell))));
  return [
    element("h4", "", `${translate(`profile.${title}`)} (${remarks.length})`),
    element("div", `oled-${title}`, element("table", "", element("tbody", "", ...rows))),
  ];
}

/** Lists what may be wrong with pasted code, what was assumed about it, and what was skipped in it. */
export function showRemarks(form: Form, remarks: readonly Remark[], code: string): void {
  const lines = code.split(LINE_END);
  const under = (heading: keyof typeof REMARK_KINDS): Remark[] =>
    remarks.filter(({ kind }) => REMARK_KINDS[heading].some((listed) => listed === kind));
  form.find(".oled-warnings").replaceChildren(...under("warning").map((remark) => warning(remark, lines)));
  form
    .find(".oled-remarks")
    .replaceChildren(...section("assumed", under("assumed"), lines), ...section("skipped", under("skipped"), lines));
}
