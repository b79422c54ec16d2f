import { CasegateError } from '../../errors.js';
import { DEFAULT_MAX_PATHS, LIMIT_SETTINGS, parseLimit, type Limits } from '../../tree/limits.js';
import { allRecords, type GitPlace } from './process.js';

/** Git's configuration, read once. */
export class GitSettings {
  private constructor(private readonly pairs: [key: string, value: string][]) {}

  static async read(place: GitPlace): Promise<GitSettings> {
    // "key\nvalue", or a bare key, which means true.
    const records = await allRecords(place, ['config', '--list', '-z']);
    return new GitSettings(
      records.map((record) => {
        const split = record.indexOf('\n');
        return split < 0 ? [record, 'true'] : [record.slice(0, split), record.slice(split + 1)];
      }),
    );
  }

  all(key: string): string[] {
    return this.pairs.filter(([name]) => name === key.toLowerCase()).map(([, value]) => value);
  }

  get(key: string): string | undefined {
    return this.all(key).at(-1);
  }

  hasSection(section: string): boolean {
    return this.pairs.some(([name]) => name.startsWith(`${section}.`));
  }

  subsections(section: string): string[] {
    const names = this.pairs.filter(([name]) => name.startsWith(`${section}.`)).map(([name]) => name);
    return [...new Set(names.map((name) => name.slice(section.length + 1, name.lastIndexOf('.'))))].filter(Boolean);
  }

  flag(key: string): boolean {
    const value = this.get(key) ?? '';
    if (/^(true|yes|on|[1-9]\d*)$/i.test(value)) return true;
    if (/^(false|no|off|0|)$/i.test(value)) return false;
    throw new CasegateError(`git config ${key} must be true or false, not "${value}"`);
  }

  private number(key: string): number | undefined {
    const value = this.get(key);
    return value === undefined ? undefined : parseLimit(value, `git config ${key}`);
  }

  maxPaths(): number {
    return this.number('casegate.maxPaths') ?? DEFAULT_MAX_PATHS;
  }

  limits(): Partial<Limits> {
    return Object.fromEntries(LIMIT_SETTINGS.map(({ name, key }) => [name, this.number(key)]));
  }

  /** The remote that a partial clone gets its missing objects from. */
  promisorRemote(): string | undefined {
    const promisor = this.pairs.find(([name, value]) => /^remote\..+\.promisor$/.test(name) && value === 'true');
    return promisor?.[0].slice('remote.'.length, -'.promisor'.length) ?? this.get('extensions.partialClone');
  }
}
