/* eslint-disable @typescript-eslint/no-require-imports */
// Most commits need none of these, so each is loaded on first use.

export const babel = (): typeof import('@babel/parser') => require('@babel/parser');
export const diff = (): typeof import('diff') => require('diff');
export const htmlparser = (): typeof import('htmlparser2') => require('htmlparser2');
export const ignore = (): typeof import('ignore') => require('ignore');
export const jsTokens = (): typeof import('js-tokens').default =>
  // Node gives the function itself, and the bundler gives the module.
  require('js-tokens').default ?? require('js-tokens');
export const jsonc = (): typeof import('jsonc-parser') => require('jsonc-parser');
export const languageServer = (): typeof import('vscode-languageserver/node') => require('vscode-languageserver/node');
export const levenshtein = (): typeof import('fastest-levenshtein') => require('fastest-levenshtein');
export const micromatch = (): typeof import('micromatch') => require('micromatch');
export const picocolors = (): typeof import('picocolors') => require('picocolors');
export const simpleGit = (): typeof import('simple-git') => require('simple-git');
export const yaml = (): typeof import('yaml') => require('yaml');
