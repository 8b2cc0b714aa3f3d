import { listLanguages } from "../languages/list.js";
import { print } from "./output.js";

export function showLanguages({ json }: { json?: boolean }): Promise<void> {
  const languages = listLanguages();
  if (json) return print(`${JSON.stringify(languages, undefined, 2)}\n`);
  const rows = [
    ["Tag", "Name", "Minima", "Licence"],
    ...languages.map(({ tag, name, leftMin, rightMin, licence }) => [
      tag,
      name,
      `${leftMin}, ${rightMin}`,
      licence,
    ]),
  ];
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]!.length));
  const lines = rows.map((row) =>
    row.map((cell, column) => cell.padEnd(widthOf(column))).join("  "),
  );
  return print(lines.map((line) => `${line.trimEnd()}\n`).join(""));
}
