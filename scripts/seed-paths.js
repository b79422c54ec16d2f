// Usage: node scripts/seed-paths.js REPOSITORY...
// Flips one letter in a path in each of many files that are neither C sources nor the main build files, in a clone,
// and counts for each kind of file how many check-staged reports.
import { spawnSync } from 'node:child_process';
import { posix, resolve } from 'node:path';
import { BIN, env, git, scratchFolder, seededRandom } from './lib/sandbox.js';

const FILES_OF_A_KIND = 15;
const KINDS = {
  'Qt resources': /\.qrc$/,
  'Meson, Bazel, Premake, PlatformIO': /(^|\/)(meson\.build|BUILD(\.bazel)?|premake5\.lua|platformio\.ini)$/,
  Godot: /\.(gd|tscn|tres|godot)$/,
  'CSS, Sass, HTML': /\.(css|scss|less|html)$/,
  'Docker and workflows': /Dockerfile|compose[^/]*\.ya?ml$|^\.github\/workflows\//,
  Markdown: /\.md$/,
  'Other sources and scripts': /\.(py|lua|cs|java|go|rs|sh)$/,
  Data: /\.(json|xml|ya?ml|toml)$/,
};

const random = seededRandom(1);
const takeAny = (list) => list.splice(Math.floor(random() * list.length), 1)[0];
const flip = (letter) => (letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase());

/**
 * The choice does not use casegate: any word with a slash that names a file from a folder above. Not on a comment's
 * line, and in Markdown only a link.
 */
function pathsIn(text, file, tracked) {
  const folders = file.split('/').map((_, depth, parts) => parts.slice(0, depth).join('/'));
  return [...text.matchAll(/[\w./-]*\/[\w.-]+\.\w+/g)].filter(({ 0: word, index }) => {
    const isUrl = text[index - 1] === ':' && !text.endsWith('res:', index);
    const before = text.slice(text.lastIndexOf('\n', index) + 1, index);
    const isProse = file.endsWith('.md') ? !/(\]\(|=")$/.test(before) : /^\s*(#|\/[/*]|--\s|\*|<!--)/.test(before);
    return !isUrl && !isProse && folders.some((folder) => tracked.has(posix.join('.', folder, word)));
  });
}

/** Stages one fault in each of some files of each kind. */
function seed(clone) {
  const listing = git(clone, ['ls-files', '-sz']).split('\0');
  const tracked = new Set(listing.filter((row) => row.startsWith('100')).map((row) => row.split('\t')[1]));
  const kindOf = (path) => Object.keys(KINDS).find((kind) => KINDS[kind].test(path));
  return Object.keys(KINDS).flatMap((kind) => {
    const files = [...tracked].filter((path) => kindOf(path) === kind);
    const seeded = [];
    for (let tries = 0; tries < 10 * FILES_OF_A_KIND && files.length > 0 && seeded.length < FILES_OF_A_KIND; tries++) {
      const path = takeAny(files);
      const options = { cwd: clone, env, encoding: 'latin1', maxBuffer: Infinity };
      const { stdout: text } = spawnSync('git', ['cat-file', 'blob', `HEAD:${path}`], options);
      const word = takeAny(pathsIn(text, path, tracked));
      const letter = word && takeAny([...word[0].matchAll(/[a-z]/gi)]);
      if (!letter) continue;
      const at = word.index + letter.index;
      const changed = Buffer.from(text.slice(0, at) + flip(text[at]) + text.slice(at + 1), 'latin1');
      git(clone, [
        'update-index',
        '--cacheinfo',
        '100644',
        git(clone, ['hash-object', '-w', '--stdin'], changed),
        path,
      ]);
      const line = text.slice(0, at).split('\n').length;
      seeded.push({ kind, path, line, text: changed.toString().split('\n')[line - 1].trim().slice(0, 120) });
    }
    return seeded;
  });
}

const tally = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, { error: 0, warning: 0, missed: 0 }]));
for (const source of process.argv.slice(2)) {
  const clone = scratchFolder('seeded');
  git(clone, ['clone', '-q', '--shared', '--no-checkout', resolve(source), '.']);
  git(clone, ['read-tree', 'HEAD']);
  const seeded = seed(clone);
  const options = { cwd: clone, env, maxBuffer: Infinity, stdio: ['ignore', 'pipe', 'inherit'] };
  const { findings } = JSON.parse(spawnSync(process.execPath, [BIN, 'check-staged', '--format=json'], options).stdout);
  for (const { kind, path, line, text } of seeded) {
    const outcome = findings.find((finding) => finding.path === path && finding.line === line)?.severity ?? 'missed';
    tally[kind][outcome]++;
    if (outcome === 'missed') console.log(`missed: ${path}:${line}: ${text}`);
  }
}
console.table(tally);
