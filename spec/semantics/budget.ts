// Bounds on the work of an evaluation. A spent budget gives no answer at all.

/** Counts steps of evaluation against a budget, and throws when it is spent. */
export type Spend = (steps: number) => void;

class BudgetSpent extends Error {}

export function meter(budget: number): Spend {
  let left = budget;
  return (steps) => {
    if ((left -= steps) < 0) throw new BudgetSpent();
  };
}

/** Undefined when the evaluation is too long, or too deep for the stack. */
export function withinBudget<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof BudgetSpent || error instanceof RangeError) return undefined;
    throw error;
  }
}
