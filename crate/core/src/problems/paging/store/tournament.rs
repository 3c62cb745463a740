//! A key for each frame, and the frame with the largest, in logarithmic time.

use crate::problems::paging::Frame;

/// A complete binary tree in an array. Each node holds the largest key below it.
#[derive(Debug, Clone)]
pub struct Tournament {
    nodes: Vec<u64>,
}

impl Default for Tournament {
    fn default() -> Self {
        Self { nodes: vec![0; 2] }
    }
}

impl Tournament {
    /// Doubles the frames. The tree becomes the left half of a new one.
    #[cold]
    fn grow(&mut self) {
        let mut nodes = vec![0; 2 * self.nodes.len()];
        nodes[1] = self.nodes[1];
        for (node, &key) in self.nodes.iter().enumerate().skip(1) {
            nodes[node + (1 << node.ilog2())] = key;
        }
        self.nodes = nodes;
    }

    pub fn key(&self, frame: Frame) -> u64 {
        self.nodes[self.nodes.len() / 2 + frame]
    }

    pub fn set(&mut self, frame: Frame, key: u64) {
        while frame >= self.nodes.len() / 2 {
            self.grow();
        }
        let mut node = self.nodes.len() / 2 + frame;
        self.nodes[node] = key;
        while node > 1 {
            node /= 2;
            self.nodes[node] = self.nodes[2 * node].max(self.nodes[2 * node + 1]);
        }
    }

    /// Of equal keys, the first frame wins.
    pub fn winner(&self) -> Frame {
        let (mut node, leaves) = (1, self.nodes.len() / 2);
        while node < leaves {
            node = 2 * node + usize::from(self.nodes[2 * node] != self.nodes[node]);
        }
        node - leaves
    }
}
