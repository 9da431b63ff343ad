import { resolveModule } from "../../../src/modules/profile";
import { type EditorNode, nodeById } from "../red";
import { unlessRefused } from "../setting-values";
import { type Edits, undoably } from "./edits";
import { canSharePages, shareAsPage } from "./own-page";
import { givePanel } from "./panels";
import { announceSaved, choice, choices, note, words } from "./parts";
import { confirmDialogs, labelOf, usersOf } from "./red";

function sizeOf({ profile }: EditorNode): string | undefined {
  const module = unlessRefused(() => resolveModule(nodeById(profile) ?? {}));
  return module && `${module.size.width}×${module.size.height}`;
}

/** The ways in which a display can go on the panel that `host` has. `onChosen` hears first. */
export function sharingChoices(guest: EditorNode, host: EditorNode, onChosen: () => void): HTMLElement[] {
  const values = { host: labelOf(host), guest: labelOf(guest) };
  const way = (name: string, change: (edits: Edits) => void): HTMLElement =>
    choice(name, words(`share.${name}.title`, values), words(`share.${name}.detail`, values), () => {
      onChosen();
      void confirmDialogs().then(() => {
        undoably(change);
        announceSaved();
      });
    });
  const instead = way("instead", (edits) => {
    const { profile = "", bus, rotation = 0, mirror = false } = host;
    givePanel(edits, guest, { profile, bus, rotation, mirror });
  });
  const mayPage = usersOf(guest).length > 0 && canSharePages(guest, host);
  const [made, has] = [sizeOf(guest), sizeOf(host)];
  return [
    choices(instead, ...(mayPage ? [way("ownPage", (edits) => shareAsPage(edits, guest, host))] : [])),
    ...(mayPage || usersOf(guest).length === 0 ? [] : [note(words("share.noPage"))]),
    ...(made && has && made !== has ? [note(words("share.otherSize", { ...values, made, has }))] : []),
  ];
}
