import { isRecord } from "../../options/shapes.js";
import type { Delivery, Message } from "./red.js";

/** `msg.parts`: where a message stands in its sequence. */
export interface Parts {
  id: unknown;
  index: number;
  /** A file-in node knows the count only at the last message. */
  count?: number;
  type?: string;
  /** The delimiter that was dropped between the messages, as text or as bytes. */
  ch?: string | number[];
  len?: number;
  property?: string;
  /** The `parts` of the sequence around this one. */
  parts?: unknown;
}

/** A message of a sequence. */
export interface PartMessage extends Delivery {
  readonly parts: Parts;
  /** The value of the property that the node works on. */
  readonly value: unknown;
}

/** The message's parts, if they say that its `property` is a piece of a longer text. */
export function partsOfText(msg: Message, property: string): Parts | undefined {
  const { parts } = msg;
  if (!isRecord(parts) || parts.id === undefined || !Number.isInteger(parts.index))
    return undefined;
  const isText =
    parts.type === "string" || parts.type === "buffer" || (!parts.type && "ch" in parts);
  // Where there is no payload, it was moved to the property.
  const splitProperty = parts.property ?? (msg.payload === undefined ? property : "payload");
  return isText && splitProperty === property ? (parts as unknown as Parts) : undefined;
}

export function delimiterOf({ ch }: Parts): Buffer {
  return Buffer.from(ch ?? "");
}

/** A file that ends with a full chunk is followed by one message more than the count says. */
export function isEndMarker({ index, count }: Parts): boolean {
  return index === count;
}

/**
 * Whether a split node in streaming mode may have sent both. Such a node counts on without end,
 * but takes a new id for each message that it splits.
 */
export function continuesStream(before: Parts, parts: Parts, msg: Message): boolean {
  const isFromFileIn = msg.filename !== undefined && parts.parts === undefined;
  const delimiter = delimiterOf(parts);
  return (
    !isFromFileIn &&
    (before.count ?? parts.count) === undefined &&
    parts.index === before.index + 1 &&
    parts.len === before.len &&
    (delimiter.length > 0 || parts.len !== undefined) &&
    delimiter.equals(delimiterOf(before))
  );
}
