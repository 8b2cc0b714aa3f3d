const BLANK_LINE = /\u2029|(?:\r\n|\r(?!\n)|\n)[ \t]*(?:\r\n?|\n)/;

/** Cuts prose into paragraphs, with one space for each run of spaces and line ends. */
export function toParagraphs<Word extends object | number>(
  pieces: Iterable<string | Word>,
): (string | Word)[][] {
  const paragraphs: (string | Word)[][] = [[]];
  let between = "";
  const flush = (): void => {
    for (const [at, text] of between.split(BLANK_LINE).entries()) {
      if (at > 0) paragraphs.push([]);
      if (text !== "") paragraphs.at(-1)!.push(text.replace(/[ \t-\r\x85\u2028]+/g, " "));
    }
    between = "";
  };
  for (const piece of pieces) {
    if (typeof piece === "string") {
      between += piece;
    } else {
      flush();
      paragraphs.at(-1)!.push(piece);
    }
  }
  flush();
  return paragraphs.filter((paragraph) =>
    paragraph.some((it) => typeof it !== "string" || /[^\s□]/.test(it)),
  );
}
