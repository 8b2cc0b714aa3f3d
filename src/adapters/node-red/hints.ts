import { findCodec } from "../../bytes/codecs.js";
import { formatOfFileName, formatOfMediaType } from "../../formats/detect.js";
import type { FormatName } from "../../format-registry.js";
import { isRecord } from "../../options/shapes.js";
import { textOf } from "./properties.js";
import type { Message } from "./red.js";

/** What is known of a document before it is read. */
export interface Hints {
  readonly lang?: string;
  readonly from?: FormatName;
  readonly encoding?: string;
}

/** What the HTTP and file nodes say of the payload that they made. */
export function hintsAboutPayload(msg: Message): Hints {
  const contentType = contentTypeIn(msg) ?? contentTypeIn(msg.req) ?? "";
  const charset = /;\s*charset\s*=\s*"?([\w.:-]+)/i.exec(contentType)?.[1];
  return {
    from: formatOfMediaType(contentType) ?? formatOfFileName(textOf(msg.filename) ?? ""),
    encoding: charset && findCodec(charset) ? charset : undefined,
  };
}

function contentTypeIn(carrier: unknown): string | undefined {
  if (!isRecord(carrier) || !isRecord(carrier.headers)) return undefined;
  const { headers } = carrier;
  const name = Object.keys(headers).find((header) => header.toLowerCase() === "content-type");
  return name && textOf(headers[name]);
}
