import { DOMException } from "../../bindings/dom-exception";
import { declare, expose, extend } from "../../bindings/interfaces";
import * as core from "../../host/core";
import { insert, replaceData } from "../tree/mutation";
import type { CharacterData as DataNode } from "../tree/relations";
import { NODE, page, wrap } from "../wrappers";
import { Node } from "./node";

function within(node: DataNode, offset: number): number {
  if (offset > node.data.length)
    throw new DOMException(`The offset ${offset} is past the end of the data`, "IndexSizeError");
  return offset;
}

/** https://dom.spec.whatwg.org/#interface-characterdata */
class CharacterData extends Node {
  declare readonly [NODE]: DataNode;

  get data(): string {
    return this[NODE].data;
  }
  set data(data: string) {
    replaceData(this[NODE], 0, this[NODE].data.length, data);
  }
  get length(): number {
    return this[NODE].data.length;
  }

  substringData(offset: number, count: number): string {
    return this[NODE].data.slice(within(this[NODE], offset), offset + count);
  }
  appendData(data: string): void {
    replaceData(this[NODE], this[NODE].data.length, 0, data);
  }
  insertData(offset: number, data: string): void {
    replaceData(this[NODE], within(this[NODE], offset), 0, data);
  }
  deleteData(offset: number, count: number): void {
    replaceData(this[NODE], within(this[NODE], offset), count, "");
  }
  replaceData(offset: number, count: number, data: string): void {
    replaceData(this[NODE], within(this[NODE], offset), count, data);
  }
}

class Text extends CharacterData {
  constructor(data = "") {
    super(new core.Text(page.document, `${data}`));
  }

  splitText(offset: number): Node {
    return wrap(splitText(this[NODE], within(this[NODE], offset)));
  }

  get wholeText(): string {
    let node: core.Node | null = this[NODE];
    while (node.previousSibling?.isText()) node = node.previousSibling;
    let text = "";
    for (; node?.isText(); node = node.nextSibling) text += node.data;
    return text;
  }
}

class Comment extends CharacterData {
  constructor(data = "") {
    super(new core.Comment(page.document, `${data}`));
  }
}

/** https://dom.spec.whatwg.org/#concept-text-split */
export function splitText(node: DataNode, offset: number): core.Text {
  const rest = new core.Text(node.document, node.data.slice(offset));
  if (node.parent) insert(rest, node.parent, node.nextSibling);
  replaceData(node, offset, rest.data.length, "");
  return rest;
}

expose({ CharacterData, Text, Comment });
declare("ProcessingInstruction", "CDATASection");

extend(
  "ProcessingInstruction",
  class extends Node {
    get target(): string {
      return this.nodeName;
    }
  },
);
