/// How far a picture is on its way from that of the step before.
#[derive(Clone, Copy, Debug)]
pub struct Motion {
    /// The position of the picture before.
    pub since: u64,
    /// The milliseconds that the motion may take, and those that have passed.
    pub room: f32,
    pub elapsed: f32,
}
