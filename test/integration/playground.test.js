// Needs Debian's chromium. With PICTURES=docs/images, it also draws the picture of the playground.

import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { hyphenate, listLanguages } from "shyphen";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium, ROOT, run } from "./support.js";

const FOLDER = join(ROOT, "dist/browser");
const TYPES = { ".html": "text/html", ".js": "text/javascript" };
const SHY = "\u00ad";

/** Pages of the tests' own, beside the files of the folder. */
const pages = new Map();
// A static host that has only dist/browser, and not at its root.
const server = createServer((request, response) => {
  const name = request.url.replace(/^\/some\/path\//, "") || "index.html";
  const path = join(FOLDER, name);
  const content = pages.get(name) ?? (existsSync(path) ? readFileSync(path) : undefined);
  response.writeHead(content ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "text/plain" });
  response.end(content);
});
let browser;
let base;

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  base = `http://127.0.0.1:${server.address().port}/some/path/`;
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  server.close();
});

/** Opens a page, which must throw nothing and ask only for files of the folder. */
async function visit(name, options) {
  const page = await browser.newPage({
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  const problems = [];
  page.on("pageerror", (error) => problems.push(error));
  page.on("request", (it) => it.url().startsWith(base) || problems.push(it.url()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(base + name);
  return page;
}

function visitOwn(markup) {
  pages.set(
    "own.html",
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${markup}`,
  );
  return visit("own.html");
}

const clipboardOf = (page, type = "text/plain") =>
  page.evaluate(
    `navigator.clipboard.read().then(([it]) => it.getType("${type}")).then((it) => it.text())`,
  );

describe("the module", () => {
  const withModule = (page, body) =>
    page.evaluate(`import("./shyphen.js").then(async (shyphen) => { ${body} })`);

  test("loads each language when asked, and gives the breaks that Node gives", async () => {
    const text = "hyphenation Silbentrennung достопримечательность καλημέρα";
    const tags = listLanguages().map(({ tag }) => tag);
    const found = await withModule(
      await visitOwn(""),
      `const tags = shyphen.listLanguages().map(({ tag }) => tag);
       await Promise.all(tags.map((tag) => shyphen.loadLanguage(tag)));
       return tags.map((lang) => shyphen.hyphenate("${text}", { lang }));`,
    );
    expect(found).toEqual(tags.map((lang) => hyphenate(text, { lang })));
  });

  test("loads the seams of compounds when asked", async () => {
    const found = await withModule(
      await visitOwn(""),
      `await shyphen.loadLanguage("de-1901", { seams: true });
       return shyphen.hyphenate("Silbentrennung", { lang: "de-1901", compoundsOnly: true, mark: "-" });`,
    );
    expect(found).toBe("Silben-trennung");
  });

  test("names a language that is unknown, not loaded or not served, and tries again", async () => {
    const page = await visitOwn("");
    const failure = (call) =>
      withModule(page, `try { await ${call}; } catch (it) { return it.code + " " + it.message; }`);
    expect(await failure('shyphen.loadLanguage("../x")')).toMatch(/^UNKNOWN_LANGUAGE/);
    expect(await failure('shyphen.hyphenate("a", { lang: "fr" })')).toMatch(
      /^MISSING_LANGUAGE.*loadLanguage/,
    );
    await page.route("**/fr/*", (route) => route.fulfill({ status: 404 }), { times: 1 });
    expect(await failure('shyphen.loadLanguage("fr")')).toMatch(
      /^MISSING_LANGUAGE.*fr\/patterns.json: status 404/,
    );
    expect(await failure('shyphen.loadLanguage("fr")')).toBeUndefined();
  });

  test("cleanCopies keeps soft hyphens out of the clipboard, and keeps the markup", async () => {
    const page = await visitOwn('<p>hy&shy;phen <a href="next">lan&shy;guage</a><p>end');
    const copyAll = async () => {
      await page.keyboard.press("Control+A");
      await page.keyboard.press("Control+C");
      return clipboardOf(page);
    };
    await withModule(page, "globalThis.stop = shyphen.cleanCopies();");
    expect(await copyAll()).toBe("hyphen language\n\nend");
    expect(await clipboardOf(page, "text/html")).toContain(`<a href="${base}next">language</a>`);
    await page.evaluate("stop()");
    expect(await copyAll()).toContain(SHY);
  });

  test("cleanCopies of an element cleans a selection in it, and no other", async () => {
    const page = await visitOwn(
      "<p id=a><b>hy&shy;phen</b></p><p>x</p><p id=b><b>lan&shy;guage</b>",
    );
    await withModule(page, 'shyphen.cleanCopies(document.querySelector("#a"));');
    const copy = async (id) => {
      await page.evaluate(`getSelection().selectAllChildren(document.querySelector("${id} b"))`);
      await page.keyboard.press("Control+C");
      return clipboardOf(page);
    };
    expect([await copy("#a"), await copy("#b")]).toEqual(["hyphen", `lan${SHY}guage`]);
  });

  test("each language has its notice beside it, and the texts that the notice names", () => {
    for (const { tag } of listLanguages()) {
      const notice = readFileSync(join(FOLDER, "languages", tag, "LICENSE.txt"), "utf8");
      for (const [path] of notice.matchAll(/\.\.\/\S+\.txt/g))
        expect(existsSync(join(FOLDER, "languages", tag, path)), `${tag}: ${path}`).toBe(true);
    }
  });
});

describe("the playground", () => {
  async function play(options) {
    const page = await visit("", options);
    await page.locator(".chosen").waitFor();
    return page;
  }
  const textOf = (page, id) =>
    expect.poll(async () => (await page.locator(id).textContent()).replaceAll(SHY, "‧"), {
      timeout: 20_000,
    });
  const snippet = async (page, kind) => {
    await page.getByLabel(kind, { exact: true }).check();
    await page.getByRole("button", { name: "Copy" }).click();
    await page.getByRole("button", { name: "Copied" }).waitFor();
    return clipboardOf(page);
  };

  test("its command and its code give what it shows", async () => {
    const page = await play();
    const text = "Silbentrennung und die trennungsfreudige Tabelle";
    await page.getByLabel("Language").selectOption("de-1996");
    await page.getByLabel("Text or HTML").fill(text);
    await page.getByLabel("Letters before").fill("3");
    await page.getByLabel("Break only at those seams").check();
    await page.getByLabel("Break words with a capital").uncheck();
    await page.getByRole("textbox", { name: "Exceptions" }).fill("it's$(x)<script>");
    const expected = "Silbentrennung und die trennungs‧freudige Tabelle";
    await textOf(page, "#hyphenated").toBe(expected);
    const output = expected.replaceAll("‧", SHY);
    expect(await snippet(page, "Output")).toBe(output);

    const folder = mkdtempSync(join(tmpdir(), "shyphen-playground-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "input.txt"), text);
    const script = `shyphen() { node "$0" "$@"; }\n${await snippet(page, "Command")}`;
    await run("bash", ["-c", script, join(ROOT, "dist/bin/shyphen.js")], { cwd: folder });
    expect(readFileSync(join(folder, "output.txt"), "utf8")).toBe(output);
    expect(readFileSync(join(folder, "exceptions.txt"), "utf8")).toBe("it's$(x)<script>\n");

    const code = `const input = "${text}"; ${await snippet(page, "Node")} console.log(output);`;
    const { stdout } = await run("node", ["--input-type=module", "-e", code], { cwd: ROOT });
    expect(stdout).toBe(`${output}\n`);
    await textOf(
      await visitOwn(`<article>${text}</article>${await snippet(page, "Page")}`),
      "article",
    ).toBe(expected);
  });

  test("loads the languages that HTML declares, and runs none of it", async () => {
    const page = await play();
    const markup =
      '<p lang="de">Beispiel</p><img src="x" onerror="throw 1"><script>throw 1</script>';
    await page.getByLabel("Text or HTML").fill(markup);
    await textOf(page, "#plain").toBe(markup);
    await page.getByLabel("Format").selectOption("html");
    await textOf(page, "#hyphenated").toBe("Bei‧spiel");
    expect(await page.locator("img, main script").count()).toBe(0);
  });

  test("a click shows the trace of a word, and a bad setting its error", async () => {
    const page = await play();
    await page.getByLabel("Text or HTML").fill("hyphenation language");
    await page.locator(".word", { hasText: "guage" }).click();
    expect(await page.locator("#trace tr").allTextContents()).toEqual([
      ".language.",
      ...["a2n", "2ang", "n1gu", "gu4a", "2ge."],
      ".l2a2n1gu4a2ge.",
    ]);
    await page.getByRole("textbox", { name: "Exceptions" }).fill("a{b");
    await textOf(page, "#messages").toContain('bad exception "a{b"');
  });

  test("dragging an edge narrows all three columns, and only shyphen's still fits", async () => {
    const page = await play();
    // The sample has an address, which stays whole and is too wide in some fonts.
    await page.getByLabel("Text or HTML").fill("internationalization");
    await textOf(page, "#plain").toContain("internationalization");
    const widths = () =>
      page.locator(".column").evaluateAll((all) => all.map((it) => it.clientWidth));
    const before = await widths();
    const { x, y } = await page.locator(".handle").first().boundingBox();
    await page.mouse.move(x + 12, y + 50);
    await page.mouse.down();
    await page.mouse.move(x + 12 - 8 * 18, y + 50);
    await page.mouse.up();
    expect(await page.getByRole("slider").inputValue()).toBe("5");
    expect(await widths()).toEqual([0, 1, 2].map((column) => before[column] - 8 * 18));
    const overflows = (id) => page.locator(id).evaluate((it) => it.scrollWidth > it.clientWidth);
    expect([await overflows("#hyphenated"), await overflows("#plain")]).toEqual([false, true]);
  });

  test("fits a phone", async () => {
    const page = await play({ viewport: { width: 340, height: 700 } });
    await page.getByText("Settings").click();
    await page.getByRole("slider").fill("36");
    expect(await page.locator("html").evaluate((it) => it.scrollWidth)).toBe(340);
  });

  test.runIf(process.env.PICTURES)("has its picture taken", async () => {
    const page = await play({ viewport: { width: 1280, height: 900 } });
    await page.screenshot({ path: join(process.env.PICTURES, "playground.png") });
  });
});
