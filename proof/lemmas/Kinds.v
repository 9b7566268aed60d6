(** Substitutions that fit their contexts keep kinding and apartness. *)

From PolyChor Require Export Typing Substitution.

Global Arguments extend : simpl never.

Lemma extend_lookup K Δ i : extend K Δ !! i = subst_kind shifted <$> (K :: Δ) !! i.
Proof. apply lookup_map. Qed.

Lemma sort_of_shift Θ K Δ a : sort_of_atom Θ (extend K Δ) (shift a) = sort_of_atom Θ Δ a.
Proof.
  destruct a as [|i]; [reflexivity|]. unfold sort_of_atom, shift. rewrite extend_lookup. simpl. now destruct (Δ !! i).
Qed.

Lemma has_sort_atoms Θ Δ τ s : has_sort Θ Δ τ s -> set_ok Θ Δ (atoms τ).
Proof.
  induction 1; simpl; auto; intros b Hb; try contradiction.
  - apply listed_singleton in Hb as ->. eauto.
  - apply listed_union in Hb as [[]%listed_union|]; auto.
  - apply listed_union in Hb as []; auto.
  - apply listed_union in Hb as []; auto.
Qed.

Lemma union_ok Θ Δ s t : set_ok Θ Δ s -> set_ok Θ Δ t -> set_ok Θ Δ (s ∪ t).
Proof. intros ? ? a []%listed_union; auto. Qed.

Lemma set_atoms_ok Θ Δ ρ : members_ok Θ Δ ρ -> set_ok Θ Δ (set_atoms ρ).
Proof.
  unfold members_ok, set_atoms. rewrite List.Forall_forall. intros H a. destruct (has_all ρ); [contradiction|].
  intros (τ & [s ?]%H & ?)%listed_union_list. eapply has_sort_atoms; eauto.
Qed.

Lemma arrow_sort Θ Δ τ1 ρ τ2 :
  has_sort Θ Δ τ1 Star -> set_ok Θ Δ ρ -> has_sort Θ Δ τ2 Star -> has_sort Θ Δ (arrow_type τ1 ρ τ2) Star.
Proof. constructor; eauto using union_ok, has_sort_atoms. Qed.

Definition keeps_sorts Θ Δ (σ : atom -> ty) Θ' Δ' : Prop :=
  forall a s, sort_of_atom Θ Δ a = Some s -> has_sort Θ' Δ' (σ a) s.

Lemma subst_set_ok Θ Δ σ Θ' Δ' ρ : keeps_sorts Θ Δ σ Θ' Δ' -> set_ok Θ Δ ρ -> set_ok Θ' Δ' (subst_set σ ρ).
Proof. intros Hσ H a (b & [s ?]%H & ?)%listed_expand. eapply has_sort_atoms; eauto. Qed.

Lemma up_keeps_sorts_if Θ Δ σ Θ' Δ' K K' :
  (forall a s, has_sort Θ' Δ' (σ a) s -> has_sort Θ' (extend K' Δ') (subst shifted (σ a)) s) ->
  sort_of_kind K = sort_of_kind K' -> keeps_sorts Θ Δ σ Θ' Δ' -> keeps_sorts Θ (extend K Δ) (up σ) Θ' (extend K' Δ').
Proof.
  intros Hshift HK H [P|[|i]] s Hs; cbn [up]; rewrite ?rename_shift.
  - auto.
  - constructor. rewrite <- Hs. change (Some (sort_of_kind K') = Some (sort_of_kind K)). congruence.
  - rewrite (sort_of_shift _ _ _ (TVar i)) in Hs. auto.
Qed.

Lemma has_sort_renaming Θ Δ τ s : has_sort Θ Δ τ s ->
  forall σ Θ' Δ', is_renaming σ -> keeps_sorts Θ Δ σ Θ' Δ' -> has_sort Θ' Δ' (subst σ τ) s.
Proof.
  induction 1; intros σ Θ' Δ' Hr Hσ; simpl; auto; constructor; eauto using subst_set_ok; [|eapply subst_set_ok; eauto].
  apply IHhas_sort; auto using up_is_renaming. apply up_keeps_sorts_if; auto.
  intros a s. destruct (Hr a) as [b ->]. inversion 1. constructor. now rewrite sort_of_shift.
Qed.

Lemma shifted_keeps_sorts Θ Δ K : keeps_sorts Θ Δ shifted Θ (extend K Δ).
Proof. constructor. now rewrite sort_of_shift. Qed.

Lemma up_keeps_sorts Θ Δ σ Θ' Δ' K K' :
  sort_of_kind K = sort_of_kind K' -> keeps_sorts Θ Δ σ Θ' Δ' -> keeps_sorts Θ (extend K Δ) (up σ) Θ' (extend K' Δ').
Proof. apply up_keeps_sorts_if. eauto using has_sort_renaming, shifted_is_renaming, shifted_keeps_sorts. Qed.

Lemma has_sort_subst Θ Δ τ s : has_sort Θ Δ τ s ->
  forall σ Θ' Δ', keeps_sorts Θ Δ σ Θ' Δ' -> has_sort Θ' Δ' (subst σ τ) s.
Proof.
  induction 1; intros σ Θ' Δ' Hσ; simpl; auto; constructor; eauto using subst_set_ok; [|eapply subst_set_ok; eauto].
  apply IHhas_sort. now apply up_keeps_sorts.
Qed.

Lemma members_ok_subst Θ Δ σ Θ' Δ' ρ :
  keeps_sorts Θ Δ σ Θ' Δ' -> members_ok Θ Δ ρ -> members_ok Θ' Δ' (subst_members σ ρ).
Proof. intros Hσ H. apply List.Forall_map. eapply List.Forall_impl, H. intros τ [s ?]. eauto using has_sort_subst. Qed.

Lemma bind_keeps_sorts Θ Δ σ Θ' Δ' K τ :
  keeps_sorts Θ Δ σ Θ' Δ' -> has_sort Θ' Δ' τ (sort_of_kind K) -> keeps_sorts Θ (extend K Δ) (bind τ σ) Θ' Δ'.
Proof.
  intros H Hτ [P|[|i]] s Hs; cbn [bind]; auto.
  - now inv Hs.
  - rewrite (sort_of_shift _ _ _ (TVar i)) in Hs. auto.
Qed.

(** * Apartness *)

Definition fits Θ Δ (σ : atom -> ty) Θ' Δ' : Prop :=
  keeps_sorts Θ Δ σ Θ' Δ' /\ forall v, respects Δ' v -> respects Δ (through σ v).

Lemma respects_ext Δ (v w : view) : (forall a, v a = w a) -> respects Δ v -> respects Δ w.
Proof.
  intros E [H1 H2]. split; [intros P Q; rewrite <- !E; auto|].
  intros i K ? ?. rewrite <- (meets_ext v) by auto. apply (H2 i); congruence.
Qed.

Definition outer (v : view) : view := fun a => v (shift a).

Lemma meets_shifted v s : meets v (subst_set shifted s) = meets (outer v) s.
Proof. rewrite meets_subst. apply meets_ext. intros a _. apply (present_atom v (shift a)). Qed.

Lemma present_shifted v τ : present v (subst shifted τ) = present (outer v) τ.
Proof. rewrite present_subst. apply present_ext. intros a. apply (present_atom v (shift a)). Qed.

Lemma respects_extend K Δ v :
  respects (extend K Δ) v <-> respects Δ (outer v) /\ (v (TVar 0) = true -> meets (outer v) (without K) = false).
Proof.
  split.
  - intros [H1 H2]. repeat split; [exact H1|..]; intros; rewrite <- meets_shifted.
    + apply (H2 (S i) (subst_kind shifted K0)); auto. rewrite extend_lookup. simpl. now rewrite H.
    + now apply (H2 0 (subst_kind shifted K)).
  - intros [[H1 H2] H0]. split; [exact H1|]. intros i K'. rewrite extend_lookup. intros (K0 & Hi & ->)%fmap_Some Hv.
    etrans; [apply meets_shifted|]. destruct i; [inv Hi|]; eauto.
Qed.

Lemma fits_id Θ Θ' Δ : Θ ⊆ Θ' -> fits Θ Δ TAtom Θ' Δ.
Proof.
  split.
  - intros [] s; constructor; simpl in *; auto. repeat case_decide; set_solver.
  - intros v. apply respects_ext. intros. symmetry. apply present_atom.
Qed.

Lemma fits_shifted Θ Δ K : fits Θ Δ shifted Θ (extend K Δ).
Proof.
  split; [apply shifted_keeps_sorts|]. intros v [H _]%respects_extend. eapply respects_ext, H.
  intros a. symmetry. apply (present_atom v (shift a)).
Qed.

Lemma fits_up Θ Δ σ Θ' Δ' K : fits Θ Δ σ Θ' Δ' -> fits Θ (extend K Δ) (up σ) Θ' (extend (subst_kind σ K) Δ').
Proof.
  intros [H1 H2]. split; [now apply up_keeps_sorts|]. intros v [Hv H0]%respects_extend.
  assert (E : forall a, through σ (outer v) a = outer (through (up σ) v) a).
  { intros a. unfold outer at 2, through. now rewrite up_shift, present_shifted. }
  apply respects_extend. split; [eauto using respects_ext|].
  unfold through at 1. simpl. rewrite present_atom. intros <-%H0.
  symmetry. etrans; [apply meets_subst|]. now apply meets_ext.
Qed.

Lemma fits_bind Θ Δ σ Θ' Δ' K τ :
  fits Θ Δ σ Θ' Δ' -> has_kind Θ' Δ' τ (subst_kind σ K) -> fits Θ (extend K Δ) (bind τ σ) Θ' Δ'.
Proof.
  intros [H1 H2] [Hs Ha]. split; [now apply bind_keeps_sorts|]. intros v Hv.
  assert (E : forall a, through σ v a = outer (through (bind τ σ) v) a) by now intros [].
  apply respects_extend. split; [eauto using respects_ext|].
  intros <-%(Ha v Hv). symmetry. etrans; [apply meets_subst|]. now apply meets_ext.
Qed.

Lemma fits_instance Θ Δ K τ : has_kind Θ Δ τ K -> fits Θ (extend K Δ) (instance τ) Θ Δ.
Proof. intros. apply fits_bind; [now apply fits_id | now rewrite subst_kind_id]. Qed.

Lemma fits_swapped Θ P Q : P ∈ Θ -> Q ∈ Θ -> fits Θ [] (swapped P Q) Θ [].
Proof.
  intros HP HQ. split.
  - intros [R|i] s; simpl; [|discriminate]. case_decide; inversion 1. constructor. simpl.
    rewrite decide_True; auto. unfold swap_name. now repeat case_decide.
  - intros v [H _]. split; [|discriminate]. intros R S. unfold through, swapped. rewrite !present_atom.
    intros. eapply swap_name_inj, H; eauto.
Qed.

Lemma has_kind_subst Θ Δ σ Θ' Δ' τ K :
  fits Θ Δ σ Θ' Δ' -> has_kind Θ Δ τ K -> has_kind Θ' Δ' (subst σ τ) (subst_kind σ K).
Proof.
  intros [H1 H2] [Hs Ha]. split; [eauto using has_sort_subst|].
  intros v Hv. rewrite present_subst. intros. etrans; [apply meets_subst|]. auto.
Qed.

Lemma is_end_subst Θ Δ σ Θ' Δ' τ ν :
  fits Θ Δ σ Θ' Δ' -> is_end Θ Δ τ ν -> is_end Θ' Δ' (subst (up σ) τ) (subst σ ν).
Proof.
  intros [H1 H2] [Hs Ha]. split; [eauto using has_sort_subst|].
  intros v Hv. rewrite present_subst. intros Hν. generalize (Ha _ (H2 v Hv) Hν). apply false_by_contraposition.
  apply occurs_subst, occurs_up. intros a. apply occurs_present.
Qed.

(** * Closed types *)

Lemma respects_view_of P : respects [] (view_of P).
Proof. split; [|discriminate]. unfold view_of. intros Q R. unbool. congruence. Qed.

Lemma closed_process Θ ν : has_sort Θ [] ν Proc -> exists P, ν = process P /\ P ∈ Θ.
Proof. inversion 1 as [? [P|] ? Ha| | | | | |]; simpl in Ha; [|discriminate]. case_decide; naive_solver. Qed.

Lemma process_declared Θ Δ P s : has_sort Θ Δ (process P) s -> P ∈ Θ /\ s = Proc.
Proof. inversion 1 as [? ? ? Ha| | | | | |]. simpl in Ha. case_decide; naive_solver. Qed.

Definition misses_scope Θ Δ (v : view) : Prop := forall a, is_Some (sort_of_atom Θ Δ a) -> v a = false.

Lemma misses_extend Θ K Δ v : misses_scope Θ Δ v -> misses_scope Θ (extend K Δ) (under false v).
Proof. intros H [P|[|i]] Ha; cbn [under]; auto. rewrite (sort_of_shift _ _ _ (TVar i)) in Ha. auto. Qed.

Lemma existsb_false {A} (f : A -> bool) l : existsb f l = false <-> forall x, In x l -> f x = false.
Proof. induction l; simpl; unbool; naive_solver. Qed.

Lemma occurs_in_scope r Θ Δ τ s : has_sort Θ Δ τ s -> forall v, misses_scope Θ Δ v -> occurs r v τ = false.
Proof. induction 1; intros v Hv; simpl; unbool; rewrite ?existsb_false; eauto 7 using misses_extend. Qed.

Lemma nothing_in_scope v : misses_scope [] [] v.
Proof. now intros [] [s H]. Qed.

Lemma subst_closed σ τ s : has_sort [] [] τ s -> subst σ τ = τ.
Proof.
  intros H. rewrite <- (subst_id τ TAtom) at 2 by auto. apply (subst_agree _ _ _ (fun _ => true)); [|discriminate].
  eauto using occurs_in_scope, nothing_in_scope.
Qed.

Lemma has_sort_closed Θ Δ τ s : has_sort [] [] τ s -> has_sort Θ Δ τ s.
Proof.
  intros H. rewrite <- (subst_id τ TAtom) by auto. eapply has_sort_subst; eauto.
  intros a s' Ha. discriminate (nothing_in_scope (fun _ => true) a). eauto.
Qed.

Lemma somebody_is_present Θ τ s : has_sort Θ [] τ s ->
  (forall v, present v τ = true) \/ exists P, P ∈ Θ /\ mentions (view_of P) τ = true.
Proof.
  remember [] as Δ. induction 1; subst; simpl; auto.
  1: { right. destruct a as [P|]; simpl in H; [|discriminate]. case_decide; [|discriminate]. exists P. unfold view_of.
  now unbool. }
  all: destruct IHhas_sort1 as [Hall|(P & ? & HP)]; auto; [left; intros; autorewrite with presence; now rewrite Hall|].
  all: right; exists P; now rewrite HP.
Qed.
