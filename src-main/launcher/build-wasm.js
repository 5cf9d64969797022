// Compiles each NAME/assembly/index.ts under solvers/ to out/wasm/NAME.js. The bytes travel inside a module, so that no
// file has to be found at run time, in a package or out of one. See solvers/search-parts/kernel-memory.ts.
import asc from 'assemblyscript/asc';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOLVERS = 'src-main/solvers';
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];
const PAGE_BYTES = 2 ** 16;
/**
 * Where in the memory a module's data starts, if not at 0. `auto` leaves room for `moves`, which it works with.
 * @type {Record<string, number>}
 */
const STARTS = { auto: 40 * 2 ** 20 };
const wanted = process.argv.slice(2);

mkdirSync('out/wasm', { recursive: true });
for (const path of readdirSync(SOLVERS, { recursive: true, encoding: 'utf8' })) {
  const name = /([\w-]+)[\\/]assembly[\\/]index\.ts$/.exec(path)?.[1];
  if (!name || (wanted.length > 0 && !wanted.includes(name))) continue;
  const entry = join(SOLVERS, path).replaceAll('\\', '/');
  const start = STARTS[name] ?? 0;
  const memory = ['--importMemory', '--zeroFilledMemory', '--memoryBase', String(start)];
  let [base64, pages] = ['', ''];
  const { error } = await asc.main([entry, '--outFile', 'binary', '--textFile', 'text', ...FLAGS, ...memory], {
    stderr: process.stderr,
    writeFile(file, contents) {
      if (file === 'binary') base64 = Buffer.from(contents).toString('base64');
      else if (file === 'text') pages = /\(memory \S+ (\d+)/.exec(String(contents))?.[1] ?? '';
    },
  });
  if (error) throw error;
  if (!pages) throw new Error(`The compiler did not say how much memory ${name} needs.`);
  writeFileSync(
    `out/wasm/${name}.js`,
    `export const bytes = Buffer.from('${base64}', 'base64');\n` +
      `export const start = ${start};\nexport const end = ${Number(pages) * PAGE_BYTES};\n`,
  );
}
