//! Solves one small instance, and then lets every algorithm try: `cargo run --example orders`.

use std::time::Duration;

use bincover::{ALGORITHMS, Error, Instance, Options};

fn main() -> Result<(), Error> {
    let orders = [(14, 60), (12, 55), (7, 35), (9, 45), (5, 45), (13, 45)];
    let instance = Instance::from_integers(&orders, &[5, 7, 3, 4, 7, 6, 2, 3, 8, 2])?;

    let answer = bincover::solve(&instance, Duration::from_secs(1))?;
    println!(
        "The revenue is {}, and nothing earns more than {}.",
        answer.revenue, answer.upper_bound
    );
    for covered in &answer.bins {
        println!(
            "Bin {} has a load of {}, from items {:?}.",
            covered.bin, covered.load, covered.items
        );
    }

    println!();
    for algorithm in ALGORITHMS {
        let result = match algorithm.solve(&instance, &Options::default()) {
            Ok(solution) => instance.revenue_scale().format(solution.revenue),
            Err(refusal) => refusal.to_string(),
        };
        println!("{:<21}{result}", algorithm.name);
    }
    Ok(())
}
