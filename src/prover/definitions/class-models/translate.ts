// From a class model to its certificate: the one translation that both back ends share (Brucker, Tuong and Wolff §5).
import { Source } from '../../../files/source.js';
import { definition, type Command } from './certificate.js';
import { ClassModel, type ItemOf } from './class-table.js';
import { classCommands, defining, STATE } from './classes.js';
import { Constraints } from './constraints.js';
import { binding, conjunction, inContext, own, parameter, type Environment } from './environment.js';
import type { Expression } from './expression-syntax.js';
import { Compiler } from './expressions/compiler.js';
import { preludeFor } from './prelude.js';
import { States } from './states.js';
import { parseClassModel } from './syntax.js';

export interface Certificate {
  readonly commands: readonly Command[];
  /** The names of the instances, by number. */
  readonly objects: readonly string[];
}

class Translation {
  readonly #compiler: Compiler;
  readonly #states: States;
  readonly #constraints: Constraints;

  constructor(readonly model: ClassModel) {
    this.#compiler = new Compiler(model);
    for (const kind of ['Inv', 'Contract'] as const)
      for (const owner of model.classes)
        model.requireDistinct(
          model
            .all(kind)
            .filter((each) => model.classNamed(each.owner) === owner)
            .map(({ name }) => name),
          kind === 'Inv' ? 'invariant' : 'operation',
        );
    this.#states = new States(this.#compiler);
    this.#constraints = new Constraints(this.#compiler, this.#states);
  }

  #contract({ name, owner, self, parameters, result, pre, post }: ItemOf<'Contract'>): Command {
    const { model } = this;
    const reserved = ['self', 'result'].map((text) => ({ ...name, text }));
    const alias = self && self.text !== 'self' ? [self] : [];
    model.requireDistinct([...reserved, ...alias, ...parameters.map((each) => each.name)], 'variable');
    const given = [
      ['self', owner.text] as const,
      ...parameters.map((each) => [each.name.text, model.typeNamed(each.type)] as const),
    ];
    const all = [...given, ...(result ? [['result', model.typeNamed(result)] as const] : [])];
    const read = (
      conditions: readonly Expression[],
      known: typeof all,
      states: Omit<Environment, 'variables'>,
    ): string[] =>
      conditions.map((each) =>
        this.#compiler.as(
          'Boolean',
          each,
          known.reduce<Environment>((so, [x, type]) => binding(so, x, type), {
            ...inContext(owner.text, self?.text),
            ...states,
          }),
        ),
      );
    const body = conjunction([
      ...read(pre, given, { now: '(FST t)' }),
      ...read(post, all, { now: '(SND t)', before: '(FST t)' }),
    ]);
    return definition(
      name,
      `${defining(own(owner.text, `contract ${name.text}`))} (t : (${STATE}, ${STATE}) prod) ${all.map(([x, type]) => parameter(x, type)).join(' ')} = ${body}`,
    );
  }

  #assertion({ name, states = [] as never, body }: ItemOf<'Assert'>, index: number): Command {
    const [before, now] = states.map((word) => this.#states.constant(word));
    const environment = { variables: new Map(), before, now, named: new Set<string>() };
    const whole = this.#compiler.as('Boolean', body, environment);
    const sides =
      body.kind === 'operator' && body.parts.length === 2
        ? body.parts.map(
            (part, i) =>
              [
                `its ${i === 0 ? 'left' : 'right'} side`,
                this.#compiler.compile(part, environment).term,
              ] as const,
          )
        : [];
    return {
      kind: 'theorem',
      offset: name.offset,
      name: `assertion ${index + 1}`,
      claim: `${whole} = Val T`,
      shows: [['the assertion', whole], ...sides],
      suspects: () => this.#constraints.suspects(environment.named, states),
    };
  }

  commands(): Command[] {
    const { model } = this;
    const commands = [
      ...this.#states.instances(),
      ...this.#constraints.commands(),
      ...model.all('Contract').map((each) => this.#contract(each)),
      ...model.all('State').map((each) => this.#states.state(each)),
      ...model.all('Transition').flatMap((each, i) => this.#states.transition(each, i)),
      ...model.all('Assert').map((each, i) => this.#assertion(each, i)),
    ];
    return [...classCommands(model), ...preludeFor(model, commands), ...commands];
  }
}

export function translateClassModel(source: Source): Certificate {
  const model = new ClassModel(source, parseClassModel(source));
  return {
    commands: new Translation(model).commands(),
    objects: model.all('Instance').map(({ name }) => name.text),
  };
}
