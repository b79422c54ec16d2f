// Long tasks report their progress here. Only the command line listens.

type Listener = (phase: string, done?: number, total?: number) => void;

let listener: Listener | undefined;

export const progress: Listener = (phase, done, total) => listener?.(phase, done, total);

export function listenToProgress(next: Listener): void {
  listener = next;
}
