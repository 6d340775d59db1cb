/** For the hosts that have no JSX of their own, where only the user knows whether another loader or plugin takes it. */
export interface Options {
  /** "preserve" leaves JSX as written. Default: "lower", as the nearest tsconfig.json says, except under Turbopack. */
  jsx?: "lower" | "preserve";
}
