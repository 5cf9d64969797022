import { Random } from '#shared/random.ts';

export function randomSequence(length: number, seed: number) {
  const random = new Random(seed);
  return Array.from({ length }, () => 'HP'[random.below(2)]).join('');
}
