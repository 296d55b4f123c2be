//! The ways in which people lay out the same boards.

use super::*;

#[test]
fn any_blank_goes_with_any_delimiter() {
    for blank in [".", "0", "-", "_", "*", "x", "X", "?"] {
        for between in ["", " ", "   ", "\t", ",", ", ", ";", "|", " | ", " & "] {
            assert_reads(grid(ONE, blank, between), &[ONE]);
            assert_reads(grid(ONE, blank, between) + &grid(TWO, blank, between), &[ONE, TWO]);
            assert_reads(grid(ONE, blank, between).replace('\n', "\n\n"), &[ONE]);
            assert_reads(laid_out(TWO, blank, &["@"; 81].join(between)), &[TWO]);
        }
    }
}

#[test]
fn a_line_may_hold_other_fields() {
    let zeros = TWO.replace('.', "0");
    for text in [
        format!("{TWO} # a comment"),
        format!("0f3a99c1d2e4 {zeros}  7.2"),
        format!("id,puzzle,solution,clues\n17,{TWO},{TWO_SOLVED},25"),
        format!("{TWO_SOLVED};{TWO}"),
        format!("{TWO}:1:{TWO_SOLVED}"),
        format!("1) {TWO} ED=9.0/1.2/1.2"),
        format!("https://example.org/play?board={zeros}&level=3"),
        format!("grid = '{zeros}'"),
        laid_out(TWO, ".", "@@@@@@@@@/"),
    ] {
        assert_reads(text, &[TWO]);
    }
}

#[test]
fn a_wrapped_line_is_joined() {
    for width in [1, 3, 27, 72, 80] {
        let lines: Vec<&str> = ONE.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap()).collect();
        assert_reads(lines.join("\n"), &[ONE]);
    }
}

#[test]
fn frames_rules_and_labels_are_left_out() {
    let banded = |row: &str, rule: &str| format!("{row}\n{row}\n{row}\n{rule}\n");
    let frame = "  +-------+-------+-------+";
    for blank in [".", "-", " "] {
        let framed = laid_out(ONE, blank, &banded("  | @ @ @ | @ @ @ | @ @ @ |", frame));
        assert_reads(format!("{frame}\n{framed}"), &[ONE]);
        assert_reads(laid_out(ONE, blank, "║ @ │ @ │ @ ║ @ │ @ │ @ ║ @ │ @ │ @ ║\n╟───┼───┼───╫───╢\n"), &[ONE]);
        assert_reads(laid_out(ONE, blank, "|@|@|@|@|@|@|@|@|@|.\n"), &[ONE]);
    }
    let labeled = laid_out(ONE, ".", &banded("$ | @ @ @ | @ @ @ | @ @ @ |", frame));
    assert_reads(format!("    A B C   D E F   G H I\n{frame}\n{labeled}"), &[ONE]);
    assert_reads(laid_out(ONE, "0", "Row $: @ @ @ @ @ @ @ @ @\n"), &[ONE]);
    // These rules differ from the empty row only by their place.
    let dashes = laid_out(ONE, "-", &banded("@@@!@@@!@@@", "---!---!---"));
    assert_reads(dashes.strip_suffix("---!---!---\n").unwrap(), &[ONE]);
}

#[test]
fn spreadsheets_may_have_headers_margins_and_empty_cells() {
    let (one, two) = (grid(ONE, "", ","), grid(TWO, "", "\t"));
    assert_reads(format!("c1,c2,c3,c4,c5,c6,c7,c8,c9\n{one}"), &[ONE]);
    assert_reads(format!("sep=,\nWeek 3,,,,,,,,\n{one}"), &[ONE]);
    assert_reads(format!("9,3,3,,,,,,\n{one}"), &[ONE]);
    assert_reads(format!("{one},,,,,,,,\n{}", grid(TWO, "", ",")), &[ONE, TWO]);
    assert_reads(format!(",1,2,3,4,5,6,7,8,9\n{}", laid_out(ONE, "", "$,@,@,@,@,@,@,@,@,@\n")), &[ONE]);
    assert_reads(laid_out(ONE, "", "r$;@;@;@;@;@;@;@;@;@\n"), &[ONE]);
    assert_reads(laid_out(ONE, "0", "\"@\",\"@\",\"@\",\"@\",\"@\",\"@\",\"@\",\"@\",\"@\",\n"), &[ONE]);
    assert_reads(two.lines().map(str::trim_end).collect::<Vec<_>>().join("\n"), &[TWO]);
    assert_reads(laid_out(SMALL, "0", "@.000e+00 @.0 @. @E+00\n"), &[SMALL]);
}

#[test]
fn lists_and_tags_are_unwrapped() {
    let rows = |cells, blank| laid_out(cells, blank, "  [@, @, @, @, @, @, @, @, @],\n");
    for text in [
        format!("board = [\n{}]\nsolve(board)", rows(ONE, "None")),
        format!("{{\"solution\": [{}], \"grid\": [{}], \"size\": [9, 9]}}", rows(ONE_SOLVED, ""), rows(ONE, "null")),
        format!("int grid[9][9] = {{\n{}}};", laid_out(ONE, "0", "{@,@,@,@,@,@,@,@,@},\n")),
        format!("[{}]", laid_out(ONE, ".", "['@','@','@','@','@','@','@','@','@'],")),
        format!("[{}]", laid_out(ONE, "0", "[@ @ @ @ @ @ @ @ @]\n")),
        format!("% data\nx = array2d(1..n, 1..n, [\n{}]);\nn = 9;", laid_out(ONE, "_", "@, @, @,\n")),
        format!("start = [|{}];", laid_out(ONE, "0", "@,@,@,@,@,@,@,@,@|")),
        format!("String s = {}\"\";", laid_out(ONE, "0", "\"@@@@@@@@@\" +\n")),
        format!("<?xml version=\"1.0\"?>\n<opensudoku>\n<game data=\"{}\"/>\n</opensudoku>", ONE.replace('.', "0")),
        format!("<table>{}</table>", laid_out(ONE, "&nbsp;", &format!("<tr>{}</tr>", "<td>@</td>".repeat(9)))),
        format!("#A Anon\n[Puzzle]\n{}[State]\n{}", grid(ONE, ".", ""), grid(TWO, ".", "")),
    ] {
        assert_reads(text, &[ONE]);
    }
    assert_reads(format!("[[{}], [{}]]", rows(ONE, "0"), rows(TWO, "0")), &[ONE, TWO]);
    assert_reads(format!("[\"{ONE}\", \"{TWO}\"]"), &[ONE, TWO]);
}

#[test]
fn a_solution_is_no_second_puzzle() {
    let grids = [ONE, ONE_SOLVED, TWO, TWO_SOLVED].map(|cells| grid(cells, ".", " "));
    assert_reads(grids.join("\n"), &[ONE, TWO]);
    assert_reads([ONE, TWO, ONE_SOLVED, TWO_SOLVED].join("\n"), &[ONE, TWO]);
    assert_reads([ONE, TWO_SOLVED].join("\n"), &[ONE, TWO_SOLVED]);
    assert_reads(format!("Solution\n{ONE_SOLVED}"), &[ONE_SOLVED]);
}

#[test]
fn titles_are_kept_and_markup_is_not() {
    for (text, title) in [
        (format!("Grid 01\n{}", grid(ONE, "0", "")), Some("Grid 01")),
        (format!("# Übung 3\n# more\n{ONE}"), Some("Übung 3")),
        (format!("{ONE}\tfrom the exam"), Some("from the exam")),
        (format!("{{\"puzzle\": \"{ONE}\", \"name\": \"Monday\"}}"), Some("Monday")),
        (format!("#AAnon\n#DFor week 2\n#LEasy\n{}", grid(ONE, ".", "")), Some("For week 2")),
        (format!("```text\n{ONE}\n```"), None),
        (format!("puzzle,solution\n{ONE},"), None),
    ] {
        assert_eq!(reading(&text).problems[0].title(), title, "{text}");
    }
    for title in ["1", "2024-03-01", "9x9", "[Easy]", "face", "v1.0.2", "=== 4.2 ===", "n = 9", "数独", "12345"] {
        assert_reads(format!("{title}\n{}\n{title}\n{}", grid(ONE, "0", ""), grid(TWO, "0", " ")), &[ONE, TWO]);
    }
}

#[test]
fn encodings_line_ends_and_typography_change_nothing() {
    let text = format!("# Café\n{}", grid(ONE, "-", " "));
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
    let marked = format!("\u{FEFF}{text}");
    for bytes in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
        text.chars().map(|c| if c == '-' { 0x96 } else { c as u8 }).collect(),
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.replace(' ', "\u{A0}").replace('-', "−").into_bytes(),
        text.replace('5', "\x1B[1;32m５\x1B[0m").into_bytes(),
    ] {
        assert_reads(&bytes, &[ONE]);
        assert_eq!(reading(&bytes).problems[0].title(), Some("Café"));
    }
    assert_reads(grid(ONE, "-", "").replace("--", "—"), &[ONE]);
    assert_reads(ONE.replace("...", "…"), &[ONE]);
}

#[test]
fn long_files_are_read_whole() {
    let boards = [ONE, TWO].repeat(600);
    let row = "@ @ @  @ @ @  @ @ @\n";
    for pattern in ["@".repeat(81) + "\n", row.into(), row.repeat(3) + "\n", row.repeat(9) + "\n"] {
        assert_reads(boards.iter().map(|cells| laid_out(cells, "-", &pattern)).collect::<String>(), &boards);
    }
}

#[test]
fn one_repeated_foreign_symbol_is_the_blank() {
    for (blank, between) in [("o", ""), ("#", ""), ("#", " "), ("e", " "), ("O", ","), ("○", "")] {
        let text = format!("# A comment\n{}\n{}# Another\n", grid(ONE, "0", ""), grid(TWO, blank, between));
        assert_reads(&text, &[ONE, TWO]);
        assert_eq!(reading(&text).notes, [format!("\"{blank}\" was read as a blank.")]);
        assert_reads(grid(ONE, blank, between), &[ONE]);
        assert_reads(ONE.replace('.', blank), &[ONE]);
    }
    let short = grid(TWO, "#", "").replacen("##", "#", 1);
    assert_eq!(reading(format!("{ONE}\n{short}")).errors[0].line, Some(2));
}

#[test]
fn comments_and_labels_of_digits_and_one_symbol_are_no_board() {
    let commented = laid_out(TWO_SOLVED, ".", "## @@@@@@@@@ ##\n");
    for above in
        ["#########\n### 123 ###\n#########", "#1 #2 #3 #4 #5 #6 #7 #8 #9", "c1,c2,c3,c4,c5,c6,c7,c8,c9", &commented]
    {
        let text = format!("{above}\n{}", grid(ONE, ".", ","));
        assert_reads(&text, &[ONE]);
        assert_eq!(reading(&text).notes, [""; 0], "{above}");
    }
}

#[test]
fn a_column_of_ids_may_come_before_a_column_for_each_cell() {
    let row = |id: usize, cells: &str| format!("{id}{}\n", laid_out(cells, "0", ",@"));
    let names = |prefix: &str| (0..81).map(|cell| format!(",{prefix}{cell}")).collect::<Vec<_>>().concat();
    assert_reads(format!("id{}\n{}", names("c"), row(7, ONE)), &[ONE]);
    assert_reads(format!("{}\n{}", names(""), row(7, ONE)), &[ONE]);
    assert_reads((1..=1300).map(|id| row(id, TWO)).collect::<String>(), &[TWO; 1300]);
    // With nothing to show that it is an id, the extra cell may be anywhere.
    assert_eq!(reading(row(1, ONE)).errors.len(), 1);
    // An id does not make up for a lost cell.
    assert_eq!(reading(format!("id{}\n{}", names("c"), row(7, ONE).replacen(",0", "", 1))).errors.len(), 1);
}

#[test]
fn rows_may_be_numbered_as_a_list_or_follow_their_header_on_its_line() {
    assert_reads(laid_out(ONE, "0", "$. @@@@@@@@@\n"), &[ONE]);
    assert_reads(laid_out(ONE, ".", "$.\t@@@ @@@ @@@\n"), &[ONE]);
    assert_reads(format!("9,3,3;{}", laid_out(ONE, "-", "@,@,@,@,@,@,@,@,@;")), &[ONE]);
}

#[test]
fn spaces_are_blanks_in_wide_columns() {
    let value = |cell: usize| if cell.is_multiple_of(3) { (cell / 16 * 4 + cell / 64 + cell) % 16 + 1 } else { 0 };
    let written = |cell| {
        let end = if cell % 16 == 15 { "\n" } else { "" };
        if value(cell) == 0 { format!("   {end}") } else { format!("{:3}{end}", value(cell)) }
    };
    let cells = board(&(0..256).map(written).collect::<String>()).cells;
    assert_eq!(cells, (0..256).map(|cell| value(cell) as u8).collect::<Vec<_>>());
}
