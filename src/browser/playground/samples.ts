/** A text to start with, by the first part of a language's tag. */
export const SAMPLES: Readonly<Record<string, string>> = {
  en: `Narrow columns are unforgiving. Without hyphenation, an extraordinarily long word jumps to the following line, and leaves uncomfortable holes behind.

Typographers have understood this for centuries. Addresses like example.org stay unbroken.`,
  de: `Schmale Spalten verzeihen nichts. Ohne Silbentrennung springt die Geschwindigkeitsbegrenzung in die nächste Zeile und hinterlässt unübersehbare Löcher.

Schriftsetzerinnen wissen das seit Jahrhunderten. Adressen wie example.org bleiben ungetrennt.`,
  es: "Las columnas estrechas no perdonan. Sin separación silábica, una palabra extraordinariamente larga salta al renglón siguiente y deja huecos desagradables.",
  fr: "Les colonnes étroites ne pardonnent pas. Sans césure, un mot extraordinairement long passe à la ligne suivante et laisse derrière lui des blancs désagréables.",
  it: "Le colonne strette non perdonano. Senza sillabazione, una parola straordinariamente lunga salta alla riga successiva e lascia spazi sgradevoli.",
  nl: "Smalle kolommen vergeven niets. Zonder woordafbreking springt de arbeidsongeschiktheidsverzekering naar de volgende regel, en dat ziet zelfs een omaatje.",
  ru: "Узкие колонки ничего не прощают. Без переносов слово достопримечательность перескакивает на следующую строку и оставляет некрасивые промежутки.",
};
