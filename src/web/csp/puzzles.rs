//! Counting solutions and making puzzles, a slice at a time.

use wasm_bindgen::prelude::*;

use super::problem::ProblemHandle;
use crate::csp::puzzles::{Counter, Generator};

#[wasm_bindgen]
pub struct CounterHandle(Counter);

#[wasm_bindgen]
impl CounterHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(problem: &ProblemHandle, limit: f64) -> Self {
        Self(Counter::new(&problem.0, limit as u64))
    }

    pub fn work(&mut self, budget: u32) -> Option<f64> {
        self.0.work(budget).map(|count| count as f64)
    }
}

#[wasm_bindgen]
pub struct GeneratorHandle(Generator);

#[wasm_bindgen]
impl GeneratorHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(box_shape: &str, grade: &str, seed: f64) -> Result<Self, JsError> {
        let shape = box_shape.parse().map_err(|cause: String| JsError::new(&cause))?;
        Ok(Self(Generator::new(shape, grade.parse()?, seed as u64)?))
    }

    pub fn work(&mut self, budget: u32) -> Option<ProblemHandle> {
        self.0.work(budget).map(ProblemHandle)
    }
}
