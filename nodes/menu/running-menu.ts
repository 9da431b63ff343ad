import type { Display } from "../../src/display/display";
import { PAGE_STEPS, pageKey } from "../../src/scene/pages";
import { toError } from "../../src/values/errors";
import type { Overrides } from "../../src/values/overrides";
import { placeArea, visiblePart } from "../../src/widgets/box-settings";
import { type Item, valuesFor } from "../../src/widgets/menu/items";
import { type Key, toKey } from "../../src/widgets/menu/keys";
import { type Menu, type MenuState, type Outcome, atRest, press } from "../../src/widgets/menu/press";
import { itemsOn, setValue } from "../../src/widgets/menu/set-value";
import type { MenuSettings, menuSettings } from "../../src/widgets/menu/settings";
import { menuIn, menuWidget, requireIcons } from "../../src/widgets/menu/widget";
import { BoundWidget } from "../runtime/bound-widget";
import type { Ending } from "../runtime/box-writer";
import type { Handlers, Input, NodeContext } from "../runtime/flow-node";
import { claimValues, saveValues } from "./saved-values";

type Schema = typeof menuSettings;

function isOnShownPage({ pages: { current } }: Display, { page }: MenuSettings): boolean {
  return page === "" || current === "" || pageKey(page) === pageKey(current);
}

/** A deployed menu: it holds the state between keys, and serves the display, the outputs and the context from it. */
export class RunningMenu implements Handlers<Schema> {
  private readonly context: NodeContext<Schema>;
  private readonly box: BoundWidget<Schema, MenuState>;
  private state: MenuState = { position: undefined, values: new Map() };
  /** With what `msg.oled` has set since the menu opened: the keys that follow must work on what shows. */
  private settings: MenuSettings;
  private closeTimer: NodeJS.Timeout | undefined;
  private hasBegun = false;

  constructor(context: NodeContext<Schema>) {
    const { node, settings, source } = context;
    requireIcons(settings.items);
    this.context = context;
    this.settings = settings;
    this.box = new BoundWidget(context, { widget: menuWidget, settings, source });
    node.on("close", () => clearTimeout(this.closeTimer));
  }

  started(display: Display): void {
    this.whenLoaded(display, this.context.reportError, () => {
      // The deploy may have given the node another panel.
      this.restartTimer(display);
      this.showWithoutMessage(display);
    });
  }

  input(input: Input<Schema>): void {
    this.whenLoaded(input.display, input.fail, () => {
      const named = itemsOn(input.overrides.items ?? this.settings.items, input.msg.topic);
      if (named.length > 0) this.takeValue(input, named);
      else this.takeKey(input, toKey(input.value, input.field));
    });
  }

  private whenLoaded(display: Display, fail: Ending["fail"], then: () => void): void {
    this.context.savedState.whenLoaded(() => {
      try {
        if (!this.hasBegun) this.begin(display);
        then();
      } catch (thrown) {
        fail(toError(thrown));
      }
    });
  }

  private begin(display: Display): void {
    this.hasBegun = true;
    const values = claimValues(this.context);
    const menu = this.menuOn(display);
    const resting = atRest(menu, valuesFor(menu.items, values));
    this.state = this.settings.atStart ? press(menu, resting, "open").state : resting;
  }

  private menuOn({ canvas }: Display): Menu {
    const box = placeArea(this.settings, canvas);
    return menuIn({ settings: this.settings, box, visible: visiblePart(box, canvas), canvas });
  }

  private takeValue(input: Input<Schema>, items: readonly Item[]): void {
    const { display, value, field, finish, fail } = input;
    const { values } = this.state;
    const changed = setValue(items, values, value, field);
    this.noticeClearing(display);
    this.override(display, input.overrides);
    this.moveTo({ ...this.state, values: changed });
    if (!this.state.position) return finish([]);
    if (changed !== values && this.settings.wake && isOnShownPage(display, this.settings)) display.controls.wake();
    this.show(display, value, { pass: (key) => finish([], key), fail });
  }

  private takeKey(input: Input<Schema>, key: Key): void {
    const { display, msg, finish, fail } = input;
    const { state, sent, isUnused } = this.outcomeOf(input, key);
    const pageStep = isUnused && this.settings.turnPages ? PAGE_STEPS.get(key) : undefined;
    if (pageStep) display.controls.page(this.context.node.id, pageStep, { wake: true, skipEmpty: true });
    this.moveTo(state);
    this.restartTimer(display);
    display.hurry();
    const outputs = [sent ? { ...sent } : null, isUnused && !pageStep ? msg : null];
    this.show(display, key, { pass: (boxKey) => finish(outputs, boxKey), fail });
  }

  /** Nothing is ever done to a menu that cannot be seen. */
  private outcomeOf({ display, overrides }: Input<Schema>, key: Key): Outcome {
    const wasCleared = this.noticeClearing(display);
    const isOff = display.status.state === "off";
    if (!isOff && display.controls.wake()) return { state: this.state };
    this.override(display, overrides);
    const { state, settings } = this;
    const menu = this.menuOn(display);
    const isInSight = isOnShownPage(display, settings);
    if (key === "close") return press(menu, state, key);
    if (key !== "open" && (isOff || settings.hidden)) return { state, isUnused: true };
    if (isInSight) return wasCleared && state.position ? { state } : press(menu, state, key);
    // `select` belongs to the page that shows, unless there is no other way to this menu's.
    if (key !== "open" && (key !== "select" || display.pages.has(settings.page))) return { state, isUnused: true };
    display.controls.page(this.context.node.id, settings.page, { wake: true });
    return press(menu, state, "open");
  }

  /** A clear node or the end of its lifetime may have taken the box away, which closes the menu. */
  private noticeClearing(display: Display): boolean {
    const isCleared = this.state.position !== undefined && !this.box.isDrawn;
    if (isCleared) this.close(display);
    return isCleared;
  }

  private override(display: Display, overrides: Overrides<Schema>): void {
    const { items } = overrides;
    if (items) requireIcons(items);
    const isNewTree = items && JSON.stringify(items) !== JSON.stringify(this.settings.items);
    this.settings = { ...this.settings, ...overrides };
    if (!isNewTree) return;
    const values = valuesFor([...this.context.settings.items, ...items], this.state.values);
    this.state = this.state.position
      ? press(this.menuOn(display), { position: undefined, values }, "open").state
      : { ...this.state, values };
  }

  private close(display: Display): void {
    this.settings = this.context.settings;
    this.state = atRest(this.menuOn(display), this.state.values);
  }

  private moveTo(state: MenuState): void {
    if (state.values !== this.state.values) saveValues(this.context, state.values);
    this.state = state;
    if (!state.position) this.settings = this.context.settings;
  }

  private restartTimer(display: Display): void {
    clearTimeout(this.closeTimer);
    const { closeAfterSeconds } = this.settings;
    if (!this.state.position || closeAfterSeconds === 0 || this.context.isClosed()) return;
    this.closeTimer = setTimeout(() => {
      this.close(display);
      this.showWithoutMessage(display);
    }, closeAfterSeconds * 1000);
  }

  private showWithoutMessage(display: Display): void {
    const { node, reportError } = this.context;
    this.show(display, undefined, { pass: () => display.commit(node.id), fail: reportError });
  }

  /** Drawing never wakes the panel, or closing after a while would. Keys and values do that themselves. */
  private show(display: Display, value: unknown, ending: Ending): void {
    const { state, context } = this;
    const key = context.node.id;
    // A context store may answer after a deploy, when the box is another node's.
    if (context.isClosed()) return ending.pass();
    if (state.position) {
      const settings = { ...this.settings, wake: false };
      return this.box.input({
        display,
        value,
        msg: {},
        settings,
        overrides: {},
        again: { state, edited: [] },
        ...ending,
      });
    }
    display.clear({ scope: "box", key });
    context.showNotice("menu-closed");
    ending.pass(key);
  }
}
