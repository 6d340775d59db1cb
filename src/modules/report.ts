export * from "./terminal/report.ts";
