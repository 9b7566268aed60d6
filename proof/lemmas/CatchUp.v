(** A process that implements a value reaches one by silent steps. *)

From PolyChor Require Export Closure Determinism Shares.

Section At.
  Context (Θ : list name) (Σ : list ty) (P : name) (D : local_definitions).
  Notation implements := (implements Θ Σ P []).

  Definition silent_step (B B' : ltm) : Prop := transition P D B Tau B' \/ transition P D B Here B'.
  Definition is_frame (E : ltm -> ltm) : Prop := forall B μ B', transition P D B μ B' -> transition P D (E B) μ (E B').

  Lemma silent_step_in E B B' : is_frame E -> silent_step B B' -> silent_step (E B) (E B').
  Proof. intros HE [|]; [left | right]; auto. Qed.

  Lemma silent_steps_in E B B' : is_frame E -> rtc silent_step B B' -> rtc silent_step (E B) (E B').
  Proof. intros HE. apply rtc_congruence. intros. now apply silent_step_in. Qed.

  Lemma absent_value_needs V τ c :
    typed Θ Σ [] [] V τ -> is_value V = true -> has P τ = false -> needs (view_of P) c V = false.
  Proof. intros H HV. eapply false_by_contraposition, value_needs; eassumption. Qed.

  Lemma absent_value V τ : typed Θ Σ [] [] V τ -> is_value V = true -> has P τ = false -> implements LBot V τ.
  Proof. intros. apply i_silent; auto. eapply absent_value_needs; eassumption. Qed.

  Lemma share_if_absent V τ L : has P τ = false -> is_share P V τ L <-> L = LBot.
  Proof. intros H. destruct V; cbn [is_share]; now rewrite H. Qed.

  Lemma catch_up B V τ : implements B V τ -> is_value V = true ->
    exists L, rtc silent_step B L /\ is_local_value L = true /\ implements L V τ /\ is_share P V τ L.
  Proof.
    intros H. remember (@nil ty) as Γ eqn:HΓ in H. pose proof H as Hwhole.
    induction H; subst; intros HV; try discriminate HV.
    all: try solve [eexists; split; [reflexivity|]; repeat split; try assumption; cbn [is_share]; now rewrite ?H0].
    all: repeat match goal with IH : [] = [] -> _ |- _ =>
           simpl in HV; unbool; destruct (IH eq_refl) as (? & ? & ? & ? & ?); [assumption | tauto |]; clear IH
         end.
    - now apply share_if_absent with (V := M) (L := LBot) in H0 as [_ ?]; exists LBot; auto using rtc_refl.
    - eexists. split; [|eauto]. eapply rtc_l; [|eassumption]. right. destruct b; now constructor.
    - now inv H.
    - exists B. cbn [is_share]. rewrite H0. now destruct H1.
    - exists (LInl t x). cbn [is_share]. rewrite H0. repeat split; auto using i_inl. apply silent_steps_in; auto.
      now constructor.
    - exists x. rewrite share_if_absent in * by (rewrite ?present_sum in *; unbool; tauto). auto using i_inl_body.
    - exists (LInr t x). cbn [is_share]. rewrite H0. repeat split; auto using i_inr. apply silent_steps_in; auto.
      now constructor.
    - exists x. rewrite share_if_absent in * by (rewrite ?present_sum in *; unbool; tauto). auto using i_inr_body.
    - rename x into L1, x0 into L2.
      assert (Hrun : rtc silent_step (LPair B1 B2) (LPair L1 L2)).
      { trans (LPair L1 B2); [apply (silent_steps_in (fun B => LPair B B2))
        | apply silent_steps_in]; auto; now constructor. }
      destruct (has P (TProd τ1 τ2)) eqn:E.
      + exists (LPair L1 L2). cbn [is_share]. rewrite E. repeat split; auto using i_pair. simpl. unbool. split; auto.
        apply andb_false_iff, not_true_is_false. intros [->%is_bot_true ->%is_bot_true]%andb_true_iff.
        erewrite present_prod, !bot_is_absent in E by eassumption. discriminate.
      + exists LBot. rewrite !share_if_absent in * by (rewrite ?present_prod in *; unbool; tauto). subst.
        repeat split; auto using i_pair_bot. eapply rtc_r; [eassumption | left; constructor].
    - exists LBot. rewrite share_if_absent by (eapply bot_is_absent; eassumption). now repeat split.
  Qed.

  Lemma catch_up_absent B V τ : implements B V τ -> is_value V = true -> has P τ = false -> rtc silent_step B LBot.
  Proof. intros H HV Hτ. destruct (catch_up _ _ _ H HV) as (L & ? & _ & _ & ->%share_if_absent); auto. Qed.
End At.
