(** Swapping two process names everywhere, the observer's too, changes nothing that a process can tell about a type. *)

From PolyChor Require Export ProjectedTypes.

Lemma eta_rename r body : lrename r (eta body) = eta (lrename (up_renaming r) body).
Proof.
  destruct body as [| | | | | | | | | |t [a| | | | | | | | | |]]; try reflexivity. revert a. refine (symbol_cases _ _ _).
  2: { intros a. cbn [lrename]. rewrite up_renaming_shift. destruct a as [Q|i]; simpl; now destruct (r _). }
  simpl. destruct (decide (TVar 0 ∈ lfree t)) as [|Hunused]; [rewrite decide_True; [done | apply in_lrename; now exists (TVar 0)]|].
  rewrite <- (lshift_unshifted _ Hunused). generalize (lrename unshift t). intros u. rewrite lrename_up_shift, !lunshift_shifted, decide_False; auto.
  now intros ([] & _ & ?)%in_lrename.
Qed.

Section Names.
  Context (Q R : name).
  Notation swap := (swap_name Q R).
  Notation lswap_type := (lsubst (lswapped Q R)).
  Notation swap_type := (subst (swapped Q R)).

  Lemma lswap_type_twice t : lswap_type (lswap_type t) = t.
  Proof. now rewrite (lsubst_fuse _ _ _ _ (lswapped_twice Q R)), lsubst_id. Qed.

  Lemma swapped_twice a : swap_type (swapped Q R a) = TSym a.
  Proof. destruct a; unfold swapped; simpl; now rewrite ?swap_name_twice. Qed.

  Lemma swap_type_twice τ : swap_type (swap_type τ) = τ.
  Proof. now rewrite (subst_fuse _ _ _ _ swapped_twice), subst_id. Qed.

  Lemma lswap_under t : lsubst (lup (lswapped Q R)) t = lswap_type t.
  Proof. apply lsubst_agree. now intros [|[]]. Qed.

  (** * Local types *)

  Lemma is_in_swap P t : is_in (swap P) (lswap_type t) = is_in P t.
  Proof.
    local_type_induction t; simpl; rewrite ?IH1, ?IH2; auto. destruct a; simpl; auto. f_equal. apply bool_decide_ext, swap_name_inj.
  Qed.

  Lemma normalise_swap P fuel : forall t arguments v, normalise fuel P t arguments = Some v ->
    normalise fuel (swap P) (lswap_type t) (map lswap_type arguments) = Some (lswap_type v).
  Proof.
    induction fuel as [|fuel IH]; intros t arguments v; [done|]. pose proof (fun t => IH t []) as Hpart. cbn [map] in Hpart.
    assert (Hstuck : forall head, applied head <$> mapM (fun t => normalise fuel P t []) arguments = Some v ->
      applied (lswap_type head) <$> mapM (fun t => normalise fuel (swap P) t []) (map lswap_type arguments) = Some (lswap_type v)).
    { intros head (vs & Hvs%mapM_Some & ->)%fmap_Some. rewrite (mapM_Some_2 _ _ (map lswap_type vs)).
      - simpl. f_equal. clear. revert head. induction vs as [|? ? IH]; intros head; simpl; now rewrite <- ?IH.
      - apply Forall2_fmap, (Forall2_impl _ _ _ _ Hvs), Hpart. }
    cbn [normalise]. destruct t as [| | | |t1 t2|t1 t2|t1 t2|body|test t1 t2|body|t1 t2]; cbn [normalise_by lsubst]; try apply Hstuck.
    1-3: intros (v1 & ->%Hpart & (v2 & ->%Hpart & Hresult)%bind_Some)%bind_Some; apply (Hstuck _ Hresult).
    - rewrite lswap_under. intros (v1 & ->%Hpart & Hresult%Hstuck)%bind_Some. cbn [lsubst] in Hresult. now rewrite lswap_under in Hresult.
    - intros (u & ->%Hpart & Hresult)%bind_Some. cbn [mbind option_bind]. rewrite is_in_swap. destruct (is_in P u) as [[]|]; auto.
      apply bind_Some in Hresult as (v1 & ->%Hpart & (v2 & ->%Hpart & Hresult)%bind_Some). apply (Hstuck _ Hresult).
    - destruct arguments as [|u later]; cbn [map]; [|rewrite <- lsubst_instance; apply IH].
      rewrite lswap_under. intros (v1 & ->%Hpart & ->)%fmap_Some. simpl. f_equal.
      rewrite <- (lrename_as_subst (eta v1) (swap_symbol Q R)), eta_rename by done. f_equal. symmetry. apply lrename_as_subst. now intros [|[]].
    - apply (IH _ (_ :: _)).
  Qed.

  Lemma shows_swap P t b n : shows P t b n -> shows (swap P) (lswap_type t) b (swap <$> n).
  Proof.
    intros (v & [fuel Hv%normalise_swap] & ? & <-). exists (lswap_type v). rewrite is_in_swap.
    split; [now exists fuel | split; auto]. now destruct v as [[]| | | | | | | | | |].
  Qed.

  Lemma closed_swap t s : closed_at t s -> closed_at (lswap_type t) s.
  Proof. intros Ht. apply (lshaped_subst _ _ _ Ht). intros [] ? ?; now constructor. Qed.

  Lemma realises_swap s : forall P t d, realises P s t d -> realises (swap P) s (lswap_type t) d.
  Proof.
    induction s as [|s1 IH1 s2 IH2]; intros P t d [? Ht]; (split; [now apply closed_swap|]).
    - destruct Ht as [n ?]. eexists. now apply shows_swap; eassumption.
    - intros u a Ha Hu%IH1. rewrite swap_name_twice in Hu. rewrite <- (lswap_type_twice u). apply (IH2 _ (LTCall _ _)). auto.
  Qed.

  (** * Types *)

  Lemma presence_swap P τ : presence_in (view_of (swap P)) (swap_type τ) = presence_in (view_of P) τ.
  Proof.
    apply presence_subst. intros [S|]; [|done]. simpl. unfold view_of. f_equal. apply bool_decide_ext.
    pose proof (swap_name_inj Q R S P). naive_solver.
  Qed.

  Lemma swapped_keeps_shapes : keeps_shapes (fun _ => Ground) (swapped Q R) (fun _ => Ground).
  Proof. now constructor. Qed.

  Lemma normal_swap τ s : plainly_shaped τ s -> normal (swap_type (normal (swap_type τ))) = normal τ.
  Proof. intros. erewrite normal_subst, swap_type_twice; eauto using swapped_keeps_shapes with shapes. Qed.

  Lemma names_swap k : forall P t τ, plainly_shaped τ (shape_of_kind k) -> names P k t τ -> names (swap P) k (lswap_type t) (swap_type τ).
  Proof.
    induction k as [[]|k1 IH1 k2 IH2]; intros P t τ Hτ Hnames; simpl in *; auto.
    - intros S HS. destruct (Hnames (swap S)) as [b Hb%shows_swap]; [now rewrite <- (normal_swap _ _ Hτ), HS|].
      simpl in Hb. rewrite swap_name_twice in Hb. eauto.
    - intros u υ Hu Hυ Hargument%IH1; auto. rewrite swap_name_twice in Hargument.
      pose proof (shaped_subst _ _ _ Hυ _ _ swapped_keeps_shapes). rewrite <- (lswap_type_twice u), <- (swap_type_twice υ).
      apply (IH2 _ (LTCall _ _) (TCall _ _)); eauto using closed_swap with shapes.
  Qed.

  Lemma denotes_swap Θ P K t τ :
    declaring Θ ⊢ τ ∷ K -> denotes P (skeleton K) t τ -> denotes (swap P) (skeleton K) (lswap_type t) (swap_type τ).
  Proof.
    intros ?%kinded_shaped%declaring_shaped []. split; [rewrite presence_swap; now apply realises_swap|].
    apply names_swap; now rewrite ?shape_of_its_skeleton.
  Qed.

  Lemma stands_for_swap Θ P K t τ :
    declaring Θ ⊢ τ ∷ K -> stands_for P (skeleton K) t τ -> stands_for (swap P) (skeleton K) (lswap_type t) (swap_type τ).
  Proof.
    intros ? [? Hname]. split; [eapply denotes_swap; eassumption|]. intros S HS.
    rewrite (Hname (swap S)); [unfold lswapped; simpl; now rewrite swap_name_twice | now rewrite <- (swap_type_twice τ), HS].
  Qed.

  Lemma is_closed_swap τ s : plainly_shaped τ s -> is_closed τ -> is_closed (swap_type τ).
  Proof.
    intros Hτ [Hnames Hcontracted Htidy].
    assert (Hrename : forall υ, swap_type υ = rename (swap_symbol Q R) υ) by (intros; symmetry; now apply rename_as_subst).
    constructor.
    - rewrite Hrename. intros ? (a & [S ->]%Hnames & ->)%in_rename. simpl. eauto.
    - rewrite Hrename. now apply contracted_rename.
    - intros b. rewrite Hrename at 1. intros (a & Ha%Htidy & ->)%in_rename. rewrite <- (normal_swap _ _ Hτ) in Ha.
      apply normal_symbols in Ha. rewrite (Hrename (normal _)) in Ha. apply in_rename in Ha as ([] & ? & ->); simpl; now rewrite ?swap_name_twice.
  Qed.

  Lemma has_swapped Θ P τ : is_type (declaring Θ) τ -> has (swap P) (normal (swap_type τ)) = has P τ.
  Proof.
    intros Hτ%type_shaped. rewrite (has_normal Θ); [unfold has; now rewrite presence_swap|].
    exists Ground. apply (shaped_subst _ _ _ Hτ). intros a. constructor. now rewrite !shapes_declaring.
  Qed.
End Names.
