// Needs Debian's chromium and firefox-esr. With PICTURES=docs/images, it also draws the picture of the playground.

import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { hyphenate, listLanguages } from "shyphen";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { BROWSERS, launch } from "./live-page.js";
import { launchChromium, ROOT, run } from "./support.js";

const FOLDER = join(ROOT, "dist/browser");
const TYPES = { ".html": "text/html", ".js": "text/javascript" };
const SHY = "\u00ad";

/** Pages of the tests' own, beside the files of the folder. */
const pages = new Map();
// A static host that has only dist/browser, and not at its root. A copied page lies beside that folder.
const server = createServer((request, response) => {
  const name = request.url.replace(/^\/some\/(?:browser\/)?/, "") || "index.html";
  const path = join(FOLDER, name);
  const content = pages.get(name) ?? (existsSync(path) ? readFileSync(path) : undefined);
  response.writeHead(content ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "text/plain" });
  response.end(content);
});
let browser;
let base;

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  base = `http://127.0.0.1:${server.address().port}/some/browser/`;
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
  page.on(
    "request",
    (it) => it.url().startsWith(new URL("..", base).href) || problems.push(it.url()),
  );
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
  /** Opens it with these controls set, as a shared link does. */
  async function play(state = {}, options = undefined) {
    const page = await visit(`#${new URLSearchParams(state)}`, options);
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

  test.each([
    ["the first page", {}, `un${SHY}for${SHY}giv${SHY}ing`],
    [
      "text that a shell or a script could misread",
      {
        lang: "de",
        text: "Silbentrennung & die trennungsfreudige Tabelle\n\nEND\n`a` ${b} $(exit) \\n 'it\"s </script> ungetrennt\n",
        leftMin: 3,
        compoundsOnly: true,
        capitals: false,
        exceptions: "% it's $(mine) </script>\nunge-trennt, Tab-elle",
      },
      `Silbentrennung & die trennungs${SHY}freudige`,
    ],
    [
      "the user's own delimiters, guesses and words",
      {
        text: "((* table *)) -- table -- table `table` language",
        keep: " ((* *))\n\n-- --",
        unprotect: "backticks, braces",
        exceptions: "ta-ble",
        exceptionsOnly: true,
      },
      `((* table *)) -- table -- ta${SHY}ble \`ta${SHY}ble\` language`,
    ],
    [
      "a whole page in two languages",
      {
        lang: "de",
        from: "html",
        headings: "compounds",
        rightWords: 1,
        text: '<!doctype html><html><head><meta charset="windows-1252"></head><body><h1>Einkommensteuer heute</h1><p>Größere <a href="#">Bei<b>spiele</b></a> <code>Beispiele</code> <i lang="en">hyphenation</i> folgen',
      },
      "<h1>Einkommen&shy;steuer heute</h1><p>Grö&shy;ße&shy;re",
    ],
  ])("the command and the code for %s run as copied", async (_name, state, part) => {
    const page = await play(state);
    const output = await snippet(page, "Output");
    expect(output).toContain(part);

    const folder = mkdtempSync(join(tmpdir(), "shyphen-playground-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const script = `shyphen() { node "$0" "$@"; }\n${await snippet(page, "Command")}`;
    const bin = join(ROOT, "dist/bin/shyphen.js");
    expect((await run("sh", ["-c", script, bin], { cwd: folder })).stdout).toBe(`${output}\n`);

    const code = ["--input-type=module", "-e", await snippet(page, "Node")];
    expect((await run("node", code, { cwd: ROOT })).stdout).toBe(`${output}\n`);

    pages.set("copied.html", await snippet(page, "Page"));
    const copied = await visit("../copied.html");
    const expected = state.from ? output.replaceAll("&shy;", SHY).replace(/<.*?>/g, "") : output;
    await expect
      .poll(async () => (await copied.textContent("body")).trim(), { timeout: 20_000 })
      .toBe(expected.trim());
  });

  test("starts with the best breaks, and takes German for today's spelling", async () => {
    const page = await play();
    const text = await page.getByLabel("Text or HTML").inputValue();
    expect(await snippet(page, "Output")).toBe(hyphenate(text, { best: true }));
    await page.locator("#lang").focus();
    await page.keyboard.type("German");
    await textOf(page, "#trace small").toContain("de-1996");
  });

  test("says why a switch does not apply, and leaves it out of the code", async () => {
    const page = await play({ lang: "fr", compoundsOnly: true, protect: false, headings: "none" });
    for (const [id, reason] of [
      ["compoundsOnly", "No seams are known in French"],
      ["spelling", "None are built in for French"],
      ["urls", "not protected"],
      ["headings", "Only HTML"],
    ]) {
      expect(await page.isDisabled(`#${id}`)).toBe(true);
      expect(await page.locator(`label:has(#${id})`).innerText()).toContain(reason);
    }
    expect(await snippet(page, "Command")).toMatch(
      /^shyphen --from text --lang fr --best --no-protect <</,
    );
    await page.selectOption("#from", "html");
    await page.getByLabel("Text or HTML").fill('<p lang="de">Silbentrennung</p>');
    await textOf(page, "#hyphenated").toBe("Silben‧trennung");
  });

  test("loads the languages that HTML declares, shows its code, and runs none of it", async () => {
    const page = await play();
    const markup =
      '<p lang="de">Beispiel <code>Beispiel</code></p><pre>table</pre><img src="x" onerror="throw 1"><script>throw 1</script>';
    await page.getByLabel("Text or HTML").fill(markup);
    await textOf(page, "#plain").toBe(markup);
    await page.getByLabel("Format").selectOption("html");
    await textOf(page, "#hyphenated").toBe("Bei‧spiel Beispieltable[image]");
    expect(await page.locator("img, main script").count()).toBe(0);
  });

  test("names the guesses that apply, and keeps code and objects whole without them", async () => {
    const page = await play({
      from: "html",
      text: '<p><abbr>table</abbr> <code class="a">table</code> <img alt="table"/>table <input> <svg><text>table</text></svg> (* table *)',
    });
    await textOf(page, "#guesses").toBe("This text has: abbreviation");
    await page.getByLabel("Do not protect").fill("abbreviations");
    await textOf(page, "#messages").toMatch(/^Do not protect: .*"abbreviation"/);
    await page.getByLabel("Do not protect").fill("abbreviation");
    await page.getByLabel("Keep whole between").fill("(*");
    await textOf(page, "#messages").toMatch(/^Keep whole between: must be an opener and a closer/);
    await page.getByLabel("Keep whole between").fill("(* *)");
    await textOf(page, "#hyphenated").toBe(
      "ta‧ble table [image]ta‧ble [input] [image] (* table *)",
    );
    await page.getByLabel("Break only the exceptions").check();
    await page.waitForURL(/keep=.*&unprotect=abbreviation&exceptionsOnly=true/);
    await textOf(page, "#hyphenated").toMatch(/^table/);
    await page.getByLabel("Move the hyphens").fill("ta-ble");
    await page.keyboard.press("Enter");
    await textOf(page, "#hyphenated").toMatch(/^ta‧ble/);
  });

  test("a paste sets the format, both ways", async () => {
    const page = await play();
    const paste = async (text, key) => {
      await page.evaluate((it) => navigator.clipboard.writeText(it), text);
      await page.getByLabel("Text or HTML").press(key);
      await page.keyboard.press("Control+V");
      return page.inputValue("#from");
    };
    expect(await paste("A <b>table</b>", "Control+A")).toBe("html");
    expect(await paste(" and more", "End")).toBe("html");
    expect(await paste("If a <b then", "Control+A")).toBe("");
  });

  test("a click shows the trace of a word, which is true and whole", async () => {
    const long = "pneumonoultramicroscopicsilicovolcanoconiosis";
    const page = await play({
      best: false,
      capitals: false,
      text: `language hyph${SHY}enation Table ${long}`,
    });
    const trace = (index) =>
      page
        .locator(".word")
        .nth(index)
        .click({ position: { x: 4, y: 8 } });
    await trace(0);
    expect(await page.locator("#trace tr").allTextContents()).toEqual([
      ".language.",
      ...["a2n", "2ang", "n1gu", "gu4a", "2ge."],
      ".l2a2n1gu4a2ge.",
    ]);
    await page.keyboard.press("ArrowRight");
    await textOf(page, "#trace").toMatch(/^hyph-enation.*its author's soft hyphens[^\d]*$/);
    await page.keyboard.press("ArrowRight");
    await textOf(page, "#trace").toContain('(see the "Break words with a capital" setting)');
    await page.keyboard.press("ArrowRight");
    expect((await page.locator("#trace thead").allTextContents()).join("")).toBe(`.${long}.`);
    const hidden = await page
      .locator(".patterns")
      .evaluateAll((all) => all.filter((it) => it.scrollWidth > it.clientWidth));
    expect(hidden).toEqual([]);
  });

  test("a wrong break leads to an exception, and one that matches nothing says so", async () => {
    const page = await play({ text: "hyphenation", exceptions: "hyphe-nation, ta-ble" });
    await textOf(page, "#messages").toBe('Exceptions: no word of this text matches "ta-ble"');
    const correct = async (entry) => {
      await page.getByLabel("Move the hyphens").fill(entry);
      await page.keyboard.press("Enter");
    };
    await correct("hyph-enatio");
    expect(await page.inputValue("#exceptions")).toBe("hyphe-nation, ta-ble");
    await correct("hyph-enation");
    await textOf(page, "#hyphenated").toBe("hyph‧enation");
    expect(await page.inputValue("#exceptions")).toBe("hyph-enation\nta-ble");
  });

  test("an error names its control, and takes the result away until it is mended", async () => {
    const page = await play({ text: "table" });
    await page.getByLabel("Letters before").fill("0");
    await textOf(page, "#messages").toMatch(/^Letters before: must be a whole number/);
    expect([await page.isVisible("#copy"), await page.textContent("#hyphenated")]).toEqual([
      false,
      "",
    ]);
    await page.getByLabel("Letters before").fill("");
    await page.fill("#exceptions", "ta-ble\na{b");
    await textOf(page, "#messages").toContain('Exceptions: line 2: bad exception "a{b"');
    await page.fill("#exceptions", "");
    await textOf(page, "#hyphenated").toBe("ta‧ble");
    expect(await page.isVisible("#copy")).toBe(true);
  });

  test("says that a language is loading, or that it failed to", async () => {
    const page = await play();
    const request = new Promise((resolve) => page.route("**/fr/*", resolve, { times: 1 }));
    await page.selectOption("#lang", "fr");
    await textOf(page, "#loading").toBe("Loading French…");
    expect(await page.isDisabled("#copy")).toBe(true);
    await (await request).fulfill({ status: 503 });
    await textOf(page, "#messages").toContain("status 503");
    await textOf(page, "#loading").toBe("");
  });

  test("a reload keeps all, and the address shares all but a very long text", async () => {
    const page = await play({ lang: "klingon", width: "wide" });
    expect(await page.inputValue("#lang")).toBe("en");
    await page.selectOption("#lang", "de");
    await page.getByLabel("Text or HTML").fill("Größere #1 & 100% Beispiele");
    await page.getByLabel("Letters before").fill("4");
    await page.getByRole("slider").fill("9");
    await page.getByLabel("Node").check();
    await page.waitForURL(/node=true/);
    const code = await page.textContent("#snippet");
    const other = await visit(new URL(page.url()).hash);
    await textOf(other, "#snippet").toBe(code);
    await textOf(other, "#width-shown").toBe("9 em");

    const text = "Beispiele ".repeat(4000);
    await page.getByLabel("Text or HTML").fill(text);
    await page.getByText("too long to share").waitFor();
    await page.reload();
    expect(await page.getByLabel("Text or HTML").inputValue()).toBe(text);
    await page.goto(`${base}#text=table`);
    await textOf(page, "#hyphenated").toBe("ta‧ble");
  });

  test("the keyboard reaches each column, and all scroll together", async () => {
    const page = await play({ text: "Extraordinarily narrow columns. ".repeat(100) });
    await page.getByLabel("Show breaks").focus();
    for (const id of ["hyphenated", "plain", "native"]) {
      await page.keyboard.press("Tab");
      expect(await page.evaluate("document.activeElement.id")).toBe(id);
    }
    await page.keyboard.press("End");
    const rests = () =>
      page
        .locator(".column")
        .evaluateAll((all) =>
          all.map((it) => it.scrollTop > 0 && it.scrollHeight - it.scrollTop - it.clientHeight < 2),
        );
    await expect.poll(rests, { timeout: 20_000 }).toEqual([true, true, true]);
  });

  const FIREFOX = BROWSERS.find((it) => it.browser === "firefox");
  test.runIf(FIREFOX)("works in Firefox, and so does the page that it offers", async () => {
    const firefox = await launch(FIREFOX);
    onTestFinished(() => firefox.close());
    const page = await firefox.newPage();
    const shown = (selector) =>
      expect.poll(() => page.$eval(selector, (it) => it.textContent.trim()), { timeout: 20_000 });
    await page.goto(`${base}#lang=de&text=Silben&page=true`);
    await page.focus("#text");
    await page.keyboard.press("End");
    await page.keyboard.type("trennung");
    await page.waitForFunction('location.hash.includes("trennung")');
    await page.reload();
    const expected = hyphenate("Silbentrennung", { lang: "de", best: true });
    await shown("#hyphenated").toBe(expected);
    pages.set("copied.html", await page.$eval("#snippet", (it) => it.textContent));
    await page.goto(`${base}../copied.html`);
    await shown("body").toBe(expected);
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
    const page = await play({}, { viewport: { width: 340, height: 700 } });
    await page.getByText("Settings").click();
    await page.getByRole("slider").fill("36");
    expect(await page.locator("html").evaluate((it) => it.scrollWidth)).toBe(340);
  });

  test.runIf(process.env.PICTURES)("has its picture taken", async () => {
    const page = await play({}, { viewport: { width: 1280, height: 900 } });
    await page.screenshot({ path: join(process.env.PICTURES, "playground.png") });
  });
});
