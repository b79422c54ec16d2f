import type { Finding } from '../rules/finding.js';

/** How the findings came about, which decides what the user can do next. */
export type Trigger =
  | 'staged'
  | 'staged-all'
  | 'commit'
  | 'worktree'
  | 'push'
  /** A push, on the server. */
  | 'received'
  | 'git-p4'
  /** A pending changelist, and one that the trigger refuses. */
  | 'changelist'
  | 'submit'
  /** A folder of a depot, or a changelist that was submitted. */
  | 'depot'
  | 'after-fix';

/** What decides which command the reader of a report can run. */
export interface AdviceContext {
  /** The words that start casegate. */
  program: string[];
  /** The options that an advised command needs, such as the `--config` of the check. */
  settings: string[];
  /** The options with which `fix` sees these findings and no others. Absent if there are none. */
  scope?: string[];
  /** Whether that `fix` can rename files. */
  mayMove: boolean;
  /** The check was given PATHs, so `fix` needs some too. */
  isFiltered?: boolean;
  /** A path as the reader has to type it. Absent if their folder is unknown, or `mv` is not for them. */
  argumentFor?(path: string): string;
  /** What the reader must do besides running a command, as a sentence. */
  obstacle?: string;
}

export interface Report {
  findings: readonly Finding[];
  trigger: Trigger;
  strict: boolean;
  colour: boolean;
  /** For the text format. Absent in the report that follows `fix`. */
  context?: AdviceContext;
  /** The folder that each path starts from, for the format that Visual Studio follows from anywhere. */
  rootFolders?: ReadonlyMap<Finding, string | undefined>;
}

/** Gives the report piece by piece, so that a huge one is never in memory all at once. */
export type Reporter = (report: Report) => Iterable<string>;

/** The message and its advice, for formats that give a finding one line. */
export function oneLine({ message, advice, expected, rename, ref, commit }: Finding): string {
  const origin = commit ? ` (${ref}, commit ${commit.slice(0, 12)})` : '';
  const fix =
    advice ?? (expected !== undefined && !rename && !message.includes(`"${expected}"`) ? `Write "${expected}".` : '');
  return `${message}${origin}${fix && `. ${fix}`}`;
}
