// Completion and the man page, in the programs that read them, and the command on a terminal.

import { symlinkSync } from "node:fs";
import { describe, expect } from "vitest";
import { BIN, test } from "../cli-support.js";

/** Types a line into an interactive zsh, presses Tab, and prints what the line has become. */
const ZSH_DRIVER = `zmodload zsh/zpty
zpty shell zsh -f
zpty -w shell 'autoload compinit; compinit -u -D; source <(shyphen completion zsh)'
zpty -w shell 'show() { print -r -- "<<$BUFFER>>" }; zle -N show; bindkey "^T" show; print RE""ADY'
zpty -r shell output '*READY*'
zpty -w -n shell "$1"$'\\t\\C-T'
zpty -r shell output '*<<shyphen*>>*'
print -r -- \${\${\${output##*<<}%%>>*}% }
zpty -d shell`;

const BASH_DRIVER = `source <(shyphen completion bash)
read -ra COMP_WORDS <<<"$1"; COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
_shyphen; echo "\${1% *} \${COMPREPLY[*]}"`;

const FISH_DRIVER = `shyphen completion fish | source
echo (string replace -r ' \\S*$' '' -- $argv[1]) (complete -C $argv[1] | cut -f1)`;

describe.each([
  ["bash", BASH_DRIVER],
  ["zsh", ZSH_DRIVER],
  ["fish", FISH_DRIVER],
])("%s completes", (shell, driver) => {
  test.for([
    ["stri", "strip"],
    ["--no-capi", "--no-capitals"],
    ["--from markd", "markdown"],
    ["-l de-199", "de-1996"],
    ["compare --diff", "--differences"],
    ["strip pag", "page.html"],
    ["completion zs", "zsh"],
  ])("%s", async ([typed, word], { here }) => {
    here.write({ driver, "page.html": "", "bin/.keep": "" });
    symlinkSync(BIN, here.path("bin/shyphen"));
    const line = `shyphen ${typed}`;
    const { out } = await here.shell(`HOME=$PWD PATH=$PWD/bin:$PATH ${shell} driver '${line}'`);
    expect(out.trim()).toBe(line.replace(/\S+$/, word));
  });
});

test("man shows every flag of the help, with no complaint", async ({ here }) => {
  const { out, err } = await here.shell("shyphen help --man | MANWIDTH=80 man --warnings -l -");
  expect(err).toBe("");
  const flags = (await here.run("--help")).out.match(/--[a-z-]+/g);
  expect(flags.filter((flag) => !out.includes(flag))).toEqual([]);
  expect(flags.length).toBeGreaterThan(40);
});

test("a terminal gets and gives text beyond ASCII", async ({ here }) => {
  const { out } = await here.shell(`echo Größe | script -qec '"${BIN}" -l de -m -' /dev/null`);
  expect(out).toMatch(/waiting for text[^]*Grö-ße/);
});
