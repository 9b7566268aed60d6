(** Two buffered steps are one or commute, and a synchronous step is a few buffered ones. *)

From PolyChor Require Export Buffers Determinism.

Section Diamond.
  Context {A : Type} (step : relation A).
  Context (Hdiamond : forall x y z, step x y -> step x z -> y = z \/ exists w, step y w /\ step z w).

  Lemma counted_strip n x z : nsteps step n x z -> forall y, step x y ->
    exists k l w, nsteps step k y w /\ nsteps step l z w /\ S k = n + l.
  Proof.
    induction 1 as [x|n x x' z Hx' Hrest IH]; intros y Hy; [exists 0, 1, y; auto using nsteps_O, nsteps_once|].
    destruct (Hdiamond _ _ _ Hy Hx') as [->|(w & ? & (k & l & v & ? & ? & ?)%IH)]; [exists n, 0, z; auto using nsteps_O with lia|].
    exists (S k), l, v. split_and!; eauto using nsteps_l with lia.
  Qed.

  Lemma counted_confluence m x y : nsteps step m x y -> forall n z, nsteps step n x z ->
    exists k l w, nsteps step k y w /\ nsteps step l z w /\ m + k = n + l.
  Proof.
    induction 1 as [x|m x x' y Hx' _ IH]; intros n z Hz; [exists n, 0, z; auto using nsteps_O with lia|].
    destruct (counted_strip _ _ _ Hz _ Hx') as (k & l & w & (k' & l' & v & ? & ? & ?)%IH & ? & ?).
    exists k', (l + l'), v. split_and!; eauto using nsteps_trans with lia.
  Qed.
End Diamond.

Lemma items_of_app Q l l' : items_of Q (l ++ l') = items_of Q l ++ items_of Q l'.
Proof. apply omap_app. Qed.

Lemma items_of_pairs Q R xs : items_of Q (pair R <$> xs) = if decide (R = Q) then xs else [].
Proof. unfold items_of. induction xs as [|x xs IH]; csimpl; rewrite ?IH; now case_decide. Qed.

Section Policy.
  Context (goes_on : policy) (𝔻 : name -> local_definitions).
  Notation step := (buffered_step goes_on 𝔻).

  Lemma acts_once P D next s s1 s2 : acts goes_on P D next s s1 -> acts goes_on P D next s s2 -> s1 = s2.
  Proof.
    intros [] []; match goal with T1 : transition _ _ _ _ _, T2 : transition _ _ _ _ _ |- _ =>
      pose proof (transitions_agree _ _ _ _ _ _ _ T1 T2) as Hsame end; simpl in Hsame; try done; destruct_and?; simplify_eq.
    all: try congruence; repeat match goal with H1 : ?x = Some _, H2 : ?x = Some _ |- _ => rewrite H1 in H2; simplify_eq end; f_equal; auto.
  Qed.

  Lemma acts_posts_more P D next s s' : acts goes_on P D next s s' -> posted s `prefix_of` posted s'.
  Proof. intros []; now eexists. Qed.

  Lemma acts_beside 𝔅 P s s' Q r r' : 𝔅 !! Q = Some r -> posted r `prefix_of` posted r' ->
    acts goes_on P (𝔻 P) (front 𝔅 P s) s s' -> acts goes_on P (𝔻 P) (front (<[Q := r']> 𝔅) P s) s s'.
  Proof.
    intros HQ [more Hmore]. assert (forall R x, front 𝔅 P s R = Some x -> front (<[Q := r']> 𝔅) P s R = Some x).
    { intros R x. unfold front. destruct (decide (Q = R)) as [<-|]; [|now rewrite lookup_insert_ne].
      rewrite lookup_insert, HQ. simpl. rewrite Hmore, items_of_app. apply lookup_app_l_Some. }
    intros []; solve [econstructor; eauto].
  Qed.

  Lemma buffered_diamond 𝔅 𝔅1 𝔅2 : step 𝔅 𝔅1 -> step 𝔅 𝔅2 -> 𝔅1 = 𝔅2 \/ exists 𝔅3, step 𝔅1 𝔅3 /\ step 𝔅2 𝔅3.
  Proof.
    intros [P s s' HP Hs] [Q r r' HQ Hr]. destruct (decide (P = Q)) as [<-|]; [left; simplify_eq; f_equal; eauto using acts_once | right].
    exists (<[Q := r']> (<[P := s']> 𝔅)). split; [|rewrite insert_commute by done].
    all: econstructor; [rewrite lookup_insert_ne by done; eassumption | eauto using acts_beside, acts_posts_more].
  Qed.

  Lemma drained_is_halted 𝔅 𝔅' : has_ended (running <$> 𝔅) -> ~ step 𝔅 𝔅'.
  Proof.
    intros Hended [P s s' HP Hacts]. specialize (Hended P (running s)). rewrite lookup_fmap, HP in Hended. specialize (Hended eq_refl).
    destruct Hacts; match goal with T : transition _ _ _ _ _ |- _ => apply value_has_no_transition in T end; congruence.
  Qed.

  Lemma messages_stay 𝔅 𝔅' P : rtc step 𝔅 𝔅' -> forall s', 𝔅' !! P = Some s' ->
    exists s, 𝔅 !! P = Some s /\ messages_posted P s `prefix_of` messages_posted P s'.
  Proof.
    induction 1 as [|𝔅 ? 𝔅' [Q r r' HQ [more Hmore]%acts_posts_more] _ IH]; [now eauto|].
    intros s' (s & [[<- <-]|[]]%lookup_insert_Some & Hprefix)%IH; eauto. exists r. split; auto. etrans; [|exact Hprefix].
    unfold messages_posted. rewrite Hmore, omap_app. now eexists.
  Qed.

  (** * Following a synchronous run *)

  Definition senders_half (m : message exchanged) : message ltm :=
    Message (sender m) (receiver m) match carried m with Label ℓ => Label ℓ | Data (L, _) => Data L end.

  (** [𝔅] is the network [𝒩] after the run [t], with nothing on its way. *)
  Record mirrors (t : trace exchanged) (𝒩 : network) (𝔅 : stations) : Prop := {
    mirrors_running : running <$> 𝔅 = 𝒩;
    mirrors_each : forall P s, 𝔅 !! P = Some s -> is_waiting s = false /\ messages_posted P s = senders_half <$> sent_by P t;
    mirrors_queues : forall P Q s s', 𝔅 !! P = Some s -> 𝔅 !! Q = Some s' -> items_of Q (posted s) = items_of P (taken s')
  }.

  Lemma mirrors_start 𝒩 : mirrors [] 𝒩 (start 𝒩).
  Proof.
    unfold start. constructor; [rewrite <- map_fmap_compose; apply map_fmap_id | intros * | intros *]; rewrite !lookup_fmap.
    - now intros (? & _ & ->)%fmap_Some.
    - now intros (? & _ & ->)%fmap_Some (? & _ & ->)%fmap_Some.
  Qed.

  Lemma sent_by_app {A} P (t u : trace A) : sent_by P (t ++ u) = sent_by P t ++ sent_by P u.
  Proof. unfold sent_by. now rewrite omap_app, filter_app. Qed.

  Lemma mirrors_station t 𝒩 𝔅 P B : mirrors t 𝒩 𝔅 -> 𝒩 !! P = Some B -> exists s, 𝔅 !! P = Some s /\ B = running s.
  Proof. intros [<- _ _]. rewrite lookup_fmap. apply fmap_Some. Qed.

  Lemma mirrors_alone t 𝒩 𝔅 P s B : mirrors t 𝒩 𝔅 -> 𝔅 !! P = Some s ->
    mirrors (t ++ [None]) (<[P := B]> 𝒩) (<[P := after s B [] [] false]> 𝔅).
  Proof.
    intros [<- Heach Hqueues] HP. unfold after. rewrite !app_nil_r. constructor; [apply fmap_insert|..].
    - intros Q r. rewrite sent_by_app, app_nil_r. intros [[<- <-]|[]]%lookup_insert_Some; auto. split; [done | apply (Heach _ _ HP)].
    - intros Q R r r' [[<- <-]|[]]%lookup_insert_Some [[<- <-]|[]]%lookup_insert_Some; simpl; auto.
  Qed.

  (** [P] has posted [x] to [Q], which has taken it, and the replies [back] have gone the other way. *)
  Lemma mirrors_together t 𝒩 𝔅 P Q s r B C x back content : mirrors t 𝒩 𝔅 -> P <> Q -> 𝔅 !! P = Some s -> 𝔅 !! Q = Some r ->
    messages_posted P (Station B [(Q, x)] [] false) = [senders_half (Message P Q content)] ->
    messages_posted Q (Station C (pair P <$> back) [] false) = [] ->
    mirrors (t ++ [Some (Message P Q content)]) (<[P := B]> (<[Q := C]> 𝒩))
      (<[P := after s B (pair Q <$> [x]) (pair Q <$> back) false]> (<[Q := after r C (pair P <$> back) (pair P <$> [x]) false]> 𝔅)).
  Proof.
    intros [<- Heach Hqueues] Hne HP HQ Hx Hback. constructor; [now rewrite !fmap_insert|..].
    - intros R u. rewrite sent_by_app, fmap_app. unfold sent_by at 2. cbn [omap list_omap id]. rewrite filter_cons. cbn [sender].
      intros [[<- <-]|[? [[<- <-]|[? Hu%Heach]]%lookup_insert_Some]]%lookup_insert_Some.
      + rewrite decide_True, <- (proj2 (Heach _ _ HP)) by done. split; [done|]. etrans; [apply omap_app | now f_equal].
      + rewrite decide_False, <- (proj2 (Heach _ _ HQ)) by done. split; [done|]. etrans; [apply omap_app | now f_equal].
      + now rewrite decide_False, app_nil_r.
    - intros R R' u u' [[<- <-]|[? [[<- <-]|[]]%lookup_insert_Some]]%lookup_insert_Some
        [[<- <-]|[? [[<- <-]|[]]%lookup_insert_Some]]%lookup_insert_Some; cbn [posted taken after]; rewrite ?items_of_app, ?items_of_pairs.
      all: repeat case_decide; try congruence; rewrite ?app_nil_r; auto with f_equal.
  Qed.

  (** The policy lets a sender go on only where the receiver gives up ⊥. *)
  Definition suits (t : trace exchanged) : Prop :=
    forall P n Q L L', sent_by P t !! n = Some (Message P Q (Data (L, L'))) -> goes_on P n = true -> L' = LBot.

  Lemma front_after 𝔅 P Q s r earlier x later : 𝔅 !! Q = Some r -> posted r = earlier ++ (P, x) :: later ->
    items_of P earlier = items_of Q (taken s) -> front 𝔅 P s Q = Some x.
  Proof.
    unfold front. intros -> Hposted <-. simpl. rewrite Hposted, items_of_app. unfold items_of at 3. csimpl. rewrite decide_True by done.
    now apply list_lookup_middle.
  Qed.

  Lemma buffered_follows t 𝒩 𝔅 m 𝒩' : mirrors t 𝒩 𝔅 -> network_step 𝔻 𝒩 m 𝒩' -> suits (t ++ [m]) ->
    exists n 𝔅', nsteps step (S n) 𝔅 𝔅' /\ mirrors (t ++ [m]) 𝒩' 𝔅'.
  Proof.
    intros Hmirrors Hstep Hsuits. pose proof Hmirrors as [_ Heach Hqueues].
    destruct Hstep as [P ? B HP T|P ? B HP T|P Q ? ? L L' B C Hne HP HQ T1 T2|P Q ? ? ℓ B C Hne HP HQ T1 T2].
    all: apply (mirrors_station _ _ _ _ _ Hmirrors) in HP as (s & HP & ->).
    1-2: eexists 0, _; split; [apply nsteps_once, (BStep _ _ _ _ _ (after s B [] [] false) HP); now constructor | now apply mirrors_alone].
    all: apply (mirrors_station _ _ _ _ _ Hmirrors) in HQ as (r & HQ & ->); destruct (Heach _ _ HP) as [Hready Hposted].
    all: assert (Hfront : forall B' x waits, front (<[P := after s B' [(Q, x)] [] waits]> 𝔅) Q r P = Some x)
      by (intros; eapply front_after; [apply lookup_insert | reflexivity | auto]).
    all: assert (HQ' : forall s', <[P := s']> 𝔅 !! Q = Some r) by (intros; now rewrite lookup_insert_ne).
    1: destruct (goes_on P (length (messages_posted P s))) eqn:Hpolicy.
    - assert (L' = LBot) as ->.
      { eapply Hsuits, Hpolicy. rewrite sent_by_app, Hposted, fmap_length. unfold sent_by at 3. csimpl. rewrite filter_cons, decide_True by done.
        now apply list_lookup_middle. }
      eexists 1, _. split; [|now apply (mirrors_together t 𝒩 𝔅 P Q s r B C (Posted L false) [])].
      rewrite insert_commute by done. eapply nsteps_l; [eapply (BStep _ _ _ P s _ HP), BSend; eassumption|].
      apply nsteps_once. eapply (BStep _ _ _ Q r _ (HQ' _)), (BRecv _ _ _ _ _ _ _ _ false); eauto.
    - eexists 2, _. split; [|now apply (mirrors_together t 𝒩 𝔅 P Q s r B C (Posted L true) [Reply L'])].
      eapply nsteps_l; [eapply (BStep _ _ _ P s _ HP), BAsk; eassumption|].
      eapply nsteps_l; [eapply (BStep _ _ _ Q r _ (HQ' _)), (BRecv _ _ _ _ _ _ _ _ true); eauto|].
      apply nsteps_once. rewrite insert_commute by done. set (waiting := after s (running s) _ _ true).
      erewrite <- (insert_insert _ P (after s B _ _ _) waiting).
      replace (after s B _ _ false) with (after waiting B [] [(Q, Reply L')] false) by (unfold after; simpl; now rewrite !app_nil_r).
      apply (BStep _ _ _ P waiting _ (lookup_insert _ _ _)), (BAnswered _ _ _ _ _ _ L); [exact T1 | done|].
      eapply front_after; [now rewrite lookup_insert_ne, lookup_insert | reflexivity | simpl; rewrite app_nil_r; auto].
    - eexists 1, _. split; [|now apply (mirrors_together t 𝒩 𝔅 P Q s r B C (Selected ℓ) [])].
      rewrite insert_commute by done. eapply nsteps_l; [eapply (BStep _ _ _ P s _ HP), BChoose; eassumption|].
      apply nsteps_once. eapply (BStep _ _ _ Q r _ (HQ' _)), BOffer; eauto.
  Qed.

  Lemma buffered_follows_run 𝒩 u 𝒩' : run (network_step 𝔻) 𝒩 u 𝒩' -> forall t 𝔅, mirrors t 𝒩 𝔅 -> suits (t ++ u) ->
    exists n 𝔅', nsteps step n 𝔅 𝔅' /\ length u <= n /\ mirrors (t ++ u) 𝒩' 𝔅'.
  Proof.
    induction 1 as [|𝒩 m 𝒩1 u 𝒩' Hstep _ IH]; intros t 𝔅 Hmirrors; [rewrite app_nil_r; exists 0, 𝔅; auto using nsteps_O|].
    rewrite (app_assoc t [m] u : t ++ m :: u = _). intros Hsuits. destruct (buffered_follows _ _ _ _ _ Hmirrors Hstep) as (n & 𝔅1 & ? & Hnext).
    { intros P n Q L L' ?. eapply Hsuits. rewrite sent_by_app. now apply lookup_app_l_Some; eassumption. }
    destruct (IH _ _ Hnext Hsuits) as (k & 𝔅' & ? & ? & ?). exists (S n + k), 𝔅'. split_and!; [eauto using nsteps_trans | simpl; lia | done].
  Qed.
End Policy.
