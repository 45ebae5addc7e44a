import js from "@eslint/js"
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript"
import { importX } from "eslint-plugin-import-x"
import { defineConfig } from "eslint/config"
import globals from "globals"
import typescript from "typescript-eslint"

const forbid = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] })
const apps = { regex: "(^|/)apps/|^dotwire", message: "Imports point from apps to composers." }
const node = { regex: "^node:", message: "This file must also run in a browser." }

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
    files: ["kernel/**"],
    rules: forbid({ regex: "^(?!\\./)", message: "The kernel imports nothing but itself." }),
  },
  { files: ["composers/**"], rules: forbid(apps, node) },
  {
    files: [
      "composers/cli/{argv,command}/**",
      "composers/state/persist/file/**",
      "composers/web/render/static/**",
      "composers/net/transports/socket/**",
    ],
    rules: forbid(apps),
  },
  {
    files: ["apps/**"],
    rules: forbid({ regex: "\\.\\./(kernel|composers)/", message: "Import dotwire by its name." }),
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
)
