// Each engine must render a hyphenated template as it renders the original, but for the breaks.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Liquid } from "liquidjs";
import nunjucks from "nunjucks";
import { hyphenate } from "shyphen";
import { describe, expect, test } from "vitest";
import { SHY } from "../support.js";

const DATA = { customer: { surname: "Doe" }, flowers: ["rose", "iris"], visible: true };

/** Runs a program with the template on its input, and the data as its last argument. */
const command =
  (program, ...parameters) =>
  (input) =>
    execFileSync(program, [...parameters, JSON.stringify(DATA)], { input, encoding: "utf8" });

const python = (code) =>
  command(
    "/usr/bin/python3",
    ...["-X", "utf8", "-c"],
    `import json, sys\nsource, data = sys.stdin.read(), json.loads(sys.argv[1])\n${code}`,
  );

/** Debian's Node packages find each other only through NODE_PATH. */
const debianNode = (expression) =>
  command(
    "env",
    ...["NODE_PATH=/usr/share/nodejs", process.execPath, "-p"],
    `const source = fs.readFileSync(0, "utf8"), data = JSON.parse(process.argv[1]); ${expression}`,
  );

function hugo(template) {
  const site = mkdtempSync(join(tmpdir(), "shyphen-hugo-"));
  try {
    mkdirSync(join(site, "layouts"));
    writeFileSync(join(site, "config.json"), JSON.stringify({ params: DATA }));
    writeFileSync(join(site, "layouts/index.html"), template);
    execFileSync("hugo", ["--quiet", "--source", site]);
    return readFileSync(join(site, "public/index.html"), "utf8");
  } finally {
    rmSync(site, { recursive: true });
  }
}

const JINJA = `{# a comment #}{% set settings = {"layout": {"columns": 2} } %}
{% set heading %}horizontal{% endset %}<p class="{{ heading }}">A wonderful {{ customer.surname | capitalize }}
{{ {"first": {"second": "value"} }.first.second | capitalize }} {{ "{" | replace("something", "") }}</p>
{% for flower in flowers if visible %}<p>{{ flower }} {{ settings.layout.columns }}</p>{% endfor %}`;

const ENGINES = {
  Jinja: {
    render: python(`import gettext, jinja2
class Catalogue(gettext.NullTranslations):
    def gettext(self, key): return {"Another customer": "Noch ein Kunde"}[key]
jinja = jinja2.Environment(extensions=["jinja2.ext.i18n"], undefined=jinja2.StrictUndefined)
jinja.install_gettext_translations(Catalogue())
print(jinja.from_string(source).render(data))`),
    template: `${JINJA}<p>{% trans %}Another customer{% endtrans %}</p>`,
  },
  Django: {
    render: python(`import django
from django.conf import settings
from django.template import Context, Engine
settings.configure(LANGUAGE_CODE="de")
django.setup()
print(Engine(libraries={"i18n": "django.templatetags.i18n"}).from_string(source).render(Context(data)))`),
    template: `{% load i18n %}<p>A wonderful {{ customer.surname|capfirst }}</p>
<p>{% blocktranslate %}This field is required.{% endblocktranslate %}</p>
{% for flower in flowers reversed %}<p>{{ forloop.counter }} {{ flower }}</p>{% endfor %}`,
  },
  Nunjucks: { render: (template) => nunjucks.renderString(template, DATA), template: JINJA },
  Liquid: {
    render: (template) => new Liquid({ strictFilters: true }).parseAndRenderSync(template, DATA),
    template: `{% capture layout %}horizontal{% endcapture %}{% if layout == "horizontal" %}
<p>A wonderful {{ customer.surname | append: "}" | downcase }}</p>{% endif %}
{%- liquid
  assign number = flowers | size

  echo number
-%}`,
  },
  Handlebars: {
    render: debianNode('require("handlebars").compile(source)(data)'),
    template: `{{!-- a comment --}}<p>A wonderful {{{customer.surname}}}</p>
{{#each flowers as |flower|}}<p>{{flower}} {{lookup ../customer "surname"}}</p>{{/each}}`,
  },
  EJS: {
    render: debianNode('require("ejs").render(source, data)'),
    template: `<p>A wonderful <%= customer.surname %></p>
<% flowers.forEach(function (flower) { if (visible && flower.length > 1) { %><p><%- flower %></p><% } }) %>`,
  },
  "Template Toolkit": {
    render: command(
      "perl",
      ...["-CS", "-MTemplate", "-MJSON::PP", "-e"],
      `local $/; my $source = <STDIN>; my %german = ("Another customer" => "Noch ein Kunde");
       Template->new(FILTERS => { loc => sub { $german{$_[0]} } })->process(\\$source, decode_json($ARGV[0])) or die`,
    ),
    template: `<p>A wonderful [% customer.surname | upper %]</p><p>[%|loc%]Another customer[%END%]</p>
[% FOREACH flower IN flowers %]<p>[% flower %]</p>[% END %]`,
  },
  Hugo: {
    render: hugo,
    template: `{{ define "layout" }}horizontal{{ end }}<p class="{{ template "layout" }}">A wonderful
{{ .Site.Params.customer.surname | humanize }}</p>{{ range $flower := .Site.Params.flowers }}<p>{{ $flower }}</p>{{ end }}`,
  },
};

describe.each(["html", "text"])("a template that is read as %s", (from) => {
  test.each(Object.keys(ENGINES))("%s", (name) => {
    const { render, template } = ENGINES[name];
    const original = render(template);
    const rendered = render(hyphenate(template, { from, lang: "en-US" }));
    expect(original).toMatch(/doe/i);
    expect(rendered).toBe(original.replace("wonderful", `won${SHY}der${SHY}ful`));
  });
});
