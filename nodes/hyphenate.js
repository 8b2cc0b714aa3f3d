// Node-RED 4 loads nodes with require(), and the package is ESM.
module.exports = async function (RED) {
  const { register } = await import("../dist/adapters/node-red/index.js");
  register(RED);
};
