import { formatOfFileName } from "./detect.js";
import { isKnownProseXml } from "./xml/recognise.js";

/** How many bytes of a file `isMachineFile` should get to see. */
export const MACHINE_FILE_HEAD = 16_384;

/** Text files that programs read, or whose exact wording counts. */
const MACHINE_TEXT = new RegExp(
  `^(?:${[
    "robots|ads|app-ads|security|humans|llms(?:-[\\w-]+)?",
    "sitemap.*|urllist|.*\\.(?:pat|hyp)",
    "cmakelists|cmakecache|(?:.*[-_.])?(?:requirements|constraints)(?:[-_.].*)?|runtime",
    "(?:.*[-_.])?licen[cs]es?(?:[-_.].*)?|3rdpartylicenses|copying|notice|ofl",
    "(?:md5|sha\\d+|check)sums?|[\\da-f]{32,}",
  ].join("|")})\\.txt$`,
  "i",
);

/** What search engines fetch, and compare, to verify who owns a site. */
const PROOF_OF_OWNERSHIP = /^(?:google[\da-f]{16}|yandex_[\da-f]+|baidu_verify_[\w-]+)\.html$/i;

/**
 * Whether a file of a format that we read is meant for programs, so that a build must pass it by.
 * `fileName` may be a path, and `head` is the start of the file's text.
 */
export function isMachineFile(fileName: string, head: string): boolean {
  const name = fileName.split(/[\\/]/).at(-1)!;
  if (MACHINE_TEXT.test(name) || PROOF_OF_OWNERSHIP.test(name)) return true;
  return formatOfFileName(name) === "xml" && !isKnownProseXml(head);
}
