// The command and the code that do what the playground shows.

import { toFlagName } from "../../errors.js";
import type { Options } from "../../options/options.js";
import { toShellWord } from "../parts/shell.js";

export function toCommand({ exceptions, from, ...options }: Options): string {
  const flags = Object.entries(options).flatMap(([name, value]: [string, unknown]) =>
    typeof value === "boolean"
      ? `--${value ? "" : "no-"}${toFlagName(name)}`
      : [`--${toFlagName(name)}`, toShellWord(String(value))],
  );
  const extension = from === "html" ? "html" : "txt";
  const command = `shyphen input.${extension} ${flags.join(" ")}`;
  const output = `-o output.${extension}`;
  if (!exceptions) return `${command} ${output}`;
  const write = `printf '%s\\n' ${exceptions.map(toShellWord).join(" ")} > exceptions.txt`;
  return `${write}\n${command} --exceptions exceptions.txt ${output}`;
}

export function toNodeCode(options: Options): string {
  return `import { hyphenate } from "shyphen";

const output = hyphenate(input, ${toLiteral(options)});`;
}

/** `tags` are the languages that the text needs. */
export function toPageCode(options: Options, tags: readonly string[]): string {
  const extra = (options.compoundsOnly ?? options.preferCompounds) ? ", { seams: true }" : "";
  const loads = tags.map((tag) => `await loadLanguage(${toLiteral(tag)}${extra});`);
  const content = options.from === "html" ? "innerHTML" : "textContent";
  return `<script type="module">
  import { cleanCopies, hyphenate, loadLanguage } from "./shyphen.js";

  ${loads.join("\n  ")}
  const article = document.querySelector("article");
  article.${content} = hyphenate(article.${content}, ${toLiteral(options)});
  cleanCopies(article);
</script>`;
}

/** JavaScript for a value. With no "<" in it, a string cannot end a script element. */
function toLiteral(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toLiteral).join(", ")}]`;
  if (typeof value !== "object" || !value) return JSON.stringify(value).replaceAll("<", "\\u003c");
  const fields = Object.entries(value).map(([name, it]) => `${name}: ${toLiteral(it)}`);
  return `{ ${fields.join(", ")} }`;
}
