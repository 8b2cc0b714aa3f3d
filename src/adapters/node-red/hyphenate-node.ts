import { FieldCopy, isObject } from "../../api/fields.js";
import { withPlace } from "../../errors.js";
import { isRecord } from "../../options/shapes.js";
import { cluesIn } from "./clues.js";
import { type Content, Conversion, type Output } from "./conversion.js";
import { type DocumentInfo, NodeConverters } from "./converters.js";
import { isReport, Outcome } from "./outcome.js";
import { partsOfText } from "./parts.js";
import { asText, type Configuration, type Source } from "./properties.js";
import type { Delivery, Message, Red, RedNode } from "./red.js";
import { type Reporter, Stopped } from "./reporter.js";
import { Sequences } from "./sequences.js";
import type { SequenceOwner } from "./split-document.js";
import { isList } from "./word-lists.js";
import { WorkQueue } from "./work-queue.js";

/** One `hyphenate` node of a running flow. */
export class HyphenateNode implements SequenceOwner {
  private readonly converters: NodeConverters;
  private readonly queue = new WorkQueue();
  private readonly sequences: Sequences;

  constructor(
    private readonly RED: Red,
    private readonly node: RedNode,
    readonly configuration: Configuration,
    readonly reporter: Reporter,
  ) {
    this.converters = new NodeConverters(configuration, reporter);
    this.sequences = new Sequences(this, RED.settings.nodeMessageBufferMaxLength);
  }

  receive(delivery: Delivery): void {
    this.later(() =>
      this.handle(delivery).catch((error: unknown) => this.reporter.refuse(delivery, error)),
    );
  }

  /** Refuses every message that is not finished. Sending it would lose it if the next node is gone. */
  close(): Promise<void> {
    const reason = new Stopped(this.reporter.translate("hyphenate.error.stopped"));
    this.queue.stop(reason);
    return this.queue.add(() => {
      this.sequences.failAll(reason);
      this.reporter.close();
    });
  }

  later(task: () => Promise<void>): void {
    void this.queue.add(async () => {
      await task();
      if (!this.queue.isStopped) this.reporter.showProgress(this.sequences.open.length);
    });
  }

  async open(
    msg: Message,
    isBytes: boolean,
    outcome: Outcome,
    mayBeFile = false,
  ): Promise<Conversion> {
    const listsTokens = this.configuration.action === "tokens";
    const info = await this.describe(msg, outcome, mayBeFile && !listsTokens);
    const kind = { isBytes, listsTokens };
    return new Conversion((head) => this.converters.start(info, head), kind, this.queue);
  }

  contentOf(value: unknown): Content {
    if (typeof value === "string") return value;
    if (ArrayBuffer.isView(value))
      return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
    const { property } = this.configuration;
    const type = value === null ? "null" : typeof value;
    throw this.reporter.error("BAD_INPUT", "hyphenate.error.not-text", { property, type });
  }

  sendOn({ msg, send, done }: Delivery, output: unknown, outcome?: Outcome): void {
    this.RED.util.setMessageProperty(msg, this.configuration.property, output, true);
    if (outcome) {
      this.reporter.countDocument(outcome.isLeftAlone);
      this.addReport(msg, outcome);
    }
    send(msg);
    done();
  }

  /** Never replaces anything but the report of an earlier node. */
  private addReport(msg: Message, outcome: Outcome): void {
    const { report: property } = this.configuration;
    if (property === undefined) return;
    const present = this.read(msg, property);
    if (present === undefined || isReport(present))
      this.RED.util.setMessageProperty(msg, property, outcome.toReport(), true);
    else
      this.reporter.warn({
        message: this.reporter.translate("hyphenate.warning.taken", { property }),
      });
  }

  private async handle(delivery: Delivery): Promise<void> {
    const { msg, send, done } = delivery;
    await this.queue.pace(0);
    const { property, sequences } = this.configuration;
    if (sequences && "reset" in msg) {
      this.sequences.discard(isRecord(msg.parts) ? msg.parts.id : undefined);
      this.reporter.reset();
      done();
      return;
    }
    const value = this.read(msg, property);
    // A parser node may have made a record of each line, and left `parts` as it was.
    const isPart = sequences && !Array.isArray(value) && !isObject(value);
    const parts = isPart && partsOfText(msg, property);
    if (parts) {
      await this.sequences.add({ ...delivery, parts, value });
    } else if (value === undefined) {
      this.reporter.showMissing(property);
      send(msg);
      done();
    } else {
      const outcome = new Outcome();
      this.sendOn(delivery, await this.convert(msg, value, outcome), outcome);
    }
  }

  private convert(msg: Message, value: unknown, outcome: Outcome): Promise<unknown> {
    const hasFields = this.configuration.action !== "tokens" && [value].flat().some(isObject);
    if (hasFields) return this.convertFields(msg, value, outcome);
    if (Array.isArray(value)) return this.convertEach(msg, value, outcome);
    return this.convertOne(msg, value, outcome, true);
  }

  private async convertOne(
    msg: Message,
    value: unknown,
    outcome: Outcome,
    mayBeFile: boolean,
  ): Promise<Output> {
    const content = this.contentOf(value);
    const conversion = await this.open(msg, typeof content !== "string", outcome, mayBeFile);
    return conversion.write(content, true);
  }

  private async convertEach(msg: Message, values: unknown[], outcome: Outcome): Promise<Output[]> {
    const outputs: Output[] = [];
    try {
      for (const value of values) {
        const item = new Outcome();
        outputs.push(await this.convertOne(msg, value, item, false));
        outcome.addItem(item);
      }
    } catch (error) {
      throw withPlace(error, `item ${outputs.length}`);
    }
    return outputs;
  }

  private async convertFields(msg: Message, value: unknown, outcome: Outcome): Promise<unknown> {
    const { property } = this.configuration;
    const converter = this.converters.startFields(await this.describe(msg, outcome, false), () =>
      this.reporter.error("BAD_INPUT", "hyphenate.error.no-prose", { property }),
    );
    const kind = { isBytes: false, listsTokens: false };
    const conversion = new Conversion(() => Promise.resolve(converter), kind, this.queue);
    const copy = new FieldCopy(value);
    return copy.fill((await conversion.write(copy.json, true)) as string);
  }

  private async describe(
    msg: Message,
    outcome: Outcome,
    mayBeFile: boolean,
  ): Promise<DocumentInfo> {
    const { property, languageSource, listSource } = this.configuration;
    const lang = languageSource && (await this.lookUp(msg, languageSource));
    if (typeof (lang ?? "") !== "string")
      throw this.reporter.error("UNKNOWN_LANGUAGE", "hyphenate.error.not-a-tag", {
        ...languageSource,
      });
    const list = (listSource && (await this.lookUp(msg, listSource))) ?? undefined;
    if (list !== undefined && !isList(list))
      throw this.reporter.error("BAD_EXCEPTION", "hyphenate.error.not-a-list", { ...listSource });
    const clues = property === "payload" ? cluesIn(msg, mayBeFile) : {};
    return { clues, lang: asText(lang), list, outcome };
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

  private lookUp(msg: Message, { type, name }: Source): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (type === "msg") resolve(this.read(msg, name));
      else
        this.RED.util.evaluateNodeProperty(name, type, this.node, msg, (error, value) =>
          error ? reject(error) : resolve(value),
        );
    });
  }
}
