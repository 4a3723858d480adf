// Steps in words.
import type { MelhamStep } from '../../../spec/calculi/melham/rules.js';
import type { Sequent } from '../../../spec/language/sequent.js';
import type { Term } from '../../../spec/language/term.js';
import type { Signature } from '../../../spec/language/theory.js';
import { tyapp, tyvar } from '../../../spec/language/type.js';
import { spell } from '../../syntax/notation.js';
import { printType } from '../../syntax/printer/print-type.js';
import { printSequent, printTerm } from '../../syntax/printer/print.js';

const list = (items: readonly string[]): string => `[${items.join(', ')}]`;

/** A rule that the model does not know goes by the kernel's name for it. */
export const ruleNameOf = (step: MelhamStep): string => (step.rule === 'OWN' ? step.route! : step.rule);

export function describeStep(step: MelhamStep, signature: Signature): string {
  const term = (value: Term): string => printTerm(value, signature);
  const operand = (value: Term): string =>
    value.kind === 'app' || value.kind === 'abs' ? `(${term(value)})` : term(value);
  const route = 'route' in step ? step.route : undefined;
  const words: string[] = [ruleNameOf(step)];
  if ('rep' in step)
    words.push(
      `(${printType(tyapp(step.name, step.parameters.map(tyvar)))})`,
      spell(step.abs),
      spell(step.rep),
    );
  else if ('name' in step) words.push(spell(step.name));
  if ('parameters' in step && !('rep' in step))
    words.push(list(step.parameters.map((name) => printType(tyvar(name)))));
  if ('names' in step) words.push(list(step.names.map(spell)));
  if ('optIn' in step) words.push(step.optIn);
  if ('fact' in step) words.push(spell(step.fact));
  if ('variable' in step) words.push(printType(tyvar(step.variable)));
  if ('arity' in step) words.push(String(step.arity));
  if ('type' in step) words.push(`: ${printType(step.type)}`);
  if ('constant' in step) words.push(operand(step.constant));
  if ('step' in step) words.push(step.step === 0 ? 'the start' : `#${step.step}`);
  if ('numbers' in step) words.push(...step.numbers.map(String));
  if ('typeOperands' in step) words.push(...step.typeOperands.map((type) => `(: ${printType(type)})`));
  if (step.rule === 'OWN') words.push(...step.markers.map(operand));
  else if ('markers' in step) words.push(list(step.markers.map(term)));
  if ('equations' in step) {
    const theorem = (each: Sequent): string => printSequent(each, signature);
    words.push(...step.laws.map((law) => `(${law.name}: ${theorem(law)})`));
    words.push(...step.omitted.map((name) => `(without ${name})`), list(step.equations.map(theorem)));
  }
  if ('term' in step) words.push(operand(step.term));
  if ('other' in step) words.push(operand(step.other));
  if ('terms' in step) words.push(list(step.terms.map(([x, t]) => `${operand(x)} := ${term(t)}`)));
  if ('types' in step)
    words.push(list(step.types.map(([alpha, type]) => `${printType(alpha)} := ${printType(type)}`)));
  if ('constants' in step)
    words.push(list(step.constants.map(([name, v]) => `${spell(name)} for ${operand(v)}`)));
  if ('premises' in step) words.push(...step.premises.map((id) => `#${id}`));
  const manner = [
    ...(route !== undefined && route !== step.rule && step.rule !== 'OWN' ? [`by ${route}`] : []),
    ...('source' in step && step.source ? [`with the term from #${step.source.theorem}`] : []),
  ];
  if (manner.length > 0) words.push(` (* ${manner.join(', ')} *)`);
  return words.join(' ');
}
