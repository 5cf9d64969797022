import type { Publication } from '#shared/hp/curation.ts';

const PUBLISHED_AS = { rotation: '', mirror: ' as its mirror image', reversal: ' as read from its other end' };

export function publicationText({ citation, level }: Publication): string {
  return `Already published${PUBLISHED_AS[level]}: ${citation.replaceAll('\n', '; ')}`;
}
