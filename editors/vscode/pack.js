// Packs the extension: `npm run vscode:pack [-- file.vsix]`.
// A .vsix is a zip with two XML files beside the extension. Microsoft's packer, vsce, needs Node 22.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join, posix, resolve } from "node:path";
import { build } from "esbuild";
import { zipSync } from "fflate";

const CONTENT_TYPES = {
  ".cjs": "application/javascript",
  ".json": "application/json",
  ".md": "text/markdown",
  ".txt": "text/plain",
  ".vsixmanifest": "text/xml",
};

const read = (path) => readFileSync(resolve(import.meta.dirname, path));
const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const xml = (body) => Buffer.from(`<?xml version="1.0" encoding="utf-8"?>\n${body}\n`);

function vsixManifest({ name, version, publisher, displayName, description, categories, engines, extensionKind }) {
  return xml(`<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${escape(displayName)}</DisplayName>
    <Description xml:space="preserve">${escape(description)}</Description>
    <Categories>${escape(categories.join(","))}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${escape(engines.vscode)}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="${extensionKind.join(",")}"/>
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.License" Path="extension/LICENSE.txt" Addressable="true"/>
  </Assets>
</PackageManifest>`);
}

function contentTypes(paths) {
  const types = [...new Set(paths.map((path) => extname(path)))].map(
    (extension) => `<Default Extension="${extension}" ContentType="${CONTENT_TYPES[extension]}"/>`,
  );
  return xml(`<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join("")}</Types>`);
}

/** The licences of the packages in the bundle, which ask to travel with it. */
function notices(inputs) {
  const folders = new Set(inputs.flatMap((input) => input.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
  const texts = [...folders].flatMap((folder) =>
    readdirSync(resolve(import.meta.dirname, folder))
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `${folder.split("node_modules/").at(-1)}\n\n${read(join(folder, name))}`),
  );
  return Buffer.from(texts.join("\n\n"));
}

const manifest = JSON.parse(read("package.json"));
const { outputFiles, metafile } = await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["src/extension.ts"],
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  external: ["vscode"],
  minify: true,
  metafile: true,
  write: false,
});

const { languages, grammars, typescriptServerPlugins } = manifest.contributes;
// tsserver runs in workspaces that are not trusted too, so the plugin is a copy and not the project's own.
const plugin = `extension/node_modules/${typescriptServerPlugins[0].name}`;
const copied = ["package.json", "README.md", languages[0].configuration, grammars[0].path];
const files = {
  "extension.vsixmanifest": vsixManifest(manifest),
  ...Object.fromEntries(copied.map((path) => [posix.join("extension", path), read(path)])),
  [posix.join("extension", manifest.main)]: outputFiles[0].contents,
  [`${plugin}/package.json`]: Buffer.from(JSON.stringify({ name: typescriptServerPlugins[0].name, main: "index.cjs" })),
  [`${plugin}/index.cjs`]: read("../../dist/tsserver-plugin.cjs"),
  [`${plugin}/ThirdPartyNotices.txt`]: read("../../dist/THIRD-PARTY-LICENSES.txt"),
  "extension/LICENSE.txt": read("../../LICENSE"),
  "extension/ThirdPartyNotices.txt": notices(Object.keys(metafile.inputs)),
};

const target = resolve(process.argv[2] ?? join(import.meta.dirname, `${manifest.name}-${manifest.version}.vsix`));
mkdirSync(dirname(target), { recursive: true });
writeFileSync(target, zipSync({ "[Content_Types].xml": contentTypes(Object.keys(files)), ...files }));
console.log(`Packed ${target}\nInstall it with: code --install-extension ${JSON.stringify(target)}`);
