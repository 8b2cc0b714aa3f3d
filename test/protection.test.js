import { hyphenate } from "shyphen";
import { describe, expect, test } from "vitest";
import { expectBreaks, hyphenateInChunks, SHY } from "./support.js";

const escapeMarkup = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** How to put a piece of text into a document of each format. */
const DOCUMENTS = {
  text: (text) => text,
  html: (text) => `<p>${escapeMarkup(text)}</p>`,
  xml: (text) => `<note>${escapeMarkup(text)}</note>`,
  markdown: (text) => text.replace(/[\\`*_<]/g, "\\$&"),
};

async function expectInEveryFormat(text) {
  for (const [from, documentOf] of Object.entries(DOCUMENTS))
    await expectBreaks(documentOf(`com‧puter ${text} com‧puter`), { from, lang: "en-US" });
}

describe("stays whole in every format", () => {
  test.each([
    "{customer}",
    "{ customer }",
    "{{customer}}",
    "{{{ customer }}}",
    "{{ merge({first: {second: 1}}) | capitalize }}",
    '{{ "{" | append: customer }}',
    '{% if customer == "}" and information %}',
    "{# the information #}",
    "{#each flowers as flower}",
    "{!! $flower->colour !!}",
    "{number, plural, one {# computer} other {# computers}}",
    "${customer.filter((entry) => { return entry })}",
    "#{customer}",
    "%{customer}",
    "<%= customer information %>",
    "<?php echo information ?>",
    "[% customer | upper %]",
    "[[customer information]]",
    '[gallery columns="3" orderby="random"]',
    "<#list customers as customer>",
    "%customer%",
    "%%customer%%",
    "%customer.address%",
    "%(customer)s",
    "%<customer>s",
    "*|COMPANY|*",
    "*|IF:COMPANY = Acme Computers|*",
    "|COMPANY|",
    "<<customer>>",
    ":customer",
    "@:common.customer",
    "$customer$",
    "$t(common:customer, {count: number})",
    "@extends('layouts.garden')",
    "@section ('content', translate(heading))",
    "@foreach ($flowers as $flower)",
    "@for (flower of flowers; track flower)",
    "@(customer + information)",
    "#set($total = number + another)",
    "$(command argument)",
    "$TEMPORARY",
    "$customer->address[country]",
    "#hashtag",
    "--recursive",
    "[--no-recursive|--interactive]",
    "layout=horizontal",
    "initialize()",
    "customer.initialize().another",
    "translate('welcome')",
    "`deploy --protocol secure`",
    "``deploy with ` secure``",
    "\\begin{equation} distance = rate \\times duration \\end{equation}",
    "\\begin{align*} \\begin{cases} distance \\end{cases} duration \\end{align*}",
  ])("%s", expectInEveryFormat);
});

describe("is prose in every format", () => {
  test.each([
    "(in‧for‧ma‧tion) [in‧for‧ma‧tion] <in‧for‧ma‧tion> “in‧for‧ma‧tion”",
    "5% in‧for‧ma‧tion, 3%(in‧for‧ma‧tion), 10%-in‧for‧ma‧tion/20%",
    "com‧puter(s) com‧puter(in‧for‧ma‧tion)",
    "in‧for‧ma‧tion--com‧puter in‧for‧ma‧tion,--com‧puter -- com‧puter --Com‧puter",
    "@someone (in‧for‧ma‧tion) #1 (in‧for‧ma‧tion)",
    "{ in‧for‧ma‧tion",
    "{in‧for‧ma‧tion {customer} in‧for‧ma‧tion",
    "} in‧for‧ma‧tion {",
    "`in‧for‧ma‧tion' and `com‧puter´, ``in‧for‧ma‧tion'' and (``com‧puter'')",
    "it`s in‧for‧ma‧tion, isn`t it",
    "in‧for‧ma‧tion|com‧puter|in‧for‧ma‧tion",
    "a < in‧for‧ma‧tion > b = com‧puter",
    "\\textbf{in‧for‧ma‧tion {customer} com‧puter}",
    "\\begin{quote} in‧for‧ma‧tion \\end{quote}",
  ])("%s", expectInEveryFormat);
});

describe("paragraphs", () => {
  test("the block of a directive holds prose", () =>
    expectBreaks("@if (customer) { <p>com‧puter</p> } @else { <p>com‧puter</p> }", {
      from: "html",
    }));

  test("an expression may hold markup", () =>
    expectBreaks("{flowers.map((flower) => <li>computer</li>)} com‧puter", { from: "html" }));

  test("a fenced block may hold blank lines, and a command may not", () =>
    expectBreaks("```\ncomputer\n\ncomputer\n```\n`com‧puter\n\ncom‧puter`"));
});

test("without protect, only template tags stay whole", () =>
  expectBreaks("{com‧puter} %com‧puter% `com‧puter` {{computer}} {% computer %} ${computer}", {
    protect: false,
  }));

test("braces that do not close within 4,000 characters are prose, but those inside are not", async () => {
  const filler = "a ".repeat(2000);
  const input = `{computer {computer} ${filler}}`;
  const expected = `{com${SHY}puter {computer} ${filler}}`;
  expect(hyphenate(input)).toBe(expected);
  expect(await hyphenateInChunks(input.match(/[^]{1,7}/g))).toBe(expected);
});

test("any mix of delimiters gives the same output however it is cut, and twice is once", async () => {
  const pieces = [
    ..."{ } {{ }} {% %} ${ ( ) @ @if # $ % %( *| |* ` ``` [[ ]] [a= < > -- \\emph \\begin{a} \\end{a}".split(
      " ",
    ),
    ...[" ", " ", " ", "\n", "\n\n", "computer", "computer", " information "],
  ];
  let seed = 15;
  const random = (count) => (seed = (seed * 48271) % 0x7fffffff) % count;
  for (let round = 0; round < 300; round++) {
    const input = Array.from({ length: 60 }, () => pieces[random(pieces.length)]).join("");
    const output = hyphenate(input);
    const chunks = input.match(new RegExp(`[^]{1,${1 + random(9)}}`, "g"));
    expect(await hyphenateInChunks(chunks), input).toBe(output);
    expect(hyphenate(output), input).toBe(output);
  }
});
