import { lstatSync, mkdirSync, realpathSync, type Stats, statSync, symlinkSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { ShyphenError } from "../../errors.js";
import { wrongUsage } from "../exit.js";
import { fileError, realPathOf, statOf } from "../files.js";
import { writeAll } from "../output.js";
import { replaceFile } from "../replace-file.js";
import { unlessSame } from "./difference.js";
import { type Findings, isInside } from "./find-files.js";

/** The folder of `--out-dir`, which mirrors the innermost folder that holds all the inputs. */
export class Mirror {
  private readonly source: string;
  private readonly inputs: ReadonlySet<string | undefined>;

  constructor(
    private readonly folder: string,
    { bases, files }: Findings,
  ) {
    if (statOf(folder)?.isDirectory() === false)
      throw wrongUsage(`--out-dir takes a folder, and "${folder}" is not one; for a file, use -o`);
    let source = resolve(bases[0] ?? ".");
    for (const base of bases)
      while (!isInside(source, base) && source !== dirname(source)) source = dirname(source);
    this.source = source;
    this.inputs = new Set(files.map(({ path }) => realPathOf(path)));
  }

  /** Gives the mirror of a file this content, and tells whether it had another. */
  write(path: string, chunks: AsyncGenerator<Uint8Array>, source?: Stats): Promise<boolean> {
    return this.withTarget(path, async (target) => {
      const content = await unlessSame(target, chunks);
      if (!content) return false;
      const model = { stats: statSync(path), isReplaced: this.isInput(path, target) };
      const write = (descriptor: number): Promise<void> => writeAll(descriptor, content);
      await replaceFile(target, model, write, model.isReplaced ? source : undefined);
      return true;
    }).finally(() => chunks.return(undefined));
  }

  /** Repeats a link that stays within the tree, so that it stays within the mirror. */
  link(path: string): Promise<void> {
    return this.withTarget(path, (target) => {
      const way = relative(realpathSync.native(dirname(path)), realpathSync.native(path));
      if (!lstatSync(target, { throwIfNoEntry: false })) symlinkSync(way || ".", target);
    });
  }

  private async withTarget<Result>(
    path: string,
    write: (target: string) => Result | Promise<Result>,
  ): Promise<Result> {
    const target = join(this.folder, relative(this.source, path));
    try {
      mkdirSync(dirname(target), { recursive: true });
      return await write(target);
    } catch (error) {
      throw fileError(error, "write", target);
    }
  }

  /** Whether the target is the file itself. One input must not take the place of another. */
  private isInput(path: string, target: string): boolean {
    if (!lstatSync(target, { throwIfNoEntry: false })?.isFile()) return false;
    const real = realpathSync.native(target);
    if (real === realPathOf(path)) return true;
    if (!this.inputs.has(real)) return false;
    throw new ShyphenError(
      "FILE_ERROR",
      `cannot write ${path} to ${target}, which is an input too`,
    );
  }
}
