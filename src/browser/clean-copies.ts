import { SOFT_HYPHEN } from "../unicode.js";

/**
 * Keeps soft hyphens out of what the reader copies from a page, or from one element of it. Returns
 * a function that turns this off again.
 *
 * @example
 * cleanCopies(document.querySelector("article"));
 */
export function cleanCopies(root: Node = document): () => void {
  const page = root.ownerDocument ?? (root as Document);
  const clean = (event: ClipboardEvent): void => {
    const selection = page.getSelection();
    const text = selection?.toString() ?? "";
    // What is in a form's field is the reader's own text.
    const isInField = page.activeElement?.matches("input, textarea");
    if (event.defaultPrevented || !event.clipboardData || isInField) return;
    if (!selection?.containsNode(root, true) && root !== page) return;
    if (!text.includes(SOFT_HYPHEN)) return;
    event.clipboardData.setData("text/plain", text.replaceAll(SOFT_HYPHEN, ""));
    event.clipboardData.setData(
      "text/html",
      markupOf(selection!, page).replaceAll(SOFT_HYPHEN, ""),
    );
    event.preventDefault();
  };
  page.addEventListener("copy", clean);
  return () => page.removeEventListener("copy", clean);
}

/** The selected markup, so that a word processor still gets emphasis, links and images. */
function markupOf(selection: Selection, page: Document): string {
  const copy = page.createElement("div");
  for (let at = 0; at < selection.rangeCount; at++) {
    const range = selection.getRangeAt(at);
    let content: Node = range.cloneContents();
    // The cells of a table, or the words of a link, need the elements that they stand in.
    for (let outer: Node | null = range.commonAncestorContainer; outer; outer = outer.parentNode) {
      if (outer === page.body || outer === page.documentElement) break;
      if (!(outer instanceof Element)) continue;
      const wrapper = outer.cloneNode();
      wrapper.appendChild(content);
      content = wrapper;
    }
    copy.append(content);
  }
  for (const unseen of copy.querySelectorAll("script, style, [hidden]")) unseen.remove();
  // Read as a property, an address is absolute, and so still works where it is pasted.
  for (const link of copy.querySelectorAll("a"))
    if (link.href) link.setAttribute("href", link.href);
  for (const image of copy.querySelectorAll("img")) image.setAttribute("src", image.src);
  return copy.innerHTML;
}
