import type { Conversion, Output } from "./conversion.js";
import type { Content, Job } from "./job.js";
import type { Parts } from "./parts.js";
import type { Delivery, Message } from "./red.js";
import type { Reporter } from "./reporter.js";

/** A message of a sequence. */
export interface Piece extends Delivery {
  readonly parts: Parts;
  /** Of the property that the node works on. */
  readonly value: unknown;
}

/** What sequences need from their node. */
export interface Host {
  readonly job: Job;
  readonly reporter: Reporter;
  /** Starts the document that begins in this message. */
  open(msg: Message, isBytes: boolean): Promise<Conversion>;
  /** Throws if the value is neither text nor bytes. */
  contentOf(value: unknown): Content;
  sendOn(delivery: Delivery, output: Output): void;
  /** Runs a task in its turn among the messages. */
  later(task: () => Promise<void>): void;
}
