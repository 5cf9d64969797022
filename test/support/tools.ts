import type { TestContext } from 'vitest';

/** Skips a test whose tool is missing, and says how to get it. With SAWFOLD_REQUIRE_TOOLS=1, as in CI, it fails instead. */
export function needTool(context: Pick<TestContext, 'skip'>, isThere: boolean, howToGetIt: string) {
  if (isThere) return;
  if (process.env.SAWFOLD_REQUIRE_TOOLS === '1') throw new Error(howToGetIt);
  console.warn(`Skipped. ${howToGetIt}`);
  context.skip(howToGetIt);
}
