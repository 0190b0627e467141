import { type ComponentValue, splitAt } from "../syntax/component-value";
import { evaluateCondition, Truth } from "./condition";
import { evaluateFeature, sizeFeature, type Viewport } from "./features";

/** https://drafts.csswg.org/css-conditional-5/#container-rule */
export interface ContainerQuery {
  /** "" for the nearest container. */
  readonly name: string;
  readonly condition: readonly ComponentValue[];
  /** A container of `inline-size` cannot answer this query. */
  readonly needsHeight: boolean;
}

/** An element with a `container-type`, and those around it. */
export interface QueryContainer {
  readonly names: readonly string[];
  readonly hasHeight: boolean;
  /** Of its content box, in CSS pixels. Null before its first layout. */
  readonly size: { readonly width: number; readonly height: number } | null;
  readonly outer: QueryContainer | null;
}

const HEIGHT_FEATURE = /(height|block-size|aspect-ratio|orientation)$/;

export function parseContainerQueries(prelude: readonly ComponentValue[]): ContainerQuery[] | null {
  const queries = splitAt(prelude, ",").map((values) => {
    const [first] = values;
    const name = first?.type === "ident" && first.keyword !== "not" ? first.value : "";
    const condition = values.slice(name ? 1 : 0);
    return { name, condition, needsHeight: mentionsHeight(condition) };
  });
  return queries.every(({ condition }) => evaluateCondition(condition, () => Truth.Unknown) !== null) ? queries : null;
}

export function matchesContainer(query: ContainerQuery, nearest: QueryContainer | null, viewport: Viewport): boolean {
  let container = nearest;
  while (container && !canAnswer(container, query)) container = container.outer;
  if (!container?.size) return false;
  const { width, height } = container.size;
  const truth = evaluateCondition(query.condition, ({ type, values }) =>
    type === "block"
      ? evaluateFeature(values, (name) => sizeFeature(physicalName(name), width, height), viewport)
      : Truth.Unknown,
  );
  return truth === Truth.True;
}

function canAnswer(container: QueryContainer, query: ContainerQuery): boolean {
  return (container.hasHeight || !query.needsHeight) && (!query.name || container.names.includes(query.name));
}

function physicalName(feature: string): string {
  return feature === "inline-size" ? "width" : feature === "block-size" ? "height" : feature;
}

function mentionsHeight(values: readonly ComponentValue[]): boolean {
  return values.some((value) =>
    value.type === "ident"
      ? HEIGHT_FEATURE.test(value.keyword)
      : value.type === "block" && mentionsHeight(value.values),
  );
}
