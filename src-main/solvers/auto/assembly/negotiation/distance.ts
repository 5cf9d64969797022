// How many steps part two sites of the grid.
import { beside, directions, gridMask, steps } from '../../../search-parts/assembly/model';
import { Row } from '../../../search-parts/assembly/row';

/** Sites this many steps apart count as equally far. */
const HORIZON = 7;
/** More than the sites within the horizon, on any lattice. */
const QUEUE_ROOM = 2048;

/** By the difference of two sites, plus `middle`: the horizon less their distance. */
let nearness = Row.at<u8>(0);
let middle = 0;
let last = 0;

export function allocateDistances(): void {
  for (let direction = 0; direction < directions; direction++) middle = max(middle, HORIZON * steps[direction]);
  last = min(2 * middle, gridMask);
  nearness = Row.of<u8>(last + 1);
}

/** Costs more than a short run does, so it waits until it is needed. */
export function measureDistances(): void {
  const queue = Row.at<i32>(memory.data(4 * QUEUE_ROOM, 16));
  queue[0] = middle & gridMask;
  if (nearness[queue[0]] > 0) return;
  nearness[queue[0]] = u8(HORIZON);
  for (let next = 0, count = 1; next < count && nearness[queue[next]] > 1; next++) {
    for (let direction = 0; direction < directions; direction++) {
      const site = beside(queue[next], direction);
      if (nearness[site] > 0) continue;
      nearness[site] = nearness[queue[next]] - 1;
      queue[count++] = site;
    }
  }
}

export function stepsBetween(one: i32, other: i32): i32 {
  return HORIZON - i32(nearness[min((one - other + middle) & gridMask, last)]);
}
