import { IdPool } from "../../../core-wasm/host/id-pool";
import type { TreeModule } from "../../../core-wasm/host/tree-module";
import { GROUPS } from "../../css/properties/longhands";
import type { ComputedStyle } from "./computed-style";
import { RecordWriter } from "./record-writer";
import type { StyleComputer } from "./style-computer";
import type { StyleGroup } from "./style-group";

const CORE_GROUPS = GROUPS.filter((kind) => kind.isInCore);

/** A group in the core. One that mentions currentcolor has a record for each colour that it is used with. */
interface GroupRecord {
  readonly id: number;
  readonly group: StyleGroup;
  readonly color: number;
  users: number;
}

const ANY_COLOR = -1;

/** Gives the core each style, and each group, once. */
export class StyleUploader {
  private readonly styles = new Map<ComputedStyle, { readonly id: number; readonly records: readonly GroupRecord[] }>();
  private readonly records = new Map<StyleGroup, Map<number, GroupRecord>>();
  /** By kind, the record that was last asked for. One style differs from the next in few groups. */
  private readonly recent: (GroupRecord | undefined)[] = [];
  private readonly recordIds = new Int32Array(CORE_GROUPS.length);
  private readonly recordPool = new IdPool();
  /** The initial style comes first, since the core knows it as 0. */
  private stylePool = new IdPool();

  constructor(
    private readonly tree: TreeModule,
    private readonly computer: StyleComputer,
  ) {
    this.idOf(computer.initial);
  }

  /** For the core's `styleById`. It uses the inbox. */
  idOf(style: ComputedStyle): number {
    const known = this.styles.get(style);
    if (known) return known.id;
    const id = this.stylePool.take();
    const color = style.get("color") as number;
    const records = CORE_GROUPS.map((kind, coreKind) => this.acquire(style.groups[kind.index], coreKind, color));
    for (let kind = 0; kind < records.length; kind++) this.recordIds[kind] = records[kind].id;
    this.tree.sendWords(this.recordIds);
    this.tree.exports.defineStyle(id);
    this.styles.set(style, { id, records });
    return id;
  }

  release(styles: Iterable<ComputedStyle>): void {
    for (const style of styles) {
      const known = this.styles.get(style);
      if (!known) continue;
      for (const record of known.records) this.releaseRecord(record);
      this.styles.delete(style);
      this.tree.exports.releaseStyle(known.id);
      this.stylePool.giveBack(known.id);
    }
  }

  /** After the device scale changes. Every node must then be given its style again. */
  reset(): void {
    this.release([...this.styles.keys()]);
    this.stylePool = new IdPool();
    this.idOf(this.computer.initial);
  }

  private acquire(group: StyleGroup, coreKind: number, color: number): GroupRecord {
    let record = this.recent[coreKind];
    if (record?.group !== group || record.users === 0 || (record.color !== ANY_COLOR && record.color !== color)) {
      const byColor = this.records.get(group);
      record = byColor?.get(ANY_COLOR) ?? byColor?.get(color) ?? this.upload(group, coreKind, color);
      this.recent[coreKind] = record;
    }
    record.users++;
    return record;
  }

  private upload(group: StyleGroup, coreKind: number, color: number): GroupRecord {
    const writer = new RecordWriter(this.computer.environment.viewport.scale, color);
    writer.group(group);
    const record = { id: this.recordPool.take(), group, color: writer.usesCurrentColor ? color : ANY_COLOR, users: 0 };
    this.tree.sendWords(new Int32Array(writer.words));
    this.tree.exports.defineStyleGroup(record.id, coreKind);
    this.records.set(group, (this.records.get(group) ?? new Map()).set(record.color, record));
    return record;
  }

  private releaseRecord(record: GroupRecord): void {
    if (--record.users > 0) return;
    const byColor = this.records.get(record.group);
    byColor?.delete(record.color);
    if (byColor?.size === 0) this.records.delete(record.group);
    this.tree.exports.releaseStyleGroup(record.id);
    this.recordPool.giveBack(record.id);
  }
}
