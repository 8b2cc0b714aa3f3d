import { checkAfterSave, validatorOf } from "./checks.js";
import { createLanguagePicker } from "./language-picker.js";
import { createPreview } from "./preview.js";
import { settingsOf } from "./settings-fields.js";
import { translate } from "./text.js";

const CHECKED = ["action", "lang", "langType", "from", "to", "mark", "fields"];
const validateTag = validatorOf("lang");

const defaults = {
  name: { value: "" },
  action: { value: "hyphenate" },
  property: {
    value: "payload",
    validate: (path, options) => !path || RED.utils.validateTypedProperty(path, "msg", options),
  },
  fields: { value: "", validate: validatorOf("fields") },
  lang: {
    value: "en-US",
    validate(value, options) {
      const isOpen = RED.editor.getEditStack().includes(this);
      const type = (isOpen ? field("langType").val() : this.langType) || "str";
      return type === "str"
        ? validateTag(value)
        : RED.utils.validateTypedProperty(value, type, options);
    },
  },
  langType: { value: "str" },
  forceLang: { value: false },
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
    for (const name of ["action", "property", "langType", "from", "to"]) {
      field(name).val(this[name] || defaults[name].value);
    }
    field("fields").val([this.fields ?? []].flat().join(", "));
    field("sequences").prop("checked", this.sequences !== false);
    field("property").typedInput({ default: "msg", types: ["msg"] });
    createLanguagePicker(field("lang"), {
      types: ["msg", "flow", "global", "env"],
      typeField: field("langType"),
    });
    field("action").add(field("to")).on("change", revealFields);
    revealFields();
    createPreview($("#shyphen-node-preview"), readDialog, markProblems);
  },
  oneditsave() {
    checkAfterSave(this, readDialog());
  },
});

function field(name) {
  return $(`#node-input-${name}`);
}

function revealFields() {
  for (const row of document.querySelectorAll(".shyphen-dialog [data-actions]")) {
    const { actions, to = field("to").val() } = row.dataset;
    $(row).toggle(actions.split(" ").includes(field("action").val()) && to === field("to").val());
  }
}

function readDialog() {
  return {
    node: {
      ...Object.fromEntries(CHECKED.map((name) => [name, field(name).val()])),
      forceLang: field("forceLang").prop("checked"),
    },
    settings: settingsOf(RED.nodes.node(field("settings").val())),
  };
}

function markProblems(problems) {
  for (const name of CHECKED.filter((other) => other !== "langType")) {
    const isWrong = problems.some((problem) => problem.field === name);
    field(name).closest(".form-row").toggleClass("shyphen-wrong", isWrong);
  }
}
