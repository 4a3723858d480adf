// Histograms of generated terms, in memory that does not grow with their number.
import { sameTerm, type Term, type Variable } from '../../spec/language/term.js';

const MEASURES = ['size', 'depth', 'binders used', 'redexes'] as const;
const MOST_ROWS = 12;
const BAR = 40;

export class Statistics {
  readonly #counts = MEASURES.map(() => new Map<number, number>());
  #terms = 0;
  #binders = 0;

  add(whole: Term): void {
    let [size, deepest, used, redexes] = [0, 0, 0, 0];
    const scope: { variable: Variable; isUsed: boolean }[] = [];
    const visit = (term: Term, depth: number): void => {
      size++;
      deepest = Math.max(deepest, depth);
      if (term.kind === 'var') {
        const binder = scope.findLast(({ variable }) => sameTerm(variable, term));
        if (binder) binder.isUsed = true;
      } else if (term.kind === 'app') {
        if (term.fn.kind === 'abs') redexes++;
        visit(term.fn, depth + 1);
        visit(term.arg, depth + 1);
      } else if (term.kind === 'abs') {
        scope.push({ variable: term.variable, isUsed: false });
        visit(term.body, depth + 1);
        this.#binders++;
        if (scope.pop()!.isUsed) used++;
      }
    };
    visit(whole, 1);
    this.#terms++;
    for (const [i, value] of [size, deepest, used, redexes].entries())
      this.#counts[i]!.set(value, (this.#counts[i]!.get(value) ?? 0) + 1);
  }

  #total(i: number): number {
    return [...this.#counts[i]!].reduce((sum, [value, count]) => sum + value * count, 0);
  }

  json(): object {
    const [size, depth, bindersUsed, redexes] = this.#counts.map((counts) => Object.fromEntries(counts));
    return { terms: this.#terms, binders: this.#binders, histograms: { size, depth, bindersUsed, redexes } };
  }

  #histogram(i: number): string[] {
    const values = [...this.#counts[i]!.keys()].sort((a, b) => a - b);
    const [least, most] = [values[0]!, values.at(-1)!];
    const width = Math.ceil((most - least + 1) / MOST_ROWS);
    const rows = Array.from({ length: Math.floor((most - least) / width) + 1 }, () => 0);
    for (const [value, count] of this.#counts[i]!) rows[Math.floor((value - least) / width)]! += count;
    const labels = rows
      .map((_, row) => least + row * width)
      .map((low) => (width > 1 ? `${low}-${low + width - 1}` : `${low}`));
    return rows.map((count, row) =>
      `  ${labels[row]!.padStart(labels.at(-1)!.length)} ${String(count).padStart(String(this.#terms).length)} ${'#'.repeat(Math.ceil((BAR * count) / Math.max(...rows)))}`.trimEnd(),
    );
  }

  text(): string {
    const share =
      this.#binders > 0 ? `, ${((100 * this.#total(2)) / this.#binders).toFixed(1)}% of all binders` : '';
    const sections = (this.#terms > 0 ? MEASURES : []).flatMap((name, i) => [
      `${name}: mean ${(this.#total(i) / this.#terms).toFixed(1)}${i === 2 ? share : ''}`,
      ...this.#histogram(i),
    ]);
    return [`${this.#terms} term${this.#terms === 1 ? '' : 's'}`, ...sections].join('\n');
  }
}
