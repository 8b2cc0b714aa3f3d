// The command and the code that do what the playground shows. Each has the text in it.

import { toFlagName } from "../../errors.js";
import type { Options } from "../../options/options.js";
import { toShellWord } from "../parts/text.js";

/** Not "exceptions.txt", which the user may well have already. */
const LIST_FILE = "playground-exceptions.txt";

export function toCommand(text: string, { exceptions, ...options }: Options): string {
  // Unless it is told, the command guesses the format, and believes a page's `meta charset`.
  const told = {
    from: "text",
    ...options,
    ...(/charset|encoding/i.test(text) && { encoding: "utf-8" }),
  };
  const flags = Object.entries(told).flatMap(([name, value]: [string, unknown]) =>
    typeof value === "boolean"
      ? `--${value ? "" : "no-"}${toFlagName(name)}`
      : [value].flat().map((item) => `--${toFlagName(name)} ${toShellWord(String(item))}`),
  );
  const command = `shyphen ${flags.join(" ")}`;
  if (!exceptions) return `${command} ${toHereDocument(text)}`;
  return `cat > ${LIST_FILE} ${toHereDocument(exceptions.join("\n"))}
${command} --exceptions ${LIST_FILE} ${toHereDocument(text)}`;
}

function toHereDocument(text: string): string {
  let end = "END";
  while (text.includes(end)) end += "_";
  return `<<'${end}'\n${text}\n${end}`;
}

export function toNodeCode(text: string, options: Options): string {
  return `import { hyphenate } from "shyphen";

const options = ${toLiteral(options)};
const input = \`${text.replace(/[\\`]|\$\{/g, "\\$&")}\`;
console.log(hyphenate(input, options));`;
}

/** The script comes first, so that markup which is never closed cannot swallow it. */
export function toPageCode(text: string, options: Options): string {
  return `<!doctype html>
<meta charset="utf-8">
<!-- Serve this page with shyphen's folder dist/browser beside it, as "browser". -->
<script type="module">
  import { cleanCopies, hyphenateElement } from "./browser/shyphen.js";

  await hyphenateElement(document.body, ${toLiteral({ ...options, from: undefined, to: undefined })});
  cleanCopies();
</script>
${options.from === "html" ? text : toParagraphs(text)}`;
}

function toParagraphs(text: string): string {
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<p>${escaped.replace(/\n\s*\n/g, "</p>$&<p>")}</p>`;
}

/** JavaScript for a value. With no "<" in it, a string cannot end a script element. */
function toLiteral(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toLiteral).join(", ")}]`;
  if (typeof value !== "object" || !value) return JSON.stringify(value).replaceAll("<", "\\u003c");
  const fields = Object.entries(value).filter(([, it]) => it !== undefined);
  return `{ ${fields.map(([name, it]) => `${name}: ${toLiteral(it)}`).join(", ")} }`;
}
