import { listLanguages } from "../../languages/list.js";
import { type InspectFlags, Screen, table } from "./screen.js";

export function showLanguages(flags: InspectFlags): Promise<void> {
  const languages = listLanguages();
  const screen = new Screen(flags);
  if (flags.json) return screen.printJson(languages);
  const rows = languages.map((it) => [
    it.tag,
    it.name,
    `${it.leftMin}, ${it.rightMin}`,
    it.licence,
  ]);
  return screen.print(table([["Tag", "Name", "Minima", "Licence"], ...rows]));
}
