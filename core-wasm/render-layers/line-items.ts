import { InlineFragment } from "../layout/inline/inline-fragment";
import { RenderBox } from "../render-tree/render-box";
import { RenderKind, RenderObject } from "../render-tree/render-object";
import { Visibility } from "../style/style";
import { hasBoxDecorations } from "./box-items";
import { addFragmentInk } from "./ink-overflow";
import { PaintState, paintStateOf } from "./paint-state";
import { ItemKind, Phase } from "./painting-order";

/** A long paragraph makes several chunks, so that a tile draws only those near it. */
const MAX_FRAGMENTS_IN_ITEM = 24;

/** Makes the items for a block's lines: one for each run of fragments that paint in the same layer. */
export class LineItems {
  private next: i32 = 0;

  constructor(
    private readonly block: RenderBox,
    private readonly state: PaintState,
    private readonly fragments: InlineFragment[],
  ) {}

  get haveChanged(): bool {
    return this.state.hasChanged;
  }

  markChanged(): void {
    this.state.hasChanged = true;
  }

  addRemaining(): void {
    this.addUpTo(null);
  }

  /** Stops at the place of a block inside an inline box, whose own content comes next. */
  addUpTo(stop: RenderObject | null): void {
    const fragments = this.fragments;
    while (this.next < fragments.length) {
      const renderer = fragments[this.next].renderer;
      if (!renderer.isBox && shows(fragments[this.next])) {
        this.addRun(inlineStateOf(renderer));
        continue;
      }
      this.next++;
      if (renderer === stop) return;
      if (renderer.isBox && renderer.isInlineLevel) addAtomicInline(renderer);
    }
  }

  private addRun(owner: PaintState): void {
    const fragments = this.fragments;
    const first = this.next;
    const limit = min(fragments.length, first + MAX_FRAGMENTS_IN_ITEM);
    let end = first + 1;
    while (
      end < limit &&
      !fragments[end].renderer.isBox &&
      inlineStateOf(fragments[end].renderer).flow === owner.flow
    ) {
      end++;
    }
    this.next = end;

    const item = this.state.takeItem(ItemKind.Lines, this.block, owner.contentProperties, this.haveChanged);
    item.first = first;
    item.end = end;
    owner.flow.add(Phase.Foreground, item);
    if (!item.isStale) return;
    item.bounds.clear();
    for (let i = first; i < end; i++) if (shows(fragments[i])) addFragmentInk(item.bounds, fragments[i]);
  }
}

function addAtomicInline(renderer: RenderObject): void {
  const state = paintStateOf(renderer);
  const parent = paintStateOf(renderer.parent!);
  if (state.isStacked) return;
  parent.flow.add(Phase.Foreground, state.painting);
  state.noteAttachedTo(parent);
}

/** Of an inline box, or of the parent of text. */
export function inlineStateOf(renderer: RenderObject): PaintState {
  return paintStateOf(renderer.hasOwnStyle ? renderer : renderer.parent!);
}

/** Of text or an inline box. */
export function shows(fragment: InlineFragment): bool {
  const renderer = fragment.renderer;
  const style = fragment.style;
  if (style.visibility !== Visibility.Visible) return false;
  return renderer.kind === RenderKind.Inline ? hasBoxDecorations(style) : renderer.kind === RenderKind.Text;
}
