export * from "./code/source-map-url.ts";
