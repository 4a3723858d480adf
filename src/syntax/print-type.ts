// From types to text.
import { functionParts, type Type } from '../../spec/language/type.js';
import { spell } from './notation.js';

const operand = (type: Type): string => (functionParts(type) ? `(${printType(type)})` : printType(type));

export function printType(type: Type): string {
  if (type.kind === 'tyvar') return `'${spell(type.name)}`;
  const parts = functionParts(type);
  if (parts) return `${operand(parts.domain)} -> ${printType(parts.range)}`;
  const [first, second] = type.args;
  if (!first) return spell(type.name);
  return `${second ? `(${type.args.map(printType).join(', ')})` : operand(first)} ${spell(type.name)}`;
}
