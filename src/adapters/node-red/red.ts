// The part of Node-RED's runtime API that the nodes use.

export type Message = Record<string, unknown>;

/** A node's entry in a flow file. Any property may be missing. */
export type Properties = Readonly<Record<string, unknown>>;

/** A message that came in, with the callbacks that belong to it. */
export interface Delivery {
  readonly msg: Message;
  readonly send: (msg: Message) => void;
  readonly done: (error?: unknown) => void;
}

export interface Status {
  fill?: "green" | "blue" | "yellow" | "red";
  shape?: "dot" | "ring";
  text?: string;
}

export interface RedNode {
  /** Not Node-RED's: a `hyphenation-settings` node keeps its properties for the nodes that use it. */
  properties?: Properties;
  on(event: "close", listener: (done: () => void) => void): void;
  on(
    event: "input",
    listener: (msg: Message, send: Delivery["send"], done: Delivery["done"]) => void,
  ): void;
  status(status: Status): void;
  warn(message: string): void;
  error(error: unknown, msg?: Message): void;
}

export interface Response {
  status(code: number): Response;
  json(body: unknown): void;
  sendFile(name: string, options: { root: string }): void;
}

type Route = (
  path: string,
  guard: unknown,
  handle: (request: { body?: unknown }, response: Response) => void,
) => void;

/** Looks a text up in the locale catalogue. */
export type Translate = (key: string, values?: Record<string, string | number>) => string;

export interface Red {
  readonly _: Translate;
  readonly settings: { readonly nodeMessageBufferMaxLength?: number };
  readonly auth: { needsPermission(permission: string): unknown };
  readonly httpAdmin: { get: Route; post: Route };
  readonly nodes: {
    registerType(type: string, construct: (this: RedNode, properties: Properties) => void): void;
    createNode(node: RedNode, properties: Properties): void;
    getNode(id: string): RedNode | null | undefined;
  };
  readonly util: {
    getMessageProperty(msg: Message, path: string): unknown;
    setMessageProperty(msg: Message, path: string, value: unknown, create: boolean): void;
    evaluateNodeProperty(
      value: string,
      type: string,
      node: RedNode,
      msg: Message,
      callback: (error: Error | null | undefined, value?: unknown) => void,
    ): void;
  };
}
