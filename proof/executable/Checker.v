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

Definition check_covers (τ : ty) (Γ : list ty) (body : tm) : bool :=
  let s := atoms τ in
  negb (needs (fun a => negb (includes s a)) (but_first (whose (fun σ => negb (is_subset (atoms σ) s)) Γ)) body).

Fixpoint check_term (Θ : list name) (Σ : list ty) (Δ : list kind) (Γ : list ty) (M : term wty) : verdict ty :=
  let go := check_term Θ Σ Δ in
  match M with
  | Var x => from_option Accepted (Rejected AtType) (Γ !! x)
  | Def f => from_option Accepted (Rejected AtType) (Σ !! f)
  | Unit ν => require check_sort Θ Δ ν Proc else AtKind in Accepted (TUnit (normal_type ν))
  | Int _ ν => require check_sort Θ Δ ν Proc else AtKind in Accepted (TInt (normal_type ν))
  | Abs τ1 ρ M =>
      require check_sort Θ Δ τ1 Star && check_members Θ Δ ρ else AtKind in
      let! τ2 := go (normal_type τ1 :: Γ) M in
      let τ := arrow_type (normal_type τ1) (set_atoms (normal_set ρ)) τ2 in
      require check_covers τ Γ (normal_term M) else AtType in Accepted τ
  | App M N =>
      let! τ := go Γ M in
      match τ with
      | TArrow τ1 _ τ2 => let! σ := go Γ N in require bool_decide (σ = τ1) else AtType in Accepted τ2
      | _ => Rejected AtType
      end
  | TAbs s ρ M =>
      require check_members Θ Δ ρ else AtKind in
      let! τ := check_term Θ Σ (extend (normal_kind s ρ) Δ) (map (subst shifted) Γ) M in
      Accepted (TAll (normal_kind s ρ) τ)
  | TApp M τ2 =>
      let! τ := go Γ M in
      match τ with
      | TAll K τ1 => require check_kind Θ Δ τ2 K else AtKind in Accepted (subst (instance (normal_type τ2)) τ1)
      | _ => Rejected AtType
      end
  | Inl τ2 M => let! τ1 := go Γ M in require check_sort Θ Δ τ2 Star else AtKind in Accepted (TSum τ1 (normal_type τ2))
  | Inr τ1 M => let! τ2 := go Γ M in require check_sort Θ Δ τ1 Star else AtKind in Accepted (TSum (normal_type τ1) τ2)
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
      require check_transformer Θ Δ τ else AtKind in
      require check_end Θ Δ (normal_type τ) ν1 && check_end Θ Δ (normal_type τ) ν2 else AtKind in
      Accepted (com_type (normal_type τ) (normal_type ν1) (normal_type ν2))
  | Select ν1 ν2 _ M => require check_sort Θ Δ ν1 Proc && check_sort Θ Δ ν2 Proc else AtKind in go Γ M
  end.

Fixpoint check_each {A} (check : A -> verdict unit) (l : list A) : verdict unit :=
  match l with [] => Accepted tt | x :: rest => let! passed := check x in check_each check rest end.

Definition check_signature (definition : wty * term wty) : verdict unit :=
  require negb (existsb names_a_process (fst definition :: written_types (snd definition))) else AtType in
  require check_sort [] [] (fst definition) Star else AtKind in Accepted tt.

Definition check_body (Σ : list ty) (definition : wty * term wty) : verdict unit :=
  let! τ := check_term [] Σ [] [] (snd definition) in
  require bool_decide (τ = normal_type (fst definition)) else AtType in Accepted tt.

Definition check_program (p : program wty) : verdict ty :=
  let Σ := map fst (definitions (normal_program p)) in
  let! signatures := check_each check_signature (definitions p) in
  let! bodies := check_each (check_body Σ) (definitions p) in
  check_term (processes p) Σ [] [] (main p).
