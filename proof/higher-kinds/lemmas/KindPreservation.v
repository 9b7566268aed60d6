(** What a kinding says of a type's parts, and that the normal form of a type has its kinds. *)

From PolyChor Require Export Kinds.

(** The premises of the rule for a type's form, at a kind without an outer restriction. *)
Definition by_its_rule (Δ : context) (τ : ty) (K : kind) : Prop :=
  match τ with
  | TSym a => exists K0, Δ a = Some K0 /\ is_shaped Δ K0 /\ subkind K0 K
  | TUnit ν | TInt ν => K = star /\ Δ ⊢ ν ∷ proc
  | TArrow τ1 ρ τ2 => K = star /\ Δ ⊢ τ1 ∷ star /\ is_set Δ ρ /\ Δ ⊢ τ2 ∷ star
  | TSum τ1 τ2 | TProd τ1 τ2 => K = star /\ Δ ⊢ τ1 ∷ star /\ Δ ⊢ τ2 ∷ star
  | TAll K0 τ => K = star /\ is_set Δ (restrictions K0) /\ extend K0 Δ ⊢ τ ∷ star
  | TFun K0 τ =>
      exists K1 K2, K = Arrow K1 K2 Nobody /\ subkind K1 K0 /\ is_set Δ (restrictions K0) /\ extend K0 Δ ⊢ τ ∷ shift_kind K2
  | TCall τ1 τ2 => exists K1, Δ ⊢ τ1 ∷ Arrow K1 K Nobody /\ Δ ⊢ τ2 ∷ K1
  | Nobody | Everyone | Both _ _ => False
  end.

Lemma weaker_result Δ τ K1 K2 K2' ρ :
  Δ ⊢ τ ∷ Arrow K1 K2 ρ -> subkind K2 K2' -> is_shaped Δ K2' -> Δ ⊢ τ ∷ Arrow K1 K2' Nobody.
Proof.
  intros Hτ ? ?. apply (Ksub _ _ _ _ Hτ); [constructor; auto with shapes; reflexivity|].
  apply kind_is_shaped, has_shape_arrow in Hτ as [? _]. apply has_shape_arrow. auto with shapes.
Qed.

Lemma kinded_parts Δ τ K : Δ ⊢ τ ∷ K -> by_its_rule Δ τ (bare K).
Proof.
  intros Hkinded. pose proof (kind_is_shaped _ _ _ Hkinded) as Hgoal.
  remember (OfKind K) as c eqn:Hc. rename K into goal. revert goal Hc Hgoal.
  kinding_induction Hkinded; intros goal [= <-] Hgoal; try solve [simpl; auto].
  - exists K. auto using subkind_bare.
  - exists K, K2. now repeat split.
  - exists K1. split; auto. eapply weaker_result; eauto using subkind_bare with shapes.
  - pose proof (kind_is_shaped _ _ _ Hτ) as HK. specialize (IH _ eq_refl HK). pose proof (bare_subkind _ _ Hsub) as Hbare.
    assert (Hstar : bare K = star -> bare K' = star) by (destruct Hsub; simpl; congruence).
    destruct τ as [| | | | | | |K0 body|τ1 τ2| | |]; simpl in *; try tauto.
    + destruct IH as (K0 & ? & ? & ?). exists K0. repeat split; auto. etrans; eassumption.
    + destruct IH as (K1 & K2 & HKis & ? & ? & Hbody). destruct Hsub as [|? ? ? K1' K2']; inv HKis.
      apply has_shape_arrow in HK, HK'. destruct_and!. exists K1', K2'. repeat split; auto; [etrans; eassumption|].
      apply (Ksub _ _ _ _ Hbody); [eapply subkind_shift; eassumption | now apply is_shaped_shift].
    + destruct IH as (K1 & ? & ?). exists K1. split; auto. eapply weaker_result; eauto with shapes.
  - replace (bare (restrict K ρ)) with (bare K) by now destruct K. eauto with shapes.
Qed.

Lemma set_parts Δ ρ : is_set Δ ρ ->
  match ρ with Nobody | Everyone => True | Both ρ1 ρ2 => is_set Δ ρ1 /\ is_set Δ ρ2 | _ => exists K, Δ ⊢ ρ ∷ K end.
Proof.
  inversion 1 as [| | | | | | | | | | |? K Hkinded| | |]; subst; auto. pose proof (kinded_parts _ _ _ Hkinded).
  destruct ρ; eauto; contradiction.
Qed.

Lemma symbol_kinded Δ τ c : classified Δ τ c -> forall a, a ∈ free τ -> exists K, Δ a = Some K /\ is_shaped Δ K.
Proof.
  assert (Houtside : forall K0 (Δ : context) a, (exists K, extend K0 Δ (shift a) = Some K /\ is_shaped (extend K0 Δ) K) ->
            exists K, Δ a = Some K /\ is_shaped Δ K).
  { intros K0 ? a. rewrite extend_shift. intros (? & (K & ? & ->)%fmap_Some & HK). rewrite is_shaped_shift in HK. eauto. }
  intros Hkinded. kinding_induction Hkinded; intros b; rewrite ?in_binder, ?in_fun; auto.
  all: simpl; rewrite ?elem_of_app, ?elem_of_list_singleton, ?elem_of_nil; intuition (subst; eauto).
Qed.

Lemma classified_in_scope Δ τ c : classified Δ τ c -> forall a, a ∈ free τ -> is_Some (Δ a).
Proof. intros Hτ a (K & ? & _)%(symbol_kinded _ _ _ Hτ). eauto. Qed.

(** * β *)

Lemma kinded_fun_in Δ K K' τ K2 : subkind K K' /\ subkind K' K -> is_shaped Δ K -> is_set Δ (restrictions K') ->
  extend K Δ ⊢ τ ∷ shift_kind K2 -> Δ ⊢ TFun K' τ ∷ Arrow K K2 Nobody.
Proof.
  intros [] HK HK' Hτ. eapply Ksub; [eapply Kabs, narrowing; eauto with shapes | now constructor |].
  apply kind_is_shaped in Hτ. rewrite is_shaped_shift in Hτ. apply has_shape_arrow. auto with shapes.
Qed.

Lemma classified_beta Δ τ c : classified Δ τ c -> forall τ', beta τ τ' -> classified Δ τ' c.
Proof.
  assert (Hkinds : forall Δ K K', is_set Δ (restrictions K) -> skeleton K = skeleton K' ->
            beta (restrictions K) (restrictions K') -> subkind K K' /\ subkind K' K).
  { clear. intros Δ K K' [s HK]%classified_has_shape ? ?. eauto using equivalent_subkinds, normal_betas, rtc_once. }
  intros Hkinded. kinding_induction Hkinded; intros τ' Hbeta.
  1-6, 13-15: inv Hbeta; constructor; auto.
  - inv Hbeta. constructor; auto. apply (narrowing _ K); eauto with shapes. now apply (Hkinds Δ K).
  - inv Hbeta. apply kinded_fun_in; eauto with shapes.
  - inversion Hbeta as [| | | | | | | | | | | |K0 body body' ? υ Bbody Bυ]; subst; [eapply Kapp; eauto|].
    specialize (IH1 (TFun K0 body') ltac:(now constructor; auto using beta_refl)).
    apply kinded_parts in IH1 as (? & ? & [= <- <-] & Hsub & HK0 & Hbody).
    rewrite <- (subst_kind_id K2), <- (under_shift_kind υ). apply (kinded_subst _ _ _ _ _ Hbody), fits_instance.
    eapply Ksub; eauto with shapes.
  - eapply Ksub; eauto.
  - apply Kwithout; auto. intros v Hv. erewrite presence_beta; eauto with shapes.
  - eapply Kmember; eauto.
Qed.

(** * Atoms *)

Lemma atoms_kinded τ : forall Δ bound a, is_set Δ τ -> a ∈ atoms_under bound τ -> a = Everyone \/ exists K, Δ ⊢ a ∷ K.
Proof.
  type_induction τ; intros Δ bound b Hset%set_parts; cbn [atoms_under]; try case_match.
  all: rewrite ?elem_of_app, ?elem_of_list_singleton, ?elem_of_nil; try solve [intuition (subst; eauto)].
  all: destruct Hset as [goal Hparts%kinded_parts]; simpl in Hparts; try solve [intuition eauto using Kmember].
  - destruct Hparts as (_ & K2 & _ & _ & HK & Hτ).
    intros (a & -> & [->|[K' Ha]]%(IH _ _ _ (Kmember _ _ _ Hτ)))%elem_of_list_fmap; [now left | right].
    destruct (from_outside_cases K a) as [[_ ->]|Hshifted]; [|rewrite Hshifted in Ha; eauto using strengthening].
    eexists. apply (Kabs _ _ _ (extreme true K') HK). rewrite extreme_shift.
    apply (Ksub _ _ _ _ Ha); [apply extreme_subkinds | apply extreme_shaped].
  - destruct Hparts as (K1 & ? & ?). intuition eauto using Kmember.
Qed.

Lemma set_of_atoms_is_set Δ ρ : is_set Δ ρ -> is_set Δ (set_of (atoms ρ)).
Proof.
  intros Hρ. apply set_of_induction; auto using Knobody, Kboth.
  intros a [->|[]]%(atoms_kinded _ _ _ _ Hρ); eauto using Kmember, Keveryone.
Qed.

Lemma normal_kind_is_set Δ K : is_set Δ (normal (restrictions K)) -> is_set Δ (restrictions (normal_kind K)).
Proof.
  apply (in_normal_kind (fun ρ => is_set Δ ρ) (fun ρ => is_set Δ ρ)); auto using Kboth, set_of_atoms_is_set.
  now intros ? ? ?%set_parts.
Qed.

(** * Normal forms *)

Theorem classified_normal Δ τ c : classified Δ τ c -> classified Δ (normal τ) c.
Proof.
  intros Hkinded. destruct (classified_has_shape _ _ _ Hkinded) as [s Hshaped].
  rewrite (normal_betas _ _ _ _ Hshaped (contract_reduces τ)). apply contract_contracted in Hshaped.
  assert (Hcontracted : classified Δ (contract τ) c) by (clear Hshaped; induction (contract_reduces τ); eauto using classified_beta).
  revert Hcontracted Hshaped. generalize (contract τ). clear. intros τ Hkinded.
  kinding_induction Hkinded; intros Hcontracted; open_normal.
  1-3, 5-6, 13-15: inv Hcontracted; constructor; auto.
  - inv Hcontracted. constructor; auto. apply set_of_atoms_is_set. eapply Kmember, Kfun; auto.
  - inv Hcontracted. constructor; auto using normal_kind_is_set.
    apply (narrowing _ K); eauto using normal_kind_shaped with shapes. eapply normal_subkinds; eauto with shapes.
  - inv Hcontracted. apply kinded_fun_in; eauto using normal_kind_is_set, normal_subkinds with shapes.
  - inv Hcontracted. erewrite normal_stuck by eassumption. eapply Kapp; eauto.
  - eapply Ksub; eauto.
  - apply Kwithout; auto. intros v Hv. erewrite presence_normal; eauto with shapes.
  - eapply Kmember; eauto.
Qed.
