import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hyphenate } from "shyphen";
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
    ]);
  });

  test("a string", async () => {
    await deployExample("01 - Hyphenate a string");
    const [, result] = await red.inject("string-inject", /\[debug:result\] (.*)/);
    expect(result).toBe("Hy·phen·ation im·proves the ap·pear·ance of nar·row columns.");
  });

  test("the fields of articles", async () => {
    await deployExample("05 - Hyphenate the fields of articles");
    const [, result] = await red.inject("fields-inject", /\[debug:result\] ([^]*?\n\])/);
    expect(result).toContain("title: 'Ty·pog·ra·phy in nar·row columns'");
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
    expect(served.equals(await cliOutput(path))).toBe(true);
  });

  test("the sample feed", async () => {
    await deployExample("03 - Serve a feed hyphenated");
    const served = await (await fetch(`${red.url}/feed`)).text();
    expect(served).toContain(hyphenate("Hyphenation improves their appearance."));
  });

  test("a large file, twice", async () => {
    await deployExample("04 - Stream a large file");
    await red.inject("file-inject", /\[debug:written\]/);
    await red.inject("file-inject", /\[debug:written\]/);
    const expected = await cliOutput(join(folder, "shyphen-input.txt"));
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
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  /** Opens the dialog of a node that has just these properties. */
  async function openDialog(properties = {}, ...others) {
    await red.deploy([
      { id: "node", type: "hyphenate", x: 200, y: 100, wires: [[]], ...properties },
      ...others,
    ]);
    const page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
    const pageErrors = [];
    page.on("pageerror", (error) => pageErrors.push(error.stack));
    onTestFinished(async () => {
      await page.close();
      // Monaco throws when an editor that was typed in is closed, in Node-RED's own dialogs too.
      expect(pageErrors.filter((stack) => !stack.includes("Model is disposed"))).toEqual([]);
    });
    await page.goto(`${red.url}/?access_token=${TOKENS.admin}`);
    // The editor times a double click itself, and on a busy machine may count two single ones.
    await vi.waitFor(
      async () => {
        const button = page.locator("#node-dialog-ok");
        if ((await button.count()) === 0) await page.locator("g#node").dblclick();
        await button.waitFor({ timeout: 3000 });
      },
      { timeout: 30_000 },
    );
    return page;
  }

  async function deployFrom(page) {
    await page.click("#node-dialog-ok");
    await page.click("#red-ui-header-button-deploy");
    await page.getByText("Successfully deployed").waitFor();
    return (await red.admin("/flows")).json();
  }

  const expectText = (page, selector) =>
    expect.poll(() => page.textContent(selector), { timeout: 15_000 });

  test("previews a change of language, and deploys it", async () => {
    const page = await openDialog();
    const result = "#shyphen-node-preview .shyphen-result";
    await page.fill("#shyphen-node-preview-phrase", "Silbentrennung <img src=x>");
    await expectText(page, result).toBe("Sil-ben-tren-nung <img src=x>");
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
    await expectText(page, "#shyphen-node-preview .shyphen-result").toContain("not be detected");
    await page.check("#node-input-forceLang");
    const [, node] = await deployFrom(page);
    expect(node).toMatchObject({ lang: "auto", forceLang: true, fields: "title, summary" });
    await expectText(page, "g#node .red-ui-flow-node-label").toBe("hyphenate auto: msg.article");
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
    await expectText(page, result).toContain('option "leftMin" must be a whole number');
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
