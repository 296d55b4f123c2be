//! Queens, graphs, and telling every kind from a Sudoku.

use super::*;

fn graph(vertices: usize, edges: &[(usize, usize)]) -> String {
    let lines: Vec<String> = edges.iter().map(|(a, b)| format!("e {} {}\n", a + 1, b + 1)).collect();
    format!("c a test graph\np edge {vertices} {}\n{}", edges.len(), lines.concat())
}

fn colorable(text: &str, colors: usize) -> bool {
    !solutions(&with_colors(text, Some(colors)).unwrap()).is_empty()
}

#[test]
fn queens_have_their_known_numbers_of_solutions() {
    let counts: Vec<usize> = (1..=8).map(|size| solve(&format!("queens {size}")).len()).collect();
    assert_eq!(counts, [1, 0, 0, 2, 10, 4, 40, 92]);
    assert_eq!(solve("queens 4"), ["2 4 1 3", "3 1 4 2"]);
}

#[test]
fn queens_are_read_however_they_are_asked_for() {
    for text in ["queens 64", "\u{feff}# big\r\n  Queens\u{a0}64 # board\r\n\r\n", "64 queens", "64-Queens"] {
        let problem = problem(text);
        assert_eq!((problem.name(63).as_str(), problem.model().unwrap().source.as_str()), ("Q64", "queens 64\n"));
    }
}

#[test]
fn a_wrong_number_of_queens_is_refused() {
    for number in ["0", "65", "eight", "2.5", "99999999999"] {
        refused(&format!("queens {number}"), (1, 8), "from 1 to 64");
    }
    refused("queens", (1, 1), "as in \"queens 8\"");
    refused("queens -3", (1, 1), "from 1 to 64");
    refused("queens 8\nQ1 = 1", (2, 1), "only order, given");
}

#[test]
fn mycielskis_graph_of_eleven_vertices_needs_four_colors() {
    let sides = (0..5).map(|i| (i, (i + 1) % 5));
    let edges: Vec<_> = sides.flat_map(|(a, b)| [(a, b), (a + 5, b), (a, b + 5), (a + 5, 10)]).collect();
    let text = graph(11, &edges);
    assert!(!colorable(&text, 3) && colorable(&text, 4));
}

#[test]
fn the_five_by_five_queen_graph_needs_five_colors() {
    let attacks = |&(a, b): &(usize, usize)| {
        let (rows, columns) = ((a / 5).abs_diff(b / 5), (a % 5).abs_diff(b % 5));
        a != b && (rows == 0 || columns == 0 || rows == columns)
    };
    let edges: Vec<_> = (0..25 * 25).map(|pair| (pair / 25, pair % 25)).filter(attacks).collect();
    let text = graph(25, &edges);
    assert!(!colorable(&text, 4) && colorable(&text, 5));
    assert!(problem(&text).model().unwrap().source.starts_with("p edge 25 160\n"));
}

#[test]
fn a_graph_is_stored_without_comments_and_with_each_edge_once() {
    let compact = "p edge 4 2\ne 1 2\ne 2 3\n";
    for announced in [2, 4] {
        let text =
            format!("c hello\r\n\r\np col 4 {announced}\r\nn 1 7\r\ne 3\t2\r\nc\r\ne 2 3\r\n e 1 2 \r\ne 2 1\ns 2");
        let problem = problem(&text);
        assert_eq!(problem.model().unwrap().source, compact);
        assert_eq!(solutions(&problem), solve(compact));
        assert_eq!((problem.name(3).as_str(), problem.slots(3)), ("v4", 3));
    }
}

#[test]
fn a_broken_graph_is_refused_at_its_line() {
    refused("p edge 3 1\re 1 4", (2, 5), "no vertex 4");
    refused("p edge 3 1\ne 0 1", (2, 3), "from 1 to 3");
    refused("c\np edge 3 3\ne 1 2\ne 2 3\n", (2, 1), "announces 3 edges, but the file has 2");
    refused("p edge 3 2\ne 1 2\ne 2", (3, 4), "the line ends");
    refused("p edge 3 1\ne 1 2 3", (2, 7), "the end of the line");
    refused("p edge 3 1\n1 2", (2, 1), "an edge such as");
    refused("p edge 3 0\np edge 3 0", (2, 1), "one graph");
    refused("p edge 1025 0", (1, 8), "1024");
    refused("p edge 3", (1, 9), "the number of edges");
    refused("e 1 2\ne 2 3", (1, 1), "p edge");
    for colors in [0, 65] {
        assert!(with_colors("p edge 1 0", Some(colors)).unwrap_err().cause.contains("colors must be from 1 to 64"));
    }
}

#[test]
fn sudoku_files_are_left_to_their_own_reader() {
    let (grid, line) = ("1 . . 4\n. . 1 .\n. 3 . .\n4 . . 3\n", "1..4..1..3..4..3");
    let titles = ["", "c easy one", "Queens 8", "Queens", "var 2", "digits in 1..4", "n = 4", "p 3", "# var A in 1..4"];
    for title in titles {
        for board in [grid, line, "[[1,0,0,4],[0,0,1,0],[0,3,0,0],[4,0,0,3]]"] {
            let text = format!("{title}\n{board}");
            assert_eq!(kind(&text), Some(ProblemKind::Sudoku), "{text}");
        }
    }
    for text in [
        "",
        "Queens 1..4..1..3..4..3",
        "var board = [[1,0,0,4],[0,0,1,0],[0,3,0,0],[4,0,0,3]];",
        "var board = [\n[1,0,0,4],\n[0,0,1,0],\n[0,3,0,0],\n[4,0,0,3]];",
        "var grid = \"1..4..1..3..4..3\";",
        "grid = 1..4..1..3..4..3",
        "int b = {{1,0,0,4},{0,0,1,0},{0,3,0,0},{4,0,0,3}};",
        "% x = data\nn = 4;\nx = array2d(1..n, 1..n, [\n1,_,_,4,\n_,_,1,_,\n_,3,_,_,\n4,_,_,3]);",
        "n = 4;\nx = [|1,_,_,4|_,_,1,_|_,3,_,_|4,_,_,3|];",
        "<?xml version=\"1.0\"?>\n<name>Easy</name>\n<game data=\"1004001003004003\"/>",
        "c . . a\n. . c .\n. b . .\na . . b",
        "e 1 2 . . . . . . . . . . . . .\np e d g e . . . . . . . . . . .",
        "|====|====|\n| a . | . d |\n|====|====|",
    ] {
        assert!(matches!(kind(text), None | Some(ProblemKind::Sudoku)), "{text}");
    }
}

#[test]
fn a_model_is_still_a_model_when_its_declaration_is_wrong_or_missing() {
    refused("vra A, B in 1..4\nA < B", (1, 5), "as in \"var A, B in 1..4\"");
    refused("# mine\nA < B\nB < C", (2, 1), "no line declares it");
    refused("alldiff(A, B)", (1, 9), "unknown name \"A\"");
    refused("var", (1, 4), "the name of a variable");
    refused("var A B in 1..4", (1, 7), "\",\" or \"in\"");
    assert_eq!(problem("My problem\nvar A in 1..4").title(), Some("My problem"));
    assert_eq!(solve("var c, p, queens in 1..2\nc < p\nqueens > c"), ["1 2 2"]);
}
