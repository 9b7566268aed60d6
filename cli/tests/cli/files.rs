//! Files as people save them: the clean file's result, or a message that names the cause.

use crate::{Desk, TWO_CASES};

fn variants(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let marked = format!("\u{feff}{text}");
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let texts = [
        marked.clone(),
        windows.clone(),
        text.replace('\n', "\r"),
        text.replace(' ', "\u{a0}"),
        text.replacen('ë', "e\u{308}", 2),
        text.trim_end().to_owned(),
    ];
    texts
        .map(String::into_bytes)
        .into_iter()
        .chain([utf16(&windows, u16::to_le_bytes), utf16(&marked, u16::to_be_bytes), utf16(text, u16::to_le_bytes)])
        .collect()
}

#[test]
fn programs() {
    let desk = Desk::new();
    for bytes in variants("// Zoë sends.\nlet\tx = 5@Zoë in\ncom[fun X::Proc. Int@X] Zoë Λίνα x\n") {
        desk.write("p.pchor", bytes);
        assert_eq!(desk.run(&["check", "--json", "p.pchor"]).json()["type"], "Int@Λίνα");
    }
    desk.write("p.pchor", b"// fine\n1@Zo\xeb");
    desk.run(&["check", "p.pchor"]).expect(2, "p.pchor:2: byte 0xEB is not UTF-8");
    desk.run(&["check", "--max-file-size", "5", "p.pchor"]).expect(1, "--max-file-size");
}

#[test]
fn corpus_files_and_known_failures() {
    let desk = Desk::new();
    for (cases, list) in variants(&TWO_CASES.replace("error: type", "error: kind"))
        .into_iter()
        .zip(variants("# Zoë's list\n\tbad  # the stage\n\n"))
    {
        desk.write("cases.yaml", cases);
        desk.write("known.txt", list);
        desk.run(&["conform", "--corpus", "cases.yaml", "--known-failures", "known.txt"])
            .expect(0, "1 passed, 0 failed, 0 skipped, 1 known to fail");
    }
}

#[test]
fn faulty_corpus_files_are_refused_with_the_line_and_the_cause() {
    let desk = Desk::new();
    for (from, to, message) in [
        (
            "    origin: written\n    operation: type\n    program: x",
            "    origin: written\n    origin: paper\n    operation: type\n    program: x",
            ":16: the key `origin` is given twice",
        ),
        (
            "{error: type}",
            "{error: type}\n    except: {journal: {error: type}, journal: {error: kind}}",
            ":19: the key `journal` is given twice",
        ),
        (
            "{error: type}",
            "{error: type}\n    except: {journal: {error: type}, printed: {error: kind}}",
            "gives journal twice",
        ),
        ("id: bad", "id: good", ":12: case `good`: cases.yaml has this id already"),
        ("program: x", "programme: x", "unknown field `programme`"),
        ("program: x", "program: f #x", ":17: ` #` starts a YAML comment"),
        ("program: x", "program: !x y", ":17: a value that starts with `!`"),
        ("    program: x", "\tprogram: x", "indented with a tab"),
        ("program: x", "program: fun x: Int@A. x", "needs quotes, since it has `: `: write program: 'fun x: Int@A. x'"),
        ("program: x", "program: x\n    kind: *", "needs quotes, since it starts with `*`: write kind: '*'"),
        ("{error: type}", "{type: (Int@A, Int@B)}", "needs quotes, since it has a comma"),
        ("program: x", "program: Null", "a name needs quotes: write program: 'Null'"),
        ("[Tvar]", "[Tvariable]", "no rule `Tvariable`"),
        ("{error: type}", "{}", "has exactly type"),
        ("format: 1", "format: 2\nnew: field", "case format 2"),
    ] {
        assert!(TWO_CASES.contains(from));
        desk.write("cases.yaml", TWO_CASES.replace(from, to));
        desk.run(&["conform", "--corpus", "cases.yaml"]).expect(2, message);
    }
}

#[test]
fn aliases_work_until_they_explode() {
    let desk = Desk::new();
    desk.write(
        "cases.yaml",
        TWO_CASES.replacen("origin: written", "origin: &o written", 1).replace("origin: written", "origin: *o"),
    );
    desk.run(&["conform", "--corpus", "cases.yaml"]).expect(0, "2 passed");
    let levels: String = (1..30)
        .map(|level| format!("a{level}: &a{level} [{}]\n", vec![format!("*a{}", level - 1); 9].join(", ")))
        .collect();
    desk.write("cases.yaml", format!("a0: &a0 text\n{levels}"));
    desk.run(&["conform", "--corpus", "cases.yaml"]).expect(2, "--max-alias-size");
}

#[test]
fn the_known_failures_list_is_kept_honest() {
    let desk = Desk::new();
    let conform = |flag: &str| desk.run(&["conform", "--corpus", "cases.yaml", flag, "known.txt"]);
    desk.write("cases.yaml", TWO_CASES.replace("error: type", "error: kind"));
    desk.write("known.txt", "# mine\ngood # once\n");
    conform("--known-failures").expect(1, "it passes, but is listed");
    conform("--write-known-failures").expect(1, "lists 1 known failures");
    assert_eq!(desk.read("known.txt"), "# mine\nbad\n");
    conform("--known-failures").expect(0, "1 known to fail");
    desk.write("known.txt", "bad\ngone\n");
    conform("--known-failures").expect(1, "ids that the corpus does not: gone");
}

#[test]
fn a_non_breaking_space_in_a_program_is_kept_and_a_stray_one_is_forgiven() {
    let desk = Desk::new();
    let exported = |text: String| {
        desk.write("cases.yaml", text);
        desk.run(&["export", "--json", "--corpus", "cases.yaml"]).json()["cases"][1].clone()
    };
    for space in ['\u{a0}', '\u{202f}', '\u{2007}'] {
        let program = format!("{space}f{space}x{space}");
        for scalar in
            [format!("'{program}'"), format!("\"{program}\""), program.clone(), format!("|-\n      {program}")]
        {
            assert_eq!(exported(TWO_CASES.replace("program: x", &format!("program: {scalar}")))["program"], program);
        }
        let typed = TWO_CASES
            .replace("program: x", &format!("program: 'f{space}x''' # it's"))
            .replace(": ", &format!(":{space}"));
        assert_eq!(exported(typed.replace(" #", &format!("{space}#")))["program"], format!("f{space}x'"));
        let at_a_process = TWO_CASES
            .replace(
                "operation: type\n    program: x",
                &format!("operation: project-type\n    process: A{space}\n    type: Int@A"),
            )
            .replace("{error: type}", "{type: Int}");
        assert_eq!(exported(at_a_process)["process"], "A");
    }
}
