// Compiles each source file to a function that returns its exports, in the form that src/cli/start.ts runs.
import { posix } from 'node:path';
import { transform } from 'esbuild';
import { bundle, read, root } from './bundle.js';

const MINIFY = { minify: true, target: 'node20' };
const REQUIRE = /\brequire\("([^"]+)"\)/g;
const LOAD = /\b__load\("([^"]+)"\)/g;
/** Of these libraries, only one export is used. The package's index would bring large tables that nothing reads. */
const PARTIAL_LIBRARIES = {
  htmlparser2: "export { default as Tokenizer } from './node_modules/htmlparser2/dist/esm/Tokenizer.js'",
};

export const isLibrary = (name) => !name.startsWith('src/');

/** The body of the function. In place of esbuild's helpers for CommonJS, it ends with a plain `return`. */
async function compileSource(path) {
  const options = { loader: 'ts', format: 'cjs', target: 'node20', supported: { 'dynamic-import': false } };
  const { code } = await transform(read(path), { ...options, sourcefile: 'own.ts' });
  const exported = /^__export\(own_exports, (\{[^]*?\})\);$/m.exec(code)?.[1].replaceAll('() => ', '') ?? '{}';
  const start = /^module\.exports = __toCommonJS\(own_exports\);$|^(?=var import_)/m.exec(code);
  const body = code.slice(start ? start.index + start[0].length : 0).replaceAll('__toESM(', '(');
  if (/\b__(pub|priv|reExp|toCommon)|\bimport_\w+\.default\b/.test(body))
    throw new Error(`${path} has syntax that this build cannot compile, such as a default import`);
  const resolved = (name) => {
    if (name.startsWith('.')) return `__load("${posix.join(posix.dirname(path), name).replace(/js$/, 'ts')}")`;
    return name.startsWith('node:') ? `require("${name}")` : `__load("${name}").library`;
  };
  const linked = body.replace(REQUIRE, (_, name) => resolved(name));
  return withLazyImports(`"use strict";${linked}\nreturn ${exported}`);
}

/** Moves the loading of each imported module to the places where it is used. */
function withLazyImports(body) {
  const loads = new Map();
  return body
    .replace(/^var (import_\w+) = (__load.+);$/gm, (_, name, load) => (loads.set(name, load), `var ${name};`))
    .replace(/\bimport_\w+(?=\.)/g, (name) => (loads.has(name) ? `(${name} ??= ${loads.get(name)})` : name));
}

async function compileLibrary(name) {
  const contents = PARTIAL_LIBRARIES[name] ?? `module.exports = require('${name}')`;
  const code = await bundle({ stdin: { contents, resolveDir: root }, ...MINIFY });
  return `var module={exports:{}},exports=module.exports;${code}\nreturn {library:module.exports}`;
}

/** For an ordinary bundle: each library of src/libraries.ts is a string, which loads faster than code that is never run. */
export const librariesAsText = {
  name: 'libraries-as-text',
  setup(builder) {
    builder.onResolve({ filter: /^[@a-z]/ }, ({ path, importer }) =>
      importer.endsWith('libraries.ts') ? { path, namespace: 'library' } : undefined,
    );
    builder.onLoad({ filter: /./, namespace: 'library' }, async ({ path }) => ({
      contents: `module.exports = new Function('require', ${JSON.stringify(await compileLibrary(path))})(nodeRequire).library;`,
    }));
  },
};

/** The body of each module that `entry` can reach, by its path or package name. `constants` are replaced by their text. */
export async function compileModules(entry, constants) {
  const bodies = new Map();
  const add = async (name) => {
    if (bodies.has(name)) return;
    bodies.set(name, '');
    let body = await (isLibrary(name) ? compileLibrary(name) : compileSource(name));
    for (const [constant, text] of Object.entries(constants)) body = body.replaceAll(constant, () => text);
    bodies.set(name, body);
    if (!isLibrary(name)) await Promise.all([...body.matchAll(LOAD)].map(([, other]) => add(other)));
  };
  await add(entry);
  const names = [...bodies.keys()].sort();
  return new Map(names.map((name) => [name, withConstantsInlined(bodies.get(name), bodies)]));
}

/** A module need not be loaded for a constant that is a short string or a number. */
function withConstantsInlined(body, bodies) {
  return body.replace(/\(import_\w+ \?\?= __load\("([^"]+)"\)\)\.([A-Z_]+)\b/g, (use, module, name) => {
    const value = new RegExp(`^const ${name} = ("[^"]{0,60}"|\\d+);$`, 'm').exec(bodies.get(module))?.[1];
    return value ? `(${value})` : use;
  });
}

/** The modules that run while these ones are loaded. Throws if two modules need each other to load. */
export function loadedWith(bodies, names, require) {
  const exportsOf = new Map();
  const run = (name) => {
    if (!exportsOf.has(name)) {
      exportsOf.set(name, undefined);
      exportsOf.set(name, new Function('__load', 'require', bodies.get(name))(run, require));
    }
    if (!exportsOf.get(name)) throw new Error(`${name} is used before it has finished loading`);
    return exportsOf.get(name);
  };
  names.forEach(run);
  return new Set(exportsOf.keys());
}

/** An expression for the array of the modules' functions. `idOf` gives the number by which the loader knows a module. */
export async function linkPart(bodies, names, idOf) {
  const functions = names.map((name) => {
    const body = bodies.get(name);
    const linked = isLibrary(name) ? body : body.replace(LOAD, (_, other) => `__load(${idOf(other)})`);
    return `function(__load,require,__filename,__dirname){${linked}\n}`;
  });
  const { code } = await transform(`part=[${functions}]`, MINIFY);
  const badText = /.{0,40}[^\0-\x7f]/.exec(code);
  if (badText) throw new Error(`The code must be ASCII: ${badText}`);
  return `(()=>{let part;${code}return part})()`;
}
