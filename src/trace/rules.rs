//! The user's rules, in plain words.

use super::Words;
use crate::model::Rule;

impl Words<'_> {
    /// A rule that the bin has, as a phrase: "at most 4 items".
    pub fn rule(self, bin: usize, rule: Rule) -> String {
        let rules = self.0.rules_of(bin);
        match rule {
            Rule::MaxItems => {
                format!("at most {}", Self::count(rules.max_items.unwrap_or(0), "item"))
            }
            Rule::MaxLoad => format!("no more than {}", self.amount(rules.max_load.unwrap_or(0))),
            Rule::JointLoss => {
                format!("lose {} at each joint", self.amount(rules.joint_loss.unwrap_or(0)))
            }
            Rule::Accepts if rules.accepts.as_ref().is_some_and(Vec::is_empty) => "no group".into(),
            Rule::Accepts => {
                let mut groups = rules.accepts.iter().flatten().map(|group| format!("{group:.40}"));
                format!("only {}", Self::list(&mut groups))
            }
            Rule::SameGroup => "from one group".into(),
            Rule::Apart => "keep these apart".into(),
        }
    }

    /// Why a stack may not be in a bin, as a sentence.
    pub fn breach(self, bin: usize, rule: Rule) -> String {
        let name = self.bin(bin);
        match rule {
            Rule::MaxItems | Rule::MaxLoad | Rule::Accepts => {
                format!("Bin {name} takes {}.", self.rule(bin, rule))
            }
            Rule::JointLoss => {
                let loss = self.amount(self.0.rules_of(bin).joint_loss.unwrap_or(0));
                format!(
                    "Bin {name} loses {loss} at each joint, so its items must be larger than that."
                )
            }
            Rule::SameGroup => format!("Bin {name} takes its items from one group."),
            Rule::Apart => format!("Bin {name} would hold two items that must be kept apart."),
        }
    }
}
