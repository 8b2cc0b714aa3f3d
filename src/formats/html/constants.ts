// The numbers that the kernel for HTML and its host agree on. Both compilers read this file.

/** What the name of an element says of it. */
export const enum Tag {
  None = 0,
  Void = 1 << 0,
  /** Its content has no tags. */
  RawText = 1 << 1,
  /** Its content is no prose. */
  Verbatim = 1 << 2,
  Block = 1 << 3,
  /** It is opened again if another element's end closes it. */
  Formatting = 1 << 4,
  /** Formatting that is open inside it ends with it for good. */
  EndsFormatting = 1 << 5,
  /** Its start tag ends an open paragraph. */
  EndsParagraph = 1 << 6,
  /** Its start tag is first taken as its end tag. */
  NeverNested = 1 << 7,
  /** A browser makes an empty element of its stray end tag. */
  ImpliedByEnd = 1 << 8,
  /** Only its first start tag counts, and no end tag. */
  Root = 1 << 9,
  Ignored = 1 << 10,
  StartsForeign = 1 << 11,
  /** Its start tag ends SVG or MathML that was left open. */
  LeavesForeign = 1 << 12,
  /** Inside SVG and MathML, its content is HTML again. */
  HtmlIsland = 1 << 13,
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
  // A tag cannot close an element that lies beyond a barrier. Which ones count depends on the tag.
  BlockBarrier = 1 << 12,
  InlineBarrier = 1 << 13,
  ListItemBarrier = 1 << 14,
  TableBarrier = 1 << 15,
  Count = 16,
}

export const enum HtmlRoom {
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
