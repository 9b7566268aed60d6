(** A closed instance of a projected type realises the presence of the type's instance, and names the same processes. *)

From PolyChor Require Export Realisation Running.

Notation plainly_shaped := (shaped (fun _ => Ground)).

Lemma declaring_shaped Θ τ s : shaped (shapes (declaring Θ)) τ s -> plainly_shaped τ s.
Proof. intros Hτ. apply (shaped_ext _ _ _ _ Hτ). intros. now rewrite shapes_declaring. Qed.

Lemma shape_of_its_skeleton K : shape_of_kind (skeleton K) = shape_of_kind K.
Proof. apply shape_of_map. Qed.

Section At.
  Context (P : name).

  (** * Shapes *)

  Lemma if_present_shaped S test own : lshaped S test Ground -> lshaped S own Ground -> lshaped S (if_present P test own) Ground.
  Proof. unfold if_present. repeat case_match; auto with lshapes. Qed.

  Lemma projection_shaped S τ s : shaped S τ s -> forall decided (S' : symbol -> shape -> Prop), (forall Q, S' (Name Q) Ground) ->
    (forall a, a ∈ mentioned τ -> S' a (S a) /\ (is_Some (decided a) -> S a = Ground)) ->
    lshaped S' (fst (project_with_test P S decided τ)) s /\ lshaped S' (snd (project_with_test P S decided τ)) Ground.
  Proof.
    intros Hshaped. pose proof (shape_of_shaped _ _ _ Hshaped) as Hs.
    shape_induction Hshaped; intros decided S' Hnames Hsymbols; cbn [project_with_test]; rewrite ?Hs; cbn [symbols] in Hsymbols.
    all: repeat setoid_rewrite elem_of_app in Hsymbols; try setoid_rewrite in_outside in Hsymbols.
    all: try destruct (IH1 (shape_of_shaped _ _ _ H1) decided S') as [], (IH2 (shape_of_shaped _ _ _ H2) decided S') as []; auto.
    all: try destruct (IHρ (shape_of_shaped _ _ _ Hρ) decided S') as []; auto.
    all: try destruct (IH (shape_of_shaped _ _ _ Hν) decided S') as []; auto.
    all: try (destruct (IH (shape_of_shaped _ _ _ Hτ) (under None decided) (under (eq (shape_of_kind K)) S')) as [];
              [done | subst; each_symbol; [now split; [|intros []] | auto] |]).
    all: try solve [subst; split; cbn [fst snd example_of]; try apply tests_shaped; eauto 6 using if_present_shaped with lshapes].
    destruct (Hsymbols a (elem_of_list_here _ _)) as [Hsymbol Hground]. subst.
    destruct (decided a) as [[[] []]|]; [rewrite Hground in * by eauto..|]; split; cbn [fst snd example_of]; try apply tests_shaped; auto with lshapes.
  Qed.

  (** * Presence *)

  Lemma if_present_answers θ test own b : keeps_names θ -> answers P (lsubst θ test) b -> closed_at (lsubst θ own) Ground ->
    (b = true -> answers P (lsubst θ own) true) -> answers P (lsubst θ (if_present P test own)) b.
  Proof.
    intros Hθ [Hclosed Hsays] ? Hown. cbn [present] in Hsays.
    assert (Hbranch : answers P (lsubst θ (if b then own else LTBot)) b) by (destruct b; [auto | apply (example_answers P false)]).
    unfold if_present. destruct (is_in P test) as [known|] eqn:Hknown.
    - now rewrite <- (says_unique _ _ _ _ Hsays (is_in_says _ _ _ Hθ _ Hknown Hclosed)).
    - eapply realises_unfolds; [apply unfolds_ami, Hsays | now repeat constructor | now destruct b].
  Qed.

  Definition realises_symbol S (decided : symbol -> option (sort * bool)) θ (v : view) (a : symbol) : Prop :=
    realises P (S a) (θ a) (v a) /\ forall s b, decided a = Some (s, b) -> S a = Ground /\ present (v a) = b.

  Lemma projection_realises S τ s : shaped S τ s -> forall decided θ v, keeps_names θ -> fits_shapes S v ->
    (forall a, a ∈ mentioned τ -> realises_symbol S decided θ v a) ->
    realises P s (lsubst θ (fst (project_with_test P S decided τ))) (presence_in v τ) /\
    answers P (lsubst θ (snd (project_with_test P S decided τ))) (is_present v τ).
  Proof.
    intros Hshaped. pose proof Hshaped as Hwhole. shape_induction Hshaped; intros decided θ v Hθ Hv Hsymbols.
    all: destruct (projection_shaped _ _ _ Hwhole decided (fun a => closed_at (θ a))) as [Hclosed _];
      [intros Q; rewrite Hθ; now constructor
      | intros b [?%realises_closed Hdecided]%Hsymbols; split; auto; now intros [[] []%Hdecided]|].
    all: apply (fun H => lshaped_subst _ _ _ H θ only_names (fun _ _ Ha => Ha)) in Hclosed.
    all: pose proof (fun t => proj2 (tests_realise P _) t _ (presence_fits _ _ _ _ Hwhole Hv)) as Htest.
    all: cbn [project_with_test] in *; rewrite ?(shape_of_shaped _ _ _ Hwhole) in *; cbn [symbols] in Hsymbols.
    all: repeat setoid_rewrite elem_of_app in Hsymbols.
    all: try (destruct (IH1 H1 decided θ v) as [R1 T1], (IH2 H2 decided θ v) as [R2 T2]; [solve [auto]..|]).
    all: try (destruct (IHρ Hρ decided θ v) as [_ Tρ]; [solve [auto]..|]).
    all: try (destruct (IH Hν decided θ v) as [_ Tν]; [solve [auto]..|]).
    all: assert (Hexample : forall b, answers P (lsubst θ (example_of P b)) b)
      by (intros b; rewrite (example_subst P Ground (Is b) θ Hθ : lsubst θ (example_of P b) = _); apply example_answers).
    all: try (cbn [fst snd]; rewrite (proj2 (tests_subst _));
              match goal with |- ?main /\ _ => assert (Hmain : main); [|split; [exact Hmain | apply Htest, Hmain]] end).
    - destruct (Hsymbols a (elem_of_list_here _ _)) as [Ha' Hdecided]. subst. destruct (decided a) as [[sort b]|].
      + destruct (Hdecided _ _ eq_refl) as [Hground Hb]. rewrite Hground in *. cbn [realises presence_in] in *. rewrite Hb in *.
        destruct sort, b; split; first [exact Ha' | apply (Hexample true) | apply (Hexample false)].
      + cbn [fst snd]. rewrite (proj2 (tests_subst _)). auto.
    - split; auto. apply if_present_answers; auto; [constructor | intros _; apply answers_outright; now constructor].
    - split; auto. apply if_present_answers; auto; [constructor | intros _; apply answers_outright; now constructor].
    - pose proof (answers_either P LTSum _ _ _ _ (or_introl eq_refl) (answers_either P LTSum _ _ _ _ (or_introl eq_refl) T1 Tρ) T2).
      apply realises_closed in R1, R2. split; auto.
      apply if_present_answers; auto; [now constructor | intros _; apply answers_outright; now constructor].
    - pose proof (answers_either P LTSum _ _ _ _ (or_introl eq_refl) T1 T2).
      pose proof (answers_either P LTSum _ _ (is_present v τ1) (is_present v τ2) (or_introl eq_refl) R1 R2) as Hown.
      split; auto. apply if_present_answers; auto; [apply Hown | now intros <-].
    - pose proof (answers_either P LTSum _ _ _ _ (or_introl eq_refl) T1 T2).
      pose proof (answers_either P LTProd _ _ (is_present v τ1) (is_present v τ2) (or_intror eq_refl) R1 R2) as Hown.
      split; auto. apply if_present_answers; auto; [apply Hown | now intros <-].
    - split; [now apply answers_outright | apply Hexample].
    - apply realises_fun; auto. intros u d Hd Hu. fold lsubst. cbn [presence_in]. rewrite Hs1, entry_table, lsubst_instance_up by done.
      apply IH; auto with presences. unfold realises_symbol. each_symbol; [done|]. rewrite <- in_outside. intros. apply Hsymbols. auto.
    - apply R1; eauto with presences.
    - apply Hexample.
    - apply Hexample.
    - apply (answers_either P LTSum); auto.
  Qed.

  (** * Names *)

  (** Wherever the closed type [τ] gives a process, the local type [t] gives its name. *)
  Fixpoint names (k : kind_over unit) (t : lty) (τ : ty) : Prop :=
    match k with
    | Base Proc _ => forall Q, normal τ = process Q -> exists b, shows P t b (Some Q)
    | Base Star _ => True
    | Arrow k1 k2 _ =>
        forall u υ, closed_at u (shape_of_kind k1) -> plainly_shaped υ (shape_of_kind k1) ->
          names k1 u υ -> names k2 (LTCall t u) (TCall τ υ)
    end.

  Lemma names_alike k : forall t t' τ, alike P (shape_of_kind k) t t' -> names k t τ -> names k t' τ.
  Proof.
    induction k as [[]|k1 _ k2 IH]; intros t t' τ (_ & _ & Halike) Hnames; simpl in *; auto.
    - intros Q [b Hb]%Hnames. destruct Halike as (b' & n & Hb' & ?). destruct (shows_unique _ _ _ _ _ _ Hb Hb') as [_ ->]. eauto.
    - intros u υ ? ? ?. apply (IH (LTCall t u)); auto using alike_refl.
  Qed.

  Lemma names_equivalent k : forall t τ τ', plainly_shaped τ (shape_of_kind k) -> plainly_shaped τ' (shape_of_kind k) ->
    normal τ = normal τ' -> names k t τ -> names k t τ'.
  Proof.
    induction k as [[]|k1 _ k2 IH]; intros t τ τ' Hτ Hτ' Hsame; simpl in *; auto; [now rewrite Hsame|].
    intros Hnames u υ ? ? ?. apply (IH _ (TCall τ υ)); eauto with shapes. eapply calls_always_agree; eauto.
  Qed.

  Lemma process_names Q : names (Base Proc tt) (lprocess Q) (process Q).
  Proof. intros ? [= <-]. eexists. now apply (shows_outright P (lprocess Q)); [constructor|]. Qed.

  (** [θ] and [σ] close a projected type and its source alike. *)
  Definition name_alike (Δ : context) (decided : symbol -> option (sort * bool)) θ σ : Prop :=
    keeps_names θ /\ keeps_shapes (shapes Δ) σ (fun _ => Ground) /\
    forall a K, Δ a = Some K ->
      closed_at (θ a) (shape_of_kind K) /\ names (skeleton K) (θ a) (σ a) /\
      forall s b, decided a = Some (s, b) -> skeleton K = Base s tt /\ (s = Proc -> b = true -> σ a = process P).

  Lemma projection_closed Δ τ K S decided θ σ : Δ ⊢ τ ∷ K -> (forall a, S a = shapes Δ a) -> name_alike Δ decided θ σ ->
    closed_at (lsubst θ (project_type P S decided τ)) (shape_of_kind K).
  Proof.
    intros Hτ HS (Hθ & _ & Hsymbols). apply (lshaped_subst (fun a => closed_at (θ a))); auto.
    apply projection_shaped; [apply (shaped_ext _ _ _ _ (kinded_shaped _ _ _ Hτ) HS) | intros; rewrite Hθ; now constructor|].
    intros a [K' Ha]%mentioned_is_free%(classified_in_scope _ _ _ Hτ). rewrite HS. unfold shapes. rewrite Ha.
    destruct (Hsymbols _ _ Ha) as (? & _ & Hdecided). split; auto. intros [[s b] [Hbase _]%Hdecided]. now destruct K'.
  Qed.

  Lemma projection_names Δ τ K : Δ ⊢ τ ∷ K -> forall S decided θ σ, (forall a, S a = shapes Δ a) -> name_alike Δ decided θ σ ->
    names (skeleton K) (lsubst θ (project_type P S decided τ)) (subst σ τ).
  Proof.
    intros Hkinded. pose proof Hkinded as Hwhole. remember (OfKind K) as c eqn:Hc in Hkinded. rename K into goal. revert goal Hc Hwhole.
    kinding_induction Hkinded; intros goal [= <-] Hwhole S decided θ σ HS Halike; try exact I.
    - destruct Halike as (Hθ & _ & Hsymbols). destruct (Hsymbols _ _ Ha) as (_ & ? & Hdecided). unfold project_type. simpl.
      destruct (decided a) as [[[] []]|]; auto; destruct (Hdecided _ _ eq_refl) as [-> Hprocess]; [|exact I].
      simpl fst. cbn [lsubst]. rewrite Hθ, Hprocess by done. apply process_names.
    - pose proof (projection_closed _ _ _ _ _ _ _ Hwhole HS Halike) as Hclosed. destruct Halike as (Hθ & Hσ & Hsymbols).
      pose proof (shaped_subst _ _ _ (kinded_shaped _ _ _ Hwhole) _ _ Hσ) as Hfun.
      change (skeleton (Arrow K K2 Nobody)) with (Arrow (skeleton K) (skeleton K2) tt). intros u υ.
      rewrite shape_of_its_skeleton. intros Hu Hυ Hnames.
      assert (Hinside : name_alike (extend K Δ) (under None decided) (under u θ) (under υ σ)).
      { split; [done | split]; [intros a; rewrite shapes_extend; now apply keeps_shapes_under|]. unfold extend.
        each_symbol; [intros ? [= <-] | intros ? (K' & ? & ->)%fmap_Some]; open_kinds; auto. now split_and!. }
      assert (HS' : forall a, under (shape_of_kind K) S a = shapes (extend K Δ) a) by (setoid_rewrite shapes_extend; each_symbol; auto).
      specialize (IH _ eq_refl Hτ _ _ _ _ HS' Hinside). pose proof (projection_closed _ _ _ _ _ _ _ Hτ HS' Hinside) as Hbody.
      pose proof (shaped_subst _ _ _ (kinded_shaped _ _ _ Hτ) _ _ (proj1 (proj2 Hinside))) as Hinstance.
      rewrite skeleton_map in IH. rewrite shape_of_map in Hbody, Hinstance.
      eapply names_alike, names_equivalent, IH; rewrite ?shape_of_its_skeleton; eauto with shapes.
      + eapply alike_sym, alike_unfolds; [apply unfolds_beta | eauto with lshapes|]. fold lsubst. rewrite lsubst_instance_up. now apply alike_refl.
      + cbn [subst_with] in *. erewrite normal_beta, (subst_fuse _ _ _ _ (instance_up _ _)); eauto with shapes.
    - apply (IH1 _ eq_refl H1 _ _ _ _ HS Halike); fold (skeleton K1); rewrite ?shape_of_its_skeleton.
      + eapply projection_closed; eassumption.
      + eapply shaped_subst; [apply kinded_shaped, H2 | apply Halike].
      + now apply IH2.
    - rewrite <- (subkind_skeleton _ _ Hsub). auto.
    - replace (skeleton (restrict K ρ)) with (skeleton K) by now destruct K. auto.
  Qed.

  (** * Both at once *)

  (** The closed local type [t] tells [P] all that it can ask about the closed type [τ]. *)
  Definition denotes (k : kind_over unit) (t : lty) (τ : ty) : Prop :=
    realises P (shape_of_kind k) t (presence_in (view_of P) τ) /\ names k t τ.

  (** It is also written as a name where [τ] is one, as the partner of a message has to be. *)
  Definition stands_for (k : kind_over unit) (t : lty) (τ : ty) : Prop :=
    denotes k t τ /\ forall Q, τ = process Q -> t = lprocess Q.

  Lemma denotes_replaced k t t' τ : replaces P t t' -> denotes k t τ -> denotes k t' τ.
  Proof. intros Hreplaces [Ht ?]. pose proof (Hreplaces _ (realises_closed _ _ _ _ Ht)). split; eauto using realises_alike, names_alike. Qed.

  Lemma denotes_normal Θ K t τ : declaring Θ ⊢ τ ∷ K -> denotes (skeleton K) t τ ->
    exists v, normal_form P t v /\ stands_for (skeleton K) v (normal τ).
  Proof.
    intros Hτ Hdenotes. destruct (shaped_normalises P _ _ _ (realises_closed _ _ _ _ (proj1 Hdenotes))) as [v Hv]. exists v.
    pose proof (kinded_shaped _ _ _ Hτ) as Hshaped. split; [done | split].
    - destruct (denotes_replaced _ _ _ _ (normal_form_replaces _ _ _ Hv) Hdenotes) as [? Hnames]. split.
      + now rewrite (presence_normal _ _ _ _ Hshaped (view_of_fits Θ P)).
      + apply declaring_shaped in Hshaped. revert Hnames. apply names_equivalent; rewrite ?shape_of_its_skeleton; auto using normal_shaped.
        symmetry. eauto using normal_twice.
    - intros Q HQ. apply classified_normal in Hτ. rewrite HQ in Hτ. apply kinded_parts in Hτ as (K0 & HK0 & _ & Hsub).
      simpl in HK0. case_decide; inv HK0. destruct K; inv Hsub.
      destruct (proj2 Hdenotes _ HQ) as (b & v' & Hv' & _ & Hname). rewrite (normal_form_unique _ _ _ _ Hv Hv').
      destruct v' as [[]| | | | | | | | | |]; now inv Hname.
  Qed.
End At.
