export * from "./translate/lower.ts";
