// The last step of the build: it bundles the command line and writes the JSON Schema.

import { writeFileSync } from "node:fs";
import { bundleCommandLine } from "./bundle.js";
import { configShape } from "./config-shape.js";
import { CONFIG_NAME } from "./load-options.js";

const schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: CONFIG_NAME,
  ...configShape.schema,
};

writeFileSync(
  new URL("../schema.json", import.meta.url),
  `${JSON.stringify(schema, undefined, 2)}\n`,
);
await bundleCommandLine();
