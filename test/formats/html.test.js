import { createHyphenator, hyphenate, strip } from "shyphen";
import { describe, expect, test } from "vitest";
import { expectBreaks } from "../support.js";

const html = (expected, options) =>
  expectBreaks(expected, { from: "html", encoding: "utf-8", ...options });

describe("only visible prose changes", () => {
  test.each(
    "template noscript code pre kbd samp var tt textarea option svg math title xmp iframe".split(
      " ",
    ),
  )("%s", (name) => html(`<${name}>computer</${name}> com‧puter`));

  test.each([
    "<script><!--<script>computer</script>computer--></script>com‧puter",
    "<SCRIPT>'</scripts> computer'</SCRIPT >com‧puter",
    '<b>com‧puter </b title="a > computer"> com‧puter',
    "<svg><style/><title>computer</title></svg>com‧puter",
    "<noframes></noframe>computer</NOFRAMES a='>computer'>com‧puter",
    "<!-->com‧puter <!--->com‧puter <!---!>computer--!>com‧puter",
    "<!computer></ computer></><?computer>com‧puter < com‧puter <3 com‧puter",
    '<p a="b" class="a dont&#104;yphenate">computer</p><p a="b" STYLE="HYPHENS:none">computer</p>',
    '<p class="a" class="donthyphenate">com‧puter</p>',
    "com‧puter<plaintext></plaintext>computer",
    "<svg><foreignObject><p>computer</p></foreignObject></svg>com‧puter",
    "<svg><text>computer<p>com‧puter",
    '<a {% if a > computer %}class="computer"{% endif %} title="a > computer">com‧puter</a>',
    '<a <%= computer %> class="computer" <?php if ($a > computer) ?> id=computer>com‧puter</a>',
    '<a {{> computer}} class="computer">com‧puter</a> <a {%if a==b%}>com‧puter</a>',
    '<textarea <%= a %> class="computer">computer</textarea> com‧puter',
    '<a href="<?= url("/"); ?>" id="<%= id("a") %>" class="computer">com‧puter</a>',
    "<script src=a.js ?></script>com‧puter",
    "<hr width=100%>com‧puter <a href=a?>com‧puter</a>",
    "${computer} com‧puter",
    "<?php echo $this->computer; ?> com‧puter",
    "<head><title>computer</title><p>com‧puter",
    "<noscript><div>computer</noscript>com‧puter",
    "<p><code>computer<p>computer</code> com‧puter",
    "<code><p>computer</code> com‧puter",
    "com‧puter <a href='computer",
    "com‧puter <!-- computer",
    "{{ computer | information }} {% if computer %}com‧puter{% endif %} <%= computer %>",
    '<p style="hyphens: none">computer <b style="-webkit-hyphens:auto">com‧puter</b> computer</p>',
    '<p class="donthyphenates">com‧puter',
    "&computer; com‧puter",
  ])("%s", (page) => html(page));
});

describe("words", () => {
  test.each([
    "<b>hy‧</b>phen‧<!-- -->ation",
    "hy‧&#112;he&#x6e;‧ation",
    "com‧puter<sup>2</sup>",
    "computer<b>2</b>",
    "hy‧phen<img>ation",
    "hyphen&#xAD;<b>ation</b>",
    "https://example.org/<b>computer</b>/<wbr>computer",
  ])("%s", (page) => html(page));

  test("a reference needs no semicolon", () => html("&Uumlber‧pr&uuml‧fung", { lang: "de" }));
});

describe("languages", () => {
  test.each([
    '<p lang="de">Com‧pu‧ter<p>Com‧puter',
    '<ul><li lang="de">Com‧pu‧ter<ul><li>Com‧pu‧ter</ul><li>Com‧puter</ul>',
    '<dl><dt lang="de">Com‧pu‧ter<dd>Com‧puter</dl>',
    '<table><tr lang="de"><td>Com‧pu‧ter<td><p lang="en">Com‧puter<td>Com‧pu‧ter<tr><td>Com‧puter</table>',
    '<p lang="de">Com‧pu‧ter<div>Com‧puter</div>',
    '<div xml:lang="de">Com‧pu‧ter</span></p> Com‧pu‧ter</div>Com‧puter',
    "<html LANG=de><body>Com‧pu‧ter</body></html> Com‧pu‧ter",
    '<p lang="tlh">Computer <i lang="de">Com‧pu‧ter</i>',
  ])("%s", (page) => html(page));

  test("each unknown tag is warned of once, and so is a language that was only assumed", () => {
    const codes = (page, options) => {
      const warnings = [];
      hyphenate(page, { from: "html", ...options, onWarning: ({ code }) => warnings.push(code) });
      return warnings;
    };
    expect(codes('<p lang="tlh">a<p lang="TLH">b<p lang="ja">c<p lang="">d')).toEqual([
      "UNKNOWN_LANGUAGE",
      "UNKNOWN_LANGUAGE",
    ]);
    expect(codes("<p>a<p>b")).toEqual(["ASSUMED_LANGUAGE"]);
    expect(codes("<p>a", { lang: "de" })).toEqual([]);
    expect(codes('<!doctype html>\n<html lang="de">a')).toEqual([]);
  });

  test("patterns change lang only; exceptions hold everywhere; byLanguage holds in one", () =>
    html('<p>c‧om‧puter in‧formation<p lang="de">com‧pu‧ter in‧formation Hy‧phenation', {
      leftMin: 1,
      patterns: ["c9om"],
      exceptions: ["in-formation"],
      byLanguage: { de: { exceptions: ["hy-phenation"] } },
    }));
});

describe("local settings", () => {
  const features = {
    title: { leftMin: 4, rightMin: 4, rightWords: 1 },
    few: { minLength: 9 },
    german: { lang: "de" },
  };

  test("headings get their own minima and keep their last word whole", () =>
    html(
      "<h1>Hyphen‧ation <i>infor‧ma‧tion</i> information</h1><p>Hy‧phen‧ation in‧for‧ma‧tion</p>",
      {
        features,
        rules: [{ match: "h1, .title", use: "title" }],
      },
    ));

  test("sets nest, and end with their element", () =>
    html(
      '<div data-hyphenation="few">computer <b data-hyphenation="german">Computer Sil‧ben‧tren‧nung</b></div>com‧puter',
      { features },
    ));

  test.each([
    ["#a", "<p id=a>computer<p id=b>com‧puter"],
    ["div > p", "<div><p>computer</p><section><p>com‧puter</section></div>"],
    [
      "div p.x",
      "<div><section><p class='y x'>computer<p>com‧puter</section></div><p class=x>com‧puter",
    ],
    ["[data-a^='b' i]", "<p DATA-A=Bc>computer<p data-a=cb>com‧puter"],
    ["P:not(.x)", "<p>computer<p class=x>com‧puter"],
    ["table > tbody > tr", "<table><tr><td>computer</table>"],
  ])("skip %s", (skip, page) => html(page, { skip }));

  test("only", () =>
    html("computer<main>com‧puter<aside>computer</aside></main>", {
      only: ["main"],
      skip: ["aside"],
    }));

  test.each(["p:last-child", "h1 + p", "p:has(b)", "p::first-line", "> p", "p[", ""])(
    "%j is refused by name",
    (skip) => {
      expect(() => createHyphenator({ from: "html", skip })).toThrow(
        expect.objectContaining({
          code: "BAD_SELECTOR",
          message: expect.stringContaining(`"${skip}"`),
        }),
      );
    },
  );

  test("a blank line ends no paragraph, a block does, and a skipped element is an object", async () => {
    await html("<p>com‧puter\n\ncom‧puter<br>computer\n</p><p>com‧puter <code>x</code>", {
      rightWords: 1,
    });
    await html("computer<code>x</code> com‧puter <img>", { rightEdge: "tex" });
  });
});

describe("outputs", () => {
  const convert = (page, options) => hyphenate(page, { from: "html", ...options });

  test("entities, also for the author's soft hyphens", () => {
    expect(convert("computer com\u00adputer com&#173;puter", { to: "entity" })).toBe(
      "com&shy;puter com&shy;puter com&#173;puter",
    );
  });

  test("a mark stays text", () =>
    expect(convert("computer", { mark: "<&>" })).toBe("com&lt;&amp;&gt;puter"));

  test("a URL breaks with wbr, which strip takes out when told of it", () => {
    const page = "www.example.org/?a=1&amp;bcd";
    const output = convert(page, { urls: "break" });
    expect(output).toBe("www.<wbr>example.<wbr>org/<wbr>?<wbr>a=<wbr>1&amp;<wbr>bcd");
    expect(strip(output, { from: "html", urls: "break" })).toBe(page);
    expect(strip(output, { from: "html" })).toBe(output);
  });

  test("a spelling change never swallows a tag", () => {
    const options = { lang: "und", patterns: ["c1k/k=k"], to: "annotated" };
    expect(convert("Zu&#99;ker Zuc<b>ker</b>", options)).toBe("Zu{k-|k|&#99;k}er Zuc<b>ker</b>");
  });

  test("ties", () => {
    expect(convert("<p>we do\n  it</p>", { rightWords: 2, rightChars: "word", to: "entity" })).toBe(
      "<p>we do&nbsp;it</p>",
    );
  });

  test("tex is refused", () =>
    expect(() => convert("", { to: "tex" })).toThrow(/"tex" output cannot be made from html/));

  test("strip leaves code, scripts and attributes", () => {
    const kept = '<a title="a&shy;b"></a><code>a&shy;b</code><script>"\u00ad"</script>';
    expect(strip(`a&shy;b&#xad;c\u00add<p lang="ja">e&shy;f${kept}`, { from: "html" })).toBe(
      `abcd<p lang="ja">ef${kept}`,
    );
  });
});

describe("unusual nesting", () => {
  test.each([
    "<!DOCTYPE computer><![CDATA[computer]]>com‧puter",
    "<div><code>computer</div></code>com‧puter",
    `${Array.from({ length: 1100 }, (_, index) => `<x-${index}></x-${index}>`).join("")}<x-a lang=de>Com‧pu‧ter</x-a> Com‧puter`,
  ])("case %#", (page) => html(page));

  test("a feature set that the document names but the options lack is warned of", () => {
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning);
    const options = { from: "html", lang: "en", mark: "-", features: { title: {} }, onWarning };
    expect(hyphenate("<p data-hyphenation=titel>computer", options)).toBe(
      "<p data-hyphenation=titel>com-puter",
    );
    expect(warnings).toEqual([
      { code: "UNKNOWN_FEATURE_SET", message: expect.stringContaining('"title"') },
    ]);
  });
});

test.each([
  '<a ((* if a > b *)) title="wonderful">',
  '<a href=((* url > "wonderful" *)) title="wonderful">',
  '<a ((* if a > b *))hidden((* end *)) title="a > ((* "wonderful" *)) wonderful">',
  '<a hidden((* if a > b *)) disabled((* end *)) title="wonderful">',
  "<a{% if count > minimum %} selected {% endif %}>",
  "<a <<if a>> download >",
  "<a {% if a > b %} <<< a >> b > minimum >>> download>",
  '<a {{ attributes }} title="Share [%] ((*">',
  '<a [class]="x" title="Share [%]">',
  '<a «if a > b» title="wonderful">',
  '<a title="((*">',
])("delimiters among the attributes do not end the tag %s", (tag) =>
  expectBreaks(`${tag}won‧der‧ful</a>`, {
    from: "html",
    keep: ["((* *))", "« »", "<< >>", "<<< >>>", "[% %]"],
  }),
);

test("an opener of the user's that is never closed costs the text up to the next end tag", () =>
  html('<a @click="go">wonderful</a> won‧der‧ful<script>a = "@"; a > remember</script>', {
    keep: ["@ @"],
  }));

test("an element is known by its name in front of a template tag", () =>
  html("<pre{% if a %} hidden{% endif %}>wonderful</pre>won‧der‧ful"));
