import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** A path in the folder of reference data that lies beside the checkout. */
export function sharedPath(path) {
  const found = fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
  if (!existsSync(found)) throw new Error(`The integration tests need ${found}`);
  return found;
}
