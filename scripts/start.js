// `npm start`: builds the bundles, with what packages that needs, and serves the page.

await import("./build.js");
// The command reads the same arguments, so `npm start -- --port 9000` works.
await import("../www/cli/main.js");

export {};
