import { node, program, scratchFiles } from '../support/processes.js';

const save = scratchFiles();
const entry = (n, detail) =>
  `${n % 1000 ? 'info' : 'ERROR'} 2026-01-01T00:00:00Z 10.0.0.1 GET /articles/${n} ${detail}`;

describe.each([
  ['ASCII', 'found', '\n'],
  ['other text with CRLF', 'trouvé €', '\r\n'],
])('800 lines kept from a log of 50 MB in %s', (_, detail, lineEnd) => {
  const path = save(Array.from({ length: 800_000 }, (_, n) => entry(n, detail)).join(lineEnd));

  test.each([
    'N.lines(path)',
    'N.asyncLines(path)',
    'N.asyncLines(createReadStream(path))',
    "N.asyncLines(createReadStream(path, 'utf8'))",
  ])('hold under 5 MB with %s', (source) => {
    const body = `
      import { createReadStream } from 'node:fs';
      const path = ${JSON.stringify(path)};
      const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
      const before = used();
      const kept = await ${source}.filter((line) => line.startsWith('ERROR')).toArray();
      console.log(JSON.stringify([used() - before, kept.length, kept[1]]));`;
    const [bytes, ...kept] = JSON.parse(node(['--expose-gc', ...program(body)]).stdout);
    expect(kept).toEqual([800, entry(1000, detail)]);
    expect(bytes).toBeLessThan(5e6);
  });
});
