import js from '@eslint/js';
import tseslint from 'typescript-eslint';

const nodeGlobals = ['Buffer', 'URL', 'console', 'performance', 'process', 'setTimeout'];

const PURE = ['text', 'tree', 'config', 'language', 'languages', 'rules', 'check'];
const MACHINE = ['text', 'tree', 'platform', 'disk'];

/** The modules of docs/architecture.md, and what each may import. */
const MODULES = {
  text: [],
  tree: ['text'],
  config: ['text', 'tree'],
  language: ['text', 'tree', 'config'],
  languages: ['text', 'tree', 'config', 'language'],
  rules: ['text', 'tree', 'config', 'language'],
  check: PURE,
  platform: ['text'],
  disk: MACHINE,
  sources: [...MACHINE, 'config', 'language'],
  incremental: [...PURE, ...MACHINE, 'sources'],
  fix: [...PURE, ...MACHINE, 'sources'],
  report: [...PURE, 'platform'],
  run: [...PURE, ...MACHINE, 'sources', 'incremental', 'fix'],
  init: [...PURE, ...MACHINE],
  install: [...MACHINE, 'sources'],
  lsp: [...PURE, ...MACHINE, 'sources', 'incremental', 'fix', 'run'],
};

function importRulesOf([module, allowed]) {
  const others = [...Object.keys(MODULES), 'cli'].filter((other) => other !== module && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${others.join('|')})/`, message: `${module}/ may not import that module.` }];
  if (PURE.includes(module)) patterns.push({ regex: '^node:(fs|os|child_process)', message: 'This module is pure.' });
  else if (module !== 'platform')
    patterns.push({ regex: '^node:child_process', allowTypeImports: true, message: 'Use platform/.' });
  return {
    files: [`src/${module}/**/*.ts`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default tseslint.config(
  { ignores: ['dist/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, 'readonly'])) },
    // Control characters in names are part of what the product looks for.
    rules: { 'no-control-regex': 'off' },
  },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...Object.entries(MODULES).map(importRulesOf),
);
