import { newestOf } from './history.js';
import { asLines, gitLines } from './process.js';
import type { Repository } from './repository.js';

// A rebase, a cherry-pick and an amend leave no link to the commit that they copied, but keep its author and date.

const MAX_SEARCHED = 20_000;
const MAX_ORIGINALS = 8;

/** "<id> <author date> <author> <subject>" for each commit, as [id, the rest]. */
async function authorships(
  repository: Repository,
  options: string[],
  revisions: string[],
): Promise<[string, string][]> {
  const args = ['rev-list', '--format=%H %at %ae %s', '--ignore-missing', ...options, '--stdin'];
  const lines = (await gitLines(repository.place, args, asLines(revisions))).filter(
    (line) => !line.startsWith('commit '),
  );
  return lines.map((line) => [line.slice(0, line.indexOf(' ')), line.slice(line.indexOf(' ') + 1)]);
}

/** What can be learned of where the new commits of a push came from. */
export class Origins {
  private constructor(
    private readonly repository: Repository,
    private readonly tipId: string,
    private readonly authored: Set<string>,
    /** When the first of them was written. */
    private readonly since: number,
  ) {}

  static async of(repository: Repository, tipId: string, own: readonly string[]): Promise<Origins> {
    const authored = (await authorships(repository, ['--no-walk'], [...own])).map(([, authorship]) => authorship);
    const since = authored.reduce((first, authorship) => Math.min(first, parseInt(authorship) || 0), Infinity);
    return new Origins(repository, tipId, new Set(authored), since);
  }

  /** The newest commits that they are copies of, among those that `from` reach, or else the reflog. */
  async originals(from: readonly string[] | 'reflog'): Promise<string[]> {
    const options = [
      `--max-count=${MAX_SEARCHED}`,
      `--max-age=${this.since}`,
      ...(from === 'reflog' ? ['--reflog'] : []),
    ];
    const others = await authorships(this.repository, options, [...(from === 'reflog' ? [] : from), `^${this.tipId}`]);
    const originals = others.filter(([, authorship]) => this.authored.has(authorship)).map(([id]) => id);
    return (await newestOf(this.repository, originals)).slice(0, MAX_ORIGINALS);
  }

  /** The commits whose files their author may have had at hand. */
  async earlierBases(baseIds: readonly string[]): Promise<string[]> {
    return (await Promise.all([this.originals('reflog'), ...baseIds.map((id) => this.baseThen(id))])).flat();
  }

  /** Where a base stood when the first of them was written, if it has moved on since. */
  private async baseThen(baseId: string): Promise<string[]> {
    const args = ['rev-list', '--first-parent', '--parents', `--max-age=${this.since}`, baseId, '--'];
    const [oldest, parent = oldest] = (await gitLines(this.repository.place, args)).at(-1)?.split(' ') ?? [];
    return parent && parent !== baseId ? [parent] : [];
  }
}
