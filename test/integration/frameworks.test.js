// The recipes for Astro and Next.js, built for real and opened on a narrow screen.

import { preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createProject, recipe, visible } from "./project.js";
import { launchChromium } from "./support.js";

process.env.ASTRO_TELEMETRY_DISABLED = process.env.NEXT_TELEMETRY_DISABLED = "1";

const LONG = "Kraftfahrzeughaftpflichtversicherung";
const BROKEN = "Kraft‧fahr‧zeug‧haft‧pflicht‧ver‧si‧che‧rung";

const install = (files) => createProject(files, { copiesPackage: true });

/** A component that can only count once it is hydrated. */
const counter = (label) => `
  export default function Counter() {
    const [count, setCount] = useState(0);
    useEffect(() => setCount(1), []);
    return <button>{${label}} {count}</button>;
  }`;

let browser;
beforeAll(async () => (browser = await launchChromium()) && undefined);
afterAll(() => browser?.close());

/** Opens a built site at 320 px, and follows its link. */
async function checkSite(root, outDir, { link, button }) {
  const server = await preview({
    root,
    appType: "mpa",
    configFile: false,
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  const page = await browser.newPage({ viewport: { width: 320, height: 600 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => {
    const isFavicon = message.location().url.endsWith("favicon.ico");
    if (message.type() === "error" && !isFavicon) errors.push(message.text());
  });
  const textOf = async (selector) => visible(await page.locator(selector).textContent());
  const width = () => page.locator("html").evaluate((html) => html.scrollWidth);

  await page.goto(server.resolvedUrls.local[0]);
  expect(await textOf("h1")).toBe(BROKEN);
  expect(await width()).toBe(320);
  expect(await textOf("a")).toBe(link);
  await page.locator("a").click();
  expect(await textOf("button:has-text('1')")).toBe(button);
  expect(await textOf("h1")).toBe(BROKEN);
  expect(await width()).toBe(320);
  expect(errors).toEqual([]);

  await page.locator("h1").evaluate((heading, word) => (heading.textContent = word), LONG);
  expect(await width(), "without breaks, the heading overflows").toBeGreaterThan(320);
}

test("Next.js", async () => {
  const project = install({
    "next.config.js": `export default { output: "export", eslint: { ignoreDuringBuilds: true } };`,
    "app/hyphenated.js": recipe("app/hyphenated.js"),
    "app/page.js": recipe("app/page.js"),
    "app/layout.js": `export default function Layout({ children }) {
      return <html lang="de"><body>{children}</body></html>;
    }`,
    "app/contact/counter.js": `"use client";
      import { useEffect, useState } from "react";
      import { hyphenate } from "../hyphenated.js";
      ${counter('hyphenate("Nachrichten")')}`,
    "app/contact/page.js": `
      import { hyphenate } from "../hyphenated.js";
      import Counter from "./counter.js";
      export default function Page() {
        return <main><h1>{hyphenate("${LONG}")}</h1><Counter /></main>;
      }`,
  });
  await project.run("next", "build");
  await checkSite(project.folder, "out", {
    link: "Kon‧takt‧for‧mu‧lar",
    button: "Nach‧rich‧ten 1",
  });
});

test("Astro", async () => {
  const page = (body) => `<html lang="de"><meta charset="utf-8" /><h1>${LONG}</h1>${body}</html>`;
  const project = install({
    "package.json": JSON.stringify({
      type: "module",
      dependencies: { "@astrojs/react": "*", astro: "*", react: "*", "react-dom": "*" },
    }),
    "astro.config.js": `
      import react from "@astrojs/react";
      // The project's packages are links, which Astro's caches must not be written through.
      export default { integrations: [react()], cacheDir: "cache", vite: { cacheDir: "cache" } };`,
    "src/middleware.js": recipe("src/middleware.js"),
    "src/Counter.jsx": `import { useEffect, useState } from "react"; ${counter('"Nachrichten"')}`,
    "src/pages/index.astro": page('<a href="/contact/">Kontaktformular</a>'),
    "src/pages/contact.astro": `---\nimport Counter from "../Counter.jsx";\n---\n${page("<Counter client:load />")}`,
    "src/pages/data.json.js": `export const GET = () => Response.json({ Nachrichten: 1 });`,
  });
  await project.run("astro", "build");
  expect(project.text("dist/data.json")).toBe('{"Nachrichten":1}');
  await checkSite(project.folder, "dist", { link: "Kon‧takt‧for‧mu‧lar", button: "Nachrichten 1" });
});
