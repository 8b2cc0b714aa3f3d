import { addAdminRoutes } from "./admin.js";
import { HyphenateNode } from "./hyphenate-node.js";
import { asText, readConfiguration } from "./properties.js";
import type { Properties, Red, RedNode } from "./red.js";
import { Reporter } from "./reporter.js";

/** Adds the two node types, and the routes that their dialogs call, to a Node-RED runtime. */
export function register(RED: Red): void {
  RED.nodes.registerType("hyphenation-settings", function (properties) {
    RED.nodes.createNode(this, properties);
    this.properties = properties;
  });
  RED.nodes.registerType("hyphenate", function (properties) {
    RED.nodes.createNode(this, properties);
    start(RED, this, properties);
  });
  addAdminRoutes(RED);
}

/** A node with a mistake in its properties reports it at deploy, and refuses every message with it. */
function start(RED: Red, node: RedNode, properties: Properties): void {
  const reporter = new Reporter(node, RED._);
  try {
    const id = asText(properties.settings);
    const shared = id === undefined ? {} : RED.nodes.getNode(id)?.properties;
    if (!shared) throw reporter.error("BAD_CONFIG", "hyphenate.error.no-settings");
    const running = new HyphenateNode(RED, node, readConfiguration(properties, shared), reporter);
    node.on("input", (msg, send, done) => running.receive({ msg, send, done }));
    node.on("close", (done) => void running.close().then(done));
  } catch (mistake) {
    reporter.report(mistake);
    node.on("input", (_msg, _send, done) => reporter.refuse({ done }, mistake));
    node.on("close", () => reporter.close());
  }
}
