/** A failure that is no fault of the program. Its message is a translated sentence for the user. */
export class Problem extends Error {
  override name = 'Problem';
}

/** It goes by the name, because an error that comes from a worker has lost its class. */
export function is_problem(error: unknown): error is Problem {
  return error instanceof Error && error.name === 'Problem';
}

export function message_of(error: unknown): string {
  return error instanceof Object && 'message' in error ? String(error.message) : String(error);
}
