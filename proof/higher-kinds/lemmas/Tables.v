(** The presences at a shape are the monotone tables, and "nobody" is the greatest in which the process is absent. *)

From PolyChor Require Export Presence Tactics.

Lemma entry_table arguments f a : a ∈ arguments -> entry (table arguments f) a = f a.
Proof. induction arguments; simpl; [|case_decide]; set_solver. Qed.

Lemma table_ext arguments f g : (forall a, a ∈ arguments -> f a = g a) -> table arguments f = table arguments g.
Proof. induction arguments; simpl; intros; f_equal; set_solver. Qed.

Lemma present_table arguments f :
  present (table arguments f) = true <-> exists a, a ∈ arguments /\ present a = false /\ present (f a) = true.
Proof. induction arguments as [|a ? IH]; simpl; unbool; rewrite ?IH; clear; set_solver. Qed.

Lemma below_table arguments f g :
  below (table arguments f) (table arguments g) = true <-> forall a, a ∈ arguments -> below (f a) (g a) = true.
Proof. induction arguments as [|a ? IH]; simpl; unbool; rewrite ?IH; clear; set_solver. Qed.

Lemma below_refl d : below d d = true.
Proof. induction d as [[]| |]; simpl; unbool; auto. Qed.

Lemma tables_distinct arguments results : NoDup results -> NoDup (monotone_tables arguments results).
Proof.
  intros Hresults. induction arguments as [|a later IH]; simpl; [apply NoDup_singleton|].
  revert IH. generalize (monotone_tables later results). intros rests Hrests.
  induction Hresults; csimpl; [constructor|]. apply NoDup_app. repeat split; [|set_solver | assumption].
  apply NoDup_fmap, NoDup_filter, Hrests. now injection 1.
Qed.

Lemma presences_distinct s : NoDup (presences s).
Proof. induction s; simpl; [repeat constructor; set_solver | now apply tables_distinct]. Qed.

Definition is_monotone (arguments : list presence) (f : presence -> presence) : Prop :=
  forall a b, a ∈ arguments -> b ∈ arguments -> below a b = true -> below (f a) (f b) = true.

Lemma in_tables arguments results d : NoDup arguments -> d ∈ monotone_tables arguments results ->
  d = table arguments (entry d) /\ (forall a, a ∈ arguments -> entry d a ∈ results) /\ is_monotone arguments (entry d).
Proof.
  intros Hdistinct. revert d. induction Hdistinct as [|a later Hnew _ IH]; simpl; intros d.
  { intros ->%elem_of_list_singleton. split_and!; [done | inversion 1 | inversion 1]. }
  intros (r & (rest & -> & [Horder (Hrest & Hlater & Hmonotone)%IH]%elem_of_list_filter)%elem_of_list_fmap & Hr)%elem_of_list_bind.
  simpl. split_and!.
  - rewrite decide_True by done. f_equal. rewrite Hrest at 1. apply table_ext. intros b ?. rewrite decide_False; congruence.
  - intros b [|]%elem_of_cons; case_decide; auto; done.
  - unfold is_in_order in Horder. rewrite forallb_true in Horder. setoid_rewrite andb_true_iff in Horder.
    setoid_rewrite implb_true_iff in Horder.
    intros b c [|]%elem_of_cons [|]%elem_of_cons; repeat case_decide; subst; try done; auto using below_refl; now apply Horder.
Qed.

Section Arrow.
  Context (s1 s2 : shape).

  Lemma table_is_presence f : (forall a, a ∈ presences s1 -> f a ∈ presences s2) ->
    (forall a b, a ∈ presences s1 -> b ∈ presences s1 -> below a b = true -> below (f a) (f b) = true) ->
    table (presences s1) f ∈ presences (To s1 s2).
  Proof.
    simpl. induction (presences s1) as [|a later IH]; [constructor|]. setoid_rewrite (elem_of_cons later). intros Hresults Hmonotone.
    apply elem_of_list_bind. exists (f a). split; auto. apply (elem_of_list_fmap_1 (Entry a (f a)) _ (table later f)), elem_of_list_filter. split; [|apply IH; auto].
    apply forallb_true. intros b Hb. 
    rewrite entry_table, andb_true_iff, !implb_true_iff by done. auto.
  Qed.

  Context d (Hd : d ∈ presences (To s1 s2)).

  Lemma presence_is_table : d = table (presences s1) (entry d).
  Proof. apply (in_tables _ _ _ (presences_distinct s1) Hd). Qed.

  Lemma entry_is_presence a : a ∈ presences s1 -> entry d a ∈ presences s2.
  Proof. apply (in_tables _ _ _ (presences_distinct s1) Hd). Qed.

  Lemma entry_is_monotone a b :
    a ∈ presences s1 -> b ∈ presences s1 -> below a b = true -> below (entry d a) (entry d b) = true.
  Proof. apply (in_tables _ _ _ (presences_distinct s1) Hd). Qed.

  Lemma present_function :
    present d = true <-> exists a, a ∈ presences s1 /\ present a = false /\ present (entry d a) = true.
  Proof. rewrite presence_is_table at 1. apply present_table. Qed.
End Arrow.

Lemma below_functions s1 s2 d e : d ∈ presences (To s1 s2) -> e ∈ presences (To s1 s2) ->
  below d e = true <-> forall a, a ∈ presences s1 -> below (entry d a) (entry e a) = true.
Proof. intros Hd He. now rewrite <- below_table, <- (presence_is_table _ _ _ Hd), <- (presence_is_table _ _ _ He). Qed.

Lemma ground_presence d : d ∈ presences Ground <-> exists b, d = Is b.
Proof. simpl. split; [set_solver | intros [[] ->]; repeat constructor]. Qed.

Lemma is_is_presence b : Is b ∈ presences Ground.
Proof. apply ground_presence. eauto. Qed.

Global Arguments presences : simpl never.
Global Hint Resolve is_is_presence entry_is_presence below_refl : presences.

Lemma below_trans s : forall c d e, c ∈ presences s -> d ∈ presences s -> e ∈ presences s ->
  below c d = true -> below d e = true -> below c e = true.
Proof.
  induction s as [|s1 _ s2 IH]; intros c d e.
  - rewrite !ground_presence. now intros [[] ->] [[] ->] [[] ->].
  - intros Hc Hd He. rewrite !(below_functions s1 s2) by done. intros Hcd Hde a Ha.
    apply (IH _ (entry d a)); eauto with presences.
Qed.

Lemma present_is_monotone s : forall d e, d ∈ presences s -> e ∈ presences s ->
  below d e = true -> present d = true -> present e = true.
Proof.
  induction s as [|s1 _ s2 IH]; intros d e.
  - rewrite !ground_presence. now intros [[] ->] [[] ->].
  - intros Hd He. rewrite (below_functions s1 s2), !(present_function s1 s2) by done. intros Hbelow (a & ? & ? & ?).
    exists a. repeat split; auto. apply (IH (entry d a)); eauto with presences.
Qed.

(** * Nobody *)

(** The process is in the result exactly if [b] holds or it is in some argument. Nobody is [uniform s false]. *)
Fixpoint uniform (s : shape) (b : bool) : presence :=
  match s with Ground => Is b | To s1 s2 => table (presences s1) (fun a => uniform s2 (b || present a)) end.

Lemma uniform_below s : forall a b : bool, (a = true -> b = true) -> below (uniform s a) (uniform s b) = true.
Proof.
  induction s as [|s1 _ s2 IH]; intros a b Hab; simpl; [now apply implb_true_iff|].
  apply below_table. intros. apply IH, orb_mono; auto.
Qed.

Lemma uniform_is_presence s : forall b, uniform s b ∈ presences s.
Proof.
  induction s as [|s1 _ s2 IH]; intros b; simpl; auto with presences. apply table_is_presence; auto.
  intros. apply uniform_below, orb_mono; eauto using present_is_monotone.
Qed.

Global Hint Resolve uniform_is_presence : presences.

Lemma present_uniform s : forall b, present (uniform s b) = b.
Proof.
  induction s as [|s1 IH1 s2 IH2]; intros b; simpl; auto. apply eq_true_iff_eq. rewrite present_table.
  setoid_rewrite IH2. split; [intros (a & _ & -> & Hb); now rewrite orb_false_r in Hb|].
  intros ->. exists (uniform s1 false). auto with presences.
Qed.

Lemma uniform_is_greatest s : forall d b, d ∈ presences s -> (present d = true -> b = true) -> below d (uniform s b) = true.
Proof.
  induction s as [|s1 _ s2 IH]; intros d b Hd Hb.
  - apply ground_presence in Hd as [? ->]. now apply implb_true_iff.
  - apply (below_functions s1 s2); auto with presences. intros a Ha. simpl. rewrite entry_table by done.
    apply IH; eauto with presences. intros Hresult. destruct (present a) eqn:Hargument; [apply orb_true_r|].
    rewrite Hb; auto. apply (present_function s1 s2); eauto.
Qed.

Lemma present_at_nobody s1 s2 d : d ∈ presences (To s1 s2) -> present d = present (entry d (uniform s1 false)).
Proof.
  intros Hd. apply eq_true_iff_eq. rewrite (present_function _ _ _ Hd). split.
  - intros (a & Ha & Habsent & Hresult). revert Hresult. apply (present_is_monotone s2); eauto with presences.
    apply (entry_is_monotone s1 s2); auto with presences. apply uniform_is_greatest; congruence.
  - exists (uniform s1 false). auto using present_uniform with presences.
Qed.

(** * The least presence *)

Lemma nowhere_is_presence s : nowhere s ∈ presences s.
Proof. induction s; simpl; auto using table_is_presence with presences. Qed.

Lemma present_nowhere s : present (nowhere s) = false.
Proof. induction s; simpl; auto. apply not_true_is_false. rewrite present_table. intros (? & _ & _ & ?). congruence. Qed.

Lemma respects_arrow v K1 K2 ρ d : respects_kind v (Arrow K1 K2 ρ) d = true <->
  present d && is_present v ρ = false /\
  forall a, a ∈ presences (shape_of_kind K1) -> respects_kind v K1 a = true -> respects_kind v K2 (entry d a) = true.
Proof. simpl. rewrite andb_true_iff, negb_true_iff, forallb_true. now setoid_rewrite implb_true_iff. Qed.

Lemma nowhere_respects v K : respects_kind v K (nowhere (shape_of_kind K)) = true.
Proof.
  induction K; [reflexivity|]. apply respects_arrow. rewrite present_nowhere. split; auto.
  intros. simpl. now rewrite entry_table.
Qed.
