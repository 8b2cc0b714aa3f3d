// Makes sense of the `licence` field of a hyph-utf8 header, which comes in many shapes.

/**
 * @typedef {object} Licence
 * @property {string} label Short and SPDX-like: "MIT", "LPPL-1.3+". "custom" for own wording.
 * @property {string} [text] The terms, where the source spells them out.
 * @property {Record<string, unknown>} [details] What else the source says: address, maintainer.
 */

const COPYLEFT = /^(GPL|LGPL|MPL)\b/;

/** @type {Readonly<Record<string, string>>} */
const SPDX_NAMES = { "MIT/X11": "MIT", "BSD 3-clause licence": "BSD-3-Clause" };

/**
 * @param {string} tag
 * @param {any} field One licence, or a list of alternatives that may open with a sentence.
 * @returns {Licence[]}
 */
export function parseLicences(tag, field) {
  // This header spreads its one licence over three list items.
  const entries = tag === "mul-ethi" ? [Object.assign({}, ...field)] : [field].flat();
  const licences = entries.filter((entry) => entry.name ?? entry.text).map(parseLicence);
  if (licences.length === 0) throw new Error(`The header of ${tag} states no licence.`);
  return licences;
}

/**
 * @param {any} entry
 * @returns {Licence}
 */
function parseLicence({ name = "custom", version, or_later: orLater, text, ...details }) {
  let label = SPDX_NAMES[name] ?? name;
  if (version) label += `-${version.toFixed(1)}`;
  if (orLater) label += "+";
  return { label, text, details };
}

/**
 * Whether every choice is a copyleft licence.
 *
 * @param {Licence[]} licences
 */
export function isCopyleft(licences) {
  return licences.every(({ label }) => COPYLEFT.test(label));
}

/**
 * The label for the catalogue. Where MIT is a choice, it is the one we take.
 *
 * @param {Licence[]} licences
 */
export function summarise(licences) {
  const labels = licences.map(({ label }) => label);
  return labels.includes("MIT") ? "MIT" : labels.join(" OR ");
}
