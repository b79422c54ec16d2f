import { CasegateError } from '../../errors.js';
import { DEFAULT_MAX_PATHS } from '../../tree/limits.js';
import { allRecords, type GitPlace } from './process.js';

const UNITS: Record<string, number> = { '': 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };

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

  maxPaths(): number {
    const value = this.get('casegate.maxPaths');
    if (value === undefined) return DEFAULT_MAX_PATHS;
    const number = /^(\d+)([kmg]?)$/i.exec(value);
    if (!number) throw new CasegateError(`git config casegate.maxPaths must be a number, not "${value}"`);
    return Number(number[1]) * UNITS[number[2]!.toLowerCase()]!;
  }

  /** The remote that a partial clone gets its missing objects from. */
  promisorRemote(): string | undefined {
    const promisor = this.pairs.find(([name, value]) => /^remote\..+\.promisor$/.test(name) && value === 'true');
    return promisor?.[0].slice('remote.'.length, -'.promisor'.length) ?? this.get('extensions.partialClone');
  }
}
