(** [next] finds exactly the transitions, so a process has one thing to do next. *)

From PolyChor Require Export Stepper LocalSubstitution.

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

Lemma next_complete P D B μ B' : transition P D B μ B' ->
  exists h around C, next P D B = Some (h, around) /\ fires h μ C /\ B' = around C.
Proof.
  induction 1; cbn [next].
  all: try match goal with H : transition _ _ _ _ _ |- _ =>
         apply value_has_no_transition in H; pose proof (not_value_not_bot _ H);
           destruct IHtransition as (h & around & C & -> & ? & ->)
       end.
  all: do 2 (repeat match goal with H : _ = _ |- _ => rewrite H; clear H end; rewrite ?andb_false_r; simpl).
  all: do 3 eexists; (split; [reflexivity | split; [eassumption || (constructor; eassumption) | reflexivity]]).
Qed.

Lemma next_sound P D B :
  forall h around μ C, next P D B = Some (h, around) -> fires h μ C -> transition P D B μ (around C).
Proof.
  induction B; intros h around μ C H Hf; cbn [next] in H;
    unfold call, instantiate, within, at_top, mbind, option_bind in H.
  all: repeat (case_match; try discriminate H); try discriminate H; injection H as <- <-; subst.
  all: unbool; destruct_and?; repeat match goal with H : is_bot _ = true |- _ => apply is_bot_true in H as -> end.
  all: try solve [inv Hf; now constructor].
  all: try solve [constructor; try assumption; by_hypothesis].
  - inv Hf. destruct (is_bot C) eqn:E; [apply is_bot_true in E as ->|]; now constructor.
Qed.

Definition alike (μ1 : action) (B1 : ltm) (μ2 : action) (B2 : ltm) : Prop :=
  match μ1, μ2 with
  | Tau, Tau | Here, Here => B1 = B2
  | Send Q L X, Send Q' L' X' | Recv Q X L, Recv Q' X' L' => Q = Q' /\ L = L' /\ (X = X' -> B1 = B2)
  | Choose Q ℓ, Choose Q' ℓ' => Q = Q' /\ ℓ = ℓ' /\ B1 = B2
  | Offer Q ℓ, Offer Q' ℓ' => Q = Q' /\ (ℓ = ℓ' -> B1 = B2)
  | _, _ => False
  end.

Lemma transitions_alike P D B μ1 B1 μ2 B2 : transition P D B μ1 B1 -> transition P D B μ2 B2 -> alike μ1 B1 μ2 B2.
Proof.
  intros (h & k & C1 & E & F1 & ->)%next_complete (h' & k' & C2 & E' & F2 & ->)%next_complete.
  rewrite E in E'. injection E' as <- <-. inv F1; inv F2; simpl; intuition congruence.
Qed.

Lemma step_of_sound 𝔻 𝒩 P m 𝒩' : step_of 𝔻 𝒩 P = Some (m, 𝒩') -> network_step 𝔻 𝒩 m 𝒩'.
Proof.
  unfold step_of. intros ([h around] & (B & HB & Hn)%bind_Some & H)%bind_Some. destruct h; try discriminate.
  - inv H. eapply NPro, next_sound; eauto using fires.
  - inv H. eapply NProam, next_sound; eauto using fires.
  - destruct (next_in 𝔻 𝒩 to) as [[[] around']|] eqn:E; try discriminate. apply bind_Some in E as (B2 & ? & ?).
    destruct (decide _) as [[-> ?]|]; inv H.
    eapply NCom; try eassumption; (eapply next_sound; [eassumption | constructor]).
  - destruct (next_in 𝔻 𝒩 to) as [[[] around']|] eqn:E; try discriminate. apply bind_Some in E as (B2 & ? & ?).
    destruct (decide _) as [[-> ?]|]; [|discriminate]. apply bind_Some in H as (B' & ? & [= <- <-]).
    eapply NSel; try eassumption; (eapply next_sound; [eassumption | now constructor]).
Qed.

Lemma step_of_complete 𝔻 𝒩 m 𝒩' : network_step 𝔻 𝒩 m 𝒩' -> exists P B, 𝒩 !! P = Some B /\ step_of 𝔻 𝒩 P = Some (m, 𝒩').
Proof.
  destruct 1; exists P; eexists; (split; [eassumption|]); unfold step_of, next_in.
  all: repeat match goal with H :
    transition _ _ _ _ _ |- _ => apply next_complete in H as (? & ? & ? & ? & H & ->); inv H end.
  all: repeat match goal with H : _ = Some _ |- _ => rewrite H; simpl end; rewrite ?decide_True by auto; reflexivity.
Qed.

Lemma network_steps_exact 𝔻 𝒩 m 𝒩' : (m, 𝒩') ∈ network_steps 𝔻 𝒩 <-> network_step 𝔻 𝒩 m 𝒩'.
Proof.
  unfold network_steps. rewrite elem_of_list_omap. split.
  - intros (P & _ & H). eauto using step_of_sound.
  - intros (P & B & H%elem_of_map_to_list & ?)%step_of_complete. exists P. split; auto.
    now apply (elem_of_list_fmap_1 fst) in H.
Qed.
