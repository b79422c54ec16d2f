import { words } from '../collections.js';
import type { Entry } from '../tree/entry.js';
import { nameKey } from '../tree/fold.js';
import { INCLUDE_LANGUAGES } from './c/index.js';
import { cmakeLists, cmakeScript } from './build/cmake/index.js';
import { scriptLanguages } from './javascript/index.js';
import { formatLanguage, layered, type Format } from './formats/format.js';
import type { Layered } from '../language/scan.js';
import { BUILD_FORMATS } from './formats/builds.js';
import { DEPLOYMENT_FORMATS } from './formats/deployment.js';
import { IDE_FORMATS, UNREAL_MODULE } from './formats/ide-projects.js';
import * as strings from './formats/strings.js';
import { COMPONENT_TEMPLATE, WEB_FORMATS } from './formats/web.js';
import { includedMakefile, makefile } from './build/make/index.js';
import { msbuildFilters, msbuildImport, msbuildProject } from './msbuild/project.js';
import { solution } from './msbuild/solution.js';
import { qmakeInclude, qmakeProject } from './build/qmake/index.js';
import { withInstalledPackages } from './javascript/dependencies.js';
import { MODULE_LANGUAGES } from './modules/index.js';
import { OPENED, STRING_LANGUAGES } from './modules/strings/index.js';
import { resourceScript } from './resource-script.js';
import { symlink } from './symlink.js';

/** By the name of a language, the other scanners that also read its files. */
const FURTHER: Record<string, (Format | Layered)[]> = {
  c: [OPENED.c, strings.C_STRINGS],
  'c++': [OPENED.c, strings.C_STRINGS],
  javascript: [OPENED.javascript, strings.CODE_STRINGS],
  typescript: [OPENED.javascript, strings.CODE_STRINGS],
  'bundler config in javascript': [OPENED.javascript, strings.CODE_STRINGS],
  'bundler config in typescript': [OPENED.javascript, strings.CODE_STRINGS],
  tsx: [OPENED.javascript, strings.CODE_STRINGS],
  json: [strings.CODE_STRINGS],
  package: [strings.WORD_STRINGS],
  component: [COMPONENT_TEMPLATE, strings.PAGE_STRINGS],
  html: [OPENED.page, strings.PAGE_STRINGS],
  'page template': [strings.PAGE_STRINGS],
  yaml: [strings.WORD_STRINGS],
  godot: [strings.SCRIPT_STRINGS],
  bazel: [strings.SCRIPT_STRINGS],
  platformio: [strings.WORD_STRINGS],
  css: [strings.CODE_STRINGS],
  sass: [strings.CODE_STRINGS],
  less: [strings.CODE_STRINGS],
  meson: [strings.SCRIPT_STRINGS],
  premake: [strings.LUA_STRINGS],
  python: [OPENED.python, strings.SCRIPT_STRINGS],
  'python project': [strings.SCRIPT_STRINGS],
  java: [OPENED.java, strings.CODE_STRINGS],
  jvm: [OPENED.java, strings.CODE_STRINGS],
  rust: [OPENED.rust, strings.CODE_STRINGS],
  go: [OPENED.go, strings.CODE_STRINGS],
  lua: [OPENED.lua, strings.LUA_STRINGS],
  php: [OPENED.php, strings.PAGE_STRINGS],
  ruby: [OPENED.ruby, strings.SCRIPT_STRINGS],
  'c#': [UNREAL_MODULE, strings.CODE_STRINGS],
  shell: [strings.WORD_STRINGS],
};

/** If two languages claim the same files, the later one wins. */
export const LANGUAGES: readonly Layered[] = [
  ...[...strings.STRING_FORMATS, ...BUILD_FORMATS, ...IDE_FORMATS, ...DEPLOYMENT_FORMATS, ...WEB_FORMATS].map(
    formatLanguage,
  ),
  ...MODULE_LANGUAGES,
  ...STRING_LANGUAGES,
  ...INCLUDE_LANGUAGES,
  resourceScript,
  symlink,
  msbuildProject,
  msbuildFilters,
  msbuildImport,
  solution,
  cmakeLists,
  cmakeScript,
  makefile,
  includedMakefile,
  qmakeProject,
  qmakeInclude,
  ...scriptLanguages,
].map((language) => {
  const further = FURTHER[language.name]?.map((layer) => ('fields' in layer ? formatLanguage(layer) : layer));
  return further ? withInstalledPackages(layered(language, further)) : language;
});

/** A change log names files as they once were, so its paths are not checked. */
const CHANGE_LOG = /^(change_?log|changes|history|news|release[-_]?notes)\b.*\.(md|markdown|html|xml|ya?ml)$/i;

/** Dockerfile.php builds an image for PHP. Dockerfile.md and Dockerfile.cs are what their extensions say. */
const DOCKERFILE_VARIANT = /^(Docker|Container)file\.(?!(.*\.)?(md|html|json|ya?ml|[jt]sx?|cs|kt)$)/;

const byExtension = new Map<string, Layered>();
const byExtensionAndPattern = new Map<string, Layered>();
const byNameKey = new Map<number, { name: string; language: Layered }>();
for (const language of LANGUAGES) {
  for (const word of words(language.files)) {
    if (word.startsWith('/')) byNameKey.set(nameKey(word.slice(1)), { name: word.slice(1), language });
    else if (word !== '') (language.names ? byExtensionAndPattern : byExtension).set(word, language);
  }
}

export function languageOf({ kind, name, key }: Entry): Layered | undefined {
  if (kind !== 'file') return kind === 'symlink' ? symlink : undefined;
  const named = byNameKey.get(key);
  if (named && named.name === name.toLowerCase()) return named.language;
  const dot = name.lastIndexOf('.');
  if (dot < 0) return undefined;
  if (DOCKERFILE_VARIANT.test(name)) return byExtension.get('dockerfile');
  const extension = name.slice(dot + 1).toLowerCase();
  const special = byExtensionAndPattern.get(extension);
  if (special?.names!.test(name)) return special;
  const language = byExtension.get(extension) ?? byExtension.get(`${name.slice(0, name.indexOf('.')).toLowerCase()}.*`);
  return language?.quiet && CHANGE_LOG.test(name) ? undefined : language;
}
