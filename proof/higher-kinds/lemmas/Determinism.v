(** With enough fuel, [next] finds exactly the transitions, so a process has one thing to do next. *)

From PolyChor Require Export Stepper LocalShapes.

Inductive fires : move -> action -> ltm -> Prop :=
| fires_tau B : fires (DoTau B) Tau B
| fires_here B : fires (DoHere B) Here B
| fires_send Q L L' : fires (DoSend Q L) (Send Q L L') L'
| fires_recv Q L L' : fires (DoRecv Q L) (Recv Q L' L) L'
| fires_choose Q ℓ B : fires (DoChoose Q ℓ B) (Choose Q ℓ) B
| fires_offer Q branches ℓ B : branch ℓ branches = Some B -> fires (DoOffer Q branches) (Offer Q ℓ) B.

Lemma value_has_no_transition P D B μ B' : transition P D B μ B' -> is_local_value B = false.
Proof. induction 1; simpl; rewrite ?IHtransition, ?andb_false_r; auto. Qed.

Lemma not_value_not_bot B : is_local_value B = false -> is_bot B = false.
Proof. now destruct B. Qed.

Definition with_enough_fuel (claim : nat -> Prop) : Prop := exists least, forall fuel, least <= fuel -> claim fuel.

Lemma next_complete P D B μ B' : transition P D B μ B' ->
  exists h around C, with_enough_fuel (fun fuel => next fuel P D B = Some (h, around)) /\ fires h μ C /\ B' = around C.
Proof.
  induction 1.
  all: try match goal with H : transition _ _ _ _ _, IH : exists _, _ |- _ =>
         apply value_has_no_transition in H; pose proof (not_value_not_bot _ H);
           destruct IH as (h & around & C & [least Hfuel] & ? & ->)
       end.
  all: try match goal with H : normal_form _ _ _ |- _ => apply eventually in H as [least Hfuel] end.
  all: do 3 eexists; split; [first [exists least; intros fuel Hleast%Hfuel | exists 0; intros fuel _]; cbn [next]|].
  all: try solve [do 3 (repeat match goal with H : _ = _ |- _ => rewrite H; clear H end; rewrite ?andb_false_r; simpl); reflexivity].
  all: split; [eassumption || (constructor; eassumption) | reflexivity].
Qed.

Lemma next_sound fuel P D B :
  forall h around μ C, next fuel P D B = Some (h, around) -> fires h μ C -> transition P D B μ (around C).
Proof.
  induction B; intros h around μ C Hnext Hfires; cbn [next] in Hnext;
    unfold apply_to_value, apply_to_type, within, at_top, mbind, option_bind in Hnext.
  all: repeat (case_match; try discriminate Hnext); try discriminate Hnext; injection Hnext as <- <-; subst.
  all: unbool; destruct_and?; repeat match goal with H : is_bot _ = true |- _ => apply is_bot_true in H as -> end.
  all: try solve [inv Hfires; now constructor].
  all: try solve [inv Hfires; econstructor; [exists fuel|..]; eassumption].
  all: try solve [constructor; try assumption; by_hypothesis].
  inv Hfires. destruct (is_bot C) eqn:Hbot; [apply is_bot_true in Hbot as ->|]; now constructor.
Qed.

Definition same_move (μ1 : action) (B1 : ltm) (μ2 : action) (B2 : ltm) : Prop :=
  match μ1, μ2 with
  | Tau, Tau | Here, Here => B1 = B2
  | Send Q L X, Send Q' L' X' | Recv Q X L, Recv Q' X' L' => Q = Q' /\ L = L' /\ (X = X' -> B1 = B2)
  | Choose Q ℓ, Choose Q' ℓ' => Q = Q' /\ ℓ = ℓ' /\ B1 = B2
  | Offer Q ℓ, Offer Q' ℓ' => Q = Q' /\ (ℓ = ℓ' -> B1 = B2)
  | _, _ => False
  end.

Lemma transitions_agree P D B μ1 B1 μ2 B2 : transition P D B μ1 B1 -> transition P D B μ2 B2 -> same_move μ1 B1 μ2 B2.
Proof.
  intros (h & k & C1 & [n E] & F1 & ->)%next_complete (h' & k' & C2 & [m E'] & F2 & ->)%next_complete.
  specialize (E' (n + m) ltac:(lia)). rewrite E in E' by lia. injection E' as <- <-. inv F1; inv F2; simpl; intuition congruence.
Qed.

Lemma step_of_sound fuel 𝔻 𝒩 P m 𝒩' : step_of fuel 𝔻 𝒩 P = Some (m, 𝒩') -> network_step 𝔻 𝒩 m 𝒩'.
Proof.
  unfold step_of. intros ([h around] & (B & HB & Hn)%bind_Some & H)%bind_Some. destruct h; try discriminate.
  - inv H. eapply NPro, next_sound; eauto using fires.
  - inv H. eapply NProam, next_sound; eauto using fires.
  - destruct (next_in fuel 𝔻 𝒩 to) as [[[] around']|] eqn:E; try discriminate. apply bind_Some in E as (B2 & ? & ?).
    destruct (decide _) as [[-> ?]|]; inv H.
    eapply NCom; try eassumption; (eapply next_sound; [eassumption | constructor]).
  - destruct (next_in fuel 𝔻 𝒩 to) as [[[] around']|] eqn:E; try discriminate. apply bind_Some in E as (B2 & ? & ?).
    destruct (decide _) as [[-> ?]|]; [|discriminate]. apply bind_Some in H as (B' & ? & [= <- <-]).
    eapply NSel; try eassumption; (eapply next_sound; [eassumption | now constructor]).
Qed.

Lemma step_of_complete 𝔻 𝒩 m 𝒩' : network_step 𝔻 𝒩 m 𝒩' ->
  exists P B, 𝒩 !! P = Some B /\ with_enough_fuel (fun fuel => step_of fuel 𝔻 𝒩 P = Some (m, 𝒩')).
Proof.
  destruct 1 as [P ? ? HP T1|P ? ? HP T1|P ? ? ? ? ? ? ? ? HP HQ T1 T2|P ? ? ? ? ? ? ? HP HQ T1 T2]; exists P; eexists; (split; [eassumption|]).
  all: apply next_complete in T1 as (? & ? & ? & [n1 E1] & F1 & ->); inv F1.
  1-2: exists n1; intros; unfold step_of, next_in; rewrite HP; simpl; now rewrite E1.
  all: apply next_complete in T2 as (? & ? & ? & [n2 E2] & F2 & ->); inv F2; exists (n1 + n2); intros; unfold step_of, next_in.
  all: rewrite HP; simpl; rewrite E1 by lia; simpl; rewrite HQ; simpl; rewrite E2, decide_True by auto with lia; auto.
  match goal with Hbranch : branch _ _ = _ |- _ => now rewrite Hbranch end.
Qed.

Lemma network_steps_sound fuel 𝔻 𝒩 m 𝒩' : (m, 𝒩') ∈ network_steps fuel 𝔻 𝒩 -> network_step 𝔻 𝒩 m 𝒩'.
Proof. intros (P & _ & ?)%elem_of_list_omap. eauto using step_of_sound. Qed.

Lemma network_steps_complete 𝔻 𝒩 m 𝒩' :
  network_step 𝔻 𝒩 m 𝒩' -> with_enough_fuel (fun fuel => (m, 𝒩') ∈ network_steps fuel 𝔻 𝒩).
Proof.
  intros (P & B & HP%elem_of_map_to_list & [least ?])%step_of_complete. exists least. intros. apply elem_of_list_omap.
  exists P. split; auto. now apply (elem_of_list_fmap_1 fst) in HP.
Qed.
