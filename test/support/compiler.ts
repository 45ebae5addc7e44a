import { join } from "node:path"
import ts from "typescript"
import { root } from "./processes.js"

const { options } = ts.getParsedCommandLineOfConfigFile(
  join(root, "test/tsconfig.json"),
  { allowJs: true, checkJs: true, types: [] },
  { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} },
)!

/** Opens a file of test/types as an editor does. With `text`, the file need not exist. */
export function openFile(name: string, text?: string) {
  const file = join(root, "test/types", name)
  const read = (path: string) => (path === file && text) || ts.sys.readFile(path)
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ""),
  })

  return {
    errors: () =>
      service.getSemanticDiagnostics(file).map((error) => ({
        line: error.file!.getLineAndCharacterOfPosition(error.start!).line,
        message: ts.flattenDiagnosticMessageText(error.messageText, "\n"),
      })),
    completions: (position: number) =>
      service.getCompletionsAtPosition(file, position, {})?.entries.map(({ name }) => name) ?? [],
    instantiations: () => service.getProgram()!.getInstantiationCount(),
  }
}
