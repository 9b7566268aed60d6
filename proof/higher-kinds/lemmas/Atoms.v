(** The atoms of an instance are those of the instances of the atoms. *)

From PolyChor Require Export Contraction Sorting.

(** * Lists of atoms as sets *)

Definition same_atoms (l l' : list ty) : Prop := forall a, includes l a <-> includes l' a.
Infix "≃" := same_atoms (at level 70).

Global Instance same_atoms_equivalence : Equivalence same_atoms.
Proof. unfold same_atoms. split; red; naive_solver. Qed.

Lemma includes_app l l' a : includes (l ++ l') a <-> includes l a \/ includes l' a.
Proof. unfold includes. set_solver. Qed.

Lemma includes_bind (f : ty -> list ty) l a : includes (l ≫= f) a <-> exists b, b ∈ l /\ includes (f b) a.
Proof. unfold includes. rewrite !elem_of_list_bind. naive_solver. Qed.

Global Instance app_same_atoms : Proper (same_atoms ==> same_atoms ==> same_atoms) app.
Proof. intros ? ? Hleft ? ? Hright a. now rewrite !includes_app, (Hleft a), (Hright a). Qed.

Lemma bind_includes (f : ty -> list ty) l l' : Everyone ∈ f Everyone ->
  (forall a, includes l a -> includes l' a) -> forall a, includes (l ≫= f) a -> includes (l' ≫= f) a.
Proof.
  intros Hf Hl a. rewrite !includes_bind. intros (b & Hb & ?). destruct (Hl b (or_intror Hb)); eauto.
  exists Everyone. split; [done | now left].
Qed.

Lemma bind_same_atoms (f : ty -> list ty) l l' : Everyone ∈ f Everyone -> l ≃ l' -> l ≫= f ≃ l' ≫= f.
Proof. intros Hf Hl a. split; apply bind_includes; auto; apply Hl. Qed.

Lemma bind_same_each (f g : ty -> list ty) l : (forall b, b ∈ l -> f b ≃ g b) -> l ≫= f ≃ l ≫= g.
Proof. intros Hsame a. rewrite !includes_bind. split; intros (b & Hb & ?); exists b; split; auto; now apply (Hsame b Hb). Qed.

Lemma map_same_atoms (f : ty -> ty) l l' : f Everyone = Everyone -> l ≃ l' -> f <$> l ≃ f <$> l'.
Proof.
  assert (Hbind : forall l, f <$> l = l ≫= fun a => [f a]) by (intros k; induction k; csimpl; congruence).
  intros Hf. rewrite !Hbind. apply bind_same_atoms. rewrite Hf. constructor.
Qed.

Lemma has_everyone l : existsb is_everyone l = true <-> Everyone ∈ l.
Proof. rewrite existsb_true. split; [now intros ([] & ? & ?) | eauto]. Qed.

Lemma set_of_same l l' : l ≃ l' -> set_of l = set_of l'.
Proof.
  intros Hsame. unfold set_of. assert (Hall : existsb is_everyone l = existsb is_everyone l').
  { apply eq_true_iff_eq. rewrite !has_everyone. specialize (Hsame Everyone). unfold includes in Hsame. tauto. }
  rewrite Hall. destruct (existsb is_everyone l') eqn:Hall'; auto. f_equal. apply sort_ext. intros a.
  apply not_true_iff_false in Hall, Hall'. rewrite has_everyone in Hall, Hall'. specialize (Hsame a).
  unfold includes in Hsame. tauto.
Qed.

(** What holds of the members of a set, and of the forms that build it, holds of the set. *)
Lemma set_of_induction (claim : ty -> Prop) l :
  claim Nobody -> (forall a ρ, claim a -> claim ρ -> claim (Both a ρ)) -> (forall a, a ∈ l -> claim a) -> claim (set_of l).
Proof.
  intros Hnobody Hboth Heach. unfold set_of. destruct (existsb _ _) eqn:Hall; [now apply Heach, has_everyone|].
  setoid_rewrite <- (in_sorted _ l) in Heach. induction (sort_types l); simpl; set_solver.
Qed.

Lemma atoms_of_set bound l : atoms_under bound (set_of l) ≃ l ≫= atoms_under bound.
Proof.
  unfold set_of. destruct (existsb _ _) eqn:Hall.
  - apply has_everyone in Hall. intros a. split; left; [|constructor]. apply elem_of_list_bind. eexists. split; [|exact Hall]. constructor.
  - trans (sort_types l ≫= atoms_under bound).
    + induction (sort_types l) as [|? ? IH]; csimpl; now rewrite ?IH.
    + intros a. rewrite !includes_bind. now setoid_rewrite in_sorted.
Qed.

(** * Renaming *)

Lemma from_outside_shift K a : from_outside K (rename shift a) = a.
Proof. unfold from_outside. now rewrite decide_False, unshift_shifted by apply zero_not_in_shifted. Qed.

Lemma from_outside_cases K a :
  TVar 0 ∈ free a /\ from_outside K a = TFun K a \/ a = rename shift (from_outside K a).
Proof. unfold from_outside. case_decide; [auto | right; now rewrite shift_unshifted]. Qed.

Lemma from_outside_rename r K a :
  from_outside (map_kind (rename r) K) (rename (up_renaming r) a) = rename r (from_outside K a).
Proof.
  destruct (from_outside_cases K a) as [[Hfree ->]|Hshifted].
  - unfold from_outside. rewrite decide_True; [done|]. apply in_rename. now exists (TVar 0).
  - rewrite Hshifted at 1. now rewrite rename_up_shift, from_outside_shift.
Qed.

Lemma atoms_rename τ : forall r bound bound', (forall a, bound' (r a) = bound a) ->
  atoms_under bound' (rename r τ) = rename r <$> atoms_under bound τ.
Proof.
  type_induction τ; intros r bound bound' Hbound; simpl; rewrite ?fmap_app; auto with f_equal.
  - rewrite Hbound. now destruct (bound a).
  - rewrite (IH _ (under true bound)), <- !list_fmap_compose by now each_symbol.
    apply list_fmap_ext. intros. apply from_outside_rename.
  - rewrite head_rename. destruct (head_of τ1) as [a|]; simpl; auto. rewrite Hbound.
    destruct (bound a); rewrite ?fmap_app; auto with f_equal.
Qed.

Lemma set_of_rename r l : keeps_order r -> set_of (rename r <$> l) = rename r (set_of l).
Proof.
  intros Hr. unfold set_of. replace (existsb is_everyone (rename r <$> l)) with (existsb is_everyone l).
  2: induction l as [|[] ?]; csimpl; auto.
  destruct (existsb _ _); auto. rewrite sort_rename by done. induction (sort_types l); csimpl; congruence.
Qed.

Lemma map_kind_by_restrictions {A} (f g : ty -> ty) (h h' : ty -> A) K :
  (forall a b, f (Both a b) = Both (f a) (f b)) -> (forall a b, g (Both a b) = Both (g a) (g b)) ->
  f (restrictions K) = g (restrictions K) -> (forall ρ, f ρ = g ρ -> h ρ = h' ρ) -> map_kind h K = map_kind h' K.
Proof.
  intros Hf Hg Hsame Hh. induction K; [simpl; f_equal; auto|]. rewrite restrictions_arrow, !Hf, !Hg in Hsame.
  simplify_eq. simpl. f_equal; auto.
Qed.

Lemma flatten_rename τ : forall r, keeps_order r -> flatten (rename r τ) = rename r (flatten τ).
Proof.
  assert (Hset : forall r ρ, keeps_order r -> set_of (atoms (rename r ρ)) = rename r (set_of (atoms ρ))).
  { intros r ρ Hr. now rewrite (atoms_rename _ _ nothing), set_of_rename. }
  type_induction τ; intros r Hr; cbn [rename flatten]; f_equal; auto using up_keeps_order.
  1: now rewrite IH1, IH2, IHρ, <- Hset.
  all: rewrite !map_kind_fuse.
  all: apply (map_kind_by_restrictions (fun ρ => flatten (rename r ρ)) (fun ρ => rename r (flatten ρ))); auto.
  all: intros ρ ->; auto.
Qed.

Lemma normal_rename r τ : keeps_order r -> normal (rename r τ) = rename r (normal τ).
Proof. intros. unfold normal. now rewrite contract_rename, flatten_rename. Qed.

Lemma normal_shift τ : normal (rename shift τ) = rename shift (normal τ).
Proof. apply normal_rename, shift_keeps_order. Qed.

Lemma atoms_of_shifted K bound τ : atoms_under bound (TFun K (rename shift τ)) = atoms_under bound τ.
Proof.
  simpl. rewrite (atoms_rename _ _ bound), <- list_fmap_compose by apply under_shift.
  rewrite <- (list_fmap_id (atoms_under bound τ)) at 2. apply list_fmap_ext. intros. apply from_outside_shift.
Qed.

(** * Atoms of atoms *)

Lemma atoms_from_outside K bound a : atoms_under bound (from_outside K a) = atoms_under bound (TFun K a).
Proof. destruct (from_outside_cases K a) as [[_ ->]|Hshifted]; auto. rewrite Hshifted at 2. now rewrite atoms_of_shifted. Qed.

Lemma map_bind {A B C} (f : A -> list B) (g : B -> C) l : g <$> (l ≫= f) = l ≫= fun a => g <$> f a.
Proof. induction l as [|? ? IH]; csimpl; now rewrite ?fmap_app, ?IH. Qed.

Lemma atoms_of_atoms τ : forall fewer bound : symbol -> bool, (forall a, fewer a = true -> bound a = true) ->
  atoms_under fewer τ ≫= atoms_under bound = atoms_under bound τ.
Proof.
  type_induction τ; intros fewer bound Hfewer; cbn [atoms_under]; rewrite ?bind_app; auto with f_equal.
  - destruct (fewer a) eqn:Ha; [now rewrite Hfewer | apply app_nil_r].
  - rewrite <- (IH (under true fewer) (under true bound)), map_bind, list_fmap_bind by (each_symbol; auto).
    apply list_bind_ext; auto. intros a. apply atoms_from_outside.
  - destruct (from_option fewer _ _) eqn:Hhead; [|apply app_nil_r].
    destruct (head_of τ1); [|done]. simpl. rewrite Hfewer, bind_app; auto with f_equal.
Qed.

Lemma atoms_of_own_set bound τ : atoms_under bound (set_of (atoms τ)) ≃ atoms_under bound τ.
Proof. now rewrite atoms_of_set, atoms_of_atoms. Qed.

(** * Normal forms, part by part *)

Lemma normal_arrow τ1 ρ τ2 :
  normal (TArrow τ1 ρ τ2) = TArrow (normal τ1) (set_of (atoms (TArrow (normal τ1) (normal ρ) (normal τ2)))) (normal τ2).
Proof. reflexivity. Qed.

Lemma normal_all K τ : normal (TAll K τ) = TAll (normal_kind K) (normal τ).
Proof. unfold normal at 1. simpl. now rewrite map_kind_fuse. Qed.

Lemma normal_fun K τ : normal (TFun K τ) = TFun (normal_kind K) (normal τ).
Proof. unfold normal at 1. simpl. now rewrite map_kind_fuse. Qed.

Lemma normal_stuck τ1 τ2 a : head_of τ1 = Some a -> normal (TCall τ1 τ2) = TCall (normal τ1) (normal τ2).
Proof. intros. unfold normal. now erewrite contract_stuck by eassumption. Qed.

Lemma head_flatten τ : head_of (flatten τ) = head_of τ.
Proof. induction τ; simpl; auto. Qed.

Lemma head_normal τ a : head_of τ = Some a -> head_of (normal τ) = Some a.
Proof. unfold normal. rewrite head_flatten. apply head_contract. Qed.

Lemma normal_symbol a : normal (TSym a) = TSym a.
Proof. reflexivity. Qed.
Lemma normal_unit ν : normal (TUnit ν) = TUnit (normal ν).
Proof. reflexivity. Qed.
Lemma normal_int ν : normal (TInt ν) = TInt (normal ν).
Proof. reflexivity. Qed.
Lemma normal_sum τ1 τ2 : normal (TSum τ1 τ2) = TSum (normal τ1) (normal τ2).
Proof. reflexivity. Qed.
Lemma normal_product τ1 τ2 : normal (TProd τ1 τ2) = TProd (normal τ1) (normal τ2).
Proof. reflexivity. Qed.
Lemma normal_both τ1 τ2 : normal (Both τ1 τ2) = Both (normal τ1) (normal τ2).
Proof. reflexivity. Qed.

Ltac open_normal :=
  rewrite ?normal_symbol, ?normal_unit, ?normal_int, ?normal_arrow, ?normal_sum, ?normal_product, ?normal_all,
    ?normal_fun, ?normal_both.

Global Arguments normal : simpl never.
Global Arguments set_of : simpl never.

Lemma atoms_of_arrow bound τ1 ρ τ2 :
  atoms_under bound (TArrow τ1 (set_of (atoms (TArrow τ1 ρ τ2))) τ2) ≃ atoms_under bound (TArrow τ1 ρ τ2).
Proof.
  intros a. change (atoms_under bound (TArrow ?x ?s ?y)) with (atoms_under bound x ++ atoms_under bound s ++ atoms_under bound y).
  rewrite !includes_app, (atoms_of_own_set bound _ a). simpl. rewrite !includes_app. tauto.
Qed.

(** * Substitution *)

Lemma atoms_of_instance τ : forall σ bound bound',
  (forall a, bound a = true -> exists b, σ a = TSym b /\ bound' b = true) ->
  atoms_under bound' (normal (subst σ τ)) ≃ atoms_under bound τ ≫= fun a => atoms_under bound' (normal (subst σ a)).
Proof.
  type_induction τ; intros σ bound bound' Hbound; cbn [subst_with]; open_normal; rewrite ?atoms_of_arrow.
  all: try solve [simpl; rewrite ?bind_app, <- ?IH, <- ?IH1, <- ?IH2, <- ?IHρ by eassumption; reflexivity].
  - simpl. destruct (bound a) eqn:Ha; csimpl; [|now rewrite app_nil_r].
    destruct (Hbound _ Ha) as (b & -> & Hb). open_normal. simpl. now rewrite Hb.
  - cbn [atoms_under]. etrans; [apply map_same_atoms, (IH _ (under true bound)); [reflexivity|]|].
    { each_symbol; [eauto|]. intros (b & -> & Hb)%Hbound. exists (shift b). now rewrite under_shift. }
    rewrite map_bind, list_fmap_bind. apply bind_same_each. intros a _. cbn [compose].
    destruct (from_outside_cases K a) as [[_ ->]|Hshifted]; [cbn [subst_with]; now open_normal|].
    rewrite Hshifted at 1. rewrite subst_up_shift, normal_shift. now rewrite <- (atoms_of_shifted (normal_kind (subst_kind σ K)) bound').
  - cbn [atoms_under]. destruct (from_option bound _ _) eqn:Hhead; [|csimpl; now rewrite app_nil_r].
    destruct (head_of τ1) as [a|] eqn:Ha; [|done]. destruct (Hbound _ Hhead) as (b & Hσ & Hb).
    assert (Hstuck : head_of (subst σ τ1) = Some b) by now rewrite (head_subst _ _ _ Ha), Hσ.
    rewrite (normal_stuck _ _ _ Hstuck), bind_app, <- IH1, <- IH2 by eassumption. simpl.
    rewrite (head_normal _ _ Hstuck). simpl. now rewrite Hb.
Qed.

Lemma atoms_of_set_instance σ l :
  atoms (normal (subst σ (set_of l))) ≃ l ≫= fun a => atoms (normal (subst σ a)).
Proof.
  rewrite (atoms_of_instance _ _ nothing) by done. etrans; [apply bind_same_atoms, atoms_of_set; constructor|].
  intros a. rewrite !includes_bind. setoid_rewrite elem_of_list_bind.
  setoid_rewrite (fun b => atoms_of_instance b σ nothing nothing ltac:(done) a) at 2. setoid_rewrite includes_bind.
  naive_solver.
Qed.

Lemma atoms_of_own_set_instance σ τ : atoms (normal (subst σ (set_of (atoms τ)))) ≃ atoms (normal (subst σ τ)).
Proof. now rewrite atoms_of_set_instance, (atoms_of_instance τ σ nothing). Qed.

(** * What atoms and flattening keep *)

Lemma atoms_shaped S τ s : shaped S τ s -> forall bound a, a ∈ atoms_under bound τ -> has_shape S a.
Proof.
  intros Hshaped. pose proof Hshaped as Hwhole. unfold has_shape.
  shape_induction Hshaped; intros bound b; simpl; try case_match; rewrite ?elem_of_app, ?elem_of_list_singleton, ?elem_of_nil.
  all: try solve [intuition (subst; eauto with shapes)].
  intros (a & -> & [s' Ha]%IH)%elem_of_list_fmap; auto. destruct (from_outside_cases K a) as [[_ ->]|Hshifted].
  - eauto with shapes.
  - rewrite Hshifted in Ha. eauto using shaped_unshift.
Qed.

Lemma set_shaped S τ s : shaped S τ s -> shaped S (set_of (atoms τ)) Ground.
Proof.
  intros Hτ. assert (Hset : has_shape S (set_of (atoms τ))).
  { apply set_of_induction; eauto using atoms_shaped; unfold has_shape; [|intros ? ? [] []]; eauto with shapes. }
  destruct Hset as [s' Hset]. revert Hset. unfold set_of. destruct (sort_types _), (existsb is_everyone _); simpl.
  all: inversion 1; subst; assumption.
Qed.

(** Carries a claim from the flattened restrictions of a kind to their atoms. *)
Lemma flattened_kind (before after : ty -> Prop) K :
  (forall a b, before (Both a b) -> before a /\ before b) -> (forall a b, after a -> after b -> after (Both a b)) ->
  (forall ρ, before ρ -> after (set_of (atoms ρ))) ->
  before (flatten (restrictions K)) -> after (restrictions (map_kind (fun ρ => set_of (atoms (flatten ρ))) K)).
Proof.
  intros Hsplit Hjoin Hset. induction K; [apply Hset|]. cbn [map_kind]. rewrite !restrictions_arrow.
  intros [[]%Hsplit ?]%Hsplit. auto.
Qed.

Lemma flatten_shaped S τ s : shaped S τ s -> shaped S (flatten τ) s.
Proof.
  assert (Hkind : forall S K s, shaped S (flatten (restrictions K)) s ->
            shaped S (restrictions (map_kind (fun ρ => set_of (atoms (flatten ρ))) K)) Ground).
  { clear. intros S K s HK. apply (flattened_kind (has_shape S) (fun ρ => shaped S ρ Ground)); unfold has_shape.
    - intros a b [? Hboth]. inv Hboth. eauto.
    - eauto with shapes.
    - intros ρ []. eauto using set_shaped.
    - eauto. }
  intros Hshaped. shape_induction Hshaped; cbn [flatten]; econstructor; open_kinds; eauto.
  eapply set_shaped. eauto with shapes.
Qed.

Lemma normal_shaped S τ s : shaped S τ s -> shaped S (normal τ) s.
Proof. intros. now apply flatten_shaped, contract_shaped. Qed.

Lemma atoms_contracted τ : contracted τ -> forall bound a, a ∈ atoms_under bound τ -> contracted a.
Proof.
  intros Hτ. pose proof Hτ as Hwhole. induction Hτ as [| | | | | | |K τ HK _ Hτ IH| | | |]; intros bound b; simpl.
  all: try case_match; rewrite ?elem_of_app, ?elem_of_list_singleton, ?elem_of_nil.
  all: try solve [intuition (subst; eauto using contracted)].
  intros (a & -> & Ha%IH)%elem_of_list_fmap; auto. unfold from_outside. case_decide; auto using contracted_fun, contracted_rename.
Qed.

Lemma flatten_contracted τ : contracted τ -> contracted (flatten τ).
Proof.
  assert (Hset : forall ρ, contracted ρ -> contracted (set_of (atoms ρ))).
  { intros. apply set_of_induction; eauto using contracted, atoms_contracted. }
  induction 1; cbn [flatten]; econstructor; rewrite ?head_flatten; eauto using contracted.
  all: apply (flattened_kind contracted); auto using contracted_both; now inversion 1.
Qed.

Lemma normal_contracted S τ s : shaped S τ s -> contracted (normal τ).
Proof. intros. eapply flatten_contracted, contract_contracted; eassumption. Qed.

Lemma atoms_symbols r τ : forall bound a b, a ∈ atoms_under bound τ -> b ∈ symbols r a -> b ∈ symbols r τ.
Proof.
  type_induction τ; intros bound c b; cbn [atoms_under]; try case_match.
  all: try solve [rewrite ?elem_of_app, ?elem_of_list_singleton, ?elem_of_nil; intros; destruct_or?; subst; simpl in *;
                  rewrite ?elem_of_app in *; eauto; set_solver].
  intros (a & -> & Ha)%elem_of_list_fmap. destruct (from_outside_cases K a) as [[_ ->]|Hshifted].
  - rewrite !in_fun. intuition eauto.
  - rewrite <- in_shifted, <- Hshifted, in_fun. eauto.
Qed.

Lemma set_symbols r ρ b : b ∈ symbols r (set_of (atoms ρ)) -> b ∈ symbols r ρ.
Proof.
  apply (set_of_induction (fun a => b ∈ symbols r a -> b ∈ symbols r ρ)); eauto using atoms_symbols; simpl; set_solver.
Qed.

Lemma flatten_symbols r τ : forall b, b ∈ symbols r (flatten τ) -> b ∈ symbols r τ.
Proof.
  assert (Hkind : forall K b, (b ∈ symbols r (flatten (restrictions K)) -> b ∈ symbols r (restrictions K)) ->
    b ∈ symbols r (restrictions (map_kind (fun ρ => set_of (atoms (flatten ρ))) K)) -> b ∈ symbols r (restrictions K)).
  { intros K b. pose (claim ρ := b ∈ symbols r ρ -> b ∈ symbols r (restrictions K)).
    apply (flattened_kind claim claim); unfold claim; eauto using set_symbols; simpl; clear; set_solver. }
  type_induction τ; intros b; cbn [flatten]; rewrite ?in_binder, ?in_fun; try solve [intuition eauto].
  1: pose proof (set_symbols r (TArrow (flatten τ1) (flatten ρ) (flatten τ2)) b).
  all: cbn [symbols] in *; rewrite ?elem_of_app in *; intuition eauto.
Qed.

Lemma normal_symbols r τ b : b ∈ symbols r (normal τ) -> b ∈ symbols r τ.
Proof. intros. now apply contract_symbols, flatten_symbols. Qed.
