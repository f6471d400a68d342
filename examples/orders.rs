//! Runs every algorithm on one small instance: `cargo run --example orders`.

use bincover::{ALGORITHMS, Error, Instance, Options};

fn main() -> Result<(), Error> {
    let orders = [(14, 60), (12, 55), (7, 35), (9, 45), (5, 45), (13, 45)];
    let instance = Instance::from_integers(&orders, &[5, 7, 3, 4, 7, 6, 2, 3, 8, 2])?;

    for algorithm in ALGORITHMS {
        let solution = algorithm.solve(&instance, &Options::default())?;
        let proof = if solution.proven_optimal() { " (proved optimal)" } else { "" };
        println!("{:<18}{:>4}{proof}", algorithm.name, solution.revenue);
    }
    Ok(())
}
