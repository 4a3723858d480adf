// De Bruijn forms: a second opinion on binding, which shares nothing with the model or the kernel.
const typeText = (type, theta = []) =>
  type.kind === 'tyvar'
    ? (theta.filter(([name]) => name === type.name).map(([, image]) => typeText(image))[0] ?? `'${type.name}`)
    : `${type.name}(${type.args.map((arg) => typeText(arg, theta))})`;

const key = (x) => `${x.name}:${typeText(x.type)}`;

/** The nameless form of a term, after replacing variables by `sigma` or type variables by `theta`. */
export function nameless(term, { sigma = [], theta = [] } = {}, bound = []) {
  const inner = (part, now = bound) => nameless(part, { sigma, theta }, now);
  if (term.kind === 'app') return `(${inner(term.fn)} ${inner(term.arg)})`;
  if (term.kind === 'abs')
    return `(λ${typeText(term.variable.type, theta)} ${inner(term.body, [key(term.variable), ...bound])})`;
  if (term.kind === 'var' && bound.includes(key(term))) return `${bound.indexOf(key(term))}`;
  const pair = term.kind === 'var' && sigma.find(([x]) => key(x) === key(term));
  return pair ? nameless(pair[1]) : `${term.kind}:${term.name}:${typeText(term.type, theta)}`;
}
