// Vite and the plugins of React, Preact and Solid know JSX by a file's extension. A module's id must stay its file's
// name, so each of them is instead shown `App.def` under the name `App.def.jsx`, at its usual turn.
import type { Plugin, Rollup } from "vite";
import { fileOf, SOURCE_ID } from "../../shared/module-id.ts";

/** The plugins that compile JSX, or add hot reloading to components. */
const JSX_PLUGINS = [
  "vite:oxc",
  "vite:esbuild",
  "vite:react-babel",
  "vite:react-compiler",
  "vite:react:refresh-wrapper",
  "vite:preact-jsx",
  "prefresh",
  "solid",
];

const SHOWN_NAME = /(?<=\.def)\.jsx$/;

type Hook = NonNullable<Plugin["transform"]>;

/** A plugin object outlives a restart of the server, and must be changed only once. */
const changed = new WeakSet<Plugin>();

export function jsxPlugin(): Plugin {
  return {
    name: "deference:jsx",
    enforce: "pre",
    configResolved({ plugins }) {
      for (const plugin of plugins) if (JSX_PLUGINS.includes(plugin.name)) showDialectTo(plugin);
    },
    // React's hot reloading has a module import itself.
    resolveId: {
      filter: { id: SHOWN_NAME },
      handler(specifier, importer, options) {
        const name = specifier.replace(SHOWN_NAME, "");
        return importer && name === fileOf(importer) ? this.resolve(importer, importer, options) : undefined;
      },
    },
  };
}

function showDialectTo(plugin: Plugin): void {
  if (changed.has(plugin)) return;
  changed.add(plugin);
  const { transform, applyToEnvironment } = plugin;
  if (transform) plugin.transform = takingDialect(transform);
  if (!applyToEnvironment) return;

  // A plugin may hand its work to native ones, which cannot be changed. A twin then goes ahead of each.
  plugin.applyToEnvironment = async (environment) => {
    const applied = await applyToEnvironment(environment);
    if (!applied) return false;
    if (applied === true) return plugin;
    return ([applied].flat() as Plugin[]).flatMap((native) => {
      const hook = transform ?? native.transform;
      return hook && !changed.has(native) ? [twinOf(hook, native), native] : [native];
    });
  };
}

function twinOf(hook: Hook, native: Plugin): Plugin {
  const { handler } = takingDialect(hook);
  return { name: `deference:${native.name}`, transform: { filter: { id: SOURCE_ID }, handler } };
}

function takingDialect(hook: Hook): Extract<Hook, { handler: unknown }> {
  const { handler, filter, ...rest } = typeof hook === "function" ? { handler: hook, filter: undefined } : hook;
  return {
    ...rest,
    filter: filter?.id ? { ...filter, id: withDialect(filter.id) } : filter,
    handler(code, id, options) {
      if (!SOURCE_ID.test(id)) return handler.call(this, code, id, options);
      const { hasJsx } = this.getModuleInfo(id)?.meta.deference ?? {};
      return hasJsx ? handler.call(this, code, `${fileOf(id)}.jsx`, options) : undefined;
    },
  };
}

type IdFilter = NonNullable<Rollup.HookFilter["id"]>;

function withDialect(filter: IdFilter): IdFilter {
  const { include, exclude } =
    typeof filter === "string" || filter instanceof RegExp || Array.isArray(filter)
      ? { include: filter, exclude: [] }
      : filter;
  return include ? { include: [include, SOURCE_ID].flat(), exclude } : filter;
}
