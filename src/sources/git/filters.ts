import { decodePath, encodePath } from '../../text/path-bytes.js';
import { gitBytes, GitFailure, gitLines, type GitPlace } from './process.js';

// What Git does to a file between the disk and the repository.

/** The paths that have a filter or a working-tree-encoding. Line ends do not count: they never touch a reference. */
export async function filteredPaths(rootDir: GitPlace, paths: readonly string[]): Promise<Set<string>> {
  if (paths.length === 0) return new Set();
  const input = encodePath(paths.map((path) => `${path}\0`).join(''));
  // Triples of a path, an attribute and its value.
  const output = await gitBytes(rootDir, ['check-attr', '-z', '--stdin', 'filter', 'working-tree-encoding'], input);
  const fields = decodePath(output).split('\0').slice(0, -1);
  return new Set(fields.filter((_, at) => at % 3 === 0 && !/^(unspecified|unset)$/.test(fields[at + 2]!)));
}

/** The content as Git would store it for this path (`clean`), or check it out there. Undefined if a filter fails. */
export async function convert(
  rootDir: GitPlace,
  way: 'clean' | 'smudge',
  path: string,
  content: Buffer,
): Promise<Buffer | undefined> {
  const [storing, reading] =
    way === 'clean' ? [`--path=${path}`, ['blob']] : ['--no-filters', ['--filters', `--path=${path}`]];
  try {
    const [id] = await gitLines(rootDir, ['hash-object', '-w', '--stdin', storing], content);
    return await gitBytes(rootDir, ['cat-file', ...reading, id!]);
  } catch (error) {
    if (error instanceof GitFailure) return undefined;
    throw error;
  }
}
