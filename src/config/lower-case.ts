import { once } from '../collections.js';
import { isWithin } from '../tree/paths.js';
import { baseOfGlob, Globs, normalGlob } from './globs.js';

/** The `lowerCase` setting. It applies below the fixed folders of each glob, which keep their own spelling. */
export class LowerCaseGlobs {
  readonly isEmpty: boolean;
  private readonly all: Globs;
  private readonly positive: () => { base: string; glob: Globs }[];

  constructor(patterns: readonly string[]) {
    const globs = patterns.map((glob) => (normalGlob(glob) === '' && !glob.startsWith('!') ? '**' : glob));
    this.isEmpty = globs.length === 0;
    this.all = new Globs(globs);
    this.positive = once(() =>
      globs
        .filter((glob) => !glob.startsWith('!'))
        .map((glob) => ({ base: baseOfGlob(glob), glob: new Globs([glob]) })),
    );
  }

  /** Whether the name at `path` must be in lower case. `files` gives the file itself, or the files in the folder. */
  appliesTo(path: string, files: () => readonly { path: string }[]): boolean {
    return this.positive().some(
      ({ base, glob }) =>
        path !== base &&
        isWithin(path, base) &&
        files().some((file) => {
          // `*.png` is also meant for LOGO.PNG.
          const lowered = base + file.path.slice(base.length).toLowerCase();
          const matched = [file.path, lowered].find((each) => glob.covers(each));
          return matched !== undefined && this.all.covers(matched);
        }),
    );
  }
}
