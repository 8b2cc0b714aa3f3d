const XML_DECLARATION = /^(\s*<\?xml\s[^>]*?\bencoding\s*=\s*["'])([^"']*)/;
const META_OR_COMMENT =
  /<!--[^]*?(?:-->|$)|(<meta[\s/][^>]{0,500}?\bcharset\s*=\s*["']?\s*)([^\s"';>]+)(?=[^>]{0,500}>)/gi;

/** The encoding that markup declares at its start, with the offset of that label. */
export function findDeclaration(
  head: string,
  isHtml: boolean,
): { label: string; index: number } | undefined {
  const [, before, label] = XML_DECLARATION.exec(head) ?? [];
  if (before !== undefined && label !== undefined && head.includes(">"))
    return { label, index: before.length };
  for (const { 1: tag, 2: charset, index } of isHtml ? head.matchAll(META_OR_COMMENT) : []) {
    if (tag !== undefined && charset !== undefined)
      return { label: charset, index: index + tag.length };
  }
  return undefined;
}

/** Makes the start of a document tell the truth once it is written in another encoding. */
export function redeclare(head: string, isHtml: boolean, name: string): string {
  const label = name.replace(/^utf-16.*/, "utf-16").toUpperCase();
  const found = findDeclaration(head, isHtml);
  if (found)
    return head.slice(0, found.index) + label + head.slice(found.index + found.label.length);
  if (isHtml || name.startsWith("utf-")) return head;
  const declared = head.replace(/^<\?xml\s+version\s*=\s*["'][^"']*["']/, `$& encoding="${label}"`);
  return declared === head ? `<?xml version="1.0" encoding="${label}"?>${head}` : declared;
}
