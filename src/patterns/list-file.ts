import { withPlace } from "../errors.js";
import { checkLimit } from "../limits.js";
import { splitEntries } from "./pattern.js";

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
  const entries: Entry[] = [];
  forEachLine(text, name, (line) => {
    for (const entry of splitEntries(line.replace(COMMENT, ""))) entries.push(read(entry));
  });
  return entries;
}

export function forEachLine(text: string, name: string, visit: (line: string) => void): void {
  let place = name;
  try {
    checkLimit("dictionarySize", text.length);
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
      place = `${name}:${index + 1}`;
      visit(line);
    }
  } catch (error) {
    throw withPlace(error, place);
  }
}
