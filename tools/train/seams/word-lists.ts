/** What the dictionaries do not tell. These lists are model-labelled. */

const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** No seam follows these: "Ein-kommen" and "über-setzen" are not compounds. */
export const PREFIXES = setOf(`
  ab an auf aus be bei dar durch ein ent er fort ge her hin los miss mit nach über um un unter ur
  ver vor wider zer zu herab heran herauf heraus herbei herein herum hervor hinaus hinein hinzu
  voran voraus vorbei
`);

/** Few of the dictionaries' words of two or three letters are parts of compounds. These are. */
export const SHORT_FIRST_PARTS = setOf(`
  aal aas abo akt all alm alp alt alu amt arm art ast axt bad bau bio bit bob box bug bus buß ehe
  eck ei eid eil eis end erb erd erz ess fan fax fuß gas geh gen gut hai heu hit hof hör hub huf hut
  ich irr ist job jod kai klo kot kuh kur lid lkw lob log lok löt mai mal maß mut näh nah neu not nut
  ohr öko öl ort ost pkw pol pop rad rat reh roh rot ruf ruß sä see seh set sex ski süd süß tag tal
  tat tau tee tod ton top tor tot tür typ uhr wal web weg weh wut zoo zug
`);

export const SHORT_LAST_PARTS = setOf(`
  aal abo akt amt app arm art ast axt bad bär bau bit box bus ehe ei eid eis erz fan fax fee fuß gas
  gut hai heu hit hof hub hut job klo kuh kur lid lob lok maß mix mus mut not ohr öl ort pol rad rat
  reh rot ruf see set sex ski tag tal tat tee tod ton tor tür typ uhr wal weg weh wut zoo zug
`);

/** Words that are nearly always a syllable or a prefix when another word starts with them. */
export const FALSE_FIRST_PARTS = setOf(`
  inter kontra para trans
`);

/** Words that are nearly always a suffix or an ending when another word ends with them. */
export const FALSE_LAST_PARTS = setOf(`
  haft ling schaft lein
`);
