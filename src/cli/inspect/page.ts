export { escapeUTF8 as escapeHtml } from "entities/escape";

const STYLE = `
:root { color-scheme: light dark; --paper: #fffefb; --ink: #1f1d1a; --faint: #6b675f; --rule: #dedad0; }
@media (prefers-color-scheme: dark) {
  :root { --paper: #1b1a18; --ink: #ece9e2; --faint: #a5a095; --rule: #403d37; }
}
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.4 system-ui, sans-serif; }
header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: .5em 2em; align-items: center;
  padding: .8em 1.5rem; background: var(--paper); border-bottom: 1px solid var(--rule); }
h1 { margin: 0; font-size: 1em; }
label { white-space: nowrap; cursor: pointer; }
input { vertical-align: middle; }
small { color: var(--faint); }
main { margin: 1.5rem; font-family: Charter, Georgia, "DejaVu Serif", serif; }`;

interface Page {
  title: string;
  style: string;
  /** Markup for the bar at the top. */
  controls: string[];
  content: string[];
  script?: string;
}

/** A page that needs no other file, and may load none. */
export function toPage({ title, style, controls, content, script }: Page): string {
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${title}</title>`,
    `<style>${STYLE}${style}\n</style>`,
    `<header>\n<h1>${title}</h1>\n${controls.join("\n")}\n</header>`,
    `<main lang="">\n${content.join("\n")}\n</main>`,
    ...(script === undefined ? [] : [`<script>${script}\n</script>`]),
    "</html>",
  ].join("\n");
}
