import { checkAfterSave, validatorOf } from "./checks.js";
import { acceptTypedLanguage, createLanguagePicker } from "./language-picker.js";
import { createPreview } from "./preview.js";
import { settingsOf } from "./settings-fields.js";
import { translate } from "./text.js";

/** The text fields and menus that the runtime checks. */
const CHECKED = ["action", "lang", "detectAmong", "langField", "from", "to", "mark", "fields"];
/** The fields that apply only sometimes, and when. */
const APPLIES_IF = {
  fields: ({ action }) => action !== "tokens",
  lang: addsBreaks,
  detectAmong: (node) =>
    addsBreaks(node) && (node.langType !== "str" || /^\s*(?:auto)?\s*$/i.test(node.lang)),
  langField: ({ action }) => action === "hyphenate",
  forceLang: addsBreaks,
  best: addsBreaks,
  to: ({ action }) => action === "hyphenate",
  mark: ({ action, to }) => action === "hyphenate" && to === "soft",
  wordList: addsBreaks,
  report: addsBreaks,
};
const validateTag = validatorOf("lang");

/** The properties in the open dialog. Node-RED detaches it while the settings dialog is on top. */
export let nodeInDialog;

const defaults = {
  name: { value: "" },
  action: { value: "hyphenate" },
  property: { value: "payload", validate: validatePath },
  fields: { value: "", validate: validatorOf("fields") },
  lang: {
    value: "en-US",
    validate(value, options) {
      const type = currentValue(this, "langType") || "str";
      return type === "str"
        ? validateTag.call(this, value)
        : RED.utils.validateTypedProperty(value, type, options);
    },
  },
  langType: { value: "str" },
  detectAmong: { value: "", validate: validatorOf("detectAmong") },
  langField: { value: "", validate: validatorOf("langField") },
  forceLang: { value: false },
  // Only a new node gets a default. A stored one lacks `best` and `report`, and works as it did.
  best: { value: true },
  report: { value: "hyphenation", validate: validatePath },
  wordList: {
    value: "",
    validate(value, options) {
      const type = currentValue(this, "wordListType") || "none";
      return type === "none" || RED.utils.validateTypedProperty(value, type, options);
    },
  },
  wordListType: { value: "none" },
  from: { value: "auto" },
  to: { value: "soft", validate: validatorOf("to") },
  mark: { value: "" },
  settings: { value: "", type: "hyphenation-settings", required: false },
  sequences: { value: true },
};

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
    const report = field("report").parent().find(".red-ui-typedInput-input");
    report.attr("placeholder", translate("hint.report"));
    field("action").closest(".shyphen-dialog").on("change", revealFields);
    revealFields();
    createPreview($("#shyphen-node-preview"), this, readDialog, markProblems);
  },
  oneditsave() {
    acceptTypedLanguage(field("lang"));
    checkAfterSave(this, readDialog());
  },
});

function field(name) {
  return $(`#node-input-${name}`);
}

/** A validator also runs while the dialog is open, and must then see what is in the dialog. */
function currentValue(node, name) {
  return RED.editor.getEditStack().includes(node) ? field(name).val() : node[name];
}

function validatePath(path, options) {
  return !path || RED.utils.validateTypedProperty(path, "msg", options);
}

function addsBreaks({ action }) {
  return action !== "strip";
}

function revealFields() {
  nodeInDialog = readDialog().node;
  for (const [name, applies] of Object.entries(APPLIES_IF)) {
    field(name).closest(".form-row").toggle(applies(nodeInDialog));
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
