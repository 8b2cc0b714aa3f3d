import type { ErrorCode, ShyphenError } from "../errors.js";
import type { Conversion, Output } from "./conversion.js";
import type { Content, Job } from "./job.js";
import type { Parts } from "./parts.js";
import type { Delivery, Message, Translate } from "./red.js";

/** A message of a sequence. */
export interface Piece extends Delivery {
  readonly parts: Parts;
  /** Of the property that the node works on. */
  readonly value: unknown;
}

/** What sequences need from their node. */
export interface Host {
  readonly job: Job;
  /** Starts the document that begins in this message. */
  open(msg: Message, isBytes: boolean): Promise<Conversion>;
  /** Throws if the value is neither text nor bytes. */
  contentOf(value: unknown): Content;
  sendOn(delivery: Delivery, output: Output): void;
  /** Hands a message, as it came, to the Catch nodes. */
  refuse(delivery: Pick<Delivery, "done">, error: unknown): void;
  /** The same, where the node holds no message that the error could go with. */
  report(error: unknown, msg: Message): void;
  /** Makes an error with a text from the locale catalogue. */
  error(code: ErrorCode, ...text: Parameters<Translate>): ShyphenError;
  warn(...text: Parameters<Translate>): void;
  countDocument(): void;
  /** Runs a task in its turn among the messages. */
  later(task: () => Promise<void>): void;
}
