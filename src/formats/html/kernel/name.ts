import { HtmlRoom } from "../constants";
import { at, end, endsName, moveTo, peek, Sign, source, toLowerCase } from "./source";

/** The name of a tag or an attribute in lower case, which may come in several pieces. */
@unmanaged
export class Name {
  length: i32 = 0;
  units: StaticArray<u16> = changetype<StaticArray<u16>>(heap.alloc(2 * HtmlRoom.Name + 2));
  /** The last unit, even of a name that is too long to keep. */
  last: i32 = 0;

  get address(): usize {
    return changetype<usize>(this.units);
  }

  /** Reads on, to the end of the name or of the source. */
  read(endsAtEquals: bool): void {
    const units = this.units;
    let length = this.length;
    let index = at;
    for (; index < end; index++) {
      const unit: i32 = source[index];
      if (unit <= Sign.Greater) {
        if (endsName(unit) || (unit === Sign.Equals && endsAtEquals && length > 0)) break;
      }
      units[length] = u16(toLowerCase(unit));
      length = min(length + 1, HtmlRoom.Name);
    }
    if (index > at) this.last = source[index - 1];
    this.length = length;
    moveTo(index);
  }

  is(literal: string): bool {
    return this.length === literal.length && this.startsWith(literal);
  }

  startsWith(literal: string): bool {
    for (let index = 0; index < literal.length; index++)
      if (index >= this.length || this.units[index] !== literal.charCodeAt(index)) return false;
    return true;
  }

  /** Whether the source has this name, and no more of one, so many units ahead. */
  isAhead(ahead: i32): bool {
    for (let index = 0; index < this.length; index++)
      if (toLowerCase(peek(ahead + index)) !== this.units[index]) return false;
    return endsName(peek(ahead + this.length));
  }
}

export const tagName = new Name();
export const attributeName = new Name();
