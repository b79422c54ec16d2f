// TypeScript projects for its compiler, and CommonJS packages for Node.
import { join } from 'node:path';
import ts from 'typescript';
import { run } from '../programs.js';
import { between, folderOf, isInside, text } from './sketch.js';

const dotted = (path) => (/^\.\.?(\/|$)/.test(path) ? path : `./${path}`);
const from = (file, target) => dotted(between(folderOf(file), target));
const bare = (path) => path.replace(/(\.d)?\.\w+$/, '');
const shortest = (path) => bare(path).replace(/\/index$/, '');
/** A reference in a string, where a backslash is doubled. */
const quoted = (right, backslash = '\\\\') => ['"', Object.assign(right, { backslash }), '"'];

function body(file, line) {
  const name = bare(file.path).replace(/\W/g, '_');
  return ['open', 'read', 'tune', 'reset', 'close'].map((verb) => line(`${name}_${verb}`));
}

/** In an order in which each may import those before it. */
function modules(sketch, rootDir, extension) {
  const [parts, util] = [`${rootDir}/${sketch.any(['parts', 'Parts'])}`, `${rootDir}/util`];
  const files = sketch.filesIn([util, util, parts, `${parts}/Forms`, rootDir], extension);
  files.splice(3, 0, sketch.file(`${parts}/index${extension}`));
  return [...files, sketch.file(`${rootDir}/${sketch.any(['main', 'index'])}${extension}`)];
}

function link(sketch, files, importOf, exportOf) {
  files.forEach((file, index) => {
    const wanted = files.slice(0, index).filter((_, at) => at === index - 1 || sketch.chance(0.25));
    const imports = wanted.map((target, at) => importOf(file, target, `m${at}`));
    file.parts = text`${file.parts}${imports}${body(file, exportOf)}`;
  });
}

export const node = {
  needs: [],
  draw(sketch) {
    const { any, chance } = sketch;
    const lib = sketch.folder(any(['lib', 'src']));
    const files = modules(sketch, lib.path, '.js');
    const data = sketch.file('data/limits.json', { parts: ['{ "heat": 1200, "hours": 8, "cones": [4, 6, 10] }\n'] });
    const hasImports = chance(0.4);
    const specifier = (file, target) => {
      const [isAliased, style] = [hasImports && chance(0.4), any([String, bare, shortest, shortest])];
      return quoted(() => {
        const own = between(lib, target);
        return isAliased && isInside(target, lib) ? `#lib/${own}` : style(from(file, target));
      });
    };
    const reader = any(files);
    reader.parts = text`require(${specifier(reader, data)});\n`;
    link(
      sketch,
      files,
      (file, target, name) => text`const ${name} = require(${specifier(file, target)});\n`,
      (name) => `exports.${name} = () => '${name}';\n`,
    );
    const [main, style] = [files.at(-1), any([String, shortest, dotted])];
    const entry = chance(0.6)
      ? text`"main": ${quoted(() => style(main.path))}`
      : text`"exports": { ".": ${quoted(() => `./${main.path}`)} }`;
    const imports = hasImports ? text`,\n  "imports": { "#lib/*": "./${() => lib.path}/*" }` : '';
    sketch.file('package.json', { parts: text`{\n  "name": "app",\n  ${entry}${imports}\n}\n`, fixed: true });
  },
  /** Loads the package as its users do, and each of its files as its tests do. */
  build(cwd) {
    const script = `require(require('./package.json').exports ? 'app' : './');
      for (const name of fs.readdirSync('.', { recursive: true })) if (name.endsWith('.js')) require('./' + name);`;
    return run(process.execPath, ['-e', script], { cwd });
  },
};

export const tsc = {
  needs: [],
  draw(sketch) {
    const { any, chance } = sketch;
    const [src, made] = [sketch.folder('src'), sketch.folder('made')];
    const isNode = chance(0.3);
    const lookup = any(['relative', 'paths', 'paths', 'baseUrl', 'rootDirs']);
    const files = [
      ...sketch.filesIn([lookup === 'rootDirs' ? 'made/util' : 'src/util'], any(['.ts', '.d.ts'])),
      ...modules(sketch, 'src', '.ts'),
    ];
    const merged = (file) => ({
      path: between(
        [src, made].find((root) => isInside(file, root)),
        file,
      ),
    });
    const specifier = (file, target) => {
      const style = isNode ? (path) => `${bare(path)}.js` : any([bare, shortest, shortest]);
      const isDirect = lookup === 'relative' || (lookup !== 'rootDirs' && chance(0.4));
      // The compiler does not check a backslash here: it emits it, and Node then fails.
      return quoted(() => {
        if (lookup === 'rootDirs' && [file, target].every((each) => isInside(each, src) || isInside(each, made)))
          return style(from(merged(file), merged(target)));
        if (isDirect || lookup === 'rootDirs' || !isInside(target, src)) return style(from(file, target));
        return (lookup === 'paths' ? '@/' : '') + style(between(src, target));
      }, '/');
    };
    const globals = sketch.file('types/globals.d.ts', { parts: ['declare const BUILD_NAME: string;\n'] });
    const user = any(files);
    user.parts = text`/// <reference path="${() => between(folderOf(user), globals)}" />\n`;
    link(
      sketch,
      files,
      (file, target, name) =>
        text`${any(['import * as', 'import type * as', 'export * as'])} ${name} from ${specifier(file, target)};\n`,
      (name) => `export type ${name} = '${name}';\n`,
    );

    const config = sketch.file('tsconfig.json', { fixed: true });
    const app = chance(0.3) ? sketch.file('tsconfig.app.json') : config;
    const base = chance(0.5) ? sketch.file(any(['config/base.json', 'tsconfig.base.json', 'base.jsonc'])) : app;
    const near = (folder) => quoted(() => from(base, folder))[1];
    const lookups = {
      relative: '',
      paths: text`"paths": { "@/*": ["${near(src)}/*"] },`,
      baseUrl: text`"baseUrl": "${near(src)}",`,
      rootDirs: text`"rootDirs": ["${near(src)}", "${near(made)}"],`,
    };
    const options = text`"compilerOptions": {
    "module": "${isNode ? 'nodenext' : 'preserve'}", ${lookups[lookup]}
    "noEmit": true, "lib": ["es5"], "types": [], "skipDefaultLibCheck": true
  }`;
    base.parts = text`{\n  ${options}\n}\n`;
    const inherited = base === app ? options : text`"extends": ${quoted(() => from(app, base))}`;
    const inputs = files.map((file, at) => [at > 0 ? ', ' : '', quoted(() => between(folderOf(app), file))]);
    const listed = app !== config || chance(0.3) ? text`,\n  "files": [${inputs}]` : '';
    app.parts = text`{\n  ${inherited}${listed}\n}\n`;
    if (app !== config)
      config.parts = text`{ "files": [], "references": [{ "path": ${quoted(() => dotted(app.path))} }] }\n`;
  },
  /** `tsc --build`, without the time that the compiler takes to load. */
  build(cwd) {
    let output = '';
    const report = ({ messageText }) => (output += `${ts.flattenDiagnosticMessageText(messageText, '\n')}\n`);
    const host = ts.createSolutionBuilderHost(ts.sys, undefined, report);
    return { status: ts.createSolutionBuilder(host, [join(cwd, 'tsconfig.json')], {}).build(), output };
  },
};
