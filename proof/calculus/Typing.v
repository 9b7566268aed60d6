(** Typing. [Σ] lists the types of the definitions, and [Γ] those of the variables, innermost first. Types are normal,
    so Teq is equality. *)

From PolyChor Require Export Terms Kinding.

Definition members_ok Θ Δ (ρ : written_set ty) : Prop := Forall (fun τ => exists s, has_sort Θ Δ τ s) (members ρ).

Definition but_first (c : nat -> bool) (x : nat) : bool := match x with 0 => false | S y => c y end.

(** Whether a type written in [M] mentions an atom of [v], or a variable of [c] is free in [M]. *)
Fixpoint needs (v : view) (c : nat -> bool) (M : tm) : bool :=
  match M with
  | Var x => c x
  | Def _ => false
  | Unit ν | Int _ ν => mentions v ν
  | Abs τ ρ M => mentions v τ || existsb (mentions v) (members ρ) || needs v (but_first c) M
  | App M N | Pair M N => needs v c M || needs v c N
  | TAbs _ _ M => needs (under false v) c M
  | TApp M τ | Inl τ M | Inr τ M => mentions v τ || needs v c M
  | Case M N1 N2 => needs v c M || needs v (but_first c) N1 || needs v (but_first c) N2
  | Fst M | Snd M => needs v c M
  | Com τ ν1 ν2 => mentions (under false v) τ || mentions v ν1 || mentions v ν2
  | Select ν1 ν2 _ M => mentions v ν1 || mentions v ν2 || needs v c M
  end.

(** The variables whose types pass a test. *)
Definition whose (test : ty -> bool) (Γ : list ty) (x : nat) : bool := from_option test false (Γ !! x).

(** Whoever is in something that the body mentions or captures is in the function's type. *)
Definition covers (τ : ty) (Γ : list ty) (body : tm) : Prop :=
  forall v, needs v (but_first (whose (present v) Γ)) body = true -> present v τ = true.

(** [ν :: Proc without (mp(τ) ∪ ftv(τ))], for a transformer with the body [τ]. *)
Definition is_end Θ Δ (τ ν : ty) : Prop :=
  has_sort Θ Δ ν Proc /\ forall v, respects Δ v -> present v ν = true -> has_free (under false v) τ = false.

Definition com_type (τ ν1 ν2 : ty) : ty :=
  arrow_type (subst (instance ν1) τ) (atoms ν1 ∪ atoms ν2) (subst (instance ν2) τ).

Inductive typed (Θ : list name) (Σ : list ty) : list kind -> list ty -> tm -> ty -> Prop :=
| Tvar Δ Γ x τ : Γ !! x = Some τ -> typed Θ Σ Δ Γ (Var x) τ
| Tfun Δ Γ f τ : Σ !! f = Some τ -> typed Θ Σ Δ Γ (Def f) τ
| Tunit Δ Γ ν : has_sort Θ Δ ν Proc -> typed Θ Σ Δ Γ (Unit ν) (TUnit ν)
| Tint Δ Γ n ν : has_sort Θ Δ ν Proc -> typed Θ Σ Δ Γ (Int n ν) (TInt ν)
| Tabs Δ Γ τ1 ρ M τ2 :
    has_sort Θ Δ τ1 Star -> members_ok Θ Δ ρ -> typed Θ Σ Δ (τ1 :: Γ) M τ2 ->
    covers (arrow_type τ1 (set_atoms ρ) τ2) Γ M ->
    typed Θ Σ Δ Γ (Abs τ1 ρ M) (arrow_type τ1 (set_atoms ρ) τ2)
| Tapp Δ Γ M N τ1 ρ τ2 : typed Θ Σ Δ Γ M (TArrow τ1 ρ τ2) -> typed Θ Σ Δ Γ N τ1 -> typed Θ Σ Δ Γ (App M N) τ2
| TabsT Δ Γ s ρ M τ :
    typed Θ Σ (extend (Kind s (set_atoms ρ)) Δ) (map (subst shifted) Γ) M τ -> members_ok Θ Δ ρ ->
    typed Θ Σ Δ Γ (TAbs s ρ M) (TAll (Kind s (set_atoms ρ)) τ)
| TappT Δ Γ M K τ1 τ2 :
    typed Θ Σ Δ Γ M (TAll K τ1) -> has_kind Θ Δ τ2 K -> typed Θ Σ Δ Γ (TApp M τ2) (subst (instance τ2) τ1)
| Tinl Δ Γ M τ1 τ2 : typed Θ Σ Δ Γ M τ1 -> has_sort Θ Δ τ2 Star -> typed Θ Σ Δ Γ (Inl τ2 M) (TSum τ1 τ2)
| Tinr Δ Γ M τ1 τ2 : typed Θ Σ Δ Γ M τ2 -> has_sort Θ Δ τ1 Star -> typed Θ Σ Δ Γ (Inr τ1 M) (TSum τ1 τ2)
| Tcase Δ Γ M N1 N2 τ1 τ2 τ :
    typed Θ Σ Δ Γ M (TSum τ1 τ2) -> typed Θ Σ Δ (τ1 :: Γ) N1 τ -> typed Θ Σ Δ (τ2 :: Γ) N2 τ ->
    typed Θ Σ Δ Γ (Case M N1 N2) τ
| Tpair Δ Γ M N τ1 τ2 : typed Θ Σ Δ Γ M τ1 -> typed Θ Σ Δ Γ N τ2 -> typed Θ Σ Δ Γ (Pair M N) (TProd τ1 τ2)
| Tproj1 Δ Γ M τ1 τ2 : typed Θ Σ Δ Γ M (TProd τ1 τ2) -> typed Θ Σ Δ Γ (Fst M) τ1
| Tproj2 Δ Γ M τ1 τ2 : typed Θ Σ Δ Γ M (TProd τ1 τ2) -> typed Θ Σ Δ Γ (Snd M) τ2
| Tcom Δ Γ τ ν1 ν2 :
    has_sort Θ (extend (Kind Proc ∅) Δ) τ Star -> is_end Θ Δ τ ν1 -> is_end Θ Δ τ ν2 ->
    typed Θ Σ Δ Γ (Com τ ν1 ν2) (com_type τ ν1 ν2)
| Tsel Δ Γ ν1 ν2 ℓ M τ :
    has_sort Θ Δ ν1 Proc -> has_sort Θ Δ ν2 Proc -> typed Θ Σ Δ Γ M τ -> typed Θ Σ Δ Γ (Select ν1 ν2 ℓ M) τ.

(** Tdefs. With no process in scope, a definition names none, in restrictions either. *)
Definition definitions_ok (D : list (ty * tm)) : Prop :=
  forall f τ body, D !! f = Some (τ, body) -> has_sort [] [] τ Star /\ typed [] (map fst D) [] [] body τ.

Definition well_typed (p : program ty) (τ : ty) : Prop :=
  definitions_ok (definitions p) /\ typed (processes p) (map fst (definitions p)) [] [] (main p) τ.

(** The type of a well-typed term, which projection consults. It checks nothing. *)
Fixpoint typeof (Σ Γ : list ty) (M : tm) : ty :=
  let junk := process 0 in
  match M with
  | Var x => default junk (Γ !! x)
  | Def f => default junk (Σ !! f)
  | Unit ν => TUnit ν
  | Int _ ν => TInt ν
  | Abs τ ρ M => arrow_type τ (set_atoms ρ) (typeof Σ (τ :: Γ) M)
  | App M _ => match typeof Σ Γ M with TArrow _ _ τ => τ | _ => junk end
  | TAbs s ρ M => TAll (Kind s (set_atoms ρ)) (typeof Σ (map (subst shifted) Γ) M)
  | TApp M τ2 => match typeof Σ Γ M with TAll _ τ1 => subst (instance τ2) τ1 | _ => junk end
  | Inl τ M => TSum (typeof Σ Γ M) τ
  | Inr τ M => TSum τ (typeof Σ Γ M)
  | Case M N _ => match typeof Σ Γ M with TSum τ _ => typeof Σ (τ :: Γ) N | _ => junk end
  | Pair M N => TProd (typeof Σ Γ M) (typeof Σ Γ N)
  | Fst M => match typeof Σ Γ M with TProd τ _ => τ | _ => junk end
  | Snd M => match typeof Σ Γ M with TProd _ τ => τ | _ => junk end
  | Com τ ν1 ν2 => com_type τ ν1 ν2
  | Select _ _ _ M => typeof Σ Γ M
  end.
