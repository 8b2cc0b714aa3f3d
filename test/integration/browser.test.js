// Needs Debian's chromium and fonts-dejavu-core. With PICTURE=docs/images/before-after.png, it also
// draws the README's picture.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { hyphenate } from "shyphen";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium, ROOT } from "./support.js";

const source = readFileSync(join(ROOT, "test/fixtures/narrow-column.html"), "utf8");
const figure = (path, caption) => `
  <figure style="margin: 0">
    <figcaption style="margin: 12px 16px 0; font: bold 14px 'DejaVu Sans'">${caption}</figcaption>
    <iframe src="${path}" width="290" height="322" scrolling="no" style="border: 0"></iframe>
  </figure>`;

const PAGES = {
  "/before": source,
  "/soft": hyphenate(source, { from: "html" }),
  "/entity": hyphenate(source, { from: "html", to: "entity" }),
  "/anmeldebestaetigung.html": "<title>Angemeldet</title>",
  "/picture": `<body style="display: flex; margin: 0">
    ${figure("/before", "Before")}${figure("/soft", "After shyphen")}`,
};

const server = createServer((request, response) => {
  const page = PAGES[request.url.split("?")[0]];
  response.writeHead(page ? 200 : 404, { "content-type": "text/html" }).end(page);
});
let browser, baseURL;

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  baseURL = `http://127.0.0.1:${server.address().port}`;
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

async function open(path, options) {
  const page = await browser.newPage({ baseURL, ...options });
  onTestFinished(() => page.close());
  await page.goto(path);
  return page;
}

/** The blocks of the column whose text is wider than they are. */
function overflowing(page) {
  return page.$$eval("article > *", (blocks) =>
    blocks.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.localName),
  );
}

test("long German words overflow a narrow column until they are hyphenated", async () => {
  const viewport = { width: 540, height: 356 };
  const page = await open("/picture", { viewport, deviceScaleFactor: 2 });
  if (process.env.PICTURE) await page.screenshot({ path: process.env.PICTURE });
  expect(await overflowing(page.frame({ url: /before$/ }))).toEqual(["h1", "p"]);
  expect(await overflowing(page.frame({ url: /soft$/ }))).toEqual([]);
});

test("entities do the same", async () => {
  expect(await overflowing(await open("/entity"))).toEqual([]);
});

describe.each(["soft", "entity"])("with %s output", (to) => {
  test("the script, its handler and the style sheet work", async () => {
    const page = await open(`/${to}`);
    await page.click("button");
    expect(await page.textContent("output")).toBe("Vorlesenachmittag ausgebucht");
    const colour = await page.$eval("output", (it) => globalThis.getComputedStyle(it).color);
    expect(colour).toBe("rgb(164, 14, 38)");
    expect(await page.title()).toBe("Stadtteilbibliothek");
  });

  test("the links lead where they did", async () => {
    const page = await open(`/${to}`);
    await page.click("a >> nth=1");
    expect(await page.getAttribute(":target", "id")).toBe("kontakt");
    await page.click("a >> nth=0");
    await page.waitForURL("/anmeldebestaetigung.html?veranstaltung=vorlesen&teilnehmer=2");
    expect(await page.title()).toBe("Angemeldet");
  });
});
