import { listenToProgress } from '../progress.js';

const DELAY_MS = 1000;
const INTERVAL_MS = 100;
const ERASE = '\r\x1b[K';

let phase: string | undefined;
let done: number | undefined;
let total: number | undefined;
let shown = '';
let dueAt = Date.now() + DELAY_MS - process.uptime() * 1000;

function draw(): void {
  if (phase === undefined || Date.now() < dueAt) return;
  dueAt = Date.now() + INTERVAL_MS;
  const count = done === undefined ? '' : total === undefined ? `, ${done}` : `, ${done} of ${total}`;
  const text = `casegate: ${phase}${count}`;
  if (text === shown || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
  // Only our own line is erased: ssh may be asking for a passphrase.
  process.stderr.write(`${shown && ERASE}${text}`);
  shown = text;
}

/** Synchronous work draws the line itself. A timer draws it while casegate waits for another program. */
export function showProgress(): void {
  listenToProgress((...state) => {
    [phase, done, total] = state;
    draw();
  });
  setInterval(draw, DELAY_MS / 4).unref();
}

export function clearProgress(): void {
  if (shown) process.stderr.write(ERASE);
  [phase, shown] = [undefined, ''];
}
