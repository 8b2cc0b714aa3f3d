import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { listLanguages } from "../../languages/list.js";
import { nameIn, shortestTag } from "../../languages/tags.js";
import { isRecord } from "../../options/shapes.js";
import { preview } from "./preview.js";
import type { Red } from "./red.js";

const EDITOR_FOLDER = fileURLToPath(new URL("../../../nodes/editor", import.meta.url));
const LONGEST_PHRASE = 1000;
/** The JSON of a request has all the patterns and exceptions in it. */
const LONGEST_REQUEST = 500_000;

/** The routes that the dialogs call. */
export function addAdminRoutes(RED: Red): void {
  const mayRead = RED.auth.needsPermission("hyphenate.read");

  // A script tag sends no token, so the dialogs' own files are as public as the editor's are.
  for (const file of readdirSync(EDITOR_FOLDER)) {
    RED.httpAdmin.get(`/shyphen/editor/${file}`, [], (_request, response) => {
      response.sendFile(file, { root: EDITOR_FOLDER });
    });
  }

  RED.httpAdmin.get("/shyphen/languages", mayRead, (_request, response) => {
    response.json(
      listLanguages().map(({ tag, name }) => {
        const isVariant = shortestTag(tag).includes("-");
        return { tag, name, ownName: nameIn(tag), isVariant };
      }),
    );
  });

  RED.httpAdmin.post("/shyphen/preview", mayRead, ({ body }, response) => {
    const { text, node = {}, settings = {} } = isRecord(body) ? body : {};
    if (typeof text !== "string" || !isRecord(node) || !isRecord(settings)) {
      response.status(400).json({ message: RED._("hyphenate.error.bad-request") });
    } else if (text.length > LONGEST_PHRASE || JSON.stringify(body).length > LONGEST_REQUEST) {
      response.status(413).json({ message: RED._("hyphenate.error.too-large") });
    } else {
      void preview(text, node, settings, RED._).then((answer) => response.json(answer));
    }
  });
}
