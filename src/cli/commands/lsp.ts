import { serve } from '../../lsp/server.js';
import { listenToProgress } from '../../progress.js';
import type { Command } from '../command.js';

export const command: Command = {
  usage: '[--stdio]',
  description:
    'Runs a language server on stdin and stdout. An editor starts it, and then shows the findings as you type.',
  example: 'lsp --stdio',
  options: { stdio: { help: 'changes nothing: it is accepted because editors pass it' } },
  maxOperands: 0,
  run() {
    listenToProgress(() => {});
    serve(process.stdin, process.stdout);
    // The server ends the process, with the status that the protocol asks for.
    return new Promise(() => {});
  },
};
