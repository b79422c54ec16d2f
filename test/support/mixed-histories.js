// The histories of projects.js, mixed with files of every language, old findings, renames and reformatting.
import { posix } from 'node:path';
import fc from 'fast-check';
import { seededRandom } from '../../scripts/lib/sandbox.js';
import { LANGUAGE_SAMPLES } from './language-samples.js';
import { histories } from './projects.js';

const FOLDERS = ['', '', 'src/', 'lib/', 'include/', 'src/part/'];
const STEMS = ['gauge', 'Dial', 'knob', 'Lever', 'pump', 'Valve'];

const flipCase = (path) =>
  path.replace(/[a-z](?=[^/]*$)/i, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));
const overlaps = (left, right) => left.startsWith(`${right}/`) || right.startsWith(`${left}/`);

/** Most of these leave the references as they are, but move them. */
const REFORMATS = [
  (text) => `\n\n${text}`,
  (text) => `${text}\n`,
  (text) => (text.includes('\r') ? text.replaceAll('\r', '') : text.replaceAll('\n', '\r\n')),
  (text) => text.replace(/^/gm, '  '),
  (text) => text.replace(/ (?=\S+$)/gm, ' \\\n  '),
  (text) => text.replace(/ (?=\S+$)/gm, '\n  '),
  (text) => text.replace(/ \\?\n +/g, ' '),
  (text) => text.split('\n').reverse().join('\n'),
  (text) => text.replace(/^.*\n/, '$&$&'),
];

class Author {
  /** The files that generated lines have referred to. */
  targets = [];

  constructor(seed) {
    this.random = seededRandom(Math.imul(seed, 0x9e3779b1));
  }

  any(list) {
    return list[Math.floor(this.random() * list.length)];
  }

  /** A line of the file at `path` that refers to one of `paths`. One in four has the wrong case. */
  lineOf(sample, path, paths) {
    const alike = paths.filter((other) => posix.extname(other) === posix.extname(path));
    const target = this.any(alike.length > 0 && this.random() < 0.5 ? alike : paths);
    this.targets.push(target);
    const relative = posix.relative(`/${posix.dirname(path)}`, `/${target}`);
    const way = this.any([relative, relative, target]);
    const spell = this.random() < 0.25 ? flipCase : String;
    const stem = spell(way).replace(/(?<=[^/.])\.[^/.]+$/, '');
    const values = {
      PATH: spell(way),
      FOLDER: spell(posix.dirname(way)),
      STEM: stem,
      DOTTED: stem.replaceAll('/', '.'),
      NAME: posix.basename(stem),
    };
    return this.any(sample.lines).replace(/(?<=\b|-I)(PATH|FOLDER|STEM|DOTTED|NAME)\b/g, (word) => values[word]);
  }

  fileOf(sample, paths) {
    const path = this.any(FOLDERS) + this.any(sample.files).replace('*', this.any(STEMS));
    if (sample.name === 'symlink') return [path, { symlink: this.lineOf(sample, path, paths) }];
    const lines = Array.from({ length: 3 }, () => `${this.lineOf(sample, path, paths)}\n`);
    return [path, sample.frame.replace('LINES', () => lines.join(''))];
  }

  /** One small change to `files`. */
  changeOf(files) {
    const paths = Object.keys(files);
    const text = this.any(paths.filter((path) => typeof files[path] === 'string'));
    const target = this.any(this.targets.filter((path) => path in files)) ?? text;
    const moved = (to) => ({ [target]: null, [to]: files[target] });
    const reformat = (path) => [path, this.any(REFORMATS)(files[path])];
    return this.any([
      () => Object.fromEntries([this.fileOf(this.any(LANGUAGE_SAMPLES), paths)]),
      () => Object.fromEntries([reformat(text)]),
      () => Object.fromEntries([reformat(text)]),
      () =>
        Object.fromEntries(
          paths.filter((path) => typeof files[path] === 'string' && this.random() < 0.2).map(reformat),
        ),
      () => ({ [target]: null }),
      () => moved(flipCase(target)),
      () => moved(flipCase(target)),
      () => moved(this.any(FOLDERS) + posix.basename(target)),
      () => ({ [flipCase(target)]: '\n' }),
    ])();
  }
}

/** The files after a change. A path that would be both a file and a folder is left out. */
function applied(files, change) {
  const next = { ...files };
  for (const [path, content] of Object.entries(change)) {
    if (content === null) delete next[path];
    else if (!Object.keys(next).some((other) => overlaps(path, other))) next[path] = content;
  }
  return next;
}

/** The files of each of `length + 1` commits. The first has a file of nearly every language. */
export function mixedHistory(seed, length) {
  const author = new Author(seed);
  const [{ base, changes }] = fc.sample(histories({ twins: true }, length), { seed, numRuns: 1, unbiased: true });
  let files = base;
  for (const sample of LANGUAGE_SAMPLES)
    files = applied(files, Object.fromEntries([author.fileOf(sample, Object.keys(files))]));
  const versions = [files];
  while (versions.length <= length) {
    files = applied(files, author.random() < 0.3 ? changes.shift().change : author.changeOf(files));
    versions.push(files);
  }
  return versions;
}

/** What turns one version into another, in the form that `treeOf` and `Repo.stage` take. */
export function changeBetween(before, after) {
  const gone = Object.keys(before).filter((path) => !(path in after));
  const changed = Object.entries(after).filter(([path, content]) => before[path] !== content);
  return Object.fromEntries([...gone.map((path) => [path, null]), ...changed]);
}
