import { gridMask, gridSide, isPlane, MAX_LENGTH, parityMask, weight } from '../../../search-parts/assembly/model';
import { mix } from '../../../search-parts/assembly/random';
import { Row } from '../../../search-parts/assembly/row';
import { core } from './gas';
import { addWork } from '../work';

const places = Row.at<i32>(memory.data(4 * 3 * MAX_LENGTH, 16));

/** A hash of the sites' distances from the core's centre, which is the same however the core is moved or turned. */
export function shapeKey(): i32 {
  const toMiddle = (gridSide >> 1) * (1 + gridSide + (isPlane ? 0 : gridSide * gridSide)) - core[0];
  // The triangular lattice's axes are 60° apart.
  const skew = i32(isPlane && parityMask === 0);
  let sumX = 0;
  let sumY = 0;
  let sumZ = 0;
  for (let index = 0; index < weight; index++) {
    const site = (core[index] + toMiddle) & gridMask;
    sumX += places[3 * index] = site % gridSide;
    sumY += places[3 * index + 1] = (site / gridSide) % gridSide;
    sumZ += places[3 * index + 2] = site / gridSide / gridSide;
  }
  let key = 0;
  for (let index = 0; index < weight; index++) {
    const x = weight * places[3 * index] - sumX;
    const y = weight * places[3 * index + 1] - sumY;
    const z = weight * places[3 * index + 2] - sumZ;
    key += mix(2 * (x * x + y * y + z * z + skew * x * y) + (core[index] & parityMask));
  }
  addWork(4 * weight);
  return key >> 2;
}
