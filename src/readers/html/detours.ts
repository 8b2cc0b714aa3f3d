// Markup that htmlparser2's tokenizer would end too early, and then report as text.

import { quoted, type SkipState, until } from "../markup/skipper.js";

/** The rest of an end tag, which may have attributes with a quoted `>`. */
export const END_TAG: SkipState = until(/[>=]/g, (match) => (match === "=" ? VALUE : undefined));

const VALUE = until(/\S/g, (match) => {
  if (match === '"' || match === "'") return quoted(match, () => END_TAG);
  return match === ">" ? undefined : UNQUOTED_VALUE;
});

const UNQUOTED_VALUE = until(/[\s>]/g, afterName);

/** A script with its end tag. After `<!--` and `<script>`, the first `</script>` does not end it. */
export const SCRIPT: SkipState = until(/<!(?=--)|<\/script[\t\n\f\r />]/gi, (match) =>
  match === "<!" ? SCRIPT_COMMENT : afterName(match),
);

const SCRIPT_COMMENT: SkipState = until(/-->|<\/?script[\t\n\f\r />]/gi, (match) => {
  if (match === "-->") return SCRIPT;
  return match.startsWith("</") ? afterName(match) : INNER_SCRIPT;
});

const INNER_SCRIPT = until(/-->|<\/script[\t\n\f\r />]/gi, (match) =>
  match === "-->" ? SCRIPT : SCRIPT_COMMENT,
);

/** The rest of a piece of PHP, which to HTML is a comment that ends at the first `>`. */
export const PHP = until(/\?>/g);

function afterName(match: string): SkipState | undefined {
  return match.endsWith(">") ? undefined : END_TAG;
}
