// Random class models and OCL expressions, each with what it should come to by a reading that shares nothing with the compiler.
import fc from 'fast-check';

const INVALID = 'invalid';
const isDefined = (x) => x !== null && x !== INVALID;
export const literal = (x) => (Array.isArray(x) ? `Set{${x.map(literal).join(', ')}}` : `(${x})`);

const not = (x) => (isDefined(x) ? !x : x);
const all = (values) => [false, INVALID, null].find((each) => values.includes(each));
const and = (...values) => (all(values) === undefined ? true : all(values));
const or = (...values) => not(and(...values.map(not)));
const strictly = (f) => (x, y) => (isDefined(x) && isDefined(y) ? f(x, y) : INVALID);
const onSet = (f) => (set, x) => (isDefined(set) && x !== INVALID ? f(set, x) : INVALID);
const setOf = (items) => (items.includes(INVALID) ? INVALID : [...new Set(items)]);
const same = (x, y) =>
  Array.isArray(x) && Array.isArray(y)
    ? x.length === y.length && x.every((each) => y.includes(each))
    : x === y;
const equal = (x, y) => (x === INVALID || y === INVALID ? INVALID : same(x, y));
const less = strictly((x, y) => x < y);
const choose = (test, x, y) => (isDefined(test) ? (test ? x : y) : INVALID);
const over = (f) => (set, bound) =>
  isDefined(set)
    ? f(
        set.map((x) => less(x, bound)),
        set,
      )
    : INVALID;
const keeping = (dropped) =>
  over((tests, set) => (tests.includes(INVALID) ? INVALID : set.filter((_, i) => tests[i] !== dropped)));

/** The text has B, I and S for a Boolean, an Integer and a Set(Integer). */
const FORMS = {
  B: [
    ['not B', not],
    ['B and B', and],
    ['B or B', or],
    ['B implies B', (x, y) => or(not(x), y)],
    [
      'B xor B',
      (x, y) => (isDefined(x) && isDefined(y) ? x !== y : all([x, y].filter((each) => each !== false))),
    ],
    ['I < I', less],
    ['I >= I', strictly((x, y) => x >= y)],
    ['I = I', equal],
    ['S <> S', (x, y) => not(equal(x, y))],
    ['S == S', same],
    ['I.oclIsUndefined()', (x) => !isDefined(x)],
    ['B.oclIsInvalid()', (x) => x === INVALID],
    ['S->includes(I)', onSet((set, x) => set.includes(x))],
    ['S->notEmpty()', (set) => (isDefined(set) ? set.length > 0 : INVALID)],
    ['S->forAll(x | x < I)', over((tests) => and(...tests))],
    ['S->exists(x | x < I)', over((tests) => or(...tests))],
  ],
  I: [
    ['I + I', strictly((x, y) => x + y)],
    ['I - I', strictly((x, y) => x - y)],
    ['I * I', strictly((x, y) => x * y)],
    ['if B then I else I endif', choose],
    ['let y = I in y * y', (y) => (isDefined(y) ? y * y : INVALID)],
    ['S->size()', (set) => (isDefined(set) ? BigInt(set.length) : INVALID)],
  ],
  S: [
    ['Set{I, I}', (...items) => setOf(items)],
    ['S->including(I)', onSet((set, x) => setOf([...set, x]))],
    ['S->excluding(I)', onSet((set, x) => set.filter((each) => each !== x))],
    ['S->union(S)', strictly((x, y) => setOf([...x, ...y]))],
    ['S->select(x | x < I)', keeping(false)],
    ['S->reject(x | x < I)', keeping(true)],
  ],
};

export const FORM_COUNT = Object.values(FORMS).flat().length;

const small = fc.bigInt({ min: -3n, max: 3n });
const LEAVES = { B: fc.boolean(), I: small, S: fc.uniqueArray(small, { maxLength: 3 }) };
const TYPED = { B: 'true', I: '0', S: 'Set{0}' };

/** `{ text, value, forms }`, where `forms` are those that it uses. */
export function expressions(type, depth) {
  const odd = fc
    .constantFrom(null, INVALID)
    .map((value) => ({ value, text: `(if true then ${value} else ${TYPED[type]} endif)`, forms: [] }));
  const plain = LEAVES[type].map((value) => ({
    value,
    text: literal(value).replace('Set{}', 'Set{0}->excluding(0)'),
    forms: [],
  }));
  const leaf = fc.oneof(odd, { weight: 6, arbitrary: plain });
  if (depth === 0) return leaf;
  const built = fc.constantFrom(...FORMS[type]).chain(([form, meaning]) =>
    fc.tuple(...form.match(/\b[BIS]\b/g).map((part) => expressions(part, depth - 1))).map((parts) => {
      const texts = parts.map(({ text }) => text);
      return {
        text: `(${form.replace(/\b[BIS]\b/g, () => texts.shift())})`,
        value: meaning(...parts.map(({ value }) => value)),
        forms: [form, ...parts.flatMap(({ forms }) => forms)],
      };
    }),
  );
  return fc.oneof(leaf, { weight: 6, arbitrary: built });
}

// Each of these names means something else in the library or in a certificate.
const CLASSES = ['T', 'Val', 'Null', 'SUC', 'Pos'];
const ATTRIBUTES = ['ctor', 'dtor', 'x', 's', 'up'];
const OBJECTS = ['at', 'n', 'u', 'a0', 'of'];

/** A model in which each class has an attribute and an object, and whose assertions are all true. */
export const classModels = fc
  .record({
    parents: fc.array(fc.nat(), { minLength: 2, maxLength: 4 }),
    ends: fc.tuple(fc.nat(), fc.nat()),
    views: fc.array(fc.nat(), { minLength: 4, maxLength: 4 }),
    isReversed: fc.boolean(),
  })
  .map(({ parents, ends, views, isReversed }) => {
    const classes = [];
    for (const [i, choice] of parents.entries()) {
      const each = {
        name: CLASSES[i],
        attribute: ATTRIBUTES[i],
        object: OBJECTS[i],
        parent: classes[choice % (i + 1)],
      };
      classes.push(Object.assign(each, { line: [each, ...(each.parent?.line ?? [])] }));
    }
    const [from, to] = ends.map((choice) => classes[choice % classes.length]);
    const value = (each, owner) => 10 * classes.indexOf(each) + classes.indexOf(owner);
    const declared = classes.map(
      ({ name, parent, attribute }) =>
        `Class ${name}${parent ? ` < ${parent.name}` : ''} Attributes ${attribute} : Integer`,
    );
    const objects = classes.map((each, i) => {
      const slots = each.line.map((owner) => `${owner.attribute} = ${value(each, owner)}`);
      return `Instance ${each.object} :: ${each.line[views[i] % each.line.length].name} = ([${slots}] :: ${each.name})`;
    });
    const facts = classes.flatMap((other) => [
      `${other.name}.allInstances() = Set{${classes.filter(({ line }) => line.includes(other)).map(({ object }) => object)}}`,
      classes
        .map((each) => {
          const [x, isKind] = [`${each.object}.ocl`, each.line.includes(other)];
          return `(${x}IsTypeOf(${other.name}) == ${each === other}) and (${x}IsKindOf(${other.name}) == ${isKind}) and (${x}AsType(${other.name}).${other.attribute} == ${isKind ? value(each, other) : INVALID})`;
        })
        .join(' and '),
    ]);
    const text = [
      ...(isReversed ? declared.reverse() : declared),
      `Association link Between ${from.name} [0 .. 1] Role source ${to.name} [*] Role targets`,
      `Context ${to.name} Inv small : ${to.attribute} < 100`,
      ...objects,
      `State t = [${classes.map(({ object }) => object)}] [${from.object} associates_to ${to.object} via link]`,
      ...[
        ...facts,
        'invariants',
        `${to.object}.oclAsType(${to.name}).source.targets = Set{${to.object}}`,
      ].map((fact) => `Assert (t, t) |= ${fact}`),
    ].join('\n');
    return { text, classes, assertions: facts.length + 2 };
  });
