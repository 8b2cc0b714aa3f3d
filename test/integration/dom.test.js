// `hyphenateElement` and `cleanCopies` of the browser module, in Chromium and in Firefox.
/* global document, getSelection, shyphen, $, shown, settle, warnings, CSS, Highlight, Range */
/* global customElements, HTMLElement, MutationObserver */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { parse } from "parse5";
import { hyphenate } from "shyphen";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BROWSERS, launch, startSite } from "./live-page.js";
import { createProject, recipe, visible } from "./project.js";
import { ROOT, sharedPath } from "./support.js";

const HELPERS = `(async () => {
  window.shyphen = await import("/shyphen/shyphen.js");
  window.$ = (selector) => document.querySelector(selector);
  window.shown = (node = document.body) => (node.innerHTML ?? node.data).replaceAll("\\xad", "‧");
  window.settle = () => new Promise((done) => setTimeout(done));
  window.warnings = [];
  console.warn = (message) => warnings.push(message);
})()`;

/** The text of a parsed document. Where the reader adds a `<wbr>`, a text node gets U+200B. */
function textOf(node) {
  if (node.nodeName === "wbr") return "\u200b";
  return node.nodeName === "#text" ? node.value : (node.childNodes ?? []).map(textOf).join("");
}

/** An app in one script, with the recipes of the manual and the development builds of its framework. */
async function bundleApp(main) {
  const { folder } = createProject({
    "main.jsx": main,
    "use-hyphenation.js": recipe("use-hyphenation.js"),
  });
  const { outputFiles } = await build({
    entryPoints: [join(folder, "main.jsx")],
    bundle: true,
    write: false,
    jsx: "automatic",
  });
  return outputFiles[0].text;
}

let site;
beforeAll(async () => (site = await startSite()) && undefined);
afterAll(() => site.close());

describe.each(BROWSERS)("in $name", (choice) => {
  let browser, page;
  beforeAll(async () => {
    browser = await launch(choice);
    page = await browser.newPage();
  }, 120_000);
  afterAll(() => browser?.close());

  /** Opens a page with this body, and gives the result of a function that runs in it. */
  async function inPage(body, run, { lang = "de", files, args = [] } = {}) {
    site.files = {
      "/": `<!doctype html><html${lang && ` lang="${lang}"`}><body>${body}`,
      ...files,
    };
    site.requests.length = 0;
    await page.goto(site.url);
    await page.evaluate(HELPERS);
    return page.evaluate(run, ...args);
  }
  const fetched = () =>
    site.requests
      .filter((it) => it.endsWith(".json"))
      .map((it) => it.slice(19))
      .sort();

  const MARKUP = `<h1>Kindergarten <span role="heading">Silbentrennung</span></h1>
    <p>Sil<b>ben</b>tren<!-- -->nung <a href="#">Garten</a><a href="#">zimmer</a> in example.org/silben
    <span lang="en">hyphenation</span> <span lang="ja">Silben</span> Ur&shy;instinkt Silben<wbr>trennung
    <code>Silben</code> <textarea>Silben</textarea> <select><option>Silben</option></select>
    <span contenteditable="">Silben</span> <span class="donthyphenate">Silben</span>
    <span style="hyphens: none">Silben <i style="hyphens: auto">Silben</i></span>
    {{ Silben <i>Silben</i> }} ((* Silben *)) <span data-hyphenation="long">Silben Silbentrennung</span></p>
    <aside><p class="note">Silben <svg><text>Silben</text></svg> und andere Wörter</p></aside>`;

  test.each([
    {},
    { best: true },
    { headings: "none", skip: "aside > .note" },
    { headings: "compounds", only: ["h1", "aside p"] },
    { rules: [{ match: "h1", use: "long" }], exceptions: ["[de]\nGar-te-n*"], mark: "|" },
    { keep: ["((* *))"], unprotect: ["template-tag", "editable"] },
    { lang: "nl", forceLang: true, rightWords: 2, rightChars: "word" },
  ])("the breaks are the HTML reader's, with %j", async (given) => {
    const options = { features: { long: { minLength: 10 } }, ...given };
    const [before, after, undone] = await inPage(
      MARKUP,
      async (options) => {
        const { documentElement: html } = document;
        const before = html.outerHTML;
        const undo = await shyphen.hyphenateElement(document.body, options);
        return [before, html.outerHTML, (undo(), html.outerHTML)];
      },
      { args: [options] },
    );
    const expected = hyphenate(before, { ...options, from: "html" }).replaceAll("\xa0", "&nbsp;");
    expect(visible(after)).toBe(visible(expected));
    expect(after).not.toBe(before);
    expect(undone).toBe(before);
  });

  test("the saved pages get the HTML reader's breaks", async () => {
    const folder = sharedPath("documents/html");
    await inPage("", () => undefined);
    for (const name of readdirSync(folder)) {
      const source = readFileSync(`${folder}/${name}`, "utf8");
      // A document from DOMParser runs nothing and loads nothing.
      const text = await page.evaluate(async (source) => {
        const saved = new globalThis.DOMParser().parseFromString(source, "text/html");
        await shyphen.hyphenateElement(saved);
        for (const own of saved.querySelectorAll("wbr")) own.replaceWith("\u200b");
        return saved.documentElement.textContent;
      }, source);
      const read = hyphenate(source, { from: "html", unprotect: ["hydration"] });
      const words = (it) => visible(it).split(/\s+/);
      expect
        .soft(words(text), name)
        .toEqual(words(textOf(parse(read, { scriptingEnabled: false }))));
    }
  }, 180_000);

  test("nodes, listeners, focus, the selection and highlights survive it and its undo", async () => {
    const body = `<p>Die Silbentrennung <a href="#x">Kontaktformular</a></p><input value="Silben">`;
    const result = await inPage(body, async () => {
      const [text, link] = $("p").childNodes;
      let clicks = 0;
      link.addEventListener("click", () => clicks++);
      link.focus();
      getSelection().setBaseAndExtent(link.firstChild, 10, text, 10);
      const range = new Range();
      range.setStart(text, 5);
      range.setEnd(text, 15);
      CSS.highlights.set("found", new Highlight(range));
      const state = () => ({
        selected: String(getSelection()).replaceAll("\xad", ""),
        highlighted: String(range).replaceAll("\xad", ""),
        isBackward: getSelection().focusNode === text,
        keepsNodes: $("p").firstChild === text && document.activeElement === link,
      });
      const states = [state()];
      const undo = await shyphen.hyphenateElement(document.body);
      const html = shown($("p"));
      states.push(state(), (undo(), state()));
      link.click();
      return { states, html, clicks };
    });
    const state = {
      selected: "trennung Kontaktfor",
      highlighted: "ilbentrenn",
      isBackward: true,
      keepsNodes: true,
    };
    expect(result).toEqual({
      states: [state, state, state],
      html: 'Die Sil‧ben‧tren‧nung <a href="#x">Kon‧takt‧for‧mu‧lar</a>',
      clicks: 1,
    });
  });

  test("what is above the element applies, and what is beside it stays", async () => {
    const body = `<div lang="en"><p><b>hyphenation</b> hyphenation</p></div><pre><b>Silben</b></pre><div contenteditable=""><b>Silben</b></div>`;
    const html = await inPage(body, async () => {
      for (const element of document.querySelectorAll("b")) await shyphen.hyphenateElement(element);
      return shown();
    });
    expect(html).toBe(body.replace("hyphenation", "hy‧phen‧ation"));
    expect(fetched()).toEqual(["en-us/patterns.json"]);
  });

  test("with no language declared, it is English, a meta's, or the one detected", async () => {
    const text = readFileSync(sharedPath("corpus/de.txt"), "utf8")
      .slice(9000, 11_000)
      .replace(/[<&\r]/g, "");
    const run = async (options, meta) => {
      document.head.innerHTML = meta;
      // Converters write this where they do not know the language.
      if (options.detectAmong) document.documentElement.lang = "und";
      await shyphen.hyphenateElement(document.body, options);
      return document.body.textContent;
    };
    const meta = '<meta http-equiv="content-language" content="de">';
    for (const [lang, ...args] of [
      ["en", {}, ""],
      ["de", {}, meta],
      ["de", { lang: "auto" }, ""],
      ["de", { detectAmong: ["en", "de"] }, ""],
    ])
      expect(await inPage(`<p>${text}`, run, { lang: "", args })).toBe(
        hyphenate(`<p>${text}`, { lang, from: "html" }).slice(3),
      );
  });

  test("open shadow roots count as they are shown, also those that come later", async () => {
    const body = `<x-card>Kinder<i slot="code">Silben</i><i slot="none">Silben</i></x-card><x-late></x-late>`;
    const result = await inPage(body, async () => {
      const define = (name, html) =>
        customElements.define(
          name,
          class extends HTMLElement {
            connectedCallback() {
              this.attachShadow({ mode: "open" }).innerHTML = html;
            }
          },
        );
      define("x-card", '<p>Garten <slot></slot></p><pre><slot name="code"></slot></pre>');
      await shyphen.hyphenateElement(document.body, { observe: true });
      $("x-card").shadowRoot.append("Zimmer");
      define("x-late", "Fenster");
      await settle();
      return [$("x-card"), $("x-card").shadowRoot, $("x-late").shadowRoot].map((it) => shown(it));
    });
    expect(result).toEqual([
      'Kin‧der<i slot="code">Silben</i><i slot="none">Silben</i>',
      '<p>Gar‧ten <slot></slot></p><pre><slot name="code"></slot></pre>Zim‧mer',
      "Fens‧ter",
    ]);
  });

  test("each language and its seams are fetched once, and only if they have text", async () => {
    const body = `<h1>Kindergarten</h1><p lang="de-AT">Silben <i lang="fr">syllabe</i><i lang="it"></i></p>`;
    const html = await inPage(body, async () => {
      const run = () => shyphen.hyphenateElement(document.body, { headings: "compounds" });
      await Promise.all([run(), run()]);
      await run();
      return shown();
    });
    expect(html).toBe(
      '<h1>Kinder‧garten</h1><p lang="de-AT">Sil‧ben <i lang="fr">syl‧labe</i><i lang="it"></i></p>',
    );
    expect(fetched()).toEqual(["de-1996/patterns.json", "de-1996/seams.json", "fr/patterns.json"]);
  });

  test.each([
    ["de-1996/patterns.json", null, { lang: "de" }],
    ["de-1996/patterns.json", "<!doctype html>", { best: true }],
    ["de-1996/seams.json", null, { lang: "de", best: true }],
  ])("if %s is %j, its text is left alone with a warning", async (file, content, options) => {
    const result = await inPage(
      `<p>Kindergarten <i lang="fr">syllabe</i></p>`,
      async (options) => {
        await shyphen.hyphenateElement(document.body, options);
        return [shown($("p")), ...warnings];
      },
      { files: { [`/shyphen/languages/${file}`]: content }, args: [options] },
    );
    expect(result).toEqual([
      'Kindergarten <i lang="fr">syl‧labe</i>',
      expect.stringContaining(file),
    ]);
  });

  test("observe follows added and changed text, and undo leaves what the page wrote", async () => {
    const body = `<p id="a">Ur&shy;instinkt Silben</p><p id="b">Kinder<b>x</b>garten</p><p id="c">table</p><p id="d">Zimmer</p><p id="e">Fenster</p>`;
    const result = await inPage(body, async () => {
      const undo = await shyphen.hyphenateElement(document.body, { observe: true });
      const removed = $("#e");
      for (const piece of ["tren", "nung"]) {
        $("#a").firstChild.data += piece;
        await settle();
      }
      $("#b b").remove();
      $("#d").contentEditable = "true";
      removed.remove();
      document.body.insertAdjacentHTML("beforeend", '<p lang="fr">syllabe</p>');
      $("#c").lang = "en";
      while (!shown().includes("syl‧labe")) await settle();
      const texts = () => [...document.body.children, removed].map((it) => shown(it));
      const observed = texts();
      undo();
      $("#c").append(" hyphenation");
      await settle();
      return [observed, texts()];
    });
    expect(result).toEqual([
      [
        "Ur‧instinkt Sil‧ben‧tren‧nung",
        "Kin‧der‧gar‧ten",
        "ta‧ble",
        "Zimmer",
        "syl‧labe",
        "Fenster",
      ],
      [
        "Ur‧instinkt Silbentrennung",
        "Kindergarten",
        "table hyphenation",
        "Zimmer",
        "syllabe",
        "Fenster",
      ],
    ]);
  });

  test("observe reads and writes only the paragraph that changed, and once", async () => {
    const result = await inPage("<p>Silben</p>\n".repeat(50), async () => {
      const words = [];
      let writes = 0;
      const method = (word) => (words.push(word.join("")), word.map((_, at) => at === 2));
      await shyphen.hyphenateElement(document.body, { observe: true, mark: "|", method });
      await shyphen.hyphenateElement(document.body, { observe: true });
      words.length = 0;
      const texts = [...document.querySelectorAll("p")].map((it) => it.firstChild);
      let reads = 0;
      for (const text of texts) {
        const { data } = text;
        Object.defineProperty(text, "data", { get: () => (reads++, data) });
      }
      const observer = new MutationObserver((records) => (writes += records.length));
      observer.observe(document.body, { subtree: true, characterData: true });
      const added = Object.assign(document.createElement("p"), { textContent: "Zimmer" });
      texts[20].parentNode.after(added);
      await settle();
      await settle();
      return { added: shown(added), words, reads, writes };
    });
    expect(result).toEqual({ added: "Zim‧mer", words: ["Zimmer"], reads: 0, writes: 2 });
  });

  test("of two calls, the later one shows, and each undoes only itself", async () => {
    const steps = await inPage("Silben", async () => {
      const calls = ["1", "2", "3"].map((mark) =>
        shyphen.hyphenateElement(document.body, { mark }),
      );
      const [first, second, third] = await Promise.all(calls);
      return [shown(), ...[first, third, third, second].map((undo) => (undo(), shown()))];
    });
    expect(steps).toEqual(["Sil3ben", "Sil3ben", "Sil2ben", "Sil2ben", "Silben"]);
  });

  test("a long page is done in slices, between which it may change", async () => {
    const result = await inPage(`<p>${"Silbentrennung ".repeat(50)}</p>`.repeat(200), async () => {
      const left = () => [...document.body.children].filter((it) => !shown(it).includes("‧"));
      const counts = [];
      new MutationObserver(() => {
        counts.push(left().length);
        left()[0]?.remove();
      }).observe(document.body, { subtree: true, characterData: true });
      await shyphen.hyphenateElement(document.body);
      return counts;
    });
    expect(result.length).toBeGreaterThan(3);
    expect(result.at(-1)).toBe(0);
  });

  test("the manual's first example runs", async () => {
    const manual = readFileSync(join(ROOT, "docs/live-pages.md"), "utf8");
    const html = await inPage(`<p>Teamevent</p>${/```html([^`]*)/.exec(manual)[1]}`, async () => {
      while (!shown($("p")).includes("‧")) await settle();
      return shown($("p"));
    });
    expect(html).toBe(visible(hyphenate("Teamevent", { lang: "de", best: true })));
  });

  test("a live React app keeps working", async () => {
    const app = await bundleApp(`
      import { StrictMode, useRef, useState } from "react";
      import { createRoot } from "react-dom/client";
      import german from "shyphen/languages/de";
      import { useHyphenation } from "./use-hyphenation.js";

      const options = { dictionaries: [german] };
      function App() {
        const ref = useRef();
        const [words, setWords] = useState(["Silben"]);
        useHyphenation(ref, options);
        return (
          <main ref={ref}>
            <input onChange={({ target }) => setWords(target.value.split(" "))} />
            <p>{words.length === 1 && "Einzelnes "}Ende: {words.at(-1)}</p>
            <ul>{words.map((word) => <li key={word}>{word}</li>)}</ul>
            <button onClick={() => setWords(words.toReversed())}>Umkehren</button>
          </main>
        );
      }
      console.error = (...error) => warnings.push(error);
      createRoot($("#__next")).render(<StrictMode><App /></StrictMode>);`);
    await inPage('<div id="__next"></div>', () => undefined, { files: { "/app.js": app } });
    await page.addScriptTag({ url: "/app.js" });
    const expectTexts = (...texts) =>
      expect
        .poll(() => page.$$eval("p, li, button", (all) => all.map((it) => shown(it))), {
          timeout: 20_000,
        })
        .toEqual([...texts, "Um‧keh‧ren"]);
    await expectTexts("Ein‧zel‧nes En‧de: Sil‧ben", "Sil‧ben");
    await page.type("input", "Garten Zimmer");
    await expectTexts("En‧de: Zim‧mer", "Gar‧ten", "Zim‧mer");
    await page.click("button");
    await expectTexts("En‧de: Gar‧ten", "Zim‧mer", "Gar‧ten");
    expect(await page.evaluate(() => [$("input").value, ...warnings])).toEqual(["Garten Zimmer"]);
  });

  test("the promise waits for a long page, though that changes at once", async () => {
    const left = await inPage("<p>Silben".repeat(3000), async () => {
      const done = shyphen.hyphenateElement(document.body, { observe: true });
      document.body.append(Object.assign(document.createElement("p"), { textContent: "Silben" }));
      await done;
      return [...document.body.children].filter((it) => it.textContent === "Silben").length;
    });
    expect(left).toBe(0);
  });

  test('"auto" does not overrule a language that the body declares', async () => {
    const run = async () => {
      document.body.lang = "de";
      await shyphen.hyphenateElement(document, { lang: "auto", onWarning: () => undefined });
      return document.body.textContent;
    };
    expect(await inPage("<p>Silben", run, { lang: "" })).toBe("Sil\xadben");
  });

  test("a framework's root gets breaks, unless it opts out", async () => {
    const body = '<div id="__next">Silben</div><div id="__nuxt" class="donthyphenate">Silben</div>';
    const texts = await inPage(body, async () => {
      await shyphen.hyphenateElement(document.body);
      return Array.from(document.body.children, (it) => it.textContent);
    });
    expect(texts).toEqual(["Sil\xadben", "Silben"]);
  });

  test("mistakes get a clear error", async () => {
    const errors = await inPage("", async () => {
      const { hyphenateElement, cleanCopies } = shyphen;
      const mistakes = [
        () => hyphenateElement($("article")),
        () => hyphenateElement("article"),
        async () => cleanCopies($("article")),
        ...[
          null,
          { observe: "yes" },
          { lnag: "de" },
          { lang: "xx" },
          { detectAmong: ["de", "xx"] },
          { skip: "p[" },
          { to: "entity" },
        ].map((options) => () => hyphenateElement(document.body, options)),
      ];
      return Promise.all(
        mistakes.map((it) => it().catch((error) => `${error.code} ${error.message}`)),
      );
    });
    expect(errors).toEqual(
      [
        "BAD_INPUT hyphenateElement needs an element, not null",
        'BAD_INPUT hyphenateElement needs an element, not the string "article"',
        "BAD_INPUT cleanCopies needs an element, not null",
        "BAD_OPTION the options must be an object",
        'BAD_OPTION option "observe" must be true or false',
        'UNKNOWN_OPTION unknown option "lnag"; did you mean "lang"',
        'UNKNOWN_LANGUAGE unknown language "xx"',
        'UNKNOWN_LANGUAGE unknown language "xx"',
        'BAD_SELECTOR the selector "p[" is not valid',
        'BAD_OPTION "to": "entity" cannot be used',
      ].map((start) => expect.stringContaining(start)),
    );
  });

  test.each(["p", "a"])("the text that is dragged from <%s> is clean", async (selector) => {
    const body = `<p>Silbentrennung example.org/silben</p><a href="/x">Kontaktformular</a>`;
    const point = await inPage(
      body,
      async (selector) => {
        await shyphen.hyphenateElement(document.body, { urls: "break" });
        document.addEventListener("dragstart", ({ dataTransfer }) => {
          globalThis.uncleaned = dataTransfer.getData("text/html");
        });
        shyphen.cleanCopies();
        if (selector === "p") getSelection().selectAllChildren($("p"));
        globalThis.addEventListener("dragstart", (event) => {
          globalThis.dragged = ["text/plain", "text/html"].map((type) =>
            event.dataTransfer.getData(type),
          );
          // A real drag would wait for the window system.
          event.preventDefault();
        });
        const { x, y } = $(selector).getBoundingClientRect();
        return [x + 20, y + 8];
      },
      { args: [selector] },
    );
    await page.mouse.move(...point);
    await page.mouse.down();
    await page.mouse.move(300, 200, { steps: 8 });
    const [text, html] = await (await page.waitForFunction("globalThis.dragged")).jsonValue();
    await page.mouse.up();
    expect(await page.evaluate("uncleaned")).toContain("\xad");
    expect(text).toBe(selector === "p" ? "Silbentrennung example.org/silben" : `${site.url}/x`);
    expect(html).toContain(
      selector === "p" ? "Silbentrennung example.org/silben" : "Kontaktformular",
    );
  });
});
