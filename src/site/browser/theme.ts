/** Where the reader's choice, `light` or `dark`, is kept. Without one, the system decides. */
export const THEME_KEY = 'thunkbook:theme';

/** Makes the header's theme button work. */
export function enableThemeSwitch(): void {
  document.querySelector('[data-switch-theme]')?.addEventListener('click', switchTheme);
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const chosen = (dataset.theme || system) === 'dark' ? 'light' : 'dark';
  // Choosing what the system shows anyway goes back to following the system.
  dataset.theme = chosen === system ? '' : chosen;
  try {
    localStorage.setItem(THEME_KEY, dataset.theme);
  } catch {
    // Storage is blocked, so the choice lasts for this page only.
  }
}
