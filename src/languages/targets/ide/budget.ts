const BASE_STEPS = 50_000_000;
/** The cost of one element, file or include directory. */
const STEPS_PER_ITEM = 40;
/** Enough to read every file once for each of many configurations. */
const STEPS_PER_CHARACTER = 64;

export class OverBudget extends Error {}

/** Keeps a reader's work linear in the size of its input. A step is about one character handled. */
export class IdeBudget {
  private left = BASE_STEPS;

  allowFor(text: string): void {
    this.left += text.length * STEPS_PER_CHARACTER;
  }

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new OverBudget();
  }

  spendOnItems(count: number): void {
    this.spend(count * STEPS_PER_ITEM);
  }

  /** Undefined if the work ran out of steps. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof OverBudget)) throw error;
      this.left = 0;
      return undefined;
    }
  }
}
