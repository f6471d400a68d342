//! Prints every algorithm and variant as JSON. `npm run build:pkg` writes that to `pkg/table.js`,
//! so that the page knows the algorithms before any wasm has loaded.

fn main() -> serde_json::Result<()> {
    serde_json::to_writer(std::io::stdout(), &bincover::lab::Contender::all().collect::<Vec<_>>())
}
