/** Provided to the browser's code by the Astro integration. */
declare module 'virtual:thunkbook' {
  /** The path of the compiled libraries' folder, under the site's `base`. It ends in `/`. */
  export const librariesUrl: string;
}
