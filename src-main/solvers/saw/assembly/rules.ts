// What sets the walks apart: see src-shared/walk/rules.ts.
export let lastTieWins = false;
export let roundsStart = false;
export let maxMarks = 0;
/** Digits are held as their places in the walk's order of digits. This is the place of "forward". */
export let forward = 0;

export function setRules(lastWins: bool, rounds: bool, marks: i32, forwardPlace: i32): void {
  lastTieWins = lastWins;
  roundsStart = rounds;
  maxMarks = marks;
  forward = forwardPlace;
}
