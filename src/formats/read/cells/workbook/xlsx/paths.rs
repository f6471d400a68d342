//! Which part of the archive holds which sheet. calamine keeps that to itself.

use std::collections::BTreeMap;

use crate::formats::read::Refusal;
use crate::formats::read::cells::workbook::book::check_sheet_count;
use crate::formats::read::cells::workbook::package::{Package, normal_path};

/// The path of each sheet, by its name.
pub(super) fn of_sheets(package: &mut Package<'_>) -> Result<BTreeMap<String, String>, Refusal> {
    let main = targets(package, "", "/officeDocument")?.into_values().next();
    let main = main.unwrap_or_else(|| "xl/workbook.xml".into());
    let mut targets = targets(package, &main, "/worksheet")?;
    let mut paths = BTreeMap::new();
    let Some(xml) = package.xml(&main)? else { return Ok(paths) };
    xml.each("sheet", |tag| {
        let name = tag.get("name")?.map(String::from);
        let path = tag.get("id")?.and_then(|id| targets.remove(&*id));
        paths.extend(name.zip(path));
        Ok(())
    })?;
    Ok(paths)
}

/// The paths that a part links to, by the id of each link whose type ends in `kind`.
fn targets(
    package: &mut Package<'_>,
    source: &str,
    kind: &str,
) -> Result<BTreeMap<String, String>, Refusal> {
    let (folder, file) = source.split_at(source.rfind('/').map_or(0, |slash| slash + 1));
    let mut targets = BTreeMap::new();
    let Some(xml) = package.xml(&format!("{folder}_rels/{file}.rels"))? else { return Ok(targets) };
    xml.each("Relationship", |tag| {
        if tag.get("Type")?.is_some_and(|name| name.ends_with(kind))
            && let Some(id) = tag.get("Id")?
            && let Some(target) = tag.get("Target")?
        {
            let folder = if target.starts_with('/') { "" } else { folder };
            targets.insert(id.into(), normal_path(&format!("{folder}{target}")));
            check_sheet_count(targets.len())?;
        }
        Ok(())
    })?;
    Ok(targets)
}
