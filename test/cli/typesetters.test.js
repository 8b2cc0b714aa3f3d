import { execFileSync } from "node:child_process";
import { describe, expect } from "vitest";
import { BIN, test } from "../cli-support.js";

const str = (c) => ({ t: "Str", c });
const documentOf = (...inlines) =>
  JSON.stringify({
    "pandoc-api-version": [1, 23],
    meta: { lang: { t: "MetaString", c: "de-1901" } },
    blocks: [{ t: "Para", c: inlines }],
  });

describe("pandoc-shyphen", () => {
  const flatten = ({ t, c }) =>
    t === "Str" ? c : t === "RawInline" ? c[1] : `<${c.map(flatten).join("")}>`;
  const filter = (here, target, input) => {
    here.write({ "shyphen.config.json": '{ "spelling": true, "exceptions": ["Acmesoftware"] }' });
    const args = [BIN.replace(/shyphen\.js$/, "pandoc-shyphen.js"), target];
    return execFileSync(process.execPath, args, { cwd: here.root, input }).toString();
  };

  test("writes raw code, which a second run leaves as it is", ({ here }) => {
    const input = documentOf(
      str("Zuckerdose,Acme"),
      { t: "Emph", c: [str("software")] },
      str(","),
      { t: "Underline", c: [str("Zuckerdose")] },
    );
    const output = filter(here, "latex", input);
    expect(flatten(JSON.parse(output).blocks[0])).toBe(
      String.raw`<Zu\discretionary{k-}{k}{ck}er\-do\-se,\mbox{Acme}<\mbox{software}>,<Zucker\-do\-se>>`,
    );
    expect(output).not.toContain('"c":""');
    expect(filter(here, "latex", output)).toBe(output);
  });
});

test("the command recognises Pandoc's JSON", async ({ here }) => {
  const input = documentOf(str("Silbe"), { t: "Code", c: [["", [], []], "Silbe"] });
  here.write({ "tree.json": input });
  const expected = input.replace("Silbe", "Sil‧be");
  expect((await here.run("", input)).out).toBe(expected);
  expect((await here.run("tree.json")).out).toBe(expected);
});

describe("words --for", () => {
  const entries = async (here, args, input) =>
    (await here.run(`words --for groff --lang de ${args}`, input)).out.match(/(?<=^\.hw ).*/gm);

  test("lists what differs from the patterns, and what is to stay whole", async ({ here }) => {
    here.write({ "house.txt": "Staub-ecken Sil-be Acme* Strumpf" });
    const text = "Staubecken STAUBECKEN Silbe Acme Strumpf Garten some_name https://example.org";
    expect(await entries(here, "--exceptions house.txt", text)).toEqual([
      "Acme",
      "Staub-ecken",
      "Strumpf",
    ]);
  });

  // With so high a minimum, each word that the patterns would break is listed.
  test.for([
    [
      "a.tex",
      String.raw`\usepackage{booktabs}% Kommentar
      \emph{Gr\"o\ss e} $Formel$ \label{Marke} B{\"a}ume\begin{verbatim}Zeile\end{verbatim}`,
    ],
    ["a.tex", String.raw`\usepackage[ngerman]{babel} Gr"o"se B"aume Sil\-be`],
    [
      "a.typ",
      '#set text(lang: "de") // Kommentar\n#figure(caption: [*Größe*]) $Formel$ `Zeile` _Bäume_',
    ],
    ["a.ms", '.\\" Kommentar\n.ds Marke Wert\n.SH "Gr\\[:o]\\(sse"\n\\fBB\\[u00E4]ume\\fP'],
  ])("reads the prose of %s", async ([name, source], { here }) => {
    here.write({ [name]: source });
    expect(await entries(here, `--min-length 99 ${name}`)).toEqual(["Bäume", "Größe"]);
  });

  test("lets nothing but letters into a list", async ({ here }) => {
    const flags = ["--for", "tex", "--lang", "de-1901", "--spelling", "--characters", "all"];
    const args = ["words", ...flags, "--pre-hyphen", "}\\end"];
    const { out } = await here.run(args, "Zucker Zucker}\\end");
    expect(out).toContain("Zucker");
    expect(out).not.toContain("end");
  });

  test("loses no letter of a word with a decomposed accent", async ({ here }) => {
    const { out } = await here.run("words --for context --lang nl --spelling", "ree\u0308el");
    expect(out).toContain("\nr{e-}{e}{eë}el\n");
  });

  test("refuses another program", async ({ here }) => {
    const { status, err } = await here.run("words --for latx", "");
    expect([status, err]).toEqual([2, expect.stringContaining('"tex"')]);
  });
});
