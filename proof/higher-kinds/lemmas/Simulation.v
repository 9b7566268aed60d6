(** One process follows one step of the choreography. *)

From PolyChor Require Export CatchUp Idleness.

Section At.
  Context (Θ : list name) (D : list (ty * tm)) (HD : definitions_ok D) (P : name) (DP : local_definitions).
  Notation Σ := (signature D).
  Notation implements := (implements Θ Σ P []).
  Notation silent_step := (silent_step P DP).
  Let HΣ := definitions_closed D HD.

  Definition implements_definitions : Prop :=
    forall f τ body, D !! f = Some (τ, body) -> exists B, DP f = Some B /\ implements B body (normal τ).

  (** [B] is about to take its part in the message, and [goal] holds afterwards. *)
  Definition is_ready (e : event) (goal : ltm -> Prop) (B : ltm) : Prop :=
    takes_part P e /\ (exists μ B', transition P DP B μ B') /\
    match e with
    | Silent => False
    | Chose Q R ℓ => exists B', transition P DP B (if decide (P = Q) then Choose R ℓ else Offer Q ℓ) B' /\ goal B'
    | Sent Q R V =>
        exists L, (implements L V (typeof Σ [] V) /\ is_share P V (typeof Σ [] V) L) /\
          forall L', implements L' (subst_types (swapped Q R) V) (normal (subst (swapped Q R) (typeof Σ [] V))) ->
            exists B', transition P DP B (if decide (P = Q) then Send R L L' else Recv Q L' L) B' /\ goal B'
    end.

  (** After silent steps, the process is ready for the event or has no part in it. It may do nothing only if [rests]. *)
  Inductive follows (e : event) (goal : ltm -> Prop) : Prop -> ltm -> Prop :=
  | follows_done (rests : Prop) B : ~ takes_part P e -> rests -> goal B -> follows e goal rests B
  | follows_ready rests B : is_ready e goal B -> follows e goal rests B
  | follows_silently rests B B' : silent_step B B' -> follows e goal True B' -> follows e goal rests B.

  Lemma follows_in E e (goal goal' : ltm -> Prop) (rests : Prop) B : follows e goal rests B -> is_frame P DP E ->
    (forall B', goal B' -> goal' (E B')) -> forall rests' : Prop, (rests -> rests') -> follows e goal' rests' (E B).
  Proof.
    intros H HE Hg. induction H as [| ? ? (? & (? & ? & ?) & H)|]; intros rests' Hr.
    - apply follows_done; auto.
    - apply follows_ready. repeat split; eauto. destruct e; auto.
      + destruct H as (L & ? & H). exists L. split; auto. intros L' (B' & ? & ?)%H. eauto.
      + destruct H as (B' & ? & ?). eauto.
    - eapply follows_silently; eauto using silent_step_in.
  Qed.

  Lemma follows_weaken e (goal goal' : ltm -> Prop) (rests rests' : Prop) B :
    follows e goal rests B -> (forall B', goal B' -> goal' B') -> (rests -> rests') -> follows e goal' rests' B.
  Proof. intros H ?. apply (follows_in (fun B => B) _ _ _ _ _ H); auto. now intros ? ? ?. Qed.

  Lemma follows_after e goal rests B B' : rtc silent_step B B' -> follows e goal rests B' -> follows e goal rests B.
  Proof. induction 1; intros; auto. eapply follows_silently, follows_weaken; eauto. Qed.

  Lemma follows_by_step e (goal : ltm -> Prop) rests B B' :
    silent_step B B' -> ~ takes_part P e -> goal B' -> follows e goal rests B.
  Proof. intros. eapply follows_silently, follows_done; eauto. Qed.

  (** ⊥ does nothing, so whatever stands beside it may wait too. *)
  Lemma follows_beside_bot e (goal goal' : ltm -> Prop) (rests rests' : Prop) B :
    follows e goal rests LBot -> (goal LBot -> goal' B) -> (rests -> rests') -> follows e goal' rests' B.
  Proof.
    inversion 1 as [|? ? (_ & (? & ? & T) & _)|? ? ? [T|T]]; subst; intros; [apply follows_done; auto | inv T..].
  Qed.

  Definition may_rest (M M' : tm) : Prop := is_idle Σ P M = true \/ term_size M' < term_size M.

  Definition follows_step (B : ltm) (M : tm) (e : event) (M' : tm) (τ : ty) : Prop :=
    follows e (fun B' => implements B' M' τ) (may_rest M M') B.

  Lemma outsider_follows M e M' τ :
    typed Σ (declaring Θ) [] M τ -> has P τ = false -> needs (is P) no_variable M = false -> reduces D M e M' ->
      follows_step LBot M e M' τ.
  Proof.
    intros H Hτ Hn Hstep. destruct (unmentioned_stays _ _ HD _ _ _ _ Hstep _ H Hn). apply follows_done; auto.
    - left. eapply outside_is_idle; eassumption.
    - apply i_silent; auto. eapply preservation_of_step; eassumption.
  Qed.

  Lemma absent_value_is_idle B V τ : implements B V τ -> is_value V = true -> has P τ = false -> is_idle Σ P V = true.
  Proof.
    intros H%implements_typed ? ?. eapply outside_is_idle; try eassumption. eapply absent_value_needs; eassumption.
  Qed.

  (** A call that [P] is absent from. *)
  Lemma absent_call B B1 B2 V W τ1 s τ2 e M' :
    implements B1 V (TArrow τ1 s τ2) -> implements B2 W τ1 -> has P (TArrow τ1 s τ2) = false ->
    is_value V = true -> is_value W = true -> reduces D (App V W) e M' ->
    (rtc silent_step B1 LBot -> rtc silent_step B2 LBot -> rtc silent_step B LBot) -> follows_step B (App V W) e M' τ2.
  Proof.
    intros H1 H2 Habsent HV HW Hstep Hrun. pose proof Habsent as
      [[Hτ1 _]%orb_false_iff Hτ2]%(eq_trans (eq_sym (has_function _ _ _ _)))%orb_false_iff.
    eapply follows_after; [apply Hrun; eapply catch_up_absent; eassumption|].
    apply implements_typed in H1, H2. apply outsider_follows; auto; [econstructor; eassumption|].
    apply orb_false_intro; eapply absent_value_needs; eassumption.
  Qed.

  Lemma bot_call B : silent_step (LApp LBot B) B.
  Proof. left. destruct (is_bot B) eqn:E; [apply is_bot_true in E as ->|]; now constructor. Qed.

  Lemma frame_function B : is_frame P DP (fun B1 => LApp B1 B).
  Proof. now constructor. Qed.

  Lemma same_type B V σ τ : implements B V σ -> typed Σ (declaring Θ) [] V τ -> implements B V τ.
  Proof.
    intros H Hτ. now rewrite <- (typeof_typed _ _ _ _ _ Hτ),
      (typeof_typed _ _ _ _ _ (implements_typed _ _ _ _ _ _ _ H)).
  Qed.

  Lemma communication L1 L Q R V τ1 τ2 rests :
    com_part P Q R L1 -> is_local_value L = true -> implements L V τ1 -> is_share P V τ1 L -> Q ∈ Θ -> R ∈ Θ ->
    typed Σ (declaring Θ) [] (subst_types (swapped Q R) V) τ2 ->
    follows (if_distinct Q R (Sent Q R V)) (fun B' => implements B' (subst_types (swapped Q R) V) τ2) rests (LApp L1 L).
  Proof.
    intros Hpart HL HV Hshare HQ HR Hnew. pose proof (implements_swap _ _ HΣ _ _ _ _ _ _ _ HQ HR HV (Forall_nil_2 _)) as Hswap.
    pose proof (typeof_typed _ _ _ _ _ (implements_typed _ _ _ _ _ _ _ HV)) as <-. unfold if_distinct.
    destruct Hpart as [t <- <- | <- Hne | Hne <- | HneQ HneR].
    - rewrite decide_True by auto. eapply follows_by_step; [left; now constructor | auto |]. simpl.
      fold (lswap P P L) in Hswap. rewrite swap_name_same, lswap_same in Hswap. eapply same_type; eassumption.
    - rewrite decide_False by auto. apply follows_ready.
      split; [now left | split; [exists (Send R L L), L; now constructor|]].
      exists L. split; auto. intros L' HL'. rewrite decide_True by auto. exists L'.
      split; [now constructor | eapply same_type; eassumption].
    - rewrite decide_False by auto. apply follows_ready.
      split; [now right | split; [exists (Recv Q L L), L; now constructor|]].
      exists L. split; auto. intros L' HL'. rewrite decide_False by auto. exists L'.
      split; [now constructor | eapply same_type; eassumption].
    - eapply follows_by_step; [left; now constructor | case_decide; simpl; tauto |].
      rewrite swap_name_other in Hswap by auto. eapply same_type; eassumption.
  Qed.

  (** A call whose two sides are both there. *)
  Lemma call_of_values B1 B2 V W τ1 s τ2 e M' :
    implements B1 V (TArrow τ1 s τ2) -> implements B2 W τ1 -> is_value V = true -> is_value W = true ->
    reduces D (App V W) e M' -> typed Σ (declaring Θ) [] M' τ2 -> follows_step (LApp B1 B2) (App V W) e M' τ2.
  Proof.
    intros H1 H2 HV HW Hstep Hnew. destruct (has P (TArrow τ1 s τ2)) eqn:E.
    2: { eapply absent_call; try eassumption. intros R1 R2.
         etrans; [exact (silent_steps_in _ _ _ _ _ (frame_function B2) R1) | exact (rtc_l _ _ _ _ (bot_call B2) R2)]. }
    destruct (catch_up _ _ _ DP _ _ _ H1 HV) as (L1 & R1 & HL1 & I1 & _),
      (catch_up _ _ _ DP _ _ _ H2 HW) as (L2 & R2 & HL2 & I2 & Hshare).
    assert (is_bot L1 = false) by
      (apply not_true_is_false; intros ->%is_bot_true; apply bot_is_absent in I1; congruence).
    eapply follows_after; [exact (silent_steps_in _ _ _ _ _ (frame_function B2) R1)|].
    eapply follows_after; [apply (silent_steps_in _ _ (LApp L1)); [now constructor | exact R2]|].
    inv Hstep; try match goal with H :
      reduces _ _ _ _ |- _ => apply value_does_not_reduce in H; congruence end; inv I1; try discriminate.
    - eapply follows_by_step; [left; now constructor | auto | eapply implements_beta; eassumption].
    - eapply communication; try eassumption.
      all: match goal with H : typed _ _ _ (Com _ _ _) _ |- _ => inversion H end; eapply end_declared; eassumption.
  Qed.

  (** What may rest in a part may rest in the whole. *)
  Ltac rests_alike :=
    unfold may_rest; cbn [is_idle term_size];
    repeat match goal with H : is_value _ = _ |- _ => rewrite H end; rewrite ?andb_false_r; cbn [andb negb];
    intros [->|?]; [left; apply orb_true_r | right; lia].

  Ltac rests_absent :=
    match goal with H : Implements.implements _ _ _ [] _ ?V _ |- _ =>
      left; apply orb_true_iff; right; change (is_idle Σ P V = true); eapply absent_value_is_idle; eassumption
    end.

  (** The step is in a part. [rule] relates the whole again, around the part's frame [E]. *)
  Ltac in_part E rule :=
    match goal with IH : forall e M', reduces _ ?M _ _ -> _, H : reduces _ ?M _ _ |- _ =>
      apply (follows_in E _ _ _ _ _ (IH _ _ H)); [first [now constructor | now intros ? ? ?]
        | intros; eapply rule; eassumption | rests_alike]
    end.

  Ltac in_bot_part rule :=
    match goal with IH : forall e M', reduces _ ?M _ _ -> _, H : reduces _ ?M _ _ |- _ =>
      apply (follows_beside_bot _ _ _ _ _ _ (IH _ _ H)); [intros; eapply rule; eassumption | rests_alike]
    end.

  (** Lets the part that implements the value [V] catch up inside the frame [E]. *)
  Ltac catch_up_in E V :=
    match goal with H : Implements.implements _ _ _ [] _ V _ |- _ =>
      let R := fresh in
      destruct (catch_up _ _ _ DP _ _ _ H ltac:(assumption)) as (L & R & HL & IL & _);
      eapply follows_after; [apply (silent_steps_in _ _ E); [now constructor | exact R]|]
    end.

  (** A [case] on a value that [P] is absent from binds ⊥. *)
  Lemma absent_case B B' V N1 N2 τ1 τ2 τ e M' :
    implements B V (TSum τ1 τ2) -> has P (TSum τ1 τ2) = false -> is_value V = true ->
    Implements.implements Θ Σ P [τ1] B' N1 τ -> Implements.implements Θ Σ P [τ2] B' N2 τ ->
      reduces D (Case V N1 N2) e M' ->
    ~ takes_part P e /\ may_rest (Case V N1 N2) M' /\ implements (lsubst_term 0 LBot B') M' τ.
  Proof.
    intros H Habsent HV H1 H2 Hstep. assert (may_rest (Case V N1 N2) M') by rests_absent.
    apply implements_typed in H. rewrite has_sum in Habsent. apply orb_false_iff in Habsent as [].
    inv Hstep; [..|match goal with H : reduces _ _ _ _ |- _ => apply value_does_not_reduce in H; congruence end]; inv H.
    all: repeat split; auto; eapply implements_beta; try eassumption; now apply absent_value.
  Qed.

  Context (HDP : implements_definitions).

  Lemma process_follows B M τ : implements B M τ -> forall e M', reduces D M e M' -> follows_step B M e M' τ.
  Proof.
    intros Himplements. remember (@nil ty) as Γ eqn:HΓ in Himplements. induction Himplements; subst; intros e M' Hstep; try solve [inv Hstep].
    all: pose proof (preservation_of_step _ _ HD _ _ _ Hstep _ Htyped) as Hnew.
    all: repeat match goal with IH : [] = [] -> _ |- _ => specialize (IH eq_refl) | IH :
      [_] = [] -> _ |- _ => clear IH end.
    all: try match goal with |- follows_step _ (Case ?M _ _) _ _ _ => destruct (is_value M) eqn:HM end.
    - (* silent *) now apply outsider_follows.
    - (* ami *) apply (follows_silently _ _ _ _ (if b then B1 else B2)); [now apply ami_steps|].
      apply (follows_weaken _ _ _ _ _ _ (IHHimplements _ _ Hstep)); auto.
    - (* def *) inv Hstep. edestruct HDP as (B & ? & ?); [eassumption|].
      eapply follows_by_step; [left; constructor; eassumption | auto | eapply same_type; eassumption].
    - (* tapp *) inversion Hstep as [|K0 body| | | | | | | | | | | | | | | | |]; subst; [|in_part (fun B => LTApp B t) i_tapp].
      assert (is_value (TAbs K0 body) = true) by reflexivity. catch_up_in (fun B => LTApp B t) (TAbs K0 body).
      destruct (type_function_instance _ _ _ _ _ _ _ _ _ _ IL HL Hkinded Hdenotes) as (C & v & -> & ? & ?).
      eapply follows_by_step; [right; constructor; eassumption | auto | eapply same_type; eassumption].
    - (* app *) pose proof Hstep as Hwhole. inv Hstep; try (eapply call_of_values; eassumption || reflexivity).
      all: match goal with H : reduces _ ?M _ _, _ :
        Implements.implements _ _ _ _ _ ?M _ |- _ => pose proof (value_does_not_reduce _ _ _ _ H) end.
      + in_part (fun B => LApp B B2) i_app.
      + catch_up_in (fun B => LApp B B2) M. destruct (is_bot L) eqn:E; [|in_part (LApp L) i_app].
        apply is_bot_true in E as ->. pose proof (bot_is_absent _ _ _ _ _ _ IL).
        eapply follows_after; [apply rtc_once, bot_call | in_part (fun B : ltm => B) i_app_argument].
    - (* app_function *) pose proof Hstep as Hwhole. inv Hstep; try solve [eapply absent_call; try eassumption; auto].
      all: match goal with H : reduces _ ?M _ _, _ :
        Implements.implements _ _ _ _ _ ?M _ |- _ => pose proof (value_does_not_reduce _ _ _ _ H) end.
      + in_part (fun B : ltm => B) i_app_function.
      + in_bot_part i_app_function.
    - (* app_argument *) pose proof Hstep as Hwhole. inv Hstep; try solve [eapply absent_call; try eassumption; auto].
      all: match goal with H : reduces _ ?M _ _, _ :
        Implements.implements _ _ _ _ _ ?M _ |- _ => pose proof (value_does_not_reduce _ _ _ _ H) end.
      + in_bot_part i_app_argument.
      + in_part (fun B : ltm => B) i_app_argument.
    - (* inl *) inv Hstep. in_part (LInl t) i_inl.
    - (* inl_body *) inv Hstep. in_part (fun B : ltm => B) i_inl_body.
    - (* inr *) inv Hstep. in_part (LInr t) i_inr.
    - (* inr_body *) inv Hstep. in_part (fun B : ltm => B) i_inr_body.
    - (* case *) catch_up_in (fun B => LCase B B1 B2) M.
      inv Hstep; [..|match goal with H : reduces _ _ _ _ |- _ => apply value_does_not_reduce in H; congruence end].
      all: inv IL; try discriminate; try congruence.
      all: eapply follows_by_step; [left; now constructor | auto | eapply implements_beta; eassumption].
    - inv Hstep; try (simpl in HM; congruence). in_part (fun B => LCase B B1 B2) i_case.
    - (* case_scrutinee *) destruct (absent_case _ _ _ _ _ _ _ _ _ _ Himplements1 Habsent HM Himplements2 Himplements3 Hstep) as (? & ? & ?).
      eapply follows_after; [eapply catch_up_absent; eassumption | now apply follows_done].
    - inv Hstep; try (simpl in HM; congruence). in_part (fun B : ltm => B) i_case_scrutinee.
    - (* case_merge *) destruct (absent_case _ _ _ _ _ _ _ _ _ _ Himplements1 Habsent HM Himplements2 Himplements3 Hstep) as (? & ? & HB).
      rewrite subst_lift in HB. now apply follows_done.
    - inv Hstep; try (simpl in HM; congruence). in_bot_part i_case_merge.
    - (* case_sequence *) destruct (absent_case _ _ _ _ _ _ _ _ _ _ Himplements1 Habsent HM Himplements2 Himplements3 Hstep) as (? & ? & ?).
      eapply follows_after; [apply (silent_steps_in _ _ (LApp (LAbs t B'))); [now constructor
        | eapply catch_up_absent; eassumption]|].
      eapply follows_by_step; [left; now constructor | assumption..].
    - inv Hstep; try (simpl in HM; congruence). in_part (LApp (LAbs t B')) i_case_sequence.
    - (* pair *) inv Hstep.
      + match goal with H : reduces _ _ _ _ |- _ => pose proof (value_does_not_reduce _ _ _ _ H) end.
        in_part (fun B => LPair B B2) i_pair.
      + catch_up_in (fun B => LPair B B2) M. in_part (LPair L) i_pair.
    - (* pair_bot *) inv Hstep; match goal with H :
      reduces _ _ _ _ |- _ => pose proof (value_does_not_reduce _ _ _ _ H) end.
      all: in_bot_part i_pair_bot.
    - (* fst *) inv Hstep; [|in_part LFst i_fst]. catch_up_in LFst (Pair M' W).
      inversion IL; subst; try discriminate; try (apply bot_is_absent in IL; congruence).
      eapply follows_by_step; [left; now constructor | auto | assumption].
    - (* fst_body *) inv Hstep; [|in_part (fun B : ltm => B) i_fst_body].
      eapply follows_after; [eapply catch_up_absent; eassumption | apply follows_done; [auto | rests_absent |]].
      rewrite has_product in Habsent. simpl in *. unbool. apply absent_value; auto; tauto.
    - (* snd *) inv Hstep; [|in_part LSnd i_snd]. catch_up_in LSnd (Pair V M').
      inversion IL; subst; try discriminate; try (apply bot_is_absent in IL; congruence).
      eapply follows_by_step; [left; now constructor | auto | assumption].
    - (* snd_body *) inv Hstep; [|in_part (fun B : ltm => B) i_snd_body].
      eapply follows_after; [eapply catch_up_absent; eassumption | apply follows_done; [auto | rests_absent |]].
      rewrite has_product in Habsent. simpl in *. unbool. apply absent_value; auto; tauto.
    - (* choose *) inv Hstep. unfold if_distinct. rewrite decide_False by auto. apply follows_ready.
      split; [now left|]. rewrite decide_True by auto. eauto 6 using NCho.
    - (* offer *) inv Hstep. unfold if_distinct. rewrite decide_False by auto. apply follows_ready.
      split; [now right|]. rewrite decide_False by auto. split; repeat eexists; eauto using Noff.
    - (* select_other *) inv Hstep. apply follows_done; [|right; simpl; lia | assumption].
      unfold if_distinct. case_decide; simpl; intuition congruence.
  Qed.
End At.
