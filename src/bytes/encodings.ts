import type { Setup } from "../engine/setup.js";
import { quote, ShyphenError, theOption } from "../errors.js";
import { BYTE_ORDER_MARK } from "../unicode.js";
import type { Codec } from "./codec.js";
import { findCodec, requireCodec } from "./codecs.js";
import { findDeclaration, redeclare } from "./declarations.js";
import {
  encodingOfSignature,
  previewText,
  refuseUnmarkedUtf16,
  signatureLength,
} from "./signature.js";
import type { Encodings } from "./transcoder.js";
import { isAllUtf8, isUtf8, UTF_8 } from "./utf8.js";

/** How much markup is held back while its encoding is still open. */
const LONGEST_LOOK = 16_384;

/**
 * Every encoding: from the byte order mark, else the option, else the document's declaration.
 * Unlabelled HTML is judged by its start, or by all of it if `readAhead` can give that.
 */
export function encodingsFor(
  { options, format }: Pick<Setup, "options" | "format">,
  readAhead?: () => Iterable<Uint8Array>,
): Encodings {
  const given = options.encoding === undefined ? undefined : requireCodec(options.encoding);
  const wanted =
    options.outputEncoding === undefined ? undefined : requireCodec(options.outputEncoding);
  const isHtml = format.name === "html";
  const declares = isHtml || format.name === "xml";
  const isJson = options.to === "json";

  return {
    detect(head, isWhole) {
      const hasSeenEnough = isWhole || head.length >= LONGEST_LOOK;
      // A declaration that has to be rewritten must be among what is decoded first.
      if (!hasSeenEnough && (head.length < signatureLength(head) || (declares && wanted)))
        return undefined;
      const signed = encodingOfSignature(head);
      if (signed) return requireCodec(signed);
      if (given) return given;
      refuseUnmarkedUtf16(head);
      if (!declares) return UTF_8;

      const text = previewText(head.subarray(0, LONGEST_LOOK));
      const declared = findDeclaration(text, isHtml);
      const codec = declared && declaredCodec(declared.label, isHtml);
      if (codec) return codec;
      if (!isHtml) return hasSeenEnough || text.includes(">") ? UTF_8 : undefined;
      if (!hasSeenEnough) return undefined;
      const isValid = isUtf8(head, isWhole) && (isWhole || isAllUtf8(readAhead?.() ?? []));
      return isValid ? UTF_8 : requireCodec("windows-1252");
    },

    output: (input) => wanted ?? (isJson ? UTF_8 : input),

    adaptStart(text, input, output) {
      if (isJson || input.name === output.name) return text;
      const bare = text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
      const needsMark = output.name.startsWith("utf-16") || (bare !== text && output === UTF_8);
      return (
        (needsMark ? BYTE_ORDER_MARK : "") +
        (declares ? redeclare(bare, isHtml, output.name) : bare)
      );
    },
  };
}

function declaredCodec(label: string, isHtml: boolean): Codec | undefined {
  const codec = findCodec(label);
  // We have just read the label as ASCII, so a claim of UTF-16 is false.
  if (codec?.name.startsWith("utf-16")) return UTF_8;
  if (codec || isHtml) return codec;
  throw new ShyphenError(
    "BAD_ENCODING",
    `the declared encoding ${quote(label)} is not supported; name one with ${theOption("encoding")}`,
  );
}
