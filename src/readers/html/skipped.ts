// The parts of HTML that hold neither prose nor elements, and how each one ends.

import { quoted, type SkipState, until } from "../markup/skipper.js";

/** The rest of an end tag, which may have attributes with a quoted `>`. */
export const END_TAG: SkipState = until(/[>=]/g, (match) => (match === "=" ? VALUE : undefined));

const VALUE = until(/\S/g, (match) => {
  if (match === '"' || match === "'") return quoted(match, () => END_TAG);
  return match === ">" ? undefined : UNQUOTED_VALUE;
});

const UNQUOTED_VALUE = until(/[\s>]/g, afterName);

/** A script with its end tag. After `<!--` and `<script>`, the first `</script>` does not end it. */
const SCRIPT: SkipState = until(/<!(?=--)|<\/script[\t\n\f\r />]/gi, (match) =>
  match === "<!" ? SCRIPT_COMMENT : afterName(match),
);

const SCRIPT_COMMENT: SkipState = until(/-->|<\/?script[\t\n\f\r />]/gi, (match) => {
  if (match === "-->") return SCRIPT;
  return match.startsWith("</") ? afterName(match) : INNER_SCRIPT;
});

const INNER_SCRIPT = until(/-->|<\/script[\t\n\f\r />]/gi, (match) =>
  match === "-->" ? SCRIPT : SCRIPT_COMMENT,
);

/** By the name of the element: its content, which has no tags, and its end tag. */
export const RAW_TEXT: ReadonlyMap<string, SkipState> = new Map([
  ["script", SCRIPT],
  ["plaintext", until(/(?!)/g)],
  ...["iframe", "noembed", "noframes", "style", "textarea", "title", "xmp"].map(
    (name) => [name, until(new RegExp(`</${name}[\t\n\f\r />]`, "gi"), afterName)] as const,
  ),
]);

const BOGUS_COMMENT = until(/>/g);
/** To HTML it is a comment that ends at the first `>`. */
const PHP = until(/\?>/g);

/** By how it begins. `<!-->` is a whole comment, and so is not here. */
export const AFTER_OPENER: Partial<Record<string, SkipState>> = {
  "<!--": until(/--!?>/g),
  "<![CDATA[": until(/\]\]>/g),
  "<?php": PHP,
  "<?=": PHP,
  "<!": BOGUS_COMMENT,
  "<?": BOGUS_COMMENT,
  "</": BOGUS_COMMENT,
};

function afterName(match: string): SkipState | undefined {
  return match.endsWith(">") ? undefined : END_TAG;
}
