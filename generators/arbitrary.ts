// The way from a drawing function to a fast-check arbitrary.
import fc from 'fast-check';
import { Dice } from './dice.js';

class Drawn<T> extends fc.Arbitrary<T> {
  constructor(
    readonly draw: (dice: Dice) => T,
    readonly smaller: (value: T) => Iterable<T>,
  ) {
    super();
  }

  generate(source: fc.Random): fc.Value<T> {
    return new fc.Value(this.draw(new Dice(source)), undefined);
  }

  // A value from elsewhere may lack the invariants that shrinking relies on.
  canShrinkWithoutContext(value: unknown): value is T {
    void value;
    return false;
  }

  shrink(value: T): fc.Stream<fc.Value<T>> {
    const candidates = this.smaller(value)[Symbol.iterator]() as IterableIterator<T>;
    return fc.stream(candidates).map((candidate) => new fc.Value(candidate, undefined));
  }
}

/** `smaller` must list only values that `draw` could stand behind, and must not lead in circles. */
export const arbitrary = <T>(draw: (dice: Dice) => T, smaller: (value: T) => Iterable<T>): fc.Arbitrary<T> =>
  new Drawn(draw, smaller);
