(** The theorems on buffered channels, for a whole program and its projection. *)

From PolyChor Require Export Programs Queues.

Lemma in_step_sent_by D c t P : in_step D c t -> Forall2 (carries (signature D)) (sent_by P c) (sent_by P t).
Proof.
  unfold sent_by. induction 1 as [|m m' ? ? Hcarries]; [constructor|]. rewrite !filter_cons. pose proof Hcarries as [? _].
  do 2 case_decide; auto; congruence.
Qed.

Section Projected.
  Context fuel p τ 𝔻 𝒩 (Htyped : well_typed p τ) (Hprojects : project_program fuel p = Some (𝔻, 𝒩)).
  Context (goes_on : policy) (Hsafe : is_safe goes_on p).
  Notation D := (definitions p).
  Notation step := (buffered_step goes_on 𝔻).

  Definition has_posted (c : trace tm) (𝔅 : stations) : Prop :=
    forall P s, 𝔅 !! P = Some s -> Forall2 (posts (signature D)) (sent_by P c) (messages_posted P s).

  Lemma buffered_run c M t 𝒩' : run (choreography_step D) (main p) c M -> run (network_step 𝔻) 𝒩 t 𝒩' -> in_step D c t ->
    exists n 𝔅, nsteps step n (start 𝒩) 𝔅 /\ length t <= n /\ running <$> 𝔅 = 𝒩' /\ has_posted c 𝔅 /\ (has_ended 𝒩' -> has_drained 𝔅).
  Proof.
    intros Hc Ht Hsame. destruct (buffered_follows_run goes_on _ _ _ _ Ht _ _ (mirrors_start 𝒩)) as (n & 𝔅 & ? & ? & [<- Heach ?]).
    - intros P n Q L L' Hn Hgoes_on.
      destruct (Forall2_lookup_r _ _ _ _ _ (in_step_sent_by _ _ _ P Hsame) Hn) as ([? ? [|V]] & HV & Hsender & Hreceiver & Hshares); [done|].
      simpl in *. subst. eapply share_if_absent, Hshares. eapply Hsafe; eassumption.
    - exists n, 𝔅. split_and!; try done. intros P s [_ ->]%Heach. apply Forall2_fmap_r, (Forall2_impl _ _ _ _ (in_step_sent_by _ _ _ P Hsame)).
      intros [? ? []] [? ? [|[]]]; unfold carries, posts; simpl; tauto.
  Qed.

  Notation joins := (counted_confluence _ (buffered_diamond goes_on 𝔻)).

  Lemma buffered_never_halts_early 𝔅 : rtc step (start 𝒩) 𝔅 -> has_drained 𝔅 \/ exists 𝔅', step 𝔅 𝔅'.
  Proof.
    intros [n Hn]%rtc_nsteps. destruct (follows_for_ever _ _ _ _ _ Htyped Hprojects (S n)) as (c & M & t & 𝒩' & Hc & Ht & Hsame & Hend).
    destruct (buffered_run _ _ _ _ Hc Ht Hsame) as (m & 𝔅2 & Hm & ? & <- & _ & Hdrained), (joins _ _ _ Hn _ _ Hm) as (k & l & 𝔅3 & Hk & Hl & ?).
    inv Hk; [left | eauto]. destruct Hend as [Hend|]; [|lia]. inv Hl; auto. now edestruct drained_is_halted; eauto.
  Qed.

  Lemma buffered_keeps_message_order c M 𝔅 : run (choreography_step D) (main p) c M -> rtc step (start 𝒩) 𝔅 ->
    exists 𝔅', rtc step 𝔅 𝔅' /\ forall P s, 𝔅' !! P = Some s ->
      exists first, first `prefix_of` messages_posted P s /\ Forall2 (posts (signature D)) (sent_by P c) first.
  Proof.
    intros Hc [n Hn]%rtc_nsteps. destruct (follows_run _ _ _ _ _ Htyped Hprojects _ _ Hc) as (t & 𝒩' & Ht & _ & Hsame).
    destruct (buffered_run _ _ _ _ Hc Ht Hsame) as (m & 𝔅2 & Hm & _ & _ & Hposted & _).
    destruct (joins _ _ _ Hn _ _ Hm) as (k & l & 𝔅3 & ?%rtc_nsteps_2 & Hl%rtc_nsteps_2 & _). exists 𝔅3. split; auto.
    intros P s (earlier & ?%Hposted & ?)%(messages_stay _ _ _ _ _ Hl). eauto.
  Qed.

  Lemma buffered_ends_alike c V : run (choreography_step D) (main p) c V -> is_value V = true ->
    exists steps last, has_drained last /\
      (forall P, P ∈ processes p -> exists s, last !! P = Some s /\ is_share P V τ (running s) /\
         Forall2 (posts (signature D)) (sent_by P c) (messages_posted P s)) /\
      forall n 𝔅, nsteps step n (start 𝒩) 𝔅 -> n <= steps /\ nsteps step (steps - n) 𝔅 last.
  Proof.
    intros Hc HV. destruct (follows_to_the_end _ _ _ _ _ Htyped Hprojects _ _ Hc HV) as (t & 𝒩' & Ht & Hholds & Hsame).
    destruct (buffered_run _ _ _ _ Hc Ht Hsame) as (m & last & Hm & _ & <- & Hposted & Hdrained).
    pose proof (holds_has_ended _ _ _ _ Hholds) as Hend. exists m, last. split; [auto | split].
    - intros P (L & HL & _ & ?)%(proj2 Hholds). rewrite lookup_fmap in HL. apply fmap_Some in HL as (s & ? & ->). eauto.
    - intros n 𝔅 Hn. destruct (joins _ _ _ Hn _ _ Hm) as (k & l & 𝔅3 & Hk & Hl & ?). inv Hl; [|now edestruct drained_is_halted; eauto].
      split; [lia | now replace (m - n) with k by lia].
  Qed.
End Projected.
