import type { Warning } from "../errors.js";
import { counted } from "../counts.js";
import { say } from "./terminal.js";

interface Notice {
  code: Warning["code"] | "READ_ONLY";
  message: string;
}

/** For each message, the files that it is about. */
type Messages = Map<string, Set<string>>;

const MOST_NAMES = 3;
const MOST_MESSAGES = 4;

/** Prints each warning once. Among many files, it sums them up in one line for each kind. */
export class Warnings {
  /** Set while one of many files is worked on. Its warnings then wait for `sumUp`. */
  file: string | undefined;
  private readonly said = new Set<string>();
  private readonly kinds = new Map<string, Messages>();

  constructor(readonly isQuiet: boolean) {}

  add({ code, message }: Notice, file = this.file): void {
    if (file === undefined) {
      this.say(message);
      return;
    }
    // Each reason to leave a file alone has its own advice, and so is a kind of its own.
    const kind = code === "LEFT_ALONE" ? message : code;
    const messages = this.kinds.get(kind) ?? new Map<string, Set<string>>();
    // Each file or page names another word, and one is enough as an example.
    const [shown = message] = code === "UNUSED_EXCEPTION" ? messages.keys() : [];
    messages.set(shown, (messages.get(shown) ?? new Set<string>()).add(file));
    this.kinds.set(kind, messages);
  }

  /** Adds a warning that must name its file, even if there is no other. */
  addAbout(name: string, { code, message }: Notice): void {
    this.add({ code, message: this.file === undefined ? `${name}: ${message}` : message });
  }

  say(message: string): void {
    if (!this.isQuiet && !this.said.has(message)) say(message);
    this.said.add(message);
  }

  sumUp(): void {
    for (const messages of this.kinds.values()) this.say(summary(messages));
    this.kinds.clear();
    this.file = undefined;
  }
}

/** The messages about the most files, and a count of the files with others. */
function summary(messages: Messages): string {
  const ranked = [...messages].sort(([, a], [, b]) => b.size - a.size);
  const most = ranked.length > 1 ? 1 : MOST_NAMES;
  const parts = ranked
    .slice(0, MOST_MESSAGES)
    .map(([message, files]) => `${nameFiles(files, most)}: ${message}`);
  const others = new Set(ranked.slice(MOST_MESSAGES).flatMap(([, files]) => [...files]));
  if (others.size > 0) parts.push(`${nameFiles(others, most)}: similar warnings`);
  return parts.join(" | ");
}

/** `a.html, b.html, c.html and 12 more files` */
function nameFiles(files: ReadonlySet<string>, most: number): string {
  const names = [...files].slice(0, most).join(", ");
  const more = files.size - most;
  return more > 0 ? `${names} and ${counted(more, "more file")}` : names;
}
