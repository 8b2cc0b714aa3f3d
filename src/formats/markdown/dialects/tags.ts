// Tags as JSX, Vue and templates write them, which is more than CommonMark accepts.

export const TAG_NAME = /<(\/?)([a-z][\w.:-]*)(?=[\s/>])/iy;

/** `class`, `@click.stop`, `v-slot:[name]`, `(change)`, or a value with no quotes. */
const NAME = String.raw`[\w:@#.$*()[\]-]+(?![\w:@#.$*()[\]-])`;
const COMMENT = String.raw`/\*[^*]{0,500}\*/|// [^\n]*\n`;
const TEMPLATE_TAG = String.raw`[{%][^{}]*\}`;

/** A template tag in a value may have quotes of its own: `"{{ "/a" | relative_url }}"`. */
function quoted(quote: string): string {
  const text = `[^${quote}{]*`;
  return String.raw`${quote}${text}(?:\{(?:${TEMPLATE_TAG}|(?!${TEMPLATE_TAG}))${text}){0,50}${quote}`;
}

const VALUE = String.raw`=(?:\s*(?:${quoted('"')}|${quoted("'")})|(?!\s*["']))`;

/** What follows a tag's name, up to the end of the tag or to the brace of an expression. */
export const TAG_ATTRIBUTES = new RegExp(
  String.raw`(?:\s*(?:${NAME}|${VALUE}|${COMMENT})){0,200}\s*(?:/?>|(?=\{))`,
  "y",
);
