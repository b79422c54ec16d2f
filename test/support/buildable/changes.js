// What people do to a project: they rename, move and misspell, and update all, some or none of the references.
import { posix } from 'node:path';

const join = (folder, name) => posix.join(folder, name);
const flip = (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase());
const recased = (name) => name.replace(/[a-z]/i, flip);

function foldersOf(sketch) {
  const above = (path) => (path === '.' ? [] : [path, ...above(posix.dirname(path))]);
  return [...new Set(sketch.files.flatMap(({ path }) => above(posix.dirname(path))))];
}

const anyPlace = (sketch) => {
  const folder = sketch.any(['.', ...foldersOf(sketch)]);
  return sketch.chance(0.3) ? join(folder, sketch.newStem()) : folder;
};

function relocate(sketch, from) {
  const { dir, base } = posix.parse(from);
  const to = sketch.any([
    () => join(dir, recased(base)),
    () => join(dir, base.replace(/^[^.]+/, sketch.newStem())),
    () => join(anyPlace(sketch), base),
    () => join(anyPlace(sketch), base),
    // A module grows into a folder, or a header gets one of its own.
    () => join(dir, base.replace(/^[^.]+/, /\.[jt]s$/.test(base) ? '$&/index' : '$&/$&')),
  ])();
  const within = (path, folder) => `${path}/`.startsWith(`${folder}/`);
  const isTaken = sketch.files.some(({ path }) => !within(path, from) && within(path.toLowerCase(), to.toLowerCase()));
  if (isTaken || within(to, from)) return relocate(sketch, from);
  for (const node of sketch.nodes) if (within(node.path, from)) node.path = to + node.path.slice(from.length);
  return `${from} becomes ${to}`;
}

const hasLetter = ({ written }) => /[a-z]/i.test(written);

/**
 * Gives many references the wrong case, as in a tree that was only built on Windows. Returns a function that renders
 * the sketch as Windows reads it: the wrong case is gone, but a reference that a later change left behind stays behind.
 */
export function addOldFindings(sketch) {
  // Each new use of a variable in the wrong case would be a new finding.
  const variables = sketch.files.flatMap(({ parts }) => parts.filter((_, at) => /:= $/.test(parts[at - 1])));
  const references = sketch.references.filter((reference) => hasLetter(reference) && !variables.includes(reference));
  const misspellings = sketch.some(references, 0.7).map((reference) => {
    const right = reference.written;
    // The pattern rules of make tell .o from .O on every system.
    const { index } = sketch.any([...right.matchAll(/\b(?!o$)[a-z]/gi)].slice(-3));
    reference.written = right.slice(0, index) + recased(right.slice(index));
    return { reference, right, wrong: reference.written };
  });
  return () => {
    const left = misspellings.filter(({ reference, wrong }) => reference.written === wrong);
    for (const { reference, right } of left)
      reference.written = right.toLowerCase() === reference.right().toLowerCase() ? reference.right() : right;
    const files = sketch.render();
    for (const { reference, wrong } of left) reference.written = wrong;
    return files;
  };
}

function misspell(sketch) {
  const reference = sketch.any(sketch.references.filter(hasLetter));
  const { written } = reference;
  const { index } = sketch.any([...written.matchAll(/\b[a-z]/gi)]);
  reference.written =
    written.includes('/') && sketch.chance(0.15)
      ? written.replaceAll('/', reference.right.backslash ?? '\\')
      : written.slice(0, index) + recased(written.slice(index));
  return `${written} is written ${reference.written}`;
}

/** Changes the sketch, and says what it did. */
export function change(sketch) {
  const steps = [];
  for (let left = sketch.any([0, 1, 1, 1, 2, 3]); left > 0; left--) {
    const files = sketch.files.filter(({ fixed }) => !fixed).map(({ path }) => path);
    steps.push(relocate(sketch, sketch.any(sketch.chance(0.3) ? foldersOf(sketch) : files)));
  }
  const care = sketch.any([0, 0, 0.5, 0.8, 1]);
  for (const reference of sketch.some(sketch.references, care)) reference.written = reference.right();
  if (steps.length === 0 || sketch.chance(0.15)) steps.push(misspell(sketch));
  return steps;
}
