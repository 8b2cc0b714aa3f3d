// What a message says of its payload, and which format follows from that.

import { findCodec } from "../../bytes/codecs.js";
import type { Action } from "../../engine/setup.js";
import { ShyphenError } from "../../errors.js";
import { classifyByLabel, type Clues, type Head, identify, textOf } from "../../files/identify.js";
import type { FileFormat } from "../../format-registry.js";
import { hasHtmlTags, HEAD_LENGTH } from "../../formats/detect.js";
import { startsAsJson } from "../../formats/json/recognise.js";
import { isRecord } from "../../options/shapes.js";
import { asText } from "./properties.js";
import type { Message } from "./red.js";

export interface MessageClues extends Clues {
  readonly language?: string | undefined;
}

/** The start of a payload, or of a sequence. */
export interface PayloadHead extends Head {
  /** Whether more is sure to come soon. The lines of a live stream must not be held up. */
  readonly mayWait: boolean;
}

/** What the HTTP and file nodes say of the payload that they made. */
export function cluesIn(msg: Message): MessageClues {
  const mediaType = headerOf(msg, "content-type");
  const charset = /;\s*charset\s*=\s*"?([\w.:-]+)/i.exec(mediaType ?? "")?.[1];
  // As in HTML, a list of languages names the audience and declares nothing.
  const language = /^\s*([a-z][\w-]*)\s*$/i.exec(headerOf(msg, "content-language") ?? "")?.[1];
  const encoding = charset && findCodec(charset) ? charset : undefined;
  // A csv node adds `columns`, and its payload is then no longer the file.
  if ("columns" in msg) return { language, encoding };
  return { mediaType, name: asText(msg.filename), language, encoding };
}

function headerOf(msg: Message, name: string): string | undefined {
  for (const carrier of [msg, msg.req]) {
    if (!isRecord(carrier) || !isRecord(carrier.headers)) continue;
    const header = Object.entries(carrier.headers).find(([key]) => key.toLowerCase() === name);
    const value = asText(header?.[1]);
    if (value) return value;
  }
  return undefined;
}

/** The format of a payload, or undefined if more of it must be seen. Refuses what is no prose. */
export async function identifyPayload(
  given: Clues & { action: Action },
  head: PayloadHead,
): Promise<FileFormat | undefined> {
  const { content, isWhole, mayWait } = head;
  const start = textOf(content);
  const clues = fitsLabels(given, head, start) ? given : withoutLabels(given);
  const label = classifyByLabel(clues);
  // For a file with a name, `identify` would wait for all of its head.
  const isEnough = isWhole || (!mayWait && clues.name !== undefined);
  const format = await identify(clues, { content, isWhole: isEnough });
  if (format === "epub" && typeof content === "string") {
    const advice = "have the node in front of this one send a Buffer";
    throw new ShyphenError("BAD_INPUT", `a string cannot hold an EPUB or a ZIP file; ${advice}`);
  }
  if (format !== "text" || label !== undefined) return format;
  // The HTML in a message is often a fragment, which may start with text.
  if (hasHtmlTags(start)) return "html";
  return mayWait && !isWhole && content.length < HEAD_LENGTH ? undefined : "text";
}

/** Headers and file names stay on a message when a node upstream takes a text out of the payload. */
function fitsLabels(clues: Clues, { content, isWhole }: Head, start: string): boolean {
  if (typeof content !== "string") return true;
  const label = classifyByLabel({ ...clues, from: undefined });
  if (label === "json") return startsAsJson(start, isWhole) !== false;
  const isBinary = label === "epub" || (typeof label === "object" && !label.forcedAs);
  return !isBinary;
}

function withoutLabels(clues: Clues): Clues {
  return { ...clues, mediaType: undefined, name: undefined };
}
