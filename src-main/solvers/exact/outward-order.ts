/**
 * An order for placing a row of items that grows one stretch, at either end. `branching[i]` is the logarithm of the
 * factor by which item i multiplies a search tree, and `links[i]` that of joining item i to item i + 1. The order
 * keeps the estimated tree small, so it starts where the choices are fewest.
 */
export function outwardOrder(branching: readonly number[], links: readonly number[]): number[] {
  const count = branching.length;
  const before = [0];
  branching.forEach((own, item) => before.push(before[item] + own + (links[item] ?? 0)));
  const lowCameLast = new Uint8Array(count * count);
  const treeSize = branching.map(Math.exp);
  for (let span = 1; span < count; span++) {
    for (let low = 0; low + span < count; low++) {
      const high = low + span;
      lowCameLast[span * count + low] = treeSize[low + 1] < treeSize[low] ? 1 : 0;
      const leaves = Math.exp(before[high] + branching[high] - before[low]);
      treeSize[low] = leaves + Math.min(treeSize[low], treeSize[low + 1]);
    }
  }
  const order: number[] = [];
  for (let span = count - 1, low = 0; span >= 0; span--) {
    order.push(lowCameLast[span * count + low] ? low++ : low + span);
  }
  return order.reverse();
}
