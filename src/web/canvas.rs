//! Paints a scene on a canvas.

use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d as Context;

use crate::draw::text::FONT;
use crate::draw::{Ink, Mask, Op, Paint, Palette, Rect, Scene, Shape, Theme};

#[wasm_bindgen]
extern "C" {
    type OffscreenCanvas;
    type ImageData;
    /// Of either kind of canvas.
    #[wasm_bindgen(extends = Context)]
    type PixelContext;

    #[wasm_bindgen(constructor)]
    fn new(width: usize, height: usize) -> OffscreenCanvas;
    #[wasm_bindgen(method, js_name = getContext)]
    fn context(this: &OffscreenCanvas, kind: &str) -> PixelContext;
    #[wasm_bindgen(constructor)]
    fn new(pixels: Clamped<&[u8]>, width: usize) -> ImageData;
    #[wasm_bindgen(method, js_name = putImageData)]
    fn put(this: &PixelContext, image: &ImageData, x: f32, y: f32);
    #[wasm_bindgen(method, js_name = drawImage)]
    fn stretch(this: &PixelContext, image: &OffscreenCanvas, x: f32, y: f32, width: f32, height: f32);
}

/// Remembers what is set, since each call into the browser costs more than the comparison.
struct Painter<'a> {
    context: &'a Context,
    palette: &'a Palette,
    paint: Option<Paint>,
    font: (f32, bool),
}

/// A theme's name, or nine CSS colors joined by `;`.
pub fn palette(colors: &str) -> Palette {
    colors.parse().map_or_else(|_| Palette::new(Theme::Light).with(colors.split(';')), Palette::new)
}

pub fn paint(context: &Context, scene: &Scene, palette: &Palette, density: f32) -> Result<(), JsValue> {
    context.set_transform(density.into(), 0.0, 0.0, density.into(), 0.0, 0.0)?;
    context.set_text_align("center");
    context.set_text_baseline("alphabetic");
    context.set_line_cap("round");
    context.set_line_join("round");
    let mut painter = Painter { context, palette, paint: None, font: (0.0, false) };
    let (width, height) = (f64::from(scene.width) + 1.0, f64::from(scene.height) + 1.0);
    context.clear_rect(0.0, 0.0, width, height);
    painter.dip(Ink::Paper.full());
    context.fill_rect(0.0, 0.0, width, height);
    scene.shapes.iter().try_for_each(|shape| painter.shape(shape))
}

impl Painter<'_> {
    fn shape(&mut self, shape: &Shape) -> Result<(), JsValue> {
        let context = self.context;
        match shape {
            Shape::Fill { path, paint } => {
                self.dip(*paint);
                self.trace(path)?;
                context.fill();
            }
            Shape::Stroke { path, paint, width, dash } => {
                self.dip(*paint);
                self.trace(path)?;
                context.set_line_width((*width).into());
                if *dash > 0.0 {
                    context.set_line_dash(&js_sys::Array::of1(&(*dash).into()))?;
                    context.stroke();
                    context.set_line_dash(&js_sys::Array::new())?;
                } else {
                    context.stroke();
                }
            }
            Shape::Mask { mask, paint } => {
                self.dip(*paint);
                self.stamp(mask, paint.ink)?;
            }
            Shape::Text { text, at, size, bold, paint } => {
                self.dip(*paint);
                if std::mem::replace(&mut self.font, (*size, *bold)) != (*size, *bold) {
                    context.set_font(&format!("{} {size:.1}px {FONT}", if *bold { 700 } else { 400 }));
                }
                context.fill_text(text, at.x.into(), at.y.into())?;
            }
        }
        Ok(())
    }

    /// The mask becomes the opacity of an image, which then takes the ink: CSS colors need not be read as numbers.
    fn stamp(&self, mask: &Mask, ink: Ink) -> Result<(), JsValue> {
        let image = OffscreenCanvas::new(mask.columns, mask.rows());
        let pixels: Vec<_> = mask.cover.iter().map(|&cover| [0, 0, 0, cover]).collect();
        let (own, Rect { x, y, width, height }) = (image.context("2d"), mask.area);
        own.put(&ImageData::new(Clamped(pixels.as_flattened()), mask.columns), 0.0, 0.0);
        own.set_global_composite_operation("source-in")?;
        own.set_fill_style_str(self.palette.color(ink));
        own.fill_rect(0.0, 0.0, mask.columns as f64, mask.rows() as f64);
        self.context.set_image_smoothing_enabled(width < 2.0 * mask.columns as f32);
        self.context.unchecked_ref::<PixelContext>().stretch(&image, x, y, width, height);
        Ok(())
    }

    fn dip(&mut self, paint: Paint) {
        if self.paint.replace(paint) != Some(paint) {
            self.context.set_fill_style_str(self.palette.color(paint.ink));
            self.context.set_stroke_style_str(self.palette.color(paint.ink));
            self.context.set_global_alpha(f64::from(paint.percent) / 100.0);
        }
    }

    fn trace(&self, path: &[Op]) -> Result<(), JsValue> {
        let context = self.context;
        context.begin_path();
        for op in path {
            match *op {
                Op::Move(to) => context.move_to(to.x.into(), to.y.into()),
                Op::Line(to) => context.line_to(to.x.into(), to.y.into()),
                Op::Curve(by, to) => context.quadratic_curve_to(by.x.into(), by.y.into(), to.x.into(), to.y.into()),
                Op::Close => context.close_path(),
                Op::Rect(area) => context.rect(area.x.into(), area.y.into(), area.width.into(), area.height.into()),
                Op::Circle(center, radius) => {
                    let (x, y, radius) = (center.x.into(), center.y.into(), f64::from(radius.max(0.0)));
                    context.move_to(x + radius, y);
                    context.arc(x, y, radius, 0.0, std::f64::consts::TAU)?;
                }
            }
        }
        Ok(())
    }
}
