import { remember } from '../collections.js';
import { DEFAULT_LIMITS } from '../tree/limits.js';
import { defaultLevel, type Level, type RuleName } from './catalog.js';
import { Globs } from './globs.js';
import { LowerCaseGlobs } from './lower-case.js';
import { Overrides, type Override } from './overrides.js';

export const CONFIG_NAME = '.casegate.json';

/** The content of a valid configuration file. */
export interface ConfigData {
  includeDirs?: string[];
  ignore?: string[];
  external?: string[];
  perforce?: boolean;
  ignoreComments?: boolean;
  rules?: Partial<Record<RuleName, Level>>;
  overrides?: Override[];
  lowerCase?: string[];
  maxPathLength?: number;
}

/** The settings that differ from file to file. */
interface FileSettings {
  includeDirs: readonly string[];
  external: Globs;
  rules: Partial<Record<RuleName, Level>>;
}

export class Config {
  readonly includeDirs: Globs;
  readonly ignore: Globs;
  readonly perforce: boolean;
  readonly ignoreComments: boolean;
  readonly lowerCase: LowerCaseGlobs;
  readonly maxPathLength: number;
  private readonly overrides: Overrides;
  private readonly settings = new Map<readonly Override[], FileSettings>();

  constructor(
    readonly data: ConfigData = {},
    readonly limits = DEFAULT_LIMITS,
  ) {
    this.includeDirs = new Globs(data.includeDirs ?? []);
    this.ignore = new Globs(data.ignore ?? []);
    this.overrides = new Overrides(data.overrides ?? []);
    this.perforce = data.perforce ?? false;
    this.ignoreComments = data.ignoreComments ?? true;
    this.lowerCase = new LowerCaseGlobs(data.lowerCase ?? []);
    this.maxPathLength = data.maxPathLength ?? Infinity;
  }

  /**
   * The `includeDirs` of the overrides that match a file, in order, without the top-level ones. Files that match the
   * same overrides get the same array.
   */
  includeDirsFor(path: string): readonly string[] {
    return this.settingsFor(path).includeDirs;
  }

  /** The references of a file that come from outside the tree. */
  externalFor(path: string): Globs {
    return this.settingsFor(path).external;
  }

  /** A level that the user set applies to every finding of the rule, even for those on weaker evidence. */
  levelOf(rule: RuleName, weakEvidence: boolean, path: string): Level {
    const level = defaultLevel(rule, this.perforce);
    return this.settingsFor(path).rules[rule] ?? (weakEvidence && level === 'error' ? 'warning' : level);
  }

  private settingsFor(path: string): FileSettings {
    const matching = this.overrides.matching(path);
    return remember(this.settings, matching, () => {
      const layers = [this.data, ...matching];
      return {
        includeDirs: matching.flatMap(({ includeDirs }) => includeDirs ?? []),
        external: new Globs(layers.flatMap(({ external }) => external ?? [])),
        rules: Object.fromEntries(layers.flatMap(({ rules }) => Object.entries(rules ?? {}))),
      };
    });
  }
}
