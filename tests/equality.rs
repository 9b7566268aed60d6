//! Equality up to renaming, which every comparison of results rests on. No case can test it, as cases are judged by it.

use polychor::text::Reader;

/// Each text is equal to itself with other bound names, and to no other in the list.
fn all_differ<T: PartialEq + std::fmt::Debug>(texts: &str, read: impl Fn(&str) -> T) {
    let texts: Vec<&str> = texts.split(';').collect();
    for (i, a) in texts.iter().enumerate() {
        for (j, b) in texts.iter().enumerate() {
            assert_eq!(
                read(a) == read(&b.replace('x', "p").replace('y', "q").replace('X', "V").replace('Y', "W")),
                i == j,
                "{a} and {b}"
            );
        }
    }
}

#[test]
fn choreographies() {
    let texts = "1@A; 2@A; 1@B; ()@A; ()@B; a; b; f; g; a b; b b; a a; (a, b); (b, b); (a, a); fst a; fst b; snd a;
        a [A]; a [B]; b [A]; inl[A] a; inl[B] a; inl[A] b; inr[A] a;
        fun x: A. fun y: A. x; fun x: A. fun y: A. y; fun x: A. fun y: B. x; fun x: A. a; fun x: A with {}. a;
        fun x: A with {A}. a; fun x: A with {B}. a; fun x: A with {A, all}. a; let x = a in a; let x: A = a in a;
        Fun X::*. Fun Y::*. 1@X; Fun X::*. Fun Y::*. 1@Y; Fun X::*. Fun Y::Proc. 1@X;
        case a of inl x => x | inr y => y; case b of inl x => x | inr y => y; case a of inl x => a | inr y => y;
        case a of inl x => x | inr y => a; com[A] A A; com[B] A A; com[A] B A; com[A] A B;
        select A A L a; select B A L a; select A B L a; select A A R a; select A A L b";
    let reader = Reader::default().with_functions(["f", "g"].map(polychor::Name::new));
    all_differ(texts, |text| reader.program(text).unwrap().main);
}

#[test]
fn local_programs() {
    // Many of these differ only in what the cached hash leaves out: names, labels, types and order.
    let texts = "1; 2; (); bot; a; b; f; g; a b; b b; a a; (a, b); (b, b); (a, a); fst a; fst b; snd a;
        a [Int]; a [Unit]; b [Int]; inl[Int] a; inl[Unit] a; inl[Int] b; inr[Int] a;
        fun x: Int. fun y: Int. x; fun x: Int. fun y: Int. y; fun x: Int. fun y: Unit. x;
        Fun X. Fun Y. send[X]; Fun X. Fun Y. send[Y]; Fun X. Fun Y. recv[X];
        case a of inl x => x | inr y => y; case b of inl x => x | inr y => y; case a of inl x => a | inr y => y;
        case a of inl x => x | inr y => a; sub[Int, Int]; sub[Unit, Int]; sub[Int, Unit];
        offer Int {L: a}; offer Unit {L: a}; offer Int {R: a}; offer Int {L: b}; offer Int {L: a, R: b}; offer Int {R: a, L: b};
        choose Int L a; choose Unit L a; choose Int R a; choose Int L b;
        ami Int then a else a; ami Unit then a else a; ami Int then b else a; ami Int then a else b";
    let reader = Reader::default().with_functions(["f", "g"].map(polychor::Name::new));
    all_differ(texts, |text| reader.local_term(text).unwrap());
}
