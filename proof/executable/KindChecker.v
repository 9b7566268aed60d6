(** Kinding, as functions. *)

From PolyChor Require Export Written Kinding.

Definition restriction (Δ : list kind) (a : atom) : set :=
  match a with TVar i => from_option without ∅ (Δ !! i) | Name _ => ∅ end.

Definition includes (s : set) (a : atom) : bool := match s with All => true | Only m => bool_decide (a ∈ m) end.

Definition is_subset (s t : set) : bool :=
  match s, t with _, All => true | All, _ => false | _, _ => forallb (includes t) (listed s) end.

Definition atoms_apart (Δ : list kind) (a b : atom) : bool :=
  match a, b with
  | Name P, Name Q => bool_decide (P <> Q)
  | _, _ => includes (restriction Δ a) b || includes (restriction Δ b) a
  end.

Definition apart_from (Δ : list kind) (t : set) (a : atom) : bool :=
  match t with All => bool_decide (restriction Δ a = All) | _ => forallb (atoms_apart Δ a) (listed t) end.

Definition are_apart (Δ : list kind) (s t : set) : bool :=
  match s, t with
  | All, All => false
  | All, _ => forallb (apart_from Δ s) (listed t)
  | _, _ => forallb (apart_from Δ t) (listed s)
  end.

Definition is_defined {A} (x : option A) : bool := if x then true else false.

Section Processes.
  Context (Θ : list name).

  Fixpoint sort_of (Δ : list kind) (τ : ty) : option sort :=
    let has Δ τ s := bool_decide (sort_of Δ τ = Some s) in
    let is_ok ρ := forallb (fun a => is_defined (sort_of_atom Θ Δ a)) (listed ρ) in
    let star_if (condition : bool) := if condition then Some Star else None in
    match τ with
    | TAtom a => sort_of_atom Θ Δ a
    | TUnit ν | TInt ν => star_if (has Δ ν Proc)
    | TArrow τ1 ρ τ2 => star_if (has Δ τ1 Star && has Δ τ2 Star && is_ok ρ)
    | TSum τ1 τ2 | TProd τ1 τ2 => star_if (has Δ τ1 Star && has Δ τ2 Star)
    | TAll K τ => star_if (has (extend K Δ) τ Star && is_ok (without K))
    end.

  (** A parameter's kind, seen from outside the binder before it (T10). *)
  Definition seen_from_outside (K : kind) : kind :=
    expand_kind (fun a => from_option singleton All (from_outside a)) K.

  (** The declared kind of a written type: its parameters' kinds, and the sort of its result. *)
  Fixpoint declared_kind (Δ : list kind) (τ : wty) : option (list kind * sort) :=
    let has Δ τ s := bool_decide (declared_kind Δ τ = Some ([], s)) in
    let is_ok ρ := forallb (fun τ => is_defined (declared_kind Δ τ)) ρ in
    let star_if (condition : bool) := if condition then Some ([], Star) else None in
    match τ with
    | WAtom a => pair [] <$> sort_of_atom Θ Δ a                                                   (* Kvar, Krole *)
    | WUnit ν | WInt ν => star_if (has Δ ν Proc)                                                  (* Kunit, Kint *)
    | WArrow τ1 (SetOf _ ρ) τ2 => star_if (has Δ τ1 Star && has Δ τ2 Star && is_ok ρ)             (* Kfun *)
    | WSum τ1 τ2 | WProd τ1 τ2 => star_if (has Δ τ1 Star && has Δ τ2 Star)                        (* Ksum, Kprod *)
    | WAll s (SetOf _ l as ρ) τ => star_if (is_ok l && has (extend (normal_kind s ρ) Δ) τ Star)   (* Kall *)
    | WFun s (SetOf _ l as ρ) τ =>                                                                (* Kabs *)
        '(later, result) ← declared_kind (extend (normal_kind s ρ) Δ) τ;
        if is_ok l then Some (normal_kind s ρ :: map seen_from_outside later, result) else None
    | WApp τ1 τ2 =>                                                                               (* Kapp *)
        match declared_kind Δ τ1 with
        | Some (K :: later, result) =>
            if has Δ τ2 (sort_of_kind K) && are_apart Δ (atoms (normal_type τ2)) (without K) then Some (later, result)
              else None
        | _ => None
        end
    end.

  (** Each of these checks a type as it is written, and again in its normal form, which is what the proof needs. *)

  Definition check_sort (Δ : list kind) (τ : wty) (s : sort) : bool :=
    bool_decide (declared_kind Δ τ = Some ([], s)) && bool_decide (sort_of Δ (normal_type τ) = Some s).

  Definition check_kind (Δ : list kind) (τ : wty) (K : kind) : bool :=
    check_sort Δ τ (sort_of_kind K) && are_apart Δ (atoms (normal_type τ)) (without K).

  Definition check_members (Δ : list kind) (ρ : written_set wty) : bool :=
    forallb (fun τ => is_defined (declared_kind Δ τ)) (members ρ) &&
    forallb (fun τ => is_defined (sort_of Δ τ)) (members (normal_set ρ)).

  Definition check_transformer (Δ : list kind) (τ : wty) : bool :=
    bool_decide (declared_kind Δ τ = Some ([Kind Proc ∅], Star)) &&
    bool_decide (sort_of (extend (Kind Proc ∅) Δ) (normal_type τ) = Some Star).

  Definition check_end (Δ : list kind) (τ : ty) (ν : wty) : bool :=
    check_sort Δ ν Proc && negb (has_free (under false (fun a => negb (apart_from Δ (atoms (normal_type ν)) a))) τ).

  (** SKRefl, SKEmpty, SKWithoutL and SKWithoutUnion, on well-formed kinds. *)
  Definition is_subkind (K1 K2 : kind) : bool :=
    bool_decide (sort_of_kind K1 = sort_of_kind K2) && is_subset (without K2) (without K1).
End Processes.
