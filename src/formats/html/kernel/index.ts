// Splits HTML as a browser does, and follows its nesting. `../../html-kernel.ts` calls it. An
// instance reads one document at a time, in pieces that may be cut anywhere.

import { HtmlRoom } from "../constants";
import {
  readAfterAttributeName,
  readAttributeName,
  readBeforeValue,
  readValue,
} from "./attributes";
import { kindOf } from "./kinds";
import { deliverPassage } from "./passage";
import { startReports } from "./reports";
import { skipComment, skipPast, skipRawText, skipScript, skipScriptComment } from "./skipping";
import { at, begin, end, isAtEnd, moveTo } from "./source";
import { createEntry, Entry } from "./stack";
import { State } from "./states";
import { moveOn, readBeforeAttribute, readOpener, readTagName, readText, startTags } from "./tags";
import { clearTree } from "./tree";

export { define } from "./kinds";
export { source } from "./source";
export { heldLength } from "./tags";
export { closeAll, endTag, reopenFormatting, startTag } from "./tree";

/** For the names of the host's own elements, which stand among those of the source. */
export const ownName = memory.data(2 * HtmlRoom.Name);

let state = State.Text;

export function startDocument(reportsAll: bool): void {
  state = State.Text;
  startReports(reportsAll);
  startTags();
  clearTree();
}

export function createOwnEntry(nameLength: i32, isBlock: bool): Entry {
  return createEntry(kindOf(ownName, nameLength), true, isBlock);
}

/** Reads `source`, and returns how far. The rest is to come again, at the start of the next piece. */
export function scan(length: i32): i32 {
  begin(length);
  while (!isAtEnd()) state = readOn();
  deliverPassage();
  moveOn();
  return at;
}

function readOn(): State {
  switch (state) {
    case State.Text:
      return readText();
    case State.Opener:
      return readOpener();
    case State.TagName:
      return readTagName();
    case State.BeforeAttribute:
      return readBeforeAttribute();
    case State.AttributeName:
      return readAttributeName();
    case State.AfterAttributeName:
      return readAfterAttributeName();
    case State.BeforeValue:
      return readBeforeValue();
    case State.Value:
      return readValue();
    case State.Comment:
      return skipComment();
    case State.BogusComment:
      return skipPast(">", state);
    case State.Cdata:
      return skipPast("]]>", state);
    case State.Php:
      return skipPast("?>", state);
    case State.RawText:
      return skipRawText();
    case State.Script:
      return skipScript();
    case State.ScriptComment:
    case State.InnerScript:
      return skipScriptComment(state);
    default:
      moveTo(end);
      return state;
  }
}
