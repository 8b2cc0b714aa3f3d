// Where today's dictionaries divide a whole class of words otherwise than Webster's of 1913 did.

const RULES: [old: RegExp, today: string][] = [
  // log-ic-al → log-i-cal, a-mer-ic-an → a-mer-i-can
  [/ic-(al|an|ism|ize|ist)/, "i-c$1"],
  // ef-fect-ive → ef-fec-tive, in-vent-or → in-ven-tor, ar-tist-ic → ar-tis-tic
  [/([cnprsl])t-(ive|iv-|ors?$|or-(?=ship)|o-ry|ress|ic|ure|u-(?=al|ous|ate))/, "$1-t$2"],
  // pro-gress-ive → pro-gres-sive, pro-fess-or → pro-fes-sor
  [/([nrsl])s-(ive|iv-|ors?$|o-ry|ure)/, "$1-s$2"],
  // cre-at-ive → cre-a-tive, a-bus-ive → a-bu-sive
  [/([aou])([st])-(ive|or$)/, "$1-$2$3"],
  // bar-ba-ri-an → bar-bar-i-an, pri-ma-ri-ly → pri-mar-i-ly
  [/a-ri-(?=a|ous|um|o$|ly|ness)/, "ar-i-"],
  // sec-re-ta-ry → sec-re-tar-y, which matters for sec-re-tar-ies. Not so sal-a-ry and bound-a-ry.
  [/^(.+-.+-.*)a-ry$/, "$1ar-y"],
  // 1913 took a soft c or g into the ending: ad-van-cing → ad-vanc-ing
  [/(?<![cg])-([cg])ing(?=$|-ly)/, "$1-ing"],
  // tac-kle → tack-le
  [/c-kl/, "ck-l"],
  // el-e-va-ted → el-e-vat-ed, or-gan-i-zer → or-gan-iz-er
  [/([aeiou])-([td])ed(?=$|-ly|-ness)/, "$1$2-ed"],
  [/([aeiouy])-([^aeiouy-])ing(?=$|-ly)/, "$1$2-ing"],
  [/([iy])-zer$/, "$1z-er"],
  [/i-za-ble$/, "iz-a-ble"],
];

export function modernise(word: string): string {
  return RULES.reduce((result, [old, today]) => result.replace(old, today), word);
}
