(** Presence commutes with substitution, equivalent types have the same, and it is that of a type's atoms. *)

From PolyChor Require Export Tables Equivalence.

Lemma presence_rename τ : forall r v w, (forall a, v (r a) = w a) -> presence_in v (rename r τ) = presence_in w τ.
Proof.
  type_induction τ; intros r v w Hv; simpl; open_kinds; rewrite ?(IH _ _ _ Hv), ?(IH1 _ _ _ Hv), ?(IH2 _ _ _ Hv), ?(IHρ _ _ _ Hv); auto.
  apply table_ext. intros d _. apply IH. now each_symbol.
Qed.

Lemma presence_shift d v τ : presence_in (under d v) (rename shift τ) = presence_in v τ.
Proof. apply presence_rename, under_shift. Qed.

Lemma presence_subst τ : forall σ v w, (forall a, presence_in v (σ a) = w a) -> presence_in v (subst σ τ) = presence_in w τ.
Proof.
  type_induction τ; intros σ v w Hv; simpl; open_kinds; rewrite ?(IH _ _ _ Hv), ?(IH1 _ _ _ Hv), ?(IH2 _ _ _ Hv), ?(IHρ _ _ _ Hv); auto.
  apply table_ext. intros d _. apply IH. each_symbol; now rewrite ?presence_shift.
Qed.

Lemma presence_agree τ : forall v w, (forall a, a ∈ mentioned τ -> v a = w a) -> presence_in v τ = presence_in w τ.
Proof.
  type_induction τ; intros v w Hv; simpl in *; rewrite ?(IH v w), ?(IH1 v w), ?(IH2 v w), ?(IHρ v w) by (clear -Hv; set_solver); auto.
  - set_solver.
  - apply table_ext. intros d _. apply IH. each_symbol; auto. now intros ?%in_outside%Hv.
Qed.

(** The view from before a substitution. *)
Definition through (σ : symbol -> ty) (v : view) : view := fun a => presence_in v (σ a).

Lemma presence_through σ v τ : presence_in v (subst σ τ) = presence_in (through σ v) τ.
Proof. now apply presence_subst. Qed.

Lemma presence_instance v υ τ : presence_in v (subst (instance υ) τ) = presence_in (under (presence_in v υ) v) τ.
Proof. apply presence_subst. now each_symbol. Qed.

(** * A type has a presence at its shape *)

Definition fits_shapes (S : symbol -> shape) (v : view) : Prop := forall a, v a ∈ presences (S a).

Lemma fits_shapes_under S v s d : fits_shapes S v -> d ∈ presences s -> fits_shapes (under s S) (under d v).
Proof. intros ? ?. red. now each_symbol. Qed.

Global Hint Resolve fits_shapes_under : presences.

Lemma presence_is_monotone S τ s : shaped S τ s -> forall v, fits_shapes S v ->
  presence_in v τ ∈ presences s /\
  forall w, fits_shapes S w -> (forall a, below (v a) (w a) = true) -> below (presence_in v τ) (presence_in w τ) = true.
Proof.
  intros Hshaped. shape_induction Hshaped; intros v Hv; simpl; [subst; auto|..].
  all: try solve [split; auto with presences; intros w Hw Hbelow; apply implb_true_iff; repeat apply orb_mono;
    match goal with IH : forall v, fits_shapes _ v -> presence_in v ?τ ∈ presences ?s /\ _ |- is_present _ ?τ = true -> _ =>
      apply (present_is_monotone s); now apply IH end].
  - rewrite Hs1. split; [apply table_is_presence | intros w Hw Hbelow; apply below_table]; intros.
    all: apply IH; auto with presences; each_symbol; auto with presences.
  - destruct (IH1 _ Hv) as [Hf Mf], (IH2 _ Hv) as [Ha Ma]. split; [now apply (entry_is_presence s1 s2)|].
    intros w Hw Hbelow.
    destruct (IH1 _ Hw) as [Hf' _], (IH2 _ Hw) as [Ha' _].
    apply (below_trans s2 _ (entry (presence_in v τ1) (presence_in w τ2))); try now apply (entry_is_presence s1 s2).
    + apply (entry_is_monotone s1 s2); auto.
    + apply (proj1 (below_functions _ _ _ _ Hf Hf')); auto.
Qed.

Lemma presence_fits S τ s v : shaped S τ s -> fits_shapes S v -> presence_in v τ ∈ presences s.
Proof. intros Hτ Hv. now apply (presence_is_monotone _ _ _ Hτ). Qed.

Global Hint Resolve presence_fits : presences.

Lemma present_in_fun S K τ s v : shaped S (TFun K τ) s -> fits_shapes S v ->
  is_present v (TFun K τ) = is_present (under (uniform (shape_of_kind K) false) v) τ.
Proof.
  intros Hfun Hv. pose proof (presence_fits _ _ _ _ Hfun Hv) as Hd. inv Hfun.
  rewrite (present_at_nobody _ _ _ Hd). simpl. rewrite entry_table; auto with presences.
Qed.

(** * Equivalent types *)

Lemma presence_beta τ τ' : beta τ τ' -> forall S s v, shaped S τ s -> fits_shapes S v -> presence_in v τ' = presence_in v τ.
Proof.
  intros Hbeta. beta_induction Hbeta; intros S s v Hshaped Hv; auto; inv Hshaped; simpl.
  all: try solve [now erewrite ?IH, ?IH1, ?IH2, ?IHρ by eassumption].
  - rewrite <- (shape_of_skeleton _ _ Hskeleton). apply table_ext. eauto with presences.
  - match goal with Hfun : shaped _ (TFun _ _) _ |- _ => inv Hfun end.
    erewrite presence_instance, IH2, entry_table by eauto with presences. eauto with presences.
Qed.

Lemma presence_contract S τ s v : shaped S τ s -> fits_shapes S v -> presence_in v (contract τ) = presence_in v τ.
Proof.
  intros Hτ Hv. induction (contract_reduces τ) as [|τ τ1 τ2 Hstep _ IH]; auto.
  rewrite IH; eauto using presence_beta, beta_shaped.
Qed.

Notation some_present v := (existsb (fun a => is_present v a)).

Lemma existsb_map {A B} (f : A -> B) test l : existsb test (f <$> l) = existsb (fun a => test (f a)) l.
Proof. induction l; csimpl; congruence. Qed.

Lemma existsb_ext {A} (f g : A -> bool) l : (forall a, a ∈ l -> f a = g a) -> existsb f l = existsb g l.
Proof. induction l; simpl; intros; f_equal; set_solver. Qed.

Lemma presence_of_atoms S τ s : shaped S τ s -> forall v (bound : symbol -> bool), fits_shapes S v ->
  (forall a, bound a = true -> v a = uniform (S a) false) ->
  is_present v τ = some_present v (atoms_under bound τ) /\
  (from_option bound false (head_of τ) = true -> presence_in v τ = uniform s (is_present v τ)).
Proof.
  intros Hshaped. pose proof Hshaped as Hwhole. shape_induction Hshaped; intros v bound Hv Hbound.
  all: try solve [split; [|done]; simpl; rewrite ?existsb_app, <- ?orb_assoc;
    repeat match goal with IH : shaped _ _ _ -> _ |- _ => destruct (IH ltac:(assumption) _ _ Hv Hbound) as [<- _]; clear IH end; auto].
  - subst. simpl. destruct (bound a) eqn:Ha; simpl; [now rewrite (Hbound _ Ha), present_uniform | now rewrite orb_false_r].
  - split; [|done]. rewrite (present_in_fun _ _ _ _ _ Hwhole Hv), Hs1. cbn [atoms_under].
    destruct (IH Hτ (under (uniform s1 false) v) (under true bound)) as [-> _]; [auto with presences | now each_symbol; auto|].
    rewrite existsb_map. apply existsb_ext. intros a [s' Ha]%(atoms_shaped _ _ _ Hτ).
    destruct (from_outside_cases K a) as [[_ ->]|Hshifted].
    + erewrite present_in_fun, Hs1; eauto with shapes.
    + rewrite Hshifted at 1. now rewrite presence_shift.
  - cbn [atoms_under head_of]. destruct (from_option _ _ _) eqn:Hhead; [|simpl; now rewrite orb_false_r].
    destruct (IH1 H1 _ _ Hv Hbound) as [Hfunction Huniform], (IH2 H2 _ _ Hv Hbound) as [Hargument _].
    rewrite existsb_app, <- Hfunction, <- Hargument. cbn [presence_in]. specialize (Huniform Hhead).
    revert Huniform. generalize (is_present v τ1). intros b ->. simpl.
    now rewrite entry_table, present_uniform by eauto with presences.
Qed.

Lemma present_in_atoms S τ s v : shaped S τ s -> fits_shapes S v -> is_present v τ = some_present v (atoms τ).
Proof. intros Hτ Hv. now apply (presence_of_atoms _ _ _ Hτ v nothing). Qed.

Lemma some_present_includes v l l' :
  (forall a, includes l a -> includes l' a) -> some_present v l = true -> some_present v l' = true.
Proof. rewrite !existsb_true. intros Hl (a & Ha & ?). destruct (Hl a (or_intror Ha)); eauto. Qed.

Lemma present_in_set v l : is_present v (set_of l) = some_present v l.
Proof.
  unfold set_of. destruct (existsb is_everyone l) eqn:Hall; [symmetry; apply existsb_true; apply has_everyone in Hall; eauto|].
  trans (some_present v (sort_types l)); [induction (sort_types l); simpl; congruence|].
  apply eq_true_iff_eq. rewrite !existsb_true. now setoid_rewrite in_sorted.
Qed.

Lemma presence_flatten S τ s : shaped S τ s -> forall v, fits_shapes S v -> presence_in v (flatten τ) = presence_in v τ.
Proof.
  intros Hshaped. shape_induction Hshaped; intros v Hv; cbn [flatten presence_in].
  all: try solve [now rewrite ?IH, ?IH1, ?IH2].
  - erewrite present_in_set, <- present_in_atoms by eauto 6 using flatten_shaped with shapes. simpl.
    rewrite IH1, IH2, IHρ by done. now destruct (is_present v τ1), (is_present v ρ), (is_present v τ2).
  - open_kinds. rewrite Hs1. apply table_ext. auto with presences.
Qed.

Theorem presence_normal S τ s v : shaped S τ s -> fits_shapes S v -> presence_in v (normal τ) = presence_in v τ.
Proof. intros. unfold normal. erewrite presence_flatten; eauto using presence_contract, contract_shaped. Qed.

(** The first clause of the invariant of docs/calculus.md. *)
Theorem atoms_presence S τ v : has_shape S τ -> fits_shapes S v -> is_present v τ = some_present v (atoms (normal τ)).
Proof. intros [s Hτ] Hv. erewrite <- present_in_atoms, presence_normal; eauto using normal_shaped. Qed.

Lemma subset_presence S ρ1 ρ2 v : has_shape S ρ1 -> has_shape S ρ2 -> fits_shapes S v ->
  is_subset ρ1 ρ2 -> is_present v ρ1 = true -> is_present v ρ2 = true.
Proof. intros H1 H2 Hv Hsubset. rewrite (atoms_presence _ _ _ H1 Hv), (atoms_presence _ _ _ H2 Hv). now apply some_present_includes. Qed.

(** * Respecting a kind *)

Lemma respects_map f K v w : (forall ρ, presence_in v (f ρ) = presence_in w ρ) ->
  forall d, respects_kind v (map_kind f K) d = respects_kind w K d.
Proof.
  intros Hf. induction K as [|K1 IH1 K2 IH2]; intros d; simpl; rewrite Hf; auto. f_equal. open_kinds.
  induction (presences _); simpl; congruence.
Qed.

Lemma respects_shift e v K d : respects_kind (under e v) (shift_kind K) d = respects_kind v K d.
Proof. apply respects_map, presence_shift. Qed.

Lemma respects_subst σ v K d : respects_kind v (subst_kind σ K) d = respects_kind (through σ v) K d.
Proof. apply respects_map, presence_through. Qed.

Lemma respects_agree K v w : (forall a, a ∈ mentioned (restrictions K) -> v a = w a) ->
  forall d, respects_kind v K d = respects_kind w K d.
Proof.
  induction K as [|K1 IH1 K2 IH2]; rewrite ?restrictions_arrow; intros Hv d; simpl in *.
  all: rewrite (presence_agree ρ v w) by (clear -Hv; set_solver); auto. f_equal.
  induction (presences _) as [|a ? IH]; simpl; auto. now rewrite IH, IH1, IH2 by (clear -Hv; set_solver).
Qed.

Lemma presence_of_blank s : forall v, presence_in v (blank s) = nowhere s.
Proof. induction s; intros v; simpl; auto. rewrite shape_of_plain. now apply table_ext. Qed.
