(** A closed local type realises a presence if it answers every [ami] as that presence does. Nobody and the examples
    realise what they are meant to, so a test finds whether the process is present, and a tree finds the whole presence. *)

From PolyChor Require Export TypeProjection Refinement Tables.

(** * Trees *)

Lemma tree_everywhere {R} (claim : R -> Prop) ask leaf tuples :
  (forall tuple yes no, tuple ∈ tuples -> claim yes -> claim no -> claim (ask (applied (LSym (TVar 0)) (fst tuple)) yes no)) ->
  (forall d, claim (leaf d)) -> forall fitting, claim (tree ask leaf tuples fitting).
Proof.
  intros Hask Hleaf. induction tuples as [|next later IH]; intros fitting; simpl; auto. setoid_rewrite elem_of_cons in Hask.
  case_match; auto 6.
Qed.

Lemma tree_picks {R} (claim : R -> Prop) ask leaf d tuples :
  (forall tuple yes no, tuple ∈ tuples -> claim (if answer_at d tuple then yes else no) ->
     claim (ask (applied (LSym (TVar 0)) (fst tuple)) yes no)) ->
  forall fitting, d ∈ fitting ->
  (forall e, e ∈ fitting -> (forall tuple, tuple ∈ tuples -> answer_at e tuple = answer_at d tuple) -> claim (leaf e)) ->
  claim (tree ask leaf tuples fitting).
Proof.
  induction tuples as [|next later IH]; intros Hask fitting Hd Hleaf; simpl.
  { destruct fitting; [inv Hd|]. apply Hleaf; [constructor | now intros ? ?%elem_of_nil]. }
  setoid_rewrite elem_of_cons in Hask. setoid_rewrite elem_of_cons in Hleaf.
  assert (Hrest : claim (tree ask leaf later (filter (fun e => answer_at e next = answer_at d next) fitting))).
  { apply IH; auto; [now apply elem_of_list_filter|]. intros e []%elem_of_list_filter ?. apply Hleaf; auto. intros ? [->|]; auto. }
  specialize (fun yes no => Hask next yes no (or_introl eq_refl)). destruct (answer_at d next) eqn:Hanswer; case_match eqn:Hno; auto.
  now destruct (filter_nil_not_elem_of _ _ d Hno).
Qed.

Section At.
  Context (P : name).

  Fixpoint realises (s : shape) (t : lty) (d : presence) : Prop :=
    closed_at t s /\
    match s with
    | Ground => says P t (present d)
    | To s1 s2 => forall u a, a ∈ presences s1 -> realises s1 u a -> realises s2 (LTCall t u) (entry d a)
    end.

  Notation answers t b := (realises Ground t (Is b)).

  Lemma realises_closed s t d : realises s t d -> closed_at t s.
  Proof. now destruct s; intros []. Qed.

  Lemma realises_alike s : forall t t' d, alike P s t t' -> realises s t d -> realises s t' d.
  Proof.
    induction s as [|s1 _ s2 IH]; intros t t' d Halike [_ Ht]; (split; [apply (alike_closed _ _ _ _ Halike)|]); eauto using alike_says.
    intros u a ? Hu. apply (IH (LTCall t u)); auto. apply Halike, alike_refl, (realises_closed _ _ _ Hu).
  Qed.

  Lemma realises_unfolds s t u d : unfolds P t u -> closed_at t s -> realises s u d -> realises s t d.
  Proof. intros ? ? Hu. eapply realises_alike, Hu. eapply alike_sym, alike_unfolds, alike_refl; eauto using realises_closed. Qed.

  Lemma realises_fun s1 s2 body d : closed_at (LTFun body) (To s1 s2) ->
    (forall u a, a ∈ presences s1 -> realises s1 u a -> realises s2 (lsubst (linstance u) body) (entry d a)) ->
    realises (To s1 s2) (LTFun body) d.
  Proof. split; auto. intros. eapply realises_unfolds; [apply unfolds_beta|..]; eauto using realises_closed with lshapes. Qed.

  Lemma answers_either (form : lty -> lty -> lty) t1 t2 b1 b2 : form = LTSum \/ form = LTProd ->
    answers t1 b1 -> answers t2 b2 -> answers (form t1 t2) (b1 || b2).
  Proof. intros Hform [] []. split; [destruct Hform as [-> | ->]; now constructor | eexists; now apply shows_either]. Qed.

  Lemma answers_outright t b : closed_at t Ground -> is_in P t = Some b -> answers t b.
  Proof. intros Ht Hb. split; auto. rewrite <- (lsubst_id t LSym) in Ht |- * by done. now apply is_in_says. Qed.

  Lemma example_answers b : answers (example_of P b) b.
  Proof. destruct b; apply answers_outright; simpl; rewrite ?bool_decide_eq_true_2 by done; now constructor. Qed.

  (** * Tests *)

  Lemma sum_of_cons t u later : sum_of (t :: u :: later) = LTSum t (sum_of (u :: later)).
  Proof. reflexivity. Qed.

  Lemma tests_subst s : (forall θ earlier, lsubst θ (nobody s earlier) = nobody s (map (lsubst θ) earlier)) /\
    forall θ t, lsubst θ (test_at s t) = test_at s (lsubst θ t).
  Proof.
    induction s as [|s1 [N1 T1] s2 [N2 T2]]; split; intros θ; simpl; auto.
    - intros earlier. induction earlier as [|t [|u later] IH]; auto. cbn [map] in *. now rewrite !sum_of_cons, <- IH.
    - intros earlier. rewrite N2, map_app, !map_map. simpl. rewrite T1. do 3 f_equal. apply map_ext, lsubst_up_shift.
    - intros t. rewrite T2. simpl. now rewrite N1.
  Qed.

  Lemma tests_shaped s : (forall S earlier, Forall (fun t => lshaped S t Ground) earlier -> lshaped S (nobody s earlier) s) /\
    forall S t, lshaped S t s -> lshaped S (test_at s t) Ground.
  Proof.
    induction s as [|s1 [N1 T1] s2 [N2 T2]]; split; intros S; simpl; eauto with lshapes.
    - induction 1 as [|t [|u later]]; rewrite ?sum_of_cons; auto with lshapes; constructor.
    - intros earlier Hearlier. constructor. apply N2, Forall_app. split; [|repeat constructor; apply T1; now constructor].
      apply Forall_fmap, (Forall_impl _ _ _ Hearlier). intros. now apply lshaped_shift.
  Qed.

  Lemma tests_realise s :
    (forall earlier bs, Forall2 (fun t b => answers t b) earlier bs -> realises s (nobody s earlier) (uniform s (existsb id bs))) /\
    forall t d, d ∈ presences s -> realises s t d -> answers (test_at s t) (present d).
  Proof.
    induction s as [|s1 [N1 T1] s2 [N2 T2]]; split; auto.
    - cbn [nobody uniform]. induction 1 as [|t b later bs Ht Hlater IH]; [apply (example_answers false)|].
      destruct Hlater; [cbn [existsb]; now rewrite orb_false_r | rewrite sum_of_cons; apply (answers_either LTSum); auto].
    - intros earlier bs Hearlier. apply realises_fun.
      { apply (proj1 (tests_shaped (To s1 s2))). induction Hearlier as [|? ? ? ? []]; now constructor. }
      intros u a Ha Hu. fold nobody test_at. cbn [uniform]. rewrite entry_table, (proj1 (tests_subst s2)), map_app, map_map by done.
      rewrite (map_ext _ _ (linstance_shift u)), map_id. cbn [map]. rewrite (proj2 (tests_subst s1)).
      specialize (N2 _ _ (Forall2_app Hearlier (List.Forall2_cons (R := fun t b => answers t b) _ _ (T1 _ _ Ha Hu) (List.Forall2_nil _)))).
      rewrite existsb_app in N2. simpl in N2. now rewrite orb_false_r in N2.
    - intros t d Hd [_ Ht]. rewrite (present_at_nobody _ _ _ Hd). apply T2; [apply (entry_is_presence s1); auto with presences|].
      apply Ht; auto with presences. apply (N1 [] []). constructor.
  Qed.

  (** * Examples *)

  Lemma in_tuples s1 s2 tuple : tuple ∈ tuples P (To s1 s2) <->
    exists a later, a ∈ presences s1 /\ later ∈ tuples P s2 /\ tuple = (example P s1 a :: fst later, a :: snd later).
  Proof. cbn [tuples]. rewrite elem_of_list_bind. setoid_rewrite elem_of_list_fmap. unfold prod_map. naive_solver. Qed.

  Lemma tuples_tell_apart s : forall d e, d ∈ presences s -> e ∈ presences s ->
    (forall tuple, tuple ∈ tuples P s -> answer_at e tuple = answer_at d tuple) -> e = d.
  Proof.
    induction s as [|s1 _ s2 IH]; intros d e Hd He Hsame.
    - apply ground_presence in Hd as [? ->], He as [? ->]. f_equal. apply (Hsame ([], [])). constructor.
    - rewrite (presence_is_table _ _ _ Hd), (presence_is_table _ _ _ He). apply table_ext. intros a Ha.
      apply IH; try now apply (entry_is_presence s1). intros later ?. apply (Hsame (example P s1 a :: fst later, a :: snd later)), in_tuples. eauto.
  Qed.

  Lemma find_presence_picks {R} (claim : R -> Prop) s ask leaf d : d ∈ presences s -> claim (leaf d) ->
    (forall tuple yes no, tuple ∈ tuples P s -> claim (if answer_at d tuple then yes else no) ->
       claim (ask (applied (LSym (TVar 0)) (fst tuple)) yes no)) ->
    claim (find_presence P s ask leaf).
  Proof. intros Hd ? Hask. apply (tree_picks _ _ _ d); auto. intros e He Hsame. now rewrite (tuples_tell_apart _ _ _ Hd He Hsame). Qed.

  Lemma examples_shaped s : forall S : symbol -> shape -> Prop, (forall Q, S (Name Q) Ground) ->
    (forall d, lshaped S (example P s d) s) /\
    forall tuple t, tuple ∈ tuples P s -> lshaped S t s -> lshaped S (applied t (fst tuple)) Ground.
  Proof.
    induction s as [|s1 IH1 s2 IH2]; intros S HS; split.
    - intros d. simpl. destruct (present d); now constructor.
    - now intros ? t ->%elem_of_list_singleton.
    - intros d. constructor. apply (tree_everywhere (fun t => lshaped _ t s2)); [|intros; now apply IH2].
      intros. constructor; auto. apply IH1; auto. now constructor.
    - intros ? t (a & later & ? & ? & ->)%in_tuples ?. apply (proj2 (IH2 _ HS) later); auto. econstructor; [eassumption | now apply IH1].
  Qed.

  Lemma example_subst s d θ : keeps_names θ -> lsubst θ (example P s d) = example P s d.
  Proof. apply (closed_subst _ s). now apply examples_shaped. Qed.

  Lemma tuple_subst θ s : keeps_names θ ->
    forall tuple t, tuple ∈ tuples P s -> lsubst θ (applied t (fst tuple)) = applied (lsubst θ t) (fst tuple).
  Proof.
    intros Hθ. induction s as [|s1 _ s2 IH]; [now intros ? t ->%elem_of_list_singleton|].
    intros ? t (a & later & _ & Hlater & ->)%in_tuples. cbn [fst foldl]. rewrite (IH _ _ Hlater). cbn [lsubst]. now rewrite example_subst.
  Qed.

  Lemma examples_realise s : (forall d, d ∈ presences s -> realises s (example P s d) d) /\
    forall tuple t d, tuple ∈ tuples P s -> realises s t d -> answers (applied t (fst tuple)) (answer_at d tuple).
  Proof.
    induction s as [|s1 [E1 T1] s2 [E2 T2]]; split.
    - intros d _. apply (example_answers (present d)).
    - now intros ? t d ->%elem_of_list_singleton.
    - intros d Hd. pose proof (proj1 (examples_shaped (To s1 s2) only_names (fun _ => eq_refl)) d) as Hclosed.
      apply realises_fun; auto. intros u a Ha Hu. fold (example P) (tuples P).
      inversion Hclosed as [| | | | | | | | |? ? ? Hbody|]. apply (lshaped_instance _ _ u) in Hbody; [|eauto using realises_closed].
      revert Hbody. pose (claim t := closed_at (lsubst (linstance u) t) s2 -> realises s2 (lsubst (linstance u) t) (entry d a)).
      apply (find_presence_picks claim s1 LTAmI (fun a => example P s2 (entry d a)) a Ha); unfold claim.
      + intros _. rewrite example_subst by done. now apply E2, (entry_is_presence s1).
      + intros tuple yes no Htuple Hbranch. cbn [lsubst]. rewrite (tuple_subst _ s1) by done. intros Hami.
        eapply realises_unfolds; [apply unfolds_ami, (T1 _ _ _ Htuple Hu) | done|]. inv Hami. simpl. destruct (answer_at a tuple); auto.
    - intros ? t d (a & later & Ha & Hlater & ->)%in_tuples [_ Ht]. apply (T2 _ _ _ Hlater). auto.
  Qed.
End At.

Notation answers P t b := (realises P Ground t (Is b)).
