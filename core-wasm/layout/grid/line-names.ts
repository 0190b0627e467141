import { Axis } from "../../geometry/axis";
import { ExplicitGrid } from "./explicit-grid";

/** https://drafts.csswg.org/css-grid-2/#named-lines, along one axis. */
export class LineNames {
  /** Each name's lines in order. Most grids never look a name up, so it is filled when one does. */
  private lines: Map<string, i32[]> | null = null;

  constructor(private readonly grid: ExplicitGrid) {}

  linesNamed(name: string): i32[] {
    if (!this.lines) this.collect();
    return this.lines!.has(name) ? this.lines!.get(name) : [];
  }

  /** The names of each line from `first` to `last`. */
  between(first: i32, last: i32): string[][] {
    if (!this.lines) this.collect();
    const found: string[][] = [];
    for (let line = first; line <= last; line++) found.push([]);
    const names = this.lines!.keys();
    for (let i = 0; i < names.length; i++) {
      const lines = this.linesNamed(names[i]);
      for (let at = 0; at < lines.length; at++) {
        if (lines[at] >= first && lines[at] <= last) found[lines[at] - first].push(names[i]);
      }
    }
    return found;
  }

  private collect(): void {
    this.lines = new Map<string, i32[]>();
    const inherited = this.grid.inherited;
    for (let line = 0; inherited !== null && line <= inherited.trackCount; line++)
      this.addAll(inherited.lineNames[line], line);
    if (inherited !== null || !this.grid.template.isSubgrid) this.addTemplateNames();
    this.addAreaEdges();
  }

  private addTemplateNames(): void {
    const template = this.grid.template;
    const repeated = this.grid.repeatedCount;
    for (let line = 0; line < template.lineNames.length; line++) {
      this.addAll(template.lineNames[line], line > template.repeatIndex ? line + repeated : line);
    }
    for (let first = 0; first < repeated; first += template.repeatTracks.length) {
      const names = template.repeatLineNames;
      for (let line = 0; line < names.length; line++) this.addAll(names[line], template.repeatIndex + first + line);
    }
    this.addAll(template.namesAfterRepeat, template.repeatIndex + repeated);
  }

  /** https://drafts.csswg.org/css-grid-2/#implicit-named-lines */
  private addAreaEdges(): void {
    const areas = this.grid.style.gridTemplateAreas.areas;
    const isColumns = this.grid.axis === Axis.Inline;
    for (let i = 0; i < areas.length; i++) {
      const area = areas[i];
      this.add(area.name + "-start", isColumns ? area.columnStart : area.rowStart);
      this.add(area.name + "-end", isColumns ? area.columnEnd : area.rowEnd);
    }
  }

  private addAll(names: string[], line: i32): void {
    for (let i = 0; i < names.length; i++) this.add(names[i], line);
  }

  private add(name: string, line: i32): void {
    if (line > this.grid.trackCount) return;
    const lines = this.linesNamed(name);
    this.lines!.set(name, lines);
    let index = lines.length;
    while (index > 0 && lines[index - 1] > line) index--;
    if (index > 0 && lines[index - 1] === line) return;
    lines.push(line);
    lines.copyWithin(index + 1, index);
    lines[index] = line;
  }
}
