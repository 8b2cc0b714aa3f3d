// node test/bench/dom.js
// A page of 100,000 words, hyphenated in place by the browser module and by Hyphenopoly.

import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { BROWSERS, launch, startSite } from "../integration/live-page.js";
import { sharedPath } from "../integration/support.js";
import { printRow, startTable } from "./timing.js";

const RUNS = Number(process.env.RUNS ?? 5);
const WORDS = 100_000;
const WORDS_IN_PARAGRAPH = 80;

/** Each loads its script, and resolves when the text is done. Both break words of four letters. */
const CONTENDERS = {
  shyphen: (options) => `
    const { hyphenateElement } = await import("/shyphen/shyphen.js");
    await hyphenateElement(document.body, ${JSON.stringify(options)});`,
  Hyphenopoly: (lang) => `
    const src = "/hyphenopoly/min/Hyphenopoly_Loader.js";
    await new Promise((onload) =>
      document.head.append(Object.assign(document.createElement("script"), { src, onload })));
    await new Promise((hyphenopolyEnd) => Hyphenopoly.config({
      require: { "${lang}": "FORCEHYPHENOPOLY" },
      paths: { maindir: "/hyphenopoly/min/", patterndir: "/hyphenopoly/patterns/" },
      setup: { hide: "none", selectors: { body: { minWordLength: 4 } } },
      handleEvent: { hyphenopolyEnd },
    }));`,
};

/** Times a contender up to the frame that shows its result, and finds the longest wait for a timer. */
const timed = (contender) => `(async () => {
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  await painted();
  const start = performance.now();
  let [last, blocked] = [start, 0];
  const tick = () => (blocked = Math.max(blocked, -last + (last = performance.now())));
  setInterval(tick, 4);
  ${contender}
  await painted();
  tick();
  return { total: last - start, blocked, breaks: document.body.textContent.split("\\xad").length - 1 };
})()`;

function pageOf(lang, corpus, style = "width: 30em") {
  const text = readFileSync(sharedPath(`corpus/${corpus}`), "utf8").replace(/[<&]/g, "");
  const words = text.split(/\s+/, WORDS);
  const paragraphs = Array.from({ length: WORDS / WORDS_IN_PARAGRAPH }, (_, index) => {
    const own = words.slice(index * WORDS_IN_PARAGRAPH, (index + 1) * WORDS_IN_PARAGRAPH);
    return `<p>${own.with(20, `<em>${own[20]}</em>`).with(50, `<a href="#">${own[50]}</a>`).join(" ")}</p>`;
  });
  return `<!doctype html><html lang="${lang}"><body style="${style}">${paragraphs.join("\n")}`;
}

async function measure(browser, url, contender) {
  // A context of its own has no compiled scripts from an earlier run.
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.goto(url);
  // The browser is still busy with opening the window, which on few cores would count as a block.
  await setTimeout(500);
  const result = await page.evaluate(timed(contender));
  await context.close();
  return result;
}

const site = await startSite();
site.files = {
  "/en-us": pageOf("en-us", "en.txt"),
  "/de": pageOf("de", "de.txt"),
  // With no layout, this shows the time of the scripts alone.
  "/de/hidden": pageOf("de", "de.txt", "display: none"),
};
startTable(`${WORDS} words in a live page, median of ${RUNS} runs`, [
  ...["Browser", "Page", "By"],
  ...["Load to done, ms", "Longest block, ms", "Breaks"],
]);
for (const choice of BROWSERS) {
  const browser = await launch(choice);
  for (const page of Object.keys(site.files)) {
    const lang = page.split("/")[1];
    const contenders = Object.entries({
      shyphen: CONTENDERS.shyphen({}),
      "shyphen, best": CONTENDERS.shyphen({ best: true }),
      Hyphenopoly: CONTENDERS.Hyphenopoly(lang),
    }).map(([name, code]) => ({ name, code, results: [] }));
    for (let run = 0; run < RUNS; run++) {
      for (const { code, results } of contenders)
        results.push(await measure(browser, site.url + page, code));
    }
    for (const { name, results } of contenders) {
      const median = (key) => results.map((it) => it[key]).sort((a, b) => a - b)[RUNS >> 1];
      const figures = ["total", "blocked", "breaks"].map((key) => Math.round(median(key)));
      printRow([choice.name, page.slice(1), name, ...figures]);
    }
  }
  await browser.close();
}
site.close();
