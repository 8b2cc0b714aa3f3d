// Plain text is what a document is when nothing else fits, so it may be something else after all.

import type { Action } from "../engine/setup.js";
import { textOf } from "../files/identify.js";
import { FORMATS } from "../format-registry.js";
import { overlookedFormat } from "../formats/detect.js";
import type { Kind } from "../formats/not-prose.js";
import type { Document } from "./document.js";
import { wrongUsage } from "./exit.js";
import type { Job } from "./job.js";

const TEX_LINE = /^[ \t]*\\(?:documentclass|begin\{|chapter\{|section\{|starttext)/m;

/** Warns of a document that is read as plain text, with no `--from`, but may be something else. */
export function checkPlainText(
  job: Job,
  action: Action,
  { name, format, head }: Document,
  isReplaced: boolean,
  doubt?: Kind,
): void {
  if (job.from || format !== "text" || action === "strip") return;
  const { to = "soft", mark } = job.setup.options;
  const start = textOf(head);
  const warn = (message: string): void =>
    job.warnings.addAbout(name, { code: "ASSUMED_FORMAT", message });

  const overlooked = overlookedFormat(start);
  if (overlooked) {
    const { title } = FORMATS[overlooked];
    warn(`read as plain text, tags and all; if it is ${title}, add --from ${overlooked}`);
  } else if (to === "tex" && TEX_LINE.test(start)) {
    const problem = "this seems to be TeX already, and --to tex escapes its commands as plain text";
    const advice = "give only the prose, or add --from text if that is meant";
    // `strip` cannot undo the escaping.
    if (isReplaced) throw wrongUsage(`${name}: ${problem}, so it is left alone; ${advice}`);
    warn(`${problem}; ${advice}`);
  } else if (doubt) {
    const undoing = to === "soft" && mark === undefined ? '; "shyphen strip" undoes that' : "";
    warn(`read as plain text, although this is ${doubt.title}${undoing}`);
  }
}
