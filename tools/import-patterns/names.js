/**
 * Names for the sets whose header gives a long one, or a list of synonyms.
 *
 * @type {Readonly<Record<string, string>>}
 */
export const SHORT_NAMES = {
  "de-1901": "German (1901 spelling)",
  "de-1996": "German (1996 spelling)",
  "de-ch-1901": "German (Swiss, 1901 spelling)",
  "el-monoton": "Greek (monotonic)",
  "el-polyton": "Greek (polytonic)",
  "en-gb": "English (British)",
  "en-us": "English (US)",
  "fi-x-school": "Finnish (school rules)",
  fur: "Friulian",
  grc: "Greek (ancient)",
  id: "Indonesian",
  kmr: "Kurdish (Kurmanji)",
  "la-x-classic": "Latin (classical)",
  "la-x-liturgic": "Latin (liturgical)",
  "mn-cyrl": "Mongolian (Cyrillic)",
  "mul-ethi": "Ethiopic script",
  nb: "Norwegian (Bokmål)",
  nn: "Norwegian (Nynorsk)",
  or: "Odia",
  pa: "Punjabi",
  pi: "Pali",
  "sh-cyrl": "Serbo-Croatian (Cyrillic)",
  "sh-latn": "Serbo-Croatian (Latin)",
  "sr-cyrl": "Serbian (Cyrillic)",
  "zh-latn-pinyin": "Chinese (pinyin)",
};
