/** An array with no header and no checks. Nothing is ever freed, so a new one is fresh memory, and all zero. */
@unmanaged
export class Row<T> {
  static of<T>(length: i32): Row<T> {
    return changetype<Row<T>>(heap.alloc(usize(length) * sizeof<T>()));
  }

  /** For a global, whose address the compiler then knows. */
  @inline
  static at<T>(address: usize): Row<T> {
    return changetype<Row<T>>(address);
  }

  @inline
  @operator('[]')
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + usize(index) * sizeof<T>());
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + usize(index) * sizeof<T>(), value);
  }

  @inline
  from(index: i32): Row<T> {
    return changetype<Row<T>>(changetype<usize>(this) + usize(index) * sizeof<T>());
  }

  clear(length: i32): void {
    memory.fill(changetype<usize>(this), 0, usize(length) * sizeof<T>());
  }

  copy(source: Row<T>, length: i32): void {
    memory.copy(changetype<usize>(this), changetype<usize>(source), usize(length) * sizeof<T>());
  }
}
