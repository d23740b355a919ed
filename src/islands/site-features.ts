/**
 * The address of a page that only some sites have, or null. A site announces it with a tag such as
 * `<meta name="thunkbook:playground" content="/playground/">`.
 */
export function featureUrl(feature: 'playground' | 'error-index'): string | null {
  const tag = document.querySelector<HTMLMetaElement>(`meta[name="thunkbook:${feature}"]`);
  return tag?.content ?? null;
}
