import { expect, it } from "vitest";
import { ROOT, run } from "./support.js";

const SCRIPT = `
import { hyphenate, loadDictionary } from "shyphen";

const source = Buffer.alloc(8_000_000, "\\n");
for (let at = source.write("UTF-8\\nxy1zz\\n"), number = 0; at + 20 < source.length; number++) {
  const digits = (26 ** 7 + number * 7919).toString(26);
  at += source.write(digits.replace(/\\d/g, (digit) => "qrstuvwäöß"[digit]) + "1\\n", at);
}
console.log(hyphenate("xyzz", { dictionaries: [loadDictionary(source)], mark: "-" }));
`;

it("loads a dictionary of the largest size in a heap of 256 MB", async () => {
  const flags = ["--max-old-space-size=256", "--input-type=module", "--eval", SCRIPT];
  const { stdout } = await run(process.execPath, flags, { cwd: ROOT });
  expect(stdout).toBe("xy-zz\n");
});
