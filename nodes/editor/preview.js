import { askRuntime } from "./checks.js";
import { translate } from "./text.js";

/** Milliseconds of quiet before the runtime is asked. */
const PAUSE = 150;
/** What stands for the soft hyphen, the zero-width space and the no-break space. */
const SYMBOLS = { "\u00ad": "-", "\u200b": "|", "\u00a0": "~" };

/** The phrase stays from one dialog to the next. */
let phrase;

/**
 * Fills `container` with a phrase to type and its breaks. `read` gives the properties as they are in
 * the dialog of the node `edited`, and `onProblems` hears of the mistakes in them.
 */
export function createPreview(container, edited, read, onProblems) {
  const id = `${container.attr("id")}-phrase`;
  const input = $('<input type="text" maxlength="1000">').attr({ id });
  const label = $('<label><i class="fa fa-eye"></i> </label>').attr("for", id);
  const result = $('<div class="shyphen-result" aria-live="polite">');
  label.append($("<span>").text(translate("label.preview")));
  container.append($('<div class="form-row">').append(label, " ", input), result);
  input.val(phrase ?? translate("hint.phrase")).on("input", () => (phrase = input.val()));

  let timer;
  const update = async () => {
    if (!container[0].isConnected) return;
    const asked = timer;
    const {
      output = "",
      warnings = [],
      problems,
    } = await askRuntime(edited, { ...read(), text: input.val() });
    if (asked !== timer) return;
    result.empty().append(showBreaks(output), warnings.map(showWarning), problems.map(showProblem));
    onProblems(problems);
  };
  const refresh = () => {
    clearTimeout(timer);
    timer = setTimeout(update, PAUSE);
  };
  container.closest(".shyphen-dialog").on("input change", refresh);
  refresh();
}

function showBreaks(output) {
  return output
    .split(/([\u00ad\u200b\u00a0])/)
    .map((text, index) =>
      index % 2 ? $('<span class="shyphen-break">').text(SYMBOLS[text]) : $("<span>").text(text),
    );
}

function showWarning(message) {
  return $('<div class="shyphen-warning">').text(message);
}

function showProblem({ message }) {
  return $('<div class="shyphen-problem">').text(message);
}
