//! The list. A group gives a judgment and its place in the preprint and in the journal; a row gives a name, and perhaps
//! a note. The statement of each rule stands over its code.

use super::statement::of;
use super::{Entry, Judgment};

macro_rules! rules {
    ($($judgment:ident $preprint:literal $journal:literal { $($name:ident $($note:literal)?;)* })*) => {
        /// A rule, or a clause of a definition by cases. Clauses are tried in this order.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Rule { $($(#[doc = concat!("`polychor explain ", stringify!($name), "` states it.")] $name,)*)* }

        static ENTRIES: &[Entry] = &[$($(Entry {
            name: stringify!($name),
            judgment: Judgment::$judgment,
            preprint: $preprint,
            journal: $journal,
            premises: of::$name.premises,
            conclusion: of::$name.conclusion,
            note: concat!($($note)?),
            lines: of::$name.lines,
        },)*)*];

        impl Rule {
            /// Every rule of every reading, in the order of the catalogue.
            pub const ALL: &[Rule] = &[$($(Rule::$name,)*)*];

            /// Its page in the catalogue.
            pub fn entry(self) -> &'static Entry {
                &ENTRIES[self as usize]
            }
        }
    };
}

rules! {
    Operation "§3.1" "§3.1, p. 13" {
        Involved "𝒩 is every process name, and ρ = ∅ for a binder without a restriction.";
        Mentioned;
    }
    Operation "§3.1" "§3.1, p. 15" {
        Shadow "A binder that would shadow is first renamed (G6).";
        Symmetric;
    }
    Subkinding "§3.2" "§3.2, p. 18" {
        SKRefl; SKTrans; SKArr; SKEmpty; SKWithoutL;
        SKWithoutUnion "Printed with ρ as ρ′ ∪ ρ₂. The sets are normal, and `all` includes every set.";
    }
    Kinding "Fig. 3" "Fig. 4, p. 18" {
        Kvar;
        Krole "The kind that Γ gives P is G3.";
        Kunit; Kint; Kfun;
        Kabs "Θ′ adds X if K₁ is a process kind (G2). The second premise is G7.";
        Kall "Θ′ adds X if K is a process kind (G2). The second premise is G7.";
        Karr; Ksub; Ksum; Kprod;
    }
    Kinding "" "" {
        Kapp "Neither text has it, and Tcom needs it (G1).";
        Kset "G7. Θ does not apply to a restriction.";
        Kwithout "It decides every outer restriction. T8 and T9 say what is apart.";
    }
    Equivalence "§3.1" "§3.1, p. 17" {
        EqRefl; EqSym; EqTrans; EqArrow; EqSum; EqProd; EqAbs; EqBeta; EqApp; EqAll;
    }
    Equivalence "" "" {
        EqBase "β can put an application there (G8).";
        EqSet "Members are normalised (G8), and nested restrictions become one (G5).";
    }
    Typing "Fig. 2" "Fig. 3, p. 12" {
        Tunit; Tint; Tapp; Tabs; Tsel; Tcom; TappT; Teq;
    }
    Typing "Fig. 2" "Appendix A, p. 46" {
        TabsT "Γ′ is Γ + X, and (Γ + X) & ρ ∖ X if K is K′ ∖ ρ. Θ′ adds X if K is a process kind. The journal's figure splits it in four.";
    }
    Typing "" "Fig. 3, p. 12" {
        TabsT1; TabsT2;
        TabsT3 "For K other than Proc.";
        TabsT4 "For K neither Proc nor restricted. No rule looks for such an X in Θ, so adding it changes nothing.";
    }
    Typing "§3.1" "§3.1, p. 17" {
        Tdefs "The first premise is G7. A third premise is checked first, and counts restrictions.";
    }
    Typing "Appendix A" "Appendix A, p. 46" {
        Tvar; Tcase; Tfun; Tpair; Tproj1; Tproj2;
        Tinl "The second premise is G7.";
        Tinr "The second premise is G7.";
    }
    Reduction "Fig. 4" "Fig. 5, p. 20" {
        AppTAbs; MTApp1; Def; Sel; Com;
    }
    Reduction "Appendix B" "Appendix B, p. 47" {
        AppAbs; App1; App2;
        MTApp2 "No rule reduces a type, so this one never fires (G9).";
        Inl; Inr; Case; CaseL;
        CaseR "Both texts print the left branch (E1).";
        Pair1; Pair2; Fst; Snd; Proj1; Proj2;
    }
    LocalEquivalence "§4" "§4, p. 23" {
        LBeta; LEta; IAm; IAmNot;
    }
    LocalEquivalence "" "" {
        IAmIn; IAmNotIn; LCases;
    }
    LocalTransition "Fig. 6 and Appendix C" "Fig. 7, p. 25" {
        NDef; NAbsApp; NBAbs; NBot; NBott; NSub; NAmIR; NAmIL; NCho; Noff; NSend; NRecv; NApp1; NApp2; NTApp1;
        NInl; NInr; NCase; NCaseL; NCaseR; NPair1; NPair2;
        NFst "Printed as Fst, with the choreography's arrow (E6).";
        NSnd "Printed as Snd, with the choreography's arrow (E6).";
        NProj1; NProj2;
    }
    LocalTransition "" "" {
        NAmIIn "For t other than a process name.";
        NAmINotIn "For t other than a process name.";
        NBotPair "The pair is not a value.";
        NBotApp "B need not be a value.";
    }
    NetworkTransition "Fig. 6" "Fig. 8, p. 26" {
        NCom "The two ends exchange their values.";
        NSel; NProam; NPro; NPar;
    }
    Merging "§4.1" "§4.1, pp. 28-29" {
        MergeOffer;
        MergeLeaf "Terms of two different forms fail this premise too.";
        MergeAbs "Binders are renamed to agree, and the left type is kept (G10).";
        MergeTAbs; MergeApp; MergeTApp; MergeInl; MergeInr; MergeCase; MergePair; MergeFst; MergeSnd;
        MergeChoose; MergeAmI;
    }
    Operation "§5" "§5, pp. 33-34" {
        Branching;
    }
    TermProjection "Fig. 7" "Fig. 9, p. 30" {
        PVarBot; PVar; PName; PUnit; PUnitBot; PInt; PIntBot; PAbsBot; PAbs; PAppBot; PApp; PAppFunction;
        PAppArgument;
        PTAbsIdle "The prose has this case of the second clause win over the first (journal p. 29; G10).";
        PTAbsProc;
    }
    TermProjection "Fig. 7" "" {
        PTAbsBot;
    }
    TermProjection "" "Fig. 9, p. 30" {
        PTAbsBody;
    }
    TermProjection "" "" {
        PTAbsAsk; PExcluded;
    }
    TermProjection "Fig. 7" "Fig. 9, p. 30" {
        PTAbs; PTAppBot;
        PTAppFunction "typeof and kindof are read off a derivation (G4).";
    }
    TermProjection "Fig. 7" "" {
        PTAppType "A type is no term, so a program that reaches this clause has no projection.";
    }
    TermProjection "Fig. 7" "Fig. 9, p. 30" {
        PTApp; PInlBot; PInlBody; PInl; PInrBot; PInrBody; PInr;
    }
    TermProjection "Fig. 8" "Fig. 10, p. 31" {
        PCase; PCaseBot; PCaseScrutinee;
        PCaseMerge "The second premise is G10.";
        PCaseSequence "The second premise is G10.";
        PPairBot; PPair; PFstBot; PFstBody; PFst; PSndBot; PSndBody; PSnd; PSelChoose; PSelOffer; PSelOther;
        PComSelf; PComSend; PComRecv;
        PComSub "Two examples of the paper differ from its clause (G11).";
        PComBot;
    }
    TermProjection "§4.1" "§4.1, pp. 29 and 32" {
        PDefs "G12 says which process is taken as printed.";
        PNetwork "Over all the program's processes (G12).";
    }
    TypeProjection "" "" {
        PTyAbsent "The type is normalised first, and this clause and the next are tried before the others.";
        PTyAsk;
    }
    TypeProjection "Fig. 9" "Fig. 11, p. 32" {
        PTyVarBot; PTyVar; PTyProcess; PTyUnit; PTyUnitBot; PTyInt; PTyIntBot; PTyProdBot; PTyProd; PTySumBot;
        PTySum; PTyArrow; PTyArrowBot; PTyAllBot; PTyAllProc; PTyAll; PTyAppBot;
        PTyAppFunction "In the plain derivation, kindof(τ₂) is the domain of τ₁ (G4).";
        PTyAppArgument; PTyApp; PTyAbsBot; PTyAbsProc; PTyAbs;
    }
}
