import { type Warning, withPlace } from "../../errors.js";
import { isRecord } from "../../options/shapes.js";
import { asContent, Conversion, type Output } from "./conversion.js";
import { hintsAboutPayload } from "./hints.js";
import type { Host } from "./host.js";
import { type Content, Job } from "./job.js";
import { partsOfText } from "./parts.js";
import { type Configuration, textOf } from "./properties.js";
import type { Delivery, Message, Red, RedNode } from "./red.js";
import type { Reporter } from "./reporter.js";
import { Sequences } from "./sequences.js";
import { WorkQueue } from "./work-queue.js";

/** One `hyphenate` node of a running flow. */
export class HyphenateNode implements Host {
  readonly job: Job;
  private readonly queue = new WorkQueue();
  private readonly sequences: Sequences;

  constructor(
    private readonly RED: Red,
    private readonly node: RedNode,
    private readonly configuration: Configuration,
    readonly reporter: Reporter,
  ) {
    const onWarning = ({ message }: Warning): void => reporter.warn(message);
    this.job = new Job(configuration.action, { ...configuration.options, onWarning });
    this.sequences = new Sequences(this, RED.settings.nodeMessageBufferMaxLength);
  }

  receive(delivery: Delivery): void {
    this.later(() =>
      this.handle(delivery).catch((error: unknown) => this.reporter.refuse(delivery, error)),
    );
  }

  close(): void {
    this.queue.close();
    this.later(() => this.sequences.discard());
  }

  later(task: () => Promise<void> | void): void {
    this.queue.add(async () => {
      await task();
      this.reporter.status.showProgress(this.sequences.open.length);
    });
  }

  async open(msg: Message, isBytes: boolean): Promise<Conversion> {
    const hints = this.configuration.property === "payload" ? hintsAboutPayload(msg) : {};
    const lang = await this.findLanguage(msg);
    return new Conversion(this.job, { ...hints, lang }, isBytes, this.queue);
  }

  contentOf(value: unknown): Content {
    const content = asContent(value);
    if (content !== undefined) return content;
    const { property } = this.configuration;
    const type = value === null ? "null" : typeof value;
    throw this.reporter.error("BAD_INPUT", "hyphenate.error.not-text", { property, type });
  }

  sendOn({ msg, send, done }: Delivery, output: Output | Output[]): void {
    const { property } = this.configuration;
    this.RED.util.setMessageProperty(msg, property, output, true);
    send(msg);
    done();
  }

  private async handle(delivery: Delivery): Promise<void> {
    const { msg, send, done } = delivery;
    await this.queue.pace(0);
    const { property, sequences } = this.configuration;
    if (sequences && "reset" in msg) {
      this.sequences.discard(isRecord(msg.parts) ? msg.parts.id : undefined);
      this.reporter.status.clear();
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
      this.reporter.status.countDocument();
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
    const source = this.configuration.languageSource;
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
    throw this.reporter.error("UNKNOWN_LANGUAGE", "hyphenate.error.not-a-tag", { type, name });
  }
}
