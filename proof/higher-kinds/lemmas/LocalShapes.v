(** Shapes of local types. A local type that has a shape has a normal form. *)

From PolyChor Require Export LocalSubstitution.

(** A symbol may have several shapes, as the closed type that takes its place may. *)
Inductive lshaped (S : symbol -> shape -> Prop) : lty -> shape -> Prop :=
| lshaped_symbol a s : S a s -> lshaped S (LSym a) s
| lshaped_unit : lshaped S LTUnit Ground
| lshaped_int : lshaped S LTInt Ground
| lshaped_bot : lshaped S LTBot Ground
| lshaped_arrow t1 t2 : lshaped S t1 Ground -> lshaped S t2 Ground -> lshaped S (LTArrow t1 t2) Ground
| lshaped_sum t1 t2 : lshaped S t1 Ground -> lshaped S t2 Ground -> lshaped S (LTSum t1 t2) Ground
| lshaped_product t1 t2 : lshaped S t1 Ground -> lshaped S t2 Ground -> lshaped S (LTProd t1 t2) Ground
| lshaped_all t s : lshaped (under (eq s) S) t Ground -> lshaped S (LTAll t) Ground
| lshaped_ami t t1 t2 s : lshaped S t Ground -> lshaped S t1 s -> lshaped S t2 s -> lshaped S (LTAmI t t1 t2) s
| lshaped_fun t s1 s2 : lshaped (under (eq s1) S) t s2 -> lshaped S (LTFun t) (To s1 s2)
| lshaped_call t1 t2 s1 s2 : lshaped S t1 (To s1 s2) -> lshaped S t2 s1 -> lshaped S (LTCall t1 t2) s2.

Global Hint Constructors lshaped : lshapes.

Ltac lshape_induction H :=
  induction H as [S a s Ha | S | S | S | S t1 t2 H1 IH1 H2 IH2 | S t1 t2 H1 IH1 H2 IH2 | S t1 t2 H1 IH1 H2 IH2 | S t s Ht IH
    | S t t1 t2 s Ht IH H1 IH1 H2 IH2 | S t s1 s2 Ht IH | S t1 t2 s1 s2 H1 IH1 H2 IH2].

Lemma lshaped_rename S t s : lshaped S t s ->
  forall r (S' : symbol -> shape -> Prop), (forall a s, S a s -> S' (r a) s) -> lshaped S' (lrename r t) s.
Proof. intros Hshaped. lshape_induction Hshaped; intros r S' HS; simpl; econstructor; eauto; apply IH; each_local_symbol; eauto. Qed.

Lemma lshaped_shift S t s s' : lshaped S t s -> lshaped (under s' S) (lrename shift t) s.
Proof. intros Ht. apply (lshaped_rename _ _ _ Ht). intros a ?. now rewrite under_shift. Qed.

Lemma lshaped_subst S t s : lshaped S t s -> forall θ S', (forall a s, S a s -> lshaped S' (θ a) s) -> lshaped S' (lsubst θ t) s.
Proof.
  intros Hshaped. lshape_induction Hshaped; intros θ S' Hθ; simpl; auto; econstructor; eauto; apply IH; each_local_symbol.
  all: eauto using lshaped_shift; intros ? Hs; apply lshaped_symbol, Hs.
Qed.

Lemma lshaped_instance S t u s1 s2 : lshaped (under (eq s1) S) t s2 -> lshaped S u s1 -> lshaped S (lsubst (linstance u) t) s2.
Proof. intros Ht Hu. apply (lshaped_subst _ _ _ Ht). each_local_symbol; [now intros ? <- | auto with lshapes]. Qed.

Lemma lshaped_unrename t : forall r S (S' : symbol -> shape -> Prop) s,
  lshaped S (lrename r t) s -> (forall a s, S (r a) s -> S' a s) -> lshaped S' t s.
Proof.
  local_type_induction t; intros r S S' s Ht HS; inv Ht; econstructor; eauto; (eapply IH; [eassumption|]); each_local_symbol; eauto.
Qed.

Lemma lshaped_unshift S t s s' : lshaped (under s' S) (lrename shift t) s -> lshaped S t s.
Proof. intros Ht. apply (lshaped_unrename _ _ _ _ _ Ht). intros a ?. now rewrite under_shift. Qed.

Lemma lshaped_unsubst t : forall θ S (S' : symbol -> shape -> Prop) s,
  lshaped S (lsubst θ t) s -> (forall a s, lshaped S (θ a) s -> S' a s) -> lshaped S' t s.
Proof.
  local_type_induction t; intros θ S S' s Ht HS; [constructor; auto|..]; inv Ht; econstructor; eauto.
  all: eapply IH; [eassumption|]; each_local_symbol; eauto using lshaped_unshift; inversion 1; eassumption.
Qed.

Lemma lshaped_symbols S t s : lshaped S t s -> forall a, a ∈ lfree t -> exists s, S a s.
Proof.
  intros Hshaped. lshape_induction Hshaped; intros b; simpl; rewrite ?elem_of_app, ?in_outside, ?elem_of_nil, ?elem_of_list_singleton.
  all: try solve [intuition (subst; eauto)]; intros Hb%IH; now rewrite under_shift in Hb.
Qed.

(** * Closed local types *)

Definition only_names (a : symbol) (s : shape) : Prop := match a with Name _ => s = Ground | TVar _ => False end.
Notation closed_at := (lshaped only_names).

Definition keeps_names (θ : symbol -> lty) : Prop := forall Q, θ (Name Q) = lprocess Q.

Lemma closed_subst t s θ : closed_at t s -> keeps_names θ -> lsubst θ t = t.
Proof. intros Ht Hθ. rewrite (lsubst_agree _ _ LSym), lsubst_id; auto. now intros [] []%(lshaped_symbols _ _ _ Ht). Qed.

(** * Normal forms *)

Section At.
  Context (P : name).

  Lemma normalise_more fuel : forall more t arguments v,
    fuel <= more -> normalise fuel P t arguments = Some v -> normalise more P t arguments = Some v.
  Proof.
    induction fuel as [|fuel IH]; intros [|more] t arguments v Hmore; try done; [lia|]. specialize (fun t l v => IH more t l v ltac:(lia)).
    assert (Hall : forall vs, mapM (fun t => normalise fuel P t []) arguments = Some vs -> mapM (fun t => normalise more P t []) arguments = Some vs).
    { intros vs. rewrite !mapM_Some. intros. eapply Forall2_impl; [eassumption | simpl; auto]. }
    cbn [normalise]. unfold normalise_by. destruct t; try solve [auto]; try case_match; try solve [auto]; intros Hresult.
    all: repeat first [ apply bind_Some in Hresult as (? & ->%IH & Hresult); cbn [mbind option_bind]
                      | apply fmap_Some in Hresult as (? & Hresult & ->); first [now rewrite (Hall _ Hresult) | now rewrite (IH _ _ _ Hresult)]
                      | case_match; [now auto|] ].
    exact Hresult.
  Qed.

  Definition converges (t : lty) (arguments : list lty) (v : lty) : Prop := exists fuel, normalise fuel P t arguments = Some v.
  Definition halts (t : lty) (arguments : list lty) : Prop := exists v, converges t arguments v.

  Lemma normal_form_unique t v v' : normal_form P t v -> normal_form P t v' -> v = v'.
  Proof. intros [n Hn%(normalise_more _ (n + n))] [m Hm]; [|lia]. 
    apply (normalise_more _ (n + n + m)) in Hn, Hm; [congruence | lia..].
  Qed.

  (** What converges does so with all fuel from some point on. *)
  Lemma eventually t arguments v : converges t arguments v -> exists least, forall fuel, least <= fuel -> normalise fuel P t arguments = Some v.
  Proof. intros [least ?]. eauto using normalise_more. Qed.

  Lemma each_eventually arguments : Forall (fun t => halts t []) arguments ->
    exists vs least, forall fuel, least <= fuel -> mapM (fun t => normalise fuel P t []) arguments = Some vs.
  Proof.
    induction 1 as [|t ? [v [n Ht]%eventually] _ (vs & m & Hrest)]; [now exists [], 0|]. exists (v :: vs), (n + m).
    intros. simpl. now rewrite Ht, Hrest by lia.
  Qed.

  Lemma converges_call t1 t2 arguments v : converges (LTCall t1 t2) arguments v <-> converges t1 (t2 :: arguments) v.
  Proof. split; [now intros [[|fuel] ?]; [|exists fuel] | intros [fuel ?]; now exists (S fuel)]. Qed.

  Lemma converges_beta body t arguments v :
    converges (lsubst (linstance t) body) arguments v -> converges (LTFun body) (t :: arguments) v.
  Proof. intros [fuel ?]. now exists (S fuel). Qed.

  Lemma converges_ami test u b t1 t2 arguments v : converges test [] u -> is_in P u = Some b ->
    converges (if b then t1 else t2) arguments v -> converges (LTAmI test t1 t2) arguments v.
  Proof. intros [n Htest]%eventually Hu [m Hbranch]%eventually. exists (S (n + m)). simpl. rewrite Htest by lia. simpl. rewrite Hu. auto with lia. Qed.

  (** [t] goes on being normalised however it is applied, to arguments that do and as far as its shape allows. *)
  Fixpoint are_arguments (s : shape) (arguments : list lty) : Prop :=
    match arguments, s with
    | [], _ => True
    | t :: later, To s1 s2 => (forall r more, are_arguments s1 more -> halts (lrename r t) more) /\ are_arguments s2 later
    | _, Ground => False
    end.

  Definition is_reducible (s : shape) (t : lty) : Prop := forall r more, are_arguments s more -> halts (lrename r t) more.

  Lemma no_arguments s : are_arguments s [].
  Proof. now destruct s. Qed.

  Lemma lrename_id t : lrename id t = t.
  Proof. now rewrite (lrename_as_subst _ _ LSym), lsubst_id. Qed.

  Lemma arguments_halt s : forall arguments, are_arguments s arguments -> Forall (fun t => halts t []) arguments.
  Proof.
    induction s; intros [|t later]; try done. intros [Ht ?]. constructor; auto. rewrite <- (lrename_id t). apply Ht, no_arguments.
  Qed.

  Lemma reducible_rename s r t : is_reducible s t -> is_reducible s (lrename r t).
  Proof.
    intros Ht r' more. rewrite (lrename_as_subst _ r' _ (fun _ => eq_refl)), (lsubst_rename t r (fun a => LSym (r' a)) _ (fun _ => eq_refl)).
    rewrite <- (lrename_as_subst t (fun a => r' (r a))) by done. apply Ht.
  Qed.

  Lemma symbol_is_reducible s a : is_reducible s (LSym a).
  Proof. intros r more (vs & n & Hmore)%arguments_halt%each_eventually. eexists _, (S n). simpl. now rewrite Hmore. Qed.

  Lemma shaped_halts S t s : lshaped S t s -> forall θ, (forall a s, S a s -> is_reducible s (θ a)) ->
    forall arguments, are_arguments s arguments -> halts (lsubst θ t) arguments.
  Proof.
    assert (Hup : forall (S : symbol -> shape -> Prop) θ s', (forall a s, S a s -> is_reducible s (θ a)) ->
              forall a s, under (eq s') S a s -> is_reducible s (lup θ a)).
    { intros ? θ s' ?. each_local_symbol; auto using symbol_is_reducible, reducible_rename. }
    intros Hshaped. lshape_induction Hshaped; intros θ Hθ arguments Harguments; cbn [lsubst].
    all: destruct (each_eventually _ (arguments_halt _ _ Harguments)) as (vs & n & Hvs).
    1: rewrite <- (lrename_id (θ a)); now apply (Hθ _ _ Ha).
    1-3: eexists _, (Datatypes.S n); simpl; now rewrite Hvs.
    1-3: destruct (IH1 _ Hθ [] I) as [v1 [n1 Hv1]%eventually], (IH2 _ Hθ [] I) as [v2 [n2 Hv2]%eventually];
      eexists _, (Datatypes.S (n + n1 + n2)); simpl; now rewrite Hv1, Hv2, Hvs by lia.
    - destruct (IH _ (Hup _ _ _ Hθ) [] I) as [v [m Hv]%eventually]. eexists _, (Datatypes.S (n + m)). simpl. now rewrite Hv, Hvs by lia.
    - destruct (IH _ Hθ [] I) as [u Hu]. destruct (is_in P u) as [b|] eqn:Hb.
      { assert (halts (if b then lsubst θ t1 else lsubst θ t2) arguments) as [v ?] by (destruct b; auto).
        exists v. eapply converges_ami; eassumption. }
      destruct (IH1 _ Hθ [] (no_arguments _)) as [v1 [n1 Hv1]%eventually], (IH2 _ Hθ [] (no_arguments _)) as [v2 [n2 Hv2]%eventually].
      apply eventually in Hu as [m Hu]. eexists _, (Datatypes.S (n + m + n1 + n2)). simpl. rewrite Hu by lia. simpl.
      now rewrite Hb, Hv1, Hv2, Hvs by lia.
    - destruct arguments as [|u later].
      { destruct (IH _ (Hup _ _ _ Hθ) [] (no_arguments _)) as [v [m Hv]]. eexists _, (Datatypes.S m). simpl. now rewrite Hv. }
      destruct Harguments as [Hu Hlater]. destruct (IH (under u θ)) with (arguments := later) as [v Hv]; auto.
      { each_local_symbol; [now intros ? <- | auto]. }
      exists v. apply converges_beta. now rewrite lsubst_instance_up.
    - unfold halts. setoid_rewrite converges_call. apply IH1; auto. split; auto. intros r more.
      rewrite (lrename_subst _ _ _ _ (fun _ => eq_refl)). apply IH2. auto using reducible_rename.
  Qed.

  Theorem shaped_normalises S t s : lshaped S t s -> exists v, normal_form P t v.
  Proof.
    intros Ht. rewrite <- (lsubst_id t LSym) by done. apply (shaped_halts _ _ _ Ht); auto using symbol_is_reducible, no_arguments.
  Qed.
End At.
