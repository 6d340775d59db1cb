export function printTable(title, header, rows) {
  console.log(`\n### ${title}\n`);
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
}

export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
