import { expect, test } from "vitest";
import { createProject, recipe } from "./project.js";
import { run } from "./support.js";

const CHINESE_FONT = "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf";

const page = (body) =>
  `<!doctype html><html lang="de"><meta charset="utf-8"><title>Silbentrennung</title>${body}</html>`;

test("remark to rehype: the prose is hyphenated, and heading ids stay", async () => {
  const project = createProject({
    "build.js": recipe("build.js"),
    "without.js": recipe("build.js").replace(".use(rehypeShyphen)", ""),
    "page.md": "---\nlang: de\n---\n# Größere Übungen\n\n[Silbentrennung](#größere-übungen)\n",
  });
  await project.run("node", "without.js");
  const without = project.text("page.html");
  await project.run("node", "build.js");
  const output = project.text("page.html");
  expect(output).toContain('<h1 id="größere-übungen">Grö‧ße‧re Übun‧gen</h1>');
  expect(output).toContain(">Sil‧ben‧tren‧nung</a>");
  expect(output.replaceAll("‧", "")).toBe(without);
});

test.each([
  ["buffers", (code) => code],
  ["streams", (code) => code.replace("encoding: false", "$&, buffer: false")],
])("gulp with %s", async (_, adapt) => {
  const untouched = {
    "logo.png": Buffer.from("89504e470d0a1a0a00ff80", "hex"),
    "robots.txt": Buffer.from("Disallow: Silbentrennung"),
    "sitemap.xml": Buffer.from("<urlset><url><loc>Silbentrennung</loc></url></urlset>"),
  };
  const project = createProject({
    "gulpfile.js": adapt(recipe("gulpfile.js")),
    "src/index.html": page("<p>Silbentrennung</p>"),
    "src/notes/long.md": "Silbentrennung\n\n".repeat(5000),
    ...Object.fromEntries(Object.entries(untouched).map(([name, it]) => [`src/${name}`, it])),
  });
  await project.run("gulp");
  expect(project.text("dist/index.html")).toBe(page("<p>Sil‧ben‧tren‧nung</p>"));
  expect(project.text("dist/notes/long.md")).toBe("Sil‧ben‧tren‧nung\n\n".repeat(5000));
  for (const [name, bytes] of Object.entries(untouched))
    expect(project.bytes(`dist/${name}`)).toEqual(bytes);

  const failing = createProject({
    "gulpfile.js": adapt(recipe("gulpfile.js")),
    "src/bad.xml": '<?xml version="1.0" encoding="ebcdic"?><TEI></TEI>',
  });
  await expect(failing.run("gulp")).rejects.toThrow(/errored[^]*bad\.xml: .*ebcdic/);
});

test("Eleventy", async () => {
  const project = createProject({
    "eleventy.config.js": recipe("eleventy.config.js"),
    "_includes/page.njk": page("{{ content | safe }}"),
    "index.md": "---\nlayout: page.njk\n---\nSilbentrennung",
    "draft.md": "---\npermalink: false\n---\nSilbentrennung",
    "robots.njk": "---\npermalink: robots.txt\n---\nDisallow: Silbentrennung",
  });
  await project.run("eleventy");
  expect(project.text("_site/index.html")).toBe(page("<p>Sil‧ben‧tren‧nung</p>\n"));
  expect(project.text("_site/robots.txt")).toBe("Disallow: Silbentrennung");
});

test("Vite", async () => {
  const project = createProject({
    "vite.config.js": recipe("vite.config.js"),
    "index.html": page('<p>Silbentrennung</p><script type="module" src="/main.js"></script>'),
    "main.js": "console.log(1);",
  });
  await project.run("vite", "build");
  expect(project.text("dist/index.html")).toContain("<p>Sil‧ben‧tren‧nung</p>");
  expect(project.text("dist/index.html")).toMatch(/<script [^>]*src="\/assets\/index-/);
});

test("react-pdf breaks at syllables and hyphens, and adds no hyphen to URLs or Chinese", async () => {
  const project = createProject({
    "pdf-hyphenation.js": recipe("pdf-hyphenation.js"),
    "render.js": `
      import "./pdf-hyphenation.js";
      import { Document, Font, Page, renderToFile, Text } from "@react-pdf/renderer";
      import { createElement as h } from "react";
      Font.register({ family: "Chinese", src: "${CHINESE_FONT}" });
      const texts = [
        ["Silbentrennung", { width: 40 }],
        ["state-of-the-art", { width: 70 }],
        ["https://example.org/directory", { width: 90 }],
        ["中文排版需要换行", { width: 75, fontFamily: "Chinese" }],
      ].map(([text, style]) => h(Page, {}, h(Text, { style }, text)));
      await renderToFile(h(Document, {}, ...texts), "text.pdf");`,
  });
  await project.run("node", "render.js");
  const { stdout } = await run("pdftotext", ["-raw", "text.pdf", "-"], { cwd: project.folder });
  expect(stdout.split("\f", 4).map((page) => page.trim().split("\n"))).toEqual([
    ["Sil-", "ben-", "tren-", "nung"],
    ["state-of-", "the-art"],
    ["https://", "example.", "org/", "directory"],
    ["中文排版", "需要换行"],
  ]);
});
