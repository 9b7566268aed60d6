(** All that a run sees of a closed local type is whether the process is in it, and which process it names. *)

From PolyChor Require Export LocalShapes.

Definition name_in (v : lty) : option name := match v with lprocess Q => Some Q | _ => None end.

Section At.
  Context (P : name).

  Definition shows (t : lty) (answer : bool) (named : option name) : Prop :=
    exists v, normal_form P t v /\ is_in P v = Some answer /\ name_in v = named.

  Definition says (t : lty) (answer : bool) : Prop := exists named, shows t answer named.

  Lemma shows_unique t b n b' n' : shows t b n -> shows t b' n' -> b = b' /\ n = n'.
  Proof. intros (v & Hv & ? & ?) (v' & Hv' & ? & ?). destruct (normal_form_unique _ _ _ _ Hv Hv'). split; congruence. Qed.

  Lemma says_unique t b b' : says t b -> says t b' -> b = b'.
  Proof. intros [n Hn] [n' Hn']. now destruct (shows_unique _ _ _ _ _ Hn Hn'). Qed.

  (** Two closed types of a shape show the same, however they are applied. *)
  Fixpoint alike (s : shape) (t t' : lty) : Prop :=
    closed_at t s /\ closed_at t' s /\
    match s with
    | Ground => exists b n, shows t b n /\ shows t' b n
    | To s1 s2 => forall u u', alike s1 u u' -> alike s2 (LTCall t u) (LTCall t' u')
    end.

  Lemma alike_closed s t t' : alike s t t' -> closed_at t s /\ closed_at t' s.
  Proof. destruct s; simpl; tauto. Qed.

  Lemma alike_sym s : forall t t', alike s t t' -> alike s t' t.
  Proof. induction s; intros t t' (? & ? & Hsame); repeat split; auto. destruct Hsame as (? & ? & ? & ?). eauto. Qed.

  Lemma alike_trans s : forall t t' t'', alike s t t' -> alike s t' t'' -> alike s t t''.
  Proof.
    induction s as [|s1 IH1 s2 IH2]; intros t t' t'' (? & ? & Hleft) (? & ? & Hright); repeat split; auto.
    - destruct Hleft as (b & n & ? & Hb), Hright as (b' & n' & Hb' & ?). destruct (shows_unique _ _ _ _ _ Hb Hb'). subst. eauto.
    - intros u u' Hu. apply (IH2 _ (LTCall t' u')); eauto using alike_sym.
  Qed.

  Lemma alike_says t t' b : alike Ground t t' -> says t b -> says t' b.
  Proof. intros (_ & _ & b' & n & Ht & ?) [n' Ht']. destruct (shows_unique _ _ _ _ _ Ht Ht') as [-> _]. now exists n. Qed.

  (** * Steps at the head *)

  Definition unfolds (t u : lty) : Prop := forall arguments v, converges P u arguments v -> converges P t arguments v.

  Lemma unfolds_call t u a : unfolds t u -> unfolds (LTCall t a) (LTCall u a).
  Proof. intros Hunfolds ? ?. rewrite !converges_call. apply Hunfolds. Qed.

  Lemma unfolds_beta body u : unfolds (LTCall (LTFun body) u) (lsubst (linstance u) body).
  Proof. intros ? ? ?. now apply converges_call, converges_beta. Qed.

  Lemma unfolds_ami test b t1 t2 : says test b -> unfolds (LTAmI test t1 t2) (if b then t1 else t2).
  Proof. intros (? & v & ? & ? & _) ? ?. now apply (converges_ami _ _ v). Qed.

  Lemma alike_unfolds s : forall t u t', unfolds t u -> closed_at t s -> alike s u t' -> alike s t t'.
  Proof.
    induction s as [|s1 _ s2 IH]; intros t u t' Hunfolds Ht (_ & ? & Hsame); repeat split; auto.
    - destruct Hsame as (b & n & (v & ?%Hunfolds & ?) & ?). exists b, n. split; auto. now exists v.
    - intros a a' Ha. apply (IH _ (LTCall u a)); auto using unfolds_call. apply alike_closed in Ha as []. eauto with lshapes.
  Qed.

  Lemma alike_unfold_both s t u t' u' :
    unfolds t u -> unfolds t' u' -> closed_at t s -> closed_at t' s -> alike s u u' -> alike s t t'.
  Proof. eauto 6 using alike_unfolds, alike_sym. Qed.

  (** * What each form shows *)

  Lemma shows_outright t b : closed_at t Ground -> is_in P t = Some b ->
    match t with LTSum _ _ | LTProd _ _ => True | _ => shows t b (name_in t) end.
  Proof.
    intros [v Hv]%(shaped_normalises P) Hb. pose proof Hv as [[|fuel] Hresult]; [done|].
    destruct t; try done; exists v; (split; [done|]); simpl in Hresult.
    all: repeat (apply bind_Some in Hresult as (? & _ & Hresult)); now injection Hresult as <-.
  Qed.

  Lemma shows_either (form : lty -> lty -> lty) t1 t2 b1 b2 : form = LTSum \/ form = LTProd ->
    says t1 b1 -> says t2 b2 -> shows (form t1 t2) (b1 || b2) None.
  Proof.
    intros Hform (? & v1 & [n1 Hv1]%eventually & Hb1 & _) (? & v2 & [n2 Hv2]%eventually & Hb2 & _). exists (form v1 v2).
    destruct Hform as [-> | ->]; (split; [exists (S (n1 + n2)); simpl; now rewrite Hv1, Hv2 by lia|]).
    all: simpl; rewrite Hb1, Hb2; now destruct b1, b2.
  Qed.

  Lemma alike_either (form : lty -> lty -> lty) t1 t1' t2 t2' : form = LTSum \/ form = LTProd ->
    alike Ground t1 t1' -> alike Ground t2 t2' -> alike Ground (form t1 t2) (form t1' t2').
  Proof.
    intros Hform (? & ? & b1 & ? & ? & ?) (? & ? & b2 & ? & ? & ?). split; [|split]; try (destruct Hform as [-> | ->]; now constructor).
    exists (b1 || b2), None. split; apply shows_either; unfold says; eauto.
  Qed.

  Lemma alike_outright t t' : closed_at t Ground -> closed_at t' Ground ->
    match t, t' with LTArrow _ _, LTArrow _ _ | LTAll _, LTAll _ => alike Ground t t' | _, _ => True end.
  Proof.
    intros Ht Ht'. pose proof (shows_outright _ true Ht) as Hshows. pose proof (shows_outright _ true Ht') as Hshows'.
    destruct t, t'; try done; repeat split; auto; exists true, None; auto.
  Qed.

  Lemma alike_constant t b : closed_at t Ground -> is_in P t = Some b -> match t with LTSum _ _ | LTProd _ _ => True | _ => alike Ground t t end.
  Proof. intros Ht Hb. pose proof (shows_outright _ _ Ht Hb). destruct t; try done; repeat split; eauto. Qed.

  Lemma alike_instances S t s : lshaped S t s -> forall θ θ', (forall a s, S a s -> alike s (θ a) (θ' a)) ->
    alike s (lsubst θ t) (lsubst θ' t).
  Proof.
    intros Hshaped. pose proof Hshaped as Hwhole. lshape_induction Hshaped; intros θ θ' Hθ.
    all: pose proof (lshaped_subst _ _ _ Hwhole θ only_names ltac:(now intros ? ? []%Hθ%alike_closed)) as Hleft.
    all: pose proof (lshaped_subst _ _ _ Hwhole θ' only_names ltac:(now intros ? ? []%Hθ%alike_closed)) as Hright.
    all: try exact (alike_outright _ _ Hleft Hright); try exact (alike_constant _ _ Hleft eq_refl); cbn [lsubst] in *; auto.
    - apply (alike_either LTSum); auto.
    - apply (alike_either LTProd); auto.
    - destruct (IH Ht _ _ Hθ) as (_ & _ & b & n & Hb & Hb').
      eapply alike_unfold_both; try eassumption; try (eapply (unfolds_ami _ b); eexists; eassumption). destruct b; auto.
    - repeat split; auto. intros u u' Hu. destruct (alike_closed _ _ _ Hu).
      eapply alike_unfold_both; try apply unfolds_beta; eauto with lshapes. rewrite !lsubst_instance_up. apply IH; auto.
      each_local_symbol; [now intros ? <- | auto].
    - apply IH1; auto.
  Qed.

  Lemma alike_refl s t : closed_at t s -> alike s t t.
  Proof.
    intros Ht. rewrite <- (lsubst_id t LSym) by done. apply (alike_instances _ _ _ Ht). intros [Q|] ? Hs; inv Hs.
    now apply (alike_constant (lprocess Q) (bool_decide (Q = P))); [constructor|].
  Qed.

  Lemma closed_says t : closed_at t Ground -> exists b, says t b.
  Proof. intros (_ & _ & b & n & ? & _)%alike_refl. now exists b, n. Qed.

  (** What is known of an open type holds of each closed instance. *)
  Lemma is_in_says θ t : keeps_names θ -> forall b, is_in P t = Some b -> closed_at (lsubst θ t) Ground -> says (lsubst θ t) b.
  Proof.
    intros Hθ. local_type_induction t; intros b Hb Hclosed; try discriminate Hb.
    all: try (eexists; exact (shows_outright _ _ Hclosed Hb)).
    1: destruct a; [|done]; cbn [lsubst] in *; rewrite Hθ in *; eexists; exact (shows_outright _ _ Hclosed Hb).
    all: assert (closed_at (lsubst θ t1) Ground /\ closed_at (lsubst θ t2) Ground) as [H1 H2] by now inv Hclosed.
    all: destruct (closed_says _ H1) as [b1 Hb1], (closed_says _ H2) as [b2 Hb2]; exists None.
    all: replace b with (b1 || b2); [cbn [lsubst]; apply shows_either; auto|].
    all: pose proof (fun b Hb => says_unique _ _ _ Hb1 (IH1 b Hb H1)) as E1; pose proof (fun b Hb => says_unique _ _ _ Hb2 (IH2 b Hb H2)) as E2.
    all: simpl in Hb; destruct (is_in P t1) as [[]|], (is_in P t2) as [[]|]; inv Hb.
    all: rewrite ?(E1 _ eq_refl), ?(E2 _ eq_refl); auto using orb_true_r.
  Qed.
End At.
