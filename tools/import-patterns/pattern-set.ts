import type { Licence } from "./licences.js";

/** One language or variant, ready to be written to patterns/<tag>/. */
export interface PatternSet {
  tag: string;
  name: string;
  title: string;
  /** The Debian package, its version and the file in it. */
  source: string;
  copyright: string;
  /** Alternatives: any one may be chosen. */
  licences: Licence[];
  leftMin: number;
  rightMin: number;
  /** The set whose patterns this one uses. */
  base?: string;
  /** Contents by file name. */
  files: Record<string, string | Buffer>;
}
