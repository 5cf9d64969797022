import { expect } from 'vitest';
import { browserTest } from './support/window.ts';

browserTest(
  'Explore measures a space, runs the four searches on it, and charts their cost',
  async ({ page, open, checkLook, saved }) => {
    const facts = () => page.getByLabel('The graph', { exact: true }).innerText();
    const show = (view: string) =>
      page.getByRole('radiogroup', { name: 'View' }).getByRole('radio', { name: view }).click();
    await open('/explore');
    expect(await facts()).toMatch(/Vertices\s+36\s+Edges\s+84\s+Degrees\s+4 to 6/);

    await page.getByLabel('From', { exact: true }).selectOption({ label: '00.10' });
    await page.locator('.vertex', { hasText: '01.21' }).click();
    expect(await page.locator('.distance-value').innerText()).toBe('3');
    await checkLook('explore-graph');
    await page.getByRole('button', { name: 'Save figure: Hasse graph' }).click();
    const { text } = await saved(() => page.getByText('Save as SVG').click());
    expect(text.match(/class="vertex"/g)).toHaveLength(36);

    await show('Four searches');
    await page.getByRole('button', { name: 'Last step' }).click();
    await expect.poll(() => page.getByText(/^Found: /).count()).toBe(4);
    await checkLook('explore-searches');

    await show('Cost');
    const row = page.getByRole('row', { name: 'Sampling without replacement' });
    const [, mean, error, theory] = (await row.innerText()).split('\t').map(Number);
    expect(theory).toBe(18.5);
    expect(Math.abs(mean - theory)).toBeLessThan(3 * error);
    await checkLook('explore-cost');

    await show('Table');
    await page.getByLabel('11.22').fill('low');
    await page.keyboard.press('Tab');
    await page.getByRole('alert').getByText('The value must be a whole number').waitFor();
    await checkLook('explore-table');
    await page.getByLabel('11.22').fill('-3');
    await page.keyboard.press('Tab');
    await expect.poll(facts).toContain('1 vertex at −3');

    await page.getByLabel('Length of part 2').fill('9');
    await page.getByRole('alert').getByText('78,732 coordinates. Explore draws at most 2,500').waitFor();
    await page.getByLabel('Length of part 2').fill('2');
    expect(await page.getByLabel('11.22').inputValue()).toBe('-3');

    await show('Graph');
    await page.getByRole('radio', { name: 'HP chain' }).check();
    await page.getByLabel('Sequence').fill('HPPHPPH');
    await expect.poll(facts).toMatch(/Vertices\s+243\s.*at −2/s);
    await page.getByRole('img', { name: 'A fold of 7 beads on the square lattice, with 2 contacts' }).waitFor();
  },
);
