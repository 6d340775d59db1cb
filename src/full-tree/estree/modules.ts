import type { Syntax } from "../concrete/syntax.ts";
import { between, make, type Node } from "../node.ts";
import { convert, convertAll, inner, NoShape, orNull, type Converters } from "./convert.ts";
import { statement } from "./statements.ts";

const kindOf = (syntax: Syntax): string => (syntax.has("type") ? "type" : "value");

function sourceOf(syntax: Syntax): object {
  const specifier = syntax.find("ModuleSpecifier");
  return { source: specifier ? inner(specifier) : null, attributes: convertAll(specifier?.all("Attribute") ?? []) };
}

/** A specifier with no `as` has two nodes for its one name. */
const namesOf = ({ values }: Syntax): Node[] => convertAll([values[0], values.at(-1)!]);

function importSpecifiers(bindings: Syntax): Node[] {
  switch (bindings.rule) {
    case "ImportBindings_default":
      return bindings.values.flatMap(importSpecifiers);
    case "DefaultImport":
      return [make("ImportDefaultSpecifier", bindings, { local: inner(bindings) })];
    case "NamespaceImport":
      return [make("ImportNamespaceSpecifier", bindings, { local: inner(bindings) })];
    default:
      return bindings.values.map((syntax) => {
        const [imported, local] = namesOf(syntax);
        const mark = syntax.has("deference") && { deference: "deference" };
        return make("ImportSpecifier", syntax, { imported, local, importKind: kindOf(syntax), ...mark });
      });
  }
}

const importDeclaration = (syntax: Syntax): Node =>
  make("ImportDeclaration", syntax, {
    ...sourceOf(syntax),
    specifiers: syntax.has("from") ? importSpecifiers(syntax.values[0]) : [],
    importKind: kindOf(syntax),
    phase: syntax.has("defer") ? "defer" : null,
  });

function exportSpecifier(syntax: Syntax): Node {
  if (syntax.has("deference")) throw new NoShape(syntax);
  const [local, exported] = namesOf(syntax);
  return make("ExportSpecifier", syntax, { local, exported, exportKind: kindOf(syntax) });
}

/** Decorators before `export` belong to the class, and lie outside the ranges of both nodes. */
function exportOf(type: string, syntax: Syntax, declaration: Node, fields: object): Node {
  const decorators = convertAll(syntax.all("Decorator"));
  if (decorators.length > 0) {
    if (declaration.type !== "ClassDeclaration") throw new NoShape(syntax);
    declaration.decorators = [...decorators, ...(declaration.decorators as Node[])];
  }
  return make(type, between(syntax.find("export")!, syntax), { declaration, ...fields });
}

function exportDeclaration(syntax: Syntax): Node {
  const declaration = statement(syntax.last);
  const { type, declare } = declaration;
  const exportKind =
    declare || type === "TSInterfaceDeclaration" || type === "TSTypeAliasDeclaration" ? "type" : "value";
  return exportOf("ExportNamedDeclaration", syntax, declaration, {
    exportKind,
    specifiers: [],
    source: null,
    attributes: [],
  });
}

/** The right side of `import name = …`. */
function moduleReference(syntax: Syntax): Node {
  const [first, second] = syntax.values;
  if (syntax.rule === "identifier") return convert(syntax);
  if (syntax.rule === "Call_member") {
    return make("TSQualifiedName", syntax, { left: moduleReference(first), right: convert(second) });
  }
  if (syntax.rule !== "Call_call" || first.text !== "require" || second.values.length !== 1) throw new NoShape(syntax);
  return make("TSExternalModuleReference", syntax, { expression: inner(second) });
}

export const modules: Converters = {
  Import_values: importDeclaration,
  Import_types: importDeclaration,
  Import_deferred: importDeclaration,
  Import_bare: importDeclaration,
  Attribute: (syntax) => make("ImportAttribute", syntax, { key: inner(syntax), value: convert(syntax.last) }),

  Export_declaration: exportDeclaration,
  Export_default: (syntax) =>
    exportOf("ExportDefaultDeclaration", syntax, statement(syntax.last), { exportKind: "value" }),
  DefaultValue: inner,
  Export_names: (syntax) =>
    make("ExportNamedDeclaration", syntax, {
      ...sourceOf(syntax),
      declaration: null,
      specifiers: syntax.find("Specifiers")!.values.map(exportSpecifier),
      exportKind: kindOf(syntax),
    }),
  Export_all: (syntax) =>
    make("ExportAllDeclaration", syntax, {
      ...sourceOf(syntax),
      exported: orNull(syntax.after("as")),
      exportKind: kindOf(syntax),
    }),

  Unerasable_importAlias: (syntax) =>
    make("TSImportEqualsDeclaration", syntax, {
      id: inner(syntax),
      importKind: kindOf(syntax),
      moduleReference: moduleReference(syntax.values[1]),
    }),
  Unerasable_exportAssignment: (syntax) => make("TSExportAssignment", syntax, { expression: inner(syntax) }),
  GlobalName: (syntax) => make("TSNamespaceExportDeclaration", syntax, { id: inner(syntax) }),
};
