// What the kernel tells its host. Positions count from the start of `source`, and a name is given
// by its address and its length.

/** Asks about an element name that is new. The host answers through `define`. */
export declare function describe(type: usize, name: usize, length: i32): void;

/**
 * Character data. Unless it `isWhole`, it may go on in the next call. Returns whether the text and
 * the markers that follow may come as a passage.
 */
export declare function text(start: i32, end: i32, isWhole: bool): bool;
/** `lastMarker` is the marker that the passage ends with, or 0. */
export declare function passage(
  prose: usize,
  length: i32,
  pieces: usize,
  piecesLength: i32,
  lastMarker: i32,
): void;
/** A character that stands for the start or the end of an element that is not reported. */
export declare function marker(unit: i32): void;
/** The start or the end of such an element that has no marker, where it may lie within a word. */
export declare function inlineTag(phrasing: i32, look: i32, isEnd: bool): void;
/** A whole `<wbr>`. */
export declare function wordBreak(start: i32, end: i32): void;

/** An attribute of the current start tag, perhaps the first that is given. Returns whether its value is wanted. */
export declare function attribute(name: usize, length: i32, isFirst: bool): bool;
/** The next piece of that value. */
export declare function value(start: i32, end: i32): void;
/** Template code may be in the current start tag: in `name`, and in the source from `start` on. */
export declare function template(name: usize, length: i32, start: i32): void;
/** HTML ends such a tag here. The scan stops, and if the tag `mayGoOn`, the host finds its true end. */
export declare function endOfTemplate(end: i32, mayGoOn: bool): void;

/** A node now stands for an element. If it `hasAttributes`, they are those given last. */
export declare function element(
  node: usize,
  name: usize,
  length: i32,
  hasAttributes: bool,
  look: i32,
): void;
/** `isChild` says that the parent was reported too. Returns whether the content is verbatim. */
export declare function open(node: usize, isChild: bool): bool;
export declare function close(): void;
/** Throws the error for too many open elements. */
export declare function tooDeep(depth: i32): void;
