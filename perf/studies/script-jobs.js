// Jobs as a script does them. `ours` is the body of a module, and so is `theirs`, unless the job has a `shell` command
// in its place. Each finds the path of its `input` in `file`, and the number of items in `size`.

const readline = (input) => `createInterface({ input: ${input}, crlfDelay: Infinity })`;
const FILE = 'createReadStream(file)';

const reportByReadline = (input) => `
  const hits = new Map();
  for await (const line of ${readline(input)}) {
    if (!line.endsWith('404')) continue;
    const method = line.split(' ')[2];
    hits.set(method, (hits.get(method) ?? 0) + 1);
  }
  console.log([...hits].join());`;

const REPORT = `
  const misses = lines(file).filter((line) => line.endsWith('404'));
  console.log(misses.grouped((line) => line.split(' ')[2], count()).join());`;

const NUMBERS = 'async function* numbers() { for (let n = 0; n < size; n++) yield n; }';

const oneOff = (n) => `total += seq([1, 2, 3].values()).filter((x) => x > ${n % 3}).map((x) => x + ${n}).sum();`;
const oneOffs = (compile) => `
  configure({ compile: ${compile} });
  let total = 0;
  ${Array.from({ length: 500 }, (_, n) => oneOff(n)).join('\n')}
  console.log(total);`;

export const SCRIPTS = [
  {
    name: 'start up, and count 100 lines',
    against: 'readline',
    input: 'small',
    ours: 'console.log(lines(file).count());',
    theirs: `let n = 0; for await (const line of ${readline(FILE)}) n++; console.log(n);`,
  },
  {
    name: 'filter and group a log',
    against: 'readline',
    input: 'log',
    ours: REPORT,
    theirs: reportByReadline(FILE),
  },
  {
    name: 'filter and group a gzipped log',
    against: 'readline and zlib',
    input: 'gzip',
    ours: REPORT,
    theirs: reportByReadline(`${FILE}.pipe(createGunzip())`),
  },
  {
    name: 'filter a log with `asyncLines`',
    against: 'readline',
    input: 'log',
    ours: "console.log(await asyncLines(file).filter((line) => line.endsWith('404')).count());",
    theirs: `let n = 0; for await (const line of ${readline(FILE)}) if (line.endsWith('404')) n++; console.log(n);`,
  },
  {
    name: 'total a field of JSON Lines',
    against: 'readline and `JSON.parse`',
    input: 'json',
    ours: 'console.log(jsonLines(file).sumBy((order) => order.cents));',
    theirs: `let n = 0; for await (const line of ${readline(FILE)}) n += JSON.parse(line).cents; console.log(n);`,
  },
  {
    name: 'find repeated lines with `sortedOnDisk`',
    against: '`sort` and `uniq -d`',
    input: 'ids',
    ours: 'lines(file).pipe(sortedOnDisk({ memory: 8e6 })).duplicatesOnly().pipe(writeLines(1));',
    shell: 'LC_ALL=C sort -S 8M "$file" | uniq -d',
  },
  {
    name: 'filter, map and sum an async generator',
    against: '`for await`',
    ours: `${NUMBERS} console.log(await asyncSeq(numbers()).filter((n) => n % 3 > 0).map((n) => n * 7).sum());`,
    theirs: `${NUMBERS} let total = 0; for await (const n of numbers()) if (n % 3 > 0) total += n * 7; console.log(total);`,
  },
  {
    name: 'run 500 small pipelines once each',
    against: 'the same unfused',
    ours: oneOffs(true),
    theirs: oneOffs(false),
  },
].map((script) => ({ group: 'scripts', ...script }));
