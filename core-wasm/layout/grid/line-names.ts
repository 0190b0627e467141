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

  private collect(): void {
    this.lines = new Map<string, i32[]>();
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
    this.addAreaEdges();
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
