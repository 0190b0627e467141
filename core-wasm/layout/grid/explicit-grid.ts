import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit, MAX_UNIT, UNITS_PER_PIXEL } from "../../geometry/layout-unit";
import { AutoRepeat, Style, TrackList, TrackSize } from "../../style/style";
import { gapAlong } from "../alignment/content-distribution";
import { InheritedTracks } from "./inherited-tracks";
import { MAX_EXPLICIT_TRACKS } from "./span";

/** The size of a grid's content box along one axis, or else its limits. */
export class GridRoom {
  constructor(
    readonly size: LayoutUnit,
    readonly minSize: LayoutUnit = 0,
    readonly maxSize: LayoutUnit = MAX_UNIT,
  ) {}
}

export function templateAlong(style: Style, axis: Axis): TrackList {
  return axis === Axis.Inline ? style.gridTemplateColumns : style.gridTemplateRows;
}

/** https://drafts.csswg.org/css-grid-2/#explicit-grids, along one axis. Its first line and first track are number 0. */
export class ExplicitGrid {
  readonly style: Style;
  readonly axis: Axis;
  readonly template: TrackList;
  /** How many tracks an automatic repetition stands for. */
  readonly repeatedCount: i32;
  readonly trackCount: i32;
  /** Null unless it is a subgrid. */
  readonly inherited: InheritedTracks | null;

  constructor(style: Style, axis: Axis, room: GridRoom, inherited: InheritedTracks | null) {
    const template = templateAlong(style, axis);
    const repeatedCount = template.repeatTracks.length * repetitionsThatFit(style, axis, room);
    const areaTracks = axis === Axis.Inline ? style.gridTemplateAreas.columns : style.gridTemplateAreas.rows;
    this.style = style;
    this.axis = axis;
    this.template = template;
    this.repeatedCount = repeatedCount;
    this.inherited = inherited;
    this.trackCount = inherited
      ? inherited.trackCount
      : min(MAX_EXPLICIT_TRACKS, max(template.tracks.length + repeatedCount, areaTracks));
  }

  /** https://drafts.csswg.org/css-grid-2/#auto-tracks: the implicit sizes repeat both ways from the template. */
  sizeOfTrack(index: i32): TrackSize {
    const template = this.template;
    const templateCount = template.tracks.length + this.repeatedCount;
    if (index < 0 || index >= templateCount) {
      const sizes = this.axis === Axis.Inline ? this.style.gridAutoColumns : this.style.gridAutoRows;
      const distance = index < 0 ? index : index - templateCount;
      return sizes[((distance % sizes.length) + sizes.length) % sizes.length];
    }
    if (this.isRepeated(index))
      return template.repeatTracks[(index - template.repeatIndex) % template.repeatTracks.length];
    return template.tracks[index < template.repeatIndex ? index : index - this.repeatedCount];
  }

  collapsesWhenEmpty(index: i32): bool {
    return this.template.autoRepeat === AutoRepeat.AutoFit && this.isRepeated(index);
  }

  private isRepeated(index: i32): bool {
    return index >= this.template.repeatIndex && index < this.template.repeatIndex + this.repeatedCount;
  }
}

/** https://drafts.csswg.org/css-grid-2/#auto-repeat */
function repetitionsThatFit(style: Style, axis: Axis, room: GridRoom): i32 {
  const template = templateAlong(style, axis);
  if (template.autoRepeat === AutoRepeat.None) return 0;
  let limit = room.size;
  if (limit === INDEFINITE && room.maxSize !== MAX_UNIT) limit = max(room.minSize, room.maxSize);
  const space = limit === INDEFINITE ? room.minSize : limit;
  const gap = gapAlong(style, axis, space);
  const free = <f64>space + gap - fixedExtent(template.tracks, space, gap, 0);
  const fitting = free / fixedExtent(template.repeatTracks, space, gap, UNITS_PER_PIXEL);
  const whole = limit === INDEFINITE ? ceil(fitting) : floor(fitting);
  return <i32>max(1, min<f64>(whole, MAX_EXPLICIT_TRACKS / template.repeatTracks.length));
}

/** The tracks at their fixed sizes, each with a gap. */
function fixedExtent(tracks: TrackSize[], basis: LayoutUnit, gap: LayoutUnit, smallest: LayoutUnit): f64 {
  let extent: f64 = 0;
  for (let i = 0; i < tracks.length; i++) {
    extent += gap + max(smallest, max(tracks[i].min.resolve(basis), tracks[i].max.resolve(basis)));
  }
  return extent;
}
