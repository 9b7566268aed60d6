(** A merge extends both of its sides: it does all that they do, and may offer more labels. *)

From PolyChor Require Export Merging Refinement.

(** Annotations play no part in a run. A type argument or a test counts only for what it shows. *)
Inductive extends (P : name) : ltm -> ltm -> Prop :=
| ext_same B : extends P B B
| ext_abs t t' B B' : extends P B B' -> extends P (LAbs t B) (LAbs t' B')
| ext_app B1 B2 B1' B2' : extends P B1 B1' -> extends P B2 B2' -> extends P (LApp B1 B2) (LApp B1' B2')
| ext_tabs B B' :
    (forall t, extends P (lsubst_types (linstance t) B) (lsubst_types (linstance t) B')) ->
    extends P (LTAbs B) (LTAbs B')
| ext_tapp B B' t t' : extends P B B' -> replaces P t t' -> extends P (LTApp B t) (LTApp B' t')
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
    replaces P t t' ->
    (closed_at t Ground -> says P t true -> extends P B1 B1') ->
    (closed_at t Ground -> says P t false -> extends P B2 B2') ->
    extends P (LAmI t B1 B2) (LAmI t' B1' B2').

Lemma extends_lift P B B' : extends P B B' -> forall k, extends P (lift k B) (lift k B').
Proof.
  induction 1; intros k; simpl; constructor; auto.
  - intros. rewrite !lsubst_types_lift. eauto.
  - intros ℓ B. rewrite !branch_map, fmap_is_Some. intros (? & ? & _)%fmap_Some. eauto.
  - intros ℓ B B'. rewrite !branch_map. intros (? & ? & ->)%fmap_Some (? & ? & ->)%fmap_Some. eauto.
Qed.

Section At.
  Context (fuel : nat) (P : name).

  (** A variable is its own common form with any type, so what is supposed of it holds of both tests. *)
  Lemma agrees_with_answer θ supposed t t' common b : common_form fuel P supposed t t' = Some common ->
    agrees P θ supposed -> says P (lsubst θ common) b -> agrees P θ (with_answer t b supposed).
  Proof.
    intros Hcommon [] Hsays. destruct t as [[|i]| | | | | | | | | |]; split; simpl; auto. constructor; auto.
    enough (common = LSym (TVar i)) by now subst. unfold common_form in Hcommon. case_decide; [congruence|].
    apply bind_Some in Hcommon as (v & Hv & (v' & _ & Hcommon)%bind_Some). destruct fuel; [done|]. injection Hv as <-.
    assert (Htable : table_of P supposed (LSym (TVar i)) = LSym (TVar i)) by (clear; now induction supposed).
    rewrite Htable in Hcommon. repeat case_decide; congruence.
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

  Lemma merge_extends B : forall B' C supposed θ, lmerge fuel P supposed B B' = Some C -> agrees P θ supposed ->
    extends P (lsubst_types θ B) (lsubst_types θ C) /\ extends P (lsubst_types θ B') (lsubst_types θ C).
  Proof.
    local_induction B; intros B' C supposed θ Hmerge Hθ; destruct B'; try discriminate Hmerge; simpl in Hmerge.
    all: repeat match goal with
         | H : provided _ _ = Some _ |- _ => apply provided_Some in H as [? H]
         | H : _ <$> _ = Some _ |- _ => apply fmap_Some in H as (? & H & ->)
         | H : _ ≫= _ = Some _ |- _ => apply bind_Some in H as (? & ? & H)
         | H : bool_decide _ = true |- _ => apply bool_decide_eq_true in H
         | H : _ /\ _ |- _ => destruct H
         | H : common_form _ _ _ _ _ = Some _ |- _ =>
             pose proof (fun b => agrees_with_answer θ _ _ _ _ b H Hθ);
             apply common_form_refines in H as [[_ Hleft] [_ Hright]]; specialize (Hleft _ Hθ); specialize (Hright _ Hθ)
         end; simplify_eq; simpl.
    all: repeat match goal with
         | IH : forall B' C s θ, lmerge _ _ s ?B B' = Some C -> _, Hθ : agrees _ _ ?known, H : lmerge _ _ ?known ?B _ = Some _ |- _ =>
             destruct (IH _ _ _ _ H Hθ); clear IH
         end.
    all: try solve [split; constructor; auto].
    - split; apply ext_tabs; intros t; rewrite !lsubst_types_instance_up;
        match goal with IH : forall B' C s θ, _ -> _ |- _ => apply (IH _ _ _ _ Hmerge) end; auto using agrees_under.
    - match type of Hmerge with merge_branches _ ?right ?left = _ => rename left into ours, right into theirs end.
      pose proof (fun ℓ => merged_branch _ _ _ _ ℓ Hmerge) as Hbranch. pose proof (fun ℓ B => branch_child _ ℓ _ B IH) as IHbranch.
      split; apply ext_offer; intros ℓ; specialize (Hbranch ℓ); specialize (IHbranch ℓ); rewrite !branch_map.
      all: destruct (branch ℓ ours), (branch ℓ theirs); try destruct Hbranch as (? & Hboth & Hbranch); rewrite Hbranch; simpl.
      all: intros; simplify_eq; eauto using ext_same; now apply (IHbranch _ eq_refl _ _ _ _ Hboth).
    - split; apply ext_ami; auto; intros Hclosed Hsays.
      all: match goal with IH : forall B' C s θ, lmerge _ _ s ?B B' = Some C -> _, H : lmerge _ _ _ ?B _ = Some _ |- _ =>
             apply (IH _ _ _ _ H) end; eauto using alike_says.
  Qed.
End At.
