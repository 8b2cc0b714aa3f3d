import { withPlace } from "../../errors.js";
import { checkLimit, DICTIONARY_SIZE } from "../../limits.js";

const COMMENT = /%.*|(?:^|\s)#.*/;

/**
 * Reads a file of patterns or exceptions: entries separated by white space, with comments after
 * `%` or `#`. An error of `read` gains the file's name and the line.
 */
export function readList<Entry>(
  text: string,
  name: string,
  read: (entry: string) => Entry,
): Entry[] {
  return [...listEntries(text, name, read)];
}

/** The same, one entry at a time. */
export function listEntries<Entry>(
  text: string,
  name: string,
  read: (entry: string) => Entry,
): Iterable<Entry> {
  return readLines(text, name, function* (line) {
    for (const [entry] of line.replace(COMMENT, "").matchAll(/\S+/g)) yield read(entry);
  });
}

/** What `read` finds in each line. Nothing is held, so that a large file needs little memory. */
export function* readLines<Entry>(
  text: string,
  name: string,
  read: (line: string) => Iterable<Entry>,
): Generator<Entry> {
  let lineNumber = 0;
  try {
    checkLimit(DICTIONARY_SIZE, text.length);
    for (const [, line = ""] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
      lineNumber++;
      yield* read(line);
    }
  } catch (error) {
    throw withPlace(error, lineNumber > 0 ? `${name}:${lineNumber}` : name);
  }
}
