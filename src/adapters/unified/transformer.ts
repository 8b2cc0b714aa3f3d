import type { VFile } from "vfile";
import { Setup } from "../../engine/setup.js";
import { editsOfTree } from "../../engine/tree.js";
import { type Warning, withPlace } from "../../errors.js";
import {
  type PageSettings,
  parseFields,
  readFrontMatter,
  settingsOf,
} from "../../formats/markdown/front-matter.js";
import { compileRules } from "../../formats/markup/rules.js";
import type { ReadableFormat, ReaderContext } from "../../formats/reader.js";
import type { TreeSource } from "../../formats/tree/tree-source.js";
import { isRecord } from "../../options/shapes.js";
import { bundledLoaders } from "../../options/bundled.js";
import { checkTreeOptions } from "../../options/tree-options.js";
import type { TreeNode } from "./nodes.js";
import type { TreeDocument, TreeProse } from "./tree-prose.js";
import { type NodeValue, writeValues } from "./values.js";

type ProseClass = new (document: TreeDocument) => TreeProse;

/** Makes the transformer of a plugin. `format` is the one that its trees are parsed from. */
export function createTransformer(
  format: ReadableFormat,
  Prose: ProseClass,
  options: unknown,
): (tree: TreeNode, file?: VFile) => undefined {
  checkTreeOptions(options, format.name);
  const setup = new Setup({ ...options, from: format }, { ...bundledLoaders, formats: {} });
  const rules = compileRules(options);

  return (tree, file) => {
    const fileText = String(file ?? "");
    const page = pageSettings(tree, file, fileText);
    let prose: TreeProse | undefined;
    const walk = (source: TreeSource<NodeValue>, context: ReaderContext): void => {
      prose = new Prose({ tree, fileText, page, source, context, rules });
      prose.read();
    };
    const onWarning = (warning: Warning): void => {
      // Neither is a fault of the file, and they must not fail a strict build.
      const isFault = warning.code !== "ASSUMED_LANGUAGE" && !page.optsOut;
      if (file && isFault) report(warning, file, prose?.current);
      options.onWarning?.(warning);
    };
    try {
      writeValues(editsOfTree(setup, walk, onWarning));
    } catch (error) {
      throw file?.path ? withPlace(error, file.path) : error;
    }
  };
}

/** Reads the front matter: as a plugin parsed it, and then as a node or as it is in the file. */
function pageSettings(tree: TreeNode, file: VFile | undefined, fileText: string): PageSettings {
  const { matter, astro } = file?.data ?? {};
  const fields = isRecord(astro) ? astro.frontmatter : matter;
  const parsed = settingsOf(isRecord(fields) ? fields : {});
  const node = tree.children?.find(({ type }) => type === "yaml" || type === "toml");
  const written = node ? settingsOf(parseFields(node.value ?? "")) : readFrontMatter(fileText);
  return {
    language: parsed.language ?? written.language,
    optsOut: parsed.optsOut || written.optsOut,
  };
}

function report({ code, message }: Warning, file: VFile, node: TreeNode | undefined): void {
  const ruleId = code.toLowerCase().replaceAll("_", "-");
  file.message(message, { place: node?.position, ruleId, source: "shyphen" });
}
