import { decodeXML } from "entities/decode";
import type { Element } from "../markup/element.js";

const NAME_END = /[\s/>]/g;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** An open element, with its namespace and the elements around it. */
export class XmlElement implements Element {
  readonly qualifiedName: string;
  readonly name: string;
  readonly prefix: string | undefined;
  /** "" where there is none. */
  readonly namespace: string;
  /** The language that an element inside gives for it, as in a feed. */
  declaredLanguage: string | undefined;

  /** Most attributes are never asked for, so they are parsed only when one is. */
  private readonly attributeText: string;
  private attributes: Map<string, string> | undefined;
  /** The nearest element that may declare a namespace: this one, or one further out. */
  private readonly declarer: XmlElement | undefined;

  constructor(
    startTag: string,
    readonly parent: XmlElement | undefined,
  ) {
    NAME_END.lastIndex = 1;
    NAME_END.test(startTag);
    const nameEnd = NAME_END.lastIndex - 1;
    this.qualifiedName = startTag.slice(1, nameEnd);
    this.attributeText = startTag.slice(nameEnd, -1);
    const colon = this.qualifiedName.indexOf(":");
    this.name = this.qualifiedName.slice(colon + 1);
    this.prefix = colon > 0 ? this.qualifiedName.slice(0, colon) : undefined;
    this.declarer = this.mayHave("xmlns") ? this : parent?.declarer;
    this.namespace = this.findNamespace();
  }

  get attributeNames(): string[] {
    return [...parseAttributes(this.attributeText).keys()];
  }

  attribute(name: string): string | undefined {
    if (!this.attributes && !this.mayHave(name)) return undefined;
    const value = (this.attributes ??= parseAttributes(this.attributeText)).get(name);
    return value?.includes("&") ? decodeXML(value) : value;
  }

  private mayHave(name: string): boolean {
    return this.attributeText.length > name.length && this.attributeText.includes(name);
  }

  private findNamespace(): string {
    const { parent, prefix } = this;
    if (parent && parent.prefix === prefix && this.declarer !== this) return parent.namespace;
    const declaration = prefix ? `xmlns:${prefix}` : "xmlns";
    for (let element = this.declarer; element; element = element.parent?.declarer) {
      const namespace = element.attribute(declaration);
      if (namespace !== undefined) return namespace;
    }
    return "";
  }
}

function parseAttributes(text: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (let match; (match = ATTRIBUTE.exec(text));) attributes.set(match[1]!, match[2] ?? match[3]!);
  return attributes;
}
