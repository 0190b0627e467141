import fc from "fast-check";
import { expect, test } from "vitest";
import { LONGHANDS } from "../../../../document/css/properties/longhands";
import { SHORTHANDS } from "../../../../document/css/properties/shorthands/shorthands";
import { KEYWORDS } from "../../../../document/css/properties/table/keywords";
import { RecordWriter } from "../../../../document/style/computed/record-writer";
import { fuzzing } from "../../../support/fuzzing";
import { block, createComputer, styleIn } from "../../style/computed/compute";

const WORDS =
  `0 1 -1 2.5 1e99 1px -2em 50% 1fr 90deg 1s 2x , , / / * + - auto none normal red #123 currentcolor "a" "b b" a [a]
  url(a) url(#a) left top center to at from in oklch span round fill inset auto-fill infinity var(--a) constructor`.split(
    /\s+/,
  );
const FUNCTIONS =
  `calc min clamp round rgb hsl oklch color color-mix linear-gradient radial-gradient conic-gradient image-set
  repeat minmax fit-content translate rotate3d matrix blur drop-shadow circle inset polygon xywh rect steps linear counter
  counters attr var`.split(/\s+/);

const { values } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { weight: 6, arbitrary: fc.constantFrom(...WORDS) },
    { weight: 1, arbitrary: fc.constantFrom(...Object.values(KEYWORDS).join(" ").split(/\s+/)) },
    {
      weight: 2,
      arbitrary: fc.tuple(fc.constantFrom(...FUNCTIONS), tie("values")).map(([name, inner]) => `${name}(${inner})`),
    },
  ),
  values: fc.array(tie("value"), { maxLength: 5 }).map((list) => list.join(" ")),
}));

test("any value is refused, or computes to something that can be written for the core", () => {
  const { computer } = createComputer();
  const names = [...LONGHANDS.keys(), ...SHORTHANDS.keys()];
  let accepted = 0;
  const check = (value) => {
    const everywhere = block(names.map((name) => `${name}: ${value}`).join(";"));
    accepted += everywhere.declarations.length;
    const writer = new RecordWriter(2, 0);
    for (const group of styleIn(computer, "--a: 1px", [everywhere]).groups)
      if (group.kind.isInCore) writer.group(group);
    return writer.words.every(Number.isInteger);
  };
  fc.assert(fc.property(values, check), fuzzing(300));
  expect(accepted).toBeGreaterThan(1000);
});
