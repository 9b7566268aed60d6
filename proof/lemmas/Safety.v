(** Preservation and progress. *)

From PolyChor Require Export Reduction Structural.

Lemma definitions_closed D : definitions_ok D -> closed_signature (map fst D).
Proof. intros H f τ ([? body] & Hf & ->)%lookup_map_Some. now apply H in Hf. Qed.

Lemma view_of_name P Q : view_of P (Name Q) = bool_decide (Q = P).
Proof. apply bool_decide_ext. naive_solver. Qed.

Lemma present_process P Q : present (view_of P) (process Q) = bool_decide (Q = P).
Proof. now rewrite present_atom, view_of_name. Qed.

Lemma occurs_or r τ : forall u v w : view,
  (forall a, u a = true -> v a = true \/ w a = true) -> occurs r u τ = true ->
    occurs r v τ = true \/ occurs r w τ = true.
Proof.
  assert (Hl : forall (u v w : view) l, (forall a, u a = true -> v a = true \/ w a = true) ->
                 existsb u l = true -> existsb v l = true \/ existsb w l = true).
  { intros u v w l H. rewrite !existsb_exists. intros (a & ? & []%H); eauto. }
  induction τ; intros u v w H; simpl; unbool; [apply H | now apply IHτ | now apply IHτ | ..].
  - specialize (IHτ1 _ _ _ H). specialize (IHτ2 _ _ _ H). specialize (Hl _ _ _ (listed ρ) H). tauto.
  - specialize (IHτ1 _ _ _ H). specialize (IHτ2 _ _ _ H). tauto.
  - specialize (IHτ1 _ _ _ H). specialize (IHτ2 _ _ _ H). tauto.
  - specialize (Hl _ _ _ (listed (without K)) H).
    specialize (IHτ (under false u) (under false v) (under false w) ltac:(each_atom; auto)). tauto.
Qed.

(** Neither end is in the transformer, so swapping them only moves the value. *)
Lemma swap_sent_type Θ τ P Q : is_end Θ [] τ (process P) -> is_end Θ [] τ (process Q) ->
  subst (swapped P Q) (subst (instance (process P)) τ) = subst (instance (process Q)) τ.
Proof.
  intros [_ HP] [_ HQ].
  specialize (HP _ (respects_view_of P)). specialize (HQ _ (respects_view_of Q)).
  rewrite present_process, bool_decide_eq_true in HP, HQ. erewrite subst_fuse by apply after_instance.
  apply (subst_agree _ _ _ (fun a => under false (view_of P) a || under false (view_of Q) a)).
  - apply not_true_is_false. intros [H|H]%(occurs_or _ _ _ (under false (view_of P)) (under false (view_of Q))).
    + now rewrite HP in H.
    + now rewrite HQ in H.
    + intros a. apply orb_true_iff.
  - unfold swapped. each_atom; rewrite ?view_of_name, ?swap_name_left; unbool; auto.
    intros []. now rewrite swap_name_other.
Qed.

Lemma end_declared Θ Δ τ P : is_end Θ Δ τ (process P) -> P ∈ Θ.
Proof. intros [H _]. now apply process_declared in H. Qed.

Lemma value_does_not_reduce D M e M' : reduces D M e M' -> is_value M = false.
Proof. induction 1; simpl; unbool; auto. Qed.

Section Program.
  Context (Θ : list name) (D : list (ty * tm)) (HD : definitions_ok D).
  Notation closed := (typed Θ (map fst D) [] []).
  Let HΣ := definitions_closed D HD.

  Lemma body_typed f τ body τ' : D !! f = Some (τ, body) -> closed (Def f) τ' -> τ' = τ /\ closed body τ.
  Proof.
    intros Hf H. inv H. rewrite lookup_map, Hf in H3. inv H3. split; auto.
    apply typed_more_processes; auto. now apply HD in Hf.
  Qed.

  Lemma preservation_of_step M e M' : reduces D M e M' -> forall τ, closed M τ -> closed M' τ.
  Proof.
    induction 1; intros τ' HM; try solve [inv HM; econstructor; eauto].
    - inv HM. match goal with H : closed (Abs _ _ _) _ |- _ => inv H end. eauto using typed_beta.
    - inv HM. match goal with H : closed (TAbs _ _ _) _ |- _ => inv H end.
      eapply (typed_subst_types _ HΣ _ _ []); eauto using fits_instance.
    - now destruct (body_typed _ _ _ _ H HM) as [-> ?].
    - now inv HM.
    - inv HM. match goal with H : closed (Com _ _ _) _ |- _ => inv H end.
      erewrite <- (swap_sent_type _ τ P Q) by eauto. apply (typed_swap _ HΣ _ []); eauto using end_declared.
    - inv HM. match goal with H : closed (Inl _ _) _ |- _ => inv H end. eauto using typed_beta.
    - inv HM. match goal with H : closed (Inr _ _) _ |- _ => inv H end. eauto using typed_beta.
    - inv HM. now match goal with H : closed (Pair _ _) _ |- _ => inv H end.
    - inv HM. now match goal with H : closed (Pair _ _) _ |- _ => inv H end.
  Qed.

  Lemma progress_of_term M τ : closed M τ -> is_value M = true \/ exists e M', reduces D M e M'.
  Proof.
    remember [] as Δ. remember (@nil ty) as Γ. induction 1; subst; simpl; auto.
    all: repeat match goal with IH :
      [] = [] -> _ |- _ => destruct (IH eq_refl eq_refl) as [?|(? & ? & ?)]; clear IH end.
    all: unbool; try solve [eauto 6 using reduces]; right.
    all: try match goal with
         | H : closed ?V ?τ, HV : is_value ?V = true |- _ =>
             match τ with TArrow _ _ _ => idtac | TAll _ _ => idtac | TSum _ _ => idtac | TProd _ _ => idtac end;
             inv H; try discriminate
         end.
    all: repeat match goal with
         | H : is_end _ _ _ _ |- _ => destruct H as [H _]
         | H : has_sort _ [] _ Proc |- _ => apply closed_process in H as (? & -> & _)
         end.
    all: try solve [eauto 6 using reduces].
    apply lookup_map_Some in H as ([? ?] & ? & _). eauto using reduces.
  Qed.

  (** The two ends of a message are different processes of the program. *)
  Definition event_ok (e : event) : Prop :=
    match e with Silent => True | Sent P Q _ | Chose P Q _ => P <> Q /\ P ∈ Θ /\ Q ∈ Θ end.

  Lemma step_event_ok M e M' : reduces D M e M' -> forall τ, closed M τ -> event_ok e.
  Proof.
    induction 1; intros τ' HM; inv HM; simpl; eauto; unfold if_distinct; case_decide; simpl; auto.
    - repeat split; auto; eapply process_declared; eauto.
    - match goal with H : closed (Com _ _ _) _ |- _ => inv H end. eauto using end_declared.
  Qed.

  Definition takes_part (P : name) (e : event) : Prop :=
    match e with Silent => False | Sent Q R _ | Chose Q R _ => P = Q \/ P = R end.

  Lemma needs_beta v σ V M :
    closed V σ -> is_value V = true -> needs v no_variable V = false -> needs v (but_first no_variable) M = false ->
    needs v no_variable (subst_term 0 V M) = false.
  Proof.
    intros HV ? Hn. apply false_by_contraposition, needs_subst_term; [discriminate|].
    intros c Hc. simpl. rewrite <- Hn. revert Hc. eapply needs_in_scope; eauto. simpl. lia.
  Qed.

  (** A process that a term does not mention stays out of its run. *)
  Lemma unmentioned_stays P M e M' : reduces D M e M' -> forall τ, closed M τ ->
    needs (view_of P) no_variable M = false -> needs (view_of P) no_variable M' = false /\ ~ takes_part P e.
  Proof.
    induction 1; intros τ' HM; simpl; rewrite ?view_of_name; intros Hn; repeat (apply orb_false_iff in Hn as [Hn ?]).
    all: repeat match goal with H : _ || _ = false |- _ => apply orb_false_iff in H as [? ?] end.
    all: try solve [inv HM; edestruct IHreduces as [-> ?]; [eassumption..|]; unbool; tauto | tauto].
    - inv HM. split; [eapply needs_beta; eassumption | tauto].
    - split; auto. revert H. apply false_by_contraposition, needs_subst_types; auto. each_atom; congruence.
    - apply HD in H as [_ H]. split; auto. eapply needs_nothing_outside; eauto using nothing_in_scope.
    - unbool. unfold if_distinct. case_decide; simpl; intuition congruence.
    - unbool. split; [|unfold if_distinct; case_decide; simpl; intuition congruence].
      revert H0. apply false_by_contraposition, needs_subst_types; auto.
      intros [R|]; simpl; auto. rewrite !view_of_name. unbool. unfold swap_name. repeat case_decide; congruence.
    - inv HM. match goal with H : closed (Inl _ _) _ |- _ => inv H end. split; [eapply needs_beta; eassumption | tauto].
    - inv HM. match goal with H : closed (Inr _ _) _ |- _ => inv H end. split; [eapply needs_beta; eassumption | tauto].
  Qed.
End Program.
