// The parts of HTML that hold neither prose nor elements, and how each one ends.

import { tagName } from "./name";
import { canDecide, isAtEnd, peek, Sign, skip, skipTo, take } from "./source";
import { State } from "./states";

export function skipComment(): State {
  while (findCandidate(Sign.Hyphen)) {
    if (take("-->") || take("--!>")) return State.Text;
    skip(1);
  }
  return State.Comment;
}

/** Stays in `state` until it has skipped `closer`. */
export function skipPast(closer: string, state: State): State {
  while (findCandidate(closer.charCodeAt(0))) {
    if (take(closer)) return State.Text;
    skip(1);
  }
  return state;
}

/** Skips to the end tag of the last start tag. */
export function skipRawText(): State {
  while (findCandidate(Sign.Less)) {
    if (isAtEndTag()) return State.Opener;
    skip(1);
  }
  return State.RawText;
}

export function skipScript(): State {
  while (findCandidate(Sign.Less)) {
    if (isAtEndTag()) return State.Opener;
    if (take("<!--")) {
      // These hyphens may be those of `-->` as well.
      skip(-2);
      return State.ScriptComment;
    }
    skip(1);
  }
  return State.Script;
}

export function skipScriptComment(state: State): State {
  while (findCandidate(Sign.Less, Sign.Hyphen)) {
    if (take("-->")) return State.Script;
    if (isAtEndTag()) {
      if (state === State.ScriptComment) return State.Opener;
      state = State.ScriptComment;
    } else if (peek() === Sign.Less && tagName.isAhead(1)) {
      state = State.InnerScript;
    }
    skip(1);
  }
  return state;
}

/** Skips to the next of two units. False if the source ends before it is clear what they start. */
function findCandidate(one: i32, other: i32 = one): bool {
  skipTo(one, other);
  return !isAtEnd() && canDecide();
}

function isAtEndTag(): bool {
  return peek() === Sign.Less && peek(1) === Sign.Slash && tagName.isAhead(2);
}
