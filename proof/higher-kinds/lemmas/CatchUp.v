(** A process that implements a value reaches one by silent steps. *)

From PolyChor Require Export Closure Determinism Shares.

Section At.
  Context (Θ : list name) (Σ : list ty) (P : name) (D : local_definitions).
  Context (HΣ : closed_signature Σ).
  Notation implements := (implements Θ Σ P []).

  Definition silent_step (B B' : ltm) : Prop := transition P D B Tau B' \/ transition P D B Here B'.
  Definition is_frame (E : ltm -> ltm) : Prop := forall B μ B', transition P D B μ B' -> transition P D (E B) μ (E B').

  Lemma silent_step_in E B B' : is_frame E -> silent_step B B' -> silent_step (E B) (E B').
  Proof. intros HE [|]; [left | right]; auto. Qed.

  Lemma silent_steps_in E B B' : is_frame E -> rtc silent_step B B' -> rtc silent_step (E B) (E B').
  Proof. intros HE. apply rtc_congruence. intros. now apply silent_step_in. Qed.

  Lemma ami_steps t b B1 B2 : says P t b -> silent_step (LAmI t B1 B2) (if b then B1 else B2).
  Proof. intros (? & v & ? & ? & _). right. destruct b; econstructor; eassumption. Qed.

  Lemma absent_value_needs V τ c :
    typed Σ (declaring Θ) [] V τ -> is_value V = true -> has P τ = false -> needs (is P) c V = false.
  Proof. intros H HV. eapply false_by_contraposition, value_needs; eassumption. Qed.

  Lemma absent_value V τ : typed Σ (declaring Θ) [] V τ -> is_value V = true -> has P τ = false -> implements LBot V τ.
  Proof. intros. apply i_silent; auto. eapply absent_value_needs; eassumption. Qed.

  Lemma share_if_absent V τ L : has P τ = false -> is_share P V τ L <-> L = LBot.
  Proof. intros Habsent. destruct V; cbn [is_share]; fold (has P τ); now rewrite Habsent. Qed.

  Lemma catch_up B V τ : implements B V τ -> is_value V = true ->
    exists L, rtc silent_step B L /\ is_local_value L = true /\ implements L V τ /\ is_share P V τ L.
  Proof.
    intros Himplements. remember (@nil ty) as Γ eqn:HΓ in Himplements. pose proof Himplements as Hwhole.
    induction Himplements; subst; intros HV; try discriminate HV; cbn [is_value] in HV; unbool.
    all: try solve [eexists; split; [reflexivity|]; repeat split; try assumption; cbn [is_share]; unfold has in *; now rewrite ?Hpresent].
    all: try (destruct IHHimplements as (L & Hrun & ? & ? & ?); [tauto..|]).
    all: try (destruct IHHimplements1 as (L1 & ? & ? & I1 & ?), IHHimplements2 as (L2 & ? & ? & I2 & ?); [tauto..|]).
    - exists LBot. rewrite share_if_absent by done. auto using rtc_refl.
    - exists L. split; auto. eapply rtc_l; [apply ami_steps|]; eassumption.
    - now inv Htyped.
    - exists B. cbn [is_share]. fold (has P τ). rewrite Hpresent. now destruct Hpart.
    - exists (LInl t L). cbn [is_share]. fold (has P (TSum τ1 τ2)). rewrite Hpresent. repeat split; auto using i_inl.
      apply silent_steps_in; auto. now constructor.
    - exists L. rewrite share_if_absent in * by (rewrite ?has_sum in *; unbool; tauto). auto using i_inl_body.
    - exists (LInr t L). cbn [is_share]. fold (has P (TSum τ1 τ2)). rewrite Hpresent. repeat split; auto using i_inr.
      apply silent_steps_in; auto. now constructor.
    - exists L. rewrite share_if_absent in * by (rewrite ?has_sum in *; unbool; tauto). auto using i_inr_body.
    - assert (Hrun : rtc silent_step (LPair B1 B2) (LPair L1 L2)).
      { trans (LPair L1 B2); [apply (silent_steps_in (fun B => LPair B B2)) | apply silent_steps_in]; auto; now constructor. }
      destruct (has P (TProd τ1 τ2)) eqn:Hpresent.
      + exists (LPair L1 L2). cbn [is_share]. fold (has P (TProd τ1 τ2)). rewrite Hpresent. repeat split; auto using i_pair.
        simpl. unbool. split; auto. apply andb_false_iff, not_true_is_false. intros [->%is_bot_true ->%is_bot_true]%andb_true_iff.
        now rewrite has_product, (bot_is_absent _ _ _ _ _ _ I1), (bot_is_absent _ _ _ _ _ _ I2) in Hpresent.
      + exists LBot. rewrite !share_if_absent in * by (rewrite ?has_product in *; unbool; tauto). subst.
        repeat split; auto using i_pair_bot. eapply rtc_r; [eassumption | left; constructor].
    - exists LBot. rewrite share_if_absent by (eapply bot_is_absent; eassumption). now repeat split.
  Qed.

  Lemma catch_up_absent B V τ : implements B V τ -> is_value V = true -> has P τ = false -> rtc silent_step B LBot.
  Proof. intros H HV Hτ. destruct (catch_up _ _ _ H HV) as (L & ? & _ & _ & ->%share_if_absent); auto. Qed.
End At.
