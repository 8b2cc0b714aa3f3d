import { isAbsolute, relative, sep } from "node:path";
import picomatch from "picomatch";

/** Whether a path, which was found in the folder `base`, is to be skipped. */
export type IsIgnored = (path: string, base: string) => boolean;

export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/**
 * A glob as picomatch is to read it. Parentheses are literal, as in `old (2020)`, where picomatch
 * would see a group. `@(a|b)`, `!(a)` and `*(a|b)` keep the meaning that they have in bash.
 */
export function toGlob(typed: string): string {
  return withSlashes(typed).replace(
    /\\.|[@!]\([^()]*\)|[*+?]\([^()|]*\|[^()]*\)|([()])/g,
    (match, parenthesis?: string) => (parenthesis ? `\\${parenthesis}` : match),
  );
}

/**
 * A glob with no slash matches a name at any depth. Any other is tried from the working folder and
 * from the folder that is walked. What matches a folder matches all that is in it.
 */
export function compileIgnore(globs: readonly string[]): IsIgnored {
  if (globs.length === 0) return () => false;
  const patterns = globs
    .map((glob) => toGlob(isAbsolute(glob) ? `./${relative(".", glob)}` : glob))
    .map((glob) => glob.replace(/\/+$/, ""))
    .filter((glob) => glob !== "")
    .map((glob) => (glob.includes("/") ? glob : `**/${glob}`))
    .flatMap((glob) => [glob, `${glob}/**`]);
  const matches = picomatch(patterns, { dot: true });
  return (path, base) => [base, "."].some((from) => matches(withSlashes(relative(from, path))));
}
