(** A set is determined by the views that meet it, so facts about sets become facts about Booleans. *)

From PolyChor Require Export Atoms Tactics.

Global Arguments meets : simpl never.
Global Arguments listed : simpl never.
Global Arguments expand : simpl never.
Global Arguments set_union : simpl never.

Lemma in_listed a m : In a (listed (Only m)) <-> a ∈ m.
Proof. unfold listed. now rewrite <- elem_of_list_In, elem_of_elements. Qed.

Lemma meets_true v s : meets v s = true <-> s = All \/ exists a, In a (listed s) /\ v a = true.
Proof. destruct s; unfold meets; [|rewrite existsb_exists]; naive_solver. Qed.

Lemma meets_only v m : meets v (Only m) = true <-> exists a, a ∈ m /\ v a = true.
Proof. rewrite meets_true. setoid_rewrite in_listed. naive_solver. Qed.

Lemma meets_all v : meets v All = true.
Proof. reflexivity. Qed.

Lemma meets_empty v : meets v ∅ = false.
Proof. apply not_true_is_false. intros ?%meets_only. set_solver. Qed.

Lemma meets_singleton v a : meets v {[a]} = v a.
Proof. apply eq_true_iff_eq. etrans; [apply meets_only|]. set_solver. Qed.

Lemma meets_union v s t : meets v (s ∪ t) = meets v s || meets v t.
Proof.
  destruct s, t; try reflexivity; [now rewrite orb_true_r|].
  apply eq_true_iff_eq. etrans; [apply meets_only|]. rewrite orb_true_iff, !meets_only. set_solver.
Qed.

Lemma meets_union_list {A} v (f : A -> set) l : meets v (⋃ (map f l)) = existsb (fun x => meets v (f x)) l.
Proof. induction l; simpl; [apply meets_empty | now rewrite meets_union, IHl]. Qed.

Lemma meets_expand v f s : meets v (expand f s) = meets (fun a => meets v (f a)) s.
Proof. destruct s; [reflexivity | apply meets_union_list]. Qed.

Lemma meets_mono (v w : view) s :
  (forall a, In a (listed s) -> v a = true -> w a = true) -> meets v s = true -> meets w s = true.
Proof. rewrite !meets_true. naive_solver. Qed.

Lemma meets_ext (v w : view) s : (forall a, In a (listed s) -> v a = w a) -> meets v s = meets w s.
Proof. intros H. apply eq_true_iff_eq. split; apply meets_mono; intros a ?; now rewrite H. Qed.

Lemma set_ext s t : (forall v, meets v s = meets v t) -> s = t.
Proof.
  intros H. destruct s as [|m], t as [|n]; [reflexivity|..].
  - specialize (H (fun _ => false)). symmetry in H. apply meets_only in H. naive_solver.
  - specialize (H (fun _ => false)). apply meets_only in H. naive_solver.
  - f_equal. apply set_eq. intros a. specialize (H (fun b => bool_decide (b = a))).
    apply eq_iff_eq_true in H. rewrite !meets_only in H. setoid_rewrite bool_decide_eq_true in H. naive_solver.
Qed.

Lemma listed_singleton a b : In b (listed {[a]}) <-> b = a.
Proof. etrans; [apply in_listed|]. set_solver. Qed.

Lemma listed_union a s t : In a (listed (s ∪ t)) -> In a (listed s) \/ In a (listed t).
Proof. destruct s, t; try contradiction. intros ?%in_listed. rewrite !in_listed. set_solver. Qed.

Lemma listed_union_list {A} a (f : A -> set) l : In a (listed (⋃ (map f l))) -> exists x, In x l /\ In a (listed (f x)).
Proof. induction l; simpl; [intros ?%in_listed; set_solver | intros ?%listed_union; naive_solver]. Qed.

Lemma listed_expand a f s : In a (listed (expand f s)) -> exists b, In b (listed s) /\ In a (listed (f b)).
Proof. destruct s; [contradiction | apply listed_union_list]. Qed.

Lemma expand_ext f g s : (forall a, In a (listed s) -> f a = g a) -> expand f s = expand g s.
Proof. intros H. apply set_ext. intros v. rewrite !meets_expand. apply meets_ext. intros a ?. now rewrite H. Qed.

Lemma expand_expand f g s : expand f (expand g s) = expand (fun a => expand f (g a)) s.
Proof. apply set_ext. intros v. rewrite !meets_expand. apply meets_ext. intros. now rewrite meets_expand. Qed.

Lemma expand_singleton f a : expand f {[a]} = f a.
Proof. apply set_ext. intros v. now rewrite meets_expand, meets_singleton. Qed.

Lemma expand_union f s t : expand f (s ∪ t) = expand f s ∪ expand f t.
Proof. apply set_ext. intros v. now rewrite meets_expand, !meets_union, !meets_expand. Qed.

Lemma expand_empty f : expand f ∅ = ∅.
Proof. apply set_ext. intros v. now rewrite meets_expand, !meets_empty. Qed.

Lemma expand_id s : expand (fun a => {[a]}) s = s.
Proof. apply set_ext. intros v. rewrite meets_expand. apply meets_ext. intros. apply meets_singleton. Qed.

Lemma swap_name_twice P Q R : swap_name P Q (swap_name P Q R) = R.
Proof. unfold swap_name. repeat case_decide; congruence. Qed.

Lemma swap_name_inj P Q R S : swap_name P Q R = swap_name P Q S <-> R = S.
Proof. unfold swap_name. repeat case_decide; split; congruence. Qed.

Lemma swap_name_left P Q : swap_name P Q P = Q.
Proof. unfold swap_name. repeat case_decide; congruence. Qed.

Lemma swap_name_right P Q : swap_name P Q Q = P.
Proof. unfold swap_name. repeat case_decide; congruence. Qed.

Lemma swap_name_other P Q R : R <> P -> R <> Q -> swap_name P Q R = R.
Proof. unfold swap_name. repeat case_decide; congruence. Qed.

Lemma swap_name_same P R : swap_name P P R = R.
Proof. unfold swap_name. repeat case_decide; congruence. Qed.

Lemma under_shift b v a : under b v (shift a) = v a.
Proof. now destruct a. Qed.

(** Splits on whether an atom is a name, the innermost variable or another. *)
Ltac each_atom := intros [?|[|?]]; simpl.
