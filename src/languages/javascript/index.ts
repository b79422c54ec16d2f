import type { Language, Mention, Scan } from '../../language/language.js';
import { capitalizedNames, scanAliases } from './bundler-aliases.js';
import { BUNDLER_CONFIG, type BundlerFacts } from './bundlers.js';
import { scanComponent } from './components.js';
import { changedDependencies } from './dependencies.js';
import { scanImports } from './imports.js';
import { MAY_BE_CONFIG, scanAnyJson, scanCompilerConfig, scanPackage } from './json-paths.js';
import { verdictOnModule, rewriteModule } from './moves.js';
import { moduleResolver } from './resolver.js';
import { PACKAGE_NAME } from './settings.js';
import type { Syntax } from './tokens.js';
import { CONFIG_NAMES } from './tsconfig.js';
import { mayConfigure, referencedNames, providedNames, invalidatedFolders } from './invalidation.js';

const paths = {
  resolver: moduleResolver,
  rewritePath: rewriteModule,
  moveVerdict: verdictOnModule,
  referencedNames,
  providedNames,
  invalidatedNames: changedDependencies,
  invalidatedFolders,
  mayConfigure,
};
const modules = { ...paths, takesBackslash: false };

/** The NULs are those of UTF-16. */
const startOf = (bytes: Buffer, length: number): string => bytes.toString('latin1', 0, length).replaceAll('\0', '');

const isXml = (bytes: Buffer): boolean =>
  /^[\s\x80-\xff]*<(\?xml|!DOCTYPE|!--|TS\b|tileset\b)/.test(startOf(bytes, 64));

function scanBundlerConfig(text: string, syntax: Syntax): Scan<Mention> {
  const imports = scanImports(text, syntax);
  const { references, aliases } = scanAliases(text, syntax);
  const names = capitalizedNames(text);
  if (references.length + names.length === 0) return imports;
  const facts: BundlerFacts = { aliases, names };
  // `new URL('./src', import.meta.url)` is found by both.
  const starts = new Set(references.map(({ start }) => start));
  const others = imports.references.filter(({ start }) => !starts.has(start));
  return { ...imports, references: [...others, ...references], facts };
}

export const scriptLanguages: readonly Language[] = [
  {
    name: 'javascript',
    files: 'js jsx mjs cjs',
    scan: ({ text }) => scanImports(text, { jsx: true, typescript: false }),
    ...modules,
  },
  {
    name: 'typescript',
    files: 'ts mts cts',
    // Qt's translations, and video streams with their packets of 188 bytes.
    isOtherFormat: (bytes) => isXml(bytes) || (bytes[0] === 0x47 && bytes.length % 188 === 0 && bytes.includes(0)),
    scan: ({ text }) => scanImports(text, { jsx: false, typescript: true }),
    ...modules,
  },
  {
    name: 'bundler config in javascript',
    files: 'js mjs cjs',
    names: BUNDLER_CONFIG,
    scan: ({ text }) => scanBundlerConfig(text, { jsx: true, typescript: false }),
    ...modules,
  },
  {
    name: 'bundler config in typescript',
    files: 'ts mts cts',
    names: BUNDLER_CONFIG,
    scan: ({ text }) => scanBundlerConfig(text, { jsx: false, typescript: true }),
    ...modules,
  },
  {
    name: 'tsx',
    files: 'tsx',
    // Tiled's tilesets.
    isOtherFormat: isXml,
    scan: ({ text }) => scanImports(text, { jsx: true, typescript: true }),
    ...modules,
  },
  { name: 'component', files: 'vue svelte astro', scan: ({ text }) => scanComponent(text), ...modules },
  {
    name: 'package',
    files: `/${PACKAGE_NAME}`,
    takesBackslash: false,
    scan: ({ text }) => scanPackage(text),
    ...paths,
  },
  {
    name: 'tsconfig',
    files: CONFIG_NAMES.map((name) => `/${name}`).join(' '),
    takesBackslash: true,
    scan: ({ text }) => scanCompilerConfig(text),
    ...paths,
  },
  {
    name: 'json',
    files: 'json jsonc',
    takesBackslash: true,
    // Any other JSON is data, and may not even be text.
    isOtherFormat: (bytes) => !MAY_BE_CONFIG.test(startOf(bytes, 1_000_000)),
    scan: ({ text }) => scanAnyJson(text),
    ...paths,
  },
];
