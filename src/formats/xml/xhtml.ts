import { htmlRole } from "../html/roles.js";
import type { Vocabulary } from "./vocabulary.js";

/** XHTML, as a document or inside another. */
export const XHTML: Vocabulary = {
  name: "XHTML",
  namespace: /^http:\/\/www\.w3\.org\/1999\/xhtml$/,
  recognises: ({ name, parent }) => !parent && name === "html",
  roleOf: htmlRole,
};
