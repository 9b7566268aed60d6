(** Apartness and subkinding are decided exactly. *)

From PolyChor Require Export KindChecker ClosedTypes.

Lemma sublists_complete {A} (test : A -> Prop) `{forall x, Decision (test x)} l : filter test l ∈ sublists l.
Proof.
  induction l as [|x l IH]; simpl; [constructor|]. rewrite filter_cons, elem_of_app. case_decide; auto.
  left. now apply elem_of_list_fmap_1.
Qed.

Lemma sublists_sound {A} (l : list A) : forall some, some ∈ sublists l -> some ⊆ l.
Proof.
  induction l as [|x l IH]; simpl; intros some; [now intros ->%elem_of_list_singleton|].
  intros [(rest & -> & ?%IH)%elem_of_list_fmap|?%IH]%elem_of_app; set_solver.
Qed.

Lemma in_base_views relevant v : v ∈ views [] relevant <-> exists named unbound, v = view_in (named ++ unbound) /\
  (named = [] \/ exists a, named = [a] /\ is_name a = true /\ a ∈ relevant) /\
  unbound ∈ sublists (remove_dups (filter (fun a => is_name a = false) relevant)).
Proof.
  unfold views. rewrite elem_of_list_bind. setoid_rewrite elem_of_list_bind. setoid_rewrite elem_of_list_singleton.
  setoid_rewrite elem_of_cons. setoid_rewrite elem_of_list_fmap. setoid_rewrite elem_of_remove_dups.
  setoid_rewrite elem_of_list_filter. split; [intros (? & (? & ? & ?) & ?) | intros (? & ? & ? & ? & ?)]; eauto.
Qed.

Section Processes.
  Context (Θ : list name).

  Lemma views_respect Ks : forall relevant v, v ∈ views Ks relevant -> respects (context_of Θ Ks) v.
  Proof.
    induction Ks as [|K Ks IH]; intros relevant v.
    - intros (named & unbound & -> & Hnamed & Hunbound%sublists_sound)%in_base_views. constructor.
      + intros a. simpl. rewrite shapes_declaring. apply is_is_presence.
      + assert (Honly : forall P, Name P ∈ named ++ unbound -> named = [Name P]).
        { intros P [Hin|[[=] _]%Hunbound%elem_of_remove_dups%elem_of_list_filter]%elem_of_app.
          destruct Hnamed as [->|(a & -> & _)]; [inv Hin | now apply elem_of_list_singleton in Hin as ->]. }
        intros P Q ?%bool_decide_eq_true%Honly ?%bool_decide_eq_true%Honly. congruence.
      + intros [Q|] K; simpl; [case_decide|]; intros [= <-]. simpl. now rewrite andb_false_r.
    - cbn [views context_of foldr]. case_decide.
      + intros (w & (d & -> & []%elem_of_list_filter)%elem_of_list_fmap & ?%IH)%elem_of_list_bind. now apply respects_extend.
      + intros (w & -> & ?%IH)%elem_of_list_fmap. apply respects_extend. auto using nowhere_is_presence, nowhere_respects.
  Qed.

  Lemma views_complete Ks : forall relevant v, respects (context_of Θ Ks) v ->
    exists w, w ∈ views Ks relevant /\ forall a, a ∈ relevant -> w a = v a.
  Proof.
    induction Ks as [|K Ks IH]; intros relevant v Hv.
    - pose (is_yes a := present (v a) = true).
      assert (exists named, (named = [] \/ exists a, named = [a] /\ is_name a = true /\ a ∈ relevant) /\
                forall a, a ∈ relevant -> a ∈ named <-> is_name a = true /\ is_yes a) as (named & ? & Hnamed).
      { destruct (decide (Exists (fun a => is_name a = true /\ is_yes a) relevant)) as [([P|] & ? & ? & HP)%Exists_exists|Hnone]; [|done|].
        - exists [Name P]. split; [eauto|]. intros a _. rewrite elem_of_list_singleton. split; [now intros -> |].
          destruct a as [Q|]; intros [? HQ]; [now rewrite (respects_names _ _ Hv _ _ HP HQ) | done].
        - exists []. split; auto. intros a ?. rewrite Exists_exists in Hnone. rewrite elem_of_nil. split; [done | eauto]. }
      eexists. split; [apply in_base_views; eauto 6 using (sublists_complete is_yes)|]. intros a Ha.
      pose proof (respects_shapes _ _ Hv a) as Hground. simpl in Hground. rewrite shapes_declaring in Hground.
      apply ground_presence in Hground as [b Hb]. rewrite Hb. unfold view_in. f_equal. apply eq_true_iff_eq.
      rewrite bool_decide_eq_true, elem_of_app, (Hnamed _ Ha), elem_of_list_filter, elem_of_remove_dups, elem_of_list_filter.
      unfold is_yes. rewrite Hb. simpl. destruct (is_name a); tauto.
    - apply respects_outside in Hv as (d & outer & Hsame & (Houter & Hd & HK)%respects_extend). cbn [views]. setoid_rewrite Hsame.
      case_decide.
      + destruct (IH (outside relevant ++ mentioned (restrictions K)) _ Houter) as (w & ? & Hw). setoid_rewrite elem_of_app in Hw.
        exists (under d w). split; [|each_symbol; auto; rewrite <- in_outside; auto].
        apply elem_of_list_bind. exists w. split; auto. apply (elem_of_list_fmap_1 (fun d => under d w)), elem_of_list_filter.
        now rewrite (respects_agree _ w outer) by auto.
      + destruct (IH (outside relevant) _ Houter) as (w & ? & Hw). eexists. split; [apply elem_of_list_fmap_1; eassumption|].
        each_symbol; [done | rewrite <- in_outside; auto].
  Qed.

  Lemma atoms_apart_exact Ks a b : atoms_apart Ks a b = true <-> apart (context_of Θ Ks) a b.
  Proof.
    unfold atoms_apart. rewrite forallb_true. setoid_rewrite negb_true_iff. split; [|eauto using views_respect].
    intros Hall v (w & Hw%Hall & Hsame)%(views_complete _ (mentioned a ++ mentioned b)). setoid_rewrite elem_of_app in Hsame.
    now rewrite <- (presence_agree a w v), <- (presence_agree b w v) by auto.
  Qed.

  Theorem are_apart_exact Ks τ ρ : has_shape (shapes (context_of Θ Ks)) τ -> has_shape (shapes (context_of Θ Ks)) ρ ->
    are_apart Ks τ ρ = true <-> apart (context_of Θ Ks) τ ρ.
  Proof.
    intros Hτ Hρ. unfold are_apart. rewrite forallb_true. setoid_rewrite forallb_true. setoid_rewrite atoms_apart_exact. split.
    - intros Hall v Hv. rewrite (atoms_presence _ _ _ Hτ), (atoms_presence _ _ _ Hρ) by auto with presences. apply not_true_is_false.
      intros [(a & Ha & Hpresent)%existsb_true (b & Hb & ?)%existsb_true]%andb_true_iff.
      specialize (Hall _ Hb _ Ha _ Hv). rewrite Hpresent in Hall. simpl in Hall. congruence.
    - intros Hapart b Hb a Ha v Hv. generalize (Hapart _ Hv). apply false_by_contraposition.
      rewrite (atoms_presence _ _ _ Hτ), (atoms_presence _ _ _ Hρ), !andb_true_iff, !existsb_true by auto with presences. intros []. split; eauto.
  Qed.
End Processes.

Lemma check_subset_exact ρ1 ρ2 : check_subset ρ1 ρ2 = true <-> is_subset ρ1 ρ2.
Proof.
  unfold check_subset, is_subset, includes. rewrite orb_true_iff, has_everyone, forallb_true. setoid_rewrite bool_decide_eq_true.
  split; [intros [|] ? [|]; auto|]. intros Hsubset. destruct (decide (Everyone ∈ atoms (normal ρ2))); auto. right.
  intros a ?. destruct (Hsubset a); tauto.
Qed.

Lemma check_subkind_exact K : forall is_forward K',
  check_subkind is_forward K K' = true <-> if is_forward then subkind K K' else subkind K' K.
Proof.
  induction K as [|K1 IH1 K2 IH2]; intros [] []; simpl; rewrite ?andb_true_iff, ?IH1, ?IH2, ?check_subset_exact, ?bool_decide_eq_true.
  all: split; [intros; destruct_and?; subst; try done; now constructor | now inversion 1].
Qed.
