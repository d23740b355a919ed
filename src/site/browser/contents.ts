/** Marks, in the page's contents, the section that crosses a line near the top of the window. */
export function followReading(): void {
  const links = new Map<Element, HTMLAnchorElement>();
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.contents a')) {
    const section = document.getElementById(decodeURIComponent(link.hash.slice(1)))?.parentElement;
    if (section) links.set(section, link);
  }
  const markCurrent = (entries: IntersectionObserverEntry[]): void => {
    const current = entries.findLast(({ isIntersecting }) => isIntersecting)?.target;
    if (!current) return;
    for (const [section, link] of links) link.ariaCurrent = section === current ? 'true' : null;
  };
  const observer = new IntersectionObserver(markCurrent, { rootMargin: '-20% 0px -79% 0px' });
  for (const section of links.keys()) observer.observe(section);
}
