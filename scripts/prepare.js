// npm runs `prepare` without the dev dependencies when it installs from git with --global, so fetch them first.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!["rolldown", "typescript"].every((tool) => existsSync(`node_modules/${tool}`))) {
  execSync("npm ci --global=false --include=dev --ignore-scripts", { stdio: "inherit" });
}
await import("./build.js");
