// Asks LuaTeX (Debian's package texlive-binaries) where it breaks words.

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT, run } from "./support.js";

/** Makes a list of nodes of each word, lets TeX hyphenate it, and writes "=" for each discretionary. */
const SCRIPT = String.raw`
local output = assert(io.open("breaks.txt", "w"))
for word in io.lines("words.txt") do
  local head = node.new("glue")
  local tail = head
  for _, code in utf8.codes(word) do
    local glyph = node.new("glyph", 1)
    glyph.char, glyph.lang, glyph.font = code, 0, font.current()
    glyph.left, glyph.right = tex.lefthyphenmin, tex.righthyphenmin
    head, tail = node.insert_after(head, tail, glyph)
  end
  node.insert_after(head, tail, node.new("glue"))
  lang.hyphenate(head)
  for item in node.traverse(head) do
    if item.id == node.id("glyph") then output:write(utf8.char(item.char)) end
    if item.id == node.id("disc") then output:write("=") end
  end
  output:write("\n")
  node.flush_list(head)
end
output:close()
`;

/** `words` are in lower case. `source` is TeX that loads the patterns, as `\patterns{…}` does. */
export async function breakWithLuatex(words, source, { leftMin, rightMin }) {
  const letters = [...new Set(words.join("") + source)].filter((it) => /[^\0-~]|'/.test(it));
  const job = [
    String.raw`\catcode123=1 \catcode125=2 \lefthyphenmin=${leftMin} \righthyphenmin=${rightMin}`,
    String.raw`\font\any=cmr10 \hyphenchar\any=45 \any`,
    ...letters.map((it) => String.raw`\lccode${it.codePointAt(0)}=${it.codePointAt(0)}`),
    String.raw`\input ./patterns.tex \directlua{dofile("script.lua")}\end`,
  ];
  const cwd = mkdtempSync(join(tmpdir(), "shyphen-luatex-"));
  try {
    writeFileSync(join(cwd, "job.tex"), job.join("\n"));
    writeFileSync(join(cwd, "patterns.tex"), source);
    writeFileSync(join(cwd, "script.lua"), SCRIPT);
    writeFileSync(join(cwd, "words.txt"), words.join("\n"));
    await run("luatex", ["--ini", "--interaction=nonstopmode", "--halt-on-error", "job.tex"], {
      cwd,
    }).catch(({ stdout, message }) => Promise.reject(new Error(stdout || message)));
    const broken = readFileSync(join(cwd, "breaks.txt"), "utf8").trimEnd().split("\n");
    // Knuth's TeX applies the minima to exceptions too, as we do. LuaTeX does not.
    const tooEarly = new RegExp(`(?<=^(?:[^=]=?){0,${leftMin - 1}})=`, "gu");
    const tooLate = new RegExp(`=(?=(?:=?[^=]){0,${rightMin - 1}}$)`, "gu");
    return broken.map((word) => word.replace(tooEarly, "").replace(tooLate, ""));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The committed text of a language. TUGboat's variant has only exceptions, on top of US English. */
export function readSources(tag) {
  const tags = tag === "en-us-x-tugboat" ? ["en-us", tag] : [tag];
  const read = (name) =>
    tags
      .map((it) => join(ROOT, "patterns", it, name))
      .map((path) => (existsSync(path) ? readFileSync(path, "utf8") : ""))
      .join("\n");
  // Romanian comes from LibreOffice. Its keywords and comments have capitals; the rest is patterns.
  const fromDic = read("patterns.dic").replace(/^.*[A-Z%].*$/gm, "");
  return { patterns: read("patterns.txt") + fromDic, exceptions: read("exceptions.txt") };
}

export function toTex({ patterns, exceptions = "" }) {
  return `\\patterns{\n${patterns}}\n\\hyphenation{\n${exceptions}}\n`;
}
