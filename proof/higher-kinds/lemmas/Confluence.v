(** Two steps of a network are one step, or commute. So one schedule tells all about the others. *)

From PolyChor Require Export Determinism.

Lemma run_app {S A} (step : S -> option (message A) -> S -> Prop) s1 t1 s2 t2 s3 :
  run step s1 t1 s2 -> run step s2 t2 s3 -> run step s1 (t1 ++ t2) s3.
Proof. induction 1; simpl; eauto using run_step. Qed.

Lemma seen_by_app {A} P (t1 t2 : trace A) : seen_by P (t1 ++ t2) = seen_by P t1 ++ seen_by P t2.
Proof. apply bind_app. Qed.

Lemma seen_by_cons {A} P m (t : trace A) : seen_by P (m :: t) = seen_by P [m] ++ seen_by P t.
Proof. apply (seen_by_app P [m]). Qed.

Global Arguments seen_by : simpl never.

(** The same number of steps, and the same messages at each process. *)
Definition same_steps (t1 t2 : trace exchanged) : Prop := length t1 = length t2 /\ forall P, seen_by P t1 = seen_by P t2.

Global Instance same_steps_equivalence : Equivalence same_steps.
Proof. split; [now split | now intros ? ? [] | intros ? ? ? [] []; split; intros; etrans; eauto]. Qed.

Lemma same_steps_app t1 t2 u1 u2 : same_steps t1 t2 -> same_steps u1 u2 -> same_steps (t1 ++ u1) (t2 ++ u2).
Proof. intros [] []. split; intros; rewrite ?app_length, ?seen_by_app; congruence. Qed.

Section Definitions.
  Context (𝔻 : name -> local_definitions).
  Notation step := (network_step 𝔻).

  (** A step, as what it does to [P] and [Q]. They are one process if it is silent. *)
  Inductive exchange (P : name) : name -> ltm -> ltm -> option (message exchanged) -> ltm -> ltm -> Prop :=
  | alone_tau B B' : transition P (𝔻 P) B Tau B' -> exchange P P B B None B' B'
  | alone_here B B' : transition P (𝔻 P) B Here B' -> exchange P P B B None B' B'
  | with_values Q B1 B2 L L' B1' B2' :
      P <> Q -> transition P (𝔻 P) B1 (Send Q L (lswap P Q L')) B1' ->
        transition Q (𝔻 Q) B2 (Recv P (lswap P Q L) L') B2' ->
      exchange P Q B1 B2 (Some (Message P Q (Data (L, L')))) B1' B2'
  | with_label Q B1 B2 ℓ B1' B2' :
      P <> Q -> transition P (𝔻 P) B1 (Choose Q ℓ) B1' -> transition Q (𝔻 Q) B2 (Offer P ℓ) B2' ->
      exchange P Q B1 B2 (Some (Message P Q (Label ℓ))) B1' B2'.

  Lemma step_exchange 𝒩 m 𝒩' : step 𝒩 m 𝒩' <->
    exists P Q B1 B2 B1' B2', 𝒩 !! P = Some B1 /\ 𝒩 !! Q = Some B2 /\ exchange P Q B1 B2 m B1' B2' /\
                              𝒩' = <[P := B1']> (<[Q := B2']> 𝒩).
  Proof.
    split.
    - destruct 1; [exists P, P, B, B, B', B' | exists P, P, B, B, B', B' | exists P, Q, B1, B2, B1', B2'..];
        rewrite ?insert_insert; repeat split; eauto using exchange.
    - intros (P & Q & B1 & B2 & B1' & B2' & ? & ? & H & ->). destruct H; rewrite ?insert_insert;
        [eapply NPro | eapply NProam | eapply NCom | eapply NSel]; eassumption.
  Qed.

  Lemma overlapping_exchanges (𝒩 : network) P Q B1 B2 m B1' B2' R S C1 C2 n C1' C2' :
    𝒩 !! P = Some B1 -> 𝒩 !! Q = Some B2 -> 𝒩 !! R = Some C1 -> 𝒩 !! S = Some C2 ->
    exchange P Q B1 B2 m B1' B2' -> exchange R S C1 C2 n C1' C2' -> P = R \/ P = S \/ Q = R \/ Q = S ->
    P = R /\ Q = S /\ m = n /\ B1' = C1' /\ B2' = C2'.
  Proof.
    intros ? ? ? ? E1 E2 Hshared. destruct E1, E2; destruct_or! Hshared; simplify_eq.
    all: repeat match goal with
         | H1 : transition ?P _ ?B _ _, H2 : transition ?P _ ?B _ _ |- _ =>
             pose proof (transitions_agree _ _ _ _ _ _ _ H1 H2) as A; clear H1 H2; simpl in A; try contradiction;
             destruct_and?; simplify_eq
         end; intros; repeat split; auto.
  Qed.

  Lemma exchange_is_private P Q B1 B2 m B1' B2' R :
    exchange P Q B1 B2 m B1' B2' -> R <> P -> R <> Q -> seen_by R [m] = [].
  Proof. destruct 1; intros; auto; unfold seen_by; simpl; rewrite decide_False; tauto. Qed.

  Lemma diamond 𝒩 m 𝒩1 n 𝒩2 : step 𝒩 m 𝒩1 -> step 𝒩 n 𝒩2 ->
    (m = n /\ 𝒩1 = 𝒩2) \/ exists 𝒩3, step 𝒩1 n 𝒩3 /\ step 𝒩2 m 𝒩3 /\ same_steps [m; n] [n; m].
  Proof.
    intros (P & Q & B1 & B2 & B1' & B2' & HP & HQ & E1 & ->)%step_exchange
      (R & S & C1 & C2 & C1' & C2' & HR & HS & E2 & ->)%step_exchange.
    destruct (decide (P = R \/ P = S \/ Q = R \/ Q = S)) as [Hshared|Hapart].
    { left. now destruct (overlapping_exchanges _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ HP HQ HR HS E1 E2 Hshared) as
      (-> & -> & -> & -> & ->). }
    right. exists (<[R := C1']> (<[S := C2']> (<[P := B1']> (<[Q := B2']> 𝒩)))). repeat split.
    - apply step_exchange. exists R, S, C1, C2, C1', C2'. rewrite !lookup_insert_ne by lia. auto.
    - apply step_exchange. exists P, Q, B1, B2, B1', B2'. rewrite !lookup_insert_ne by lia. repeat split; auto.
      now rewrite (insert_commute _ S P), (insert_commute _ R P), (insert_commute _ S Q), (insert_commute _ R Q) by lia.
    - intros T. rewrite (seen_by_cons T m), (seen_by_cons T n [m]). destruct (decide (T = P \/ T = Q)).
      + now rewrite (exchange_is_private _ _ _ _ _ _ _ T E2), app_nil_r by lia.
      + now rewrite (exchange_is_private _ _ _ _ _ _ _ T E1), app_nil_r by lia.
  Qed.

  Definition joins (t1 : trace exchanged) (𝒩1 : network) (t2 : trace exchanged) (𝒩2 : network) : Prop :=
    exists u1 u2 𝒩3, run step 𝒩1 u1 𝒩3 /\ run step 𝒩2 u2 𝒩3 /\ same_steps (t1 ++ u1) (t2 ++ u2).

  Lemma strip 𝒩 t 𝒩2 : run step 𝒩 t 𝒩2 -> forall m 𝒩1, step 𝒩 m 𝒩1 -> joins [m] 𝒩1 t 𝒩2.
  Proof.
    induction 1 as [|𝒩 n 𝒩' t 𝒩2 Hn Ht IH]; intros m 𝒩1 Hm.
    - exists [], [m], 𝒩1. repeat split; eauto using run_none, run_step.
    - destruct (diamond _ _ _ _ _ Hm Hn) as [[-> ->]|(𝒩3 & H1 & H2 & Hswap)].
      + exists t, [], 𝒩2. rewrite app_nil_r. repeat split; eauto using run_none, run_step.
      + destruct (IH _ _ H2) as (u1 & u2 & 𝒩4 & ? & ? & E). exists (n :: u1), u2, 𝒩4.
        split; [eauto using run_none, run_step | split; auto].
        etrans; [apply (same_steps_app _ _ u1 u1 Hswap); reflexivity | now apply (same_steps_app [n] [n] ([m] ++ u1))].
  Qed.

  Lemma confluence 𝒩 t1 𝒩1 : run step 𝒩 t1 𝒩1 -> forall t2 𝒩2, run step 𝒩 t2 𝒩2 -> joins t1 𝒩1 t2 𝒩2.
  Proof.
    induction 1 as [|𝒩 m 𝒩' t1 𝒩1 Hm Ht IH]; intros t2 𝒩2 H2.
    - exists t2, [], 𝒩2. rewrite app_nil_r. repeat split; eauto using run_none, run_step.
    - destruct (strip _ _ _ H2 _ _ Hm) as (u1 & u2 & 𝒩3 & H3 & ? & E1).
      destruct (IH _ _ H3) as (w1 & w2 & 𝒩4 & ? & ? & E2). exists w1, (u2 ++ w2), 𝒩4.
      split; [auto | split; [eauto using run_app|]].
      etrans; [now apply (same_steps_app [m] [m] _ _ (reflexivity _) E2)|]. rewrite !app_assoc.
      now apply same_steps_app.
  Qed.

  Definition is_halted (𝒩 : network) : Prop := forall m 𝒩', ~ step 𝒩 m 𝒩'.

  Lemma ended_is_halted 𝒩 : has_ended 𝒩 -> is_halted 𝒩.
  Proof.
    intros H m 𝒩' Hs. destruct Hs.
    all: match goal with HB : _ !! ?P = Some ?B, T :
      transition ?P _ ?B _ _ |- _ => apply H in HB; apply value_has_no_transition in T end; congruence.
  Qed.

  (** If one run halts, every other run can be completed to it. *)
  Lemma completes 𝒩 t 𝒩1 t' 𝒩2 : run step 𝒩 t 𝒩1 -> is_halted 𝒩1 -> run step 𝒩 t' 𝒩2 ->
    exists u, run step 𝒩2 u 𝒩1 /\ same_steps t (t' ++ u).
  Proof.
    intros H1 Hh H2. destruct (confluence _ _ _ H1 _ _ H2) as (u1 & u2 & 𝒩3 & R1 & R2 & E).
    inv R1; [|now edestruct Hh; eauto]. rewrite app_nil_r in E. eauto.
  Qed.
End Definitions.
