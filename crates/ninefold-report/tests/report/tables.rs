//! One table in each format.

use ninefold_report::Quantity;
use ninefold_report::page::Page;
use ninefold_report::table::{Entry, Table, Terminal, Tone};

fn sample() -> Table {
    let mut table = Table::new("Times", ["strategy", "time"]);
    table.group("easy");
    table.row([Entry::text("ac3"), Entry::number(Quantity::Seconds, 0.001_234_5)]);
    table.row([Entry::text("a,\"b\"").with_tone(Tone::Strong)]);
    table.note("One run.");
    table
}

fn of_names(names: &[&str]) -> Table {
    let mut table = Table::new("", ["name"]);
    for name in names {
        table.row([Entry::text(name)]);
    }
    table
}

#[test]
fn csv_has_numbers_in_full_and_the_group_in_a_column() {
    let expected = "group,strategy,time\neasy,ac3,0.0012345\neasy,\"a,\"\"b\"\"\",\n";
    assert_eq!(sample().to_csv(), expected);
}

#[test]
fn csv_has_no_formulas_but_keeps_negative_numbers() {
    let mut table = of_names(&["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r=1", "a=1"]);
    table.row([Entry::number(Quantity::Number, -1.0)]);
    assert_eq!(table.to_csv(), "name\n'=1+1\n'+1\n'-1\n'@SUM(A1)\n' =1\n' =1\na=1\n-1\n");
}

#[test]
fn markdown_aligns_numbers_to_the_right() {
    let expected = "**Times**\n\n\
        | strategy  |    time |\n\
        | --------- | ------: |\n\
        | **easy**  |         |\n\
        | ac3       | 1.23 ms |\n\
        | **a,\"b\"** |       – |\n\n\
        One run.\n";
    assert_eq!(sample().to_markdown(), expected);
}

#[test]
fn markdown_keeps_markup_as_text() {
    let markdown = of_names(&["<b>[a](b)|*c*`d`&amp;\\"]).note("1. x").note("- y").to_markdown();
    assert!(markdown.contains(r"| &lt;b&gt;\[a\](b)\|\*c\*\`d\`&amp;amp;\\ |"), "{markdown}");
    assert!(markdown.ends_with("\n1\\. x\n\n\\- y\n"), "{markdown}");
}

#[test]
fn latex_keeps_commands_as_text() {
    let latex = of_names(&["[1]\\input{x}%--数ü"]).to_latex();
    assert!(latex.contains(r"{[}1{]}\textbackslash{}input\{x\}\%-{}-{[}U+6570{]}ü \\"), "{latex}");
}

#[test]
fn a_terminal_gets_escape_codes_only_for_colour_that_it_asks_for() {
    let table = of_names(&["a\x1b[2J\u{9b}b\u{202e}"]);
    assert!(table.to_terminal(Terminal::default()).ends_with("a\u{fffd}[2J\u{fffd}b\u{fffd}\n"));
    let coloured = sample().to_terminal(Terminal::default().with_colour(true));
    assert!(coloured.contains("\x1b[1ma,\"b\"\x1b[0m           –\n"), "{coloured}");
}

#[test]
fn columns_that_do_not_fit_follow_in_a_block_of_their_own() {
    let mut table = Table::new("", ["name", "first", "second", "third"]);
    table.row([Entry::text("数独"), Entry::count(1), Entry::count(2), Entry::count(3)]);
    let expected = "name  first  second\n───────────────────\n数独      1       2\n\n\
                    name  third\n───────────\n数独      3\n";
    assert_eq!(table.to_terminal(Terminal::default().with_width(20)), expected);
}

#[test]
fn long_text_on_a_page_may_break_between_options_and_is_otherwise_unchanged() {
    let table = of_names(&["heuristics:cell=mrv,value=lcv  took 1,000 <nodes>"]);
    let html = Page::new("").table(&table).to_html();
    assert!(html.contains("heuristics:<wbr>cell=mrv,<wbr>value=lcv  took 1,000 &lt;nodes&gt;"));
}

#[test]
fn rows_of_any_length_lose_nothing() {
    let mut table = Table::new("", [""; 0]);
    assert_eq!(table.to_terminal(Terminal::default()), "");
    table.row([]).row([Entry::count(1)]).row([Entry::count(2), Entry::count(3)]);
    assert_eq!(table.to_csv(), ",\n,\n1,\n2,3\n");
}
