import fc from 'fast-check';
import { expect, test } from 'vitest';
import { types } from '../../generators/index.ts';
import { Shapes, takes } from '../../generators/terms/sized/shapes.ts';
import { isInstance } from '../../spec/language/instance.ts';
import { initialTheory } from '../../spec/language/logic.ts';
import { extend } from '../../spec/language/theory.ts';
import { curried, functionParts } from '../../spec/language/type.ts';
import { parseType } from '../../src/syntax/parser/parse.ts';

const withLists = extend(initialTheory, { types: [{ name: 'list', arity: 1 }] });
const constants = Object.entries({
  nil: "'a list",
  map: "('a -> 'b) -> 'a list -> 'b list",
  fold: "('a -> 'b -> 'b) -> 'b -> 'a list -> 'b",
  related: "('a -> 'b -> bool) -> 'a list -> 'b list -> bool",
}).map(([name, type]) => ({ name, type: parseType(type, withLists) }));
const signature = extend(withLists, { constants });

const anyType = fc.oneof(...[1, 2, 3, 5].map((size) => types({ signature, size })));
const resultsOf = (type) => [type, ...(functionParts(type) ? resultsOf(functionParts(type).range) : [])];

test("a type's uses are those that the model's matching finds", () => {
  fc.assert(
    fc.property(anyType, (type) => {
      const shapes = new Shapes(signature);
      const { leaves, applied } = shapes.uses(shapes.of(type));
      const found = [
        ...leaves.map(({ name }) => `${name} 0`),
        ...applied.map(({ declaration, parameters }) => `${declaration.name} ${parameters.length}`),
      ];
      const expected = signature.constants.flatMap(({ name, type: generic }) =>
        resultsOf(generic).flatMap((result, count) => (isInstance(type, result) ? [`${name} ${count}`] : [])),
      );
      expect(found.sort()).toEqual(expected.sort());
    }),
  );
});

test('whether a call takes an argument of some type is known without making any shape', () => {
  const answers = new Set();
  fc.assert(
    fc.property(anyType, anyType, (wanted, given) => {
      const shapes = new Shapes(signature);
      const [goal, shape] = [shapes.of(wanted), shapes.of(given)];
      for (const use of shapes.uses(goal).applied) {
        const before = shapes.count;
        const answer = takes(use, goal, shape);
        expect(shapes.count).toBe(before);
        const { head, parameters } = shapes.call(
          use,
          goal,
          use.open.map(() => shape),
        );
        expect(answer).toBe(parameters.includes(shape));
        expect(head.type).toEqual(
          curried(
            parameters.map(({ type }) => type),
            wanted,
          ),
        );
        expect(isInstance(head.type, use.declaration.type)).toBe(true);
        answers.add(answer);
      }
    }),
  );
  expect(answers.size).toBe(2);
});
