// Inputs that are made to hang a hyphenator or exhaust its memory.

const SIZE = 20_000_000;
const fill = (piece, size = SIZE) => piece.repeat(size / piece.length);
const entities = Array.from(
  { length: 30 },
  (_, level) => `<!ENTITY e${level + 1} "${fill(`&e${level};`, 60)}">`,
);

/** By name: the flags, how to make the input, and whether a limit may refuse it. */
export const HARD_INPUTS = {
  "one word": { from: "text", make: () => fill("a") },
  "no spaces": { from: "text", make: () => fill("computer,") },
  "a@": { from: "text", make: () => fill("a@") },
  "a@ in runs": { from: "text", make: () => fill(`${fill("a@", 9000)} `) },
  "dots in runs": { from: "text", make: () => fill(`${fill("ab.", 9000)} `) },
  "commands in runs": { from: "text", make: () => fill(`${fill("\\a[", 9000)} `) },
  "combining marks": { from: "text", make: () => `a${fill("\u0308", SIZE / 2)}` },
  "combining marks in words": {
    from: "text",
    make: () => fill(`a${fill("\u0323\u0308", 9000)} `, SIZE / 2),
  },
  "open braces": { from: "text", make: () => fill("{") },
  "open braces with spaces": { from: "text", make: () => fill("{a { ") },
  "open directives": { from: "text", make: () => fill("@if ( `a \\begin{a} ") },
  "formula openers": { from: "text", make: () => fill("\\(") },
  "formula openers with spaces": { from: "text", make: () => fill("\\( \\[ ") },
  "one paragraph with rightWords": {
    from: "text",
    flags: ["--right-words", "2"],
    make: () => fill("computer "),
  },
  "spaces with rightWords": {
    from: "text",
    flags: ["--right-words", "2"],
    make: () => `a${fill(" ")}`,
  },
  "open elements": { from: "html", mayRefuse: true, make: () => fill("<div>") },
  "open XML elements": { from: "xml", mayRefuse: true, make: () => fill("<a>") },
  "stray end tags": {
    from: "html",
    make: () => `<div><table>${fill("<span>", 50_000)}${fill("</div></b>")}`,
  },
  "stray XML end tags": { from: "xml", make: () => fill("<a>", 27_000) + fill("</b>") },
  "an unclosed comment": { from: "html", make: () => `computer<!--${fill("a ")}` },
  "an unclosed XML comment": { from: "xml", make: () => `<a>computer<!--${fill("a ")}` },
  "a data URL": {
    from: "html",
    make: () => `computer<img src="data:,${fill("a")}" style="${fill("b", 1e6)}">computer`,
  },
  "a data URL in XML": { from: "xml", make: () => `<a b="data:,${fill("a")}">computer</a>` },
  "a data URL in a feed": {
    from: "xml",
    make: () => `<rss><item><description>&lt;a b="${fill("a&amp;")}"></description></item></rss>`,
  },
  "a data URL in Markdown": {
    from: "markdown",
    make: () => `computer ![](data:,${fill("a", 2e6)})`,
  },
  attributes: { from: "html", make: () => `<p ${fill("a ")}>computer` },
  "XML attributes": {
    from: "xml",
    mayRefuse: true,
    make: () =>
      `<p ${Array.from({ length: 2e6 }, (_, n) => `a${n}=""`).join(" ")} ${fill("a", 1e6)}>`,
  },
  "spaces in a tag": { from: "html", make: () => `<p${fill(" ")}a>computer` },
  "one tag name": { from: "html", make: () => `${fill("<a")}>computer` },
  "quoted tag ends": { from: "html", make: () => `<p ${fill(`class='>' a=">" `)}>computer` },
  "one word over inline tags": { from: "html", make: () => fill("<b>a</b>", 8e6) },
  "one word around empty tags": { from: "html", make: () => `com${fill("<b></b>", 7e6)}puter` },
  references: { from: "html", make: () => fill("&auml;&") },
  "nested entities": {
    from: "xml",
    make: () => `<!DOCTYPE a [${entities.join("")}]><a>&e30; computer</a>`,
  },
  "Markdown as one word": { from: "markdown", mayRefuse: true, make: () => fill("a") },
  ...Object.fromEntries(
    [
      "[",
      "> ",
      "*a ",
      "_a* ",
      "- ",
      "[a](",
      "<a ",
      "`a``b",
      "a\n",
      "> a\n",
      "|a",
      "a@",
      "\\",
      "&a",
      "![^",
      "www.",
    ].map((piece) => [
      `Markdown of ${JSON.stringify(piece)}`,
      { from: "markdown", mayRefuse: true, make: () => `${fill(piece, 200_000)}a` },
    ]),
  ),
  "Markdown of deep lists": {
    from: "markdown",
    mayRefuse: true,
    make: () => Array.from({ length: 450 }, (_, depth) => `${"  ".repeat(depth)}- a\n`).join(""),
  },
  "Markdown of a long table": {
    from: "markdown",
    mayRefuse: true,
    make: () => `|a|b|\n|-|-|\n${fill("|computer|b|\n", 200_000)}`,
  },
};
