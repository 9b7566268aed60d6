(** What the checker accepts is well-typed. *)

From PolyChor Require Export Checker Structural.

Lemma includes_meets (v : view) s a : includes s a = true -> v a = true -> meets v s = true.
Proof. destruct s; [reflexivity|]. simpl. unbool. intros. apply meets_only. eauto. Qed.

Lemma is_subset_meets v s t : is_subset s t = true -> meets v s = true -> meets v t = true.
Proof.
  destruct t; [reflexivity|]. destruct s; [discriminate|]. unfold is_subset. rewrite forallb_forall.
  intros H [|(a & ?%H & ?)]%meets_true; [discriminate | eapply includes_meets; eassumption].
Qed.

Lemma restriction_respected Δ v a : respects Δ v -> v a = true -> meets v (restriction Δ a) = false.
Proof.
  intros [_ H] Ha. destruct a as [|i]; [apply meets_empty|]. simpl.
  destruct (Δ !! i) eqn:E; [now apply (H i) | apply meets_empty].
Qed.

Lemma atoms_apart_sound Δ v a b : respects Δ v -> atoms_apart Δ a b = true -> v a = true -> v b = true -> False.
Proof.
  intros Hv H Ha Hb.
  assert (includes (restriction Δ a) b || includes (restriction Δ b) a <> true).
  { intros [E|E]%orb_true_iff; eapply (includes_meets v) in E; try assumption; now rewrite restriction_respected in E. }
  destruct a, b; auto. apply bool_decide_eq_true in H. now apply H, Hv.
Qed.

Lemma apart_from_sound Δ v t a : respects Δ v -> apart_from Δ t a = true -> v a = true -> meets v t = true -> False.
Proof.
  intros Hv H Ha. destruct t; unfold apart_from in H.
  - apply bool_decide_eq_true in H. now rewrite <- H, restriction_respected.
  - rewrite forallb_forall in H.
    intros [|(b & ?%H & ?)]%meets_true; [discriminate | eapply atoms_apart_sound; eassumption].
Qed.

Lemma are_apart_sound Δ v s t : respects Δ v -> are_apart Δ s t = true -> meets v s = true -> meets v t = false.
Proof.
  intros Hv H Hs. apply not_true_is_false. intros Ht.
  assert (Each : forall m u, forallb (apart_from Δ u) (listed (Only m)) = true -> meets v (Only m) = true -> meets v u =
    true -> False).
  { intros m u. rewrite forallb_forall.
    intros E [|(a & ?%E & ?)]%meets_true; [discriminate | eapply apart_from_sound; eassumption]. }
  destruct s, t; [discriminate | exact (Each _ _ H Ht Hs) | exact (Each _ _ H Hs Ht)..].
Qed.

Lemma set_ok_sound Θ Δ ρ : forallb (fun a => is_defined (sort_of_atom Θ Δ a)) (listed ρ) = true -> set_ok Θ Δ ρ.
Proof. rewrite forallb_forall. intros H a Ha%H. now destruct (sort_of_atom Θ Δ a). Qed.

Lemma sort_of_sound Θ τ : forall Δ s, sort_of Θ Δ τ = Some s -> has_sort Θ Δ τ s.
Proof.
  induction τ; intros Δ s; cbn [sort_of]; [now constructor|..]; case_match; inversion 1; unbool; destruct_and?.
  all: constructor; auto using set_ok_sound.
Qed.

Lemma check_sort_sound Θ Δ τ s : check_sort Θ Δ τ s = true -> has_sort Θ Δ (normal_type τ) s.
Proof. unfold check_sort. unbool. now intros [_ ?%sort_of_sound]. Qed.

Lemma check_kind_sound Θ Δ τ K : check_kind Θ Δ τ K = true -> has_kind Θ Δ (normal_type τ) K.
Proof. intros [?%check_sort_sound ?]%andb_true_iff. split; auto. intros v Hv. now apply (are_apart_sound Δ). Qed.

Lemma check_members_sound Θ Δ ρ : check_members Θ Δ ρ = true -> members_ok Θ Δ (normal_set ρ).
Proof.
  intros [_ H]%andb_true_iff. rewrite forallb_forall in H. apply List.Forall_forall. intros τ Hτ%H.
  destruct (sort_of Θ Δ τ) eqn:E; [eauto using sort_of_sound | discriminate].
Qed.

Lemma check_transformer_sound Θ Δ τ :
  check_transformer Θ Δ τ = true -> has_sort Θ (extend (Kind Proc ∅) Δ) (normal_type τ) Star.
Proof. unfold check_transformer. unbool. now intros [_ ?%sort_of_sound]. Qed.

Lemma check_end_sound Θ Δ τ ν : check_end Θ Δ τ ν = true -> is_end Θ Δ τ (normal_type ν).
Proof.
  intros [?%check_sort_sound Hfree%negb_true_iff]%andb_true_iff. split; auto. intros v Hv Hν. revert Hfree.
  apply false_by_contraposition, occurs_mono, under_mono. intros a Ha. apply negb_true_iff, not_true_is_false.
  intros E. exact (apart_from_sound _ _ _ _ Hv E Ha Hν).
Qed.

Lemma check_covers_sound τ Γ M : check_covers τ Γ M = true -> covers τ Γ M.
Proof.
  intros H%negb_true_iff v Hv. apply not_false_is_true. intros Hτ. apply not_true_iff_false in H, Hτ. apply H.
  revert Hv.
  apply needs_mono; [|apply but_first_mono].
  - intros a Ha. apply negb_true_iff, not_true_is_false. intros E. exact (Hτ (includes_meets _ _ _ E Ha)).
  - intros x. rewrite !whose_true. intros (σ & ? & Hσ). exists σ. split; auto.
    apply negb_true_iff, not_true_is_false. intros E. exact (Hτ (is_subset_meets _ _ _ E Hσ)).
Qed.

Lemma check_term_sound Θ Σ M : forall Δ Γ τ, check_term Θ Σ Δ Γ M = Accepted τ -> typed Θ Σ Δ Γ (normal_term M) τ.
Proof.
  induction M; intros Δ Γ τ' H; cbn [check_term normal_term] in *; unfold from_option in H.
  all: repeat (case_match; try discriminate H); try injection H as <-; unbool; destruct_and?; subst.
  all: repeat match goal with IH : forall Δ Γ τ, check_term _ _ Δ Γ ?M = _ -> _, H :
    check_term _ _ _ _ ?M = _ |- _ => apply IH in H end.
  all: econstructor; try eassumption.
  all: auto using check_sort_sound, check_kind_sound, check_members_sound, check_transformer_sound, check_end_sound,
    check_covers_sound.
Qed.

Lemma check_each_sound {A} (check : A -> verdict unit) l u i x :
  check_each check l = Accepted u -> l !! i = Some x -> check x = Accepted tt.
Proof.
  revert i. induction l as [|y l IH]; intros [|i]; simpl; try discriminate; destruct (check y) as [[]|] eqn:E; eauto;
    congruence.
Qed.

Lemma check_program_sound p τ : check_program p = Accepted τ -> well_typed (normal_program p) τ.
Proof.
  unfold check_program. destruct (check_each check_signature _) eqn:E1; [|discriminate].
  destruct (check_each (check_body _) _) eqn:E2; [|discriminate].
  intros H%check_term_sound. split; [|exact H]. intros f σ body (d & Hd & [= -> ->])%lookup_map_Some.
  eapply check_each_sound in E1, E2; try eassumption. unfold check_signature, check_body in *.
  repeat (case_match; try discriminate). unbool. subst. auto using check_sort_sound, check_term_sound.
Qed.
