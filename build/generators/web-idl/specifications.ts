import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type DictionaryType, type IDLInterfaceMemberType, type IDLTypeDescription, parse } from "webidl2";
import { projectRoot } from "../../project";

const SPECIFICATIONS =
  `webidl dom html SVG svg-paths css-masking mathml-core wai-aria selection-api uievents pointerevents touch-events
  input-events gamepad cssom cssom-view css-conditional css-conditional-5 css-cascade css-fonts-5 css-font-loading css-animations
  css-transitions css-shadow css-nesting web-animations web-animations-2 geometry resize-observer intersection-observer requestidlecallback
  hr-time user-timing performance-timeline fetch xhr websockets FileAPI url webcrypto fullscreen`.split(/\s+/);

/** An interface or a mixin, with the members of all its partial definitions. */
export interface Interface {
  readonly name: string;
  parent: string | null;
  readonly includes: string[];
  readonly members: IDLInterfaceMemberType[];
}

export interface Idl {
  readonly interfaces: Map<string, Interface>;
  readonly dictionaries: Map<string, DictionaryType[]>;
  readonly typedefs: Map<string, IDLTypeDescription>;
  readonly enums: Set<string>;
  readonly callbacks: Set<string>;
}

export function readIdl(): Idl {
  const idl: Idl = {
    interfaces: new Map(),
    dictionaries: new Map(),
    typedefs: new Map(),
    enums: new Set(),
    callbacks: new Set(),
  };
  const named = (name: string): Interface => {
    const found = idl.interfaces.get(name) ?? { name, parent: null, includes: [], members: [] };
    idl.interfaces.set(name, found);
    return found;
  };
  const read = (name: string): string =>
    readFileSync(join(projectRoot, `node_modules/@webref/idl/${name}.idl`), "utf8");
  for (const definition of SPECIFICATIONS.flatMap((name) => parse(read(name)))) {
    if (definition.type === "includes") named(definition.target).includes.push(definition.includes);
    else if (definition.type === "typedef") idl.typedefs.set(definition.name, definition.idlType);
    else if (definition.type === "enum") idl.enums.add(definition.name);
    else if (definition.type === "callback") idl.callbacks.add(definition.name);
    else if (definition.type === "dictionary") {
      idl.dictionaries.set(definition.name, [...(idl.dictionaries.get(definition.name) ?? []), definition]);
    } else if (definition.type !== "namespace") {
      named(definition.name).members.push(...definition.members);
      if (definition.type === "interface") named(definition.name).parent ??= definition.inheritance;
    }
  }
  return idl;
}
