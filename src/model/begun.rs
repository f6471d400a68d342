//! A stack that has been begun, by a pin or by a player, as a bin of its own.

use super::{BinRules, Instance, Labels};

impl Instance {
    /// The demand and the rules of a bin that is covered by just those items that complete `stack`.
    /// There is none if the stack covers `bin` already. It must hold an item, and break no rule.
    pub(crate) fn rest_of(&self, bin: usize, stack: &[usize]) -> Option<(u64, BinRules)> {
        let load = self.load_in(bin, stack);
        let lack = self.bins()[bin].demand.checked_sub(load).filter(|&lack| lack > 0)?;
        if !self.has_rules() {
            return Some((lack, BinRules::NONE));
        }
        let rules = self.rules_of(bin);
        // The new bin loses nothing at its first item, where the stack would have a joint.
        let joint = rules.joint_loss.unwrap_or(0);
        let matters = |labels: &&Labels| rules.same_group || labels.apart.is_some();
        let rest = BinRules {
            max_items: rules.max_items.map(|most| most - stack.len() as u64),
            max_load: rules.max_load.map(|most| most - load + joint),
            begun_with: stack
                .iter()
                .map(|&item| self.labels_of(item))
                .filter(matters)
                .cloned()
                .collect(),
            ..rules.clone()
        };
        Some((lack + joint, rest))
    }
}
