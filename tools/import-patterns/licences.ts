// Makes sense of the `licence` field of a hyph-utf8 header, which comes in many shapes.

export interface Licence {
  /** Short and SPDX-like: "MIT", "LPPL-1.3+". "custom" for a wording of its own. */
  label: string;
  /** The wording, where the source spells it out. */
  text?: string;
  /** What else the source says, such as an address or a maintainer. */
  details?: Record<string, unknown>;
}

interface LicenceEntry extends Record<string, unknown> {
  name?: string;
  version?: number;
  or_later?: boolean;
  text?: string;
}

/** One licence, or a list of alternatives that may open with a sentence. */
export type LicenceField = LicenceEntry | (LicenceEntry | string)[];

const COPYLEFT = /^(GPL|LGPL|MPL)\b/;

const SPDX_NAMES: Readonly<Record<string, string>> = {
  "MIT/X11": "MIT",
  "BSD 3-clause licence": "BSD-3-Clause",
};

export function parseLicences(tag: string, field: LicenceField): Licence[] {
  const items = [field].flat().filter((item) => typeof item !== "string");
  // The Ethiopic header spreads its one licence over three list items.
  const entries = tag === "mul-ethi" ? [Object.assign({}, ...items) as LicenceEntry] : items;
  const licences = entries.filter((entry) => entry.name ?? entry.text).map(parseLicence);
  if (licences.length === 0) throw new Error(`The header of ${tag} states no licence.`);
  return licences;
}

function parseLicence({
  name = "custom",
  version,
  or_later: orLater,
  text,
  ...details
}: LicenceEntry): Licence {
  let label = SPDX_NAMES[name] ?? name;
  if (version) label += `-${version.toFixed(1)}`;
  if (orLater) label += "+";
  return { label, text, details };
}

/** Whether every choice is a copyleft licence. */
export function isCopyleft(licences: Licence[]): boolean {
  return licences.every(({ label }) => COPYLEFT.test(label));
}

/** The label for the catalogue. Where MIT is a choice, it is the one we take. */
export function summarise(licences: Licence[]): string {
  const labels = licences.map(({ label }) => label);
  return labels.includes("MIT") ? "MIT" : labels.join(" OR ");
}
