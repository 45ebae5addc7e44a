import { dotwire } from "dotwire/vite"

// In development, Vite's server takes the board's WebSocket too: see src/server/dev-host.ts.
const liveSocket = {
  name: "live-socket",
  configureServer({ httpServer }) {
    httpServer.on("upgrade", (request, socket, head) => {
      if (request.url !== "/live") return
      if (!globalThis.devBoard?.sockets.emit("upgrade", request, socket, head)) socket.destroy()
    })
  },
}

export default ({ command }) => ({
  plugins: [
    dotwire({
      server: command === "build" ? "src/server/main.ts" : "src/server/dev.ts",
      browser: "src/browser/main.ts",
    }),
    liveSocket,
  ],
  server: { host: "127.0.0.1", port: Number(process.env.PORT?.trim() || 3000) },
  // Left alone, Vite would bundle dotwire, since it is a link into this repository.
  ssr: { external: true },
  environments: { client: { build: { sourcemap: true, manifest: true } } },
})
