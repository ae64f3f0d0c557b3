/** A mistake in what the user gave: shown as one message, with no stack trace, and exit status 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
