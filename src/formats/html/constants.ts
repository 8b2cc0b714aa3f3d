// The numbers that the kernel for HTML and its host agree on. Both compilers read this file.

/** What the name of an element says of it. */
export const enum Category {
  None = 0,
  Void = 1 << 0,
  /** The content has no tags. */
  RawText = 1 << 1,
  /** The content is not prose. */
  Verbatim = 1 << 2,
  Block = 1 << 3,
  /** The element is opened again if another element's end closes it. */
  Formatting = 1 << 4,
  /** Formatting that is open inside the element ends with it for good. */
  EndsFormatting = 1 << 5,
  /** The start tag ends an open paragraph. */
  EndsParagraph = 1 << 6,
  /** The start tag is first taken as an end tag. */
  NeverNested = 1 << 7,
  /** A browser makes an empty element of a stray end tag. */
  ImpliedByEnd = 1 << 8,
  /** Only the first start tag counts, and no end tag. */
  Root = 1 << 9,
  Ignored = 1 << 10,
  StartsForeign = 1 << 11,
  /** The start tag ends SVG or MathML that was left open. */
  LeavesForeign = 1 << 12,
  /** Inside SVG and MathML, the content is HTML again. */
  IntegrationPoint = 1 << 13,
}

/** The sets of elements whose innermost open member a tag may ask for. */
export const enum Group {
  None = 0,
  Paragraph = 1 << 0,
  Heading = 1 << 1,
  ListItem = 1 << 2,
  Definition = 1 << 3,
  Option = 1 << 4,
  OptionGroup = 1 << 5,
  Ruby = 1 << 6,
  Button = 1 << 7,
  Cell = 1 << 8,
  Row = 1 << 9,
  Section = 1 << 10,
  Table = 1 << 11,
  // A tag closes only what is "in scope". These are the elements that end each kind of scope.
  DefaultScope = 1 << 12,
  Special = 1 << 13,
  ListItemScope = 1 << 14,
  TableScope = 1 << 15,
  Count = 16,
}

/** Why a name is on a `Watchlist`, as flags. */
export const enum Watch {
  None = 0,
  /** The element matters, whatever its attributes. */
  Element = 1 << 0,
  /** The attribute matters, whatever its value. */
  Attribute = 1 << 1,
  /** The attribute matters only if its value has a `Word`. */
  SearchedAttribute = 1 << 2,
  Word = 1 << 3,
  /** The attribute is needed only if its element matters for another reason. */
  Companion = 1 << 4,
  /** The first character of a template tag. */
  Initial = 1 << 5,
}

export const enum HtmlCapacity {
  /** UTF-16 units of source in one call. */
  Units = 0x8000,
  /** The rest of a longer name is not looked at. */
  Name = 0x400,
  Depth = 10_000,
}

/** The numbers that say where a piece of a passage's prose comes from. The rest is markers. */
export const enum Piece {
  Start,
  SourceStart,
  Length,
  Size,
}
