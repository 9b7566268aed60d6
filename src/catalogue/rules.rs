//! The table. A group gives a judgment and its place in the preprint and in the journal; a row gives the name,
//! the readings (Preprint, Journal, Repaired), the premises, the conclusion and a note.

use super::{Entry, Judgment};

macro_rules! rules {
    ($($judgment:ident $preprint:literal $journal:literal {
        $($name:ident $readings:ident [$($premise:literal),*] $conclusion:literal $($note:literal)?;)*
    })*) => {
        /// A rule, or a clause of a definition by cases. Clauses are tried in this order.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Rule { $($(#[doc = concat!("`", $conclusion, "`")] $name,)*)* }

        static ENTRIES: &[Entry] = &[$($(Entry {
            name: stringify!($name),
            judgment: Judgment::$judgment,
            preprint: $preprint,
            journal: $journal,
            premises: &[$($premise),*],
            conclusion: $conclusion,
            note: concat!($($note)?),
            readings: stringify!($readings),
        },)*)*];

        impl Rule {
            pub const ALL: &[Rule] = &[$($(Rule::$name,)*)*];

            pub fn entry(self) -> &'static Entry {
                &ENTRIES[self as usize]
            }
        }
    };
}

rules! {
    Operation "§3.1" "§3.1, p. 13" {
        Involved PJ [] "ip(X) = ∅;  ip(P) = {P};  ip(∀X::K∖ρ. τ) = ip(λX::K∖ρ. τ) = ip(τ) ∪ (𝒩 ∖ ρ);  otherwise the union over the parts"
            "𝒩 is every process name, and ρ = ∅ for a binder without a restriction. It is taken on the type as written. T1 replaces it with atoms.";
        Mentioned PJR [] "mp(X) = ∅;  mp(P) = {P};  mp(∀X::K∖ρ. τ) = mp(λX::K∖ρ. τ) = mp(τ) ∪ ρ;  otherwise the union over the parts"
            "It is taken on the type as written; with T12, on its normal form. With T7, mp(τ) ∪ ftv(τ) is every name free in τ, in restrictions at any depth too.";
    }
    Operation "§3.1" "§3.1, p. 15" {
        Shadow PJR [] "Γ + X removes X from every restriction in Γ" "A binder that would shadow is first renamed (G6).";
        Symmetric PJ [] "Γ & ρ ∖ X adds X to the restriction of each member of ρ" "T3 makes apartness symmetric instead.";
    }

    Subkinding "§3.2" "§3.2, p. 18" {
        SKRefl PJR [] "K <: K";
        SKTrans PJR ["K₁ <: K₂", "K₂ <: K₃"] "K₁ <: K₃";
        SKArr PJR ["K₁′ <: K₁", "K₂ <: K₂′"] "K₁ ⇒ K₂ <: K₁′ ⇒ K₂′" "The preprint's first premise is K₁ <: K₁′.";
        SKEmpty PJR [] "K <: K ∖ ∅";
        SKWithoutL PJR ["K₁ <: K₂"] "K₁ ∖ ρ <: K₂";
        SKWithoutUnion PJR ["K₁ <: K₂", "ρ′ ⊆ ρ"] "K₁ ∖ ρ <: K₂ ∖ ρ′" "Printed with ρ as ρ′ ∪ ρ₂. With T1 the sets are compared by their atoms, and `all` includes every set.";
    }

    Kinding "Fig. 3" "Fig. 4, p. 18" {
        Kvar PJR ["X :: K ∈ Γ", "X ∈ Θ if K is a process kind"] "Θ;Γ ⊢ X :: K";
        Krole PJR ["P :: K ∈ Γ", "P ∈ Θ"] "Θ;Γ ⊢ P :: K"
            "K is Proc without every closed type that does not mention P (G3), which meets the two other printed premises. With T3, K is Proc.";
        Kunit PJR ["Θ;Γ ⊢ τ :: Proc ∖ ρ"] "Θ;Γ ⊢ Unit@τ :: * ∖ ρ";
        Kint PJR ["Θ;Γ ⊢ τ :: Proc ∖ ρ"] "Θ;Γ ⊢ Int@τ :: * ∖ ρ";
        Kfun PJR ["Θ;Γ ⊢ τ₁ :: * ∖ ρ′", "Θ;Γ ⊢ τ₂ :: * ∖ ρ′", "Θ;Γ ⊢ ν :: Proc ∖ ρ′ for each ν ∈ ρ"] "Θ;Γ ⊢ τ₁ →ρ τ₂ :: * ∖ ρ′"
            "With T1 a member of ρ is `all` or a type of any kind.";
        Kabs PJR ["Θ′;Γ, X::K₁ ⊢ τ :: K₂", "Θ;Γ ⊢ K₁ ok"] "Θ;Γ ⊢ λX::K₁. τ :: K₁ ⇒ K₂" "Θ′ adds X if K₁ is a process kind (G2). The second premise is G7.";
        Kall PJR ["Θ′;Γ, X::K ⊢ τ :: * ∖ ρ", "Θ;Γ ⊢ K ok"] "Θ;Γ ⊢ ∀X::K. τ :: * ∖ ρ" "Θ′ adds X if K is a process kind (G2). The second premise is G7.";
        Karr PJ ["Θ;Γ ⊢ τ :: (K₁ ∖ ρ) ⇒ (K₂ ∖ ρ)"] "Θ;Γ ⊢ τ :: (K₁ ⇒ K₂) ∖ ρ" "T3 replaces it with Kwithout.";
        Ksub PJR ["Θ;Γ ⊢ τ :: K₁", "K₁ <: K₂"] "Θ;Γ ⊢ τ :: K₂";
        Ksum PJR ["Θ;Γ ⊢ τ₁ :: * ∖ ρ", "Θ;Γ ⊢ τ₂ :: * ∖ ρ"] "Θ;Γ ⊢ τ₁ + τ₂ :: * ∖ ρ";
        Kprod PJR ["Θ;Γ ⊢ τ₁ :: * ∖ ρ", "Θ;Γ ⊢ τ₂ :: * ∖ ρ"] "Θ;Γ ⊢ τ₁ × τ₂ :: * ∖ ρ";
    }
    Kinding "" "" {
        Kapp PJR ["Θ;Γ ⊢ τ₁ :: K₁ ⇒ K₂", "Θ;Γ ⊢ τ₂ :: K₁"] "Θ;Γ ⊢ τ₁ τ₂ :: K₂" "Neither text has it, and Tcom needs it (G1).";
        Kset PJR ["each member of a restriction in K has a kind"] "Θ;Γ ⊢ K ok"
            "G7. Θ does not apply to a restriction. With T1 a member may be `all`.";
        Kwithout R ["Θ;Γ ⊢ τ :: K", "each atom of τ is apart from each atom of ρ"] "Θ;Γ ⊢ τ :: K ∖ ρ"
            "T3. It decides every outer restriction, so the other kinding rules are used with ρ = ∅. T8 and T9 say what is apart.";
    }

    Equivalence "§3.1" "§3.1, p. 17" {
        EqRefl PJR [] "τ ≡ τ";
        EqSym PJR ["τ₁ ≡ τ₂"] "τ₂ ≡ τ₁";
        EqTrans PJR ["τ₁ ≡ τ₂", "τ₂ ≡ τ₃"] "τ₁ ≡ τ₃";
        EqArrow PJR ["τ₁ ≡ τ₁′", "τ₂ ≡ τ₂′"] "τ₁ →ρ τ₂ ≡ τ₁′ →ρ τ₂′";
        EqSum PJR ["τ₁ ≡ τ₁′", "τ₂ ≡ τ₂′"] "τ₁ + τ₂ ≡ τ₁′ + τ₂′";
        EqProd PJR ["τ₁ ≡ τ₁′", "τ₂ ≡ τ₂′"] "τ₁ × τ₂ ≡ τ₁′ × τ₂′";
        EqAbs PJR ["τ ≡ τ′"] "λX::K. τ ≡ λX::K. τ′";
        EqBeta PJR [] "(λX::K. τ₁) τ₂ ≡ τ₁[X ↦ τ₂]";
        EqApp PJR ["τ₁ ≡ τ₁′", "τ₂ ≡ τ₂′"] "τ₁ τ₂ ≡ τ₁′ τ₂′";
        EqAll PJR ["τ ≡ τ′"] "∀X::K. τ ≡ ∀X::K. τ′";
    }
    Equivalence "" "" {
        EqBase PJR ["τ ≡ τ′"] "Int@τ ≡ Int@τ′ and Unit@τ ≡ Unit@τ′" "β can put an application there (G8).";
        EqSet PJR [] "a type ≡ the same type with its own set, or its binder's restrictions, in normal form"
            "Members are normalised (G8) and restrictions flattened (G5). With T1 a set becomes its atoms, less those of the arrow's two sides.";
    }

    Typing "Fig. 2" "Fig. 3, p. 12" {
        Tunit PJR ["Θ;Γ ⊢ ν :: Proc"] "Θ;Γ ⊢ ()@ν : Unit@ν";
        Tint PJR ["Θ;Γ ⊢ ν :: Proc"] "Θ;Γ ⊢ n@ν : Int@ν";
        Tapp PJR ["Θ;Γ ⊢ N : τ₁ →ρ τ₂", "Θ;Γ ⊢ M : τ₁"] "Θ;Γ ⊢ N M : τ₂";
        Tabs PJR ["Θ;Γ ⊢ τ₁ :: *", "Θ;Γ ⊢ ν :: Proc for each ν ∈ ρ", "Θ ∩ (ρ ∪ ip(τ₁) ∪ ip(τ₂) ∪ ftv(τ₁) ∪ ftv(τ₂)); Γ, x:τ₁ ⊢ M : τ₂"] "Θ;Γ ⊢ λx:τ₁. M : τ₁ →ρ τ₂"
            "As printed, Teq can make ip(τ₂) everyone (T2). With T1 a member of ρ is `all` or a type of any kind. With T2 the third premise is Θ;Γ, x:τ₁ ⊢ M : τ₂, and the atoms of τ₁ →ρ τ₂ cover what M mentions and captures.";
        Tsel PJR ["Θ;Γ ⊢ ν₁ :: Proc", "Θ;Γ ⊢ ν₂ :: Proc", "Θ;Γ ⊢ M : τ"] "Θ;Γ ⊢ select ν₁ ν₂ ℓ M : τ";
        Tcom PJR ["Θ;Γ ⊢ τ :: Proc ⇒ *", "Θ;Γ ⊢ ν₁ :: Proc ∖ (mp(τ) ∪ ftv(τ))", "Θ;Γ ⊢ ν₂ :: Proc ∖ (mp(τ) ∪ ftv(τ))", "no application in τ has both a type function as an argument and a free type function in it"] "Θ;Γ ⊢ com[τ] ν₁ ν₂ : τ ν₁ →∅ τ ν₂"
            "With T4 the arrow's set is {ν₁, ν₂}. The fourth premise is T11.";
        TappT PJR ["Θ;Γ ⊢ M : ∀X::K. τ₁", "Θ;Γ ⊢ τ₂ :: K"] "Θ;Γ ⊢ M [τ₂] : τ₁[X ↦ τ₂]";
        Teq PJR ["Θ;Γ ⊢ M : τ₁", "τ₁ ≡ τ₂", "Θ;Γ ⊢ τ₂ :: *"] "Θ;Γ ⊢ M : τ₂";
    }
    Typing "Fig. 2" "Appendix A, p. 46" {
        TabsT P ["Θ′;Γ′, X::K ⊢ M : τ", "Θ;Γ ⊢ K ok"] "Θ;Γ ⊢ ΛX::K. M : ∀X::K. τ"
            "Γ′ is Γ + X, and (Γ + X) & ρ ∖ X if K is K′ ∖ ρ. Θ′ adds X if K is a process kind. The journal's figure splits it in four.";
    }
    Typing "" "Fig. 3, p. 12" {
        TabsT1 JR ["Θ, X; (Γ + X) & ρ ∖ X, X::Proc∖ρ ⊢ M : τ", "Θ;Γ ⊢ Proc∖ρ ok"] "Θ;Γ ⊢ ΛX::Proc∖ρ. M : ∀X::Proc∖ρ. τ";
        TabsT2 JR ["Θ, X; Γ + X, X::Proc ⊢ M : τ"] "Θ;Γ ⊢ ΛX::Proc. M : ∀X::Proc. τ";
        TabsT3 JR ["Θ; (Γ + X) & ρ ∖ X, X::K∖ρ ⊢ M : τ", "Θ;Γ ⊢ K∖ρ ok"] "Θ;Γ ⊢ ΛX::K∖ρ. M : ∀X::K∖ρ. τ" "For K other than Proc.";
        TabsT4 JR ["Θ, X; Γ + X, X::K ⊢ M : τ", "Θ;Γ ⊢ K ok"] "Θ;Γ ⊢ ΛX::K. M : ∀X::K. τ"
            "For K neither Proc nor restricted. No rule looks for such an X in Θ, so adding it changes nothing.";
    }
    Typing "§3.1" "§3.1, p. 17" {
        Tdefs PJR ["Θ;Γ ⊢ τ :: * for each f : τ", "∅;Γ ⊢ D(f) : τ for each f : τ", "no f : τ = D(f) has a process name in it"] "Θ;Γ ⊢ D"
            "The first premise is G7. The third is T5 and is checked first; it counts restrictions.";
    }
    Typing "Appendix A" "Appendix A, p. 46" {
        Tvar PJR ["x : τ ∈ Γ"] "Θ;Γ ⊢ x : τ";
        Tcase PJR ["Θ;Γ ⊢ N : τ₁ + τ₂", "Θ;Γ, x:τ₁ ⊢ M₁ : τ", "Θ;Γ, y:τ₂ ⊢ M₂ : τ"] "Θ;Γ ⊢ case N of inl x ⇒ M₁ | inr y ⇒ M₂ : τ";
        Tfun PJR ["f : τ ∈ Γ"] "Θ;Γ ⊢ f : τ";
        Tpair PJR ["Θ;Γ ⊢ M : τ₁", "Θ;Γ ⊢ N : τ₂"] "Θ;Γ ⊢ (M, N) : τ₁ × τ₂";
        Tproj1 PJR ["Θ;Γ ⊢ M : τ₁ × τ₂"] "Θ;Γ ⊢ fst M : τ₁";
        Tproj2 PJR ["Θ;Γ ⊢ M : τ₁ × τ₂"] "Θ;Γ ⊢ snd M : τ₂";
        Tinl PJR ["Θ;Γ ⊢ M : τ₁", "Θ;Γ ⊢ τ₂ :: *"] "Θ;Γ ⊢ inl[τ₂] M : τ₁ + τ₂" "The second premise is G7.";
        Tinr PJR ["Θ;Γ ⊢ M : τ₂", "Θ;Γ ⊢ τ₁ :: *"] "Θ;Γ ⊢ inr[τ₁] M : τ₁ + τ₂" "The second premise is G7.";
    }

    Reduction "Fig. 4" "Fig. 5, p. 20" {
        AppTAbs PJR ["τ ≡ ν"] "(ΛX::K. M) [τ] → M[X ↦ ν]" "With T6, ν is the normal form of τ even if it holds an application.";
        MTApp1 PJR ["M₁ → M₂"] "M₁ [τ] → M₂ [τ]";
        Def PJR [] "f → D(f)";
        Sel PJR [] "select P Q ℓ M → M";
        Com PJR [] "com[τ] P Q V → V[P ↦ Q]" "With S1 the result is V with P and Q swapped.";
    }
    Reduction "Appendix B" "Appendix B, p. 47" {
        AppAbs PJR [] "(λx:τ. M) V → M[x ↦ V]";
        App1 PJR ["M₁ → M₂"] "M₁ N → M₂ N";
        App2 PJR ["N₁ → N₂"] "V N₁ → V N₂";
        MTApp2 PJR ["τ₁ → τ₂"] "V [τ₁] → V [τ₂]" "No rule reduces a type, so this one never fires (G9).";
        Inl PJR ["M₁ → M₂"] "inl[τ] M₁ → inl[τ] M₂";
        Inr PJR ["M₁ → M₂"] "inr[τ] M₁ → inr[τ] M₂";
        Case PJR ["N₁ → N₂"] "case N₁ of … → case N₂ of …";
        CaseL PJR [] "case inl[τ] V of inl x ⇒ M₁ | inr y ⇒ M₂ → M₁[x ↦ V]";
        CaseR PJR [] "case inr[τ] V of inl x ⇒ M₁ | inr y ⇒ M₂ → M₂[y ↦ V]" "Both texts print the left branch (E1).";
        Pair1 PJR ["M₁ → M₂"] "(M₁, N) → (M₂, N)";
        Pair2 PJR ["N₁ → N₂"] "(V, N₁) → (V, N₂)";
        Fst PJR ["M₁ → M₂"] "fst M₁ → fst M₂";
        Snd PJR ["M₁ → M₂"] "snd M₁ → snd M₂";
        Proj1 PJR [] "fst (V₁, V₂) → V₁";
        Proj2 PJR [] "snd (V₁, V₂) → V₂";
    }

    LocalEquivalence "§4" "§4, p. 23" {
        LBeta PJR [] "(λX. t₁) t₂ ≡P t₁[X ↦ t₂]";
        LEta PJR ["X is not free in t"] "λX. t X ≡P t";
        IAm PJR [] "ami P then t₁ else t₂ ≡P t₁";
        IAmNot PJR ["Q ≠ P"] "ami Q then t₁ else t₂ ≡P t₂";
    }
    LocalEquivalence "" "" {
        IAmIn R ["P is in t"] "ami t then t₁ else t₂ ≡P t₁" "P3.";
        IAmNotIn R ["P is not in t"] "ami t then t₁ else t₂ ≡P t₂" "P3.";
        LCases R ["t₁ ≡P t₂ supposing that P is in the stuck type n", "t₁ ≡P t₂ supposing that it is not"] "t₁ ≡P t₂" "N4. With N5, a variable or an application t that meets a λ is read as λX. t X.";
    }

    LocalTransition "Fig. 6 and Appendix C" "Fig. 7, p. 25" {
        NDef PJR [] "f —τ→ 𝔻(f)";
        NAbsApp PJR [] "(λx:t. B) L —τ→ B[x ↦ L]";
        NBAbs PJR ["t ≡P v"] "(ΛX. B) [t] —P→ B[X ↦ v]" "With N3, v is the normal form of t even if it holds an application or an ami.";
        NBot PJR [] "⊥ ⊥ —τ→ ⊥";
        NBott PJR [] "⊥ [⊥] —τ→ ⊥";
        NSub PJR [] "sub[P, Q] L —τ→ L[P ↦ Q]" "With S1 the result is L with P and Q swapped.";
        NAmIR PJR [] "ami P then B₁ else B₂ —P→ B₁";
        NAmIL PJR ["Q ≠ P"] "ami P then B₁ else B₂ —Q→ B₂";
        NCho PJR [] "choose P ℓ B —⊕P ℓ→ B";
        Noff PJR [] "offer P {ℓ₁: B₁, …, ℓₙ: Bₙ} —&P ℓᵢ→ Bᵢ";
        NSend PJR [] "send[P] L₁ —send P L₁ L₂→ L₂";
        NRecv PJR [] "recv[P] L₁ —recv P L₂ L₁→ L₂";
        NApp1 PJR ["B₁ —μ→ B₂"] "B₁ B —μ→ B₂ B";
        NApp2 PJR ["B —μ→ B′"] "L B —μ→ L B′" "With N2, L is not ⊥.";
        NTApp1 PJR ["B —μ→ B′"] "B [t] —μ→ B′ [t]";
        NInl PJR ["B —μ→ B′"] "inl[t] B —μ→ inl[t] B′";
        NInr PJR ["B —μ→ B′"] "inr[t] B —μ→ inr[t] B′";
        NCase PJR ["B —μ→ B′"] "case B of … —μ→ case B′ of …";
        NCaseL PJR [] "case inl[t] L of inl x ⇒ B₁ | inr y ⇒ B₂ —τ→ B₁[x ↦ L]";
        NCaseR PJR [] "case inr[t] L of inl x ⇒ B₁ | inr y ⇒ B₂ —τ→ B₂[y ↦ L]";
        NPair1 PJR ["B₁ —μ→ B₁′"] "(B₁, B₂) —μ→ (B₁′, B₂)";
        NPair2 PJR ["B₂ —μ→ B₂′"] "(B₁, B₂) —μ→ (B₁, B₂′)" "With N1, B₁ is a value.";
        NFst PJR ["B —μ→ B′"] "fst B —μ→ fst B′" "Printed as Fst, with the choreography's arrow (E6).";
        NSnd PJR ["B —μ→ B′"] "snd B —μ→ snd B′" "Printed as Snd, with the choreography's arrow (E6).";
        NProj1 PJR [] "fst (L₁, L₂) —τ→ L₁" "With N2, (L₁, L₂) is not (⊥, ⊥).";
        NProj2 PJR [] "snd (L₁, L₂) —τ→ L₂" "With N2, (L₁, L₂) is not (⊥, ⊥).";
    }
    LocalTransition "" "" {
        NAmIIn R ["P is in t"] "ami t then B₁ else B₂ —P→ B₁" "P3, for t other than a process name.";
        NAmINotIn R ["P is not in t"] "ami t then B₁ else B₂ —P→ B₂" "P3, for t other than a process name.";
        NBotPair R [] "(⊥, ⊥) —τ→ ⊥" "N2. The pair is not a value.";
        NBotApp R ["B is not ⊥"] "⊥ B —τ→ B" "N2. B need not be a value.";
    }

    NetworkTransition "Fig. 6" "Fig. 8, p. 26" {
        NCom PJR ["B₁ —send P L L′[Q ↦ P]→ B₁′", "B₂ —recv Q L[Q ↦ P] L′→ B₂′"] "Q[B₁] | P[B₂] —τ{Q,P}→ Q[B₁′] | P[B₂′]"
            "The two ends exchange their values. With S1 each [Q ↦ P] is the swap of Q and P.";
        NSel PJR ["B₁ —⊕P ℓ→ B₁′", "B₂ —&Q ℓ→ B₂′"] "Q[B₁] | P[B₂] —τ{Q,P}→ Q[B₁′] | P[B₂′]";
        NProam PJR ["B —P→ B′"] "P[B] —τ{P}→ P[B′]";
        NPro PJR ["B —τ→ B′"] "P[B] —τ{P}→ P[B′]";
        NPar PJR ["𝒩₁ —τ𝒫→ 𝒩₂"] "𝒩₁ | 𝒩′ —τ𝒫→ 𝒩₂ | 𝒩′";
    }

    Merging "§4.1" "§4.1, pp. 28-29" {
        MergeOffer PJR ["v is the same on both sides", "Bₖ ⊔ Bₖ′ is defined for each label ℓₖ on both sides"] "offer v {ℓᵢ: Bᵢ} ⊔ offer v {ℓⱼ: Bⱼ′} = offer v {each label of either side, merged where both have it}";
        MergeLeaf PJR ["the two sides are the same"] "B ⊔ B = B, for x, f, (), n, ⊥, send[v], recv[v] and sub[v₁, v₂]"
            "Terms of two different forms fail this premise too.";
        MergeAbs PJR ["t ≡P t′", "B ⊔ B′ is defined"] "λx:t. B ⊔ λx:t′. B′ = λx:t. (B ⊔ B′)" "Binders are renamed to agree, and the left type is kept (G10).";
        MergeTAbs PJR ["B ⊔ B′ is defined"] "ΛX. B ⊔ ΛX. B′ = ΛX. (B ⊔ B′)";
        MergeApp PJR ["B₁ ⊔ B₁′ is defined", "B₂ ⊔ B₂′ is defined"] "B₁ B₂ ⊔ B₁′ B₂′ = (B₁ ⊔ B₁′) (B₂ ⊔ B₂′)";
        MergeTApp PJR ["B ⊔ B′ is defined", "t ≡P t′"] "B [t] ⊔ B′ [t′] = (B ⊔ B′) [t]";
        MergeInl PJR ["t ≡P t′", "B ⊔ B′ is defined"] "inl[t] B ⊔ inl[t′] B′ = inl[t] (B ⊔ B′)";
        MergeInr PJR ["t ≡P t′", "B ⊔ B′ is defined"] "inr[t] B ⊔ inr[t′] B′ = inr[t] (B ⊔ B′)";
        MergeCase PJR ["B ⊔ B′ is defined", "B₁ ⊔ B₁′ is defined", "B₂ ⊔ B₂′ is defined"] "two cases merge part by part";
        MergePair PJR ["B₁ ⊔ B₁′ is defined", "B₂ ⊔ B₂′ is defined"] "(B₁, B₂) ⊔ (B₁′, B₂′) = (B₁ ⊔ B₁′, B₂ ⊔ B₂′)";
        MergeFst PJR ["B ⊔ B′ is defined"] "fst B ⊔ fst B′ = fst (B ⊔ B′)";
        MergeSnd PJR ["B ⊔ B′ is defined"] "snd B ⊔ snd B′ = snd (B ⊔ B′)";
        MergeChoose PJR ["v and ℓ are the same on both sides", "B ⊔ B′ is defined"] "choose v ℓ B ⊔ choose v ℓ B′ = choose v ℓ (B ⊔ B′)";
        MergeAmI PJR ["t ≡P t′", "B₁ ⊔ B₁′ is defined", "B₂ ⊔ B₂′ is defined"] "ami t then B₁ else B₂ ⊔ ami t′ then B₁′ else B₂′ = ami t then B₁ ⊔ B₁′ else B₂ ⊔ B₂′"
            "With N4, if t is a variable, types in the first branches are compared supposing that P is in t, and in the second supposing that it is not.";
    }
    Operation "§5" "§5, pp. 33-34" {
        Branching PJR [] "B ⊒ B′ iff B ⊔ B′ = B;  𝒩 ⊒ 𝒩′ iff 𝒩(P) ⊒ 𝒩′(P) for each P";
    }

    TermProjection "Fig. 7" "Fig. 9, p. 30" {
        PVarBot PJR [] "⟦x⟧ = ⊥ if ⟦typeof(x)⟧ = ⊥" "With P1: if P is absent from typeof(x).";
        PVar PJR [] "⟦x⟧ = x";
        PName PJR [] "⟦f⟧ = f";
        PUnit PJR [] "⟦()@ν⟧ = () if ⟦ν⟧ = P";
        PUnitBot PJR [] "⟦()@ν⟧ = ⊥";
        PInt PJR [] "⟦n@ν⟧ = n if ⟦ν⟧ = P";
        PIntBot PJR [] "⟦n@ν⟧ = ⊥";
        PAbsBot PJR [] "⟦λx:τ. M⟧ = ⊥ if ⟦M⟧ = ⊥ and ⟦τ⟧ = ⊥" "With P1: if P is absent from the function's type, and then M is not projected.";
        PAbs PJR [] "⟦λx:τ. M⟧ = λx:⟦τ⟧. ⟦M⟧";
        PAppBot PJR [] "⟦M N⟧ = ⊥ if ⟦M⟧ = ⟦N⟧ = ⊥";
        PApp PJR [] "⟦M N⟧ = ⟦M⟧ ⟦N⟧ if P ∈ ip(typeof(M)), or neither ⟦M⟧ nor ⟦N⟧ is ⊥" "With P1, P ∈ ip(τ) reads: P is present in τ.";
        PAppFunction PJR [] "⟦M N⟧ = ⟦M⟧ if ⟦N⟧ = ⊥";
        PAppArgument PJR [] "⟦M N⟧ = ⟦N⟧";
        PTAbsIdle PJ [] "⟦ΛX::Proc∖ρ. M⟧ = ⊥ if P ∈ ρ and ⟦M⟧ = ⊥" "The prose has this clause (journal p. 29), and the figure has not (G10).";
        PTAbsProc PJR ["M[X ↦ P] has a typing derivation"] "⟦ΛX::K. M⟧ = ΛX. ami X then ⟦M[X ↦ P]⟧ else ⟦M⟧ if K is a process kind"
            "With P2 the premise goes, and PExcluded may apply to the first branch.";
    }
    TermProjection "Fig. 7" "" {
        PTAbsBot P [] "⟦ΛX::K∖ρ. M⟧ = ⊥ if ⟦M⟧ = ⊥ and P ∈ ρ";
    }
    TermProjection "" "Fig. 9, p. 30" {
        PTAbsBody J [] "⟦ΛX::K∖ρ. M⟧ = ⟦M⟧ if P ∈ ρ";
    }
    TermProjection "" "" {
        PTAbsAsk R [] "⟦ΛX::K. M⟧ = ΛX. a tree of ami that finds X's presence, with ⟦M⟧ under that presence at each leaf" "P3, for K other than a process kind.";
        PExcluded R [] "a leaf under ΛX::K∖ρ is ⊥ if it has P present in X, and P is present in ρ" "P2.";
    }
    TermProjection "Fig. 7" "Fig. 9, p. 30" {
        PTAbs PJ [] "⟦ΛX::K. M⟧ = ΛX. ⟦M⟧";
        PTAppBot PJ [] "⟦M [τ]⟧ = ⊥ if ⟦M⟧ = ⊥ and ⟦τ⟧ = ⊥";
        PTAppFunction PJ [] "⟦M [τ]⟧ = ⟦M⟧ if ⟦τ⟧ = ⊥ and P ∉ ip(typeof(M))" "The preprint's second condition is kindof(τ) = K ∖ ({P} ∪ ρ) (G4).";
    }
    TermProjection "Fig. 7" "" {
        PTAppType P ["⟦τ⟧ is a term"] "⟦M [τ]⟧ = ⟦τ⟧ if ⟦M⟧ = ⊥" "A type is no term, so a program that reaches this clause has no projection.";
    }
    TermProjection "Fig. 7" "Fig. 9, p. 30" {
        PTApp PJR [] "⟦M [τ]⟧ = ⟦M⟧ [⟦τ⟧]";
        PInlBot PJR [] "⟦inl[τ] M⟧ = ⊥ if ⟦M⟧ = ⊥ and τ :: * ∖ {P}" "With P1: if ⟦M⟧ = ⊥ and P is absent from the whole sum.";
        PInlBody PJR [] "⟦inl[τ] M⟧ = ⟦M⟧ if ⟦typeof(M)⟧ = ⊥" "With P1: if P is absent from the whole sum.";
        PInl PJR [] "⟦inl[τ] M⟧ = inl[⟦τ⟧] ⟦M⟧";
        PInrBot PJR [] "⟦inr[τ] M⟧ = ⊥ if ⟦M⟧ = ⊥ and τ :: * ∖ {P}" "With P1: if ⟦M⟧ = ⊥ and P is absent from the whole sum.";
        PInrBody PJR [] "⟦inr[τ] M⟧ = ⟦M⟧ if ⟦typeof(M)⟧ = ⊥" "With P1: if P is absent from the whole sum.";
        PInr PJR [] "⟦inr[τ] M⟧ = inr[⟦τ⟧] ⟦M⟧";
    }
    TermProjection "Fig. 8" "Fig. 10, p. 31" {
        PCase PJR [] "⟦case M of inl x ⇒ N₁ | inr y ⇒ N₂⟧ = case ⟦M⟧ of inl x ⇒ ⟦N₁⟧ | inr y ⇒ ⟦N₂⟧ if P ∈ ip(typeof(M))" "With P1: if P is present in typeof(M).";
        PCaseBot PJR [] "⟦case M of …⟧ = ⊥ if ⟦M⟧ = ⟦N₁⟧ = ⟦N₂⟧ = ⊥";
        PCaseScrutinee PJR [] "⟦case M of …⟧ = ⟦M⟧ if ⟦N₁⟧ = ⟦N₂⟧ = ⊥";
        PCaseMerge PJR ["⟦N₁⟧ ⊔ ⟦N₂⟧ is defined", "it does not use x or y"] "⟦case M of …⟧ = ⟦N₁⟧ ⊔ ⟦N₂⟧ if ⟦M⟧ = ⊥" "The second premise is G10.";
        PCaseSequence PJR ["⟦N₁⟧ ⊔ ⟦N₂⟧ is defined", "it does not use x or y"] "⟦case M of …⟧ = (λz:⊥. ⟦N₁⟧ ⊔ ⟦N₂⟧) ⟦M⟧, with z fresh" "The second premise is G10.";
        PPairBot PJR [] "⟦(M₁, M₂)⟧ = ⊥ if ⟦M₁⟧ = ⟦M₂⟧ = ⊥";
        PPair PJR [] "⟦(M₁, M₂)⟧ = (⟦M₁⟧, ⟦M₂⟧)";
        PFstBot PJR [] "⟦fst M⟧ = ⊥ if ⟦M⟧ = ⊥";
        PFstBody PJR [] "⟦fst M⟧ = ⟦M⟧ if ⟦typeof(M)⟧ = ⊥" "With P1: if P is absent from typeof(M).";
        PFst PJR [] "⟦fst M⟧ = fst ⟦M⟧";
        PSndBot PJR [] "⟦snd M⟧ = ⊥ if ⟦M⟧ = ⊥";
        PSndBody PJR [] "⟦snd M⟧ = ⟦M⟧ if ⟦typeof(M)⟧ = ⊥" "With P1: if P is absent from typeof(M).";
        PSnd PJR [] "⟦snd M⟧ = snd ⟦M⟧";
        PSelChoose PJR [] "⟦select Q₁ Q₂ ℓ M⟧ = choose Q₂ ℓ ⟦M⟧ if P = Q₁ ≠ Q₂";
        PSelOffer PJR [] "⟦select Q₁ Q₂ ℓ M⟧ = offer Q₁ {ℓ: ⟦M⟧} if P = Q₂ ≠ Q₁";
        PSelOther PJR [] "⟦select Q₁ Q₂ ℓ M⟧ = ⟦M⟧";
        PComSelf PJR [] "⟦com[τ] Q₁ Q₂⟧ = λx:⟦τ P⟧. x if P = Q₁ = Q₂";
        PComSend PJR [] "⟦com[τ] Q₁ Q₂⟧ = send[Q₂] if P = Q₁ ≠ Q₂";
        PComRecv PJR [] "⟦com[τ] Q₁ Q₂⟧ = recv[Q₁] if P = Q₂ ≠ Q₁";
        PComSub PJR [] "⟦com[τ] Q₁ Q₂⟧ = sub[Q₁, Q₂] if ⟦τ⟧ ≠ ⊥" "With T12 the test is on τ Q₁ (G11), and with P1 it is whether P is present in that.";
        PComBot PJR [] "⟦com[τ] Q₁ Q₂⟧ = ⊥";
    }
    TermProjection "§4.1" "§4.1, pp. 29 and 32" {
        PDefs PJR [] "⟦D⟧ = {f ↦ ⟦D(f)⟧ at one process}" "That process is the program's first (G12). With P4 each process gets its own projection of D.";
        PNetwork PJR [] "⟦M⟧ = P₁[⟦M⟧ at P₁] | … | Pₙ[⟦M⟧ at Pₙ]" "Over all the program's processes (G12).";
    }

    TypeProjection "" "" {
        PTyAbsent R [] "⟦τ⟧ = ⊥ if τ is a base, sum, product or arrow type and P is known to be absent from it"
            "P1. The type is normalised first, and this clause and the next are tried before the others.";
        PTyAsk R [] "⟦τ⟧ = ami (the sum of τ's undecided atoms) then τ's own clause else ⊥, for such a τ in which P is not known to be present" "P1.";
    }
    TypeProjection "Fig. 9" "Fig. 11, p. 32" {
        PTyVarBot PJR [] "⟦X⟧ = ⊥ if X :: K ∖ ρ with P ∈ ρ and K ≠ Proc" "With P1: if X :: * is bound by Λ and P is absent from it.";
        PTyVar PJR [] "⟦X⟧ = X";
        PTyProcess PJR [] "⟦Q⟧ = Q";
        PTyUnit PJR [] "⟦Unit@Q⟧ = Unit if P = Q";
        PTyUnitBot PJ [] "⟦Unit@Q⟧ = ⊥";
        PTyInt PJR [] "⟦Int@Q⟧ = Int if P = Q";
        PTyIntBot PJ [] "⟦Int@Q⟧ = ⊥";
        PTyProdBot PJ [] "⟦τ₁ × τ₂⟧ = ⊥ if ⟦τ₁⟧ = ⟦τ₂⟧ = ⊥";
        PTyProd PJR [] "⟦τ₁ × τ₂⟧ = ⟦τ₁⟧ × ⟦τ₂⟧";
        PTySumBot PJ [] "⟦τ₁ + τ₂⟧ = ⊥ if ⟦τ₁⟧ = ⟦τ₂⟧ = ⊥";
        PTySum PJR [] "⟦τ₁ + τ₂⟧ = ⟦τ₁⟧ + ⟦τ₂⟧";
        PTyArrow PJR [] "⟦τ₁ →ρ τ₂⟧ = ⟦τ₁⟧ → ⟦τ₂⟧ if P ∈ ρ, or neither ⟦τ₁⟧ nor ⟦τ₂⟧ is ⊥" "With P1 the condition goes.";
        PTyArrowBot PJ [] "⟦τ₁ →ρ τ₂⟧ = ⊥";
        PTyAllBot PJ [] "⟦∀X::K∖ρ. τ⟧ = ⊥ if ⟦τ⟧ = ⊥ and P ∈ ρ";
        PTyAllProc PJ [] "⟦∀X::K. τ⟧ = ∀X. ami X then ⟦τ[X ↦ P]⟧ else ⟦τ⟧ if K is a process kind";
        PTyAll PJR [] "⟦∀X::K. τ⟧ = ∀X. ⟦τ⟧";
        PTyAppBot PJ [] "⟦τ₁ τ₂⟧ = ⊥ if ⟦τ₁⟧ = ⟦τ₂⟧ = ⊥";
        PTyAppFunction PJ [] "⟦τ₁ τ₂⟧ = ⟦τ₁⟧ if ⟦τ₂⟧ = ⊥ and kindof(τ₂) = K ∖ ({P} ∪ ρ)" "In the plain derivation that is the kind in the domain of τ₁ (G4).";
        PTyAppArgument PJ [] "⟦τ₁ τ₂⟧ = ⟦τ₂⟧ if ⟦τ₁⟧ = ⊥";
        PTyApp PJR [] "⟦τ₁ τ₂⟧ = ⟦τ₁⟧ ⟦τ₂⟧";
        PTyAbsBot PJ [] "⟦λX::K∖ρ. τ⟧ = ⊥ if ⟦τ⟧ = ⊥ and P ∈ ρ";
        PTyAbsProc PJ [] "⟦λX::K. τ⟧ = λX. ami X then ⟦τ[X ↦ P]⟧ else ⟦τ⟧ if K is a process kind";
        PTyAbs PJR [] "⟦λX::K. τ⟧ = λX. ⟦τ⟧";
    }
}
