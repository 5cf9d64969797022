// A process has room for only so many WebAssembly memories, and each thread that solves needs one.
import { NoRoomForMemory } from '../solvers/search-parts/kernel-memory.ts';

export const NO_ROOM_STATUS = 75;

/** Ends a pool thread that can have no memory, so that it is given no more tasks. The pool passes this one on. */
export function leaveIfNoRoom(error: unknown): void {
  if (error instanceof NoRoomForMemory) process.exit(NO_ROOM_STATUS);
}
