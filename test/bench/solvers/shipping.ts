import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REFERENCE_INSTANCES } from '#main/services/references.ts';
import { RECORDS_PAGE, recordsPage } from '#test/support/records-page.ts';

/** Replaces an instance's row in a bundled file. It is read each time, so that several processes can each write their own. */
export function shipRow(name: 'best-folds' | 'own-bounds', row: { instance: string } & Record<string, unknown>) {
  const file = join(import.meta.dirname, `../../../resources/${name}.json`);
  const rows = new Map([...JSON.parse(readFileSync(file, 'utf8')), row].map((one) => [one.instance, one]));
  writeFileSync(
    file,
    `${JSON.stringify(
      REFERENCE_INSTANCES.flatMap(({ id }) => rows.get(id) ?? []),
      null,
      2,
    )}\n`,
  );
  writeFileSync(RECORDS_PAGE, recordsPage());
}
