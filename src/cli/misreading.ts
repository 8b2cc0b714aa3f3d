// Plain text is what a document is when nothing else fits, so it may be something else after all.

import type { Action } from "../engine/setup.js";
import { markupOfContent } from "../formats/detect.js";
import { type Document, previewOf } from "./document.js";
import { wrongUsage } from "./exit.js";
import type { Job } from "./job.js";

const TEX_NAME = /\.(?:tex|ltx|mkiv)$/i;
const TEX_START = /^[ \t]*\\(?:documentclass|begin\{|chapter\{|section\{|starttext)/m;

/** The markup that a document seems to be, which is read as plain text without the user's word. */
export function overlookedMarkup(
  { from }: Job,
  { format, head }: Document,
): "html" | "xml" | undefined {
  if (from || format !== "text") return undefined;
  return markupOfContent(previewOf(head));
}

/** `tex` output prints the commands of a TeX source, and `strip` cannot undo that. */
export function checkTexSource(
  job: Job,
  action: Action,
  { path, name, head }: Document,
  isReplaced: boolean,
): void {
  if (job.from || action !== "hyphenate" || job.setup.options.to !== "tex") return;
  if (!TEX_NAME.test(path) && !TEX_START.test(previewOf(head))) return;
  const problem = `${name} seems to be TeX already, and --to tex escapes its commands as plain text`;
  const advice = "give only the prose, or add --from text if that is meant";
  if (isReplaced) throw wrongUsage(`${problem}, so it is left alone; ${advice}`);
  job.warn(`${problem}; ${advice}`);
}
