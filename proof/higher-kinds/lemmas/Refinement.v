(** A local type's normal form and its table can each take its place.

    This goes one way only. A type may ask a question in vain, and at a shape that an equivalent type does not have. That
    is why a merge keeps the common form of two type arguments. *)

From PolyChor Require Export LocalEquality Observation.

Section At.
  Context (P : name).

  Definition replaces (t t' : lty) : Prop := forall s, closed_at t s -> alike P s t t'.

  Definition agrees (θ : symbol -> lty) (supposed : suppositions) : Prop :=
    keeps_names θ /\ Forall (fun known => says P (lsubst θ (fst known)) (snd known)) supposed.

  Record refines (supposed : suppositions) (t t' : lty) : Prop := {
    refines_shapes : forall S s, lshaped S t s -> lshaped S t' s;
    refines_instances : forall θ, agrees θ supposed -> replaces (lsubst θ t) (lsubst θ t')
  }.

  Lemma agrees_under θ supposed u : agrees θ supposed -> agrees (under u θ) (shift_suppositions supposed).
  Proof.
    intros [? Hsays]. split; [assumption|]. apply Forall_fmap, (Forall_impl _ _ _ Hsays). intros []. simpl. now rewrite lunder_after_shift.
  Qed.

  Global Instance refines_preorder supposed : PreOrder (refines supposed).
  Proof.
    split; [split; auto; intros ? ? ? ?; now apply alike_refl|]. intros t t' t'' [? Hfirst] [? Hsecond]. split; auto.
    intros θ Hθ s Ht%(Hfirst _ Hθ). apply (alike_trans _ _ _ _ _ Ht), (Hsecond _ Hθ), (alike_closed _ _ _ _ Ht).
  Qed.

  Lemma refines_fewer supposed more t t' : supposed ⊆ more -> refines supposed t t' -> refines more t t'.
  Proof. intros Hmore [? Hinstances]. split; auto. intros θ [? Hθ]. apply Hinstances. split; auto. rewrite Forall_forall in *. auto. Qed.

  Lemma instance_shapes t t' : (forall S s, lshaped S t s -> lshaped S t' s) ->
    forall θ S s, lshaped S (lsubst θ t) s -> lshaped S (lsubst θ t') s.
  Proof. intros Hshapes θ S s Ht. apply (lshaped_subst (fun a => lshaped S (θ a))); eauto using lshaped_unsubst. Qed.

  (** To show a refinement, one may assume that both instances are closed. *)
  Lemma refines_by supposed t t' : (forall S s, lshaped S t s -> lshaped S t' s) ->
    (forall θ s, agrees θ supposed -> closed_at (lsubst θ t) s -> closed_at (lsubst θ t') s -> alike P s (lsubst θ t) (lsubst θ t')) ->
    refines supposed t t'.
  Proof. intros Hshapes Halike. split; auto. intros θ ? s ?. eauto using instance_shapes. Qed.

  (** * Congruence *)

  Definition is_binary (form : lty -> lty -> lty) : Prop := form = LTArrow \/ form = LTSum \/ form = LTProd \/ form = LTCall.

  Lemma refines_binary form supposed t1 t1' t2 t2' : is_binary form ->
    refines supposed t1 t1' -> refines supposed t2 t2' -> refines supposed (form t1 t2) (form t1' t2').
  Proof.
    intros Hform [S1 I1] [S2 I2]. apply refines_by; [intros S s Ht | intros θ s Hθ Ht Ht'; specialize (I1 _ Hθ); specialize (I2 _ Hθ)].
    all: destruct Hform as [->|[->|[->| ->]]]; pose proof Ht as Hwhole; inv Ht; try solve [econstructor; eauto].
    - exact (alike_outright _ _ _ Hwhole Ht').
    - apply (alike_either _ LTSum); auto.
    - apply (alike_either _ LTProd); auto.
    - match goal with Hfunction : closed_at _ (To _ _) |- _ => apply (I1 _ Hfunction) end. auto.
  Qed.

  Lemma refines_all supposed inner t t' : refines inner t t' -> refines supposed (LTAll t) (LTAll t').
  Proof.
    intros [? _]. apply refines_by; [inversion 1; eauto with lshapes|]. intros θ s _ Ht Ht'.
    inversion Ht; subst. exact (alike_outright _ _ _ Ht Ht').
  Qed.

  Lemma alike_functions s1 s2 t t' : closed_at t (To s1 s2) -> closed_at t' (To s1 s2) ->
    (forall u, closed_at u s1 -> alike P s2 (LTCall t u) (LTCall t' u)) -> alike P (To s1 s2) t t'.
  Proof.
    intros Ht Ht' Hsame. repeat split; auto. intros u u' Hu. eapply alike_trans; [apply Hsame, (alike_closed _ _ _ _ Hu)|].
    now apply (alike_refl P _ _ Ht').
  Qed.

  Lemma refines_fun supposed t t' : refines (shift_suppositions supposed) t t' -> refines supposed (LTFun t) (LTFun t').
  Proof.
    intros [? Hinstances]. apply refines_by; [inversion 1; eauto with lshapes|]. intros θ s Hθ Ht Ht'. cbn [lsubst] in *.
    inversion Ht as [| | | | | | | | |? s1 s2 Hbody|]; subst. apply alike_functions; auto. intros u Hu.
    eapply alike_unfold_both; try apply unfolds_beta; eauto with lshapes. pose proof (lshaped_instance _ _ _ _ _ Hbody Hu) as Hclosed.
    rewrite !lsubst_instance_up in *. apply Hinstances; auto using agrees_under.
  Qed.

  (** * Steps *)

  Lemma refines_beta supposed body u : refines supposed (LTCall (LTFun body) u) (lsubst (linstance u) body).
  Proof.
    apply refines_by; [inversion 1 as [| | | | | | | | | |? ? ? ? Hfun]; inv Hfun; eauto using lshaped_instance|].
    intros θ s _ Ht Ht'. eapply alike_unfolds; [|done | now apply alike_refl]. rewrite lsubst_instance. apply unfolds_beta.
  Qed.

  Lemma refines_eta supposed body : refines supposed (LTFun body) (eta body).
  Proof.
    unfold eta. repeat case_match; try reflexivity. subst.
    match goal with Hunused : TVar 0 ∉ lfree ?t |- _ => rewrite <- (lshift_unshifted t Hunused) at 1; generalize (lrename unshift t) end.
    clear. intros t. apply refines_by.
    - inversion 1 as [| | | | | | | | |? ? ? Hcall|]. inversion Hcall as [| | | | | | | | | |? ? ? ? Ht Hvariable].
      inversion Hvariable as [? ? Hs| | | | | | | | | |]. simpl in Hs. subst. eauto using lshaped_unshift.
    - intros θ s _ Ht Ht'. inversion Ht; subst. apply alike_functions; auto. intros u Hu.
      eapply alike_unfolds; [apply unfolds_beta | eauto with lshapes|]. cbn [lsubst]. rewrite lsubst_up_shift, linstance_shift.
      apply alike_refl. simpl. eauto with lshapes.
  Qed.

  Lemma refines_branch supposed test (b : bool) t1 t2 :
    (forall θ, agrees θ supposed -> closed_at (lsubst θ test) Ground -> says P (lsubst θ test) b) ->
    refines supposed (LTAmI test t1 t2) (if b then t1 else t2).
  Proof.
    intros Hsays. apply refines_by; [inversion 1; now destruct b|]. intros θ s Hθ Ht Ht'.
    eapply alike_unfolds; [apply unfolds_ami, (Hsays _ Hθ); now inv Ht | done|]. destruct b; now apply alike_refl.
  Qed.

  Lemma refines_known supposed test b t1 t2 : is_in P test = Some b -> refines supposed (LTAmI test t1 t2) (if b then t1 else t2).
  Proof. intros. apply refines_branch. intros θ []. now apply is_in_says. Qed.

  Lemma refines_supposed (supposed : suppositions) test (b : bool) t1 t2 : (test, b) ∈ supposed -> refines supposed (LTAmI test t1 t2) (if b then t1 else t2).
  Proof. intros Hin. apply refines_branch. intros θ [_ Hθ] _. rewrite Forall_forall in Hθ. apply (Hθ _ Hin). Qed.

  (** LCases, for a question that has a shape whenever the type does. *)
  Lemma refines_cases supposed t q yes no : (forall S s, lshaped S t s -> lshaped S q Ground) ->
    refines ((q, true) :: supposed) t yes -> refines ((q, false) :: supposed) t no -> refines supposed t (LTAmI q yes no).
  Proof.
    intros Hq [? Hyes] [? Hno]. apply refines_by; [eauto with lshapes|]. intros θ s [? ?] Ht Ht'.
    destruct (closed_says P (lsubst θ q)) as [b Hb]; [now inv Ht'|]. apply alike_sym.
    eapply alike_unfolds; [apply unfolds_ami, Hb | done | apply alike_sym]. destruct b; [apply Hyes | apply Hno]; auto; split; auto.
  Qed.

  Lemma refines_branches supposed q yes yes' no no' : refines ((q, true) :: supposed) yes yes' ->
    refines ((q, false) :: supposed) no no' -> refines supposed (LTAmI q yes no) (LTAmI q yes' no').
  Proof.
    intros Hyes Hno. apply refines_cases; [now inversion 1|..].
    - etrans; [apply (refines_supposed _ _ true); constructor | exact Hyes].
    - etrans; [apply (refines_supposed _ _ false); constructor | exact Hno].
  Qed.

  Lemma refines_later known supposed t t' : refines supposed t t' -> refines (known :: supposed) t t'.
  Proof. apply refines_fewer. now constructor. Qed.

  Lemma refines_test supposed q q' yes no : refines supposed q q' -> refines supposed (LTAmI q yes no) (LTAmI q' yes no).
  Proof.
    intros [? Hinstances]. apply refines_cases; [inversion 1; auto|..].
    1: apply (refines_branch _ _ true). 2: apply (refines_branch _ _ false).
    all: intros θ [? [Hsays ?]%Forall_cons_1] Hq; revert Hsays; apply alike_says, alike_sym, Hinstances; auto; now split.
  Qed.

  Lemma refines_ami supposed q q' yes yes' no no' : refines supposed q q' -> refines supposed yes yes' -> refines supposed no no' ->
    refines supposed (LTAmI q yes no) (LTAmI q' yes' no').
  Proof. intros. etrans; [apply refines_test | apply refines_branches; apply refines_later]; eassumption. Qed.

  (** * Normal forms *)

  Lemma refines_applied supposed arguments arguments' : Forall2 (refines supposed) arguments arguments' ->
    forall t t', refines supposed t t' -> refines supposed (applied t arguments) (applied t' arguments').
  Proof. induction 1 as [|? ? ? ? ? _ IH]; simpl; auto. intros. apply IH, (refines_binary LTCall); unfold is_binary; auto. Qed.

  Lemma refines_normalised fuel : forall t arguments v, normalise fuel P t arguments = Some v -> refines [] (applied t arguments) v.
  Proof.
    induction fuel as [|fuel IH]; intros t arguments v; [done|]. pose proof (fun t => IH t []) as Hpart. cbn [foldl] in Hpart.
    assert (Hhead : forall t', refines [] t t' -> refines [] (applied t arguments) (applied t' arguments)).
    { intros. now apply refines_applied. }
    assert (Hstuck : forall t', applied t' <$> mapM (fun t => normalise fuel P t []) arguments = Some v ->
              refines [] t t' -> refines [] (applied t arguments) v).
    { intros t' (vs & Hvs%mapM_Some & ->)%fmap_Some. apply refines_applied, (Forall2_impl _ _ _ _ Hvs), Hpart. }
    cbn [normalise]. destruct t as [| | | |t1 t2|t1 t2|t1 t2|body|test t1 t2|body|t1 t2]; cbn [normalise_by].
    1-4: intros Hresult; now apply (Hstuck _ Hresult).
    1-3: intros (v1 & ? & (v2 & ? & Hresult)%bind_Some)%bind_Some; apply (Hstuck _ Hresult), refines_binary; unfold is_binary; auto.
    - intros (v1 & ? & Hresult)%bind_Some. eapply (Hstuck _ Hresult), refines_all; eauto.
    - intros (u & ? & Hresult)%bind_Some. destruct (is_in P u) as [b|] eqn:Hb.
      + etrans; [apply Hhead | apply IH, Hresult]. etrans; [apply refines_test | apply refines_known]; eauto.
      + apply bind_Some in Hresult as (v1 & ? & (v2 & ? & Hresult)%bind_Some). apply (Hstuck _ Hresult), refines_ami; auto.
    - destruct arguments as [|u later].
      + intros (v1 & ? & ->)%fmap_Some. etrans; [apply refines_fun | apply refines_eta]; auto.
      + intros Hresult%IH. etrans; [|exact Hresult]. apply (refines_applied _ later later); [reflexivity | apply refines_beta].
    - apply (IH t1 (t2 :: arguments)).
  Qed.

  Lemma refines_normal_form supposed t v : normal_form P t v -> refines supposed t v.
  Proof. intros [fuel Hv%refines_normalised]. revert Hv. apply refines_fewer, list_subseteq_nil. Qed.

  Lemma normal_form_replaces t v : normal_form P t v -> replaces t v.
  Proof.
    intros [_ Hinstances]%(refines_normal_form []). specialize (Hinstances LSym ltac:(now repeat constructor)).
    now rewrite !lsubst_id in Hinstances.
  Qed.

  (** * Tables *)

  Lemma refines_suppose q b T : forall supposed, (q, b) ∈ supposed -> refines supposed T (suppose q b T).
  Proof.
    local_type_induction T; intros supposed Hin; try reflexivity. simpl. case_decide; [subst | apply refines_ami; auto; reflexivity].
    etrans; [apply refines_supposed, Hin | destruct b; auto].
  Qed.

  Lemma refines_ask supposed q yes no : refines supposed (LTAmI q yes no) (ask q yes no).
  Proof.
    etrans; [apply refines_branches; apply refines_suppose; constructor|]. unfold ask. case_decide as Hsame; [|reflexivity].
    rewrite <- Hsame. apply refines_by; [now inversion 1|]. intros θ s _ Ht Ht'.
    destruct (closed_says P (lsubst θ q)) as [b Hb]; [now inv Ht|].
    eapply alike_unfolds; [apply unfolds_ami, Hb | done|]. destruct b; now apply alike_refl.
  Qed.

  Lemma refines_asking supposed t q yes no : (forall S s, lshaped S t s -> lshaped S q Ground) ->
    refines ((q, true) :: supposed) t yes -> refines ((q, false) :: supposed) t no -> refines supposed t (ask q yes no).
  Proof. intros. etrans; [apply refines_cases; eassumption | apply refines_ask]. Qed.

  (** [around] puts a type in a place where it has a shape, and [next] refines that for an outcome. *)
  Lemma refines_for_each (around next : lty -> lty) :
    (forall S t s, lshaped S (around t) s -> exists s', lshaped S t s') ->
    (forall supposed t t', refines supposed t t' -> refines supposed (around t) (around t')) ->
    (forall supposed t, refines supposed (around t) (next t)) -> forall T supposed, refines supposed (around T) (for_each T next).
  Proof.
    intros Hshape Haround Hnext T. local_type_induction T; intros supposed; try apply Hnext. simpl. apply refines_asking.
    - intros S s [s' HT]%Hshape. now inv HT.
    - etrans; [apply Haround, (refines_supposed _ _ true); constructor | apply IH1].
    - etrans; [apply Haround, (refines_supposed _ _ false); constructor | apply IH2].
  Qed.

  Lemma question_shaped S T : forall s q, lshaped S T s -> q ∈ questions T -> lshaped S q Ground.
  Proof.
    local_type_induction T; intros s q HT; simpl; rewrite ?elem_of_nil; try done. inv HT.
    intros [->|[]%elem_of_app]%elem_of_cons; eauto.
  Qed.

  Lemma refines_ask_first (around inside finish : lty -> lty) :
    (forall S T s q, lshaped S (around T) s -> inside q ∈ questions T -> lshaped S q Ground) ->
    (forall supposed q b T, refines ((q, b) :: supposed) (around T) (around (suppose (inside q) b T))) ->
    (forall supposed T, refines supposed (around T) (finish T)) ->
    forall first supposed T, refines supposed (around T) (ask_first first inside finish T).
  Proof.
    intros Hshape Hsuppose Hfinish first. induction first as [|q later IH]; intros supposed T; simpl; auto. case_decide; auto.
    apply refines_asking; eauto; (etrans; [apply Hsuppose | apply IH]).
  Qed.

  Lemma refines_in_order supposed T : refines supposed T (in_order T).
  Proof. apply (refines_ask_first id); eauto using question_shaped; intros; [apply refines_suppose; constructor | reflexivity]. Qed.

  Lemma refines_if_in outcome : forall supposed yes no, refines supposed (LTAmI outcome yes no) (if_in P outcome yes no).
  Proof.
    assert (Heither : forall form supposed t1 t2 yes no, form = LTSum \/ form = LTProd ->
              refines supposed (LTAmI (form t1 t2) yes no) (LTAmI t1 yes (LTAmI t2 yes no))).
    { intros form supposed t1 t2 yes no Hform. apply refines_by.
      { inversion 1 as [| | | | | | | |? ? ? ? Htest| |]. destruct Hform as [-> | ->]; inv Htest; eauto with lshapes. }
      intros θ s _ Ht Ht'. cbn [lsubst] in *. replace (lsubst θ (form t1 t2)) with (form (lsubst θ t1) (lsubst θ t2)) in * by now destruct Hform as [-> | ->].
      inversion Ht' as [| | | | | | | |? ? ? ? [b1 Hb1]%(closed_says P) Hyes Hinner| |]; subst.
      inversion Hinner as [| | | | | | | |? ? ? ? [b2 Hb2]%(closed_says P) _ Hno| |]; subst.
      eapply alike_unfold_both; [apply unfolds_ami; eexists; apply shows_either; eassumption | apply unfolds_ami, Hb1 | done..|].
      destruct b1; [now apply alike_refl|]. apply alike_sym. eapply alike_unfolds; [apply unfolds_ami, Hb2 | done|].
      destruct b2; now apply alike_refl. }
    local_type_induction outcome; intros supposed yes no; cbn [if_in].
    all: try solve [destruct (is_in P _) eqn:Hin; [now apply refines_known | apply refines_ask]].
    all: etrans; [apply Heither; auto|]; etrans; [|apply IH1]; apply refines_ami; auto; reflexivity.
  Qed.

  Lemma refines_outcomes t : forall supposed, refines supposed t (outcomes P t).
  Proof.
    assert (Hboth : forall form supposed T1 T2, is_binary form ->
              refines supposed (form T1 T2) (for_each T1 (fun o1 => for_each T2 (form o1)))).
    { intros form supposed T1 T2 Hform.
      assert (Hparts : forall S t1 t2 s, lshaped S (form t1 t2) s -> (exists s1, lshaped S t1 s1) /\ exists s2, lshaped S t2 s2).
      { destruct Hform as [->|[->|[->| ->]]]; inversion 1; eauto. }
      apply (refines_for_each (fun o1 => form o1 T2)); [now intros ? ? ? []%Hparts | intros; now apply refines_binary|]. intros ? o1.
      apply (refines_for_each (form o1)); [now intros ? ? ? []%Hparts | intros; now apply refines_binary | reflexivity]. }
    local_type_induction t; intros supposed; try reflexivity; cbn [outcomes].
    all: try solve [etrans; [|apply Hboth; unfold is_binary; auto]; apply refines_binary; unfold is_binary; auto].
    - etrans; [apply (refines_all _ []), IH|]. apply (refines_ask_first LTAll).
      + inversion 1. eauto using question_shaped, lshaped_unshift.
      + intros ? q b T. eapply (refines_all _ [_]), refines_suppose. constructor.
      + intros. apply (refines_all _ []), refines_in_order.
    - etrans; [apply refines_ami; auto|]. apply (refines_for_each (fun test => LTAmI test _ _)).
      + inversion 1. eauto.
      + intros. now apply refines_test.
      + intros. apply refines_if_in.
    - etrans; [apply refines_fun, IH|]. apply (refines_ask_first LTFun).
      + inversion 1. eauto using question_shaped, lshaped_unshift.
      + intros. apply refines_fun, refines_suppose. constructor.
      + intros. etrans; [apply refines_fun, refines_in_order|]. unfold function_outcome.
        repeat case_match; reflexivity || apply refines_eta.
  Qed.

  Lemma refines_table supposed v : refines supposed v (table_of P supposed v).
  Proof.
    etrans; [apply refines_outcomes|]. etrans; [|apply refines_in_order]. generalize (outcomes P v).
    induction supposed as [|[q b] later IH]; intros T; [reflexivity|]. etrans; [apply refines_suppose; constructor | apply refines_later, IH].
  Qed.

  Theorem common_form_refines fuel supposed t t' common :
    common_form fuel P supposed t t' = Some common -> refines supposed t common /\ refines supposed t' common.
  Proof.
    unfold common_form. case_decide; [now intros [= <-]; subst|]. intros (v & Hv & (v' & Hv' & Hcommon)%bind_Some)%bind_Some.
    assert (refines supposed t v /\ refines supposed t' v') as [] by (split; apply refines_normal_form; now exists fuel).
    case_decide; [now simplify_eq|]. case_decide as Hsame; [|done]. injection Hcommon as <-.
    split; [|rewrite Hsame]; (etrans; [eassumption | apply refines_table]).
  Qed.
End At.
