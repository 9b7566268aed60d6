(** Substitutions on types compose, and commute with atoms, presence and mentions. *)

From PolyChor Require Export Terms Sets.

Global Arguments subst_kind : simpl never.
Global Arguments subst_set : simpl never.
Global Arguments arrow_type : simpl never.
Global Arguments present : simpl never.
Global Arguments set_atoms : simpl never.

Lemma atoms_subst σ τ : atoms (subst σ τ) = subst_set σ (atoms τ).
Proof. unfold subst_set. induction τ; simpl; rewrite ?expand_union, ?expand_singleton, ?IHτ1, ?IHτ2; auto. Qed.

Lemma rename_as_subst τ : forall r σ, (forall a, σ a = TAtom (r a)) -> rename r τ = subst σ τ.
Proof.
  induction τ; intros r σ H; simpl; rewrite ?H; unfold subst_kind, expand_kind; f_equal; eauto.
  - apply expand_ext. intros. now rewrite H.
  - f_equal. apply expand_ext. intros. now rewrite H.
  - apply IHτ. each_atom; now rewrite ?H.
Qed.

Lemma rename_shift τ : rename shift τ = subst shifted τ.
Proof. now apply rename_as_subst. Qed.

Lemma subst_set_fuse σ1 σ2 σ s : (forall a, subst σ2 (σ1 a) = σ a) -> subst_set σ2 (subst_set σ1 s) = subst_set σ s.
Proof. intros H. unfold subst_set. rewrite expand_expand. apply expand_ext. intros. now rewrite <- H, atoms_subst. Qed.

Lemma subst_kind_fuse σ1 σ2 σ K : (forall a, subst σ2 (σ1 a) = σ a) -> subst_kind σ2 (subst_kind σ1 K) = subst_kind σ K.
Proof. intros H. unfold subst_kind, expand_kind. simpl. f_equal. now apply subst_set_fuse. Qed.

(** Composition, for any class of pairs for which it holds under a binder. It is used for ever larger classes. *)
Lemma fuse_within (C : (atom -> ty) -> (atom -> ty) -> Prop) :
  (forall σ1 σ2, C σ1 σ2 -> C (up σ1) (up σ2)) ->
  (forall σ1 σ2 a, C σ1 σ2 -> subst (up σ2) (subst shifted (σ1 a)) = subst shifted (subst σ2 (σ1 a))) ->
  forall τ σ1 σ2 σ, C σ1 σ2 -> (forall a, subst σ2 (σ1 a) = σ a) -> subst σ2 (subst σ1 τ) = subst σ τ.
Proof.
  intros Hup Hshift. induction τ; intros σ1 σ2 σ HC H; simpl; auto; f_equal;
    eauto using subst_set_fuse, subst_kind_fuse.
  apply IHτ; auto. each_atom; now rewrite ?rename_shift, <- ?H, ?Hshift.
Qed.

Definition is_renaming (σ : atom -> ty) : Prop := forall a, exists b, σ a = TAtom b.

Lemma up_is_renaming σ : is_renaming σ -> is_renaming (up σ).
Proof. intros H. each_atom; eauto; edestruct H as [? ->]; simpl; eauto. Qed.

Lemma shifted_is_renaming : is_renaming shifted.
Proof. intros a. now eexists. Qed.

Lemma up_shift σ a : up σ (shift a) = subst shifted (σ a).
Proof. destruct a; apply rename_shift. Qed.

Lemma fuse_after_renaming τ σ1 σ2 σ :
  is_renaming σ1 -> (forall a, subst σ2 (σ1 a) = σ a) -> subst σ2 (subst σ1 τ) = subst σ τ.
Proof.
  apply (fuse_within (fun σ1 _ => is_renaming σ1)); [auto using up_is_renaming|].
  intros σ3 σ4 a H. destruct (H a) as [b ->]. apply up_shift.
Qed.

Lemma up_after_shift τ σ : subst (up σ) (subst shifted τ) = subst (fun a => subst shifted (σ a)) τ.
Proof. apply fuse_after_renaming; [apply shifted_is_renaming | intros; apply up_shift]. Qed.

Lemma fuse_before_renaming τ σ1 σ2 σ :
  is_renaming σ2 -> (forall a, subst σ2 (σ1 a) = σ a) -> subst σ2 (subst σ1 τ) = subst σ τ.
Proof.
  apply (fuse_within (fun _ σ2 => is_renaming σ2)); [auto using up_is_renaming|].
  intros σ3 σ4 a H. rewrite up_after_shift. symmetry. now apply fuse_after_renaming.
Qed.

Lemma subst_shift σ τ : subst (up σ) (subst shifted τ) = subst shifted (subst σ τ).
Proof. rewrite up_after_shift. symmetry. apply fuse_before_renaming; auto using shifted_is_renaming. Qed.

Lemma subst_fuse τ σ1 σ2 σ : (forall a, subst σ2 (σ1 a) = σ a) -> subst σ2 (subst σ1 τ) = subst σ τ.
Proof. apply (fuse_within (fun _ _ => True)); auto using subst_shift. Qed.

Lemma up_fuse σ1 σ2 σ : (forall a, subst σ2 (σ1 a) = σ a) -> forall a, subst (up σ2) (up σ1 a) = up σ a.
Proof. intros H. each_atom; now rewrite ?rename_shift, ?subst_shift, ?H. Qed.

Lemma up_id σ : (forall a, σ a = TAtom a) -> forall a, up σ a = TAtom a.
Proof. intros H. each_atom; now rewrite ?H. Qed.

Lemma subst_set_id σ s : (forall a, σ a = TAtom a) -> subst_set σ s = s.
Proof. intros H. rewrite <- (expand_id s) at 2. apply expand_ext. intros. now rewrite H. Qed.

Lemma subst_kind_id σ K : (forall a, σ a = TAtom a) -> subst_kind σ K = K.
Proof. intros H. destruct K. unfold subst_kind, expand_kind. f_equal. now apply subst_set_id. Qed.

Lemma subst_id τ : forall σ, (forall a, σ a = TAtom a) -> subst σ τ = τ.
Proof. induction τ; intros σ H; simpl; auto; f_equal; auto using up_id, subst_set_id, subst_kind_id. Qed.

Lemma bind_shifted τ σ a : subst (bind τ σ) (shifted a) = σ a.
Proof. now destruct a. Qed.

Lemma bind_shift τ σ τ' : subst (bind τ σ) (subst shifted τ') = subst σ τ'.
Proof. apply subst_fuse, bind_shifted. Qed.

Lemma instance_shift τ τ' : subst (instance τ) (subst shifted τ') = τ'.
Proof. rewrite bind_shift. now apply subst_id. Qed.

Lemma instance_up τ σ : forall a, subst (instance τ) (up σ a) = bind τ σ a.
Proof. each_atom; now rewrite ?rename_shift, ?instance_shift. Qed.

Lemma after_instance τ σ : forall a, subst σ (instance τ a) = bind (subst σ τ) σ a.
Proof. now each_atom. Qed.

Lemma subst_instance σ τ τ' : subst σ (subst (instance τ) τ') = subst (instance (subst σ τ)) (subst (up σ) τ').
Proof. erewrite !subst_fuse; eauto using instance_up, after_instance. Qed.

Lemma swapped_twice P Q a : subst (swapped P Q) (swapped P Q a) = TAtom a.
Proof. destruct a; unfold swapped; simpl; now rewrite ?swap_name_twice. Qed.

Lemma subst_swapped_twice P Q τ : subst (swapped P Q) (subst (swapped P Q) τ) = τ.
Proof. erewrite subst_fuse by apply swapped_twice. now apply subst_id. Qed.

Lemma subst_arrow σ τ1 ρ τ2 : subst σ (arrow_type τ1 ρ τ2) = arrow_type (subst σ τ1) (subst_set σ ρ) (subst σ τ2).
Proof. unfold arrow_type. simpl. rewrite !atoms_subst. unfold subst_set. now rewrite !expand_union. Qed.

Lemma set_atoms_subst σ ρ : set_atoms (subst_members σ ρ) = subst_set σ (set_atoms ρ).
Proof.
  destruct ρ as [[] l]; [reflexivity|]. unfold set_atoms, subst_set. simpl.
  induction l; simpl; [now rewrite expand_empty | now rewrite expand_union, IHl, atoms_subst].
Qed.

Lemma subst_binder σ s ρ : subst_kind σ (Kind s (set_atoms ρ)) = Kind s (set_atoms (subst_members σ ρ)).
Proof. now rewrite set_atoms_subst. Qed.

(** * Presence *)

Definition through (σ : atom -> ty) (v : view) : view := fun a => present v (σ a).

Lemma meets_subst v σ s : meets v (subst_set σ s) = meets (through σ v) s.
Proof. apply meets_expand. Qed.

Lemma present_subst v σ τ : present v (subst σ τ) = present (through σ v) τ.
Proof. unfold present. now rewrite atoms_subst, meets_subst. Qed.

Lemma present_ext (v w : view) τ : (forall a, v a = w a) -> present v τ = present w τ.
Proof. intros. now apply meets_ext. Qed.

Lemma present_atom v a : present v (TAtom a) = v a.
Proof. apply meets_singleton. Qed.

Lemma present_unit v ν : present v (TUnit ν) = present v ν.
Proof. reflexivity. Qed.

Lemma present_int v ν : present v (TInt ν) = present v ν.
Proof. reflexivity. Qed.

Lemma present_all v K τ : present v (TAll K τ) = true.
Proof. reflexivity. Qed.

Lemma present_sum v τ1 τ2 : present v (TSum τ1 τ2) = present v τ1 || present v τ2.
Proof. apply meets_union. Qed.

Lemma present_prod v τ1 τ2 : present v (TProd τ1 τ2) = present v τ1 || present v τ2.
Proof. apply meets_union. Qed.

Lemma present_function v τ1 ρ τ2 : present v (TArrow τ1 ρ τ2) = present v τ1 || meets v ρ || present v τ2.
Proof. unfold present. simpl. now rewrite !meets_union. Qed.

Lemma present_arrow v τ1 ρ τ2 : present v (arrow_type τ1 ρ τ2) = present v τ1 || meets v ρ || present v τ2.
Proof.
  unfold arrow_type. rewrite present_function, !meets_union. unfold present.
  now destruct (meets v (atoms τ1)), (meets v ρ), (meets v (atoms τ2)).
Qed.

Global Hint Rewrite present_atom present_unit present_int present_all present_sum present_prod present_function
  present_arrow meets_union : presence.

(** * Mentions *)

Lemma under_mono (v w : view) :
  (forall a, v a = true -> w a = true) -> forall a, under false v a = true -> under false w a = true.
Proof. intros H. each_atom; auto. Qed.

Lemma existsb_mono {A} (f g : A -> bool) l :
  (forall x, In x l -> f x = true -> g x = true) -> existsb f l = true -> existsb g l = true.
Proof. rewrite !existsb_exists. naive_solver. Qed.

Lemma occurs_mono r τ : forall v w :
  view, (forall a, v a = true -> w a = true) -> occurs r v τ = true -> occurs r w τ = true.
Proof.
  induction τ; intros v w H; simpl; part_by_part; try apply existsb_mono; auto. now apply IHτ, under_mono.
Qed.

Lemma listed_occurs r (v : view) a τ : In a (listed (atoms τ)) -> v a = true -> occurs r v τ = true.
Proof.
  induction τ; simpl; intros H Hv; unbool; auto; try contradiction.
  - apply listed_singleton in H. congruence.
  - apply listed_union in H as [[]%listed_union|]; auto. left. right. apply existsb_exists. eauto.
  - apply listed_union in H as []; auto.
  - apply listed_union in H as []; auto.
Qed.

Lemma listed_meets (v : view) s : existsb v (listed s) = true -> meets v s = true.
Proof. now destruct s. Qed.

Lemma occurs_present r v τ : occurs r v τ = true -> present v τ = true.
Proof. induction τ; simpl; autorewrite with presence; unbool; intuition auto using listed_meets. Qed.

Lemma listed_subst r (v w : view) σ s :
  (forall a, occurs r v (σ a) = true -> w a = true) ->
  existsb v (listed (subst_set σ s)) = true -> existsb w (listed s) = true.
Proof. rewrite !existsb_exists. intros H (a & (b & ? & ?)%listed_expand & ?). eauto 6 using listed_occurs. Qed.

Lemma occurs_rename r τ : forall f (v w : view),
  (forall a, v (f a) = true -> w a = true) -> occurs r v (rename f τ) = true -> occurs r w τ = true.
Proof.
  induction τ; intros f v w H; simpl; part_by_part; try apply (listed_subst r v w (fun a => TAtom (f a))); auto.
  apply IHτ. each_atom; rewrite ?under_shift; auto.
Qed.

Lemma occurs_up r (v w : view) σ :
  (forall a, occurs r v (σ a) = true -> w a = true) ->
  forall a, occurs r (under false v) (up σ a) = true -> under false w a = true.
Proof.
  intros H. each_atom; auto; intros O; apply H; revert O; apply occurs_rename; intros a; now rewrite under_shift.
Qed.

Lemma occurs_subst r τ : forall σ (v w : view),
  (forall a, occurs r v (σ a) = true -> w a = true) -> occurs r v (subst σ τ) = true -> occurs r w τ = true.
Proof.
  induction τ; intros σ v w H; simpl; part_by_part; try apply (listed_subst r v w σ); auto. now apply IHτ, occurs_up.
Qed.

(** A substitution that changes nothing on the free atoms of a type changes nothing in it. *)
Lemma subst_agree τ : forall σ1 σ2 (v : view),
  has_free v τ = false -> (forall a, v a = false -> σ1 a = σ2 a) -> subst σ1 τ = subst σ2 τ.
Proof.
  assert (Hset : forall σ1 σ2 (v : view) s, existsb v (listed s) = false -> (forall a, v a = false -> σ1 a = σ2 a) ->
                                  subst_set σ1 s = subst_set σ2 s).
  { intros σ1 σ2 v s Hs H. apply expand_ext. intros a ?. rewrite H; auto.
    revert Hs. apply false_by_contraposition. rewrite existsb_exists. eauto. }
  induction τ; intros σ1 σ2 v Hv H; simpl in *; unbool; auto; f_equal; intuition eauto.
  - unfold subst_kind, expand_kind. f_equal. eapply Hset; eauto.
  - eapply IHτ; eauto. each_atom; intros; now rewrite ?H.
Qed.

(** A normal type shows each atom that it mentions, unless it is open to all. *)
Lemma mentions_instance v τ ν : mentions (under false v) τ = true -> present v (subst (instance ν) τ) = true.
Proof.
  intros H. rewrite present_subst. eapply occurs_present, occurs_mono, H.
  unfold through. each_atom; now rewrite ?present_atom.
Qed.

(** * Terms *)

Lemma subst_members_fuse σ1 σ2 σ ρ :
  (forall a, subst σ2 (σ1 a) = σ a) -> subst_members σ2 (subst_members σ1 ρ) = subst_members σ ρ.
Proof. intros. unfold subst_members. simpl. f_equal. rewrite map_map. apply map_ext. auto using subst_fuse. Qed.

Lemma subst_types_fuse M : forall σ1 σ2 σ,
  (forall a, subst σ2 (σ1 a) = σ a) -> subst_types σ2 (subst_types σ1 M) = subst_types σ M.
Proof. induction M; intros; simpl; f_equal; auto using subst_fuse, subst_members_fuse, up_fuse. Qed.

Lemma subst_members_id σ ρ : (forall a, σ a = TAtom a) -> subst_members σ ρ = ρ.
Proof.
  intros. destruct ρ as [? l]. unfold subst_members. simpl. f_equal. induction l; simpl; f_equal; auto using subst_id.
Qed.

Lemma subst_types_id M : forall σ, (forall a, σ a = TAtom a) -> subst_types σ M = M.
Proof. induction M; intros; simpl; f_equal; auto using subst_id, subst_members_id, up_id. Qed.

Lemma subst_types_shift σ M : subst_types (up σ) (subst_types shifted M) = subst_types shifted (subst_types σ M).
Proof. erewrite !subst_types_fuse; [reflexivity | reflexivity | intros; apply up_shift]. Qed.

Lemma subst_types_instance_shift τ M : subst_types (instance τ) (subst_types shifted M) = M.
Proof. erewrite subst_types_fuse by apply bind_shifted. now apply subst_types_id. Qed.

Lemma subst_types_instance σ τ M :
  subst_types σ (subst_types (instance τ) M) = subst_types (instance (subst σ τ)) (subst_types (up σ) M).
Proof. erewrite !subst_types_fuse; eauto using instance_up, after_instance. Qed.

Lemma subst_types_term M : forall σ x V,
  subst_types σ (subst_term x V M) = subst_term x (subst_types σ V) (subst_types σ M).
Proof. induction M; intros; simpl; try case_decide; f_equal; auto. now rewrite IHM, subst_types_shift. Qed.

Lemma is_value_subst σ M : is_value (subst_types σ M) = is_value M.
Proof. induction M; simpl; congruence. Qed.
