// Each renderer takes pages of Markdown, and gives for each what it made of it, as text. Soft hyphens
// are taken out of prose only, so one in code, a name or an attribute shows as a difference.

import { compileSync } from "@mdx-js/mdx";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse, serialize } from "parse5";
import remarkDirective from "remark-directive";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";

export const FAILED = "The renderer failed: ";

const withoutBreaks = (text) => text.replaceAll("\u00ad", "");
const NO_PROSE = new Set(["code", "kbd", "pre", "script", "style", "textarea"]);

export function withoutBreaksInProse(html) {
  const clean = (node) => {
    if (node.nodeName === "#text") node.value = withoutBreaks(node.value);
    if (!NO_PROSE.has(node.nodeName)) (node.content ?? node).childNodes?.forEach(clean);
  };
  const document = parse(html);
  clean(document);
  return serialize(document);
}

function filter(command, args, input, cwd) {
  return execFileSync(command, args, {
    input,
    cwd,
    encoding: "utf8",
    maxBuffer: 1e9,
    stdio: "pipe",
  });
}

/** A custom reader, so that one process reads all the pages. */
const PANDOC_READER = `
  function Reader(input, options)
    for hex in tostring(input):gmatch("(%x*);") do
      local page = hex:gsub("..", function(byte) return string.char(tonumber(byte, 16)) end)
      local ok, result = pcall(pandoc.read, page, "markdown", options)
      print(ok and pandoc.write(result, "json") or '"${FAILED}"')
    end
    return pandoc.Pandoc({})
  end`;

export function pandoc(pages) {
  const folder = mkdtempSync(join(tmpdir(), "shyphen-pandoc-"));
  try {
    writeFileSync(join(folder, "reader.lua"), PANDOC_READER);
    const input = pages.map((page) => `${Buffer.from(page).toString("hex")};`).join("");
    const lines = filter("pandoc", ["-f", "reader.lua", "-t", "plain"], input, folder)
      .trim()
      .split("\n");
    const clean = (_, node) => (node?.t === "Str" ? withoutBreaks(node.c) : node);
    return lines.map((line) => JSON.stringify(JSON.parse(line, clean), undefined, 1));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** As Docusaurus does, this first takes out comments and heading ids, which MDX itself refuses. */
export function mdx(pages) {
  const clean = (node) => {
    if (node.type === "text") node.value = withoutBreaks(node.value);
    if (!NO_PROSE.has(node.tagName ?? node.name)) node.children?.forEach(clean);
  };
  const showDirectives = (node) => {
    const { type, name, attributes } = node;
    if (type.endsWith("Directive")) node.data = { hProperties: { ...attributes, name } };
    node.children?.forEach(showDirectives);
  };
  const options = {
    remarkPlugins: [remarkFrontmatter, remarkGfm, remarkDirective, () => showDirectives],
    rehypePlugins: [() => clean],
  };
  return pages.map((page) => {
    try {
      return String(compileSync(page.replace(/<!--[^]*?-->| \{#[\w-]+\}$/gm, ""), options));
    } catch (error) {
      return FAILED + error.ruleId;
    }
  });
}

/** The extensions that Material for MkDocs suggests. */
const PYTHON_SCRIPT = `
import json, sys, markdown
extensions = "abbr admonition attr_list def_list footnotes md_in_html meta tables toc".split()
extensions += ["pymdownx." + name for name in """arithmatex betterem caret critic details emoji
  inlinehilite keys magiclink mark smartsymbols superfences tabbed tasklist tilde highlight""".split()]
configs = {"pymdownx.tabbed": {"alternate_style": True}}
def render(page):
    renderer = markdown.Markdown(extensions=extensions, extension_configs=configs)
    return [renderer.convert(page), renderer.Meta]
json.dump([render(page) for page in json.load(sys.stdin)], sys.stdout)`;

export function pythonMarkdown(pages) {
  const output = filter("/usr/bin/python3", ["-c", PYTHON_SCRIPT], JSON.stringify(pages));
  return JSON.parse(output).map(
    ([html, meta]) => withoutBreaksInProse(html) + JSON.stringify(meta),
  );
}
