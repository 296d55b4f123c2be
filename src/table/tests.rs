use super::*;

fn write(format: TableFormat, header: &[&str], grid: bool, rows: Vec<Vec<Cell>>) -> String {
    let header = header.iter().map(|&name| name.into()).collect();
    Writer::new(format, Columns { header, labels: 1, grid }).whole(rows, &[])
}

#[test]
fn text_is_no_formula_in_csv() {
    let mut cells = ["=1+1", " @x \"y\"", "x;-2", "\"+1", "A = -1\n=2"].map(Cell::text).to_vec();
    cells.extend([Cell::literal(-3), Cell::default()]);
    let csv = write(TableFormat::Csv, &["time_ms", "-x", "a,b"], false, vec![cells]);
    assert_eq!(csv, "time_ms,\"'-x\",\"a,b\"\n\"'=1+1\",\"' @x \"\"y\"\"\",\"x;'-2\",\"'\"\"+1\",\"A = -1 =2\",-3,\n");
}

#[test]
fn text_is_no_markup() {
    let row = |format, line, text| {
        write(format, &["a"], false, vec![vec![Cell::text(text)]]).lines().nth(line).unwrap().to_owned()
    };
    assert_eq!(row(TableFormat::Markdown, 2, "<b>|{{x}}\n*A < B*"), r"| &lt;b\>\|&#123;{x}} \*A \< B\* |");
    assert_eq!(row(TableFormat::Latex, 4, r"\input{a} _5% A ≠ é"), r"\textbackslash{}input\{a\} \_5\% A $\neq$ é \\");
    assert_eq!(row(TableFormat::Latex, 4, "数"), r"{\ifdefined\Umathchar 数\else\hspace{0pt}U+6570\fi} \\");
}

#[test]
fn each_format_shows_what_is_struck() {
    let items =
        [("A", Mark::Heading), ("1", Mark::Struck), ("2", Mark::Plain), ("B", Mark::Heading), ("3", Mark::Strong)];
    let cell: Cell = items.into_iter().map(|(text, mark)| (text.into(), mark)).collect();
    for (format, expected) in [
        (TableFormat::Csv, "\"A: [1], 2; B: 3\""),
        (TableFormat::Markdown, "A: ~~1~~, 2; B: **3**"),
        (TableFormat::Latex, r"A: \struck{1}, 2; B: \textbf{3}"),
    ] {
        assert!(write(format, &["a"], true, vec![vec![cell.clone()]]).contains(expected), "{format:?}");
    }
}

#[test]
fn a_blank_latex_table_has_the_shape_of_its_key_and_room_for_a_whole_domain() {
    let list = |items: &[&str]| items.iter().map(|&item| (item.into(), Mark::Plain)).collect::<Cell>();
    let row = [vec![Cell::text("(A, B)")], vec![list(&["1", "2", "3", "4"]); 4], vec![list(&["(A, B)"; 8])]].concat();
    for blank in [false, true] {
        let header = ["arc", "A", "B", "C", "D", "queue"].map(String::from).into();
        let mut writer = Writer::new(TableFormat::Latex, Columns { header, labels: 1, grid: true });
        (0..12).for_each(|_| drop(writer.write(&row, blank)));
        let latex = writer.end(&[]);
        let widths: Vec<f32> =
            latex.split("|p{").skip(1).map(|it| it.split_once("em").unwrap().0.parse().unwrap()).collect();
        assert!(widths.len() == 6 && widths[1..5].iter().all(|&width| width >= 3.85), "{latex}");
    }
}

#[test]
fn a_large_latex_table_is_parted_to_fit_the_page_and_loses_no_figure() {
    let figure = |row: usize, column: usize| Cell::text(format!("{},{column:03}", 1000 + row));
    let rows = (0..2100).map(|row| (0..20).map(|column| figure(row, column)).collect());
    let latex = write(TableFormat::Latex, &["Forward checking + MRV"; 20], false, rows.collect());
    for tabular in latex.split("\\begin{tabular}").skip(1) {
        let widths = tabular.lines().next().unwrap().split("p{").skip(1);
        let widths = widths.map(|width| width.split_once("em").unwrap().0.parse::<f32>().unwrap() + 0.8);
        // An `article` at 11 pt has the shortest line: 360 pt, in ems of 9.25 pt.
        assert!((20.0..360.0 / 9.25).contains(&widths.sum::<f32>()) && tabular.lines().count() < 50, "{tabular}");
    }
    assert_eq!((1..20).map(|column| latex.matches(&format!(",{column:03} ")).count()).collect::<Vec<_>>(), [2100; 19]);
}
