//! Charts and LaTeX.

use crate::Desk;

#[test]
fn charts_show_the_data_and_keep_eight_names_apart() {
    let desk = Desk::new();
    let hop = |n: usize| format!("let x = com[fun X::Proc. Int@X] Participant{n} Participant{} x in ", n + 1);
    desk.write("p.pchor", format!("let x = 4711@Participant1 in {}x", (1..8).map(hop).collect::<String>()));
    assert_eq!(desk.run(&["simulate", "--svg", "c.svg", "--mermaid", "c.mmd", "p.pchor"]).code, 0);
    let chart = desk.read("c.svg");
    assert_eq!((chart.matches(">4711</text>").count(), desk.read("c.mmd").matches(": 4711").count()), (7, 8));
    let number = |text: &str, key: &str| text.split(key).nth(1).unwrap().split('"').nth(1).unwrap().parse().unwrap();
    let boxes: Vec<(f64, f64)> =
        chart.split("class=\"name\"").skip(1).map(|name| (number(name, " x="), number(name, " width="))).collect();
    assert!(boxes.len() == 8 && boxes.windows(2).all(|pair| pair[0].0 + pair[0].1 < pair[1].0), "{boxes:?}");
    assert!(number(&chart, " width=") <= 1_200.0 && (1..=8).all(|n| chart.contains(&format!(">Participant{n}<"))));
}

#[test]
fn latex_keeps_every_script_and_breaks_no_word() {
    let desk = Desk::new();
    let names = ["Алиса", "Βοβ", "AVeryLongProcessNameIndeed"];
    let pairs = (0..12).fold("1@Алиса".to_owned(), |rest, n| format!("({n}@{}, {rest})", names[n % 3]));
    let document = desk.feed(&["check", "--latex", "-"], &pairs).out;
    assert!(document.contains("\\usepackage{fontspec}"));
    for name in names {
        let head: String = name.chars().take(2).collect();
        assert!(document.contains(name) && document.matches(&head).count() == document.matches(name).count(), "{name}");
    }
    assert!(!desk.feed(&["check", "--latex", "-"], "1@Alice").out.contains("fontspec"));
}
