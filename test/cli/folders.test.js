import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  existsSync,
  lstatSync,
  readdirSync,
  readlinkSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { describe, expect } from "vitest";
import { BIN, success, test } from "../cli-support.js";
import { makeBook, unzip } from "../epub-support.js";
import { SHY } from "../support.js";

const IS_ROOT = process.getuid?.() === 0;
const WORD = "hyphenation";
const BROKEN = "hy‧phen‧ation";
const PAGE = `<p lang=en>${WORD}</p>`;

const PROSE = {
  "index.html": PAGE,
  "notes.txt": WORD,
  "posts/feed.xml": `<rss><channel><language>en</language><description>${WORD}</description></channel></rss>`,
  "posts/first.md": `---\nlang: en\n---\n${WORD}`,
};
const OTHERS = {
  "app.js": `// ${WORD}`,
  CNAME: WORD,
  "config.xml": `<settings><name>${WORD}</name></settings>`,
  "markup.txt": PAGE,
  "robots.txt": `Disallow: ${WORD}`,
  "sitemap.xml": `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${WORD}</urlset>`,
};
const HIDDEN = { ".git/a.html": PAGE, "._index.html": PAGE, "posts/node_modules/a/a.html": PAGE };
const SITE = { ...PROSE, ...OTHERS, ...HIDDEN };

const mapEntries = (files, change) => Object.fromEntries(Object.entries(files).map(change));
const inDist = (files) => mapEntries(files, ([name, content]) => [`dist/${name}`, content]);
const HYPHENATED = mapEntries(PROSE, ([name, content]) => [name, content.replace(WORD, BROKEN)]);
const lines = (...names) => names.map((name) => `${name}\n`).join("");

describe("--write", () => {
  test("changes the prose and nothing else, and strip undoes it", async ({ here }) => {
    here.write(inDist(SITE));
    expect(await here.run("dist --write")).toEqual(success());
    expect(here.tree("dist")).toEqual({ ...SITE, ...HYPHENATED });
    expect(await here.run("strip dist --write")).toEqual(success());
    expect(here.tree("dist")).toEqual(SITE);
  });

  test("keeps the mode, and does not touch a file that needs no change", async ({ here }) => {
    here.write({ "a.txt": WORD, "b.txt": "short", "c.epub": await makeBook() });
    chmodSync(here.path("a.txt"), 0o751);
    const identity = (name) => {
      const { ino, mtimeMs } = statSync(here.path(name));
      return [ino, mtimeMs];
    };
    const before = identity("b.txt");
    await here.run(". --write");
    expect(statSync(here.path("a.txt")).mode & 0o777).toBe(0o751);
    expect(`${(await unzip(here.bytes("c.epub"))).get("OPS/text/one.xhtml").content}`).toContain(
      SHY,
    );
    const written = ["a.txt", "c.epub"].map(identity);
    await here.run(". --write");
    expect(["b.txt", "a.txt", "c.epub"].map(identity)).toEqual([before, ...written]);
  });

  test("writes a long file whose only change is at its end", async ({ here }) => {
    const start = "a b c\n".repeat(50_000);
    here.write({ "long.txt": start + WORD, "ends.md": start + SHY });
    await here.run("long.txt --write");
    await here.run("strip ends.md --from text --write");
    expect(here.tree()).toEqual({ "long.txt": start + BROKEN, "ends.md": start });
  });

  test("reports a bad file and goes on", async ({ here }) => {
    here.write({ "a.txt": Buffer.from(`${WORD} \xe4.`, "latin1"), "b.epub": "PK", "c.txt": WORD });
    const before = here.tree();
    const { status, err } = await here.run(". --write");
    expect(status).toBe(3);
    expect(err).toMatch(/^.*a\.txt.*offset 12.*\n.*b\.epub.*damaged.*\n$/);
    expect(here.tree()).toEqual({ ...before, "c.txt": BROKEN });
  });

  test("leaves the old file when the disk is full", async ({ here }) => {
    const long = `${WORD} `.repeat(1000);
    here.write({ "a.txt": long, "b.txt": WORD });
    const { status, err } = await here.shell("ulimit -f 4; shyphen . --write");
    expect([status, err]).toEqual([3, "shyphen: cannot write a.txt: file too large\n"]);
    expect(here.tree()).toEqual({ "a.txt": long, "b.txt": BROKEN });
  });

  test.for(["SIGINT", "SIGQUIT", "SIGKILL"])(
    "leaves the old file after %s",
    async (signal, { here }) => {
      // The plug-in sends the signal when the new file is begun, and makes the rest slow until it is heard.
      const method = `import { readdirSync } from "node:fs";
      let isSent = false;
      export default (characters) => {
        if (!isSent && readdirSync(".").some((name) => name.endsWith(".shyphen")))
          isSent = process.kill(process.pid, "${signal}");
        if (isSent && characters.join("") === "slow") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
        return characters.map((_, index) => index === 2);
      };`;
      const files = {
        "a.txt": `${`${WORD} `.repeat(2000)}slow\n`.repeat(20),
        "method.mjs": method,
      };
      here.write(files);
      const child = here.start("a.txt --write --lang en --method ./method.mjs");
      expect(await once(child, "close")).toEqual([null, signal]);
      expect(here.read("a.txt") === files["a.txt"]).toBe(true);
      if (signal !== "SIGKILL") expect(readdirSync(here.root).sort()).toEqual(Object.keys(files));
    },
  );

  test.for(["--write", "-o a.txt", "--out-dir ."])(
    "%s keeps a save made meanwhile",
    async (flag, { here }) => {
      // The plug-in stands for an editor, which saves while the first word is hyphenated.
      // Windows lets nobody rename over a file that is open.
      const method = `import { renameSync, writeFileSync } from "node:fs";
      export default (characters) => {
        if (process.platform === "win32") writeFileSync("a.txt", "saved");
        else writeFileSync("new", "saved"), renameSync("new", "a.txt");
        return characters.map((_, index) => index === 2);
      };`;
      here.write({ "a.txt": WORD, "method.mjs": method });
      const { status, err } = await here.run(`a.txt ${flag} --lang en --method ./method.mjs`);
      expect([status, err]).toEqual([3, expect.stringContaining("a.txt was changed by another")]);
      expect(here.tree()).toEqual({ "a.txt": "saved", "method.mjs": method });
    },
  );

  test.runIf(process.platform === "linux")(
    "names the cause for a name in Latin-1",
    async ({ here }) => {
      const { err } = await here.shell("echo a > $'l\\xe4tin.html'; shyphen . --write; rm l*");
      expect(err).toContain("its name is not valid UTF-8");
    },
  );

  test("says which documents it does not take, and which selector matched nothing", async ({
    here,
  }) => {
    const topic = `<topic id="a"><title>a</title><body><p>${WORD}</p></body></topic>`;
    here.write({
      "a.html": PAGE,
      "b.mdx": WORD,
      "c.mdx": WORD,
      "d.dita": topic,
      "e.rst": WORD,
      "f.png": "",
    });
    expect((await here.run(". --write --skip p --skip .none")).err.split("\n")).toEqual([
      expect.stringMatching(/b.mdx, c.mdx: left alone: .*--from\) to markdown/),
      expect.stringMatching(/d.dita: left alone: .*--from\) to xml/),
      expect.stringMatching(/e.rst: left alone: .*markup language/),
      expect.stringMatching(/the selector ".none" .*matched no/),
      "",
    ]);
    expect(await here.run(". --write --from xml --lang en")).toEqual(success());
    expect(here.read("d.dita")).toContain(BROKEN);
  });

  test("does not replace a link that leads nowhere", async ({ here }) => {
    symlinkSync("gone.txt", here.path("a.txt"));
    for (const args of ["a.txt --write", "-o a.txt"])
      expect((await here.run(args, WORD)).err).toContain("a link to a file that does not exist");
    expect(readlinkSync(here.path("a.txt"))).toBe("gone.txt");
  });

  test("does not replace a read-only file in silence", async ({ here }) => {
    here.write({ "a.txt": WORD });
    chmodSync(here.path("a.txt"), 0o444);
    const { status, err } = await here.run("a.txt --write");
    expect([status, err, here.read("a.txt")]).toEqual(
      IS_ROOT
        ? [0, "shyphen: a.txt: replaced, although it is read-only\n", BROKEN]
        : [3, "shyphen: cannot write a.txt: permission denied\n", WORD],
    );
  });

  // Without the right to give files away, root is as any other member of a group.
  test.runIf(IS_ROOT && existsSync("/usr/bin/setpriv"))(
    "keeps the group where it cannot keep the owner",
    async ({ here }) => {
      here.write({ "a.txt": WORD });
      chownSync(here.path("a.txt"), 1234, 4321);
      await here.shell(`setpriv --groups 4321 --bounding-set -chown "${BIN}" a.txt --write`);
      expect(here.read("a.txt")).toBe(BROKEN);
      expect(statSync(here.path("a.txt"))).toMatchObject({ uid: 0, gid: 4321 });
    },
  );

  test("follows no link out of the tree or in a circle", async ({ here }) => {
    here.write({ "dist/a.txt": WORD, "outside/b.txt": WORD });
    const links = {
      loop: ".",
      out: "../outside",
      "b.txt": "../outside/b.txt",
      "c.txt": "a.txt",
      "d.txt": "d.txt",
    };
    for (const [name, target] of Object.entries(links))
      symlinkSync(target, here.path(`dist/${name}`));
    expect(await here.run("dist --write --mark +")).toEqual(success());
    expect(here.tree()).toEqual({ "dist/a.txt": "hy+phen+ation", "outside/b.txt": WORD });
  });

  test("takes a file once, however often it is named, and keeps a link", async ({ here }) => {
    here.write({ "a.txt": WORD });
    symlinkSync("a.txt", here.path("b.txt"));
    await here.run(". a.txt b.txt --write --mark _xyz_ --no-protect");
    expect(here.tree()).toEqual({ "a.txt": "hy_xyz_phen_xyz_ation" });
    expect(lstatSync(here.path("b.txt")).isSymbolicLink()).toBe(true);
  });

  test("skips the file of exceptions that it uses", async ({ here }) => {
    here.write({ "words.txt": "information", "a.txt": `information ${WORD}` });
    await here.run(". --write --exceptions words.txt");
    expect(here.tree()).toEqual({ "words.txt": "information", "a.txt": `information ${BROKEN}` });
  });

  test("spares the scripts in a shell's dist/*, but takes any file named alone", async ({
    here,
  }) => {
    here.write(inDist(SITE));
    const { status, err } = await here.shell("shyphen dist/* --write");
    expect(status).toBe(0);
    expect(err).toContain("dist/app.js: left alone");
    expect(here.tree("dist")).toEqual({ ...SITE, ...HYPHENATED });
    expect((await here.run("dist/CNAME --write")).err).toContain("read as plain text, although");
    expect(here.read("dist/CNAME")).toBe(BROKEN);
  });

  test("says once that it assumed English, and for which files", async ({ here }) => {
    here.write({ "a.html": PAGE, "b.html": WORD, "c.html": WORD });
    expect((await here.run(". --write")).err).toMatch(/^shyphen: b\.html, c\.html: .*English.*\n$/);
  });
});

describe("--out-dir", () => {
  test("mirrors the tree, with the other files copied", async ({ here }) => {
    here.write(inDist(SITE));
    chmodSync(here.path("dist/app.js"), 0o755);
    expect(await here.run("dist --out-dir deep/out")).toEqual(success());
    expect(here.tree("deep/out")).toEqual({ ...HYPHENATED, ...OTHERS });
    expect(here.tree("dist")).toEqual(SITE);
    expect(statSync(here.path("deep/out/app.js")).mode & 0o777).toBe(0o755);
    await here.run("strip deep/out --out-dir back");
    expect(here.tree("back")).toEqual({ ...PROSE, ...OTHERS });
  });

  test("a shell's * takes neither node_modules nor the mirror itself", async ({ here }) => {
    const files = { "a.txt": WORD, "node_modules/b.txt": WORD, "out/c.txt": WORD };
    here.write(files);
    await here.shell("shyphen * --out-dir out");
    expect(here.tree()).toEqual({ ...files, "out/a.txt": BROKEN });
  });

  test("keeps files of the same name apart", async ({ here }) => {
    here.write({ "in/a/x.txt": WORD, "in/b/x.txt": "b" });
    await here.run("in/a in/b/x.txt --out-dir out");
    expect(here.tree("out")).toEqual({ "a/x.txt": BROKEN, "b/x.txt": "b" });
  });

  test("may lie in the tree, and a second run touches nothing", async ({ here }) => {
    here.write({ "a.txt": WORD });
    await here.run(". --out-dir out");
    const { ino } = statSync(here.path("out/a.txt"));
    await here.run(". --out-dir out");
    expect(here.tree()).toEqual({ "a.txt": WORD, "out/a.txt": BROKEN });
    expect(statSync(here.path("out/a.txt")).ino).toBe(ino);
  });

  test("repeats the links within the tree, and writes through none", async ({ here }) => {
    here.write({ "dist/a.txt": WORD, "secret.txt": "old", "out/.keep": "" });
    symlinkSync(here.path("dist/a.txt"), here.path("dist/b.txt"));
    symlinkSync("../secret.txt", here.path("dist/c.txt"));
    symlinkSync("../secret.txt", here.path("out/a.txt"));
    await here.run("dist --out-dir out");
    expect(readdirSync(here.path("out")).sort()).toEqual([".keep", "a.txt", "b.txt"]);
    expect(readlinkSync(here.path("out/b.txt"))).toBe("a.txt");
    expect([here.read("out/b.txt"), here.read("secret.txt")]).toEqual([BROKEN, "old"]);
  });

  test("never puts one input in the place of another", async ({ here }) => {
    const files = { "a/x.txt": "outer", "a/a/x.txt": "inner" };
    here.write(files);
    expect(await here.run("a --out-dir .")).toMatchObject({
      status: 3,
      err: expect.stringContaining("is an input too"),
    });
    expect(here.tree()).toEqual({ ...files, "x.txt": "outer" });
  });
});

describe("--check", () => {
  test("lists what would change, and exits with 1 until nothing would", async ({ here }) => {
    here.write(inDist(SITE));
    const list = { status: 1, out: lines(...Object.keys(inDist(PROSE))), err: "" };
    expect(await here.run("dist --check")).toEqual(list);
    expect(here.tree("dist")).toEqual(SITE);
    await here.run("dist --write");
    expect(await here.run("dist --check")).toEqual(success());
    expect(await here.run("strip dist --check")).toEqual(list);
  });

  test.runIf(process.platform === "linux")(
    "stops if the list cannot be written",
    async ({ here }) => {
      here.write({ "a.txt": WORD, "b.txt": WORD });
      const err = "shyphen: cannot write standard output: no space left on device\n";
      expect(await here.shell("shyphen . --check > /dev/full")).toEqual({
        status: 3,
        out: "",
        err,
      });
    },
  );

  test("exits with 3 for a fault that comes after the first difference", async ({ here }) => {
    here.write({
      "a.txt": Buffer.from(`${`${WORD}\n`.repeat(9000)}\xff`, "latin1"),
      "b.txt": WORD,
    });
    expect(await here.run(". --check")).toMatchObject({ status: 3, out: "b.txt\n" });
  });

  test.for([
    ["dist/**/*.{md,html}", ["index.html", "posts/first.md"]],
    ["./dist/*", ["index.html", "notes.txt"]],
    ["dist/** !**/*.{xml,txt}", ["index.html", "posts/first.md"]],
    ["dist --ignore posts/ --ignore *.txt", ["index.html"]],
    ["dist --ignore ./dist/posts/*.md --ignore posts/feed.xml", ["index.html", "notes.txt"]],
    ["dist/notes.txt dist/posts/first.md --ignore posts", ["notes.txt"]],
    ["dist --from markdown", ["posts/first.md"]],
    ["dist --from xml --lang en", ["config.xml", "posts/feed.xml"]],
    ["dist/*.js --from text", ["app.js"]],
  ])("%s", async ([args, names], { here }) => {
    here.write(inDist(SITE));
    const out = lines(...names.map((name) => `dist/${name}`));
    expect(await here.run(`${args} --check`)).toEqual({ status: 1, out, err: "" });
  });

  test.for([
    [[".", "--ignore", "old (2020)"], "new/a.txt\n"],
    [["old (2020)/*.txt"], "old (2020)/a.txt\n"],
    [["*(2020)/*"], "old (2020)/a.txt\n"],
    [["@(new|newer)/*"], "new/a.txt\n"],
  ])("parentheses in %j", async ([args, out], { here }) => {
    here.write({ "old (2020)/a.txt": WORD, "new/a.txt": WORD });
    expect((await here.run([...args, "--check"])).out).toBe(out);
  });

  test("takes a name with brackets as it is", async ({ here }) => {
    here.write({ "[id]/(a).txt": WORD, "i/a.txt": WORD });
    expect((await here.run("[id]/(a).txt --check")).out).toBe("[id]/(a).txt\n");
  });
});

test("a glob that the shell did not expand goes to standard output too", async ({ here }) => {
  here.write({ "a.txt": `${WORD}\n`, "b.txt": "b\n" });
  expect(await here.run("*.txt")).toEqual(success(`${BROKEN}\nb\n`));
});

test.for([
  ["dist", 2, "dist is a folder; add --write"],
  ["strip dist -o out", 2, "--out-dir DIR"],
  ["--write", 2, "--write needs files or folders"],
  ["- --check", 2, "takes no pipe"],
  ["dist --write --check", 2, "cannot be used with"],
  ["--write strip dist --check", 2, "cannot be used with"],
  ["dist --out-dir out -o file", 2, "cannot be used with"],
  ["dist --out-dir dist/index.html", 2, "--out-dir takes a folder"],
  ["dist --write --to json", 2, "would replace the documents"],
  ["dist strip --write", 2, "the command comes before the files"],
  ["stirp dist --write", 2, 'did you mean "strip"'],
  ["dsit --write", 3, 'did you mean "dist"'],
  ["dist/*.htm --write", 3, "no file matches dist/*.htm"],
  ["dist/notes.txt -w 30", 3, "cannot read 30"],
  ["dist dist/*.htm --out-dir out", 3, "no file matches"],
  ["dist/notes.txt dist/index.html --write --to tex", 2, "cannot be made from html"],
  ["dist --from epub --write", 0, "found no epub files in dist"],
])("%s changes nothing, and says why", async ([args, status, message], { here }) => {
  here.write(inDist(PROSE));
  expect(await here.run(args)).toEqual({ status, out: "", err: expect.stringContaining(message) });
  expect(here.tree()).toEqual(inDist(PROSE));
});
