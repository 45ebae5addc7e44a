export default {
  build: {
    minify: false,
    rollupOptions: { input: "browser.js", output: { entryFileNames: "browser.js" } },
  },
}
