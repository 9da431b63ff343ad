// The further parts of Node-RED's editor that changing the flows takes. Few are documented, so the browser tests run
// on each major version.
import { type EditorNode, RED as SHARED } from "../red";

export interface Notification {
  close(): void;
  hideNotification(): void;
  showNotification(): void;
}

interface FlowEditor {
  actions: {
    add(name: string, action: (argument?: unknown) => void, options: { label: string }): void;
    invoke(name: string): void;
  };
  editor: { validateNode(node: EditorNode): void };
  events: {
    on(event: string, listener: (node: EditorNode) => void): void;
    emit(event: string, node: EditorNode): void;
  };
  history: { push(event: object): void };
  keyboard: { enable(): void; disable(): void };
  nodes: {
    id(): string;
    add(node: EditorNode): EditorNode;
    remove(id: string): void;
    dirty(isDirty?: boolean): boolean;
    updateConfigNodeUsers(node: EditorNode, options: { action: "add" | "remove" }): void;
    workspace(id: string): { locked?: boolean } | undefined;
  };
  notify(content: HTMLElement, options: { type?: string; fixed?: boolean }): Notification;
  view: { redraw(updateActive: boolean): void; focus(): void };
  workspaces: { active(): string; show(id: string): void };
}

export const RED = SHARED as unknown as FlowEditor & typeof SHARED;

/** The nodes that name a config node. */
export function usersOf(node: EditorNode): EditorNode[] {
  return [...(node.users as EditorNode[])];
}

export function isLocked({ z = "" }: EditorNode): boolean {
  return RED.nodes.workspace(z)?.locked === true;
}

export function labelOf(node: EditorNode): string {
  return RED.utils.getNodeLabel(node, node.type);
}

const TRAY_POLL_MS = 50;
const MOST_POLLS = 40;

/** Closes the open edit dialogs as their red buttons would. One that is left open would overwrite what we write. */
export async function confirmDialogs(): Promise<void> {
  const depth = (): number => RED.editor.getEditStack().length;
  for (let open = depth(); open > 0; open--) {
    RED.actions.invoke("core:confirm-edit-tray");
    for (let polls = 0; depth() >= open && polls < MOST_POLLS; polls++) {
      await new Promise((resolve) => setTimeout(resolve, TRAY_POLL_MS));
    }
  }
}
