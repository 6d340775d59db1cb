import type * as Ast from "../../ast/index.ts";
import type { Scope } from "../scope.ts";

/** What all the declarations of one enum share. */
export interface EnumModel {
  /** In an initialiser, each member is a variable of this scope. */
  scope: Scope;
  members: Map<string, EnumMember>;
  /** The first declaration that gives code. */
  first: { exported: boolean } | null;
}

export interface EnumDeclaration {
  node: Ast.Enum;
  model: EnumModel;
  ambient: boolean;
  members: EnumMember[];
  /** Whether work on the members' values has started. */
  computed: boolean;
}

export interface EnumValue {
  /** Undefined if it is known only at run time. */
  constant: number | string | undefined;
  /** Whether its form shows it to be a string. Any other value also gets a key that leads back to its name. */
  isString: boolean;
}

export interface EnumMember extends EnumValue {
  node: Ast.EnumMember;
  name: string;
  declaration: EnumDeclaration;
}
