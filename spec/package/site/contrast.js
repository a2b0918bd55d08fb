/* global getComputedStyle -- in the function that runs in the page */

/** WCAG asks for 4.5 at the least. Small text in a code font needs more to be read with ease. */
export const READABLE_CONTRAST = 6;

/** Runs in the page. Gives the colour of the text, and that of the nearest background, or of its gradient. */
function coloursOf(node) {
  const backgroundOf = (element) => {
    const { backgroundImage, backgroundColor } = getComputedStyle(element);
    return /rgb\(.*?\)/.exec(backgroundImage + backgroundColor)?.[0] ?? backgroundOf(element.parentElement);
  };
  return [getComputedStyle(node).color, backgroundOf(node)];
}

function luminanceOf(colour) {
  const linear = (share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = colour.match(/[\d.]+/g).map((channel) => linear(channel / 255));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The contrast ratio of an element's text, as WCAG defines it: from 1 to 21. */
export async function contrastOf(locator) {
  const luminances = (await locator.evaluate(coloursOf)).map(luminanceOf);
  return (Math.max(...luminances) + 0.05) / (Math.min(...luminances) + 0.05);
}
