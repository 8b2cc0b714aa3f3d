// Finds the words of a text. It breaks the plain ones, of which no rule but the minima has anything
// to say, and hands the others over to the host.

import { Handed, Letter, Room, Trait } from "../constants";
import { letters, weigh, weights } from "./automaton";
import { ends, findWords, starts } from "./find-words";
import { guessAll, guesses, LONGEST_REMEMBERED, recall, remember, UNKNOWN } from "./memo";
import { SLACK } from "../../wasm/assembly/memory";
import { knownTraitsAt, traitsAt } from "./text";

/** A plain word's odd gaps are the bits of one number. */
const LONGEST_PLAIN = 31;
const NOT_PLAIN = -1;
const PLAIN_TRAITS = Trait.InWord | Trait.Known | Trait.Upper | Trait.Lower;
const FLAGS = (1 << Trait.LetterShift) - 1;

export const breaks = changetype<StaticArray<i32>>(memory.data(4 * Room.Units + SLACK));
/** The words for the host, with the `Handed` numbers for each. One with no traits ends the list. */
export const handed = changetype<StaticArray<i32>>(memory.data(4 * Handed.Size * Room.Words));
let handedLength = 0;

/**
 * Scans `units[1]` to `units[length]`, which have their neighbours on both sides. Words shorter than
 * `shortest` are passed over, and none is plain whose first letter has one of the `refused` traits.
 * The minima are 1 at least, and a word that is not refused is as long as both together.
 * It gives `units[1]` the position `offset`. Returns how many `breaks` it found.
 */
export function scan(
  length: i32,
  offset: i32,
  shortest: i32,
  refused: i32,
  leftMin: i32,
  rightMin: i32,
): i32 {
  handedLength = 0;
  let breakCount = 0;
  const count = findWords(length, shortest);
  guessAll(count);
  // With these two, all that the loop looks at is known.
  traitsAt(0);
  traitsAt(length + 1);
  for (let word = 0; word < count; word++) {
    const start: i32 = starts[word];
    const end: i32 = ends[word];
    const neighbours = knownTraitsAt(start - 1) | knownTraitsAt(end);
    let gaps = guesses[word];
    if (neighbours !== Trait.Known || (knownTraitsAt(start) & refused) !== 0) gaps = NOT_PLAIN;
    else if (gaps === UNKNOWN) gaps = oddGapsOf(word, start, end - start);

    if (gaps === NOT_PLAIN) {
      handOver(start, end, offset - 1, breakCount);
    } else {
      const withinMinima = (-1 << leftMin) & ((2 << (end - start - rightMin)) - 1);
      breakCount = addBreaks(breakCount, gaps & withinMinima, start + offset - 1);
    }
  }
  handed[handedLength + Handed.Traits] = 0;
  return breakCount;
}

/** Bit `i` says that the patterns allow a break after `i` letters. */
function oddGapsOf(word: i32, start: i32, size: i32): i32 {
  if (size > LONGEST_REMEMBERED) return size > LONGEST_PLAIN ? NOT_PLAIN : weighAt(start, size);
  let gaps = recall(word, start, size);
  if (gaps === UNKNOWN) {
    gaps = weighAt(start, size);
    if (gaps !== NOT_PLAIN) remember(word, start, size, gaps);
  }
  return gaps;
}

function weighAt(start: i32, size: i32): i32 {
  let traits = 0;
  for (let index = 0; index < size; index++) {
    const next = traitsAt(start + index);
    letters[index + 1] = next >>> Trait.LetterShift;
    traits |= next;
  }
  const mayHaveHump = (traits & Trait.Upper) !== 0 && (traitsAt(start) & Trait.Lower) !== 0;
  if (mayHaveHump || (traits & FLAGS & ~PLAIN_TRAITS) !== 0) return NOT_PLAIN;

  letters[0] = letters[size + 1] = Letter.Edge;
  if (weigh(size + 2)) return NOT_PLAIN;
  let gaps = 0;
  for (let before = 1; before < size; before++) gaps |= (i32(weights[before + 1]) & 1) << before;
  return gaps;
}

/** Three at a time, needed or not, so that the loop seldom goes round again. Returns the new count. */
function addBreaks(at: i32, gaps: i32, wordStart: i32): i32 {
  const end = at + popcnt(gaps);
  do {
    breaks[at++] = wordStart + ctz(gaps);
    breaks[at++] = wordStart + ctz((gaps &= gaps - 1));
    breaks[at++] = wordStart + ctz((gaps &= gaps - 1));
  } while ((gaps &= gaps - 1) !== 0);
  return end;
}

function handOver(start: i32, end: i32, shift: i32, breakCount: i32): void {
  let traits = 0;
  for (let index = start; index < end; index++) traits |= traitsAt(index);
  handed[handedLength + Handed.Start] = start + shift;
  handed[handedLength + Handed.End] = end + shift;
  handed[handedLength + Handed.Traits] = traits;
  handed[handedLength + Handed.BreaksBefore] = breakCount;
  handedLength += Handed.Size;
}
