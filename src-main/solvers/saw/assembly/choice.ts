// What a look at the neighbourhood decides.
export let chosenMove = 0;
export let chosenValue = 0;
export let probedCount = 0;

export function choose(move: i32, value: i32, probed: i32): void {
  chosenMove = move;
  chosenValue = value;
  probedCount = probed;
}
