import { type ErrorCode, ShyphenError, type Warning, withPlace } from "../errors.js";
import { isRecord } from "../settings/shapes.js";
import { asContent, Conversion, type Output } from "./conversion.js";
import { hintsAboutPayload } from "./hints.js";
import type { Host } from "./host.js";
import { type Content, Job } from "./job.js";
import { partsOfText } from "./parts.js";
import { type Configuration, readConfiguration, textOf } from "./properties.js";
import type { Delivery, Message, Properties, Red, RedNode, Translate } from "./red.js";
import { Sequences } from "./sequences.js";
import { StatusLine } from "./status.js";
import { reword, rewordError } from "./wording.js";
import { Closed, WorkQueue } from "./work-queue.js";

/** A node gives each warning once, and no more than so many. */
const MOST_WARNINGS = 100;

/** One `hyphenate` node of a running flow. */
export class HyphenateNode implements Host {
  private readonly queue = new WorkQueue();
  private readonly status: StatusLine;
  private readonly sequences: Sequences;
  private readonly warnings = new Set<string>();
  private readonly prepared: { configuration: Configuration; job: Job } | { mistake: unknown };

  constructor(
    private readonly RED: Red,
    private readonly node: RedNode,
    properties: Properties,
  ) {
    this.status = new StatusLine(node, RED._);
    this.sequences = new Sequences(this, RED.settings.nodeMessageBufferMaxLength);
    try {
      const configuration = readConfiguration(properties, this.findSettings(properties));
      const onWarning = ({ message }: Warning): void => this.warnOnce(reword(message));
      const job = new Job(configuration.action, { ...configuration.options, onWarning });
      this.prepared = { configuration, job };
    } catch (mistake) {
      this.prepared = { mistake };
      this.report(mistake);
    }
  }

  get job(): Job {
    return this.requirePrepared().job;
  }

  receive(delivery: Delivery): void {
    this.later(() => this.handle(delivery).catch((error: unknown) => this.refuse(delivery, error)));
  }

  close(): void {
    this.queue.close();
    this.status.clear();
    this.later(() => {
      this.sequences.discard();
      return Promise.resolve();
    });
  }

  later(task: () => Promise<void>): void {
    this.queue.add(async () => {
      await task();
      if (!this.queue.closing.aborted) this.status.showProgress(this.sequences.open.length);
    });
  }

  async open(msg: Message, isBytes: boolean): Promise<Conversion> {
    const { configuration, job } = this.requirePrepared();
    const hints = configuration.property === "payload" ? hintsAboutPayload(msg) : {};
    const lang = await this.findLanguage(msg);
    return new Conversion(job, { ...hints, lang }, isBytes, this.queue);
  }

  contentOf(value: unknown): Content {
    const content = asContent(value);
    if (content !== undefined) return content;
    const { property } = this.requirePrepared().configuration;
    const type = value === null ? "null" : typeof value;
    throw this.error("BAD_INPUT", "hyphenate.error.not-text", { property, type });
  }

  sendOn({ msg, send, done }: Delivery, output: Output | Output[]): void {
    const { property } = this.requirePrepared().configuration;
    this.RED.util.setMessageProperty(msg, property, output, true);
    send(msg);
    done();
  }

  refuse({ done }: Pick<Delivery, "done">, error: unknown): void {
    if (!this.queue.closing.aborted) this.status.showError(error);
    done(error instanceof Closed ? undefined : rewordError(error));
  }

  report(error: unknown, msg?: Message): void {
    this.status.showError(error);
    this.node.error(rewordError(error), msg);
  }

  error(code: ErrorCode, ...text: Parameters<Translate>): ShyphenError {
    return new ShyphenError(code, this.RED._(...text));
  }

  warn(...text: Parameters<Translate>): void {
    this.warnOnce(this.RED._(...text));
  }

  countDocument(): void {
    this.status.countDocument();
  }

  private async handle(delivery: Delivery): Promise<void> {
    const { msg, send, done } = delivery;
    await this.queue.pace(0);
    const { property, sequences } = this.requirePrepared().configuration;
    if ("reset" in msg) {
      this.sequences.discard(isRecord(msg.parts) ? msg.parts.id : undefined);
      this.status.clear();
      done();
      return;
    }
    const value = this.read(msg, property);
    const parts = sequences && !Array.isArray(value) && partsOfText(msg, property);
    if (parts) {
      await this.sequences.add({ ...delivery, parts, value });
    } else if (value === undefined) {
      send(msg);
      done();
    } else {
      const output = await (Array.isArray(value)
        ? this.convertEach(msg, value)
        : this.convert(msg, value));
      this.countDocument();
      this.sendOn(delivery, output);
    }
  }

  private async convert(msg: Message, value: unknown): Promise<Output> {
    const content = this.contentOf(value);
    const conversion = await this.open(msg, typeof content !== "string");
    return conversion.write(content, true);
  }

  private async convertEach(msg: Message, values: unknown[]): Promise<Output[]> {
    const outputs: Output[] = [];
    try {
      for (const value of values) outputs.push(await this.convert(msg, value));
    } catch (error) {
      throw withPlace(error, `item ${outputs.length}`);
    }
    return outputs;
  }

  /** Node-RED throws a TypeError where a step on the way to the property is missing. */
  private read(msg: Message, property: string): unknown {
    try {
      return this.RED.util.getMessageProperty(msg, property);
    } catch (error) {
      if (error instanceof TypeError) return undefined;
      throw error;
    }
  }

  private async findLanguage(msg: Message): Promise<string | undefined> {
    const source = this.requirePrepared().configuration.languageSource;
    if (!source) return undefined;
    const { type, name } = source;
    const found = await new Promise((resolve, reject) => {
      if (type === "msg") resolve(this.read(msg, name));
      else
        this.RED.util.evaluateNodeProperty(name, type, this.node, msg, (error, value) =>
          error ? reject(error) : resolve(value),
        );
    });
    if (typeof (found ?? "") === "string") return textOf(found);
    throw this.error("UNKNOWN_LANGUAGE", "hyphenate.error.not-a-tag", { type, name });
  }

  private findSettings(properties: Properties): Properties | undefined {
    const id = textOf(properties.settings);
    if (id === undefined) return undefined;
    const shared = this.RED.nodes.getNode(id)?.properties;
    if (!shared) throw this.error("BAD_CONFIG", "hyphenate.error.no-settings");
    return shared;
  }

  /** A node with a mistake in its properties refuses every message with it. */
  private requirePrepared(): { configuration: Configuration; job: Job } {
    if ("mistake" in this.prepared) throw this.prepared.mistake;
    return this.prepared;
  }

  private warnOnce(message: string): void {
    if (this.warnings.has(message) || this.warnings.size >= MOST_WARNINGS) return;
    this.warnings.add(message);
    this.node.warn(message);
  }
}
