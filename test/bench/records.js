// NDJSON beside an RSS feed with the same titles and descriptions.

import { appendFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { medians, printRow, runCli, startTable } from "./timing.js";

const NDJSON_SIZE = 100e6;

const escapeXml = (text) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** By name, what a description makes of a paragraph. */
const CONTENTS = { "plain text": (text) => text, HTML: (text) => `<p>${escapeXml(text)}</p>` };

export function records({ texts: [{ lang, file }], folder }) {
  const paragraphs = readFileSync(file, "utf8").split(/\n\s*\n/);
  const [ndjson, rss] = ["records.ndjson", "records.rss"].map((name) => join(folder, name));
  startTable("100 MB of NDJSON, and RSS with the same text", ["Values", "NDJSON", "RSS", "Memory"]);
  for (const [name, describe] of Object.entries(CONTENTS)) {
    writeFileSync(ndjson, "");
    writeFileSync(rss, "<rss><channel>\n");
    for (let id = 0; statSync(ndjson).size < NDJSON_SIZE;) {
      const items = Array.from({ length: 1000 }, () => {
        const text = paragraphs[id++ % paragraphs.length];
        const title = text.split(/\s+/, 6).join(" ");
        return { url: `https://example.org/${id}`, title, description: describe(text) };
      });
      appendFileSync(ndjson, items.map((item) => `${JSON.stringify(item)}\n`).join(""));
      appendFileSync(rss, items.map(asItem).join(""));
    }
    appendFileSync(rss, "</channel></rss>\n");

    let peak = 0;
    const [ours, feed] = medians(
      [
        () => {
          const { milliseconds, megabytes } = runCli(["--lang", lang, "--from", "json"], ndjson);
          peak = Math.max(peak, megabytes);
          return milliseconds;
        },
        () => runCli(["--lang", lang, "--from", "xml"], rss).milliseconds,
      ],
      3,
    );
    const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(1)} s`;
    const ratio = (feed / ours).toFixed(2);
    printRow([name, seconds(ours), `${seconds(feed)} (${ratio})`, `${peak.toFixed(0)} MB`]);
  }
}

function asItem({ url, title, description }) {
  const fields = `<title>${escapeXml(title)}</title><description>${escapeXml(description)}</description>`;
  return `<item><link>${url}</link>${fields}</item>\n`;
}
