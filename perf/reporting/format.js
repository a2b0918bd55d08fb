export const whole = (value) => Math.round(value).toLocaleString('en-US');

/** As many digits as a timing can be trusted for. */
export function figure(value) {
  if (value < 0.01) return '<0.01';
  return value.toFixed(value < 3 ? 2 : value < 10 ? 1 : 0);
}

export const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

export function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

export const machineOf = ({ machine }) => `Node ${machine.node}, ${machine.cpu}, ${machine.cores} cores`;

export function duration(nanoseconds) {
  if (nanoseconds < 1e3) return `${whole(nanoseconds)} ns`;
  return nanoseconds < 1e6 ? `${figure(nanoseconds / 1e3)} µs` : `${figure(nanoseconds / 1e6)} ms`;
}
