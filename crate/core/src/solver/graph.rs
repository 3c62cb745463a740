//! A game graph: the adversary picks an edge, which carries a cost for ALG and one for OPT.

/// Nodes are numbered from 0.
pub trait GameGraph {
    fn node_count(&self) -> usize;

    /// Empty for a node that has not been explored.
    fn edges(&self, node: usize) -> &[Edge];
}

/// An edge in four bytes: there may be tens of millions.
#[derive(Clone, Copy)]
pub struct Edge(u32);

impl Edge {
    /// `to` is below 2²⁴, `alg` below 128, and `opt` 0 or 1.
    pub fn new(to: usize, alg: u8, opt: u8) -> Self {
        Self((to as u32) << 8 | u32::from(alg) << 1 | u32::from(opt))
    }

    #[inline(always)]
    pub fn to(self) -> usize {
        (self.0 >> 8) as usize
    }

    #[inline(always)]
    pub fn alg(self) -> i32 {
        (self.0 >> 1 & 0x7f) as i32
    }

    #[inline(always)]
    pub fn opt(self) -> i32 {
        (self.0 & 1) as i32
    }
}
