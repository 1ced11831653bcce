// Writes what is derived from the source. With --check it writes nothing, and fails if any is stale.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import 'reflect-metadata';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { sections } from '../dist/src/platform/settings/definitions.js';
import { schema } from '../dist/src/server/schema.js';

const check = process.argv.includes('--check');
const notice = (source) => `Generated from ${source} by \`npm run generate\`.`;
const DEFINITIONS = 'src/platform/settings/definitions.ts';

const eachSection = (heading, line) =>
  Object.entries(sections)
    .map(([title, settings]) =>
      [heading(title), ...Object.entries(settings).map(([name, it]) => line(name, it))].join('\n'),
    )
    .join('\n\n');

const settingsPage = `<!-- ${notice(DEFINITIONS)} -->

# Settings

Settings come from the environment, and then from \`.env\` in the working directory. An empty value counts as unset. \`NAME_FILE\` names a file that holds the value of \`NAME\`. All are checked at start, and every problem is named at once.

A list is separated by commas. A duration is a number of seconds, or has a unit: \`900\`, \`15m\`, \`12h\`, \`14d\`. A rate is a count per duration: \`10/15m\`.

${eachSection(
  (title) => `## ${title}\n\n| Setting | Default | Meaning |\n| --- | --- | --- |`,
  (name, { fallback, description }) =>
    `| \`${name}\` | ${fallback ? `\`${fallback}\`` : ''} | ${description} |`,
)}
`;

const envExample = `# ${notice(DEFINITIONS)}
# Copy it to .env, and uncomment what you change. The values shown are the defaults.

${eachSection(
  (title) => `# ---- ${title}`,
  (name, { fallback = '', description }) =>
    `\n# ${description.replaceAll('`', '')}\n# ${name}=${/[ #]/.test(fallback) ? `"${fallback}"` : fallback}`,
)}
`;

const files = {
  'schema.graphql': `# ${notice('the resolvers')}\n\n${printSchema(lexicographicSortSchema(schema))}\n`,
  'docs/settings.md': settingsPage,
  '.env.example': envExample,
};

for (const [path, content] of Object.entries(files)) {
  if (existsSync(path) && readFileSync(path, 'utf8') === content) continue;
  if (check) {
    console.error(`${path} is stale. Run \`npm run generate\`.`);
    process.exitCode = 1;
  } else writeFileSync(path, content);
}

const codegen = ['node_modules/@graphql-codegen/cli/cjs/bin.js', '--errors-only'];
if (check) codegen.push('--check');
if (spawnSync(process.execPath, codegen, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
