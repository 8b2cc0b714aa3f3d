// `pandoc -F pandoc-shyphen`. Pandoc gives a filter the name of its target and a document as JSON.

import { ShyphenError } from "../../errors.js";
import { ownOptions } from "../../formats/pandoc/metadata.js";
import { pandocFormat } from "../../formats/pandoc/reader.js";
import { asDocument } from "../../formats/pandoc/tree.js";
import { StockPatterns } from "../../inspect/stock.js";
import { isRecord } from "../../options/shapes.js";
import { reportFailure } from "../exit.js";
import { STANDARD, STANDARD_INPUT } from "../files.js";
import { readWhole } from "../input.js";
import { Job, PLATFORM } from "../job.js";
import { print } from "../output.js";
import { isTerminal } from "../terminal.js";
import { RawWriter } from "./raw-writer.js";
import { TYPESETTERS } from "./typesetters.js";

const USAGE = `Usage: pandoc -F pandoc-shyphen input.md -o output.pdf

A filter for Pandoc that adds hyphenation points. It takes its options from shyphen.config.json,
and from "shyphen:" in the document's metadata.
`;

/** Other targets make bookmarks, page titles or anchors from a heading, with its soft hyphens. */
const TAKES_SOFT_HEADINGS = /^(?:html[45]?|revealjs|slidy|slideous|s5|dzslides|icml|json|native)$/;

export async function runFilter([target = "json"]: string[]): Promise<void> {
  try {
    if (target.startsWith("-") || isTerminal(STANDARD_INPUT)) await print(USAGE);
    else await print(await filter(new TextDecoder().decode(await readWhole(STANDARD)), target));
  } catch (error) {
    reportFailure(error);
  }
}

async function filter(json: string, target: string): Promise<string> {
  const tree = parse(json);
  const { mark } = ownOptions(asDocument(tree));
  const job = await Job.fromFlags({ to: "soft", ...(mark !== undefined && { mark }) });
  const typesetter = TYPESETTERS.get(target);
  const breaksHeadings = typesetter
    ? !typesetter.hasRawBookmarks
    : TAKES_SOFT_HEADINGS.test(target);
  const headings = breaksHeadings ? "all" : "none";
  const setup = job.setup.with({
    from: pandocFormat({ headings, keepsAltCaptions: !typesetter }),
    // A filter has no flags.
    onWarning: ({ message }) => job.warn(message.replace(/ \(--[\w-]+\)/g, "")),
  });
  if (!typesetter) return setup.hyphenate(json);
  const stock = new StockPatterns(PLATFORM, typesetter.knowsVariants);
  const writer = new RawWriter(typesetter, setup.createWriter(), stock);
  return setup.startHyphenating(writer).end(JSON.stringify(tree, withTypeFirst));
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    const advice = 'run it as "pandoc -F pandoc-shyphen"';
    throw new ShyphenError("BAD_INPUT", `the input of pandoc-shyphen is not JSON; ${advice}`);
  }
}

/** Another program in a pipe may have sorted the keys. */
function withTypeFirst(_key: string, value: unknown): unknown {
  return isRecord(value) && value.t === "Str" ? { t: value.t, c: value.c } : value;
}
