//! Reads a file of any format, and prints its instance as JSON.
//!
//! `cargo run --example convert tests/inputs/european.csv`

use std::process::ExitCode;

use bincover::formats::read::{Hints, read};
use bincover::formats::write::instance_json;

fn convert() -> Result<(), Box<dyn std::error::Error>> {
    let mut hints = Hints::default();
    hints.name = std::env::args().nth(1).ok_or("Name a file.")?;
    let import = read(&std::fs::read(&hints.name)?, &hints)?;
    import.warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
    print!("{}", instance_json(&import.instance, import.title.as_deref()));
    Ok(())
}

fn main() -> ExitCode {
    convert()
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
