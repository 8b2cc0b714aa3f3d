// A real Next.js export, and a real Astro island, after `shyphen --write`.

import { mkdirSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, extname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { launchChromium, ROOT, run } from "./support.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".txt": "text/plain" };
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", ASTRO_TELEMETRY_DISABLED: "1" };
const temporary = mkdtempSync(join(tmpdir(), "shyphen-hydration-"));
afterAll(() => rmSync(temporary, { recursive: true }));

/** Writes a project, runs `command build` in it, and returns its folder. */
async function build(command, files) {
  const folder = join(temporary, command);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  const options = { cwd: folder, env: { ...env, NODE_ENV: "production" } };
  await run(join(ROOT, "node_modules/.bin", command), ["build"], options);
  return folder;
}

function rewrite(folder) {
  return run(process.execPath, [join(ROOT, "dist/bin/shyphen.js"), folder, "--write"]);
}

/** The text of each file, by its path on a server. */
function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => extname(path) in TYPES);
  return new Map(paths.map((path) => [`/${path}`, readFileSync(join(folder, path), "utf8")]));
}

async function serve(files) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const path = extname(pathname) ? pathname : `${pathname === "/" ? "/index" : pathname}.html`;
    if (!files.has(path)) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": `${TYPES[extname(path)]}; charset=utf-8` });
    response.end(files.get(path));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server;
}

const component = (markup) => `"use client";
import Link from "next/link";
import { useEffect } from "react";
export default function Page() {
  useEffect(() => { window.hydrations = (window.hydrations ?? 0) + 1; }, []);
  return <main>${markup}</main>;
}`;

test("a Next.js export stays as it is, and navigates with both routers", async () => {
  const project = await build("next", {
    "package.json": "{}",
    "next.config.mjs": `export default { output: "export", experimental: { cpus: 1 } };`,
    "app/layout.js": `export default function Layout({ children }) {
      return <html lang="en"><body><p>Wonderful gardening</p>{children}</body></html>;
    }`,
    "app/page.js": component(`<h1>Horticulture</h1><Link href="/app-second">Continue</Link>`),
    "app/app-second/page.js": component("<h1>Information</h1>"),
    "pages/first.js": component(`<h1>Horticulture</h1><Link href="/second">Continue</Link>`),
    "pages/second.js": component("<h1>Information</h1>"),
  });
  const site = join(project, "out");
  const before = filesIn(site);
  const { stderr } = await rewrite(site);
  expect(stderr.match(/Next\.js will hydrate.*while rendering/g)).toHaveLength(1);
  const after = filesIn(site);
  expect([...after.keys()].filter((path) => after.get(path) !== before.get(path))).toEqual([]);

  const server = await serve(after);
  const browser = await launchChromium();
  try {
    for (const start of ["/", "/first"]) {
      const page = await browser.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      await page.goto(`http://127.0.0.1:${server.address().port}${start}`);
      await page.waitForFunction("window.hydrations === 1");
      await page.click("a");
      // The count would start again if the browser had loaded a new page.
      await page.waitForFunction("window.hydrations === 2");
      expect(await page.textContent("h1")).toBe("Information");
      expect(errors).toEqual([]);
    }
  } finally {
    await browser.close();
    server.close();
  }
}, 300_000);

test("an Astro page gets breaks, except in its island", async () => {
  const project = await build("astro", {
    "package.json": `{ "type": "module" }`,
    // The smallest renderer that Astro takes: a component is a function that returns HTML.
    "astro.config.mjs": `const file = (name) => new URL(name, import.meta.url).pathname;
      const renderer = { name: "plain", serverEntrypoint: file("server.js"), clientEntrypoint: file("client.js") };
      const hooks = { "astro:config:setup": ({ addRenderer }) => addRenderer(renderer) };
      export default { cacheDir: ".cache", vite: { cacheDir: ".cache" }, integrations: [{ name: "plain", hooks }] };`,
    "server.js": `export default { check: () => true, renderToStaticMarkup: (render) => ({ html: render() }) };`,
    "client.js": "export default () => () => {};",
    "src/Island.js": `export default () => "<p>Information</p>";`,
    "src/pages/index.astro": `---\nimport Island from "../Island.js";\n---
      <html lang="en"><head><meta charset="utf-8"></head><body><Island client:load /><p>Computer</p></body></html>`,
  });
  const { stderr } = await rewrite(join(project, "dist"));
  expect(stderr).toContain("Astro will hydrate");
  const page = readFileSync(join(project, "dist/index.html"), "utf8");
  expect(page).toContain("<p>Information</p>");
  expect(page).toContain("<p>Com\u00adputer</p>");
}, 300_000);
