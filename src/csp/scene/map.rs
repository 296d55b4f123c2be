//! The map of Australia, with a card for each region.

use super::geometry::point;
use super::graph::{Arcs, Sheet};
use super::marks::Marks;
use super::shape::Zone;
use super::signs::heavy;
use super::{Ink, Op, Point, Rect, Scene, View};
use crate::csp::model::{Model, Var};
use crate::csp::solver::Solver;

/// Tenths of a degree east and south.
type Place = (u16, u16);

struct Region {
    /// Clockwise.
    outline: &'static [Place],
    /// The middle of its card.
    card: Place,
    /// Where a line from the card ends, if the region is too small to hold it.
    pin: Option<Place>,
    /// Its node in the textbook's drawing of the graph.
    node: (f32, f32),
}

/// In the order of [`Model::regions`].
#[rustfmt::skip]
const REGIONS: [Region; 7] = [
    Region { card: (1212, 255), pin: None, node: (0.0, 0.26), outline: &[
        (1290, 149), (1290, 317), (1273, 323), (1261, 322), (1242, 330), (1235, 339), (1219, 339), (1199, 340),
        (1180, 351), (1166, 350), (1151, 343), (1150, 336), (1157, 333), (1157, 317), (1150, 301), (1149, 291),
        (1141, 277), (1132, 260), (1142, 263), (1134, 244), (1138, 231), (1140, 218),
        (1143, 223), (1148, 217), (1167, 206), (1175, 207), (1191, 200), (1210, 196), (1222, 182), (1222, 173),
        (1230, 164), (1236, 175), (1237, 162), (1245, 164), (1245, 155), (1253, 151), (1253, 145), (1261, 140),
        (1269, 138), (1278, 143), (1282, 149),
    ] },
    Region { card: (1335, 198), pin: None, node: (0.33, 0.0), outline: &[
        (1380, 165), (1380, 260), (1290, 260), (1290, 149), (1297, 151), (1294, 144), (1302, 131), (1306, 125),
        (1313, 121), (1326, 121), (1325, 116), (1318, 113), (1324, 111), (1335, 118), (1352, 122), (1359, 120),
        (1362, 124), (1365, 119), (1370, 123), (1364, 133), (1359, 133), (1360, 138), (1354, 148), (1366, 158),
    ] },
    Region { card: (1352, 291), pin: None, node: (0.39, 0.45), outline: &[
        (1290, 260), (1410, 260), (1410, 381), (1404, 379), (1398, 372), (1397, 363), (1390, 356), (1381, 356),
        (1385, 348), (1381, 342), (1377, 351), (1369, 353), (1375, 348), (1375, 341), (1379, 335), (1378, 326),
        (1372, 337), (1364, 341), (1357, 349), (1352, 345), (1348, 333), (1341, 328), (1342, 324), (1336, 321),
        (1322, 320), (1312, 315), (1290, 317),
    ] },
    Region { card: (1443, 229), pin: None, node: (0.78, 0.05), outline: &[
        (1380, 165), (1391, 169), (1393, 174), (1402, 177), (1409, 174), (1414, 161), (1417, 150), (1415, 136),
        (1417, 124), (1421, 111), (1425, 107), (1429, 118), (1435, 128), (1438, 144), (1445, 142), (1453, 150),
        (1454, 164), (1459, 170), (1463, 189), (1474, 194), (1488, 203), (1492, 211), (1496, 223), (1507, 224),
        (1508, 235), (1519, 242), (1529, 253), (1532, 260), (1531, 272), (1535, 282), (1525, 283), (1520, 286),
        (1519, 289), (1513, 291), (1508, 286), (1496, 286), (1490, 290), (1410, 290), (1410, 260), (1380, 260),
    ] },
    Region { card: (1464, 322), pin: None, node: (1.0, 0.45), outline: &[
        (1410, 290), (1490, 290), (1496, 286), (1508, 286), (1513, 291), (1519, 289), (1520, 286), (1525, 283),
        (1535, 282), (1536, 287), (1531, 303), (1529, 315), (1525, 324), (1517, 330), (1512, 340), (1507, 351),
        (1502, 358), (1500, 375), (1482, 368), (1480, 361), (1469, 361), (1453, 358), (1447, 361), (1434, 352),
        (1433, 347), (1427, 346), (1425, 348), (1421, 341), (1410, 340),
    ] },
    Region { card: (1362, 409), pin: Some((1428, 370)), node: (0.72, 0.78), outline: &[
        (1410, 340), (1421, 341), (1425, 348), (1427, 346), (1433, 347), (1434, 352), (1447, 361), (1453, 358),
        (1469, 361), (1480, 361), (1482, 368), (1500, 375), (1494, 378), (1479, 379), (1469, 386), (1464, 391),
        (1458, 387), (1449, 385), (1450, 379), (1444, 383), (1435, 389), (1424, 384), (1415, 384), (1410, 381),
    ] },
    Region { card: (1527, 423), pin: Some((1469, 420)), node: (1.0, 1.0), outline: &[
        (1447, 407), (1454, 408), (1464, 412), (1473, 410), (1480, 407), (1483, 410), (1483, 421), (1479, 426),
        (1479, 432), (1474, 430), (1469, 436), (1460, 435), (1453, 426), (1452, 420), (1447, 412),
    ] },
];

/// The northwest corner of the map, and its size.
const CORNER: Place = (1120, 98);
const EXTENT: Point = point(452.0, 352.0);
/// How much longer a degree of latitude is than one of longitude, in the middle of Australia.
const ASPECT: f32 = 1.12;

/// The places of the regions when they are drawn as a graph.
pub fn graph_places(model: &Model) -> Option<Vec<(f32, f32)>> {
    let mut places = vec![(0.0, 0.0); REGIONS.len()];
    model.regions()?.into_iter().zip(&REGIONS).for_each(|(variable, region)| places[variable] = region.node);
    Some(places)
}

pub fn draw(scene: &mut Scene, model: &Model, variables: [Var; 7], solver: &Solver, marks: &Marks, view: &View) {
    let scale = ((view.width - 10.0) / EXTENT.x).min((view.height - 10.0) / (EXTENT.y * ASPECT));
    let frame = Rect::around(point(view.width, view.height) * 0.5, point(EXTENT.x, EXTENT.y * ASPECT) * scale);
    let at = |&(east, south): &Place| {
        frame.at(f32::from(east - CORNER.0) / EXTENT.x, f32::from(south - CORNER.1) / EXTENT.y)
    };
    let mut centers = [Point::default(); 7];
    variables.into_iter().zip(&REGIONS).for_each(|(variable, region)| centers[variable] = at(&region.card));
    let sheet = Sheet::pinned(model, &centers, point(72.0, 56.0) * scale, view);

    for (variable, region) in variables.into_iter().zip(&REGIONS) {
        let corners: Vec<_> = region.outline.iter().map(at).collect();
        let mut path: Vec<_> = corners.iter().map(|&corner| Op::Line(corner)).chain([Op::Close]).collect();
        path[0] = Op::Move(corners[0]);
        let color = sheet.cards[variable].color(&marks.variables[variable]);
        scene.fill(&path, color.map_or(Ink::Text.at(5), |color| color.at(62)));
        scene.stroke(&path, Ink::Muted.full(), heavy(scale * 50.0) * 0.42);
        if let Some(pin) = region.pin.as_ref().map(at) {
            scene.stroke(&[Op::Move(centers[variable]), Op::Line(pin)], Ink::Muted.full(), 1.0);
            scene.fill(&[Op::Circle(pin, scale * 2.4)], Ink::Muted.full());
        }
        scene.zones.push(Zone { corners, variable, head: None });
    }
    let all = model.csp.arcs();
    let edges: Vec<_> = (0..all.len()).filter(|&arc| all[arc].tail() < all[arc].head()).collect();
    let arcs = Arcs::new(&sheet, marks, view);
    arcs.draw(scene, solver, &edges, true);
    sheet.draw(scene, marks);
    arcs.emphasize(scene);
    sheet.spell_out(scene, marks);
    scene.ending(sheet.window.inset(3.0), marks.status);
}
