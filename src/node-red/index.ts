import { addAdminRoutes } from "./admin.js";
import { HyphenateNode } from "./hyphenate-node.js";
import type { Properties, Red, RedNode } from "./red.js";

/** Adds the two node types, and the routes that their dialogs call, to a Node-RED runtime. */
export function register(RED: Red): void {
  RED.nodes.registerType(
    "hyphenation-settings",
    function (this: RedNode & { properties?: Properties }, properties) {
      RED.nodes.createNode(this, properties);
      this.properties = properties;
    },
  );

  RED.nodes.registerType("hyphenate", function (properties) {
    RED.nodes.createNode(this, properties);
    const node = new HyphenateNode(RED, this, properties);
    this.on("input", (msg, send, done) => node.receive({ msg, send, done }));
    this.on("close", () => node.close());
  });

  addAdminRoutes(RED);
}
