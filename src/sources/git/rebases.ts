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

/** Finds the commits that the new commits of a push were copied from. */
export class Rebases {
  private constructor(
    private readonly repository: Repository,
    private readonly tipId: string,
    private readonly authored: Set<string>,
    /** The earliest author date of the new commits. */
    readonly since: number,
  ) {}

  static async of(repository: Repository, tipId: string, own: readonly string[]): Promise<Rebases> {
    const authored = (await authorships(repository, ['--no-walk'], [...own])).map(([, authorship]) => authorship);
    const since = authored.reduce((first, authorship) => Math.min(first, parseInt(authorship) || 0), Infinity);
    return new Rebases(repository, tipId, new Set(authored), since);
  }

  /** The newest commits that were copied, among those that `from` reach, or among those of the reflog. */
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

  /** The commits that the author may have had checked out. */
  async earlierBases(baseIds: readonly string[]): Promise<string[]> {
    return (await Promise.all([this.originals('reflog'), ...baseIds.map((id) => this.baseAtStart(id))])).flat();
  }

  /** The commit that a base was at when the first new commit was written, if the base has moved since. */
  private async baseAtStart(baseId: string): Promise<string[]> {
    const args = ['rev-list', '--first-parent', '--parents', `--max-age=${this.since}`, baseId, '--'];
    const [oldest, parent = oldest] = (await gitLines(this.repository.place, args)).at(-1)?.split(' ') ?? [];
    return parent && parent !== baseId ? [parent] : [];
  }
}
