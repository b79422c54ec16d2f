import type { Budget } from './budget.js';
import type { Truth } from './values.js';

export interface Branch<Result> {
  /** Called only if no earlier branch is certain to be taken. */
  test(): Truth;
  run(): Result;
}

/** The variables of a script. After an undecided condition, each holds what any branch may have left in it. */
export class Variables<Value> {
  private readonly values = new Map<string, Value | undefined>();
  /** For each open scope or branch, what the variables that it has set held before. */
  private readonly journals: Map<string, Value | undefined>[] = [];
  private undecided = 0;
  /** Grows with every change. */
  version = 0;

  constructor(
    private readonly budget: Budget,
    private readonly merge: (values: (Value | undefined)[], name: string) => Value | undefined,
  ) {}

  /** Whether the script is in a branch that may not be taken. */
  get isUndecided(): boolean {
    return this.undecided > 0;
  }

  get(name: string): Value | undefined {
    return this.values.get(name);
  }

  names(): string[] {
    return [...this.values.keys()];
  }

  set(name: string, value: Value | undefined): void {
    const journal = this.journals.at(-1);
    if (journal && !journal.has(name)) journal.set(name, this.values.get(name));
    this.values.set(name, value);
    this.version++;
  }

  /** Runs `work`, and then takes back what it has set. Returns those settings. */
  scoped(work: () => void): Map<string, Value | undefined> {
    const journal = new Map<string, Value | undefined>();
    this.journals.push(journal);
    this.budget.nested(work);
    this.journals.pop();
    for (const [name, before] of journal) {
      journal.set(name, this.values.get(name));
      this.values.set(name, before);
      this.version++;
    }
    return journal;
  }

  /** Runs every branch that may be taken. The results include undefined if it may be that none is taken. */
  choose<Result>(branches: readonly Branch<Result>[]): (Result | undefined)[] {
    const results: (Result | undefined)[] = [];
    const settings: Map<string, Value | undefined>[] = [];
    const isOneTaken = branches.some((branch) => {
      const truth = branch.test();
      if (truth && results.length === 0) results.push(this.budget.nested(() => branch.run()));
      else if (truth !== false) {
        this.undecided++;
        settings.push(this.scoped(() => results.push(branch.run())));
        this.undecided--;
      }
      return truth;
    });
    if (!isOneTaken) {
      results.push(undefined);
      settings.unshift(new Map());
    }
    for (const name of new Set(settings.flatMap((each) => [...each.keys()]))) {
      this.budget.spend(settings.length * 8);
      const values = settings.map((each) => (each.has(name) ? each.get(name) : this.get(name)));
      this.set(name, this.merge([...new Set(values)], name));
    }
    return results;
  }

  /** Runs a branch for each option, of which one is taken. */
  oneOf<Option, Result>(options: readonly Option[], run: (option: Option) => Result): (Result | undefined)[] {
    return this.choose(
      options.map((option, at) => ({ test: () => at === options.length - 1 || undefined, run: () => run(option) })),
    );
  }

  /** Runs `work` as a branch that may not be taken. */
  maybe<Result>(work: () => Result): Result {
    return this.choose([{ test: () => undefined, run: work }])[0] as Result;
  }
}
