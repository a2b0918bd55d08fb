/** The anchor that GitHub gives a heading. The site uses the same, so that one link serves both. */
export function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}
