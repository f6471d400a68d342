//! What the tests of tables share.

use bincover::formats::read::{Hints, Import, read};
use bincover::model::Supply;

/// An instance in brief: `demand:revenue×count=name … | size×count=name …`.
pub fn brief(Import { instance, .. }: &Import) -> String {
    let (sizes, revenues) = (instance.size_scale(), instance.revenue_scale());
    let rest = |count: Supply, name: &Option<Box<str>>| {
        let count = match count {
            Supply::Count(1) => String::new(),
            Supply::Count(count) => format!("×{count}"),
            Supply::Unlimited => "×∞".into(),
        };
        count + &name.as_ref().map(|name| format!("={name}")).unwrap_or_default()
    };
    let bins = instance.bins().iter().map(|bin| {
        format!(
            "{}:{}{}",
            sizes.format(bin.demand),
            revenues.format(bin.revenue),
            rest(bin.supply, &bin.name)
        )
    });
    let items = instance
        .items()
        .iter()
        .map(|item| sizes.format(item.size) + &rest(Supply::Count(item.count as u64), &item.name));
    bins.chain(["|".into()]).chain(items).collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn gives(text: impl AsRef<[u8]>, expected: &str, warning: &str) {
    let import =
        read(text.as_ref(), &Hints::default()).unwrap_or_else(|refusal| panic!("{refusal}"));
    assert_eq!(brief(&import), expected);
    let warnings = import.warnings.iter().filter(|warning| !warning.starts_with("The file has no"));
    let warnings = warnings.cloned().collect::<Vec<_>>().join("\n");
    assert!(warnings.contains(warning) && warnings.is_empty() == warning.is_empty(), "{warnings}");
}

#[track_caller]
pub fn refuses(text: impl AsRef<[u8]>, message: &str) {
    match read(text.as_ref(), &Hints::default()) {
        Ok(import) => panic!("It gave {}, with {:?}", brief(&import), import.warnings),
        Err(refusal) => assert!(refusal.message.contains(message), "{refusal}"),
    }
}

/// It is refused as unclear, and accepting the proposal gives this.
#[track_caller]
pub fn proposes(text: &str, expected: &str) {
    let refusal =
        read(text.as_bytes(), &Hints::default()).map(|import| brief(&import)).unwrap_err();
    assert_eq!(refusal.code, "unclear-columns", "{refusal}");
    let mut hints = Hints::default();
    hints.columns = Some(refusal.preview.unwrap().columns);
    assert_eq!(brief(&read(text.as_bytes(), &hints).unwrap()), expected);

    // The flag that the message gives must do the same.
    let (_, flag) = refusal.message.split_once("--columns ").unwrap();
    let roles = flag.split(')').next().unwrap().split(',');
    hints.columns = Some(roles.map(|role| serde_json::from_value(role.into()).unwrap()).collect());
    assert_eq!(brief(&read(text.as_bytes(), &hints).unwrap()), expected);
}
