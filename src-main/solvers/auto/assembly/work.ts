// Each part prices its own loops, in eighths of a probe, so that a probe takes about as long whichever part runs.
let work = 0;

export function addWork(eighths: i32): void {
  work += eighths;
}

/** The probes' worth of work since the last call. */
export function takeProbes(): i32 {
  const probes = 1 + (work >> 3);
  work = 0;
  return probes;
}
