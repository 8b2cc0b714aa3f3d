/** Quotes a text for a POSIX shell, if it needs that. */
export function toShellWord(text: string): string {
  return /^[\w./,:@=+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
