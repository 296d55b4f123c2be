//! Writes a scene as an SVG file.

use std::fmt::{self, Display, Write};

use super::geometry::Point;
use super::palette::{Ink, Paint, Palette};
use super::scene::{Op, Scene, Shape};
use super::text::FONT;

/// A length to two places.
struct Length(f32);

impl Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", (self.0 * 100.0).round() / 100.0)
    }
}

impl Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {}", Length(self.x), Length(self.y))
    }
}

/// Text that stays text, in content and in attributes.
struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' | '<' | '>' | '"' => write!(f, "&#{};", u32::from(character)),
            // XML has no way to write these.
            '\0'..'\u{20}' | '\u{fffe}' | '\u{ffff}' => f.write_char(' '),
            _ => f.write_char(character),
        })
    }
}

struct Path<'a>(&'a [Op]);

impl Display for Path<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|op| match *op {
            Op::Move(to) => write!(f, "M{to}"),
            Op::Line(to) => write!(f, "L{to}"),
            Op::Curve(control, to) => write!(f, "Q{control} {to}"),
            Op::Close => f.write_str("Z"),
            Op::Rect(area) => {
                write!(f, "M{}h{}v{}H{}Z", area.at(0.0, 0.0), Length(area.width), Length(area.height), Length(area.x))
            }
            Op::Circle(center, radius) => {
                let (left, right) =
                    (Point { x: center.x - radius, ..center }, Point { x: center.x + radius, ..center });
                write!(f, "M{left}A{0} {0} 0 0 0 {right}A{0} {0} 0 0 0 {left}Z", Length(radius))
            }
        })
    }
}

/// The scene as a whole SVG file, with a title for those who cannot see it.
pub fn svg(scene: &Scene, palette: &Palette, title: &str) -> String {
    let mut text = String::new();
    write_svg(&mut text, scene, palette, title).expect("a string takes any text");
    text
}

fn write_svg(out: &mut String, scene: &Scene, palette: &Palette, title: &str) -> fmt::Result {
    let color = |role: &str, Paint { ink, percent }| match percent {
        100 => format!("{role}=\"{}\"", Escaped(palette.color(ink))),
        _ => format!("{role}=\"{}\" opacity=\".{percent:02}\"", Escaped(palette.color(ink))),
    };
    let (width, height) = (Length(scene.width), Length(scene.height));
    writeln!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" font-family=\"{FONT}\" text-anchor=\"middle\" fill=\"none\" stroke-linecap=\"round\" \
         stroke-linejoin=\"round\">\n<title>{}</title>\n<rect width=\"{width}\" height=\"{height}\" {}/>",
        Escaped(title),
        color("fill", Ink::Paper.full())
    )?;
    for shape in &scene.shapes {
        match shape {
            Shape::Fill { path, paint } => writeln!(out, "<path d=\"{}\" {}/>", Path(path), color("fill", *paint))?,
            Shape::Stroke { path, paint, width, dash } => {
                write!(
                    out,
                    "<path d=\"{}\" {} stroke-width=\"{}\"",
                    Path(path),
                    color("stroke", *paint),
                    Length(*width)
                )?;
                if *dash > 0.0 {
                    write!(out, " stroke-dasharray=\"{}\"", Length(*dash))?;
                }
                out.push_str("/>\n");
            }
            Shape::Mask { mask, paint } => {
                writeln!(out, "<path d=\"{}\" {}/>", Path(&mask.runs()), color("fill", *paint))?
            }
            Shape::Text { text, at, size, bold, paint } => writeln!(
                out,
                "<text x=\"{}\" y=\"{}\" font-size=\"{}\"{} {}>{}</text>",
                Length(at.x),
                Length(at.y),
                Length(*size),
                if *bold { " font-weight=\"bold\"" } else { "" },
                color("fill", *paint),
                Escaped(text)
            )?,
        }
    }
    out.write_str("</svg>\n")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::Theme;

    #[test]
    fn the_title_of_an_svg_stays_text() {
        let text = svg(&Scene::new(10.0, 10.5), &Palette::new(Theme::Light), "</title><script>&\u{1}");
        assert!(text.contains("<title>&#60;/title&#62;&#60;script&#62;&#38; </title>"), "{text}");
        assert!(text.contains("viewBox=\"0 0 10 10.5\""));
    }
}
