//! What any machine draws with: shapes on paper, colors, signs, the layout of a graph, and the SVG writer.

mod geometry;
mod labels;
mod layout;
mod loosen;
mod mask;
mod motion;
mod palette;
mod scene;
mod signs;
mod svg;
mod target;
pub mod text;

pub use geometry::{Point, Rect, point};
pub use labels::{Label, Labeller, Line};
pub use layout::layout;
pub use loosen::loosened;
pub use mask::Mask;
pub use motion::Motion;
pub use palette::{Ink, Paint, Palette, Theme};
pub use scene::{Op, Scene, Shape};
pub use signs::heavy;
pub use svg::svg;
pub use target::{Spot, Target, Zone};
