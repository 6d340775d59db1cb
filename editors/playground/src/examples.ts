const files = import.meta.glob<string>("../examples/*.def", { query: "?raw", import: "default", eager: true });

/** In the order of their file names. Each opens with a comment, `// Title: what it shows`. */
export const examples = Object.values(files).map((source) => ({
  title: source.slice("// ".length, source.indexOf(":")),
  source,
}));
