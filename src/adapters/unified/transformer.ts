import { loadDetector, loadLanguage, loadSeams } from "#bundled-languages";
import type { VFile } from "vfile";
import { Setup } from "../../engine/setup.js";
import { ShyphenError, type Warning, withPlace } from "../../errors.js";
import {
  applySettings,
  type PageSettings,
  parseFields,
  readFrontMatter,
  settingsOf,
} from "../../formats/markdown/front-matter.js";
import { Outline } from "../../formats/markup/outline.js";
import { compileRules } from "../../formats/markup/rules.js";
import type { ReadableFormat, ProseSink } from "../../formats/reader.js";
import { checkOptions } from "../../options/option-table.js";
import type { Options } from "../../options/options.js";
import { isRecord } from "../../options/shapes.js";
import { EditWriter } from "./edits.js";
import type { TreeNode } from "./nodes.js";
import type { TreeDocument, TreeProse } from "./tree-prose.js";
import { TreeSource } from "./tree-source.js";

/** The options of `hyphenate`, less those about source and bytes, which a tree does not have. */
export type TreeOptions = Omit<Options, "from" | "to" | "encoding" | "outputEncoding">;

type ProseClass = new (document: TreeDocument) => TreeProse;

/** Makes the transformer of a plugin. `format` is the one that its trees are parsed from. */
export function createTransformer(
  format: ReadableFormat,
  Prose: ProseClass,
  options: unknown,
): (tree: TreeNode, file?: VFile) => undefined {
  checkOptions(options);
  refuseSourceOptions(options, format);
  const setup = new Setup(
    { ...options, from: format },
    { loadLanguage, loadDetector, loadSeams, formats: {} },
  );
  const rules = compileRules(options);

  return (tree, file) => {
    const fileText = String(file ?? "");
    let source: TreeSource | undefined;
    let prose: TreeProse | undefined;
    const from: ReadableFormat = {
      ...format,
      prepare: () => (sink, context) => ({
        settled: 0,
        write: () => undefined,
        end() {
          source = new TreeSource(sink);
          const createOutline = (proseSink: ProseSink): Outline => {
            const outline = new Outline(proseSink, context, rules);
            applySettings(pageSettings(tree, file, fileText), outline);
            return outline;
          };
          prose = new Prose({ tree, fileText, source, createOutline });
          prose.read();
        },
      }),
    };
    const onWarning = (warning: Warning): void => {
      if (file) report(warning, file, prose?.current);
      options.onWarning?.(warning);
    };
    try {
      const writer = new EditWriter(setup.createWriter());
      const edits = setup.with({ from, onWarning }).startHyphenating(writer).end();
      source?.apply(edits);
    } catch (error) {
      throw file?.path ? withPlace(error, file.path) : error;
    }
  };
}

function refuseSourceOptions(options: Options, format: ReadableFormat): void {
  const { from = format, to = "soft", encoding, outputEncoding } = options;
  const refuse = (option: string, reason: string): never => {
    throw new ShyphenError("BAD_OPTION", `${option} cannot be used on a tree: ${reason}`);
  };
  if (from !== format && from !== format.name)
    refuse('"from"', `this plugin always reads ${format.name}`);
  if (to !== "soft")
    refuse(`"to": "${to}"`, "its text is decoded; call hyphenate() on the finished document");
  if ((encoding ?? outputEncoding) !== undefined)
    refuse(encoding === undefined ? '"outputEncoding"' : '"encoding"', "it has no bytes");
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

/** Adds a warning to the file. Assumed English is no fault of the file, and must not fail a strict build. */
function report({ code, message }: Warning, file: VFile, node: TreeNode | undefined): void {
  if (code === "ASSUMED_LANGUAGE") return;
  const ruleId = code.toLowerCase().replaceAll("_", "-");
  file.message(message, { place: node?.position, ruleId, source: "shyphen" });
}
