(** Having the same normal form is a congruence that holds β, and substitution keeps it. *)

From PolyChor Require Export Atoms.

Lemma normal_betas S τ τ' s : shaped S τ s -> betas τ τ' -> normal τ = normal τ'.
Proof. intros. unfold normal. f_equal. eapply contract_betas; eassumption. Qed.

Lemma normal_beta S K τ υ s : shaped S (TCall (TFun K τ) υ) s -> normal (TCall (TFun K τ) υ) = normal (subst (instance υ) τ).
Proof. intros Hshaped. apply (normal_betas _ _ _ _ Hshaped), rtc_once, beta_redex; apply beta_refl. Qed.

(** Equivalent type functions give equivalent results for equivalent arguments of shape [s1]. *)
Definition calls_agree (s1 : shape) : Prop := forall S s2 τ τ' υ υ',
  shaped S τ (To s1 s2) -> shaped S τ' (To s1 s2) -> shaped S υ s1 -> shaped S υ' s1 ->
  normal τ = normal τ' -> normal υ = normal υ' -> normal (TCall τ υ) = normal (TCall τ' υ').

(** Flattening a type first changes no instance of it, where applications agree at every shape that can meet a [fun]. *)
Section Instances.
  Context (is_small : shape -> Prop).
  Context (Hdown : forall s s', shape_size s <= shape_size s' -> is_small s' -> is_small s).
  Context (Hcalls : forall s1 s2, is_small (To s1 s2) -> calls_agree s1).

  Definition are_alike S (σ σ' : symbol -> ty) S' : Prop :=
    keeps_shapes S σ S' /\ keeps_shapes S σ' S' /\
    forall a, normal (σ a) = normal (σ' a) /\ (is_small (S a) \/ exists b, σ a = TSym b /\ σ' a = TSym b).

  Lemma alike_up S σ σ' S' s : are_alike S σ σ' S' -> are_alike (under s S) (up σ) (up σ') (under s S').
  Proof.
    intros (? & ? & Hsame). split; [|split]; auto with shapes. each_symbol; [eauto|]. rewrite !normal_shift.
    destruct (Hsame a) as [-> [|(b & -> & ->)]]; simpl; eauto.
  Qed.

  Lemma flatten_instance S τ s : shaped S τ s -> contracted τ ->
    forall σ σ' S', are_alike S σ σ' S' -> normal (subst σ τ) = normal (subst σ' (flatten τ)).
  Proof.
    assert (Hkind : forall σ σ' K, normal (subst σ (restrictions K)) = normal (subst σ' (flatten (restrictions K))) ->
      normal_kind (subst_kind σ K) = normal_kind (subst_kind σ' (map_kind (fun ρ => set_of (atoms (flatten ρ))) K))).
    { intros σ σ' K HK. rewrite !map_kind_fuse.
      apply (map_kind_by_restrictions (fun ρ => normal (subst σ ρ)) (fun ρ => normal (subst σ' (flatten ρ)))); auto.
      intros ρ Hρ. apply set_of_same. now rewrite atoms_of_own_set_instance, Hρ. }
    intros Hshaped. shape_induction Hshaped; intros Hτ' σ σ' S' Halike; cbn [flatten subst_with]; [apply Halike|..].
    all: try solve [inv Hτ'; open_normal; f_equal; eauto using alike_up].
    - inv Hτ'. open_normal. erewrite IH1, IH2, IHρ by eassumption. f_equal. apply set_of_same.
      set (arrow := TArrow (flatten τ1) (flatten ρ) (flatten τ2)). intros a. cbn [atoms_under].
      rewrite !includes_app, (atoms_of_own_set_instance σ' arrow a). cbn [arrow subst_with].
      rewrite normal_arrow, (atoms_of_arrow _ _ _ _ a). simpl. rewrite !includes_app. tauto.
    - inversion Hτ' as [| | | | | | | |? ? a Ha C1 C2| | |]. specialize (IH1 C1 _ _ _ Halike). specialize (IH2 C2 _ _ _ Halike).
      destruct Halike as (Hσ & Hσ' & Hsame). destruct (Hsame a) as [_ [Hsmall|(b & Hb & Hb')]].
      + eapply (Hcalls s1 s2); eauto using stuck_is_smaller, flatten_shaped with shapes.
      + rewrite !(normal_stuck _ _ b), IH1, IH2; auto; erewrite head_subst by (rewrite ?head_flatten; exact Ha).
        all: now rewrite ?Hb, ?Hb'.
  Qed.
End Instances.

Lemma calls_always_agree s1 : calls_agree s1.
Proof.
  induction s1 as [s1 IH] using (induction_ltof1 _ shape_size). unfold ltof in IH.
  assert (Hinstance : forall S K body s2 υ υ', shaped S (TFun K body) (To s1 s2) -> contracted body ->
            shaped S υ s1 -> shaped S υ' s1 -> normal υ = normal υ' ->
            normal (TCall (TFun K body) υ) = normal (subst (instance υ') (flatten body))).
  { intros S K body s2 υ υ' Hfun ? ? ? ?. erewrite normal_beta by eauto with shapes. inv Hfun.
    eapply (flatten_instance (fun s => shape_size s <= shape_size (shape_of_kind K))); try eassumption; [lia|..].
    - intros s1' s2' Hsize. apply IH. pose proof (shape_size_positive s2'). simpl in Hsize. lia.
    - split; [|split]; eauto with shapes. each_symbol; eauto. }
  intros S s2 τ τ' υ υ' Hτ Hτ' Hυ Hυ' Hfunctions Harguments.
  rewrite (normal_betas S (TCall τ υ) (TCall (contract τ) υ) s2), (normal_betas S (TCall τ' υ') (TCall (contract τ') υ') s2)
    by eauto using betas_call, contract_reduces, rtc_refl with shapes.
  pose proof (contract_contracted _ _ _ Hτ) as C. pose proof (contract_contracted _ _ _ Hτ') as C'.
  apply contract_shaped in Hτ, Hτ'. unfold normal in Hfunctions. revert Hτ Hτ' C C' Hfunctions.
  generalize (contract τ), (contract τ'). clear τ τ'. intros τ τ' Hτ Hτ' C C' Hfunctions.
  pose proof (f_equal head_of Hfunctions) as Hheads. rewrite !head_flatten in Hheads.
  destruct (function_cases _ _ _ _ Hτ C) as [[a Ha]|(K & body & -> & _ & _ & Cbody)].
  - rewrite !(normal_stuck _ _ a), Harguments by congruence. unfold normal. now rewrite !(contract_of_contracted _ C), (contract_of_contracted _ C'), Hfunctions.
  - destruct (function_cases _ _ _ _ Hτ' C') as [[a Ha]|(K' & body' & -> & _ & _ & Cbody')]; [simpl in *; congruence|].
    injection Hfunctions as _ Hbodies.
    now rewrite (Hinstance S K body s2 υ υ'), (Hinstance S K' body' s2 υ' υ'), Hbodies.
Qed.

(** Neither the type nor what is put into it has to be normalised first. *)
Theorem normal_subst_both S τ s σ σ' S' : shaped S τ s -> keeps_shapes S σ S' -> keeps_shapes S σ' S' ->
  (forall a, normal (σ a) = normal (σ' a)) -> normal (subst σ τ) = normal (subst σ' (normal τ)).
Proof.
  intros Hτ Hσ Hσ' Hsame.
  rewrite (normal_betas S' _ (subst σ (contract τ)) s) by eauto using betas_subst, contract_reduces with shapes.
  eapply (flatten_instance (fun _ => True)); eauto using calls_always_agree, contract_shaped, contract_contracted.
  split; eauto.
Qed.

Lemma normal_subst S τ s σ S' : shaped S τ s -> keeps_shapes S σ S' -> normal (subst σ (normal τ)) = normal (subst σ τ).
Proof. intros. symmetry. eapply normal_subst_both; eauto. Qed.

Lemma normal_twice S τ s : shaped S τ s -> normal (normal τ) = normal τ.
Proof.
  intros Hτ. pose proof (normal_subst _ _ _ _ _ Hτ (keeps_shapes_id S)) as Hsame. now rewrite !subst_id in Hsame.
Qed.

Lemma normal_subst_ext S τ s σ σ' S' : shaped S τ s -> keeps_shapes S σ S' -> keeps_shapes S σ' S' ->
  (forall a, normal (σ a) = normal (σ' a)) -> normal (subst σ τ) = normal (subst σ' τ).
Proof. intros Hτ Hσ Hσ' Hsame. now rewrite (normal_subst_both _ _ _ _ _ _ Hτ Hσ Hσ' Hsame), (normal_subst _ _ _ _ _ Hτ Hσ'). Qed.

Lemma normal_instance S τ υ s1 s2 : shaped (under s1 S) τ s2 -> shaped S υ s1 ->
  normal (subst (instance (normal υ)) τ) = normal (subst (instance υ) τ).
Proof.
  intros Hτ Hυ. apply (normal_subst_ext _ _ _ _ _ S Hτ); auto using normal_shaped with shapes.
  each_symbol; eauto using normal_twice.
Qed.

Lemma atoms_of_normal_instance S τ σ S' : has_shape S τ -> keeps_shapes S σ S' ->
  atoms (normal (subst σ τ)) ≃ atoms (normal τ) ≫= fun a => atoms (normal (subst σ a)).
Proof. intros [s Hτ] Hσ. rewrite <- (normal_subst _ _ _ _ _ Hτ Hσ). now apply atoms_of_instance. Qed.

Lemma subset_subst S ρ1 ρ2 σ S' : has_shape S ρ1 -> has_shape S ρ2 -> keeps_shapes S σ S' ->
  is_subset ρ1 ρ2 -> is_subset (subst σ ρ1) (subst σ ρ2).
Proof.
  intros H1 H2 Hσ Hsubset a.
  rewrite (atoms_of_normal_instance _ _ _ _ H1 Hσ a), (atoms_of_normal_instance _ _ _ _ H2 Hσ a).
  apply bind_includes; [constructor | assumption].
Qed.

Lemma atoms_of_normal_set S ρ : has_shape S ρ -> atoms (normal (normal_set ρ)) ≃ atoms (normal ρ).
Proof.
  intros [s Hρ]. pose proof (atoms_of_own_set_instance TSym (normal ρ)) as Hsame.
  now rewrite !subst_id, (normal_twice _ _ _ Hρ) in Hsame.
Qed.
