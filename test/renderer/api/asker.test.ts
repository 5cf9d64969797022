import { beforeEach, expect, test, vi } from 'vitest';
import { Asker, type Outcome } from '#renderer/api/asker.ts';

beforeEach(() => {
  vi.useFakeTimers();
  return () => vi.useRealTimers();
});

function askerThatTakes(ms: number) {
  const asked: string[] = [];
  const delivered: Outcome<string>[] = [];
  async function ask(question: string) {
    asked.push(question);
    await new Promise((resolve) => setTimeout(resolve, ms));
    if (question === 'bad') throw 'refused';
    return question;
  }
  return { asked, delivered, asker: new Asker(ask, (outcome) => delivered.push(outcome)) };
}

test('Questions that are overtaken are never asked, and a stale answer is dropped', async () => {
  const { asker, asked, delivered } = askerThatTakes(100);
  for (const question of ['a', 'b', 'c']) asker.change(question);
  await vi.advanceTimersByTimeAsync(200);
  expect(asked).toEqual(['a', 'c']);
  expect(delivered).toEqual([{ answer: 'c' }]);
});

test('A slow question takes a fifth of the time however often there is news, and ends up fresh', async () => {
  const { asker, asked } = askerThatTakes(1000);
  asker.change('a');
  for (let tick = 0; tick < 99; tick++) {
    await vi.advanceTimersByTimeAsync(200);
    asker.askSoon();
  }
  expect(asked).toHaveLength(4);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(asked).toHaveLength(5);
});

test("The user's own action cuts a rest short", async () => {
  const { asker, asked } = askerThatTakes(1000);
  asker.change('a');
  await vi.advanceTimersByTimeAsync(1100);
  asker.askNow();
  expect(asked).toHaveLength(2);
});

test('A failure is delivered, and a null question ends the asking', async () => {
  const { asker, asked, delivered } = askerThatTakes(10);
  asker.change('bad');
  await vi.advanceTimersByTimeAsync(10);
  asker.change('a');
  asker.change(null);
  asker.askNow();
  await vi.advanceTimersByTimeAsync(1000);
  expect([asked, delivered]).toEqual([['bad', 'a'], [{ error: 'refused' }]]);
});
