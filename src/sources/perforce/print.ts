import { groupBy, once } from '../../collections.js';
import { CasegateError } from '../../errors.js';
import type { Entry } from '../../tree/entry.js';
import { MAX_FILE_SIZE, type Content, type ReadFiles } from '../../tree/snapshot.js';
import { Revision } from './depot.js';
import type { Perforce } from './p4.js';

const FEW_FILES = 50;

/**
 * Reads any number of files in one call, or in two with `patternOf`, which gives a pattern that is quicker to print than
 * its files one by one. `others` has the revision to print for an entry that has only an id.
 */
export function depotReader(
  p4: Perforce,
  others: () => readonly Entry[],
  patternOf?: (revision: Revision) => string | undefined,
): ReadFiles {
  const byId = once(() => new Map(others().map((entry) => [entry.id, entry])));
  return async (files, visit) => {
    const wanted = new Map<Revision, Entry[]>();
    for (const [id, alike] of groupBy(files, (file) => file.id)) {
      const stored = alike.find((file) => file instanceof Revision) ?? byId().get(id);
      if (stored instanceof Revision && !stored.unread) wanted.set(stored, alike);
      else for (const file of alike) visit(file, (stored as Revision | undefined)?.unread ?? 'absent');
    }
    const deliver = (revision: Revision | undefined, content: Content): void => {
      for (const file of wanted.get(revision!) ?? [])
        visit(file, file.kind === 'symlink' ? targetIn(content) : content);
      wanted.delete(revision!);
    };

    const groups = [...groupBy(wanted.keys(), (revision) => patternOf?.(revision))].filter(
      ([pattern, { length }]) => pattern !== undefined && length > FEW_FILES,
    );
    const byName = new Map(groups.flatMap(([, group]) => group.map((revision) => [revision.depotFile, revision])));
    const patterns = groups.map(([pattern]) => pattern!);
    await print(p4, patterns, (name, content) => deliver(byName.get(name), content));

    const rest = [...wanted.keys()];
    const specifiers = rest.map(({ specifier }) => specifier);
    let count = 0;
    await print(p4, specifiers, (_, content) => deliver(rest[count++], content));
    if (count !== rest.length) throw new CasegateError(`p4 print gave ${count} of ${rest.length} files`);
  };
}

/** The server keeps a link's target as a line of text. */
function targetIn(content: Content): Content {
  return typeof content === 'string' ? content : content.subarray(0, content.at(-1) === 10 ? -1 : undefined);
}

/** Each file is a record of fields and then its pieces, in the order asked. */
async function print(
  p4: Perforce,
  files: readonly string[],
  visit: (depotFile: string, content: Content) => void,
): Promise<void> {
  let file: { name: string; size: number; pieces: Buffer[] } | undefined;
  const deliver = (): void =>
    file && visit(file.name, file.size > MAX_FILE_SIZE ? 'too-large' : Buffer.concat(file.pieces));
  await p4.each({ args: ['print'], files }, ({ code, data, depotFile }, piece) => {
    if (code === 'stat') {
      deliver();
      file = { name: depotFile!, size: 0, pieces: [] };
    } else if (!piece || !file) throw new CasegateError(`p4 print failed: ${data?.trim()}`);
    else if ((file.size += piece.length) <= MAX_FILE_SIZE) file.pieces.push(piece);
  });
  deliver();
}
