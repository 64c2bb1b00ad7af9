export const input: Record<string, string>;
export function show(name: string, work: () => unknown): Promise<void>;
