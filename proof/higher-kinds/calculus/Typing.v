(** Typing. [Σ] lists the types of the definitions, and [Γ] those of the variables, innermost first. The type that a
    term gets is normal, so Teq is equality. *)

From PolyChor Require Export Terms Kinding.

(** * Cover, for Tabs *)

Definition mentions (test : symbol -> bool) (τ : ty) : bool := existsb test (mentioned (normal τ)).

Definition but_first (c : nat -> bool) (x : nat) : bool := match x with 0 => false | S y => c y end.

(** Whether a type written in [M] mentions a symbol of [v], or a variable of [c] is free in [M]. *)
Fixpoint needs (v : symbol -> bool) (c : nat -> bool) (M : tm) : bool :=
  match M with
  | Var x => c x
  | Def _ => false
  | Unit ν | Int _ ν => mentions v ν
  | Abs τ ρ M => mentions v τ || mentions v ρ || needs v (but_first c) M
  | App M N | Pair M N => needs v c M || needs v c N
  | TAbs _ M => needs (under false v) c M
  | TApp M τ | Inl τ M | Inr τ M => mentions v τ || needs v c M
  | Case M N1 N2 => needs v c M || needs v (but_first c) N1 || needs v (but_first c) N2
  | Fst M | Snd M => needs v c M
  | Com τ ν1 ν2 => mentions v τ || mentions v ν1 || mentions v ν2
  | Select ν1 ν2 _ M => mentions v ν1 || mentions v ν2 || needs v c M
  end.

(** The variables whose types pass a test. *)
Definition whose (test : ty -> bool) (Γ : list ty) (x : nat) : bool := from_option test false (Γ !! x).

Definition lacks (cover : list ty) (a : symbol) : bool := bool_decide (TSym a ∉ cover).

Definition is_uncovered (cover : list ty) (atom : ty) : bool :=
  bool_decide (atom ∉ cover) && (has_all atom || existsb (lacks cover) (mentioned atom)).

(** The atoms [cover] have each name that the body mentions, and cover the atoms of each variable that it captures. *)
Definition covers (cover : list ty) (Γ : list ty) (body : tm) : Prop :=
  Everyone ∈ cover \/
  needs (lacks cover) (but_first (whose (fun τ => existsb (is_uncovered cover) (atoms τ)) Γ)) body = false.

(** * The premises of Tcom *)

Definition is_location (Δ : context) (ν : ty) : Prop := (exists a, ν = TSym a) /\ Δ ⊢ ν ∷ proc.

(** The normal form of a transformer, as the body of a [fun]. *)
Definition body_of (τ : ty) : ty := normal (TCall (rename shift τ) (TSym (TVar 0))).

(** [ν :: Proc without (mp(τ) ∪ ftv(τ))] *)
Definition is_end (Δ : context) (τ ν : ty) : Prop :=
  is_location Δ ν /\ forall a, shift a ∈ free (body_of τ) -> apart Δ ν (TSym a).

Fixpoint takes_no_function (S : symbol -> shape) (τ : ty) : bool :=
  match τ with TCall τ1 τ2 => takes_no_function S τ1 && is_ground (shape_of S τ2) | _ => true end.

(** No application has both a type function as an argument and an [unknown] symbol in it. *)
Fixpoint is_tame (S : symbol -> shape) (unknown : symbol -> bool) (τ : ty) : bool :=
  let go := is_tame S unknown in
  match τ with
  | TSym _ | Nobody | Everyone => true
  | TUnit ν | TInt ν => go ν
  | TArrow τ1 ρ τ2 => go τ1 && go ρ && go τ2
  | TSum τ1 τ2 | TProd τ1 τ2 | Both τ1 τ2 => go τ1 && go τ2
  | TAll K τ | TFun K τ => join_kind andb (map_kind go K) && is_tame (under (shape_of_kind K) S) (under false unknown) τ
  | TCall τ1 τ2 => (takes_no_function S τ || negb (existsb unknown (free τ))) && go τ1 && go τ2
  end.

Definition is_function (Δ : context) (a : symbol) : bool := negb (is_ground (shapes Δ a)).

(** The fourth premise (T11). It is waived where neither end can be a process, since such a [com] never runs. *)
Definition passes_no_function (Δ : context) (τ ν1 ν2 : ty) : Prop :=
  is_tame (under Ground (shapes Δ)) (under false (is_function Δ)) (body_of τ) = true \/
  apart Δ ν1 Everyone /\ apart Δ ν2 Everyone.

(** * The rules *)

(** The normal form of [τ1 -ρ-> τ2], from those of its parts. *)
Definition arrow_type (τ1 ρ τ2 : ty) : ty := TArrow τ1 (set_of (atoms (TArrow τ1 ρ τ2))) τ2.

Definition com_type (τ ν1 ν2 : ty) : ty := arrow_type (normal (TCall τ ν1)) (normal (Both ν1 ν2)) (normal (TCall τ ν2)).

Inductive typed (Σ : list ty) (Δ : context) : list ty -> tm -> ty -> Prop :=
| Tvar Γ x τ : Γ !! x = Some τ -> typed Σ Δ Γ (Var x) τ
| Tfun Γ f τ : Σ !! f = Some τ -> typed Σ Δ Γ (Def f) τ
| Tunit Γ ν : is_location Δ ν -> typed Σ Δ Γ (Unit ν) (TUnit ν)
| Tint Γ n ν : is_location Δ ν -> typed Σ Δ Γ (Int n ν) (TInt ν)
| Tabs Γ τ1 ρ M τ2 :
    Δ ⊢ τ1 ∷ star -> is_set Δ ρ -> typed Σ Δ (normal τ1 :: Γ) M τ2 ->
    covers (atoms (arrow_type (normal τ1) (normal ρ) τ2)) Γ M ->
    typed Σ Δ Γ (Abs τ1 ρ M) (arrow_type (normal τ1) (normal ρ) τ2)
| Tapp Γ M N τ1 ρ τ2 : typed Σ Δ Γ M (TArrow τ1 ρ τ2) -> typed Σ Δ Γ N τ1 -> typed Σ Δ Γ (App M N) τ2
| TabsT Γ K M τ :
    is_set Δ (restrictions K) -> typed Σ (extend K Δ) (map (rename shift) Γ) M τ ->
    typed Σ Δ Γ (TAbs K M) (TAll (normal_kind K) τ)
| TappT Γ M K τ1 τ2 :
    typed Σ Δ Γ M (TAll K τ1) -> Δ ⊢ τ2 ∷ K -> typed Σ Δ Γ (TApp M τ2) (normal (subst (instance τ2) τ1))
| Tinl Γ M τ1 τ2 : typed Σ Δ Γ M τ1 -> Δ ⊢ τ2 ∷ star -> typed Σ Δ Γ (Inl τ2 M) (TSum τ1 (normal τ2))
| Tinr Γ M τ1 τ2 : typed Σ Δ Γ M τ2 -> Δ ⊢ τ1 ∷ star -> typed Σ Δ Γ (Inr τ1 M) (TSum (normal τ1) τ2)
| Tcase Γ M N1 N2 τ1 τ2 τ :
    typed Σ Δ Γ M (TSum τ1 τ2) -> typed Σ Δ (τ1 :: Γ) N1 τ -> typed Σ Δ (τ2 :: Γ) N2 τ -> typed Σ Δ Γ (Case M N1 N2) τ
| Tpair Γ M N τ1 τ2 : typed Σ Δ Γ M τ1 -> typed Σ Δ Γ N τ2 -> typed Σ Δ Γ (Pair M N) (TProd τ1 τ2)
| Tproj1 Γ M τ1 τ2 : typed Σ Δ Γ M (TProd τ1 τ2) -> typed Σ Δ Γ (Fst M) τ1
| Tproj2 Γ M τ1 τ2 : typed Σ Δ Γ M (TProd τ1 τ2) -> typed Σ Δ Γ (Snd M) τ2
| Tcom Γ τ ν1 ν2 :
    Δ ⊢ τ ∷ Arrow proc star Nobody -> is_end Δ τ ν1 -> is_end Δ τ ν2 -> passes_no_function Δ τ ν1 ν2 ->
    typed Σ Δ Γ (Com τ ν1 ν2) (com_type τ ν1 ν2)
| Tsel Γ ν1 ν2 ℓ M τ : is_location Δ ν1 -> is_location Δ ν2 -> typed Σ Δ Γ M τ -> typed Σ Δ Γ (Select ν1 ν2 ℓ M) τ.

Definition signature (D : list (ty * tm)) : list ty := map (fun definition => normal (fst definition)) D.

(** Tdefs. With no process in scope, a definition names none, in restrictions either. *)
Definition definitions_ok (D : list (ty * tm)) : Prop :=
  forall f τ body, D !! f = Some (τ, body) -> declaring [] ⊢ τ ∷ star /\ typed (signature D) (declaring []) [] body (normal τ).

Definition well_typed (p : program) (τ : ty) : Prop :=
  definitions_ok (definitions p) /\ typed (signature (definitions p)) (declaring (processes p)) [] (main p) τ.

(** The type of a well-typed term, which projection consults. It checks nothing. *)
Fixpoint typeof (Σ Γ : list ty) (M : tm) : ty :=
  match M with
  | Var x => default Nobody (Γ !! x)
  | Def f => default Nobody (Σ !! f)
  | Unit ν => TUnit ν
  | Int _ ν => TInt ν
  | Abs τ ρ M => arrow_type (normal τ) (normal ρ) (typeof Σ (normal τ :: Γ) M)
  | App M _ => match typeof Σ Γ M with TArrow _ _ τ => τ | _ => Nobody end
  | TAbs K M => TAll (normal_kind K) (typeof Σ (map (rename shift) Γ) M)
  | TApp M τ2 => match typeof Σ Γ M with TAll _ τ1 => normal (subst (instance τ2) τ1) | _ => Nobody end
  | Inl τ M => TSum (typeof Σ Γ M) (normal τ)
  | Inr τ M => TSum (normal τ) (typeof Σ Γ M)
  | Case M N _ => match typeof Σ Γ M with TSum τ _ => typeof Σ (τ :: Γ) N | _ => Nobody end
  | Pair M N => TProd (typeof Σ Γ M) (typeof Σ Γ N)
  | Fst M => match typeof Σ Γ M with TProd τ _ => τ | _ => Nobody end
  | Snd M => match typeof Σ Γ M with TProd _ τ => τ | _ => Nobody end
  | Com τ ν1 ν2 => com_type τ ν1 ν2
  | Select _ _ _ M => typeof Σ Γ M
  end.
