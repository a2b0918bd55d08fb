// Jobs as a script does them: `ours` beside `theirs`, each the body of a module, or a shell command. The input's path
// is `file`. `target` is the most that ours may take, as a multiple of theirs. A long output `isHashed`.

const readline = (input) => `createInterface({ input: ${input}, crlfDelay: Infinity })`;
const FILE = 'createReadStream(file)';

const reportBy = (input) => `
  const hits = new Map();
  for await (const line of ${readline(input)}) {
    if (!line.endsWith('404')) continue;
    const method = line.split(' ')[2];
    hits.set(method, (hits.get(method) ?? 0) + 1);
  }
  console.log([...hits].join());`;

const reportOf = (source) => `
  const misses = lines(${source}).filter((line) => line.endsWith('404'));
  console.log(misses.grouped((line) => line.split(' ')[2], count()).join());`;

const countBy = (lines) =>
  `let n = 0; for await (const line of ${lines}) if (line.endsWith('404')) n++; console.log(n);`;

const GENERATOR = 'function* numbers(end) { for (let n = 0; n < end; n++) yield n; }';

const oneOffs = (compile) => `
  configure({ compile: ${compile} });
  let total = 0;
  ${Array.from({ length: 500 }, (_, n) => `total += seq([1, 2, 3].values()).filter((x) => x > ${n % 3}).map((x) => x + ${n}).sum();`).join('\n')}
  console.log(total);`;

/** 1,500 different pipelines of five stages, each over five items, run in a scrambled order. */
function manyShapes(compile, runs) {
  const stages = ['filter((x) => x > 1)', 'map((x) => x + 1)', 'take(4)', 'drop(1)', 'uniqued()'];
  const stagesOf = (n) => [1, 5, 25, 125, 625].map((place) => stages[Math.floor(n / place) % 5]).join('.');
  return `
    configure({ compile: ${compile} });
    ${GENERATOR}
    const pipelines = [${Array.from({ length: 1500 }, (_, n) => `() => seq(numbers(5)).${stagesOf(2 * n)}.sum()`).join(',\n')}];
    let total = 0;
    for (let run = 0, random = 1; run < ${runs}; run++) {
      random = (random * 48271) % 2147483647;
      total += pipelines[random % 1500]();
    }
    console.log(total);`;
}

export const scriptJobs = (scale) => [
  {
    name: 'count the lines of a small file, against readline',
    input: 'small',
    target: 1.75,
    ours: 'console.log(lines(file).count());',
    theirs: `let n = 0; for await (const line of ${readline(FILE)}) n++; console.log(n);`,
  },
  {
    name: 'filter and group a log by path, against readline',
    input: 'log',
    target: 0.8,
    ours: reportOf('file'),
    theirs: reportBy(FILE),
  },
  {
    name: 'the same from a pipe',
    input: 'log',
    isPiped: true,
    target: 0.8,
    ours: reportOf(0),
    theirs: reportBy('process.stdin'),
  },
  {
    name: 'the same gzipped, against readline with zlib',
    input: 'gzip',
    target: 1,
    ours: reportOf('file'),
    theirs: reportBy(`${FILE}.pipe(createGunzip())`),
  },
  {
    name: '`asyncLines` with a filter, against `for await` over readline',
    input: 'log',
    target: 0.5,
    ours: "console.log(await asyncLines(file).filter((line) => line.endsWith('404')).count());",
    theirs: countBy(readline(FILE)),
  },
  {
    name: 'the same read by `for await`',
    input: 'log',
    target: 1,
    ours: countBy('asyncLines(file)'),
    theirs: countBy(readline(FILE)),
  },
  {
    name: 'total a field of JSON Lines, against readline with `JSON.parse`',
    input: 'json',
    target: 1,
    ours: 'console.log(jsonLines(file).sumBy((order) => order.cents));',
    theirs: `let n = 0; for await (const line of ${readline(FILE)}) n += JSON.parse(line).cents; console.log(n);`,
  },
  {
    name: 'filter, map and sum a generator, against the hand loop',
    target: 1.25,
    ours: `${GENERATOR} console.log(seq(numbers(${3e7 * scale})).filter((n) => n % 3 === 0).map((n) => n * 2).sum());`,
    theirs: `${GENERATOR} function main() { let total = 0; for (const n of numbers(${3e7 * scale})) if (n % 3 === 0) total += n * 2; return total; } console.log(main());`,
  },
  {
    name: 'map, filter, take and sum an endless range, against the hand loop',
    target: 1.25,
    ours: `console.log(Seq.range(Infinity).map((n) => n * 3).filter((n) => n % 2 === 0).take(${1e8 * scale}).sum());`,
    theirs: `function main() { let total = 0; for (let n = 0, taken = 0; taken < ${1e8 * scale}; n++) if ((n * 3) % 2 === 0) { total += n * 3; taken++; } return total; } console.log(main());`,
  },
  {
    name: 'repeated lines by `sorted`, against `sort | uniq -d`',
    input: 'ids',
    target: 2,
    ours: 'lines(file).sorted().duplicatesOnly().pipe(writeLines(1));',
    shell: 'LC_ALL=C sort "$file" | uniq -d',
  },
  {
    name: 'the same by `sortedOnDisk` in a 160 MB heap, against `sort -S 32M`',
    input: 'ids',
    target: 2,
    flags: '--max-old-space-size=160',
    ours: 'lines(file).pipe(sortedOnDisk({ memory: 32e6 })).duplicatesOnly().pipe(writeLines(1));',
    shell: 'LC_ALL=C sort -S 32M "$file" | uniq -d',
  },
  {
    name: '500 small one-off pipelines, against compiling off',
    target: 1.1,
    ours: oneOffs(true),
    theirs: oneOffs(false),
  },
  {
    name: '1,500 different small pipelines, run again and again, against compiling off',
    target: 2,
    ours: manyShapes(true, 1e5 * scale),
    theirs: manyShapes(false, 1e5 * scale),
  },
];

const IN_SMALL_HEAP = { flags: '--max-old-space-size=64', isHashed: true, target: 2 };
const sortedByFirstField = (path) => `<(LC_ALL=C sort -s -t $'\\t' -k 1,1 "${path}")`;

/** Keyed jobs on files that are larger than the heap. Both sides have their default settings. */
export const FILE_JOBS = [
  {
    ...IN_SMALL_HEAP,
    name: 'counts of each distinct line in a 64 MB heap, against `sort | uniq -c`',
    input: 'visits',
    ours: `
      lines(file)
        .pipe(sortedOnDisk())
        .adjacentGrouped((line) => line, count())
        .map(([line, times]) => String(times).padStart(7) + ' ' + line)
        .pipe(writeLines(1));`,
    shell: 'LC_ALL=C sort "$file" | LC_ALL=C uniq -c',
  },
  {
    ...IN_SMALL_HEAP,
    name: 'a join of two files in a 64 MB heap, against `sort` and `join`',
    input: 'sales',
    ours: `
      const by = (line) => line.slice(0, line.indexOf('\\t'));
      const sorted = (path) => lines(path).pipe(sortedOnDisk({ by }));
      sorted(file)
        .mergeJoin(sorted(file + '.customers'), by, by)
        .filter(([sale, customer]) => sale !== undefined && customer !== undefined)
        .map(([sale, customer]) => sale + customer.slice(customer.indexOf('\\t')))
        .pipe(writeLines(1));`,
    shell: `LC_ALL=C join -t $'\\t' ${sortedByFirstField('$file')} ${sortedByFirstField('$file.customers')}`,
  },
];
