/** Where uploaded files live. Keys are our own, made of ids and hashes, never users' text. */
export interface Storage {
  /** Resolves once the bytes are durable. */
  put(key: string, bytes: Uint8Array, contentType: string): Promise<void>;
  /** Undefined when there is no such file. */
  get(key: string): Promise<Uint8Array | undefined>;
  /** Succeeds whether or not the file exists. */
  delete(key: string): Promise<void>;
}
