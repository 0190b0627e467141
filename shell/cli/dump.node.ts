import { formatTree, type TreeName } from "../../document/page/tree-node";
import { createView, type ViewSize } from "../index.node";
import { type PageFlags, viewOptionsOf } from "./page-flags.node";
import { report } from "./report.node";

export interface DumpOptions extends PageFlags {
  readonly tree: TreeName;
  readonly size: ViewSize;
  readonly json?: boolean;
}

export async function dump(page: string, options: DumpOptions): Promise<void> {
  const { tree, size, root, trust, json } = options;
  const view = createView({ ...viewOptionsOf(options, report), ...size });
  try {
    await view.load(page, { root, trust });
    const top = await view.dump(tree);
    process.stdout.write(json ? `${JSON.stringify(top, null, 2)}\n` : formatTree(top));
  } finally {
    await view.close();
  }
}
