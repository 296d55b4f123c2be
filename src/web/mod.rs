//! The wasm-bindgen API. It is private to `www/`, which wraps it in the public JavaScript API.

mod canvas;
#[cfg(not(all(feature = "web-search", target_family = "wasm")))]
mod csp;
#[cfg(feature = "web-search")]
mod search;
mod table;

use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Plain objects, arrays and numbers.
fn to_js<T: Serialize + ?Sized>(value: &T) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true);
    value.serialize(&serializer).unwrap_or_else(JsValue::from)
}
