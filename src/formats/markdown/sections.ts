import { parse, postprocess, preprocess } from "micromark";
import { gfm } from "micromark-extension-gfm";
import type { Event } from "micromark-util-types";

import { checkSection, limitGuards } from "./guards.js";

/** Some whole blocks of a document. The offsets of the events count from its start. */
export interface Section {
  readonly start: number;
  readonly text: string;
  readonly events: readonly Event[];
}

/** The labels that are defined anywhere in the document. */
interface Definitions {
  readonly links: Labels;
  readonly footnotes: Labels;
}

/** micromark keeps labels in an array and searches it for each reference; a set is quicker. */
class Labels extends Array<string> {
  private readonly labels = new Set<string>();

  override push(label: string): number {
    return this.labels.add(label).size;
  }

  override includes(label: string): boolean {
    return this.labels.has(label);
  }
}

const SECTION_LENGTH = 8192;
/** A line that starts a block of the top level, unless it is inside fenced code or HTML. */
const BLOCK_START = /\n[ \t]*\r?\n(?=\S)|\n(?=[-*+] +\S|#{1,6} )/g;

/**
 * Parses a document a few blocks at a time. micromark's events take a hundred times the memory of
 * their text, and its time grows faster than the length of what it is given.
 */
export function* parseSections(source: string, from: number): Generator<Section> {
  const definitions: Definitions = { links: new Labels(), footnotes: new Labels() };
  // A reference may come before its definition, so a first pass collects those.
  const lastDefinition = source.lastIndexOf("]:");
  for (let start = from; start < lastDefinition;)
    start += parseSection(source, start, definitions).text.length;
  for (let start = from; start < source.length;) {
    const section = parseSection(source, start, definitions);
    yield section;
    start += section.text.length;
  }
}

function parseSection(source: string, start: number, definitions: Definitions): Section {
  for (let length = SECTION_LENGTH; ; length *= 2) {
    BLOCK_START.lastIndex = start + length;
    const end = BLOCK_START.test(source) ? BLOCK_START.lastIndex : source.length;
    const text = source.slice(start, end);
    checkSection(text);

    const parser = parse({ extensions: [gfm(), limitGuards()] });
    parser.defined = definitions.links;
    parser.gfmFootnotes = definitions.footnotes;
    const events = postprocess(parser.document().write(preprocess()(text, undefined, true)));
    if (end === source.length || !endsInOpenBlock(events, text.length))
      return { start, text, events };
  }
}

/** Whether the text was cut inside fenced code or HTML, which then reaches to its very end. */
function endsInOpenBlock(events: readonly Event[], length: number): boolean {
  const last = events.findLast(
    ([, { type }]) => type !== "lineEnding" && type !== "lineEndingBlank",
  )?.[1];
  if (last?.type === "htmlFlow") return true;
  return last?.type === "codeFenced" && last.end.offset === length;
}
