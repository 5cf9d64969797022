// Compiles each solvers/NAME/assembly/index.ts to out/wasm/NAME.js. The bytes travel inside a module, so that no
// file has to be found at run time, in a package or out of one.
import asc from 'assemblyscript/asc';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';

const SOLVERS = 'src-main/solvers';
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];
const wanted = process.argv.slice(2);

mkdirSync('out/wasm', { recursive: true });
for (const name of wanted.length > 0 ? wanted : readdirSync(SOLVERS)) {
  const entry = `${SOLVERS}/${name}/assembly/index.ts`;
  if (!existsSync(entry)) continue;
  const { error } = await asc.main([entry, '--outFile', `${name}.wasm`, ...FLAGS], {
    stderr: process.stderr,
    writeFile(file, contents) {
      if (!file.endsWith('.wasm')) return;
      const base64 = Buffer.from(contents).toString('base64');
      writeFileSync(`out/wasm/${name}.js`, `export default Buffer.from('${base64}', 'base64');\n`);
    },
  });
  if (error) throw error;
}
