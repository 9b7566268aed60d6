(** A type that has a kind respects it, and substitution keeps kinding. *)

From PolyChor Require Export Subkinding.

Ltac kinding_induction H :=
  induction H as [Δ a K Ha HK | Δ ν Hν IH | Δ ν Hν IH | Δ τ1 ρ τ2 H1 IH1 Hρ IHρ H2 IH2 | Δ τ1 τ2 H1 IH1 H2 IH2
    | Δ τ1 τ2 H1 IH1 H2 IH2 | Δ K τ HK IHK Hτ IH | Δ K τ K2 HK IHK Hτ IH | Δ τ1 τ2 K1 K2 ρ H1 IH1 H2 IH2
    | Δ τ K K' Hτ IH Hsub HK' | Δ τ K ρ Hτ IH Hapart Hρ | Δ τ K Hτ IH | Δ | Δ | Δ τ1 τ2 H1 IH1 H2 IH2].

(** * Contexts *)

Lemma respects_fits Δ v : respects Δ v -> fits_shapes (shapes Δ) v.
Proof. now intros []. Qed.

Global Hint Resolve respects_fits : presences shapes.

Lemma extend_shift K Δ a : extend K Δ (shift a) = shift_kind <$> Δ a.
Proof. unfold extend. now rewrite under_shift. Qed.

Lemma shapes_extend K Δ : forall a, shapes (extend K Δ) a = under (shape_of_kind K) (shapes Δ) a.
Proof. unfold shapes, extend. each_symbol; [|destruct (Δ a); simpl]; now open_kinds. Qed.

Lemma shaped_extend K Δ τ s : shaped (shapes (extend K Δ)) τ s <-> shaped (under (shape_of_kind K) (shapes Δ)) τ s.
Proof. split; intros Hτ; apply (shaped_ext _ _ _ _ Hτ); intros; now rewrite shapes_extend. Qed.

Lemma is_shaped_shift K0 Δ K : is_shaped (extend K0 Δ) (shift_kind K) <-> is_shaped Δ K.
Proof.
  unfold has_shape. open_kinds. setoid_rewrite shaped_extend.
  split; intros []; eauto using shaped_unshift, shaped_shift.
Qed.

Lemma is_shaped_subst Δ σ Δ' K : is_shaped Δ K -> keeps_shapes (shapes Δ) σ (shapes Δ') -> is_shaped Δ' (subst_kind σ K).
Proof. open_kinds. apply has_shape_subst. Qed.

Lemma respects_same Δ v w : respects Δ v -> (forall a, w a = v a) -> respects Δ w.
Proof.
  intros [Hshapes Hnames Hkinds] Hsame. constructor; intros *; rewrite ?Hsame; auto.
  rewrite (respects_agree _ w v); auto.
Qed.

Lemma respects_extend K Δ d v :
  respects (extend K Δ) (under d v) <-> respects Δ v /\ d ∈ presences (shape_of_kind K) /\ respects_kind v K d = true.
Proof.
  split.
  - intros [Hshapes Hnames Hkinds]. setoid_rewrite shapes_extend in Hshapes. split; [constructor | split].
    + intros a. specialize (Hshapes (shift a)). now rewrite !under_shift in Hshapes.
    + exact Hnames.
    + intros a K' Ha. rewrite <- (respects_shift d), <- (under_shift d v a). apply Hkinds. now rewrite extend_shift, Ha.
    + apply (Hshapes (TVar 0)).
    + rewrite <- (respects_shift d). now apply (Hkinds (TVar 0)).
  - intros ([Hshapes Hnames Hkinds] & Hd & HK). constructor; [setoid_rewrite shapes_extend | exact Hnames | unfold extend].
    + now each_symbol.
    + each_symbol; [intros ? [= <-] | intros ? (K' & ? & ->)%fmap_Some]; rewrite respects_shift; auto.
Qed.

Lemma respects_outside K Δ v : respects (extend K Δ) v -> exists d w, (forall a, v a = under d w a) /\ respects (extend K Δ) (under d w).
Proof.
  intros Hv. assert (Hsame : forall a, v a = under (v (TVar 0)) (fun a => v (shift a)) a) by now each_symbol.
  do 2 eexists. split; [exact Hsame | now apply (respects_same _ v)].
Qed.

(** * Shapes and presences of what has a kind *)

Lemma classified_shaped Δ τ c : classified Δ τ c ->
  match c with OfKind K => shaped (shapes Δ) τ (shape_of_kind K) /\ is_shaped Δ K | ASet => has_shape (shapes Δ) τ end.
Proof.
  intros Hkinded. kinding_induction Hkinded; cbn [shape_of_kind] in *.
  all: rewrite ?is_shaped_shift, ?shaped_extend, ?shape_of_map, ?has_shape_arrow, ?shape_of_restrict in *; destruct_and?.
  all: try (split; [|now auto with shapes]).
  all: try solve [unfold has_shape in *; repeat match goal with H : exists _, _ |- _ => destruct H end; eauto with shapes].
  - constructor. unfold shapes. now rewrite Ha.
  - now rewrite <- (subkind_shape _ _ Hsub).
Qed.

Lemma kinded_shaped Δ τ K : Δ ⊢ τ ∷ K -> shaped (shapes Δ) τ (shape_of_kind K).
Proof. now intros []%classified_shaped. Qed.

Lemma kind_is_shaped Δ τ K : Δ ⊢ τ ∷ K -> is_shaped Δ K.
Proof. now intros []%classified_shaped. Qed.

Lemma classified_has_shape Δ τ c : classified Δ τ c -> has_shape (shapes Δ) τ.
Proof. destruct c; [intros ?%kinded_shaped; now eexists; eassumption | apply (classified_shaped _ _ ASet)]. Qed.

Global Hint Resolve kinded_shaped kind_is_shaped classified_has_shape : shapes.

Lemma respects_outer v K d : respects_kind v K d = true -> present d && is_present v (without K) = false.
Proof. destruct K; simpl; now intros [?%negb_true_iff _]%andb_true_iff. Qed.

(** The second clause of the invariant of docs/calculus.md. *)
Theorem kinded_respects Δ τ K : Δ ⊢ τ ∷ K -> forall v, respects Δ v -> respects_kind v K (presence_in v τ) = true.
Proof.
  intros Hkinded. remember (OfKind K) as c eqn:Hc. rename K into goal. revert goal Hc.
  kinding_induction Hkinded; intros goal [= <-] v Hv; pose proof (respects_shapes _ _ Hv) as Hfits.
  all: try solve [simpl; now rewrite ?andb_false_r].
  - now apply Hv.
  - apply respects_arrow. split; [apply andb_false_r|]. intros d Hd HK'. simpl. rewrite entry_table by done.
    rewrite <- (respects_shift d). apply IH; auto. now apply respects_extend.
  - specialize (IH1 _ eq_refl _ Hv). apply respects_arrow in IH1 as [_ Hresults].
    apply Hresults; eauto using presence_fits with shapes.
  - eapply subkind_respects; eauto with shapes.
  - specialize (IH _ eq_refl _ Hv). destruct K; simpl in *; rewrite (Hapart _ Hv); now apply andb_true_iff in IH.
Qed.

Lemma kinded_apart Δ τ K : Δ ⊢ τ ∷ K -> apart Δ τ (without K).
Proof. intros Hτ v Hv. eapply respects_outer, kinded_respects; eassumption. Qed.

(** * Substitution *)

(** [σ] takes the views of [Δ'] to views of [Δ]. *)
Definition keeps_views (Δ : context) (σ : symbol -> ty) (Δ' : context) : Prop :=
  keeps_shapes (shapes Δ) σ (shapes Δ') /\ forall v, respects Δ' v -> respects Δ (through σ v).

Lemma keeps_views_id Δ : keeps_views Δ TSym Δ.
Proof. split; auto with shapes. Qed.

Lemma keeps_views_under Δ σ Δ' K τ : keeps_views Δ σ Δ' -> shaped (shapes Δ') τ (shape_of_kind K) ->
  (forall v, respects Δ' v -> respects_kind v (subst_kind σ K) (presence_in v τ) = true) ->
  keeps_views (extend K Δ) (under τ σ) Δ'.
Proof.
  intros [Hshapes Hviews] Hτ Hrespects. split; [intros a; rewrite shapes_extend; now apply keeps_shapes_under|].
  intros v Hv. apply (respects_same _ (under (presence_in v τ) (through σ v))); [|unfold through; now each_symbol].
  apply respects_extend. rewrite <- respects_subst. split; [auto | split; [|auto]]. eauto with presences.
Qed.

Lemma keeps_views_shift Δ σ Δ' K : keeps_views Δ σ Δ' -> keeps_views Δ (fun a => rename shift (σ a)) (extend K Δ').
Proof.
  intros [Hshapes Hviews]. split; [intros a; apply shaped_extend, shaped_shift, Hshapes|].
  intros v (d & w & Hsame & [Hw%Hviews _]%respects_extend)%respects_outside. apply (respects_same _ _ _ Hw).
  intros a. apply presence_rename. intros b. now rewrite Hsame, under_shift.
Qed.

Lemma shift_subst_kind σ K : subst_kind (fun a => rename shift (σ a)) K = shift_kind (subst_kind σ K).
Proof. rewrite map_kind_fuse. apply map_kind_ext. intros ρ. symmetry. now apply rename_subst. Qed.

Lemma under_shift_kind τ σ K : subst_kind (under τ σ) (shift_kind K) = subst_kind σ K.
Proof. rewrite map_kind_fuse. apply map_kind_ext, under_after_shift. Qed.

Lemma up_shift_kind σ K : subst_kind (up σ) (shift_kind K) = shift_kind (subst_kind σ K).
Proof. unfold up. now rewrite under_shift_kind, shift_subst_kind. Qed.

Lemma subst_kind_id K : subst_kind TSym K = K.
Proof. apply map_kind_id. intros. now apply subst_id. Qed.

Lemma keeps_views_up Δ σ Δ' K : keeps_views Δ σ Δ' -> keeps_views (extend K Δ) (up σ) (extend (subst_kind σ K) Δ').
Proof.
  intros Hσ. apply keeps_views_under; [now apply keeps_views_shift|..].
  - constructor. rewrite shapes_extend. apply shape_of_map.
  - intros v Hv. rewrite shift_subst_kind. now apply Hv.
Qed.

Lemma apart_subst Δ σ Δ' τ ρ : keeps_views Δ σ Δ' -> apart Δ τ ρ -> apart Δ' (subst σ τ) (subst σ ρ).
Proof. intros [_ Hviews] Hapart v Hv. rewrite !presence_through. auto. Qed.

(** Proved once for renamings and once for all substitutions, which need the first to go under a binder. *)
Section Replacing.
  Context (may_stand : context -> ty -> kind -> Prop).
  Context (Hkinded : forall Δ τ K, may_stand Δ τ K -> is_shaped Δ K -> Δ ⊢ τ ∷ K).
  Context (Hsymbol : forall Δ a K, Δ a = Some K -> may_stand Δ (TSym a) K).
  Context (Hshift : forall Δ τ K K0, may_stand Δ τ K -> may_stand (extend K0 Δ) (rename shift τ) (shift_kind K)).

  Lemma classified_replaced Δ τ c : classified Δ τ c -> forall σ Δ', keeps_views Δ σ Δ' ->
    (forall a K, a ∈ free τ -> Δ a = Some K -> may_stand Δ' (σ a) (subst_kind σ K)) ->
    classified Δ' (subst σ τ) match c with OfKind K => OfKind (subst_kind σ K) | ASet => ASet end.
  Proof.
    assert (Hup : forall (Δ : context) σ Δ' K0 τ,
      (forall a K, shift a ∈ free τ -> Δ a = Some K -> may_stand Δ' (σ a) (subst_kind σ K)) ->
      forall a K, a ∈ free τ -> extend K0 Δ a = Some K -> may_stand (extend (subst_kind σ K0) Δ') (up σ a) (subst_kind (up σ) K)).
    { clear Δ τ c. intros Δ σ Δ' K0 τ Hσ. unfold extend at 1.
      each_symbol; [intros ? _ [= <-] | intros ? ? (K & ? & ->)%fmap_Some]; rewrite up_shift_kind; auto. }
    intros Hτ'. kinding_induction Hτ'; intros σ Δ' Hviews Hσ; pose proof (proj1 Hviews) as Hshapes; cbn [subst_with map_kind] in *.
    all: try specialize (IH1 _ _ Hviews ltac:(intros; apply Hσ; [simpl; rewrite ?elem_of_app; tauto | done])).
    all: try specialize (IH2 _ _ Hviews ltac:(intros; apply Hσ; [simpl; rewrite ?elem_of_app; tauto | done])).
    all: try specialize (IHρ _ _ Hviews ltac:(intros; apply Hσ; [simpl; rewrite ?elem_of_app; tauto | done])).
    all: try specialize (IHK _ _ Hviews ltac:(intros; apply Hσ; [rewrite ?in_binder, ?in_fun; tauto | done])).
    all: try specialize (IH _ _ Hviews Hσ).
    all: try specialize (IH _ _ (keeps_views_up _ _ _ K Hviews)
                           ltac:(apply Hup; intros; apply Hσ; [rewrite ?in_binder, ?in_fun; tauto | done])).
    all: try solve [constructor; open_kinds; rewrite <- ?up_shift_kind; assumption].
    - apply Hkinded; eauto using is_shaped_subst. apply Hσ; [constructor | done].
    - eapply Kapp; eassumption.
    - apply (Ksub _ _ _ _ IH); eauto using is_shaped_subst, subkind_subst with shapes.
    - replace (subst_kind σ (restrict K ρ)) with (restrict (subst_kind σ K) (subst σ ρ)) by now destruct K.
      apply Kwithout; eauto using apart_subst, has_shape_subst.
    - eapply Kmember, IH.
  Qed.
End Replacing.

Lemma classified_shift K0 Δ τ c : classified Δ τ c ->
  classified (extend K0 Δ) (rename shift τ) match c with OfKind K => OfKind (shift_kind K) | ASet => ASet end.
Proof.
  intros Hτ. rewrite rename_shift.
  apply (classified_replaced (fun Δ τ K => exists a, τ = TSym a /\ Δ a = Some K)) with (σ := shifted) (Δ' := extend K0 Δ) in Hτ.
  - destruct c; now rewrite ?shift_kind_as_subst.
  - intros ? ? ? (a & -> & ?). now constructor.
  - eauto.
  - intros ? ? ? ? (a & -> & Ha). exists (shift a). now rewrite extend_shift, Ha.
  - apply (keeps_views_shift _ _ _ _ (keeps_views_id Δ)).
  - intros a K _ Ha. exists (shift a). now rewrite extend_shift, Ha, <- shift_kind_as_subst.
Qed.

Definition keeps_kind (Δ : context) (σ : symbol -> ty) (Δ' : context) (a : symbol) : Prop :=
  forall K, Δ a = Some K -> is_shaped Δ' (subst_kind σ K) -> Δ' ⊢ σ a ∷ subst_kind σ K.

Lemma classified_subst_free Δ τ c σ Δ' :
  classified Δ τ c -> keeps_views Δ σ Δ' -> (forall a, a ∈ free τ -> keeps_kind Δ σ Δ' a) ->
  classified Δ' (subst σ τ) match c with OfKind K => OfKind (subst_kind σ K) | ASet => ASet end.
Proof.
  intros Hτ Hviews Hσ. apply (classified_replaced (fun Δ τ K => is_shaped Δ K -> Δ ⊢ τ ∷ K)) with (Δ := Δ); auto using Kvar.
  - intros ? ? ? K0 Hkinded. rewrite is_shaped_shift. intros. apply (classified_shift K0 _ _ (OfKind _)). auto.
  - intros. now apply Hσ.
Qed.

(** [σ] puts for each symbol of [Δ] a type of its kind. *)
Definition fits (Δ : context) (σ : symbol -> ty) (Δ' : context) : Prop :=
  keeps_views Δ σ Δ' /\ forall a, keeps_kind Δ σ Δ' a.

Theorem kinded_subst Δ τ K σ Δ' : Δ ⊢ τ ∷ K -> fits Δ σ Δ' -> Δ' ⊢ subst σ τ ∷ subst_kind σ K.
Proof. intros Hτ []. now apply (classified_subst_free _ _ _ _ _ Hτ). Qed.

Lemma set_subst Δ ρ σ Δ' : is_set Δ ρ -> fits Δ σ Δ' -> is_set Δ' (subst σ ρ).
Proof. intros Hρ []. now apply (classified_subst_free _ _ _ _ _ Hρ). Qed.

Lemma fits_keeps_shapes Δ σ Δ' : fits Δ σ Δ' -> keeps_shapes (shapes Δ) σ (shapes Δ').
Proof. now intros [[] _]. Qed.

Global Hint Resolve fits_keeps_shapes : shapes.

Lemma fits_id Δ : fits Δ TSym Δ.
Proof. split; [apply keeps_views_id|]. intros a K. rewrite subst_kind_id. apply Kvar. Qed.

Lemma fits_shift Δ σ Δ' K0 : fits Δ σ Δ' -> fits Δ (fun a => rename shift (σ a)) (extend K0 Δ').
Proof.
  intros [Hviews Hkinds]. split; [now apply keeps_views_shift|]. intros a K Ha. rewrite shift_subst_kind, is_shaped_shift.
  intros. now apply (classified_shift K0 _ _ (OfKind _)), Hkinds.
Qed.

Lemma fits_shifted Δ K : fits Δ shifted (extend K Δ).
Proof. apply (fits_shift _ _ _ _ (fits_id Δ)). Qed.

Lemma fits_under Δ σ Δ' K τ : fits Δ σ Δ' -> Δ' ⊢ τ ∷ subst_kind σ K -> fits (extend K Δ) (under τ σ) Δ'.
Proof.
  intros [Hviews Hkinds] Hτ. split.
  - apply keeps_views_under; auto using (kinded_respects _ _ _ Hτ). apply kinded_shaped in Hτ. now rewrite shape_of_map in Hτ.
  - unfold keeps_kind, extend. each_symbol; [intros ? [= <-] | intros ? (K' & ? & ->)%fmap_Some]; rewrite under_shift_kind; auto.
    now apply Hkinds.
Qed.

Lemma fits_instance Δ K τ : Δ ⊢ τ ∷ K -> fits (extend K Δ) (instance τ) Δ.
Proof. intros. apply fits_under; [apply fits_id | now rewrite subst_kind_id]. Qed.

Lemma newest_kinded Δ K : is_shaped Δ K -> extend K Δ ⊢ TSym (TVar 0) ∷ shift_kind K.
Proof. intros. apply Kvar; [reflexivity | now apply is_shaped_shift]. Qed.

(** The binder's new kind may be any subkind of its instance. *)
Lemma fits_up_narrower Δ σ Δ' K K' : fits Δ σ Δ' -> is_shaped Δ K -> is_shaped Δ' K' -> subkind K' (subst_kind σ K) ->
  fits (extend K Δ) (up σ) (extend K' Δ').
Proof.
  intros Hσ HK HK' Hsub. apply fits_under; [now apply fits_shift|]. rewrite shift_subst_kind.
  assert (is_shaped Δ' (subst_kind σ K)) by eauto using is_shaped_subst with shapes.
  eapply Ksub; [now apply newest_kinded | eapply subkind_shift; eassumption | now apply is_shaped_shift].
Qed.

Lemma fits_up Δ σ Δ' K : fits Δ σ Δ' -> is_shaped Δ K -> fits (extend K Δ) (up σ) (extend (subst_kind σ K) Δ').
Proof. intros. apply fits_up_narrower; eauto using is_shaped_subst with shapes. reflexivity. Qed.

Lemma narrowing Δ K K' τ K2 :
  extend K Δ ⊢ τ ∷ K2 -> subkind K' K -> is_shaped Δ K -> is_shaped Δ K' -> extend K' Δ ⊢ τ ∷ K2.
Proof.
  intros Hτ Hsub HK HK'. rewrite <- (subst_kind_id K) in Hsub.
  pose proof (kinded_subst _ _ _ _ _ Hτ (fits_up_narrower _ _ _ _ _ (fits_id Δ) HK HK' Hsub)) as Hnew.
  now rewrite subst_id, map_kind_id in Hnew by auto using subst_id, up_id.
Qed.

Lemma strengthening Δ K0 τ K : extend K0 Δ ⊢ rename shift τ ∷ K -> exists K', Δ ⊢ τ ∷ K'.
Proof.
  intros Hτ. eexists. rewrite <- (instance_shift (blank (shape_of_kind K0)) τ).
  apply (classified_subst_free _ _ _ _ _ Hτ).
  - apply keeps_views_under; auto using keeps_views_id, blank_shaped. intros v _.
    rewrite presence_of_blank, subst_kind_id. apply nowhere_respects.
  - intros ? (a & _ & ->)%in_rename ?. rewrite extend_shift, under_shift. intros (K' & Ha & ->)%fmap_Some.
    rewrite under_shift_kind, subst_kind_id. now apply Kvar.
Qed.
