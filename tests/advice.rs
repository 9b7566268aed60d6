//! A rejection says what to write instead, and what it says to write is accepted.

use polychor::Oracle;

#[track_caller]
fn teaches(rejected: &str, lessons: &[&str], accepted: &str) {
    let oracle = Oracle::default();
    let project = |text| oracle.check(&oracle.parse(text)?)?.project();
    let error = project(rejected).expect_err(rejected);
    let words = format!("{error} {}", error.help().unwrap_or_default());
    assert!(lessons.iter().all(|lesson| words.contains(lesson)), "{rejected}: {words}");
    project(accepted).expect(accepted);
}

#[test]
fn an_unexpected_set_is_traced_to_what_the_function_captures() {
    let apply = "(fun g: Int@A -> Int@A. g 0@A)";
    teaches(
        &format!("let p = (1@A, 2@B) in {apply} (fun n: Int@A. fst p)"),
        &["has {B}", "captures `p`", "Take the component out"],
        &format!("let p = (1@A, 2@B) in let a = fst p in {apply} (fun n: Int@A. a)"),
    );
    teaches(
        &format!("let id = Fun T::*. fun x: T. x in {apply} (fun n: Int@A. id [Int@A] n)"),
        &["has {all}", "captures `id`", "instantiate `id` outside"],
        &format!("let id = Fun T::*. fun x: T. x in let at = id [Int@A] in {apply} (fun n: Int@A. at n)"),
    );
    let compose = |arrow| {
        format!(
            "def c: forall T::*. forall U::*. forall V::*. (U -> V) -> (T -> U) -> T {arrow} V = \
             Fun T::*. Fun U::*. Fun V::*. fun g: U -> V. fun f: T -> U. fun x: T. g (f x); 1@A"
        )
    };
    teaches(&compose("->"), &["Write `T -{U}-> V`"], &compose("-{U}->"));
}

#[test]
fn a_set_that_is_too_small_says_what_to_add() {
    let apply = |function| format!("(fun g: Int@A -{{B}}-> Int@A. g 0@A) (fun n: Int@A{function}. n)");
    teaches(&apply(""), &["write `with {B}`"], &apply(" with {B}"));
    let tell = |set| format!("fun n: Int@A with {set}. select A B Go n");
    teaches(&tell("{}"), &["add {B} to the set"], &tell("{B}"));
}

#[test]
fn the_costs_of_forall_are_explained() {
    let instantiate = |kind| format!("processes A, B; (Fun T::{kind}. 1@A) [forall X::Proc. Int@X]");
    teaches(&instantiate("* without {B}"), &["anyone may act in a `forall`", "unrestricted"], &instantiate("*"));
    let id = "processes A, B; let id = Fun T::*. fun x: T. x in";
    teaches(
        &format!("{id} if true@A then id [Int@A] 1@A else 2@A"),
        &["instantiate before the branch"],
        &format!("{id} let at = id [Int@A] in if true@A then at 1@A else 2@A"),
    );
}

#[test]
fn what_the_calculus_lacks_is_named() {
    for text in ["1@A + 2@A", "let x = 1@A in x - x", "let x = 1@A in x * x", "4@A / 2@A", "let x = 1@A in x -1"] {
        teaches(text, &["no arithmetic"], "fun add: Int@A -> Int@A -> Int@A. add 1@A 2@A");
    }
    for test in ["1@A < 2@A", "1@A == 2@A", "1@A = 2@A", "true@A && true@A", "1@A != 2@A"] {
        teaches(&format!("if {test} then 1@A else 2@A"), &["no comparison"], "if true@A then 1@A else 2@A");
    }
    for text in ["\"hello\"@A", "“hello”@A"] {
        teaches(text, &["no strings"], "1@A");
    }
    for head in ["com[Int]", "com[Int@A]", "com"] {
        teaches(&format!("{head} A B 1@A"), &["takes a transformer"], "com[fun X::Proc. Int@X] A B 1@A");
    }
}
