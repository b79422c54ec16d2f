import { planFix } from '../fix/plan.js';
import { WorkFiles } from '../fix/work-files.js';
import type { Finding, Rename } from '../rules/finding.js';
import { renameIn } from '../run/move-jobs.js';
import { decode, readablePath } from '../text/decode.js';
import type { Entry } from '../tree/entry.js';
import type { LiveSession } from './live-session.js';

export interface RenamePlan {
  /** As the listing spells them. */
  renames: Rename[];
  /** By the path that a file has before the renames, its text now and afterwards. */
  rewritten: Map<string, { old: string; text: string }>;
  /** The references that the renames break, and that no edit fixes. */
  left: Finding[];
}

/** The files as the editor has them. It is the editor that will write them, and ask about those that are read-only. */
class EditorFiles extends WorkFiles {
  constructor(
    root: string,
    private readonly texts: ReadonlyMap<string, string>,
  ) {
    super(root);
  }

  override read(file: Entry | undefined, path: string): Buffer | undefined {
    // An editor would follow a symlink, and edit its target.
    if (this.stat(path)?.isSymbolicLink()) return undefined;
    const text = this.texts.get(path);
    return text === undefined ? super.read(file, path) : Buffer.from(text);
  }

  override isReadOnly(): boolean {
    return false;
  }
}

/** What `casegate mv` would change in the files. Nothing is written. */
export async function planRenames(session: LiveSession, root: string, asked: readonly Rename[]): Promise<RenamePlan> {
  const { snapshot: tip, texts } = session;
  const renames = asked.flatMap(({ from, to }) => renameIn(tip.tree, from, to) ?? []);
  if (renames.length === 0) return { renames, rewritten: new Map(), left: [] };
  const { diskEdits, left } = await planFix({
    source: {
      read: tip.read,
      change: async () => ({ tip, bases: [] }),
      rootDir: async () => root,
      cacheFolder: async () => undefined,
    },
    config: session.config,
    checkerOf: (read) => session.newChecker(read),
    files: new EditorFiles(root, texts),
    versionControl: {},
    move: renames,
  });
  const rewritten = new Map(
    [...diskEdits.values()].map(({ path, old, content }) => {
      const open = texts.get(path);
      return [
        path,
        open === undefined ? { old: textOf(old), text: textOf(content) } : { old: open, text: `${content}` },
      ];
    }),
  );
  return { renames, rewritten, left: left.filter(({ line }) => line !== undefined) };
}

/** As an editor shows a file: without its byte order mark. */
function textOf(bytes: Buffer): string {
  const { text, encoding } = decode(bytes);
  return encoding === 'bytes' ? text.replace(/[^\r\n]+/g, (line) => readablePath(line, encoding)) : text;
}
