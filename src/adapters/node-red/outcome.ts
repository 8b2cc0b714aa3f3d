// What became of a document: its language, and whether it was left alone. Later nodes can be told.

import type { LanguageDecision } from "../../options/language-decision.js";
import type { Warning } from "../../errors.js";
import { shortestTag } from "../../languages/tags.js";
import { isRecord } from "../../options/shapes.js";
import { reword } from "./labels.js";

/** The warnings that say that some prose got no breaks. */
const LEAVING_ALONE: readonly Warning["code"][] = [
  "LEFT_ALONE",
  "UNDETECTED_LANGUAGE",
  "UNKNOWN_LANGUAGE",
];
const MOST_WARNINGS = 20;

interface LanguageReport {
  /** Null if there is none, or if the records have several. */
  readonly language: string | null;
  readonly reason: LanguageDecision["reason"] | "records" | null;
}

/** What a node puts into the message property that its `report` names. */
interface Report extends LanguageReport {
  /** Whether the text, or some of it, was left alone. */
  readonly leftAlone: boolean;
  readonly warnings: Pick<Warning, "code" | "message">[];
  /** By the index of each record, feed item or array item. */
  readonly records?: LanguageReport[];
}

const NO_LANGUAGE: LanguageReport = { language: null, reason: null };

export class Outcome {
  isLeftAlone = false;
  private readonly warnings = new Map<string, Warning>();
  private document = NO_LANGUAGE;
  private readonly records: (LanguageReport | undefined)[] = [];

  /** A sequence may have no end, so it keeps no list of its records. */
  constructor(private readonly listsRecords = true) {}

  addWarning(warning: Warning): void {
    this.isLeftAlone ||= LEAVING_ALONE.includes(warning.code);
    if (this.warnings.size < MOST_WARNINGS) this.warnings.set(warning.message, warning);
  }

  addDecision({ language, reason, record }: LanguageDecision): void {
    const report = { language: language === undefined ? null : shortestTag(language), reason };
    if (record === undefined) this.document = report;
    else if (this.listsRecords) this.records[record] = report;
  }

  /** For an array of documents. */
  addItem(item: Outcome): void {
    item.warnings.forEach((warning) => this.addWarning(warning));
    this.isLeftAlone ||= item.isLeftAlone;
    this.records.push(item.language);
  }

  toReport(): Report {
    const { records } = this;
    return {
      ...this.language,
      leftAlone: this.isLeftAlone,
      warnings: Array.from(this.warnings.values(), (it) => ({
        code: it.code,
        message: reword(it),
      })),
      ...(records.length > 0 && {
        records: Array.from(records, (it) => ({ ...(it ?? NO_LANGUAGE) })),
      }),
    };
  }

  /** That of the records, if they agree. */
  private get language(): LanguageReport {
    const [first = this.document, ...others] = this.records.filter((it) => it !== undefined);
    const agree = (key: keyof LanguageReport): boolean =>
      others.every((it) => it[key] === first[key]);
    return {
      language: agree("language") ? first.language : null,
      reason: agree("language") && agree("reason") ? first.reason : "records",
    };
  }
}

/** Whether a value is the report of an earlier node, which may be replaced. */
export function isReport(value: unknown): boolean {
  return (
    isRecord(value) && ["language", "reason", "leftAlone", "warnings"].every((key) => key in value)
  );
}
