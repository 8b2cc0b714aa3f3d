import { translate } from "./text.js";

let languages;

/** The tag in the picker that was shown or changed last. */
export let latestLanguage = "";

/** Makes a searchable list of languages of an input. `types` are the other sources that it offers. */
export function createLanguagePicker(input, { types = [], typeField } = {}) {
  const note = $('<div class="shyphen-note">').appendTo(input.parent());
  const listed = {
    value: "str",
    label: translate("label.listed-language"),
    icon: "fa fa-search",
    autoComplete: (typed, done) => void loadLanguages().then((all) => done(search(all, typed))),
  };
  input.typedInput({ default: "str", types: [listed, ...types], typeField });

  const field = input.parent().find(".red-ui-typedInput-input");
  field.attr("placeholder", translate("hint.lang"));
  // The list opens on a key. A click opens all of it, with the tag selected to be typed over.
  field.on("click", () => {
    if (input.typedInput("type") !== "str") return;
    field.trigger("select").autoComplete("instance")._updateCompletions?.("");
  });
  // Choosing with Enter or Tab fills the field and tells nobody.
  field.on("keyup blur", () => {
    if (field.val() !== input.val()) field.trigger("change");
  });

  const describe = async () => {
    const isListed = input.typedInput("type") === "str";
    latestLanguage = isListed ? input.val() : "";
    const all = await loadLanguages();
    const tag = input.val().toLowerCase();
    const name = all.find((language) => language.tag === tag)?.name ?? "";
    note.text(isListed ? name : translate("hint.lang-source"));
  };
  input.on("change", describe);
  describe();
}

async function loadLanguages() {
  const detect = { tag: "auto", name: translate("label.detect-language") };
  return (languages ??= [detect, ...(await $.getJSON("shyphen/languages"))]);
}

function search(all, typed) {
  const wanted = simplify(typed);
  const rank = ({ tag, name, ownName = "" }) => {
    if (tag.split("-")[0] === wanted || tag === wanted) return 0;
    if (tag === "auto" && wanted === "") return 0;
    const names = [name, ownName].map(simplify);
    if ([tag, ...names].some((text) => text.startsWith(wanted))) return 1;
    return names.some((text) => text.includes(wanted)) ? 2 : undefined;
  };
  // Enter takes the first, which should not be an old spelling.
  const isDated = ({ tag }) => Number(tag.endsWith("-1901"));
  return all
    .filter((language) => rank(language) !== undefined)
    .sort((a, b) => rank(a) - rank(b) || isDated(a) - isDated(b) || a.name.localeCompare(b.name))
    .map(({ tag, name, ownName }) => ({
      value: tag,
      label: $('<div class="shyphen-language">').append(
        $("<span>").text(name),
        $('<span class="shyphen-hint">').text(ownName ? `${ownName} · ${tag}` : tag),
      ),
    }));
}

/** "francais" finds "français". */
function simplify(text) {
  return text.trim().toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
}
