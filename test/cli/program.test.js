import { once } from "node:events";
import { chmodSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { gzipSync } from "node:zlib";
import { hyphenateEpub } from "shyphen/epub";
import { describe, expect, vi } from "vitest";

import { shown, success, test } from "../cli-support.js";
import { makeBook, page, unzip } from "../epub-support.js";
import { SHY } from "../support.js";

const { version } = createRequire(import.meta.url)("shyphen/package.json");
const WORD = "hyphenation";
const BROKEN = "hy‧phen‧ation";
const withSoftHyphens = (text) => text.replaceAll("‧", SHY);
const bare = (text) => text.replace(/‧|&#173;/g, "");

describe("pipes", () => {
  test("the built file runs by itself", async ({ here }) => {
    expect(await here.shell("echo Silbentrennung | shyphen --lang de --mark -")).toEqual(
      success("Sil-ben-tren-nung\n"),
    );
  });

  test("files and standard input are joined in order", async ({ here }) => {
    here.write({ "a.txt": "a\n", "empty.txt": "", "b.txt": "b\n" });
    expect(await here.run("a.txt - empty.txt b.txt", `${WORD}\n`)).toEqual(
      success(`a\n${BROKEN}\nb\n`),
    );
  });

  test("strip undoes it", async ({ here }) => {
    expect(await here.run("strip", withSoftHyphens(BROKEN))).toEqual(success(WORD));
  });

  test("a finished line is passed on at once, as tail -f needs", async ({ here }) => {
    const child = here.start("");
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    for (const line of [BROKEN, `more ${BROKEN}.`]) {
      child.stdin.write(`${bare(line)}\n`);
      expect(shown((await lines.next()).value)).toBe(line);
    }
    child.stdin.end();
    expect(await once(child, "close")).toEqual([0, null]);
  });

  test.for([
    [`{ yes ${WORD} || true; } | shyphen | head -1`, `${BROKEN}\n`],
    ["shyphen --help | true", ""],
    ["shyphen languages | true", ""],
    ["echo '<p>a</p>' | shyphen 2>&1 | true", ""],
  ])("a closed pipe ends it quietly: %s", async ([line, out], { here }) => {
    expect(await here.shell(line)).toEqual(success(out));
  });

  test("Typst is refused even if its code comes late", async ({ here }) => {
    const child = here.start("--lang en");
    child.stdin.write("Some prose.\n");
    await once(child.stdout, "data");
    child.stdin.end("#set text(navy)\n");
    const [[message], [status]] = await Promise.all([
      once(child.stderr, "data"),
      once(child, "close"),
    ]);
    expect([status, `${message}`]).toEqual([
      3,
      expect.stringMatching(/Typst.*words --for typst.*pandoc -F/),
    ]);
  });

  test("a missing file is reported, and the others go through", async ({ here }) => {
    here.write({ "a.txt": WORD });
    const err = 'shyphen: cannot read a.tx: no such file or folder; did you mean "a.txt"?\n';
    expect(await here.run("a.tx a.txt")).toEqual({ status: 3, out: BROKEN, err });
  });
});

test("--version, --help and languages", async ({ here }) => {
  expect(await here.run("--version")).toEqual(success(`${version}\n`));
  expect((await here.run("--help")).out).toMatch(/Examples:\n {2}echo Silbentrennung/);
  expect((await here.run("help strip")).out).toMatch(/^Usage: shyphen strip[^]*--write/);
  expect((await here.run("languages")).out).toMatch(/^de-1996 +German.* 2, 2 +MIT$/m);
});

test("the command hyphenate does what shyphen does with none", async ({ here }) => {
  here.write({ "a.txt": WORD });
  expect(await here.run("hyphenate a.txt")).toEqual(success(BROKEN));
});

test("a command's help lists only the flags that apply, and it still takes the others", async ({
  here,
}) => {
  const { out } = await here.run("strip --help");
  expect(["--from", "--lang", "--left-min"].filter((it) => out.includes(it))).toEqual(["--from"]);
  expect(await here.run("strip --lang de --left-min 3 --no-capitals", WORD)).toEqual(success(WORD));
});

test("the help is in columns, within 80", async ({ here }) => {
  const { out } = await here.run("--lagn --help");
  expect(out).toContain(`
  -c, --config <file>           read options from this file (default: the
                                nearest shyphen.config.json)
`);
  expect(out.match(/^\w[\w ]+:$/gm).slice(0, 2)).toEqual(["Examples:", "Common options:"]);
  expect(out).toMatch(/^ {2}trace \[options\] <words\.\.\.> +show/m);
  expect(out.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

test.for([
  ["-qm+", "ta+ble"],
  ["--mark=+", "ta+ble"],
  ["--mark -x", "ta-xble"],
  ["--mark -to", "ta-toble"],
  ["--mark -- -", "ta--ble"],
  ["--mark strip", "tastripble"],
  ["--mark = --mark +", "ta+ble"],
  ["--mark + -- --help", "pa+per"],
  ["--hyphens - --mark +", "ta+ble"],
])("the arguments %s", async ([args, out], { here }) => {
  here.write({ "--help": "paper" });
  expect(await here.run(args, "table")).toEqual(success(out));
});

test("flags hold on both sides of a command, and the last one wins", async ({ here }) => {
  expect((await here.run("--lang de trace Silben")).out).toContain("de-1996");
  expect((await here.run("--lang de trace --lang nl Silben")).out).toContain("(nl,");
});

describe("--to tex on text with TeX in it", () => {
  const SOURCE = "A table\n\\begin{table}";
  const err = expect.stringMatching(/^shyphen: .* seems to be TeX already.*--from text.*\n/);

  test.for(["a.txt", "", "a.txt --out-dir out"])("warns: %j", async (args, { here }) => {
    here.write({ "a.txt": SOURCE });
    expect(await here.run(`--to tex ${args}`, SOURCE)).toMatchObject({ status: 0, err });
  });

  test.for(["--write", "-o ./a.txt"])("does not replace it: %s", async (args, { here }) => {
    here.write({ "a.txt": SOURCE });
    expect(await here.run(`a.txt --to tex ${args}`)).toEqual({ status: 2, out: "", err });
    expect(here.tree()).toEqual({ "a.txt": SOURCE });
  });

  test.for(["a.txt --to tex --from text", "a.txt", "b.txt --to tex"])(
    "says nothing to %s",
    async (args, { here }) => {
      here.write({ "a.txt": SOURCE, "b.txt": "a \\ table" });
      expect(await here.run(args)).toMatchObject({ status: 0, err: "" });
    },
  );
});

describe("-o", () => {
  test("may name the input, through a link too, and keeps its mode", async ({ here }) => {
    here.write({ "a.txt": `${WORD}\n`.repeat(20_000) });
    chmodSync(here.path("a.txt"), 0o640);
    symlinkSync("a.txt", here.path("link.txt"));
    expect(await here.run("a.txt -o link.txt")).toEqual(success());
    expect(here.tree()).toEqual({ "a.txt": `${BROKEN}\n`.repeat(20_000) });
    expect(statSync(here.path("a.txt")).mode & 0o777).toBe(0o640);
  });

  test.for([
    ["shyphen bad.txt -o bad.txt", "offset 240000"],
    ["shyphen good.txt missing.txt -o bad.txt", "cannot read missing.txt"],
    ["shyphen bad.txt -o new.txt", "offset 240000"],
    ["ulimit -f 8; shyphen good.txt -o good.txt", "cannot write good.txt: file too large"],
    ["shyphen good.txt -o no/new.txt", "its folder does not exist"],
    ["shyphen good.txt >> good.txt", "both input and output"],
    ["shyphen bad.epub -o new.epub", "bad.epub: the book is damaged"],
  ])("a failure destroys nothing and leaves nothing: %s", async ([line, message], { here }) => {
    const good = `${WORD}\n`.repeat(20_000);
    const bad = Buffer.from(`${good}\xff`, "latin1");
    here.write({
      "good.txt": good,
      "bad.txt": bad,
      "bad.epub": (await makeBook()).subarray(0, 500),
    });
    const before = here.tree();
    expect(await here.shell(line)).toEqual({
      status: 3,
      out: "",
      err: expect.stringContaining(message),
    });
    expect(here.tree()).toEqual(before);
  });

  test.runIf(process.platform === "linux")("a full disk is reported", async ({ here }) => {
    const err = "shyphen: cannot write standard output: no space left on device\n";
    expect(await here.shell("echo a | shyphen > /dev/full")).toEqual({ status: 3, out: "", err });
  });

  test("/dev/stdout does not replace the file that the shell appends to", async ({ here }) => {
    here.write({ log: "old\n" });
    await here.shell("echo new | shyphen -o /dev/stdout >> log");
    expect(here.read("log")).toBe("old\nnew\n");
  });

  test("a kill leaves the old file", async ({ here }) => {
    here.write({ "a.txt": "old" });
    const child = here.start("-o a.txt");
    child.stdin.write(`${WORD}\n`);
    const isDraftBegun = (name) => name !== "a.txt" && statSync(here.path(name)).size > 0;
    await vi.waitUntil(() => readdirSync(here.root).some(isDraftBegun), { timeout: 50_000 });
    child.kill("SIGTERM");
    expect(await once(child, "close")).toEqual([null, "SIGTERM"]);
    expect(here.tree()).toEqual({ "a.txt": "old" });
  });
});

describe("files as people save them", () => {
  const TEXT = "Grü‧ße\r\nU\u0308ber‧ra‧schung\rSil‧ben";
  const utf16be = (text) => Buffer.from(text, "utf16le").swap16();
  const latin1 = (text) => Buffer.from(text, "latin1");

  test.for([
    ["UTF-8", TEXT, Buffer.from, ""],
    ["UTF-8 with a BOM", `\ufeff${TEXT}`, Buffer.from, ""],
    ["UTF-16LE", `\ufeff${TEXT}`, (text) => Buffer.from(text, "utf16le"), ""],
    ["UTF-16BE", `\ufeff${TEXT}`, utf16be, ""],
    ["UTF-16BE with no BOM", TEXT, utf16be, "--encoding utf-16be"],
    ["windows-1252", "Grü‧ße \x80", latin1, "--encoding windows-1252"],
    ["HTML in UTF-16", "\ufeff<p title=Silben>Sil‧ben", utf16be, ""],
    ["HTML with a meta", "<meta charset=iso-8859-2><p>Grü‧ße", latin1, ""],
    ["unlabelled HTML", "<p>Grü&#173;ße", latin1, ""],
    ["declared XML", '<?xml version="1.0" encoding="ISO-8859-1"?><a>Grü‧ße</a>', latin1, ""],
  ])("%s comes back the same way", async ([, text, encode, flags], { here }) => {
    const { bytes, err } = await here.run(`--lang de ${flags}`, encode(bare(text)));
    expect([bytes, err]).toEqual([encode(withSoftHyphens(text)), ""]);
  });

  test.for([
    ["latin1", "shyphen a.html"],
    ["latin1", "shyphen < a.html"],
    ["utf8", "shyphen a.html"],
  ])("unlabelled HTML that shows to be %s late: %s", async ([encoding, line], { here }) => {
    const shy = encoding === "utf8" ? "‧" : "&#173;";
    const text = `<p lang=de>Sil${shy}ben${" ".repeat(131_050)}${"äö ".repeat(9)}Grü${shy}ße`;
    here.write({ "a.html": Buffer.from(bare(text), encoding) });
    expect((await here.shell(line)).bytes.toString(encoding)).toBe(withSoftHyphens(text));
  });

  test("an encoding with no soft hyphen", async ({ here }) => {
    const koi8 = Buffer.from("d2c1c2cfd4c1", "hex");
    const flags = "--lang ru --encoding koi8-r";
    expect(await here.run(flags, koi8)).toEqual({
      status: 3,
      out: "",
      err: expect.stringMatching(/KOI8-R has no soft hyphen.*--output-encoding/),
    });
    expect(await here.run(`${flags} --output-encoding utf-8`, koi8)).toEqual(success("ра‧бо‧та"));
    expect((await here.run(`${flags} --from html`, koi8)).bytes.toString("latin1")).toBe(
      "\xd2\xc1&#173;\xc2\xcf&#173;\xd4\xc1",
    );
  });

  test.for([
    ["a.txt", latin1("Grüße"), /^shyphen: a\.txt: .*offset 2 .*--encoding/],
    ["a.txt", Buffer.from(WORD, "utf16le"), /\(--encoding\) to utf-16le/],
    ["a.pdf", latin1("%PDF-1.7\n%\xe2\xe3"), /this is a PDF/],
    ["a.gz", gzipSync(WORD), /unpack it first/],
    ["a.png", latin1("\x89PNG\r\n\x1a\n\0\0"), /a binary file/],
  ])("%s that cannot be decoded: %#", async ([name, content, message], { here }) => {
    here.write({ [name]: content });
    expect(await here.run(name)).toEqual({
      status: 3,
      out: "",
      err: expect.stringMatching(message),
    });
  });
});

describe("detection", () => {
  test.for([
    ["a.HTML", `${BROKEN} <code>${WORD}</code>`],
    ["a.md", `${BROKEN} \`${WORD}\``],
    ["a.xml", `<a b="${WORD}"><code>${BROKEN}</code></a>`],
    [
      "page",
      `\n<!-- ${WORD} -->\n<!DOCTYPE html><meta charset=utf-8><title>${WORD}</title>${BROKEN}`,
    ],
    [
      "feed",
      `<rss><channel><category>${WORD}</category><description>${BROKEN}</description></channel></rss>`,
    ],
    ["post", `---\ntitle: ${WORD}\n---\n${BROKEN}`],
    ["chat", `<3 ${BROKEN}`],
  ])("%s", async ([name, text], { here }) => {
    here.write({ [name]: bare(text) });
    expect(await here.run(`--lang en ${name}`)).toEqual(success(text));
  });

  test("a page that trickles in is still a page", async ({ here }) => {
    const line = `{ printf '<'; sleep 1; printf 'p title=${WORD} lang=en>${WORD}'; } | shyphen`;
    expect(await here.shell(line)).toEqual(success(`<p title=${WORD} lang=en>${BROKEN}`));
  });

  test("it says once that it assumed English, unless it is to be quiet", async ({ here }) => {
    here.write({ "a.html": WORD, "b.html": WORD });
    expect((await here.run("a.html b.html")).err).toMatch(/^shyphen: .*English.*\(--lang\)\n$/);
    expect(await here.run("a.html --quiet")).toEqual(success(BROKEN));
  });

  test("HTML in a .txt file gets a warning, unless text was asked for", async ({ here }) => {
    here.write({ "a.txt": "<p>a</p>" });
    expect((await here.run("a.txt")).err).toContain("add --from html");
    expect((await here.run("a.txt --from text")).err).toBe("");
  });

  test("a book is known by its first bytes", async ({ here }) => {
    const book = await makeBook();
    const { bytes } = await here.run("", book);
    expect(bytes).toEqual(await hyphenateEpub(book));
    const stripped = await unzip((await here.run("strip", bytes)).bytes);
    expect(`${stripped.get("OPS/text/one.xhtml").content}`).toBe(page("Silbentrennung"));
  });
});

test.for([
  ["--lang gemran", 2, 'did you mean "de" or'],
  ["--lagn de", 2, "did you mean --lang?"],
  ["--language de", 2, "did you mean --lang?"],
  ["-output b.txt a.txt", 2, "needs two dashes: --output"],
  ["--lang", 2, "argument missing"],
  ["de a.txt", 2, "write --lang de"],
  ["--capitals false a.txt", 2, "--no-capitals"],
  ["--capitals=false", 2, "--no-capitals"],
  ["--left-min 0", 2, '"--left-min" must be a whole number from 1'],
  ["--from htm", 2, 'did you mean "html"?'],
  ["--from html --to tex", 2, '"tex" output cannot be made from html'],
  ["--encoding utf-9", 2, 'did you mean "utf-8"?'],
  ["--skip p:last-child", 2, '":last-child"'],
  ["--rules {", 2, "--rules takes JSON"],
  ["--features a.txt", 2, "for a file of options, use --config"],
  ["--exceptions hy-phen", 3, "hy-phen: no such file or directory; --exceptions takes a file of"],
  ["--patterns a1b", 3, "--patterns takes a file of patterns"],
  ["--remove-patterns no.txt", 3, "--remove-patterns takes a file of patterns, or"],
  ["--dictionary de", 3, "bundled ones come with --lang"],
  ["--config {}", 3, "--config takes a file of options"],
  ["compare --pattern-files a.txt,a1b", 3, "--pattern-files takes a file of patterns"],
  ["--config=", 2, "the name after --config is empty"],
  ["trace a --output=", 2, "the name after --output is empty"],
  ["-qz", 2, "unknown option '-z'"],
  ["--constructor", 2, "unknown option '--constructor'"],
  ["trace a --write", 2, "unknown option '--write'"],
  ["trace a -json", 2, "needs two dashes: --json"],
  ["score a.txt a.txt", 2, "too many arguments"],
  ["explain a.txt table", 2, "to ask about a word, write --word WORD"],
  ["completion bsah", 2, 'did you mean "bash"?'],
  ["help stirp", 2, 'did you mean "strip"?'],
  ["langauges", 2, 'did you mean "languages"?'],
  ["a.txt -o .", 2, "use --out-dir"],
  ["a.epub a.txt", 2, "cannot be joined"],
  ["Silbentrennung", 3, "echo Silbentrennung | shyphen"],
  ["--dictionary no.dic", 3, "cannot read no.dic"],
  ["a\x1b[2Jb", 3, "a\\u001b[2Jb"],
])("%j gets one line that says what to do", async ([args, status, message], { here }) => {
  here.write({ "a.txt": "", "a.epub": "" });
  const result = await here.run(args);
  expect(result).toEqual({ status, out: "", err: expect.stringMatching(/^shyphen: .*\n$/) });
  expect(result.err).toContain(message);
});
