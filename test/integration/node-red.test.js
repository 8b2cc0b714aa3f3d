// With PICTURES=docs/images, this also draws the picture of the dialog.

import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decodeHTML } from "entities";
import { hyphenate, strip } from "shyphen";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { startNodeRed, TOKENS } from "./node-red-server.js";
import { launchChromium, packTarball, ROOT, run, sharedPath } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "shyphen-node-red-"));
let red;

beforeAll(async () => {
  writeFileSync(join(folder, "package.json"), "{}");
  const flags = ["--engine-strict", "--prefer-offline", "--no-audit", "--no-fund"];
  await run("npm", ["install", ...flags, await packTarball(folder)], { cwd: folder });
  red = await startNodeRed(folder);
});

afterAll(async () => {
  await red?.stop();
  rmSync(folder, { recursive: true });
});

async function cliOutput(...args) {
  const options = { encoding: "buffer", maxBuffer: Infinity };
  return (await run(process.execPath, [join(ROOT, "dist/bin/shyphen.js"), ...args], options))
    .stdout;
}

describe("the example flows", () => {
  /** Imports it as the editor does, and has its debug nodes write to the log too. */
  async function deployExample(name, env) {
    const response = await red.admin(`/library/examples/flows/shyphen/${encodeURI(name)}`);
    const nodes = await response.json();
    await red.deploy(
      nodes.map((n) => (n.type === "debug" ? { ...n, console: true } : n)),
      env,
    );
  }

  test("are these", async () => {
    const listed = await (await red.admin("/library/examples/flows/shyphen")).json();
    expect(listed.map(({ fn }) => fn)).toEqual([
      "01 - Hyphenate a string",
      "02 - Hyphenate posted HTML",
      "03 - Serve a feed hyphenated",
      "04 - Stream a large file",
      "05 - Hyphenate the fields of articles",
      "06 - Merge a German and an English feed",
    ]);
  });

  test("a string", async () => {
    await deployExample("01 - Hyphenate a string");
    const [, result] = await red.inject("string-inject", /\[debug:result\] (.*)/);
    expect(result).toBe("Hy·phen·a·tion im·proves the ap·pear·ance of nar·row col·umns.");
  });

  test("the fields of articles", async () => {
    await deployExample("05 - Hyphenate the fields of articles");
    const [, result] = await red.inject("fields-inject", /\[debug:result\] ([^]*?\n\])/);
    expect(result).toContain("title: 'Ty·pog·ra·phy in nar·row col·umns'");
    expect(result).toContain('href="https://example.org/appearance">ap·pear·ance</a>');
    expect(result).toContain("author: 'Editorial department'");
  });

  test("posted HTML", async () => {
    await deployExample("02 - Hyphenate posted HTML");
    const post = (lang) =>
      fetch(`${red.url}/hyphenate?lang=${lang}`, {
        method: "POST",
        headers: { "content-type": "text/html" },
        body: '<p title="Übergrößen">Übergrößen</p>',
      });
    expect(await (await post("de")).text()).toBe(
      '<p title="Übergrößen">Über\u00adgrö\u00adßen</p>',
    );
    const refusal = await post("klingon");
    expect(refusal.status).toBe(400);
    expect(await refusal.text()).toContain('unknown language "klingon"');
  });

  test("posted HTML in Latin-1, and in forms", async () => {
    await deployExample("02 - Hyphenate posted HTML");
    const post = (body, type) =>
      fetch(`${red.url}/hyphenate?lang=de`, {
        method: "POST",
        body,
        headers: type && { "content-type": type },
      });
    const page = "<p class=a>Übergrößen &amp; 1+1=2%</p>";
    const multipart = new FormData();
    multipart.append("other", "Beispiele");
    multipart.append("html", page);
    const FORM = "application/x-www-form-urlencoded";
    for (const request of [
      [Buffer.from(page, "latin1"), "text/html; charset=ISO-8859-1"],
      [Buffer.from(page, "latin1"), "text/html"],
      [new URLSearchParams({ other: "Beispiele", html: page })],
      [`html=${escape(page).replace("+", "%2B")}`, FORM],
      [page, FORM],
      [multipart],
    ]) {
      const response = await post(...request);
      expect(response.headers.get("content-type")).toBe("text/html; charset=utf-8");
      expect(await response.text()).toBe(page.replace("Übergrößen", "Über\u00adgrö\u00adßen"));
    }
    const refusal = await post(new URLSearchParams({ text: page }));
    expect([refusal.status, await refusal.text()]).toEqual([400, 'the form has no field "html"']);
  });

  /** The language and the text of each headline that the sixth example serves. */
  async function headlines(env) {
    await deployExample("06 - Merge a German and an English feed", env);
    const page = await (await fetch(`${red.url}/headlines`)).text();
    return Array.from(page.matchAll(/<li lang="(.*?)">(.*?)<\/li>/gs), ([, lang, text]) => [
      lang,
      decodeHTML(text),
    ]);
  }

  test("a German and an English feed, merged", async () => {
    const shown = (await headlines()).map((it) => it.join(" ").replaceAll("\u00ad", "-"));
    expect(shown).toEqual([
      "de Stadt-ver-wal-tung be-schließt neue Ge-schwin-dig-keits-be-gren-zung",
      "en Gov-ern-ment an-nounces an in-ves-ti-ga-tion of the rail-ways",
      "de Wet-ter-um-schwung",
      "en Sci-en-tists dis-cover ex-traor-di-nary crea-tures in the deep ocean",
      "de Uni-ver-si-täts-bi-blio-thek ver-län-gert ih-re Öff-nungs-zei-ten",
    ]);
  });

  test("real feeds, merged, while a third one fails", async () => {
    const source = createServer(({ url }, response) =>
      response.end(
        url === "/broken" ? "Not found" : readFileSync(sharedPath(`documents/feeds${url}`)),
      ),
    ).listen(0, "127.0.0.1");
    onTestFinished(() => source.close());
    await once(source, "listening");
    const value = ["heise.atom", "guardian.rss", "broken"]
      .map((name) => `http://127.0.0.1:${source.address().port}/${name}`)
      .join(" ");
    const found = await headlines([{ name: "FEED_URLS", type: "str", value }]);
    const count = (tag) => found.filter(([lang]) => lang === tag).length;
    expect([found.length, count("de"), count("en-gb")]).toEqual([70, 15, 55]);
    for (const [lang, text] of found)
      expect(text).toBe(hyphenate(strip(text), { lang, best: true }));
  });

  test("a feed, in its own encoding", async () => {
    const path = sharedPath("documents/feeds/newsru.com.windows-1251.xml");
    const type = "application/rss+xml; charset=windows-1251";
    const source = createServer((_request, response) =>
      response.setHeader("content-type", type).end(readFileSync(path)),
    ).listen(0, "127.0.0.1");
    onTestFinished(() => source.close());
    await once(source, "listening");

    const value = `http://127.0.0.1:${source.address().port}/`;
    await deployExample("03 - Serve a feed hyphenated", [{ name: "FEED_URL", type: "str", value }]);
    const response = await fetch(`${red.url}/feed`);
    const served = Buffer.from(await response.arrayBuffer());
    expect(response.headers.get("content-type")).toBe(type);
    expect(served.length).toBeGreaterThan(readFileSync(path).length);
    expect(served.equals(await cliOutput("--best", path))).toBe(true);
  });

  test("the sample feed", async () => {
    await deployExample("03 - Serve a feed hyphenated");
    const served = await (await fetch(`${red.url}/feed`)).text();
    expect(served).toContain(hyphenate("Hyphenation improves their appearance.", { best: true }));
  });

  test("a large file, twice", async () => {
    await deployExample("04 - Stream a large file");
    await red.inject("file-inject", /\[debug:written\]/);
    await red.inject("file-inject", /\[debug:written\]/);
    const expected = await cliOutput("--best", join(folder, "shyphen-input.txt"));
    expect(expected.length).toBeGreaterThan(2_000_000);
    expect(readFileSync(join(folder, "shyphen-output.txt")).equals(expected)).toBe(true);
  });
});

test("the German corpus from file to file equals the command line's output", async () => {
  const filename = sharedPath("corpus/de.txt");
  const written = join(folder, "de.txt");
  const row = [
    { type: "inject" },
    { type: "file in", filename, format: "stream" },
    { type: "hyphenate", lang: "de" },
    { type: "file", filename: written, overwriteFile: false },
    { type: "switch", property: "parts.count", rules: [{ t: "nnull" }] },
    { type: "debug", name: "written", complete: "filename", console: true },
  ];
  await red.deploy(
    row.map((node, index) => ({ ...node, id: `n${index}`, wires: [[`n${index + 1}`]] })),
  );
  await red.inject("n0", /\[debug:written\]/);
  expect(readFileSync(written).equals(await cliOutput("--lang", "de", filename))).toBe(true);
});

test("a deploy logs the messages that it cuts short", async () => {
  const func = 'msg.parts = { id: "a", type: "string", ch: "", index: 0 }; return msg;';
  const row = [
    { type: "inject", payload: "hyph", payloadType: "str" },
    { type: "function", func: `node.warn("sent"); ${func}`, outputs: 1 },
    { type: "hyphenate" },
  ];
  await red.deploy(
    row.map((node, index) => ({ ...node, id: `n${index}`, wires: [[`n${index + 1}`]] })),
  );
  await red.inject("n0", /sent/);
  const log = await red.deploy([]);
  expect(log).toMatch(/\[error\] .*the node was stopped/);
  expect(log).toContain("1 message was not finished");
});

describe("the admin routes", () => {
  const preview = (body, token) => red.admin("/shyphen/preview", body, token);

  test.each(["unknown", TOKENS.outsider])("refuse the token %j", async (token) => {
    expect((await preview({ text: "table" }, token)).status).toBe(401);
    expect((await red.admin("/shyphen/languages", undefined, token)).status).toBe(401);
  });

  test.each([
    [{ text: 1 }, 400],
    [{ text: "a", settings: [] }, 400],
    [{ text: "a".repeat(1001) }, 413],
    [{ text: "a", settings: { patterns: "a1b ".repeat(200_000) } }, 413],
  ])("limit their input (%#)", async (body, status) => {
    expect((await preview(body)).status).toBe(status);
  });

  test("name each field that is wrong", async () => {
    const settings = {
      leftMin: "many",
      rightMin: "3",
      patterns: "a1b\nc12d",
      rules: [{ match: "h1", use: "missing" }],
      skip: "p[",
      encoding: "latin-99",
    };
    const { problems } = await (await preview({ text: "table", settings })).json();
    expect(problems.map(({ field }) => field).sort()).toEqual([
      "encoding",
      "leftMin",
      "patterns",
      "rules",
      "skip",
    ]);
  });
});

describe("the editor", () => {
  let browser;
  /** The pages share a cache, so that the editor's scripts are compiled only once. */
  let context;
  beforeAll(async () => {
    browser = await launchChromium();
    context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
    context.setDefaultTimeout(120_000);
  });
  afterAll(() => browser?.close());

  /** Opens the dialog of a node that has just these properties. */
  async function openDialog(properties = {}, ...others) {
    await red.deploy([
      { id: "node", type: "hyphenate", x: 200, y: 100, wires: [[]], ...properties },
      ...others,
    ]);
    const page = await context.newPage();
    const pageErrors = [];
    page.on("pageerror", (error) => pageErrors.push(error.stack));
    onTestFinished(async () => {
      await page.close();
      // Monaco throws when an editor that was typed in is closed, in Node-RED's own dialogs too.
      expect(pageErrors.filter((stack) => !stack.includes("Model is disposed"))).toEqual([]);
    });
    await page.goto(`${red.url}/?access_token=${TOKENS.admin}`);
    await page.locator("g#node").waitFor();
    // The editor times a double click itself, and on a busy machine may count two single ones.
    await vi.waitFor(
      async () => {
        const button = page.locator("#node-dialog-ok");
        if ((await button.count()) === 0) await page.locator("g#node").dblclick();
        await button.waitFor({ timeout: 3000 });
      },
      { timeout: 120_000 },
    );
    return page;
  }

  async function deployFrom(page) {
    await page.click("#node-dialog-ok");
    return deploy(page);
  }

  async function deploy(page) {
    await page.click("#red-ui-header-button-deploy");
    await page.getByText("Successfully deployed").waitFor();
    return (await red.admin("/flows")).json();
  }

  const expectText = (page, selector) =>
    expect.poll(() => page.textContent(selector), { timeout: 60_000 });

  test("previews a change of language, and deploys it", async () => {
    const page = await openDialog();
    const result = "#shyphen-node-preview .shyphen-result";
    await page.fill("#shyphen-node-preview-phrase", "Silbentrennung <img src=x>");
    await expectText(page, result).toMatch(/^Sil-ben-tren-nung <img src=x>Protected as .*src=x/);
    await page.fill("#shyphen-node-preview-phrase", "Donaudampfschifffahrt");
    await expectText(page, result).toBe(hyphenate("Donaudampfschifffahrt", { mark: "-" }));

    await page.locator(".form-row:has(#node-input-lang) .red-ui-typedInput-input").click();
    await page.keyboard.type("Germ");
    await page.getByText("German (1996 spelling)").click();
    await expectText(page, result).toBe("Do-nau-dampf-schiff-fahrt");

    await page.selectOption("#node-input-to", "tex");
    await expectText(page, result).toBe("Do\\-nau\\-dampf\\-schiff\\-fahrt");
    expect(await page.isVisible("#node-input-mark")).toBe(false);
    const [, node] = await deployFrom(page);
    expect(node).toMatchObject({ lang: "de-1996", from: "auto", to: "tex", sequences: true });
  });

  test("finds a language by its own name, offers detection, and saves the fields", async () => {
    const page = await openDialog({ property: "article", fields: ["title", "summary"] });
    const picker = page.locator(".form-row:has(#node-input-lang) .red-ui-typedInput-input");
    for (const [typed, name, tag] of [
      ["francais", "French", "fr"],
      ["detect", "Detect the language", "auto"],
    ]) {
      await picker.click();
      await page.keyboard.type(typed);
      await page.locator(".shyphen-language").getByText(name).click();
      await expect.poll(() => page.inputValue("#node-input-lang")).toBe(tag);
    }
    await expectText(page, "#shyphen-node-preview .shyphen-result").toContain("cannot be detected");
    await page.check("#node-input-forceLang");
    const [, node] = await deployFrom(page);
    expect(node).toMatchObject({ lang: "auto", forceLang: true, fields: "title, summary" });
    await expectText(page, "g#node .red-ui-flow-node-label").toBe("hyphenate auto: msg.article");
  });

  test("a dropped node has the best breaks and a report, and a stored one gets neither", async () => {
    const page = await openDialog();
    expect(await page.isChecked("#node-input-best")).toBe(false);
    await page.fill("#node-input-name", "stored");
    await page.click("#node-dialog-ok");
    await page.locator("#node-dialog-ok").waitFor({ state: "detached" });
    await page.fill("#red-ui-palette-search input", "hyphenate");
    const entry = page.locator('.red-ui-palette-node[data-palette-type="hyphenate"]');
    await entry.hover();
    await page.mouse.down();
    await page.mouse.move(500, 400, { steps: 5 });
    await page.mouse.up();
    const [, stored, dropped] = await deploy(page);
    expect(stored).toMatchObject({ name: "stored", best: false, report: "", wordListType: "none" });
    expect(dropped).toMatchObject({ best: true, report: "hyphenation" });
  });

  test("takes a name that is typed and not chosen for its tag", async () => {
    const page = await openDialog();
    const picker = page.locator(".form-row:has(#node-input-lang) .red-ui-typedInput-input");
    await picker.click();
    await page.keyboard.type("German");
    await page.locator(".shyphen-language").first().waitFor();
    await page.click("#node-input-name");
    expect(await picker.inputValue()).toBe("de-1996");
    await picker.click();
    await page.keyboard.type("detect");
    expect((await deployFrom(page))[1].lang).toBe("auto");
    expect(await page.evaluate('RED.nodes.node("node").valid')).toBe(true);
  });

  test("previews under detection, with the exceptions, and all of it in view", async () => {
    const page = await openDialog(
      { settings: "shared" },
      { id: "shared", type: "hyphenation-settings", exceptions: "hyph-enation" },
    );
    const result = "#shyphen-node-preview .shyphen-result";
    await page.locator(".form-row:has(#node-input-lang) .red-ui-typedInput-input").click();
    await page.keyboard.type("detect");
    await expectText(page, ".red-ui-autoComplete-container").toMatch(/^Detect the language/);
    await page.keyboard.press("Enter");
    await expectText(page, result).toMatch(/^Hyph-enation.*cannot be detected.*in English/);

    await page.fill("#node-input-detectAmong", "de, klingon");
    await expectText(page, result).toMatch(/^Detect among: unknown language "klingon"/);
    await page.fill("#node-input-detectAmong", "de, en");
    await page.fill("#shyphen-node-preview-phrase", "Die Silbentrennung steht auf example.org");
    await expectText(page, result).toMatch(
      /^Die Sil-ben.*Detected: German.*"file-name": example.org$/,
    );
    const isInView = (it) => {
      const { left, bottom } = it.getBoundingClientRect();
      return it.contains(it.ownerDocument.elementFromPoint(left + 20, bottom - 3));
    };
    expect(await page.locator(result).evaluate(isInView)).toBe(true);
  });

  test("imports and exports a word list, and refuses a file that it would spoil", async () => {
    const page = await openDialog(
      { settings: "shared" },
      { id: "shared", type: "hyphenation-settings", exceptions: "hyphe-nation" },
    );
    const result = "#shyphen-settings-preview .shyphen-result";
    const choose = (buffer) =>
      page.setInputFiles(".shyphen-file input", {
        name: "a&b.txt",
        mimeType: "text/plain",
        buffer,
      });
    await page.click("#node-input-btn-settings-edit");
    await page.click("#red-ui-tab-shyphen-lists");
    await choose(Buffer.from("Grö-ße", "latin1"));
    await expectText(page, ".shyphen-file [role=status]").toMatch(/^a&b.txt was not imported/);

    const list = "% Größe\n[en]\nhyph-enation\n";
    const file = Buffer.from(`\ufeff${list.replaceAll("\n", "\r\n")}`, "utf16le");
    await choose(file);
    await expectText(page, result).toMatch(/^Hyph-enation/);
    await page.locator(".shyphen-file").getByText("Undo").click();
    await expectText(page, result).toMatch(/^Hyphe-nation/);
    await choose(file);
    await expectText(page, result).toMatch(/^Hyph-enation/);

    const download = page.waitForEvent("download");
    await page.locator(".shyphen-file").getByText("Export").click();
    expect(readFileSync(await (await download).path(), "utf8")).toBe(list);
    await page.click("#node-config-dialog-ok");
    expect((await deployFrom(page)).find(({ id }) => id === "shared").exceptions).toBe(list);
  });

  test.runIf(process.env.PICTURES)("has its picture taken", async () => {
    const example = join(ROOT, "examples/06 - Merge a German and an English feed.json");
    const node = JSON.parse(readFileSync(example, "utf8")).find(({ type }) => type === "hyphenate");
    const page = await openDialog({ ...node, id: "node", x: 200, y: 100, wires: [[]] });
    await page.setViewportSize({ width: 1280, height: 1030 });
    await page.fill("#shyphen-node-preview-phrase", "Stadtverwaltung beschließt den Umbau");
    await expectText(page, ".shyphen-result").toContain("Detected: German");
    await page
      .locator(".shyphen-dialog")
      .screenshot({ path: join(process.env.PICTURES, "node-red.png") });
  });

  test("shows each example with valid nodes that do not touch", async () => {
    const page = await openDialog();
    await page.click("#node-dialog-cancel");
    await page.locator("#node-dialog-ok").waitFor({ state: "detached" });
    for (const name of readdirSync(join(ROOT, "examples"))) {
      const flow = JSON.parse(readFileSync(join(ROOT, "examples", name), "utf8"));
      const tab = { id: name.slice(0, 2), type: "tab" };
      await page.evaluate(
        `RED.nodes.import(${JSON.stringify([tab, ...flow.map((it) => ({ ...it, z: tab.id }))])}); RED.workspaces.show("${tab.id}")`,
      );
      await page.locator(`g#${flow[0].id}`).waitFor();
      const nodes = await page.evaluate(
        `RED.nodes.filterNodes({ z: "${tab.id}" }).map(({ id, x, y, w, valid }) => ({ id, x, y, w, valid }))`,
      );
      const isApart = (a, b) =>
        a === b || Math.abs(a.y - b.y) > 50 || Math.abs(a.x - b.x) - (a.w + b.w) / 2 >= 20;
      expect(nodes.filter((a) => !a.valid || !nodes.every((b) => isApart(a, b)))).toEqual([]);
    }
  });

  test("shows an error as a sentence, and a missing property in the status", async () => {
    const inject = (id, props) => ({ id, type: "inject", props, x: 80, y: 200, wires: [["node"]] });
    const page = await openDialog(
      {},
      inject("number", [{ p: "payload", v: "1", vt: "num" }]),
      inject("empty", [{ p: "topic", v: "a", vt: "str" }]),
    );
    await page.click("#node-dialog-cancel");
    await page.evaluate('RED.sidebar.show("debug")');
    await red.inject("number", /\[error\] \[hyphenate:node\] msg.payload must be/);
    await expectText(page, ".red-ui-debug-msg-payload").toMatch(/^"msg.payload must be .*number"$/);
    await red.admin("/inject/empty", {});
    await expectText(page, "g#node .red-ui-flow-node-status-label").toBe("no msg.payload");
  });

  test("keeps the properties that were written by hand, until they are changed", async () => {
    const own = { lang: "req.query.lang", langType: "msg", settings: "shared", sequences: false };
    const written = {
      capitals: false,
      joiners: "${JOINERS}",
      urls: "${URLS}",
      patterns: [{ pattern: "c1k", before: "k", after: "k" }],
      rules: "${RULES}",
      features: { title: { minLength: 12 } },
      hyphens: true,
      rightChars: 20,
      skip: ["h1", "b"],
      exceptions: ["a-b", "c-d"],
    };
    const page = await openDialog(own, {
      id: "shared",
      type: "hyphenation-settings",
      ...written,
    });
    await page.click("#node-input-btn-settings-edit");
    await page.click("#red-ui-tab-shyphen-markup");
    await page.fill("#shyphen-skip", `${await page.inputValue("#shyphen-skip")}, i`);
    await page.click("#node-config-dialog-ok");

    const flows = await deployFrom(page);
    const settings = flows.find(({ id }) => id === "shared");
    expect(flows.find(({ id }) => id === "node")).toMatchObject(own);
    expect(settings).toMatchObject({ ...written, skip: "h1, b, i" });
  });

  test("shows a mistake as text wherever Node-RED repeats it", async () => {
    const page = await openDialog(
      { settings: "shared" },
      { id: "shared", type: "hyphenation-settings", leftMin: "<u>many</u>" },
    );
    await expectText(page, "#shyphen-node-preview .shyphen-result").toContain("<u>many</u>");
    await page.click("#node-input-btn-settings-edit");
    await page.click("#node-config-dialog-ok");
    await page.click("#node-dialog-ok");
    await page.evaluate('RED.sidebar.show("config")');
    await page.hover(".red-ui-palette-node-config .red-ui-flow-node-error");
    await page.getByText("Invalid properties").waitFor();
    expect(await page.locator(".red-ui-popover u").count()).toBe(0);
    await expectText(page, ".red-ui-popover").toContain("leftMin");
  });

  test("shows a mistake in the settings before deploy", async () => {
    const page = await openDialog();
    const result = "#shyphen-settings-preview .shyphen-result";
    await page.click("#node-input-btn-settings-add");
    await page.fill("#shyphen-settings-preview-phrase", "hyphenation table");
    await page.fill("#shyphen-leftMin", "many");
    await expectText(page, result).toContain("Before a break: must be a whole number");
    await page.fill("#shyphen-leftMin", "3");
    await expectText(page, result).toBe("hyphen-ation table");

    await page.click("#red-ui-tab-shyphen-lists");
    await page.click("#shyphen-exceptions");
    await page.keyboard.insertText("hyph-enation");
    await expectText(page, result).toBe("hyph-enation table");
    await page.click("#node-config-dialog-ok");
    await expectText(page, "#shyphen-node-preview .shyphen-result").toContain("Hyph-enation");
    await page.click("#node-input-btn-settings-edit");
    await expectText(page, result).toBe("hyph-enation table");
    await page.fill("#shyphen-leftMin", "2");
    await page.click("#node-config-dialog-ok");
    await expectText(page, "#shyphen-node-preview .shyphen-result").toContain("ty-pog-ra-phy");

    const flows = await deployFrom(page);
    const settings = flows.find(({ type }) => type === "hyphenation-settings");
    expect(settings).toMatchObject({ leftMin: "2", exceptions: "hyph-enation", capitals: true });
    expect(flows.find(({ id }) => id === "node").settings).toBe(settings.id);
  });
});
