import type * as Ast from "../../ast/index.ts";
import type { Builders } from "./builder.ts";

type Name = Ast.Identifier | Ast.Literal;

function specifier(start: number, end: number, mark: Ast.Token | null, name: Name, alias: Name | null): Ast.Specifier {
  return { type: "Specifier", start, end, form: "named", mark, name, alias };
}

function wholeSpecifier(start: number, end: number, form: "default" | "namespace", name: Name): Ast.Specifier {
  return { type: "Specifier", start, end, form, mark: null, name, alias: null };
}

function importIn(phase: Ast.Import["phase"]) {
  return (start: number, end: number, specifiers: Ast.Specifier[], from: Ast.ModuleSpecifier): Ast.Import => ({
    type: "Import",
    start,
    end,
    phase,
    specifiers,
    from,
  });
}

function exportAs(isDefault: boolean) {
  return (start: number, end: number, decorators: Ast.Decorator[], declaration: Ast.Statement): Ast.Export => ({
    type: "Export",
    start,
    end,
    decorators,
    default: isDefault,
    declaration,
  });
}

export const modules = {
  Import_values: importIn("value"),
  Import_types: importIn("type"),
  Import_deferred: importIn("defer"),
  Import_bare: (start, end, from: Ast.ModuleSpecifier): Ast.Import => ({
    type: "Import",
    start,
    end,
    phase: "value",
    specifiers: [],
    from,
  }),
  ImportBindings_default: (_start, _end, first: Ast.Specifier, others: Ast.Specifier[] | null): Ast.Specifier[] => [
    first,
    ...(others ?? []),
  ],
  DefaultImport: (start, end, name: Ast.Identifier): Ast.Specifier => wholeSpecifier(start, end, "default", name),
  NamespaceImport: (start, end, name: Ast.Identifier): Ast.Specifier[] => [
    wholeSpecifier(start, end, "namespace", name),
  ],
  Specifier_plain: (start, end, name: Name, alias: Name | null): Ast.Specifier =>
    specifier(start, end, null, name, alias),
  Specifier_marked: specifier,
  ModuleSpecifier: (start, end, path: Ast.Literal, attributes: Name[] | null): Ast.ModuleSpecifier => ({
    start,
    end,
    path,
    attributes: attributes ?? [],
  }),
  Attribute: (_start, _end, key: Name, _value: Ast.Literal): Name => key,

  Export_default: exportAs(true),
  Export_declaration: exportAs(false),
  Export_names: (
    start,
    end,
    mark: Ast.Token | null,
    specifiers: Ast.Specifier[],
    from: Ast.ModuleSpecifier | null,
  ): Ast.ExportNames => ({ type: "ExportNames", start, end, typeOnly: mark !== null, all: false, specifiers, from }),
  Export_all: (start, end, mark: Ast.Token | null, name: Name | null, from: Ast.ModuleSpecifier): Ast.ExportNames => ({
    type: "ExportNames",
    start,
    end,
    typeOnly: mark !== null,
    all: name === null,
    specifiers: name ? [wholeSpecifier(name.start, name.end, "namespace", name)] : [],
    from,
  }),
  DefaultValue: (start, end, expression: Ast.Expression): Ast.ExpressionStatement => ({
    type: "ExpressionStatement",
    start,
    end,
    expression,
  }),
} satisfies Builders;
