import Mustache from "mustache";
import { InputError } from "./errors";
import { formatNumber, formatValue } from "./format";
import { limits } from "./limits";
import { tooMuchText, withinTextLimit } from "./text";

const MOST_PARSED_TEMPLATES = 200;
const MOST_STEPS = 100_000;
/** Looking for this many characters of a name in one section costs about as much as a step. */
const NAME_CHARACTERS_A_STEP = 32;
const FIELD = "The filled template";

type Token = [type: string, name: string, start: number, end: number, inside?: Token[]];
type SectionCall = Parameters<Mustache.Writer["renderSection"]>;

/** Writes values as the text node would, escapes nothing, and gives up early on a template that runs away. */
class TextWriter extends Mustache.Writer {
  private readonly namesByTemplate = new Map<string, ReadonlySet<string>>();
  private stepsLeft = 0;
  private written = 0;
  private decimals: number | undefined;

  names(template: string): ReadonlySet<string> {
    let names = this.namesByTemplate.get(template);
    if (names) return names;
    if (this.namesByTemplate.size >= MOST_PARSED_TEMPLATES) {
      this.namesByTemplate.clear();
      this.clearCache();
    }
    names = new Set(writtenNames(this.parse(template) as Token[]));
    this.namesByTemplate.set(template, names);
    return names;
  }

  fill(template: string, context: Mustache.Context, steps: number, decimals: number | undefined): string {
    this.decimals = decimals;
    this.names(template); // bounds Mustache's own cache
    this.stepsLeft = steps;
    this.written = 0;
    return this.render(template, context);
  }

  override renderTokens(...[tokens, ...rest]: Parameters<Mustache.Writer["renderTokens"]>): string {
    this.spend(tokens.length + 1);
    return super.renderTokens(tokens, ...rest);
  }

  override renderSection(...[token, context, ...rest]: SectionCall): string {
    this.spendOnLookUp(token[1], context);
    return super.renderSection(token, context, ...rest);
  }

  override renderInverted(...[token, context, ...rest]: SectionCall): string {
    this.spendOnLookUp(token[1], context);
    return super.renderInverted(token, context, ...rest);
  }

  override rawValue(token: string[]): string {
    return this.count(token[1]);
  }

  override unescapedValue([, name]: string[], context: Mustache.Context): string {
    this.spendOnLookUp(name, context);
    return this.count(formatValue(rounded(context.lookup(name), this.decimals), undefined, `{{${name}}}`, this.spend));
  }

  override escapedValue(token: string[], context: Mustache.Context): string {
    return this.unescapedValue(token, context);
  }

  private readonly spend = (steps: number): void => {
    if ((this.stepsLeft -= steps) < 0) {
      throw new InputError("The template repeats its sections too often. Give it shorter lists.");
    }
  };

  /** A name is looked for in each section around it. */
  private spendOnLookUp(name: string, context: Mustache.Context): void {
    let depth = 0;
    for (let around: Mustache.Context | undefined = context; around; around = around.parent) depth++;
    this.spend(Math.floor((depth * (name.length + 1)) / NAME_CHARACTERS_A_STEP));
  }

  private count(text: string): string {
    if ((this.written += text.length) > 2 * limits.textCharacters) throw tooMuchText(FIELD);
    return text;
  }
}

/** Only a number with more decimals than that changes, so that a count or an address stays as it is. */
function rounded(value: unknown, decimals: number | undefined): unknown {
  if (decimals === undefined || (typeof value !== "number" && typeof value !== "string")) return value;
  const [, fraction, exponent] = /^-?\d{1,20}(?:\.(\d{1,30}))?(e-\d+)?$/.exec(String(value)) ?? [];
  return exponent || fraction?.length > decimals ? formatNumber(Number(value), decimals) : value;
}

function writtenNames(tokens: readonly Token[]): string[] {
  return tokens.flatMap(([type, name, , , inside]) => {
    if (type === "#" || type === "^") return writtenNames(inside ?? []);
    return type === "name" || type === "&" ? [name] : [];
  });
}

const writer = new TextWriter();

/** The names whose values a template writes. */
export function namesIn(template: string): ReadonlySet<string> {
  return writer.names(template);
}

/**
 * Names in `own` come before the message's. One that is a function is called only if the template uses it.
 * The `fills` of one message share the work that a template may take.
 */
export function fillTemplate(
  template: string,
  msg: object,
  own: Record<string, unknown>,
  { fills = 1, decimals }: { fills?: number; decimals?: number } = {},
): string {
  return withinTextLimit(
    writer.fill(template, new Mustache.Context(msg).push(own), MOST_STEPS / fills, decimals),
    FIELD,
  );
}
