(** A merge extends both of its sides: it does all that they do, and may offer more labels. *)

From PolyChor Require Export Merging LocalSubstitution.

(** Annotations play no part in a run. A type argument counts only for the name or the presence that it denotes. *)
Inductive extends (P : name) : ltm -> ltm -> Prop :=
| ext_same B : extends P B B
| ext_abs t t' B B' : extends P B B' -> extends P (LAbs t B) (LAbs t' B')
| ext_app B1 B2 B1' B2' : extends P B1 B1' -> extends P B2 B2' -> extends P (LApp B1 B2) (LApp B1' B2')
| ext_tabs B B' :
    (forall t b, is_in P t = Some b -> extends P (lsubst_types (linstance t) B) (lsubst_types (linstance t) B')) ->
    extends P (LTAbs B) (LTAbs B')
| ext_tapp B B' t t' :
    extends P B B' -> is_in P t' = is_in P t -> named P t' = named P t -> extends P (LTApp B t) (LTApp B' t')
| ext_inl t t' B B' : extends P B B' -> extends P (LInl t B) (LInl t' B')
| ext_inr t t' B B' : extends P B B' -> extends P (LInr t B) (LInr t' B')
| ext_case B B1 B2 B' B1' B2' :
    extends P B B' -> extends P B1 B1' -> extends P B2 B2' -> extends P (LCase B B1 B2) (LCase B' B1' B2')
| ext_pair B1 B2 B1' B2' : extends P B1 B1' -> extends P B2 B2' -> extends P (LPair B1 B2) (LPair B1' B2')
| ext_fst B B' : extends P B B' -> extends P (LFst B) (LFst B')
| ext_snd B B' : extends P B B' -> extends P (LSnd B) (LSnd B')
| ext_choose t ℓ B B' : extends P B B' -> extends P (LChoose t ℓ B) (LChoose t ℓ B')
| ext_offer t ours more :
    (forall ℓ B, branch ℓ ours = Some B -> is_Some (branch ℓ more)) ->
    (forall ℓ B B', branch ℓ ours = Some B -> branch ℓ more = Some B' -> extends P B B') ->
    extends P (LOffer t ours) (LOffer t more)
| ext_ami t t' B1 B2 B1' B2' :
    is_in P t' = is_in P t ->
    (is_in P t = Some true -> extends P B1 B1') -> (is_in P t = Some false -> extends P B2 B2') ->
    extends P (LAmI t B1 B2) (LAmI t' B1' B2').

Lemma extends_lift P B B' : extends P B B' -> forall k, extends P (lift k B) (lift k B').
Proof.
  induction 1; intros k; simpl; constructor; auto.
  - intros. rewrite !lsubst_types_lift. eauto.
  - intros ℓ B. rewrite !branch_map, fmap_is_Some. intros (? & ? & _)%fmap_Some. eauto.
  - intros ℓ B B'. rewrite !branch_map. intros (? & ? & ->)%fmap_Some (? & ? & ->)%fmap_Some. eauto.
Qed.

Section At.
  Context (P : name).

  (** [θ] gives each variable a type for which the answer is as listed. *)
  Definition answers_for (θ : atom -> lty) (answers : list bool) : Prop :=
    (forall Q, θ (Name Q) = lprocess Q) /\ forall i b, answers !! i = Some b -> is_in P (θ (TVar i)) = Some b.

  Lemma is_in_by_cases θ answers t :
    answers_for θ answers -> in_scope (length answers) t = true -> is_in P (lsubst θ t) = Some (is_in_case P answers t).
  Proof.
    intros [Hn Hv]. induction t as [[]| | | | | |
      | |]; simpl; unbool; intros H; rewrite ?Hn, ?IHt1, ?IHt2, ?IHt3 by tauto; auto.
    1: { apply lookup_lt_is_Some_2 in H as [b Hb]. rewrite Hb. auto. }
    all: now destruct (is_in_case P answers t1), (is_in_case P answers t2).
  Qed.

  Lemma is_in_case_decided answers t : is_in_case P answers (in_case P answers t) = is_in_case P answers t.
  Proof. induction t; simpl; try congruence. now destruct (is_in_case P answers t1). Qed.

  Lemma named_decided θ answers t : answers_for θ answers -> in_scope (length answers) t = true ->
    named P (lsubst θ (in_case P answers t)) = named P (lsubst θ t).
  Proof.
    intros H. induction t; simpl; auto. unbool. intros [[] ?]. erewrite is_in_by_cases by eassumption.
    destruct (is_in_case P answers t1); simpl; auto.
  Qed.

  Definition meets_supposition (b : bool) (supposed : option bool) : Prop := forall b', supposed = Some b' -> b' = b.

  Lemma cases_complete answers supposed : Forall2 meets_supposition answers supposed -> In answers (cases supposed).
  Proof.
    induction 1 as [|b [b'|] ? ? H]; simpl; auto.
    - rewrite (H b') by auto. now apply in_map.
    - apply in_flat_map. eexists. split; eauto. destruct b; simpl; auto.
  Qed.

  Definition agrees (θ : atom -> lty) (supposed : suppositions) : Prop :=
    exists answers, answers_for θ answers /\ Forall2 meets_supposition answers supposed.

  Lemma equivalent_sound θ supposed t t' : agrees θ supposed -> equivalent P supposed t t' = true ->
    is_in P (lsubst θ t) = is_in P (lsubst θ t') /\ named P (lsubst θ t) = named P (lsubst θ t').
  Proof.
    intros (answers & Hθ & H). unfold equivalent. rewrite <- (Forall2_length _ _ _ H). unbool.
    intros [->|[[Ht Ht'] E]]; auto.
    eapply forallb_forall in E; [|eapply cases_complete, H]. unbool. split.
    - erewrite !is_in_by_cases by eassumption. now rewrite <- is_in_case_decided, E, is_in_case_decided.
    - now rewrite <- (named_decided _ _ t Hθ Ht), E, (named_decided _ _ _ Hθ Ht').
  Qed.

  Lemma agrees_bind θ supposed t b : is_in P t = Some b -> agrees θ supposed -> agrees (lbind t θ) (None :: supposed).
  Proof.
    intros Ht (answers & [Hn Hv] & H). exists (b :: answers).
    repeat split; auto; [intros []; simpl; [congruence | apply Hv]|].
    now constructor.
  Qed.

  Lemma agrees_suppose θ supposed t b :
    agrees θ supposed -> is_in P (lsubst θ t) = Some b -> agrees θ (suppose t b supposed).
  Proof.
    intros Hθ Ht. destruct t as [[|i]| | | | | | | |]; auto. destruct Hθ as (answers & Hθ & H). exists answers.
    split; auto.
    assert (Hi : forall b', answers !! i = Some b' -> b' = b) by (intros b' Hb%Hθ; simpl in Ht; congruence).
    simpl. clear Hθ Ht. revert i Hi. induction H; intros [|i] Hi; simpl; constructor; auto. intros ? [= <-]. symmetry.
    auto.
  Qed.

  Lemma branch_filter ℓ ℓ' l : ℓ <> ℓ' -> branch ℓ (filter (fun each => fst each <> ℓ') l) = branch ℓ l.
  Proof. intros. induction l as [|[] ?]; auto. rewrite filter_cons. simpl. repeat (case_decide; simpl); congruence. Qed.

  Lemma merged_branch both theirs ours all ℓ : merge_branches both theirs ours = Some all ->
    match branch ℓ ours, branch ℓ theirs with
    | Some B, Some B' => exists C, both B B' = Some C /\ branch ℓ all = Some C
    | Some B, None => branch ℓ all = Some B
    | None, other => branch ℓ all = other
    end.
  Proof.
    revert all. induction ours as [|[ℓ' B] rest IH]; simpl; intros all; [now intros [= ->]|].
    intros (C & HC & (others & Ho & [= <-])%bind_Some)%bind_Some. simpl. case_decide; subst.
    - destruct (branch ℓ' theirs); eauto.
    - rewrite branch_filter by auto. now apply IH.
  Qed.

  Lemma branch_child (claim : ltm -> Prop) ℓ l B : Forall claim (map snd l) -> branch ℓ l = Some B -> claim B.
  Proof. induction l as [|[] ?]; simpl; [discriminate|]. intros []%Forall_cons_1. case_decide; naive_solver. Qed.

  Lemma provided_Some {A} b (r : option A) x : provided b r = Some x <-> b = true /\ r = Some x.
  Proof. destruct b; simpl; naive_solver. Qed.

  Lemma merge_extends B : forall B' C supposed θ, lmerge P supposed B B' = Some C -> agrees θ supposed ->
    extends P (lsubst_types θ B) (lsubst_types θ C) /\ extends P (lsubst_types θ B') (lsubst_types θ C).
  Proof.
    local_induction B; intros B' C supposed θ H Hθ; destruct B'; try discriminate H; simpl in H.
    all: repeat match goal with
         | H : provided _ _ = Some _ |- _ => apply provided_Some in H as [? H]
         | H : _ <$> _ = Some _ |- _ => apply fmap_Some in H as (? & H & ->)
         | H : _ ≫= _ = Some _ |- _ => apply bind_Some in H as (? & ? & H)
         | H : bool_decide _ = true |- _ => apply bool_decide_eq_true in H
         | H : _ /\ _ |- _ => destruct H
         | H : equivalent _ _ _ _ = true |- _ => apply (equivalent_sound θ) in H; [|assumption]
         end; simplify_eq; simpl.
    all: repeat match goal with
         | IH : forall B' C s θ, lmerge P s ?B B' = Some C -> _, Hθ : agrees _ ?s, H : lmerge P ?s ?B _ = Some _ |- _ =>
             destruct (IH _ _ _ _ H Hθ); clear IH
         end.
    all: try solve [split; constructor; auto].
    - split; apply ext_tabs; intros t b Ht; rewrite !lsubst_types_instance_up; apply (IH0 _ _ _ _ H);
      eauto using agrees_bind.
    - pose proof (fun ℓ => merged_branch _ _ _ _ ℓ H) as Hb. pose proof (fun ℓ B => branch_child _ ℓ _ B IH) as IHb.
      split; apply ext_offer; intros ℓ; specialize (Hb ℓ); specialize (IHb ℓ); rewrite !branch_map.
      all: destruct (branch ℓ branches), (branch ℓ branches0); try destruct Hb as (? & Hm & Hb); rewrite Hb; simpl.
      all: intros; simplify_eq; eauto using ext_same; now apply (IHb _ eq_refl _ _ _ _ Hm).
    - split; apply ext_ami; auto; intros; first [eapply (IH0 _ _ _ _ H1)
      | eapply (IH1 _ _ _ _ H)]; apply agrees_suppose; congruence.
  Qed.
End At.
