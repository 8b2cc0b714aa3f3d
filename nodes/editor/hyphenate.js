import { checkAfterSave, validatorOf } from "./checks.js";
import { acceptTypedLanguage, createLanguagePicker } from "./language-picker.js";
import { createPreview } from "./preview.js";
import { settingsOf } from "./settings-fields.js";
import { translate } from "./text.js";

/** The text fields and menus that the runtime checks. */
const CHECKED = ["action", "lang", "detectAmong", "langField", "from", "to", "mark", "fields"];

/** The properties in the open dialog. Node-RED detaches it while the settings dialog is on top. */
export let nodeInDialog;

/**
 * The properties, in the order of the dialog. Node-RED reads `value`, `validate`, `type` and
 * `required`. The rest is for the row: its `icon`, the `choices` of a menu, the key of a
 * `placeholder`, and `appliesIf` for a row that shows only sometimes.
 */
const defaults = {
  name: { value: "", icon: "tag", placeholder: "label.name" },
  action: { value: "hyphenate", icon: "wrench", choices: ["hyphenate", "strip", "tokens"] },
  property: { value: "payload", icon: "ellipsis-h", validate: validatePath },
  fields: checkedText("fields", "list", ({ action }) => action !== "tokens"),
  lang: {
    value: "en-US",
    icon: "language",
    appliesIf: addsBreaks,
    validate: typedValidator("langType", validatorOf("lang")),
  },
  langType: { value: "str" },
  detectAmong: checkedText("detectAmong", "filter", mayDetect),
  langField: checkedText("langField", "flag-o", hyphenates),
  forceLang: { value: false, appliesIf: addsBreaks },
  // Only a new node gets a default. A stored one lacks `best` and `report`, and works as it did.
  best: { value: true, appliesIf: addsBreaks },
  settings: { value: "", icon: "cog", type: "hyphenation-settings", required: false },
  wordList: {
    value: "",
    icon: "book",
    appliesIf: addsBreaks,
    validate: typedValidator("wordListType", () => true),
  },
  wordListType: { value: "none" },
  from: {
    value: "auto",
    icon: "sign-in",
    choices: ["auto", "text", "html", "xml", "markdown", "json", "po", "epub", "annotated"],
  },
  to: {
    value: "soft",
    icon: "sign-out",
    choices: ["soft", "entity", "tex", "annotated", "json"],
    appliesIf: hyphenates,
    validate: validatorOf("to"),
  },
  mark: {
    value: "",
    icon: "minus",
    placeholder: "hint.mark",
    appliesIf: (node) => hyphenates(node) && node.to === "soft",
  },
  report: {
    value: "hyphenation",
    icon: "comment-o",
    placeholder: "hint.report",
    appliesIf: addsBreaks,
    validate: validatePath,
  },
  sequences: { value: true },
};

// Node-RED fills in the fields before `oneditprepare`, so they must be in the template.
$('<script type="text/html" data-template-name="hyphenate">')
  .text(
    `<div class="shyphen-dialog">${Object.keys(defaults).map(rowOf).join("")}
     <div class="shyphen-preview" id="shyphen-node-preview"></div></div>`,
  )
  .appendTo("body");

RED.nodes.registerType("hyphenate", {
  category: "parser",
  color: "#DEBD5C",
  icon: "hyphenate.svg",
  inputs: 1,
  outputs: 1,
  defaults,
  label() {
    const action = this.action || "hyphenate";
    const isListed = action !== "strip" && (this.langType || "str") === "str" && this.lang;
    const title = translate(`title.${action}`) + (isListed ? ` ${this.lang}` : "");
    const property = this.property || "payload";
    return this.name || (property === "payload" ? title : `${title}: msg.${property}`);
  },
  labelStyle() {
    return this.name ? "node_label_italic" : "";
  },
  oneditprepare() {
    for (const name of ["action", "property", "langType", "wordListType", "from", "to"]) {
      field(name).val(this[name] || defaults[name].value);
    }
    for (const name of ["fields", "detectAmong"]) {
      field(name).val([this[name] ?? []].flat().join(", "));
    }
    field("sequences").prop("checked", this.sequences !== false);
    field("property").typedInput({ default: "msg", types: ["msg"] });
    createLanguagePicker(field("lang"), {
      types: ["msg", "flow", "global", "env"],
      typeField: field("langType"),
    });
    field("wordList").typedInput({
      types: [
        { value: "none", label: translate("hint.wordList"), hasValue: false },
        "msg",
        "flow",
        "global",
      ],
      typeField: field("wordListType"),
    });
    field("report").typedInput({ default: "msg", types: ["msg"] });
    field("action").closest(".shyphen-dialog").on("change", revealFields);
    revealFields();
    createPreview($("#shyphen-node-preview"), this, readDialog, markProblems);
  },
  oneditsave() {
    acceptTypedLanguage(field("lang"));
    checkAfterSave(this, readDialog());
  },
});

function checkedText(name, icon, appliesIf) {
  return { value: "", icon, placeholder: `hint.${name}`, appliesIf, validate: validatorOf(name) };
}

function rowOf(name) {
  const { value, icon, choices, placeholder } = defaults[name];
  const id = `node-input-${name}`;
  const text = `<span data-i18n="hyphenate.label.${name}"></span>`;
  if (name.endsWith("Type")) return `<input type="hidden" id="${id}">`;
  if (typeof value === "boolean")
    return `<div class="form-row shyphen-check">
      <input type="checkbox" id="${id}"> <label for="${id}">${text}</label></div>`;
  const hint = placeholder ? `data-i18n="[placeholder]hyphenate.${placeholder}"` : "";
  const optionOf = (it) => `<option value="${it}" data-i18n="hyphenate.${name}.${it}"></option>`;
  const control = choices
    ? `<select id="${id}">${choices.map(optionOf).join("")}</select>`
    : `<input type="text" id="${id}" ${hint}>`;
  return `<div class="form-row">
    <label for="${id}"><i class="fa fa-${icon}"></i> ${text}</label> ${control}</div>`;
}

function field(name) {
  return $(`#node-input-${name}`);
}

/** For a property with a type. `validatePlain` is for the default type, which looks nothing up. */
function typedValidator(typeName, validatePlain) {
  return function (value, options) {
    // A validator also runs while the dialog is open, and must then see what is in the dialog.
    const type = RED.editor.getEditStack().includes(this) ? field(typeName).val() : this[typeName];
    return !type || type === defaults[typeName].value
      ? validatePlain.call(this, value)
      : RED.utils.validateTypedProperty(value, type, options);
  };
}

function validatePath(path, options) {
  return !path || RED.utils.validateTypedProperty(path, "msg", options);
}

function addsBreaks({ action }) {
  return action !== "strip";
}

function hyphenates({ action }) {
  return action === "hyphenate";
}

function mayDetect(node) {
  return addsBreaks(node) && (node.langType !== "str" || /^\s*(?:auto)?\s*$/i.test(node.lang));
}

function revealFields() {
  nodeInDialog = readDialog().node;
  for (const [name, { appliesIf }] of Object.entries(defaults)) {
    if (appliesIf) field(name).closest(".form-row").toggle(appliesIf(nodeInDialog));
  }
}

function readDialog() {
  return {
    node: Object.fromEntries([
      ...[...CHECKED, "langType"].map((name) => [name, field(name).val()]),
      ...["forceLang", "best"].map((name) => [name, field(name).prop("checked")]),
    ]),
    settings: settingsOf(RED.nodes.node(field("settings").val())),
  };
}

function markProblems(problems) {
  for (const name of CHECKED) {
    const isWrong = problems.some((problem) => problem.field === name);
    field(name).closest(".form-row").toggleClass("shyphen-wrong", isWrong);
  }
}
