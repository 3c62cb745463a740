//! A game graph: the adversary picks an edge, which carries a cost for ALG and one for OPT.

/// Nodes are numbered from 0. Rational costs are scaled to whole ones, both by the same factor.
pub trait GameGraph {
    /// How it keeps an edge.
    type Stored: Copy + Into<Edge>;

    fn node_count(&self) -> usize;

    /// Empty for a node that has not been explored.
    fn edges(&self, node: usize) -> &[Self::Stored];

    #[inline(always)]
    fn edge(&self, node: usize, index: usize) -> Edge {
        self.edges(node)[index].into()
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Edge {
    pub to: usize,
    pub alg: u32,
    pub opt: u32,
}

/// An edge in four bytes, for a graph that has tens of millions.
#[derive(Clone, Copy)]
pub struct PackedEdge(u32);

impl PackedEdge {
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

impl From<PackedEdge> for Edge {
    #[inline(always)]
    fn from(edge: PackedEdge) -> Self {
        Self { to: edge.to(), alg: edge.alg() as u32, opt: edge.opt() as u32 }
    }
}
