import { figure } from "../../counts.js";

/** `a, b, c and 12 more` */
export function listSome(names: readonly string[], most = 8): string {
  const more = names.length - most;
  return names.slice(0, most).join(", ") + (more > 0 ? ` and ${figure(more)} more` : "");
}

/** Quotes a text for a POSIX shell, if it needs that. */
export function toShellWord(text: string): string {
  return /^[\w./,:@=+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
