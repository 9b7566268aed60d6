(** Types as they are written, and their normal forms. Every binder has the kind [Proc] or [*], so a type function is
    always a [fun], and one pass normalises. *)

From PolyChor Require Export Terms.

Inductive wty :=
| WAtom (a : atom)
| WUnit (ν : wty)
| WInt (ν : wty)
| WArrow (τ1 : wty) (ρ : written_set wty) (τ2 : wty)
| WSum (τ1 τ2 : wty)
| WProd (τ1 τ2 : wty)
| WAll (s : sort) (ρ : written_set wty) (τ : wty)
| WFun (s : sort) (ρ : written_set wty) (τ : wty)
| WApp (τ1 τ2 : wty).

Inductive normal_form := Base (τ : ty) | Function (K : kind) (body : normal_form).

Fixpoint innermost (n : normal_form) : ty := match n with Base τ => τ | Function _ n => innermost n end.

Fixpoint subst_normal (σ : atom -> ty) (n : normal_form) : normal_form :=
  match n with
  | Base τ => Base (subst σ τ)
  | Function K n => Function (subst_kind σ K) (subst_normal (up σ) n)
  end.

Definition from_outside (a : atom) : option atom :=
  match a with TVar 0 => None | TVar (S i) => Some (TVar i) | Name _ => Some a end.

(** Types with the same atoms and mentions as a member of a set, which may be a type function. *)
Fixpoint as_members (n : normal_form) : list ty :=
  match n with
  | Base τ => [τ]
  | Function K n =>
      τ ← as_members n; match atoms τ with All => [TAll K τ] | s => TAtom <$> omap from_outside (listed s) end
  end.

Definition normal_set_by (normal : wty -> normal_form) (ρ : written_set wty) : written_set ty :=
  match ρ with SetOf all members => SetOf all (flat_map (fun τ => as_members (normal τ)) members) end.

Fixpoint normal (τ : wty) : normal_form :=
  let go τ := innermost (normal τ) in
  let set ρ := set_atoms (normal_set_by normal ρ) in
  match τ with
  | WAtom a => Base (TAtom a)
  | WUnit ν => Base (TUnit (go ν))
  | WInt ν => Base (TInt (go ν))
  | WArrow τ1 ρ τ2 => Base (arrow_type (go τ1) (set ρ) (go τ2))
  | WSum τ1 τ2 => Base (TSum (go τ1) (go τ2))
  | WProd τ1 τ2 => Base (TProd (go τ1) (go τ2))
  | WAll s ρ τ => Base (TAll (Kind s (set ρ)) (go τ))
  | WFun s ρ τ => Function (Kind s (set ρ)) (normal τ)
  | WApp τ1 τ2 => match normal τ1 with Function _ n => subst_normal (instance (go τ2)) n | stuck => stuck end
  end.

(** Of a transformer, this gives the body. *)
Definition normal_type (τ : wty) : ty := innermost (normal τ).
Definition normal_set : written_set wty -> written_set ty := normal_set_by normal.
Definition normal_kind (s : sort) (ρ : written_set wty) : kind := Kind s (set_atoms (normal_set ρ)).

Fixpoint normal_term (M : term wty) : tm :=
  match M with
  | Var x => Var x
  | Def f => Def f
  | Unit ν => Unit (normal_type ν)
  | Int n ν => Int n (normal_type ν)
  | Abs τ ρ M => Abs (normal_type τ) (normal_set ρ) (normal_term M)
  | App M N => App (normal_term M) (normal_term N)
  | TAbs s ρ M => TAbs s (normal_set ρ) (normal_term M)
  | TApp M τ => TApp (normal_term M) (normal_type τ)
  | Inl τ M => Inl (normal_type τ) (normal_term M)
  | Inr τ M => Inr (normal_type τ) (normal_term M)
  | Case M N1 N2 => Case (normal_term M) (normal_term N1) (normal_term N2)
  | Pair M N => Pair (normal_term M) (normal_term N)
  | Fst M => Fst (normal_term M)
  | Snd M => Snd (normal_term M)
  | Com τ ν1 ν2 => Com (normal_type τ) (normal_type ν1) (normal_type ν2)
  | Select ν1 ν2 ℓ M => Select (normal_type ν1) (normal_type ν2) ℓ (normal_term M)
  end.

Definition normal_program (p : program wty) : program ty :=
  Program (processes p) (map (fun d => (normal_type (fst d), normal_term (snd d))) (definitions p))
    (normal_term (main p)).

(** Whether a process name is written anywhere, which Tdefs asks. *)
Fixpoint names_a_process (τ : wty) : bool :=
  let go := names_a_process in
  match τ with
  | WAtom a => match a with Name _ => true | TVar _ => false end
  | WUnit τ | WInt τ => go τ
  | WArrow τ1 (SetOf _ ρ) τ2 => go τ1 || existsb go ρ || go τ2
  | WSum τ1 τ2 | WProd τ1 τ2 | WApp τ1 τ2 => go τ1 || go τ2
  | WAll _ (SetOf _ ρ) τ | WFun _ (SetOf _ ρ) τ => existsb go ρ || go τ
  end.

Fixpoint written_types {T} (M : term T) : list T :=
  match M with
  | Var _ | Def _ => []
  | Unit ν | Int _ ν => [ν]
  | Abs τ ρ M => τ :: members ρ ++ written_types M
  | App M N | Pair M N => written_types M ++ written_types N
  | TAbs _ ρ M => members ρ ++ written_types M
  | TApp M τ | Inl τ M | Inr τ M => τ :: written_types M
  | Case M N1 N2 => written_types M ++ written_types N1 ++ written_types N2
  | Fst M | Snd M => written_types M
  | Com τ ν1 ν2 => [τ; ν1; ν2]
  | Select ν1 ν2 _ M => ν1 :: ν2 :: written_types M
  end.
