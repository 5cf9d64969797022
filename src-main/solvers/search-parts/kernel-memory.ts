// One WebAssembly memory a thread, which every problem and solver takes in turn. Each memory reserves 8 GiB of address
// space until it is collected, so a process under Electron can have about 125, and one under `ulimit -v` a few.

/** What the build makes of a folder of AssemblyScript that imports its memory. */
export interface KernelCode {
  bytes: Uint8Array<ArrayBuffer>;
  /** Of its static data. Its heap follows. */
  end: number;
}

interface Wipeable {
  /** Zeroes what the module has written. Most of its room is never touched, and so takes no real memory. */
  wipe(): void;
}

const PAGE_BYTES = 2 ** 16;
/** Room for the longest chain on any lattice. Without guard pages, this is all that a memory reserves. */
const MAX_BYTES = 2 ** 28;
const compiled = new Map<Uint8Array, WebAssembly.Module>();

export class NoRoomForMemory extends Error {
  override message = 'There is no address space left for a solver. Use fewer threads, or raise `ulimit -v`.';
}

function newMemory(): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: 0, maximum: MAX_BYTES / PAGE_BYTES });
  } catch {
    throw new NoRoomForMemory();
  }
}

export class KernelMemory {
  readonly #memory = newMemory();
  readonly #loaded: Wipeable[] = [];

  get buffer(): ArrayBuffer {
    return this.#memory.buffer;
  }

  /** A fresh instance of a module. It may grow the memory, which ends all views of it. */
  load<Exports>(code: KernelCode, host: WebAssembly.ModuleImports = {}): Exports {
    const memory = this.#memory;
    const module = compiled.get(code.bytes) ?? new WebAssembly.Module(code.bytes);
    compiled.set(code.bytes, module);
    if (code.end > memory.buffer.byteLength) memory.grow((code.end - memory.buffer.byteLength) / PAGE_BYTES);
    const calls = new WebAssembly.Instance(module, { env: { memory }, host }).exports;
    this.#loaded.push(calls as unknown as Wipeable);
    return calls as Exports;
  }

  /** Makes it all zero again. */
  clear(): void {
    for (const calls of this.#loaded.splice(0)) calls.wipe();
  }
}

let threadMemory: KernelMemory | undefined;
let tenant: unknown;

/**
 * Sets something up in this thread's memory, and gives a function to fetch it by before each run. That sets it up again
 * if anything else has had the memory since.
 */
export function inThreadMemory<Parts>(setUp: (memory: KernelMemory) => Parts): () => Parts {
  let parts: Parts;
  function current(): Parts {
    if (tenant === current) return parts;
    const memory = threadMemory ?? new KernelMemory();
    // A set-up that fails half-way leaves a memory that cannot be cleared.
    threadMemory = tenant = undefined;
    memory.clear();
    parts = setUp(memory);
    [threadMemory, tenant] = [memory, current];
    return parts;
  }
  // At once, so that it does not count towards the first run's time.
  current();
  return current;
}
