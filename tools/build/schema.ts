// Writes the JSON Schema of the config file.

import { writeFileSync } from "node:fs";
import { configShape } from "../../src/config/shape.js";
import { CONFIG_NAME } from "../../src/config/find.js";
import { type Fields, isRecord } from "../../src/options/shapes.js";

/** A schema holds the shapes and fields of its parts. A field that JSON cannot hold is left out. */
function spellOut(_key: string, value: unknown): unknown {
  if (!isRecord(value)) return value;
  if ("accepts" in value) return value.schema;
  const { shape, about } = value as Partial<Fields[string]>;
  return shape ? shape.schema && { description: about, ...shape.schema } : value;
}

const schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: CONFIG_NAME,
  ...configShape.schema,
};

writeFileSync("dist/schema.json", `${JSON.stringify(schema, spellOut, 2)}\n`);
