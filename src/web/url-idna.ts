// @ts-expect-error -- it has no typings
import { toASCII } from 'tr46';

export const to_ascii = toASCII as (host: string, options: object) => string | null;
