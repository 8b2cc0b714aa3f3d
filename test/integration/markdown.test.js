import * as esbuild from "esbuild";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { hyphenate } from "shyphen";
import { expect, onTestFinished, test } from "vitest";
import { FAILED, mdx, pandoc, pythonMarkdown, withoutBreaksInProse } from "./markdown-renderers.js";
import { launchChromium, ROOT, run, sharedPath } from "./support.js";

const SHY = "\u00ad";
const hyphenatePage = (page) => hyphenate(page, { from: "markdown", lang: "en" });
const countBreaks = (pages) => pages.join("").split(SHY).length - 1;

function readPages(dialect) {
  const folder = sharedPath(`documents/markdown/${dialect}`);
  const names = readdirSync(folder);
  return { names, pages: names.map((name) => readFileSync(join(folder, name), "utf8")) };
}

test.each([
  ["pandoc", pandoc, "::: {.tip collapse=true}\na\n:::"],
  ["mdx", mdx, "{collapse}"],
  ["mkdocs", pythonMarkdown, "!!! collapse\n    a"],
])(
  "the pages in %s/ mean the same to their renderer",
  { timeout: 180_000 },
  (dialect, render, page) => {
    const [sound, damaged] = render([page, page.replace("collapse", `col${SHY}lapse`)]);
    expect(damaged, "the comparison sees damage").not.toBe(sound);

    const { names, pages } = readPages(dialect);
    const before = render(pages);
    const after = render(pages.map(hyphenatePage));
    expect(before).toHaveLength(pages.length);
    expect(names.filter((_, index) => before[index].includes(FAILED))).toEqual([]);
    expect(names.filter((_, index) => after[index] !== before[index])).toEqual([]);
  },
);

test("real pages get at least 85% of the breaks that plain CommonMark would give them", () => {
  const dialects = readdirSync(sharedPath("documents/markdown"));
  const results = dialects.flatMap((dialect) => readPages(dialect).pages.map(hyphenatePage));
  expect(countBreaks(results)).toBeGreaterThanOrEqual(0.85 * 151_515);
  expect(results.filter((page) => hyphenatePage(page) !== page)).toEqual([]);
});

const HUGO_SITE = {
  "hugo.toml": `baseURL = "https://example.org/"
disableKinds = ["home", "section", "taxonomy", "term", "RSS", "sitemap"]
[markup.goldmark.parser.attribute]
block = true`,
  "data/seasons.toml": 'september = "Harvest"',
  "layouts/_default/single.html": '<main class="{{ .Params.category }}">{{ .Content }}</main>',
  "layouts/shortcodes/note.html": "<aside>{{ .Inner | markdownify }}</aside>",
  "layouts/shortcodes/season.html": "<code>{{ index site.Data.seasons (.Get 0) }}</code>",
  "layouts/shortcodes/settings.html": "<pre>{{ .Inner | transform.Unmarshal | jsonify }}</pre>",
  "content/garden.md": `{
  "title": "Garden",
  "category": "vegetables"
}

## Watering seedlings

The seedlings need [watering]({{< relref "calendar#important-dates" >}}) in {{< season september >}}.
{.introduction}

{{< settings >}}
[irrigation]
interval = "morning"

[fertilizer]
quantity = "generous"
{{< /settings >}}

{{< note >}}
Remember the cucumbers.
{{< /note >}}

{{< highlight python >}}
import calendar
{{< /highlight >}}
`,
  "content/calendar.md":
    "+++\ncategory = 'planning'\n+++\n## Important dates\n\nNothing happens.\n",
};

async function buildHugoSite(prepare) {
  const folder = mkdtempSync(join(tmpdir(), "shyphen-hugo-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries(HUGO_SITE)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  await prepare?.(join(folder, "content"));
  await run("hugo", ["--source", folder, "--cacheDir", join(folder, "cache")]);
  const read = (name) => readFileSync(join(folder, "public", name, "index.html"), "utf8");
  return read("garden") + read("calendar");
}

test("a Hugo site with a data shortcode builds the same after --write", async () => {
  const command = join(ROOT, "dist/bin/shyphen.js");
  const before = await buildHugoSite();
  const after = await buildHugoSite((content) =>
    run(process.execPath, [command, content, "--write", "--lang", "en"]),
  );
  expect(before).toContain("irrigation");
  expect(withoutBreaksInProse(after)).toBe(withoutBreaksInProse(before));
  expect(after).toContain(`<aside>Re${SHY}mem${SHY}ber`);
});

test('import "shyphen" works in a Web Worker', async () => {
  const contents = `
    import { hyphenate } from "shyphen";
    import de from "shyphen/languages/de";
    postMessage(hyphenate("*Gr&ouml;ße* \`Größe\`", { from: "markdown", lang: "de", dictionaries: [de] }));`;
  const { outputFiles } = await esbuild.build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    format: "esm",
    platform: "browser",
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const message = await page.evaluate(
    (script) =>
      new Promise((resolve) => {
        const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
        const worker = new globalThis.Worker(url);
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = (error) => resolve(error.message);
      }),
    outputFiles[0].text,
  );
  expect(message).toBe(`*Gr&ouml;${SHY}ße* \`Größe\``);
});
