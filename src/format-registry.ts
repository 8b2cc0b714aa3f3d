export const FORMAT_NAMES = ["text", "html", "xml", "markdown", "annotated"] as const;

/** The built-in input formats. */
export type FormatName = (typeof FORMAT_NAMES)[number];

/** An input format: the default export of `shyphen/formats/<name>`. Its other fields are internal. */
export interface Format {
  readonly name: string;
}
