// Draws docs/performance.svg from the table of compile speeds in docs/performance.md: `node bench/chart.js`.
import { readFileSync, writeFileSync } from "node:fs";

const inDocs = (name) => new URL(`../docs/${name}`, import.meta.url);

const [WIDTH, LEFT, LONGEST, ROW, MARGIN] = [720, 100, 520, 22, 20];

const [table] = /^\| input +\| Deference(?:.+\n)+/m.exec(readFileSync(inDocs("performance.md"), "utf8"));
const cellsOf = (line) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());
const [[, ...names], , ...rows] = table.trim().split("\n").map(cellsOf);
const groups = rows.map(([title, ...cells]) => ({ title, speeds: cells.map((cell) => Number.parseFloat(cell)) }));
const fastest = Math.max(...groups.flatMap(({ speeds }) => speeds));

const groupHeight = (names.length + 2) * ROW;
const shapes = groups.flatMap(({ title, speeds }, group) => {
  const top = MARGIN + group * groupHeight;
  const bars = speeds.flatMap((speed, index) => {
    const y = top + (index + 1) * ROW;
    const length = Math.round((speed / fastest) * LONGEST);
    return [
      `<text x="${LEFT - 8}" y="${y + 13}" text-anchor="end">${names[index]}</text>`,
      `<rect x="${LEFT}" y="${y}" width="${length}" height="${ROW - 5}" fill="${index === 0 ? "#2563c9" : "#a9b2bf"}"/>`,
      `<text x="${LEFT + length + 6}" y="${y + 13}">${speed} MB/s</text>`,
    ];
  });
  return [`<text x="${MARGIN}" y="${top + 13}" font-weight="bold">${title}</text>`, ...bars];
});

const height = groups.length * groupHeight + MARGIN;
writeFileSync(
  inDocs("performance.svg"),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13" fill="#1f2328">
<title>Compile speed, with a source map. Longer is faster.</title>
<rect width="100%" height="100%" fill="#fff"/>
${shapes.join("\n")}
</svg>
`,
);
