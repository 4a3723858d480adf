// Pieces of articles, with spaces between their commands.
export const article = (text) => `${text.trim().split(/\s+/).join('\n')}\n`;

export const bool = '"bool" typeOp nil opType';
export const arrow = (a, b) => `"->" typeOp ${a} ${b} nil cons cons opType`;
export const v = (name, type = bool) => `"${name}" ${type} var`;
export const equation = (type, a, b) =>
  `"=" const ${arrow(type, arrow(type, bool))} constTerm ${a} appTerm ${b} appTerm`;
export const [p, q, r] = ['p', 'q', 'r'].map((name) => `${v(name)} varTerm`);
export const identity = `${v('p')} ${p} absTerm`;
export const list = (...items) => `${items.join(' ')} nil ${items.map(() => 'cons').join(' ')}`;

/** Puts the term under key 0 through refl, subst, trans and thm. It is built twice, over p and over q. */
function through(build) {
  const substitution = list('nil', list(list(v('p'), q)));
  return article(`6 version ${build(q)} 0 ref 1 def pop ${build(p)}
    ${substitution} 0 ref refl subst 1 ref refl trans nil ${equation(bool, '1 ref', '1 ref')} thm`);
}

const f = (type) => `${v('f', type)} varTerm 2 def pop`;

export const doubled = (times) =>
  through(
    (leaf) =>
      `${f(arrow(bool, arrow(bool, bool)))} ${leaf} 0 def pop ${'2 ref 0 ref appTerm 0 ref appTerm 0 def pop '.repeat(times)}`,
  );

export const nested = (depth) =>
  through(
    (leaf) => `${f(arrow(bool, bool))} ${leaf} 0 def pop ${'2 ref 0 ref appTerm 0 def pop '.repeat(depth)}`,
  );

export const nestedBinders = (depth) =>
  through(
    (leaf) =>
      `${v('x')} 2 def varTerm 3 def pop ${leaf} 0 def pop ${'2 ref 0 ref absTerm 3 ref appTerm 0 def pop '.repeat(depth / 2)}`,
  );
