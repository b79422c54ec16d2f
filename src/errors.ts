/** casegate could not do its job. The message is for the user, and the command exits with 2. */
export class CasegateError extends Error {
  override readonly name: string = 'CasegateError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
