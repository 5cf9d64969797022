import { randomUUID } from 'node:crypto';

/** What a study or an experiment keeps when it travels to another workspace. */
export interface Identity {
  uid: string;
  createdAt: string;
}

export function newIdentity(): Identity {
  return { uid: randomUUID(), createdAt: new Date().toISOString() };
}
