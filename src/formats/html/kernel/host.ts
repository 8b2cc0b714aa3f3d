// What the kernel tells its host. Positions count from the start of `source`, and a name is given
// by its address and its length.

/** Asks about a name that is new. The host answers through `define`. */
export declare function describe(kind: usize, name: usize, length: i32): void;

/**
 * Character data. Unless it `isWhole`, it may go on in the next call. Returns whether the text and
 * the markers that follow may come as a passage.
 */
export declare function text(start: i32, end: i32, isWhole: bool): bool;
/** `lastMarker` is the one that it ends with, or 0. */
export declare function passage(
  prose: usize,
  length: i32,
  pieces: usize,
  piecesLength: i32,
  lastMarker: i32,
): void;
/** A character that stands for the start or the end of a plain element. */
export declare function marker(unit: i32): void;
/** A whole `<wbr>`. */
export declare function wordBreak(start: i32, end: i32): void;

/** An attribute of the start tag at hand. Returns whether its value is wanted. */
export declare function attribute(name: usize, length: i32): bool;
/** The next piece of that value. */
export declare function value(start: i32, end: i32): void;
/** What HTML calls an attribute's name, which ends at `end`, starts a template tag or may end one. */
export declare function template(name: usize, length: i32, end: i32): void;
/** Such a start tag ends here for HTML. The scan stops, and if it `mayGoOn`, the host finds its true end. */
export declare function endOfTemplate(end: i32, mayGoOn: bool): void;

/** An entry now stands for an element. If it `hasTag`, the attributes given so far are its own. */
export declare function element(entry: usize, name: usize, length: i32, hasTag: bool): void;
/** Returns whether the element's content is verbatim. */
export declare function open(entry: usize): bool;
export declare function close(): void;
/** It throws. */
export declare function tooDeep(depth: i32): void;
