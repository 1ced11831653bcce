import { readFileSync } from 'node:fs';

const TOP = 25;

function packageOf({ url, functionName }) {
  const [, name] = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(url) ?? [];
  if (name) return name;
  if (url.includes('/dist/')) return 'matric';
  if (url) return 'node';
  return functionName.startsWith('(') ? functionName : '(native)';
}

function functionOf({ url, functionName, lineNumber }) {
  const file = url.replace(/.*(node_modules|dist(?=\/src))\//, '');
  return `${functionName || '(anonymous)'} ${file && `${file}:${lineNumber + 1}`}`;
}

/** Prints where the main thread spent its busy time. */
export function printProfile(file) {
  const { nodes } = JSON.parse(readFileSync(file, 'utf8'));
  const busy = nodes.filter((node) => node.hitCount && node.callFrame.functionName !== '(idle)');
  const total = busy.reduce((sum, { hitCount }) => sum + hitCount, 0);
  console.log(`\n${file}`);
  for (const [title, nameOf] of Object.entries({ package: packageOf, function: functionOf })) {
    const hits = new Map();
    for (const { callFrame, hitCount } of busy) {
      const name = nameOf(callFrame);
      hits.set(name, (hits.get(name) ?? 0) + hitCount);
    }
    console.log(`\nSelf time by ${title}`);
    for (const [name, count] of [...hits].sort(([, a], [, b]) => b - a).slice(0, TOP)) {
      console.log(`${((count / total) * 100).toFixed(1).padStart(6)}%  ${name}`);
    }
  }
}
