/** Base64 is known by this many characters at most. */
export const BASE64_SAMPLE = 60;

const LINE = new RegExp(
  String.raw`^\s*([a-zA-Z\d+/]{${BASE64_SAMPLE}}|[a-zA-Z\d+/]{14,}=?=?(?![^\t\r\n&]))`,
);
/** Zero bytes, or more changes of case than a name has. */
const NO_WORD = /AAAA|^(?=.*[A-Z]{2})(?:.*?[a-z\d][A-Z]){3}/;

/** Whether text starts with a line of base64, after any spaces. */
export function startsWithBase64(text: string): boolean {
  const line = LINE.exec(text)?.[1];
  return line !== undefined && line.length % 4 === 0 && NO_WORD.test(line);
}
