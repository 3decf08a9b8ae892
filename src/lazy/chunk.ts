import { PopupError } from '../shared/errors.js';

/** A part of the package that is imported when it is first needed. */
export class Chunk<Module = unknown> {
  isLoaded = false;
  /** The chunk's exports. Read them only once it has loaded. */
  declare exports: Module;
  readonly #importModule: () => Promise<Module>;
  #loading: Promise<void> | undefined;

  constructor(importModule: () => Promise<Module>) {
    this.#importModule = importModule;
  }

  /** Loads the chunk once. After a failure, the next call tries again. */
  load(): Promise<void> {
    const onLoad = (module: Module) => {
      this.exports = module;
      this.isLoaded = true;
    };
    const onFailure = (cause: unknown) => {
      this.#loading = undefined;
      const fix = 'Check the connection, and reload the page if the site has been updated.';
      throw new PopupError('not-loaded', `The code for popups did not load (${String(cause)}). ${fix}`, { cause });
    };
    this.#loading ??= this.#importModule().then(onLoad, onFailure);
    return this.#loading;
  }
}

export async function loadAll(chunks: readonly Chunk[]): Promise<void> {
  await Promise.all(chunks.map((chunk) => chunk.load()));
}
