import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const SOURCE = new URL("../src/", import.meta.url);

/** By module, those that it imports, types too. A kernel's own imports have no extension. */
const imports = new Map(
  readdirSync(SOURCE, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => name.replaceAll("\\", "/"))
    .map((name) => {
      const code = readFileSync(new URL(name, SOURCE), "utf8");
      const paths = code.match(/(?<=(?:from |import\()")\.[^"]+?(?=(?:\.js)?")/g) ?? [];
      return [name.replace(/(?:\.d)?\.ts$/, ""), paths.map((it) => posix.join(name, "..", it))];
    }),
);

/** The first circle in a graph, as the way around it. */
function findCircle(graph) {
  const cleared = new Set();
  const visit = (node, way) => {
    if (way.includes(node)) return [...way.slice(way.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    for (const next of graph.get(node) ?? []) {
      const circle = visit(next, [...way, node]);
      if (circle) return circle;
    }
    cleared.add(node);
    return undefined;
  };
  return [...graph.keys()].map((node) => visit(node, [])).find(Boolean);
}

test("a circle is found", () => {
  const graph = new Map(Object.entries({ a: ["b"], b: ["c"], c: ["b"] }));
  expect(findCircle(graph)).toEqual(["b", "c", "b"]);
  expect(imports.get("word/index")).toContain("word/scanner");
});

test("no module imports itself through others", () => {
  expect(findCircle(imports)).toBeUndefined();
});

test("no folder imports itself through others", () => {
  const folders = new Map();
  for (const [name, paths] of imports) {
    const [folder] = name.split("/");
    const others = paths.map((path) => path.split("/")[0]).filter((it) => it !== folder);
    folders.set(folder, [...(folders.get(folder) ?? []), ...others]);
  }
  expect(findCircle(folders)).toBeUndefined();
});
