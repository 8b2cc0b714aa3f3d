/** Where in the syntax the source has been read to. Each has a function that reads on from there. */
export const enum State {
  Text,
  /** At a `<` that starts markup. */
  Opener,

  TagName,
  BeforeAttribute,
  AttributeName,
  AfterAttributeName,
  BeforeValue,
  Value,

  Comment,
  BogusComment,
  Cdata,
  Php,
  RawText,
  Script,
  /** After `<!--` in a script. */
  ScriptComment,
  /** After `<script>` in such a comment, where the first `</script>` does not end the script. */
  InnerScript,
  /** It has no end. */
  Plaintext,
}
