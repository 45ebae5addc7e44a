import { posix } from "node:path"
import js from "@eslint/js"
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript"
import { importX } from "eslint-plugin-import-x"
import { defineConfig } from "eslint/config"
import globals from "globals"
import typescript from "typescript-eslint"
import { importsPointDown } from "./scripts/import-rule.js"
import { command, manifest, nodeOnly } from "./scripts/manifest.js"

const forbid = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] })
const nodeFolders = [...nodeOnly.map((subpath) => manifest[subpath].folder), posix.dirname(command)]

export default defineConfig(
  { ignores: ["**/dist/", "coverage/", "reports/", ".stryker-tmp/", "**/.scratch/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["{kernel,composers}/**/*.ts", "apps/**/*.{ts,tsx}"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  {
    files: ["{kernel,composers}/**/*.ts"],
    plugins: { dotwire: { rules: { "imports-point-down": importsPointDown } } },
    rules: {
      "dotwire/imports-point-down": "error",
      "max-lines": ["error", 300],
      "no-restricted-syntax": [
        "error",
        { selector: "SequenceExpression", message: "Write statements, not a comma operator." },
        {
          selector: ":not(ExpressionStatement, ForStatement) > AssignmentExpression",
          message: "Make this assignment a statement of its own.",
        },
        {
          selector: "ForStatement > AssignmentExpression.test",
          message: "Make this assignment a statement of its own.",
        },
      ],
    },
  },
  {
    files: ["composers/**/*.ts"],
    ignores: nodeFolders.map((folder) => `${folder}/**`),
    rules: forbid({ regex: "^node:", message: "This file must also run in a browser." }),
  },
  {
    files: ["apps/**"],
    rules: forbid({ regex: "\\.\\./(kernel|composers)/", message: "Import dotwire by its name." }),
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
)
