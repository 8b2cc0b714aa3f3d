import { type Platform, Setup } from "../engine/setup.js";
import { isRecord } from "../settings/shapes.js";

import { ShortTexts } from "./short-texts.js";

const REMEMBERED = 16;

/**
 * Remembers the setups of the last options used. Options are compared by content, since callers
 * write them anew for each call, or change one object between calls.
 */
export class SetupCache {
  private readonly entries: { options: unknown; texts: ShortTexts }[] = [];

  constructor(private readonly platform: Platform) {}

  get(options: unknown): ShortTexts {
    for (const entry of this.entries) if (isSame(entry.options, options)) return entry.texts;
    const texts = new ShortTexts(new Setup(options, this.platform));
    if (this.entries.unshift({ options: snapshot(options), texts }) > REMEMBERED)
      this.entries.pop();
    return texts;
  }
}

/** Languages and readers never change, and are too large to copy and compare. */
function isData(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && !("wordCharacters" in value) && !("prepare" in value);
}

function snapshot(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(snapshot);
  if (!isData(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, snapshot(part)]));
}

function isSame(known: unknown, given: unknown): boolean {
  if (known === given) return true;
  if (Array.isArray(known)) {
    return (
      Array.isArray(given) &&
      known.length === given.length &&
      known.every((part, at) => isSame(part, given[at]))
    );
  }
  if (!isData(known) || !isRecord(given)) return false;
  for (const name in given) if (!(name in known) || !isSame(known[name], given[name])) return false;
  for (const name in known) if (!(name in given)) return false;
  return true;
}
