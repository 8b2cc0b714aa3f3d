// What a file is, by its labels and its first bytes. This is the first half of `decide`.

import { previewText, signatureLength } from "../bytes/signature.js";
import type { Action } from "../engine/setup.js";
import {
  extensionOf,
  type FileFormat,
  formatOfMediaType,
  formatOfExtension,
} from "../format-registry.js";
import { formatOfContent, formatOfJson, hasHtmlTags, HEAD_LENGTH } from "../formats/detect.js";
import { binaryKindOf, type Kind, ZIP_ARCHIVE } from "../formats/not-prose.js";
import { CSV, dataXml, kindOfMediaType, kindOfName, YAML } from "./kinds.js";
import { kindOfLines, openingOf, startsAsTable, textKindOf } from "./text-clues.js";

/** What is known of a file apart from its content. */
export interface Clues {
  /** The format that the user named, which wins over all else, except the signature of a binary file. */
  readonly from?: FileFormat | undefined;
  /** A `Content-Type`, with or without parameters. */
  readonly mediaType?: string | undefined;
  /** A file name or a path. */
  readonly name?: string | undefined;
  /** The text may be a part of a page, as in a message, so its HTML may start with a word. */
  readonly isFragment?: boolean;
  /** The encoding that the user named. */
  readonly encoding?: string | undefined;
  /** `strip` reads any text, to repair what should never have had breaks. `list` reads a typesetter's source. */
  readonly action?: Action | "list" | undefined;
  /** The names of the guesses that the user has switched off. */
  readonly unprotect?: readonly string[] | undefined;
  /**
   * Set if nobody has asked for this very file, so that it must show that it is prose.
   * - `walk`: it lies in a folder. With `glob`, a pattern such as `*.mdx` asks for its extension.
   * - `build`: it passes through gulp.
   * - `listed`: it is one of several arguments, which may come from a shell's `dist/*`.
   * - `sent`: it is the payload of a message.
   */
  readonly origin?: "walk" | "glob" | "build" | "listed" | "sent" | undefined;
}

/** The start of a file. */
export interface Head {
  readonly content: Uint8Array | string;
  /** Whether that is all of the file. */
  readonly isWhole: boolean;
}

/** The format of a file, or the kind of what is not prose. Undefined if more must be seen. */
export async function classify(
  clues: Clues,
  { content, isWhole }: Head,
): Promise<FileFormat | Kind | undefined> {
  const isComplete = isWhole || content.length >= HEAD_LENGTH;
  if (!isComplete && typeof content !== "string" && content.length < signatureLength(content))
    return undefined;
  const found = await classifyText(clues, textOf(content), isComplete);
  return typeof found === "object" && isOverruled(found, clues) ? (found.forcedAs ?? found) : found;
}

function isOverruled({ name, role, forcedAs }: Kind, { action, unprotect }: Clues): boolean {
  if (action === "list" && role === "source" && forcedAs === "text") return true;
  return action === "strip" || (name !== undefined && unprotect?.includes(name) === true);
}

/** The part of a head that is looked at, decoded well enough for that. */
export function textOf(content: Head["content"]): string {
  return typeof content === "string"
    ? content.slice(0, HEAD_LENGTH).replace(/^\ufeff/, "")
    : previewText(content.subarray(0, HEAD_LENGTH));
}

/** What the user's choice, the media type or the name says, in that order. */
export function classifyByLabel({ from, mediaType, name }: Clues): FileFormat | Kind | undefined {
  const type = mediaType?.split(";")[0]!.trim().toLowerCase();
  const byType = type ? (kindOfMediaType(type) ?? formatOfMediaType(type)) : undefined;
  return from ?? byType ?? (name ? classifyByName(name) : undefined);
}

function classifyByName(name: string): FileFormat | Kind | undefined {
  return kindOfName(name) ?? formatOfExtension(extensionOf(name));
}

async function classifyText(
  clues: Clues,
  start: string,
  isComplete: boolean,
): Promise<FileFormat | Kind | undefined> {
  const labelled = classifyByLabel(clues);
  if (typeof labelled === "object" || clues.from === "epub") return labelled;

  // A ZIP archive is read whole anyway, and the names in it tell a book from an office file.
  if (!isComplete && "PK\x03\x04".startsWith(start.slice(0, 4))) return undefined;
  const isUtf16 = /^(?:utf-?16|ucs-2|unicode)/i.test(clues.encoding ?? "");
  const binary = binaryKindOf(start, (clues.from !== undefined && !clues.origin) || isUtf16);
  if (binary === ZIP_ARCHIVE && !clues.from) return "epub";
  if (labelled === "epub") return labelled;
  if (binary ?? clues.from) return binary ?? clues.from;

  // A file with a name is at hand, so the rest of its head is worth the wait.
  const hasExtension = extensionOf(clues.name ?? "") !== "";
  if (hasExtension && !isComplete) return undefined;
  const format = labelled ?? formatOfContent(start, isComplete);
  if (labelled === "json") return formatOfJson(start, isComplete);
  // Tagged text starts with a tag, as XML does.
  if (format === "xml")
    return kindOfLines(/^[^>]*>?/.exec(start)![0]) ?? classifyXml(start, isComplete);
  if (format === "markdown" && !labelled) return classifyFrontMatter(start, isComplete);
  if (format !== "text") return format;

  const opening = hasExtension ? start : openingOf(start, isComplete);
  if (opening === undefined) return undefined;
  const kind = kindOfLines(start) ?? textKindOf(opening);
  // A flow may hyphenate its own table on purpose, to show it.
  const mayBeTable = !hasExtension && !clues.isFragment;
  if (kind ?? (mayBeTable && startsAsTable(start))) return kind ?? CSV;
  // Templates come with many extensions, and often start with their own syntax.
  return (hasExtension || clues.isFragment) && !labelled && hasHtmlTags(start) ? "html" : "text";
}

async function classifyXml(start: string, isComplete: boolean): Promise<"xml" | Kind | undefined> {
  const root = /<([a-z_][^\s/>]*)[^>]*>/i.exec(start.replace(/<!--[^]*?(?:-->|$)/g, ""))?.[1];
  // These roots say nothing without their children.
  if (!isComplete && /^(?:resources|root|project)?$/.test(root ?? "")) return undefined;
  const kind = (await import("../formats/xml/recognise.js")).kindOfXml(start);
  return kind?.holds === "data" ? dataXml(kind.name) : "xml";
}

/** YAML starts as front matter does, but no closing line follows. */
function classifyFrontMatter(start: string, isComplete: boolean): "markdown" | Kind | undefined {
  if (!/^\s*---/.test(start) || /\S\s*\n(?:---|\.\.\.)/.test(start)) return "markdown";
  return isComplete ? YAML : undefined;
}
