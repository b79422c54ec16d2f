import { TooManyItems } from '../../../language/limits.js';

const BASE_STEPS = 20_000_000;
const STEPS_PER_CHARACTER = 100;
const STEPS_PER_ENTRY = 500;
const MAX_COUNTED_LENGTH = 1_000_000;
const MAX_DEPTH = 200;
/** A step is about the work of copying one character. */
const MAX_STEPS_AT_ONCE = 8_000_000;

class ScriptOverBudget extends Error {}

/** Bounds the work of a reader by the size of its input, since a script can loop, recurse and double its values. */
export class Budget {
  private stepsLeft: number;
  private reserve = 0;
  private depth = 0;

  constructor(entryCount: number) {
    this.stepsLeft = BASE_STEPS + entryCount * STEPS_PER_ENTRY;
  }

  /** Each file that is read adds to the budget. */
  allowFor(text: string): void {
    this.stepsLeft += Math.min(text.length, MAX_COUNTED_LENGTH) * STEPS_PER_CHARACTER;
  }

  spend(steps: number): void {
    if (steps > MAX_STEPS_AT_ONCE || (this.stepsLeft -= steps) < this.reserve) throw new ScriptOverBudget();
  }

  /** Runs one level of a recursion. */
  nested<Result>(work: () => Result): Result {
    if (++this.depth > MAX_DEPTH) throw new ScriptOverBudget();
    const result = work();
    this.depth--;
    return result;
  }

  /** Whether the work ran to its end. It leaves a quarter of the budget for the files that come after it. */
  attempt(work: () => void): boolean {
    this.reserve = Math.max(0, this.stepsLeft / 4);
    try {
      work();
      return true;
    } catch (error) {
      // A RangeError is a full stack, or a string that is too long.
      if (error instanceof ScriptOverBudget || error instanceof TooManyItems || error instanceof RangeError)
        return false;
      throw error;
    } finally {
      this.depth = 0;
      this.reserve = -Infinity;
    }
  }
}
