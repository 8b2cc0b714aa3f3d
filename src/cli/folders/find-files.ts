import { accessSync, constants, type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import picomatch from "picomatch";
import { ShyphenError } from "../../errors.js";
import type { Clues } from "../../files/identify.js";
import { leftOutByName } from "../../files/selection.js";
import { extensionOf, formatOfExtension, FORMATS } from "../../format-registry.js";
import { leftAlone } from "../../formats/not-prose.js";
import { fileError, isSameFile, realPathOf, STANDARD, statOf, systemCode } from "../files.js";
import type { Job } from "../job.js";
import { type ConvertFlags, DESTINATIONS } from "../usage/flags.js";
import { compileIgnore, type IsIgnored, toGlob, withSlashes } from "./globs.js";
import { missingFile } from "./missing-file.js";

export interface FoundFile {
  readonly path: string;
  /** An argument, a file that a walk takes, a file that it leaves out, or a symbolic link. */
  readonly kind: "named" | "taken" | "other" | "link";
  readonly origin: Clues["origin"];
}

export interface Findings {
  readonly files: FoundFile[];
  /** For each argument, the folder that its files lie in. */
  readonly bases: string[];
  /** The arguments that stand for nothing that can be read. */
  readonly failures: Error[];
  /** The errors of the folders that a walk could not read. */
  readonly unreadFolders: Error[];
}

/** One folder that was named, or the fixed start of a glob. */
interface Walk {
  readonly base: string;
  readonly depth: number;
  readonly matches: (path: string) => boolean;
  /** "glob" if a pattern such as "*.njk" asks for an extension. */
  readonly origin: "walk" | "glob";
}

/** The files that the arguments stand for, in a fixed order. */
export function findFiles(job: Job, args: readonly string[], flags: ConvertFlags): Findings {
  const isNegated = (arg: string): boolean => /^![^(]/.test(arg) && !statOf(arg);
  const negated = args.filter(isNegated).map((arg) => arg.slice(1));
  // A shell's `*` names this folder too, and that of --out-dir.
  const unwanted = args.length > 1 ? ["node_modules"] : [];
  const isIgnored = compileIgnore([...(flags.ignore ?? []), ...negated, ...unwanted]);
  // Names may come from a shell's `dist/*`, which takes scripts too. `locales/*.json` means what it says.
  const areAllCatalogues = args.every((arg) => {
    const format = formatOfExtension(extensionOf(arg));
    return format && FORMATS[format].isMostlyData;
  });
  const finder = new Finder(job, flags, isIgnored, areAllCatalogues ? undefined : "listed");
  const hasDestination = DESTINATIONS.some((name) => flags[name]);
  for (const [index, arg] of args.entries())
    if (!isNegated(arg) && (args.length === 1 || !finder.isOutDir(arg)))
      finder.add(arg, args.length === 2 && index === 1 && !hasDestination);
  return finder;
}

/** Whether a file is to be converted, unless its content speaks against that. */
export function isCandidate({ kind }: FoundFile): boolean {
  return kind !== "other" && kind !== "link";
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

class Finder implements Findings {
  readonly files: FoundFile[] = [];
  readonly bases: string[] = [];
  readonly failures: Error[] = [];
  readonly unreadFolders: Error[] = [];
  private readonly realOutDir: string | undefined;
  /** The files of exceptions and patterns, which may lie among the text files. */
  private readonly wordLists: string[];

  constructor(
    private readonly job: Job,
    { outDir, patterns = [], removePatterns = [], dictionary = [] }: ConvertFlags,
    private readonly isIgnored: IsIgnored,
    private readonly originOfNamed: Clues["origin"],
  ) {
    this.realOutDir = outDir && realPathOf(outDir);
    const lists = job.loaded.lists.map(({ name }) => name);
    this.wordLists = [...lists, ...patterns, ...removePatterns, ...dictionary];
  }

  isOutDir(path: string): boolean {
    return this.realOutDir !== undefined && realPathOf(path) === this.realOutDir;
  }

  add(arg: string, mayBeOutput: boolean): void {
    try {
      if (arg !== STANDARD && statSync(arg).isDirectory()) {
        this.walk({ base: arg, depth: Infinity, matches: () => true, origin: "walk" });
      } else {
        this.bases.push(dirname(arg));
        if (this.isIgnored(arg, dirname(arg))) return;
        if (arg !== STANDARD) accessSync(arg, constants.R_OK);
        this.files.push({ path: arg, kind: "named", origin: this.originOfNamed });
      }
    } catch (error) {
      const { isGlob, base, glob } = picomatch.scan(toGlob(arg));
      const folder = base.replace(/\\(.)/g, "$1") || ".";
      if (isGlob && !arg.includes("://")) this.addMatches(arg, folder, glob);
      else if (systemCode(error) === "ENOENT") this.failures.push(missingFile(arg, mayBeOutput));
      else this.failures.push(fileError(error, "read", arg) as Error);
    }
  }

  private addMatches(arg: string, base: string, glob: string): void {
    const matcher = picomatch(glob);
    let count = 0;
    if (statOf(base)?.isDirectory()) {
      this.walk({
        base,
        depth: glob.includes("**") ? Infinity : glob.split("/").length,
        matches: (path) => matcher(withSlashes(relative(base, path))) && ++count > 0,
        origin: glob.endsWith("*") ? "walk" : "glob",
      });
    }
    if (count === 0) this.failures.push(new ShyphenError("FILE_ERROR", `no file matches ${arg}`));
  }

  private walk(walk: Walk): void {
    this.bases.push(walk.base);
    this.visit(walk, walk.base, walk.depth);
  }

  private visit(walk: Walk, folder: string, depth: number): void {
    for (const entry of this.entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      if (entry.isDirectory()) {
        if (depth > 1 && !this.isOutDir(path) && !this.isIgnored(path, walk.base))
          this.visit(walk, path, depth - 1);
      } else if (walk.matches(path) && !this.isIgnored(path, walk.base)) {
        const kind = this.kindOf(entry, path, walk);
        if (kind) this.files.push({ path, kind, origin: walk.origin });
      }
    }
  }

  private entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
        a.name < b.name ? -1 : 1,
      );
    } catch (error) {
      this.unreadFolders.push(fileError(error, "read", folder) as Error);
      return [];
    }
  }

  private kindOf(
    entry: Dirent,
    path: string,
    { base, origin }: Walk,
  ): FoundFile["kind"] | undefined {
    // No link is followed: what it leads to is either outside, or found under its own name.
    if (entry.isSymbolicLink()) {
      const target = realPathOf(path);
      return target && isInside(realpathSync.native(base), target) ? "link" : undefined;
    }
    if (!entry.isFile()) return undefined;
    if (this.wordLists.some((list) => isSameFile(path, list))) return "other";
    const kind = leftOutByName({ name: path, from: this.job.from, origin });
    if (kind && kind.role !== "asset") this.job.warnings.add(leftAlone(kind), path);
    return kind ? "other" : "taken";
  }
}
