// The part of Node-RED's editor that we call. The published typings lack much of it, and stop at Node-RED 1.

export interface EditorNode {
  id: string;
  type: string;
  /** The flow or subflow that holds it. */
  z?: string;
  /** Whether it is disabled. */
  d?: boolean;
  [property: string]: unknown;
}

export interface PropertyDefinition {
  value: unknown;
  type?: string;
  required?: boolean;
  validate?: (this: EditorNode, value: unknown, options: unknown) => true | string;
}

export interface NodeDefinition {
  category: string;
  defaults: Record<string, PropertyDefinition>;
  color?: string;
  icon?: string;
  inputs?: number;
  outputs?: number;
  outputLabels?: (index: number) => string;
  paletteLabel: () => string;
  label: (this: EditorNode) => string;
  labelStyle?: (this: EditorNode) => string;
  onadd?: (this: EditorNode) => void;
  onpaletteadd?: () => void;
  oneditprepare: (this: EditorNode) => void;
  oneditsave: (this: EditorNode) => void;
  oneditcancel: (this: EditorNode) => void;
  oneditdelete: (this: EditorNode) => void;
}

interface MenuOption {
  label: string | JQuery;
  onselect(): void;
}

interface Editor {
  _(key: string, values?: object): string;
  actions: {
    add(name: string, action: () => void, options: { label: string }): void;
    invoke(name: string, argument?: unknown): void;
  };
  editor: {
    getEditStack(): unknown[];
    edit(node: EditorNode): void;
    editConfig(name: string, type: string, id: string): void;
  };
  events: {
    on(event: string, listener: (detail: never) => void): void;
    off(event: string, listener: (detail: never) => void): void;
    emit(event: string, detail: unknown): void;
  };
  i18n: { lang(): string };
  nodes: {
    node(id: string): EditorNode | null | undefined;
    eachNode(visit: (node: EditorNode) => void): void;
    eachConfig(visit: (node: EditorNode) => void): void;
    workspace(id: string): { disabled?: boolean } | undefined;
    id(): string;
    import(nodes: object[]): unknown;
    eachLink(visit: (link: { source: EditorNode; target: EditorNode }) => void): void;
    getType(type: string): NodeDefinition;
  };
  plugins: { registerPlugin(id: string, plugin: { onadd(): void }): void };
  popover: {
    menu(options: { options: MenuOption[]; width: number; maxHeight: number }): {
      show(place: { target: JQuery }): void;
      hide(): void;
    };
    panel(content: JQuery): { show(options: { target: JQuery; onclose?: () => void }): void; hide(): void };
    tooltip(target: JQuery, content: string): unknown;
  };
  settings: { getLocal(key: string): string | null; setLocal(key: string, value: string): void };
  sidebar: {
    addTab(tab: {
      id: string;
      label: string;
      name: string;
      iconClass: string;
      content: JQuery;
      action: string;
      enableOnEdit: boolean;
      pinned: boolean;
    }): void;
    show(id: string): void;
  };
  user: { hasPermission(permission: string): boolean };
  utils: {
    getNodeLabel(node: EditorNode, fallback: string): string;
    validateTypedProperty(value: string, type: string, options: object): true | string;
  };
  workspaces: { active(): string };
  view: { reveal(id: string): void; select(selection: { nodes: EditorNode[] }): void };
}

/** Undefined while the build reads the definitions, so nothing may use it as a module loads. */
export const RED = (globalThis as unknown as { RED: Editor }).RED;

export function configNodes(type: string): EditorNode[] {
  const found: EditorNode[] = [];
  RED.nodes.eachConfig((node) => {
    if (node.type === type) found.push(node);
  });
  return found;
}

export function nodeById(id: unknown): EditorNode | undefined {
  return (typeof id === "string" && RED.nodes.node(id)) || undefined;
}

/** The properties that a deploy would send, without the editor's own bookkeeping. */
export function savedSettings(node: EditorNode): Record<string, unknown> {
  return Object.fromEntries(Object.keys(RED.nodes.getType(node.type).defaults).map((name) => [name, node[name]]));
}

/** The nodes that are wired to a node's input. */
export function sourcesOf({ id }: EditorNode): EditorNode[] {
  const sources: EditorNode[] = [];
  RED.nodes.eachLink(({ source, target }) => {
    if (target.id === id) sources.push(source);
  });
  return sources;
}
