export * from "./resolve/specifiers.ts";
