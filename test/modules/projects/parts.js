export const BUILDS = ["build", "bundle"];

export const LOADERS = ["run", "register"];

export const tsconfig = (compilerOptions, more) => JSON.stringify({ compilerOptions, ...more });

/** The files of a package in `folder`. */
export function installed(name, manifest, files, folder = `node_modules/${name}`) {
  const all = { "package.json": JSON.stringify({ name, ...manifest }), ...files };
  return Object.fromEntries(Object.entries(all).map(([file, text]) => [`${folder}/${file}`, text]));
}
