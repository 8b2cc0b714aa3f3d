import { readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { listLanguages } from "shyphen";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createFolder, createProject, recipe, runTool, visible } from "./project.js";
import { launchChromium } from "./support.js";

async function bundleWithEsbuild(code, options) {
  const { folder } = createProject({ "main.js": code });
  const { outputFiles, warnings } = await esbuild.build({
    entryPoints: [join(folder, "main.js")],
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    ...options,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

async function bundleWithVite(code) {
  const project = createProject({
    "main.js": code,
    "index.html": '<script type="module" src="/main.js"></script>',
  });
  // Vite would replace a module of Node's with an empty one, and only say so.
  expect(await project.run("vite", "build")).not.toMatch(/externalized/);
  const assets = readdirSync(join(project.folder, "dist/assets"));
  expect(assets).toHaveLength(1);
  return String(project.bytes(`dist/assets/${assets[0]}`));
}

const EVERYTHING = `
  import { hyphenate } from "shyphen";
  import * as core from "shyphen/core";
  import annotated from "shyphen/formats/annotated";
  import markdown from "shyphen/formats/markdown";
  import xml from "shyphen/formats/xml";
  import de from "shyphen/languages/de";
  import { HyphenateStream } from "shyphen/web";

  const german = { lang: "de", dictionaries: [de] };
  const attempt = (work) => { try { return work(); } catch (error) { return error.message; } };
  const latin1 = Uint8Array.from('<meta charset="latin1">Größe', (it) => it.charCodeAt(0));
  const stream = new Blob([latin1]).stream().pipeThrough(new HyphenateStream({ ...german, from: "html" }));
  new Response(stream).arrayBuffer().then((bytes) => {
    document.querySelector("output").textContent = JSON.stringify([
      String.fromCharCode(...new Uint8Array(bytes)),
      hyphenate("*Größe* &amp; <code>Größe</code>", { ...german, from: "markdown" }),
      ...[annotated, markdown, xml].map((from) => core.hyphenate("<p>Größe</p>", { ...german, from })),
      attempt(() => hyphenate("table")),
      attempt(() => core.hyphenate("Größe", { ...german, from: "html" })),
    ]);
  });`;

describe.each([
  ["esbuild", (code) => bundleWithEsbuild(code, { platform: "browser" })],
  ["Vite", bundleWithVite],
])("in Chromium, bundled by %s", (_, bundle) => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()) && undefined);
  afterAll(() => browser?.close());

  /** What a script writes into the page's `output` element. */
  async function outputOf(script) {
    const page = await browser.newPage();
    const failure = new Promise((_resolve, reject) => page.on("pageerror", reject));
    await page.setContent("<output></output>");
    const written = page
      .addScriptTag({ content: script, type: "module" })
      .then(() => page.locator("output:not(:empty)").textContent());
    return visible(await Promise.race([written, failure]));
  }

  test.each([
    ["core", "hyphenate", "output.textContent = hyphenate(text, options)"],
    [
      "dom",
      "hyphenateElement, cleanCopies",
      "output.append(text), hyphenateElement(output, options), cleanCopies()",
    ],
  ])("shyphen/%s with English is small, and has no parser", async (entry, name, use) => {
    const script = await bundle(`
      import { ${name} } from "shyphen/${entry}";
      import english from "shyphen/languages/en-us";
      const output = document.querySelector("output");
      const [text, options] = ["Automatic hyphenation", { dictionaries: [english] }];
      ${use};`);
    expect(await outputOf(script)).toBe("Au‧to‧matic hy‧phen‧ation");
    expect(gzipSync(script).length).toBeLessThanOrEqual(60_000);
    expect(script).not.toMatch(/reopenFormatting|Unmatched selector/);
  });

  test("in a browser, Hyphenated asks for its dictionaries", async () => {
    const script = await bundle(`
      import { Hyphenated } from "shyphen/react";
      try {
        Hyphenated({ children: null });
      } catch (error) {
        document.querySelector("output").textContent = error.message;
      }`);
    expect(await outputOf(script)).toContain("pass `dictionaries={[de]}`");
  });

  test("core takes only the reader and the language that are imported", async () => {
    const script = await bundle(recipe("german.js"));
    expect(await outputOf(script)).toBe("Sil‧ben‧tren‧nung");
    const languages = script.match(/(?<=tag:["`])(?!und)[\w-]+(?=["`],isStock)/g);
    expect(languages).toEqual(["de-1996"]);
    expect(script).not.toMatch(/ATXHeading|literallayout/);
  });

  test("every browser entry works, and an error shows the missing import", async () => {
    expect(JSON.parse(await outputOf(await bundle(EVERYTHING)))).toEqual([
      '<meta charset="latin1">Grö‧ße',
      "*Grö‧ße* &amp; <code>Größe</code>",
      ...Array(3).fill("<p>Grö‧ße</p>"),
      expect.stringContaining('import enUs from "shyphen/languages/en-us"'),
      expect.stringContaining('import html from "shyphen/formats/html"'),
    ]);
  });
});

test.each([
  ["esm", "server.mjs"],
  ["cjs", "server.cjs"],
])("a server bundle in %s format runs with no node_modules", async (format, name) => {
  const [imported, missing] = listLanguages().filter(({ copyleft }) => copyleft);
  const code = `
    import { Readable } from "node:stream";
    import { text } from "node:stream/consumers";
    import { hyphenate } from "shyphen";
    import imported from "shyphen/languages/${imported.tag}";
    import { createHyphenateStream } from "shyphen/stream";

    console.log(hyphenate("*hyphenation*", { from: "markdown" }));
    console.log(hyphenate("a", { lang: "${imported.tag}", dictionaries: [imported] }));
    try {
      hyphenate("a", { lang: "${missing.tag}" });
    } catch (error) {
      console.log(error.code, error.message);
    }
    const stream = createHyphenateStream({ from: "html" });
    text(Readable.from(["<p lang=de>Silbentrennung"]).pipe(stream)).then(console.log);`;
  const folder = createFolder({
    [name]: await bundleWithEsbuild(code, { platform: "node", format }),
  });
  expect(visible(await runTool("node", [name], folder)).split("\n")).toEqual([
    "*hy‧phen‧ation*",
    "a",
    expect.stringMatching(`^MISSING_LANGUAGE .*from "shyphen/languages/${missing.tag}"`),
    "<p lang=de>Sil‧ben‧tren‧nung",
    "",
  ]);
});

test("with a banner, an ESM server bundle can hold the CommonJS dependencies", async () => {
  const project = createProject({
    "bundle.js": recipe("bundle.js"),
    "server.js": `
      import * as epub from "shyphen/epub";
      import gulp from "shyphen/gulp";
      import { createRenderStream, createTokenStream } from "shyphen/stream";

      globalThis.kept = [epub, gulp];
      const tokens = createTokenStream({ lang: "de" }).end("Silbentrennung");
      tokens.pipe(createRenderStream()).pipe(process.stdout);`,
  });
  await project.run("node", "bundle.js");
  const folder = createFolder({ "server.mjs": project.bytes("dist/server.mjs") });
  expect(visible(await runTool("node", ["server.mjs"], folder))).toBe("Sil‧ben‧tren‧nung");
});
