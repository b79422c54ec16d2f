import fs from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const SOURCE = fileURLToPath(new URL('../../src/', import.meta.url));

/** Type imports and dynamic imports count too. */
function importsOf(path) {
  const specifiers = fs.readFileSync(SOURCE + path, 'utf8').matchAll(/(?:\bfrom |\bimport\(?\s*)'(\.[^']*)\.js'/g);
  return [...specifiers].map(([, stem]) => `${posix.join(posix.dirname(path), stem)}.ts`);
}

function cyclesIn(graph) {
  const cycles = [];
  const done = new Set();
  const visit = (path, trail) => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' > '));
    else if (!done.has(path)) {
      for (const next of graph.get(path) ?? []) visit(next, [...trail, path]);
      done.add(path);
    }
  };
  for (const path of graph.keys()) visit(path, []);
  return cycles;
}

test('no file of src imports itself, directly or through others', () => {
  const paths = fs.readdirSync(SOURCE, { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  const graph = new Map(paths.filter((path) => path.endsWith('.ts')).map((path) => [path, importsOf(path)]));
  expect(cyclesIn(graph)).toEqual([]);
  expect(cyclesIn(graph.set('hash.ts', ['run/session.ts'])).join()).toContain('hash.ts > run/session.ts');
});
