import { isRecord, toEntries } from "../../src/values/list-setting";
import { type RawSettings, type Schema, type Setting, isBlank, text } from "../../src/values/settings";
import type { EditorNode } from "./red";
import { injectedInto } from "./injected";
import { asTyped, understood, unlessRefused } from "./setting-values";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const POLL_MS = 1500;

const isCheckbox = (control: Control): control is HTMLInputElement => control.type === "checkbox";
const shownIn = (control: Control): unknown => (isCheckbox(control) ? control.checked : $(control).val());

/** Shows any saved value faithfully. One that a checkbox or a list cannot show, such as `${ENV}`, appears as text. */
function show(control: Control, setting: Setting<unknown>, raw: unknown): void {
  const meaning = understood(setting, raw);
  if (setting.isList) {
    control.value = asTyped(raw);
  } else if (isCheckbox(control) && typeof meaning === "boolean") {
    control.checked = meaning;
  } else if (control instanceof HTMLSelectElement) {
    const value = asTyped(setting.choices?.find((choice) => String(choice) === String(meaning)) ?? raw);
    if (![...control.options].some((option) => option.value === value)) control.add(new Option(value, value));
    control.value = value;
  } else if (control instanceof HTMLInputElement) {
    control.type = "text";
    control.value = asTyped(raw).replace(/\r?\n/g, ", ");
  } else {
    control.value = asTyped(raw);
  }
}

/** An open edit dialog. */
export class Form {
  readonly node: EditorNode;
  readonly root: HTMLElement;
  private readonly prefix: string;
  private readonly schema: Schema;
  private readonly names: string[];
  private readonly shownAtFirst = new Map<string, unknown>();
  private readonly cleanUps: (() => void)[] = [];
  isOpen = true;
  /** An item's form has no display of its own, and takes its screen's. */
  displayId = (): unknown => this.values().display;
  /** The id of the node and the sample messages whose fields this form can offer. */
  arrivals = (): { id: string; messages: RawSettings[] } => {
    const injected = injectedInto(this.node);
    return { id: this.node.id, messages: injected.payload === "" ? [] : [injected] };
  };

  constructor(node: EditorNode, schema: Schema, names: string[], prefix: string, root?: HTMLElement) {
    this.node = node;
    this.schema = schema;
    this.names = names;
    this.prefix = prefix;
    this.root = root ?? $(`.oled-dialog[data-type="${node.type}"]`).last()[0];
  }

  /** Shows the node's settings, and from then on counts any difference as the user's edit. */
  fill(): void {
    for (const [name, setting] of Object.entries(this.schema)) show(this.control(name), setting, this.node[name]);
    for (const name of this.names) this.shownAtFirst.set(name, shownIn(this.control(name)));
    for (const section of this.root.querySelectorAll("details")) {
      section.open = Object.entries(this.schema).some(([name, setting]) => {
        const isUsual = (raw: unknown): boolean =>
          isBlank(raw) || asTyped(understood(setting, raw) ?? raw) === asTyped(setting.fallback);
        return section.contains(this.control(name)) && !isUsual(this.node[name]);
      });
    }
  }

  find<Found extends Element = HTMLElement>(selector: string): Found {
    const found = this.root.querySelector<Found>(selector);
    if (!found) throw new Error(`The dialog of ${this.node.type} has no ${selector}.`);
    return found;
  }

  control(name: string): Control {
    return this.find<Control>(`#${this.prefix}-${name}`);
  }

  /** A typed input counts as edited when its type is. */
  private isEdited(name: string): boolean {
    const differs = (part: string): boolean => shownIn(this.control(part)) !== this.shownAtFirst.get(part);
    return [name, `${name}Type`].filter((part) => this.names.includes(part)).some(differs);
  }

  /** The settings as saving would leave them. */
  values(): RawSettings {
    const edited = (name: string): unknown =>
      (this.schema[name]?.isList && this.list(name)) || shownIn(this.control(name));
    const value = (name: string): unknown => (this.isEdited(name) ? edited(name) : this.node[name]);
    // "_ADD_" is what Node-RED's list of config nodes calls "none".
    return Object.fromEntries(this.names.map((name) => [name, value(name) === "_ADD_" ? "" : value(name)]));
  }

  /** The entries of a list setting, whose control holds them as JSON. Undefined if it holds anything else, such as `${ENV}`. */
  list(name: string): RawSettings[] | undefined {
    const { value } = this.control(name);
    const entries = isBlank(value) ? [] : unlessRefused(() => toEntries(value, name));
    return entries?.every(isRecord) ? entries : undefined;
  }

  set(values: RawSettings): void {
    const changed = Object.entries(values).map(([name, raw]) => {
      show(this.control(name), this.schema[name] ?? text(), raw);
      return this.control(name);
    });
    $(changed).trigger("change");
  }

  /** Calls the listener now, and after every edit. */
  follow(listener: (values: RawSettings) => void): void {
    const notify = (): void => listener(this.values());
    $(this.root).on("input.oled change.oled", notify);
    notify();
  }

  /** Hides the fields that the other settings make pointless. */
  showFields(wanted: Record<string, boolean>): void {
    for (const [name, isWanted] of Object.entries(wanted)) {
      this.control(name).closest(".oled-field")?.classList.toggle("oled-unused", !isWanted);
    }
  }

  /** Calls it now and then until the dialog closes, for what only the runtime knows. */
  poll(look: () => void): void {
    const timer = setInterval(look, POLL_MS);
    this.onClose(() => clearInterval(timer));
  }

  onClose(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp);
  }

  close(): void {
    this.isOpen = false;
    $(this.root).off(".oled");
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
  }

  /** Node-RED saves every control that it finds by id, as text. So lists are saved here, and what was not edited stays as it was. */
  save(): void {
    const values = this.values();
    const lists = this.names.filter((name) => this.schema[name]?.isList && this.isEdited(name));
    const unedited = this.names.filter((name) => !this.isEdited(name));
    for (const name of lists) this.node[name] = values[name];
    for (const name of [...lists, ...unedited]) this.control(name).removeAttribute("id");
  }
}
