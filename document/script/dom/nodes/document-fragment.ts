import { expose } from "../../bindings/interfaces";
import * as core from "../../host/core";
import { page } from "../wrappers";
import { Node } from "./node";

export class DocumentFragment extends Node {
  constructor() {
    super(new core.DocumentFragment(page.document));
  }
}

expose({ DocumentFragment });
