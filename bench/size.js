// What the runtime adds to a bundle.
import { bundleOf, PROGRAMS } from "../test/support/bundle-size.js";
import { printTable } from "./support/measure.js";

const rows = Object.entries(PROGRAMS).map(([title, source]) => {
  const { text, gzipped } = bundleOf(source);
  return [title, `${text.length} B`, `${gzipped} B`];
});
printTable("A small program and its runtime, bundled by esbuild", ["program", "minified", "gzipped"], rows);
