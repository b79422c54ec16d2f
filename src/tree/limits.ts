import { CasegateError } from '../errors.js';

export const DEFAULT_MAX_PATHS = 2_000_000;
/** Newer releases of Git refuse deeper trees themselves. */
const MAX_DEPTH = 2048;
/** Keeps a tree of few but enormous names from using up the memory. */
const MAX_MEAN_PATH_LENGTH = 256;

export function checkPathCount(count: number, maxPaths: number, totalLength = 0): void {
  if (count <= maxPaths && totalLength <= Math.max(maxPaths, 4096) * MAX_MEAN_PATH_LENGTH) return;
  const what = count > maxPaths ? `more than ${maxPaths} paths` : `paths too long for a limit of ${maxPaths} paths`;
  throw new CasegateError(`the tree has ${what}. If that is intended, raise git config casegate.maxPaths`);
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new CasegateError(`the tree has folders nested more than ${MAX_DEPTH} deep`);
}

/** How many references one check may resolve, and how many findings it may have. */
export type Limits = Record<'references' | 'findings', number>;

/** Linux has about 400,000 references, and a tree that was only ever built on Windows can have 20,000 findings. */
export const DEFAULT_LIMITS: Limits = { references: 2_000_000, findings: 200_000 };

/** Where the user can change each limit. */
export const LIMIT_SETTINGS = [
  { name: 'references', key: 'casegate.maxReferences', option: 'max-references' },
  { name: 'findings', key: 'casegate.maxFindings', option: 'max-findings' },
] as const;

export function checkLimit(name: keyof Limits, count: number, limits: Limits): void {
  if (count <= limits[name]) return;
  const { key, option } = LIMIT_SETTINGS.find((setting) => setting.name === name)!;
  throw new CasegateError(
    `there are more than ${limits[name]} ${name}. If that is intended, raise git config ${key}, or the option --${option}`,
  );
}

const UNITS: Record<string, number> = { '': 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };

/** A number as Git's configuration writes it, such as 500k. */
export function parseLimit(value: string, settingName: string): number {
  const number = /^(\d+)([kmg]?)$/i.exec(value);
  if (!number) throw new CasegateError(`${settingName} must be a number, not "${value}"`);
  return Number(number[1]) * UNITS[number[2]!.toLowerCase()]!;
}
