(** The laws of renaming and substitution on types. *)

From PolyChor Require Export Types Tactics.

(** * Kinds are their skeleton and their restrictions *)

Lemma type_induction (claim : ty -> Prop) :
  (forall a, claim (TSym a)) ->
  (forall ν, claim ν -> claim (TUnit ν)) -> (forall ν, claim ν -> claim (TInt ν)) ->
  (forall τ1 ρ τ2, claim τ1 -> claim ρ -> claim τ2 -> claim (TArrow τ1 ρ τ2)) ->
  (forall τ1 τ2, claim τ1 -> claim τ2 -> claim (TSum τ1 τ2)) ->
  (forall τ1 τ2, claim τ1 -> claim τ2 -> claim (TProd τ1 τ2)) ->
  (forall K τ, claim (restrictions K) -> claim τ -> claim (TAll K τ)) ->
  (forall K τ, claim (restrictions K) -> claim τ -> claim (TFun K τ)) ->
  (forall τ1 τ2, claim τ1 -> claim τ2 -> claim (TCall τ1 τ2)) ->
  claim Nobody -> claim Everyone -> (forall ρ1 ρ2, claim ρ1 -> claim ρ2 -> claim (Both ρ1 ρ2)) ->
  forall τ, claim τ.
Proof.
  intros Hsym Hunit Hint Harrow Hsum Hprod Hall Hfun Hcall Hnobody Heveryone Hboth. fix IH 1.
  pose (of_kind := fix go K : claim (restrictions K) :=
    match K with Base _ ρ => IH ρ | Arrow K1 K2 ρ => Hboth _ _ (Hboth _ _ (go K1) (go K2)) (IH ρ) end).
  intros []; [apply Hsym | apply Hunit | apply Hint | apply Harrow | apply Hsum | apply Hprod | apply Hall | apply Hfun
    | apply Hcall | apply Hnobody | apply Heveryone | apply Hboth]; try apply of_kind; apply IH.
Qed.

(** Induction on a type, with the same names for its parts in every proof. *)
Ltac type_induction τ :=
  induction τ as [a | ν IH | ν IH | τ1 ρ τ2 IH1 IHρ IH2 | τ1 τ2 IH1 IH2 | τ1 τ2 IH1 IH2 | K τ IHK IH | K τ IHK IH
    | τ1 τ2 IH1 IH2 | | | τ1 τ2 IH1 IH2] using type_induction.

Lemma restrictions_arrow K1 K2 ρ : restrictions (Arrow K1 K2 ρ) = Both (Both (restrictions K1) (restrictions K2)) ρ.
Proof. reflexivity. Qed.

Lemma join_map {A} (join : A -> A -> A) (f : ty -> A) K :
  (forall a b, f (Both a b) = join (f a) (f b)) -> join_kind join (map_kind f K) = f (restrictions K).
Proof. intros Hf. induction K; [reflexivity|]. rewrite restrictions_arrow, !Hf. simpl. congruence. Qed.

Lemma restrictions_map f K :
  (forall a b, f (Both a b) = Both (f a) (f b)) -> restrictions (map_kind f K) = f (restrictions K).
Proof. apply join_map. Qed.

Lemma map_kind_fuse {A B C} (f : A -> B) (g : B -> C) K : map_kind g (map_kind f K) = map_kind (fun ρ => g (f ρ)) K.
Proof. induction K; simpl; congruence. Qed.

Lemma map_kind_ext {A B} (f g : A -> B) K : (forall ρ, f ρ = g ρ) -> map_kind f K = map_kind g K.
Proof. intros. induction K; simpl; congruence. Qed.

Lemma map_kind_id {A} (f : A -> A) K : (forall ρ, f ρ = ρ) -> map_kind f K = K.
Proof. intros. induction K; simpl; congruence. Qed.

Lemma skeleton_map f K : skeleton (map_kind f K) = skeleton K.
Proof. apply map_kind_fuse. Qed.

Lemma shape_of_map {A B} (f : A -> B) K : shape_of_kind (map_kind f K) = shape_of_kind K.
Proof. induction K; simpl; congruence. Qed.

Lemma shape_of_skeleton K K' : skeleton K = skeleton K' -> shape_of_kind K = shape_of_kind K'.
Proof. intros Hsame%(f_equal shape_of_kind). unfold skeleton in Hsame. now rewrite !shape_of_map in Hsame. Qed.

Lemma kind_ext K : forall K', skeleton K = skeleton K' -> restrictions K = restrictions K' -> K = K'.
Proof. induction K; intros []; cbn; intros; simplify_eq; f_equal; auto. Qed.

Global Arguments restrictions : simpl never.
Global Arguments skeleton : simpl never.

Ltac open_kinds := rewrite ?skeleton_map, ?shape_of_map, ?restrictions_map by reflexivity.
Ltac same_kind := apply kind_ext; open_kinds; [reflexivity|].

(** Splits an equation between two types of one form into those of their parts. *)
Ltac same_form := simpl; f_equal; try same_kind.

(** * Free symbols *)

Lemma symbols_all r K τ :
  symbols r (TAll K τ) = (if r then symbols r (restrictions K) else []) ++ outside (symbols r τ).
Proof. simpl. now rewrite (join_map app (symbols r)). Qed.

Lemma in_binder r K τ a :
  a ∈ symbols r (TAll K τ) <-> r = true /\ a ∈ symbols r (restrictions K) \/ shift a ∈ symbols r τ.
Proof. rewrite symbols_all, elem_of_app, in_outside. destruct r; set_solver. Qed.

Lemma in_fun r K τ a :
  a ∈ symbols r (TFun K τ) <-> r = true /\ a ∈ symbols r (restrictions K) \/ shift a ∈ symbols r τ.
Proof. apply in_binder. Qed.

Lemma mentioned_is_free τ : forall a, a ∈ mentioned τ -> a ∈ free τ.
Proof. type_induction τ; intros b; rewrite ?in_binder, ?in_fun; simpl; rewrite ?elem_of_app; naive_solver. Qed.

(** * Renaming *)

Lemma up_shift σ a : up σ (shift a) = rename shift (σ a).
Proof. apply (under_shift _ (fun a => rename shift (σ a))). Qed.

(** Proves a claim about every symbol under a binder from the claim outside it. *)
Ltac each_symbol :=
  let a := fresh "a" in
  refine (symbol_cases _ _ _); [|intros a]; rewrite ?up_renaming_shift, ?up_shift, ?under_shift; simpl;
  rewrite ?up_renaming_shift, ?up_shift, ?under_shift.

Lemma rename_as_subst τ : forall r σ, (forall a, σ a = TSym (r a)) -> rename r τ = subst σ τ.
Proof. type_induction τ; intros r σ Hσ; same_form; auto; apply IH; each_symbol; now rewrite ?Hσ. Qed.

Lemma rename_shift τ : rename shift τ = subst shifted τ.
Proof. now apply rename_as_subst. Qed.

Lemma rename_fuse τ : forall r1 r2 r, (forall a, r2 (r1 a) = r a) -> rename r2 (rename r1 τ) = rename r τ.
Proof. type_induction τ; intros r1 r2 r Hr; same_form; auto; apply IH; each_symbol; now rewrite ?Hr. Qed.

Lemma rename_up_shift r τ : rename (up_renaming r) (rename shift τ) = rename shift (rename r τ).
Proof. now rewrite (rename_fuse _ _ _ _ (up_renaming_shift r)), (rename_fuse τ r shift _ (fun _ => eq_refl)). Qed.

Lemma subst_rename c τ : forall r σ σ', (forall a, σ (r a) = σ' a) -> subst_with c σ (rename r τ) = subst_with c σ' τ.
Proof. type_induction τ; intros r σ σ' Hσ; same_form; auto; apply IH; each_symbol; now rewrite ?Hσ. Qed.

Lemma rename_subst c τ : (forall r τ1 τ2, rename r (c τ1 τ2) = c (rename r τ1) (rename r τ2)) ->
  forall r σ σ', (forall a, rename r (σ a) = σ' a) -> rename r (subst_with c σ τ) = subst_with c σ' τ.
Proof.
  intros Hc. type_induction τ; intros r σ σ' Hσ; simpl; rewrite ?Hc; same_form; auto; apply IH; each_symbol; auto.
  all: now rewrite rename_up_shift, Hσ.
Qed.

(** * Substitution *)

Lemma subst_up_shift σ τ : subst (up σ) (rename shift τ) = rename shift (subst σ τ).
Proof. now rewrite (subst_rename _ _ _ _ _ (up_shift σ)), (rename_subst TCall τ (fun _ _ _ => eq_refl) _ _ _ (fun _ => eq_refl)). Qed.

Lemma up_fuse σ1 σ2 σ : (forall a, subst σ2 (σ1 a) = σ a) -> forall a, subst (up σ2) (up σ1 a) = up σ a.
Proof. intros Hσ. each_symbol; auto. now rewrite subst_up_shift, Hσ. Qed.

Lemma subst_fuse τ : forall σ1 σ2 σ, (forall a, subst σ2 (σ1 a) = σ a) -> subst σ2 (subst σ1 τ) = subst σ τ.
Proof. type_induction τ; intros σ1 σ2 σ Hσ; same_form; auto using up_fuse. Qed.

Lemma subst_agree τ : forall σ σ', (forall a, a ∈ free τ -> σ a = σ' a) -> subst σ τ = subst σ' τ.
Proof.
  type_induction τ; intros σ σ' Hσ; same_form; try by_hypothesis.
  all: try (first [apply IH | apply IH1 | apply IH2 | apply IHρ | apply Hσ]; intros; try apply Hσ; simpl; set_solver).
  all: try (apply IHK; intros; apply Hσ; rewrite ?in_binder, ?in_fun; auto).
  all: apply IH; each_symbol; intros; auto; rewrite Hσ; rewrite ?in_binder, ?in_fun; auto.
Qed.

Lemma up_id σ : (forall a, σ a = TSym a) -> forall a, up σ a = TSym a.
Proof. intros Hσ. each_symbol; now rewrite ?Hσ. Qed.

Lemma subst_id τ : forall σ, (forall a, σ a = TSym a) -> subst σ τ = τ.
Proof. type_induction τ; intros σ Hσ; same_form; auto using up_id. Qed.

Lemma subst_unused τ σ : (forall a, a ∈ free τ -> σ a = TSym a) -> subst σ τ = τ.
Proof. intros Hσ. rewrite (subst_agree _ _ _ Hσ). now apply subst_id. Qed.

Lemma under_after_shift υ σ τ : subst (under υ σ) (rename shift τ) = subst σ τ.
Proof. apply subst_rename, under_shift. Qed.

Lemma instance_shift υ τ : subst (instance υ) (rename shift τ) = τ.
Proof. rewrite under_after_shift. now apply subst_id. Qed.

Lemma instance_up υ σ : forall a, subst (instance υ) (up σ a) = under υ σ a.
Proof. each_symbol; auto using instance_shift. Qed.

Lemma after_instance σ υ : forall a, subst σ (instance υ a) = under (subst σ υ) σ a.
Proof. now each_symbol. Qed.

Lemma subst_instance σ υ τ : subst σ (subst (instance υ) τ) = subst (instance (subst σ υ)) (subst (up σ) τ).
Proof. now rewrite (subst_fuse _ _ _ _ (after_instance _ _)), (subst_fuse _ _ _ _ (instance_up _ _)). Qed.

Lemma rename_instance r υ τ :
  rename r (subst (instance υ) τ) = subst (instance (rename r υ)) (rename (up_renaming r) τ).
Proof.
  rewrite (rename_subst TCall τ (fun _ _ _ => eq_refl) _ _ _ (fun _ => eq_refl)). symmetry. apply subst_rename.
  now each_symbol.
Qed.

Lemma unshift_shifted τ : rename unshift (rename shift τ) = τ.
Proof. rewrite (rename_fuse _ _ _ _ unshift_shift), (rename_as_subst _ _ TSym); auto using subst_id. Qed.

Lemma shift_unshifted τ : TVar 0 ∉ free τ -> rename shift (rename unshift τ) = τ.
Proof.
  intros Hunused. erewrite rename_fuse, rename_as_subst by (intros; reflexivity).
  apply subst_unused. now intros [|[]].
Qed.

(** * The symbols of an instance *)

Lemma in_rename r τ : forall f b, b ∈ symbols r (rename f τ) <-> exists a, a ∈ symbols r τ /\ b = f a.
Proof.
  assert (Hup : forall f b (l : list symbol),
    (exists a, a ∈ l /\ shift b = up_renaming f a) <-> exists a, shift a ∈ l /\ b = f a).
  { intros f b l. split; [|intros (a & ? & ->); exists (shift a); now rewrite up_renaming_shift].
    intros (a & Ha). revert a Ha. each_symbol; [now destruct b; intros [] | intros [? ?%shift_inj]; eauto]. }
  type_induction τ; intros f b; cbn [rename]; try setoid_rewrite in_binder; try setoid_rewrite in_fun; open_kinds.
  all: simpl; rewrite ?elem_of_app, ?IH, ?IH1, ?IH2, ?IHρ, ?IHK, ?Hup; clear; set_solver.
Qed.

Lemma in_shifted r τ a : shift a ∈ symbols r (rename shift τ) <-> a ∈ symbols r τ.
Proof. rewrite in_rename. split; [now intros (b & ? & ->%shift_inj) | eauto]. Qed.

Lemma zero_not_in_shifted r τ : TVar 0 ∉ symbols r (rename shift τ).
Proof. now intros ([] & _ & ?)%in_rename. Qed.

Lemma in_subst r τ : forall σ b, b ∈ symbols r (subst σ τ) <-> exists a, a ∈ symbols r τ /\ b ∈ symbols r (σ a).
Proof.
  assert (Hup : forall σ b (l : list symbol),
    (exists a, a ∈ l /\ shift b ∈ symbols r (up σ a)) <-> exists a, shift a ∈ l /\ b ∈ symbols r (σ a)).
  { intros σ b l. split; [|intros (a & ? & ?); exists (shift a); now rewrite up_shift, in_shifted].
    intros (a & Ha). revert a Ha. each_symbol; [destruct b; set_solver | rewrite in_shifted; eauto]. }
  type_induction τ; intros σ b; cbn [subst_with]; try setoid_rewrite in_binder; try setoid_rewrite in_fun; open_kinds.
  all: simpl; rewrite ?elem_of_app, ?IH, ?IH1, ?IH2, ?IHρ, ?IHK, ?Hup; clear; set_solver.
Qed.

Lemma head_rename r τ : head_of (rename r τ) = r <$> head_of τ.
Proof. induction τ; simpl; auto. Qed.

Lemma head_is_mentioned r τ a : head_of τ = Some a -> a ∈ symbols r τ.
Proof. induction τ; simpl; try discriminate; set_solver. Qed.

Lemma head_subst σ τ a : head_of τ = Some a -> head_of (subst σ τ) = head_of (σ a).
Proof. induction τ; simpl; auto; congruence. Qed.
