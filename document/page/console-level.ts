export type ConsoleLevel = "debug" | "log" | "info" | "warn" | "error";
