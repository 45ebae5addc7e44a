// What `npm run dev` serves. Vite runs it again after each edit.
import { host } from "./dev-host.js"
import { createRoutes } from "./routes.js"

const routes = createRoutes(host, {})

export default async function handle(request: Request): Promise<Response> {
  const response = await routes.fetch(request)
  // Vite's overlay has inline styles, which the policy forbids.
  response.headers.delete("content-security-policy")
  return response
}
