use super::*;
use crate::random::Random;

fn put(item: usize, bin: Option<usize>) -> Put {
    Put { item, bin, line: 2 }
}

#[test]
fn any_moves_earn_what_a_plain_count_says_or_are_refused() {
    let mut random = Random::new(1);
    let mut refused = 0;
    for _ in 0..3000 {
        let mut builder = Instance::builder();
        for _ in 0..2 {
            builder = builder.bins(random.between(1, 8), random.between(0, 9), 2);
            builder = builder.items(random.between(0, 6), 3);
        }
        let instance = builder.build().unwrap();
        let copies = Copies::new(&instance).unwrap();
        let moves = (0..random.below(8)).map(|_| {
            let item = random.below(25) / 4;
            put(item, Some(random.below(21) / 4).filter(|&bin| bin != 4))
        });
        let moves: Vec<_> = moves.collect();

        let mut places = [None; 6];
        let is_possible = moves.iter().all(|&Put { item, bin, .. }| {
            let fits = item < 6 && bin.is_none_or(|bin| bin < 4 && places[item].is_none());
            places[item % 6] = bin;
            fits
        });
        let pay = |copy: usize| {
            let held = (0..6).filter(|&item| places[item] == Some(copy));
            let load: u64 = held.map(|item| instance.items()[item / 3].size).sum();
            let bin = &instance.bins()[copy / 2];
            if load >= bin.demand { bin.revenue } else { 0 }
        };
        let mut steps = 0;
        let solution = replay(&instance, &copies, &moves, Some(&mut |_| steps += 1)).unwrap();
        assert_eq!(solution.map(|it| it.revenue), is_possible.then(|| (0..4).map(pay).sum()));
        assert!(!is_possible || steps == moves.len() + 1);
        refused += usize::from(!is_possible);
    }
    assert!((500..2500).contains(&refused), "{refused}");
}

#[test]
fn each_move_is_told_with_its_line() {
    let instance = Instance::from_integers(&[(10, 7)], &[6, 5, 1]).unwrap();
    let moves = [put(0, Some(0)), put(1, Some(0)), put(2, Some(0)), put(2, None), put(2, None)];
    let mut texts = Vec::new();
    let mut listen = |step: Step| texts.push(step.text);
    replay(&instance, &Copies::new(&instance).unwrap(), &moves, Some(&mut listen)).unwrap();
    assert_eq!(
        texts,
        [
            "Line 3 puts the 6 in bin A, which still lacks 4.",
            "Line 3 puts the 5 in bin A, and covers it, wasting 1.",
            "Line 3 puts the 1 in bin A, which was covered already.",
            "Line 3 takes the 1 out of bin A.",
            "Line 3 takes the 1 out, but it was in no bin.",
            "Your algorithm is done. It covers 1 bin and earns 7.",
        ]
    );
}

#[test]
fn a_huge_supply_is_cut_to_what_could_matter() {
    let builder = Instance::builder().unlimited_bins(10, 1).bins(5, 1, 1_000_000).items(4, 6);
    let Copies { bins, items } = Copies::new(&builder.build().unwrap()).unwrap();
    assert_eq!((bins.len(), items.len()), (3 + 1000, 6));
    let many = Instance::builder().bin(1, 1).items(1, 100_000).build().unwrap();
    assert!(matches!(Copies::new(&many), Err(Error::TooLarge(_))));
}
