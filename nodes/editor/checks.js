// The runtime judges the properties. Node-RED asks at once, so its verdicts are kept for that.

const mistakes = new Map();

const keyOf = (field, value) => JSON.stringify([field, value]);

/** The `validate` function of a property. Node-RED takes a message only from one with two parameters. */
export function validatorOf(field) {
  return (value, options) => {
    const mistake = mistakes.get(keyOf(field, value));
    return mistake === undefined || (options ? mistake : false);
  };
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
    const problem = answer.problems.find((found) => found.field === field);
    if (problem) mistakes.set(keyOf(field, value), problem.message);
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
