/** What a reader can do and see on the playground's page. */
export function controlsOf(page) {
  const editor = page.getByRole('textbox', { name: 'Code' });
  const textsOf = (selector) => page.locator(selector).allTextContents();
  const status = (text) => page.getByRole('status').getByText(text).waitFor();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const type = async (code) => {
    await editor.press('ControlOrMeta+a');
    await page.keyboard.insertText(code);
  };
  const output = async () => {
    await status('Done.');
    return textsOf('.entry pre');
  };
  return {
    page,
    status,
    press,
    type,
    output,
    code: async () => (await textsOf('.cm-line')).join('\n'),
    notes: async () => (await textsOf('.note')).join('\n'),
    loop: () => page.locator('.listing').textContent(),
    async run(code) {
      await type(code);
      await press('Run');
      return output();
    },
    async headings() {
      const headings = await page.locator('.picture th').allInnerTexts();
      return headings.map((text) => text.replace(/\s+/g, ' '));
    },
    rows: () =>
      page
        .locator('.picture tbody tr')
        .evaluateAll((rows) => rows.map((row) => Array.from(row.cells, (cell) => cell.textContent || '_').join(' '))),
  };
}

/** Opens the playground for the length of a test, and waits for its first example. */
export async function openPlayground({ open }, test, options) {
  const playground = controlsOf(await open(test, 'playground.html', options));
  await playground.output();
  return playground;
}
