// Lists the packages that a lockfile installs more than once.
// Usage: node docs/examples/duplicate-packages.js [package-lock.json]
import { distinct, entries, filter, flatMap, groupBy, join, map, pipe, sorted, sortedBy } from 'seqfuse';
import { lines } from 'seqfuse/node';

const FOLDER = 'node_modules/';
const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Lockfile versions 2 and 3 list every folder. An aliased package gives its real name. */
const fromPackages = (packages) =>
  pipe(
    entries(packages),
    filter(([folder, { link }]) => folder.includes(FOLDER) && !link),
    map(([folder, { name, version }]) => ({ name: name ?? folder.split(FOLDER).at(-1), version })),
  );

/** Lockfile version 1 writes an alias as the version `npm:name@version`, and a link as `file:folder`. */
const ALIAS = /^npm:(?<name>@?[^@]+)(?:@(?<version>.*))?$/;
const LINK = /^file:(?!.*\.(?:tgz|tar|tar\.gz)$)/;
const installedAs = (name, version) => (LINK.test(version) ? [] : [ALIAS.exec(version)?.groups ?? { name, version }]);

/** Version 1 also nests the packages. */
const fromTree = (tree = {}) =>
  pipe(
    entries(tree),
    flatMap(([name, { version, dependencies }]) => [...installedAs(name, version), ...fromTree(dependencies)]),
  );

function installedBy(path) {
  // `lines` copes with the byte-order marks and UTF-16 that Windows tools write.
  const lockfile = JSON.parse(lines(path).join('\n'));
  if (isRecord(lockfile?.packages)) return fromPackages(lockfile.packages);
  if (lockfile?.lockfileVersion === 1) return fromTree(lockfile.dependencies);
  throw new Error('it has no "packages", so it is not a package-lock.json');
}

function describe([name, copies]) {
  const versions = pipe(
    copies,
    map(({ version }) => version ?? 'no version'),
    distinct(),
    sorted(new Intl.Collator('en', { numeric: true }).compare),
    join(', '),
  );
  return `${name}: ${copies.length} copies (${versions})`;
}

const path = process.argv[2] ?? 'package-lock.json';
try {
  const repeated = pipe(
    installedBy(path),
    groupBy(({ name }) => name),
    filter(([, copies]) => copies.length > 1),
    sortedBy(([name]) => name),
    map(describe),
    join('\n'),
  );
  console.log(repeated || 'No package is installed more than once.');
} catch (error) {
  console.error(`Cannot read ${path}: ${error.message}`.replace(/\s+/g, ' '));
  process.exitCode = 1;
}
