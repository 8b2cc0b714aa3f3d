// The runtime checks the properties. A validator cannot wait for it, so its answers are kept.

const mistakes = new Set();

const keyOf = (field, value) => JSON.stringify([field, value]);

/**
 * The `validate` function of a property. The function gives no message: ours quote what the user typed, and
 * Node-RED would show that as HTML.
 */
export function validatorOf(field) {
  return (value) => !mistakes.has(keyOf(field, value));
}

/** Gives the preview of a phrase and the problems, for the properties of a node and its settings. */
export async function askRuntime({ text = "", node = {}, settings = {} }) {
  const answer = await $.ajax({
    url: "shyphen/preview",
    method: "POST",
    contentType: "application/json",
    data: JSON.stringify({ text, node: known(node), settings: known(settings) }),
  }).catch((request) => ({
    problems: [{ message: request.responseJSON?.message ?? request.statusText }],
  }));
  for (const [field, value] of Object.entries({ ...settings, ...node })) {
    const isWrong = answer.problems.some((problem) => problem.field === field);
    if (isWrong) mistakes.add(keyOf(field, value));
    else mistakes.delete(keyOf(field, value));
  }
  return answer;
}

/** Marks a node whose dialog was closed faster than its last change could be checked. */
export async function checkAfterSave(node, properties) {
  await askRuntime(properties);
  RED.editor.validateNode(node);
  RED.view.redraw(true);
}

/** `${NAME}` gets its value from the environment, at deploy. */
function known(properties) {
  const isKnown = ([, value]) => typeof value !== "string" || !/^\$\{.+\}$/.test(value);
  return Object.fromEntries(Object.entries(properties).filter(isKnown));
}
