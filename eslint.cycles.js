// An ESLint rule: among the files and folders of any one folder, imports form no cycle. Type imports count too.
// The published rules see cycles of files only, and miss two folders that each use a different part of the other.
import { globSync, readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import typescript from 'typescript';

const ALIASES = { '#shared/': 'src-shared/', '#main/': 'src-main/', '#renderer/': 'src-renderer/' };

/** The imported file, from the root; null for a package. */
function targetOf(file, specifier) {
  if (specifier.startsWith('.')) return posix.join(posix.dirname(file), specifier);
  const alias = Object.keys(ALIASES).find((start) => specifier.startsWith(start));
  return alias ? specifier.replace(alias, ALIASES[alias]) : null;
}

/** The two entries of the deepest common folder that hold the importing and the imported file. */
function siblingsOf(file, target) {
  const [from, to] = [file.split('/'), target.split('/')];
  const depth = from.findIndex((name, at) => name !== to[at]) + 1;
  return [from, to].map((names) => names.slice(0, depth).join('/'));
}

function importsIn(file, text) {
  return typescript.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }) => {
    const target = targetOf(file, fileName);
    return target && target !== file ? [{ position: pos, siblings: siblingsOf(file, target) }] : [];
  });
}

function readGraph(root) {
  const graph = new Map();
  for (const path of globSync('src-*/**/*.{js,ts,vue}', { cwd: root })) {
    for (const { siblings } of importsIn(path.replaceAll(sep, '/'), readFileSync(join(root, path), 'utf8'))) {
      const [from, to] = siblings;
      graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
  }
  return graph;
}

function shortestPath(graph, start, end) {
  const paths = new Map([[start, [start]]]);
  for (const [entry, path] of paths) {
    if (entry === end) return path;
    for (const next of graph.get(entry) ?? []) if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return null;
}

const graphs = new Map();

export const noCycles = {
  meta: { type: 'problem', schema: [], messages: { cycle: 'This import closes a cycle: {{cycle}}.' } },
  create: ({ cwd, filename, sourceCode, report }) => ({
    Program() {
      if (!graphs.has(cwd)) graphs.set(cwd, readGraph(cwd));
      for (const { position, siblings } of importsIn(relative(cwd, filename).replaceAll(sep, '/'), sourceCode.text)) {
        const [from, to] = siblings;
        const back = shortestPath(graphs.get(cwd), to, from);
        if (!back) continue;
        const cycle = [from, ...back].map((entry) => posix.basename(entry)).join(' → ');
        report({ loc: sourceCode.getLocFromIndex(position), messageId: 'cycle', data: { cycle } });
      }
    },
  }),
};
