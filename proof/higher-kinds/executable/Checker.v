(** The type checker. It checks premises in their order, so that it rejects at the stage of the first fault. *)

From PolyChor Require Export KindChecker Typing.

Inductive stage := AtKind | AtType.
Inductive verdict (A : Type) := Accepted (result : A) | Rejected (at_stage : stage).
Arguments Accepted {A}.
Arguments Rejected {A}.

Notation "'let!' x := first 'in' rest" := (match first with Accepted x => rest | Rejected s => Rejected s end)
  (at level 200, x name, first at level 100, rest at level 200, only parsing).
Notation "'require' condition 'else' s 'in' rest" := (if condition then rest else Rejected s)
  (at level 200, condition at level 100, s at level 0, rest at level 200, only parsing).

Definition check_covers (cover : list ty) (Γ : list ty) (body : tm) : bool :=
  existsb is_everyone cover ||
  negb (needs (lacks cover) (but_first (whose (fun τ => existsb (is_uncovered cover) (atoms τ)) Γ)) body).

Section Program.
  Context (Θ : list name) (Σ : list ty).

  Definition check_location (Ks : list kind) (ν : ty) : bool :=
    match ν with TSym _ => check Θ Ks ν (OfKind proc) | _ => false end.

  Definition check_end (Ks : list kind) (τ ν : ty) : bool :=
    check_location Ks ν && forallb (fun a => are_apart Ks ν (TSym a)) (outside (free (body_of τ))).

  Definition check_passes (Ks : list kind) (τ ν1 ν2 : ty) : bool :=
    let Δ := context_of Θ Ks in
    is_tame (under Ground (shapes Δ)) (under false (is_function Δ)) (body_of τ) ||
    are_apart Ks ν1 Everyone && are_apart Ks ν2 Everyone.

  Fixpoint check_term (Ks : list kind) (Γ : list ty) (M : tm) : verdict ty :=
    let go := check_term Ks in
    let has τ K := check Θ Ks τ (OfKind K) in
    match M with
    | Var x => from_option Accepted (Rejected AtType) (Γ !! x)
    | Def f => from_option Accepted (Rejected AtType) (Σ !! f)
    | Unit ν => require check_location Ks ν else AtKind in Accepted (TUnit ν)
    | Int _ ν => require check_location Ks ν else AtKind in Accepted (TInt ν)
    | Abs τ1 ρ M =>
        require has τ1 star && check Θ Ks ρ ASet else AtKind in
        let! τ2 := go (normal τ1 :: Γ) M in
        let τ := arrow_type (normal τ1) (normal ρ) τ2 in
        require check_covers (atoms τ) Γ M else AtType in Accepted τ
    | App M N =>
        let! τ := go Γ M in
        match τ with
        | TArrow τ1 _ τ2 => let! σ := go Γ N in require bool_decide (σ = τ1) else AtType in Accepted τ2
        | _ => Rejected AtType
        end
    | TAbs K M =>
        require check Θ Ks (restrictions K) ASet else AtKind in
        let! τ := check_term (K :: Ks) (map (rename shift) Γ) M in Accepted (TAll (normal_kind K) τ)
    | TApp M τ2 =>
        let! τ := go Γ M in
        match τ with
        | TAll K τ1 => require has τ2 K else AtKind in Accepted (normal (subst (instance τ2) τ1))
        | _ => Rejected AtType
        end
    | Inl τ2 M => let! τ1 := go Γ M in require has τ2 star else AtKind in Accepted (TSum τ1 (normal τ2))
    | Inr τ1 M => let! τ2 := go Γ M in require has τ1 star else AtKind in Accepted (TSum (normal τ1) τ2)
    | Case M N1 N2 =>
        let! τ := go Γ M in
        match τ with
        | TSum τ1 τ2 =>
            let! σ1 := go (τ1 :: Γ) N1 in
            let! σ2 := go (τ2 :: Γ) N2 in
            require bool_decide (σ2 = σ1) else AtType in Accepted σ1
        | _ => Rejected AtType
        end
    | Pair M N => let! τ1 := go Γ M in let! τ2 := go Γ N in Accepted (TProd τ1 τ2)
    | Fst M => let! τ := go Γ M in match τ with TProd τ1 _ => Accepted τ1 | _ => Rejected AtType end
    | Snd M => let! τ := go Γ M in match τ with TProd _ τ2 => Accepted τ2 | _ => Rejected AtType end
    | Com τ ν1 ν2 =>
        require has τ (Arrow proc star Nobody) && check_end Ks τ ν1 && check_end Ks τ ν2 else AtKind in
        require check_passes Ks τ ν1 ν2 else AtType in Accepted (com_type τ ν1 ν2)
    | Select ν1 ν2 _ M => require check_location Ks ν1 && check_location Ks ν2 else AtKind in go Γ M
    end.
End Program.

(** Whether a process name is written anywhere, which Tdefs asks first. *)
Definition has_a_name (τ : ty) : bool := existsb is_name (free τ).

Fixpoint names_a_process (M : tm) : bool :=
  match M with
  | Var _ | Def _ => false
  | Unit ν | Int _ ν => has_a_name ν
  | Abs τ ρ M => has_a_name τ || has_a_name ρ || names_a_process M
  | App M N | Pair M N => names_a_process M || names_a_process N
  | TAbs K M => has_a_name (restrictions K) || names_a_process M
  | TApp M τ | Inl τ M | Inr τ M => has_a_name τ || names_a_process M
  | Case M N1 N2 => names_a_process M || names_a_process N1 || names_a_process N2
  | Fst M | Snd M => names_a_process M
  | Com τ ν1 ν2 => has_a_name τ || has_a_name ν1 || has_a_name ν2
  | Select ν1 ν2 _ M => has_a_name ν1 || has_a_name ν2 || names_a_process M
  end.

Fixpoint check_each {A} (check : A -> verdict unit) (l : list A) : verdict unit :=
  match l with [] => Accepted tt | x :: rest => let! passed := check x in check_each check rest end.

Definition check_signature (definition : ty * tm) : verdict unit :=
  require negb (has_a_name (fst definition) || names_a_process (snd definition)) else AtType in
  require check [] [] (fst definition) (OfKind star) else AtKind in Accepted tt.

Definition check_body (Σ : list ty) (definition : ty * tm) : verdict unit :=
  let! τ := check_term [] Σ [] [] (snd definition) in
  require bool_decide (τ = normal (fst definition)) else AtType in Accepted tt.

Definition check_program (p : program) : verdict ty :=
  let! signatures := check_each check_signature (definitions p) in
  let Σ := signature (definitions p) in
  let! bodies := check_each (check_body Σ) (definitions p) in
  check_term (processes p) Σ [] [] (main p).
