// What the editor and the admin routes say to each other. The browser imports this too.
import type { PanelSearch } from "../../src/bus/find-panels";
import type { Problem } from "../../src/bus/problems";
import type { BusSurvey } from "../../src/bus/survey";
import type { DisplayStatus } from "../../src/display/display";
import type { Rect, Size } from "../../src/graphics/geometry";
import type { FoundIcon } from "../../src/icons/search";
import type { FaultKind } from "../../src/values/errors";
import type { Field } from "../../src/widgets/readings/fields";
import type { RawSettings } from "../../src/values/settings";

export const READ = "oled.read";
export const WRITE = "oled.write";

export interface EncodedPicture extends Size {
  /** The colour of a lit pixel, as #rrggbb. */
  tint: string;
  /** One byte a pixel, in base64. */
  greys: string;
  /** Red, green and blue of each pixel, in base64, where the glass has more than one colour. */
  colors?: string;
}

/** A drawing node as the editor has it. */
export interface Unsaved {
  type: string;
  id?: string;
  /** The id of its tab, whose environment it sees. */
  tab?: string;
  settings: RawSettings;
  sample?: unknown;
  /** For a screen: sample messages, which win over those that have arrived. */
  messages?: RawSettings[];
}

export interface PreviewQuestion extends Unsaved {
  display: { id?: string; tab?: string; settings: RawSettings; profile?: RawSettings };
  neighbours: Unsaved[];
}

export interface PreviewAnswer {
  picture: EncodedPicture;
  box: Rect;
  neighbours: Rect[];
  origin: "sample" | "last" | "constant" | "default";
  value: string;
  error?: string;
  /** For a screen: why each item cannot be drawn, or null. */
  itemErrors?: (string | null)[];
}

/** A value that has arrived, with the label and icon that readings would give it. */
export interface ArrivedField extends Field {
  usualLabel: string;
  usualIcon?: FoundIcon;
}

/** How a panel looks at one moment. */
export interface PanelView {
  /** Of the oled-display nodes that share it. */
  ids: string[];
  names: string[];
  module: string;
  state: DisplayStatus["state"];
  fault?: { kind: FaultKind; message: string };
  page: string;
  pages: string[];
  picture: EncodedPicture;
  /** Bottom to top. */
  boxes: { owner: string; item?: number; rect: Rect; ink: Rect }[];
  /** Each key of its oled-buttons nodes, and the first of them that has it. */
  keys: { key: string; owner: string }[];
}

export interface LiveDisplay {
  id: string;
  /** Differs whenever the look does. */
  tag: string;
  /** Left out when the editor has it already. */
  look?: PanelView;
  frames: number;
  bytes: number;
}

export interface LiveAnswer {
  /** Milliseconds on the runtime's clock, at which the counters were read. */
  at: number;
  displays: LiveDisplay[];
  /** Our nodes whose settings cannot work. */
  broken: { id: string; name: string; error: string; fault?: FaultKind }[];
}

/** A panel's settings as the editor has them, deployed or not. */
export interface TrialQuestion {
  /** Made up by the editor, to hold and to end this trial by. */
  token: string;
  /** Of the display node, and of its tab. */
  id?: string;
  tab?: string;
  profile: RawSettings;
  bus: RawSettings;
  rotation?: unknown;
  mirror?: unknown;
  contrast?: unknown;
}

export interface TrialAnswer {
  /** What the panel should show. */
  card: EncodedPicture;
  /** How long it shows unless it is held. None: it failed, or something ended it. */
  seconds: number;
  problems: Problem[];
}

/** Each is `POST oled/<name>`, with JSON both ways. */
export interface Routes {
  live: { request: { known: string[] }; answer: LiveAnswer };
  /** It answers with a refusal if there is nothing to draw on, because the display or its module is set wrongly. */
  preview: { request: PreviewQuestion; answer: PreviewAnswer | Refusal };
  "preview-with-files": Routes["preview"];
  /** Of the samples, and of what a readings or screen node has been sent. */
  fields: { request: { id: string; messages: RawSettings[] }; answer: ArrivedField[] };
  /** With `everyday`, a blank query gives the icons that are used most. */
  icons: { request: { query: string; everyday?: boolean }; answer: FoundIcon[] };
  /** The screen designer's code and styles, which the editor loads when it is first opened. */
  designer: { request: object; answer: { html: string } };
  buses: { request: object; answer: BusSurvey };
  "find-displays": { request: { i2cBus: unknown; resetPin?: unknown; gpioChip?: unknown }; answer: number[] };
  "find-panels": { request: { resetPin?: unknown; gpioChip?: unknown }; answer: PanelSearch };
  "start-trial": { request: TrialQuestion; answer: TrialAnswer };
  "hold-trial": { request: { token: string }; answer: { isShown: boolean } };
  "end-trial": { request: { token: string }; answer: object };
  /** Sends a key from an oled-buttons node. */
  press: { request: { id: string; key: string }; answer: object };
  "turn-page": { request: { id: string; to: "next" | "previous" }; answer: object };
  /** No seconds: no such display is running. */
  "test-card": { request: { id: string }; answer: { seconds: number } };
}

/** Also the body of every answer with status 400 or above. */
export interface Refusal {
  error: string;
}
