/** An error of the web's functions. Its `name` tells the kind, such as `AbortError` or `DataCloneError`. */
interface DOMException extends Error {
  readonly name: string;
  readonly message: string;
  readonly code: number;
}

declare var DOMException: {
  prototype: DOMException;
  new (message?: string, name?: string): DOMException;
} & {
  readonly [
    constant in `${'ABORT' | 'DATA_CLONE' | 'INVALID_CHARACTER' | 'INVALID_STATE' | 'NETWORK' | 'QUOTA_EXCEEDED' | 'TIMEOUT' | 'TYPE_MISMATCH'}_ERR`
  ]: number;
};

interface StructuredSerializeOptions {
  transfer?: ArrayBuffer[];
}

/** A deep copy. Throws a `DataCloneError` at a function or a GObject. An object of a class becomes a plain one. */
declare function structuredClone<T>(value: T, options?: StructuredSerializeOptions): T;

/** Calls `callback` as a promise job. Its error is reported. */
declare function queueMicrotask(callback: () => void): void;

/** Decodes base64 to a string with a character for each byte. */
declare function atob(data: string): string;

/** Encodes as base64 a string with a character for each byte. */
declare function btoa(data: string): string;

interface Performance {
  /** The time at which `now()` was 0, in milliseconds since 1970. */
  readonly timeOrigin: number;
  /** Milliseconds, on a clock that never goes back. */
  now(): number;
}

declare var performance: Performance;

/** Random values from the system's secure source. There is no `subtle`. */
interface Crypto {
  /** Fills `array`, which may have up to 65,536 bytes. */
  getRandomValues<
    T extends
      | Int8Array
      | Uint8Array
      | Uint8ClampedArray
      | Int16Array
      | Uint16Array
      | Int32Array
      | Uint32Array
      | BigInt64Array
      | BigUint64Array,
  >(
    array: T,
  ): T;
  randomUUID(): `${string}-${string}-${string}-${string}-${string}`;
}

declare var crypto: Crypto;

interface TextDecodeOptions {
  /** More bytes will follow, so a character that is cut off is kept for the next call. */
  stream?: boolean;
}
