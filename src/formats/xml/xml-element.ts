import { decodeXML } from "entities/decode";
import type { Element } from "../markup/element.js";

const NAME = /^<([^\s/>]+)/;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

export class XmlElement implements Element {
  readonly qualifiedName: string;
  readonly name: string;
  readonly prefix: string | undefined;
  /** "" where there is none. */
  readonly namespace: string;
  /** What a feed's `language` element says of it. */
  declaredLanguage: string | undefined;

  private readonly attributes = new Map<string, string>();
  /** The nearest element that declares a namespace: this one, or one further out. */
  private readonly declarer: XmlElement | undefined;

  constructor(
    startTag: string,
    readonly parent: XmlElement | undefined,
  ) {
    this.qualifiedName = NAME.exec(startTag)![1]!;
    const colon = this.qualifiedName.indexOf(":");
    this.name = this.qualifiedName.slice(colon + 1);
    this.prefix = colon > 0 ? this.qualifiedName.slice(0, colon) : undefined;
    this.declarer = parent?.declarer;
    for (const [, name = "", doubleQuoted, singleQuoted = ""] of startTag.matchAll(ATTRIBUTE)) {
      this.attributes.set(name, doubleQuoted ?? singleQuoted);
      if (name.startsWith("xmlns")) this.declarer = this;
    }
    this.namespace = this.findNamespace();
  }

  attribute(name: string): string | undefined {
    const value = this.attributes.get(name);
    return value?.includes("&") ? decodeXML(value) : value;
  }

  private findNamespace(): string {
    const declaration = this.prefix ? `xmlns:${this.prefix}` : "xmlns";
    const { parent } = this;
    if (parent && parent.prefix === this.prefix && !this.attributes.has(declaration))
      return parent.namespace;
    for (let element = this.declarer; element; element = element.parent?.declarer) {
      const namespace = element.attribute(declaration);
      if (namespace !== undefined) return namespace;
    }
    return "";
  }
}
