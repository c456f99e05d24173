import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";

export default defineConfig([
  globalIgnores(["**/target/", "data/"]),
  {
    files: ["**/*.{js,mjs}"],
    extends: [js.configs.recommended],
    rules: { eqeqeq: "error", "no-shadow": "error", "no-var": "error", "prefer-const": "error" },
  },
  { files: ["crates/*/src/**"], languageOptions: { globals: globals.browser } },
  {
    // These run in Node, and hand functions to the browser.
    ignores: ["crates/*/src/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
]);
