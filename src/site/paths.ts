/** A base path with one slash at each end, however it was typed. */
export function normaliseBase(base: string): string {
  const segments = base.split('/').filter((segment) => segment !== '');
  return ['', ...segments, ''].join('/');
}

/** The address of a path of the site, such as `about/`, under the base path. */
export function siteUrl(path = ''): string {
  return import.meta.env.BASE_URL + path;
}

/** The address of a question's page. */
export function questionUrl(slug: string): string {
  return siteUrl(`questions/${slug}/`);
}

/** The address of a topic's page. */
export function topicUrl(id: string): string {
  return siteUrl(`topics/${id}/`);
}
