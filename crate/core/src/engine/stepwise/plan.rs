//! Hints that stay with a plan once the player has begun it, whatever came before.

/// No plan is longer.
const LOOKS_BACK: usize = 80;

/// The next move of the plan that the latest moves have begun, or else the first of a new one.
/// `plan_after` gives the plan for a game that has had those moves. It is never empty.
pub fn follow<T: PartialEq + Copy>(moves: &[T], plan_after: &dyn Fn(&[T]) -> Vec<T>) -> T {
    let next = |start: usize| {
        let (plan, made) = (plan_after(&moves[..start]), &moves[start..]);
        plan.get(made.len()).copied().filter(|_| plan.starts_with(made))
    };
    (moves.len().saturating_sub(LOOKS_BACK)..=moves.len()).find_map(next).expect("a plan has a first move")
}
