import { optionTable } from "../options/option-table.js";
import { FILE_FORMATS } from "../format-registry.js";
import { listOf, objectOf, oneOf, text } from "../options/shapes.js";

/** The options as flags and config files hold them, where they differ from those in code. */
export const configTable = {
  ...optionTable,
  from: { ...optionTable.from, shape: oneOf(...FILE_FORMATS) },
  dictionaries: {
    shape: listOf(text),
    about: "paths of TeX pattern files and LibreOffice .dic files, from this file's folder",
  },
};

export const configShape = objectOf({ $schema: { shape: text }, ...configTable });
