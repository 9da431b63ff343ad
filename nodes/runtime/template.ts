import Mustache from "mustache";
import { InputError } from "../../src/values/errors";
import { formatValue } from "../../src/values/format";
import { limits } from "../../src/values/limits";
import { tooMuchText, withinTextLimit } from "../../src/values/text";

const MOST_PARSED_TEMPLATES = 200;
const MOST_STEPS = 100_000;
const FIELD = "The filled template";

/** Writes values as the text node would, escapes nothing, and gives up early on a template that runs away. */
class TextWriter extends Mustache.Writer {
  private readonly parsed = new Set<string>();
  private stepsLeft = 0;
  private written = 0;

  fill(template: string, context: Mustache.Context, steps: number): string {
    if (this.parsed.add(template).size > MOST_PARSED_TEMPLATES) {
      this.parsed.clear();
      this.clearCache();
    }
    this.stepsLeft = steps;
    this.written = 0;
    return this.render(template, context);
  }

  override renderTokens(...[tokens, ...rest]: Parameters<Mustache.Writer["renderTokens"]>): string {
    if ((this.stepsLeft -= tokens.length + 1) < 0) {
      throw new InputError("The template repeats its sections too often. Give it shorter lists.");
    }
    return super.renderTokens(tokens, ...rest);
  }

  override rawValue(token: string[]): string {
    return this.count(token[1]);
  }

  override unescapedValue([, name]: string[], context: Mustache.Context): string {
    return this.count(formatValue(context.lookup(name), undefined, `{{${name}}}`));
  }

  override escapedValue(token: string[], context: Mustache.Context): string {
    return this.unescapedValue(token, context);
  }

  private count(text: string): string {
    if ((this.written += text.length) > 2 * limits.textCharacters) throw tooMuchText(FIELD);
    return text;
  }
}

const writer = new TextWriter();

/**
 * Names in `own` come before the message's. One that is a function is called only if the template uses it.
 * The `fills` of one message share the work that a template may take.
 */
export function fillTemplate(template: string, msg: object, own: Record<string, unknown>, fills = 1): string {
  return withinTextLimit(writer.fill(template, new Mustache.Context(msg).push(own), MOST_STEPS / fills), FIELD);
}
