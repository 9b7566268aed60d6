(** The substitutions of a run keep the premises of Tcom.

    An instance of an unknown type function may name a process in the restriction of a [fun], which is no atom. In a tame
    transformer every such [fun] is applied or dissolves into atoms, so the name never reaches the normal form. *)

From PolyChor Require Export Typing ClosedTypes.

(** * Tameness *)

Lemma tame_binder S unknown K : join_kind andb (map_kind (is_tame S unknown) K) = is_tame S unknown (restrictions K).
Proof. now apply join_map. Qed.

Lemma existsb_false {A} (test : A -> bool) l : existsb test l = false <-> forall x, x ∈ l -> test x = false.
Proof. induction l as [|x l IH]; simpl; unbool; rewrite ?IH; clear; set_solver. Qed.

Lemma known_is_tame τ : forall S unknown, (forall a, a ∈ free τ -> unknown a = false) -> is_tame S unknown τ = true.
Proof.
  type_induction τ; intros S unknown Hknown; cbn [is_tame]; rewrite ?tame_binder; unbool; repeat split; auto.
  all: try solve [first [apply IH1 | apply IH2 | apply IHρ]; intros; apply Hknown; simpl; rewrite ?elem_of_app; auto].
  all: try solve [apply IHK; intros; apply Hknown; rewrite ?in_binder, ?in_fun; auto].
  all: try solve [apply IH; each_symbol; intros; auto; apply Hknown; rewrite ?in_binder, ?in_fun; auto].
  right. now apply existsb_false.
Qed.

Lemma tame_rename τ : forall r S S' unknown unknown', (forall a, S' (r a) = S a) -> (forall a, unknown' (r a) = unknown a) ->
  is_tame S' unknown' (rename r τ) = is_tame S unknown τ.
Proof.
  type_induction τ; intros r S S' unknown unknown' HS Hunknown; cbn [is_tame rename]; rewrite ?tame_binder; open_kinds.
  all: repeat match goal with |- _ && _ = _ && _ => f_equal end; auto; try solve [apply IH; now each_symbol].
  change (TCall (rename r τ1) (rename r τ2)) with (rename r (TCall τ1 τ2)). generalize (TCall τ1 τ2). intros τ. f_equal.
  - induction τ; simpl; auto. f_equal; auto. f_equal. now apply shape_of_rename.
  - f_equal. apply eq_true_iff_eq. rewrite !existsb_true. setoid_rewrite in_rename. split.
    + intros (? & (a & ? & ->) & Ha). rewrite Hunknown in Ha. eauto.
    + intros (a & ? & ?). exists (r a). rewrite Hunknown. eauto.
Qed.

(** * Tame types whose symbols are allowed *)

Record scene := Scene { shape_at : symbol -> shape; is_unknown : symbol -> bool; is_allowed : symbol -> Prop }.

Definition enter (s : shape) (E : scene) : scene :=
  Scene (under s (shape_at E)) (under false (is_unknown E)) (under True (is_allowed E)).

Definition good (E : scene) (τ : ty) : Prop :=
  is_tame (shape_at E) (is_unknown E) τ = true /\ forall a, a ∈ free τ -> is_allowed E a.

Lemma good_both E τ1 τ2 : good E (Both τ1 τ2) <-> good E τ1 /\ good E τ2.
Proof. unfold good. simpl. unbool. setoid_rewrite elem_of_app. naive_solver. Qed.

Lemma good_arrow E τ1 ρ τ2 : good E (TArrow τ1 ρ τ2) <-> good E τ1 /\ good E ρ /\ good E τ2.
Proof. unfold good. simpl. unbool. do 2 setoid_rewrite elem_of_app. naive_solver. Qed.

Lemma good_binder E K τ : good E (TFun K τ) <-> good E (restrictions K) /\ good (enter (shape_of_kind K) E) τ.
Proof.
  unfold good. cbn [is_tame]. rewrite tame_binder. unbool. setoid_rewrite in_fun. split.
  - intros [[] ?]. repeat split; auto. simpl. each_symbol; auto.
  - intros [[] [? Hbody]]. repeat split; auto. intros a [[]|Ha%Hbody]; auto. simpl in Ha. now rewrite under_shift in Ha.
Qed.

Lemma good_shift E s τ : good (enter s E) (rename shift τ) <-> good E τ.
Proof.
  unfold good. simpl. rewrite (tame_rename _ _ (shape_at E) _ (is_unknown E)) by apply under_shift.
  apply and_iff_compat_l. setoid_rewrite in_rename. split.
  - intros Hall a ?. rewrite <- (under_shift True (is_allowed E)). eauto.
  - intros Hall ? (a & ? & ->). rewrite under_shift. auto.
Qed.

Lemma good_constant E τ : τ = Nobody \/ τ = Everyone -> good E τ.
Proof. intros [-> | ->]; split; simpl; set_solver. Qed.

(** Beside [all], the other atoms vanish. *)
Definition are_good (E : scene) (l : list ty) : Prop := Everyone ∈ l \/ forall a, a ∈ l -> good E a.
Definition has_good_atoms (E : scene) (τ : ty) : Prop := forall bound, are_good E (atoms_under bound τ).

Lemma are_good_app E l l' : are_good E l -> are_good E l' -> are_good E (l ++ l').
Proof. unfold are_good. setoid_rewrite elem_of_app. intros [|] [|]; auto. right. intros ? []; auto. Qed.

Lemma are_good_same E l l' : l ≃ l' -> are_good E l' -> are_good E l.
Proof.
  intros Hsame Hgood. destruct (decide (Everyone ∈ l)) as [|Hnone]; [now left | right].
  assert (Everyone ∉ l') by (intros Hall; now destruct (proj2 (Hsame Everyone) (or_introl Hall))).
  intros a Ha. destruct Hgood, (proj1 (Hsame a) (or_intror Ha)); auto; done.
Qed.

Lemma good_atoms_of_fun E K τ :
  good E (restrictions K) -> has_good_atoms (enter (shape_of_kind K) E) τ -> has_good_atoms E (TFun K τ).
Proof.
  intros HK Hτ bound. destruct (Hτ (under true bound)) as [Hall|Heach]; [left | right].
  { apply (elem_of_list_fmap_1 (from_outside K) _ _ Hall). }
  intros ? (a & -> & Ha%Heach)%elem_of_list_fmap. destruct (from_outside_cases K a) as [[_ ->]|Hshifted].
  - now apply good_binder.
  - now rewrite Hshifted, good_shift in Ha.
Qed.

Lemma good_atoms τ : forall E, good E τ -> has_good_atoms E τ.
Proof.
  type_induction τ; intros E Hgood; try solve [apply good_binder in Hgood as []; auto using good_atoms_of_fun].
  all: intros bound; cbn [atoms_under]; try case_match.
  all: try solve [left; constructor | right; now intros ? ->%elem_of_list_singleton | right; now intros ? ?%elem_of_nil | now apply IH].
  1: apply good_arrow in Hgood as (?%IH1 & ?%IHρ & ?%IH2); auto using are_good_app.
  all: assert (good E (Both τ1 τ2)) as [?%IH1 ?%IH2]%good_both; [try exact Hgood | auto using are_good_app].
  destruct Hgood as [Htame ?]. split; auto. simpl in *. unbool. tauto.
Qed.

Lemma good_set E τ : has_good_atoms E τ -> good E (set_of (atoms τ)).
Proof.
  intros Hτ. destruct (Hτ nothing) as [Hall%has_everyone|]; [unfold set_of; rewrite Hall; auto using good_constant|].
  apply set_of_induction; [auto using good_constant | intros; now apply good_both | assumption].
Qed.

Lemma good_normal_arrow E τ1 ρ τ2 :
  good E (normal τ1) -> has_good_atoms E (normal ρ) -> good E (normal τ2) -> good E (normal (TArrow τ1 ρ τ2)).
Proof.
  intros H1 Hρ H2. rewrite normal_arrow, good_arrow. split; [|split]; auto. apply good_set. apply good_atoms in H1, H2.
  intros bound. simpl. auto using are_good_app.
Qed.

(** * Types that stay good when they are applied to good types of the shape [Ground] *)

Fixpoint nice (E : scene) (s : shape) (τ : ty) : Prop :=
  match s with
  | Ground => good E (normal τ)
  | To s1 s2 =>
      has_good_atoms E (normal τ) /\
      (s1 = Ground -> forall υ, shaped (shape_at E) υ Ground -> good E (normal υ) -> nice E s2 (TCall τ υ))
  end.

Lemma nice_atoms E s τ : nice E s τ -> has_good_atoms E (normal τ).
Proof. destruct s; [apply good_atoms | now intros []]. Qed.

Lemma nice_equivalent E s : forall τ τ', shaped (shape_at E) τ s -> shaped (shape_at E) τ' s ->
  normal τ = normal τ' -> nice E s τ -> nice E s τ'.
Proof.
  induction s as [|s1 _ s2 IH]; intros τ τ' Hτ Hτ' Hsame; simpl; rewrite Hsame; auto. intros [? Hresults]. split; auto.
  intros -> υ Hυ ?. apply (IH (TCall τ υ)); eauto with shapes. eapply calls_always_agree; eauto.
Qed.

Lemma stuck_is_nice E s : forall τ a, head_of τ = Some a -> good E (normal τ) ->
  takes_no_function (shape_at E) (normal τ) = true -> nice E s τ.
Proof.
  induction s as [|s1 _ s2 IH]; intros τ a Ha Hgood Harguments; simpl; auto. split; [now apply good_atoms|].
  intros -> υ Hυ%normal_shaped%shape_of_shaped Hgoodυ. destruct (proj2 (good_both _ _ _) (conj Hgood Hgoodυ)) as [Htame ?].
  apply (IH _ a); auto; rewrite (normal_stuck _ _ _ Ha); [split; auto|]; simpl in *; now rewrite Harguments, Hυ.
Qed.

(** * Instances of unknown type functions *)

Definition is_kinded (τ : ty) : Prop := exists Δ K, Δ ⊢ τ ∷ K.
Definition is_a_set (ρ : ty) : Prop := exists Δ, is_set Δ ρ.

Lemma kinded_inside τ : is_kinded τ ->
  match τ with
  | TSym _ => True
  | TUnit ν | TInt ν => is_kinded ν
  | TArrow τ1 ρ τ2 => is_kinded τ1 /\ is_a_set ρ /\ is_kinded τ2
  | TSum τ1 τ2 | TProd τ1 τ2 | TCall τ1 τ2 => is_kinded τ1 /\ is_kinded τ2
  | TAll K τ | TFun K τ => is_a_set (restrictions K) /\ is_kinded τ
  | Nobody | Everyone | Both _ _ => False
  end.
Proof.
  unfold is_kinded, is_a_set. intros (Δ & K & Hparts%kinded_parts). destruct τ; simpl in Hparts; auto.
  all: repeat match goal with H : exists _, _ |- _ => destruct H | H : _ /\ _ |- _ => destruct H end; eauto 8.
Qed.

Section Instance.
  Context (E : scene).

  (** [τ] is a part of a closed type. Its variables so far have the shape [Ground], and stand for good types. *)
  Definition is_plain S (θ : symbol -> ty) (τ : ty) : Prop :=
    forall a, a ∈ mentioned τ -> S a = Ground /\ good E (normal (θ a)).

  Lemma plain_atoms S θ τ s : shaped S τ s -> contracted τ -> is_plain S θ τ -> has_good_atoms E (normal (subst θ τ)).
  Proof.
    intros Hτ Hcontracted Hplain bound. eapply are_good_same; [now apply (atoms_of_instance _ _ nothing)|].
    destruct (known_atoms _ _ _ Hτ Hcontracted nothing) as [Hatoms _]; [now intros a []%Hplain|].
    assert (Heach : forall x, x ∈ atoms τ -> are_good E (atoms_under bound (normal (subst θ x)))).
    { intros x Hx. destruct (Hatoms _ Hx) as [->|(a & -> & _)]; [left; constructor|].
      apply good_atoms, Hplain, (atoms_symbols _ _ _ _ _ Hx). constructor. }
    clear Hatoms. induction (atoms τ); csimpl; [right; set_solver | apply are_good_app; set_solver].
  Qed.

  Lemma plain_ground S τ s : shaped S τ s -> forall θ,
    s = Ground -> contracted τ -> is_kinded τ -> has_all τ = false -> is_plain S θ τ -> good E (normal (subst θ τ)).
  Proof.
    intros Hshaped. shape_induction Hshaped; intros θ Hs Hcontracted Hparts%kinded_inside Hall Hplain; try done.
    all: unfold is_plain in *; simpl in Hall, Hplain; repeat setoid_rewrite elem_of_app in Hplain; unbool; cbn [subst_with].
    - apply Hplain. constructor.
    - inv Hcontracted. now apply (IH θ).
    - inv Hcontracted. now apply (IH θ).
    - inv Hcontracted. destruct_and!. apply good_normal_arrow; auto. eapply plain_atoms; eauto. red. auto.
    - inv Hcontracted. destruct_and!. apply (good_both E (normal _) (normal _)). auto.
    - inv Hcontracted. destruct_and!. apply (good_both E (normal _) (normal _)). auto.
    - inversion Hcontracted as [| | | | | | | |? ? a Ha| | |]. discriminate (known_head _ nothing _ _ _ _ H1 Ha).
      intros. apply Hplain. auto.
  Qed.

  Lemma plain_is_nice s : forall S τ θ, shaped S τ s -> keeps_shapes S θ (shape_at E) ->
    contracted τ -> is_kinded τ -> has_all τ = false -> is_plain S θ τ -> nice E s (subst θ τ).
  Proof.
    induction s as [|s1 _ s2 IH]; intros S τ θ Hτ Hθ Hcontracted Hkinded Hall Hplain; [eapply plain_ground; eauto|].
    split; [eapply plain_atoms; eauto|]. intros -> υ Hυ Hgood.
    destruct (function_cases _ _ _ _ Hτ Hcontracted) as [[a Ha]|(K & body & -> & _ & Hbody & Cbody)].
    { discriminate (known_head _ nothing _ _ _ _ Hτ Ha). intros. now apply Hplain. }
    assert (Hcall : shaped (shape_at E) (TCall (subst θ (TFun K body)) υ) s2) by eauto with shapes.
    apply (nice_equivalent _ _ (subst (under υ θ) body)); eauto with shapes.
    { cbn [subst_with] in *. now rewrite (normal_beta _ _ _ _ _ Hcall), (subst_fuse _ _ _ _ (instance_up _ _)). }
    apply (IH (under Ground S)); auto with shapes; [now apply kinded_inside in Hkinded|].
    red. each_symbol; auto. intros. apply Hplain. rewrite in_fun. auto.
  Qed.
End Instance.

(** * The instance of a tame type *)

(** What may take the place of a symbol of shape [s], which may be [unknown]. *)
Definition is_harmless (E : scene) (s : shape) (unknown : bool) (τ : ty) : Prop :=
  (exists b, τ = TSym b /\ is_allowed E b /\ (unknown = false -> is_unknown E b = false)) \/
  is_closed τ /\ is_kinded τ /\ has_all τ = false /\ (unknown = false -> s = Ground) /\
  forall b, b ∈ mentioned τ -> is_allowed E b.

Definition has_known_names (E : scene) : Prop := forall P, shape_at E (Name P) = Ground /\ is_unknown E (Name P) = false.

Lemma harmless_is_nice E s unknown τ : has_known_names E -> shaped (shape_at E) τ s -> is_harmless E s unknown τ -> nice E s τ.
Proof.
  intros Hnames Hτ [(b & -> & Hb & _)|(Hclosed & ? & ? & _ & Hallowed)].
  - apply (stuck_is_nice _ _ _ b); auto. split; auto. now intros ? ->%elem_of_list_singleton.
  - rewrite <- (subst_id τ TSym) by done. apply (plain_is_nice _ _ (shape_at E)); auto with shapes; [apply Hclosed|].
    intros a Ha. destruct (closed_symbols _ Hclosed a (mentioned_is_free _ _ Ha)) as [P ->]. split; [apply Hnames|].
    split; auto. intros ? ->%elem_of_list_singleton. auto.
Qed.

Fixpoint each_member (claim : ty -> Prop) (ρ : ty) : Prop :=
  match ρ with Both ρ1 ρ2 => each_member claim ρ1 /\ each_member claim ρ2 | Nobody | Everyone => True | _ => claim ρ end.

Section Substitution.
  Definition harms_nothing S (unknown : symbol -> bool) σ E (τ : ty) : Prop :=
    forall a, a ∈ free τ -> is_harmless E (S a) (unknown a) (σ a).

  Lemma harms_nothing_inside S unknown σ E K τ : harms_nothing S unknown σ E (TFun K τ) ->
    harms_nothing S unknown σ E (restrictions K) /\
    harms_nothing (under (shape_of_kind K) S) (under false unknown) (up σ) (enter (shape_of_kind K) E) τ.
  Proof.
    unfold harms_nothing. setoid_rewrite in_fun. intros Hσ. split; [auto|]. each_symbol; [left; now exists (TVar 0)|].
    intros Ha. destruct (Hσ a (or_intror Ha)) as [(b & -> & ?)|(Hclosed & ? & ? & ? & Hallowed)].
    - left. exists (shift b). simpl. now rewrite !under_shift.
    - right. rewrite (closed_shift _ Hclosed). split_and!; auto. intros b Hb.
      destruct (closed_symbols _ Hclosed b (mentioned_is_free _ _ Hb)) as [P ->]. now apply Hallowed.
  Qed.

  Lemma known_instance S unknown σ E τ : has_known_names E -> keeps_shapes S σ (shape_at E) ->
    harms_nothing S unknown σ E τ -> existsb unknown (free τ) = false -> good E (normal (subst σ τ)).
  Proof.
    intros Hnames Hshapes Hσ Hknown. rewrite existsb_false in Hknown.
    assert (Hfree : forall b, b ∈ free (normal (subst σ τ)) -> is_allowed E b /\ is_unknown E b = false).
    { intros b (a & Ha & Hb)%normal_symbols%in_subst. pose proof (harmless_is_nice _ _ _ _ Hnames (Hshapes a) (Hσ _ Ha)) as Hnice.
      destruct (Hσ _ Ha) as [(b' & Hsymbol & ? & ?)|(Hclosed & _ & _ & Hground & _)].
      - rewrite Hsymbol in Hb. apply elem_of_list_singleton in Hb as ->. auto.
      - rewrite Hground in Hnice by auto. 
        split; [now apply Hnice, Hclosed|]. destruct (closed_symbols _ Hclosed _ Hb) as [P ->]. apply Hnames. }
    split; [apply known_is_tame|]; apply Hfree.
  Qed.

  (** The instance is good as a type or as a member of a set, and it may be applied further if [τ] may. *)
  Definition has_good_instance S σ E (τ : ty) : Prop :=
    has_good_atoms E (normal (subst σ τ)) /\
    (shape_of S τ = Ground \/ is_Some (head_of τ) /\ takes_no_function S τ = true -> nice E (shape_of S τ) (subst σ τ)).

  Lemma nice_instance S σ E τ : nice E (shape_of S τ) (subst σ τ) -> has_good_instance S σ E τ.
  Proof. split; eauto using nice_atoms. Qed.

  Lemma good_members S σ E ρ : each_member (has_good_instance S σ E) ρ -> has_good_atoms E (normal (subst σ ρ)).
  Proof.
    induction ρ as [| | | | | | | | | | |ρ1 IH1 ρ2 IH2]; try (now intros []); try (intros _; apply good_atoms, good_constant; now auto).
    intros [Hleft%IH1 Hright%IH2] bound. apply (are_good_app _ _ _ (Hleft bound) (Hright bound)).
  Qed.

  Lemma good_kind S σ E K :
    each_member (has_good_instance S σ E) (restrictions K) -> good E (restrictions (normal_kind (subst_kind σ K))).
  Proof.
    induction K; [intros; eapply good_set, good_members; eassumption|]. cbn [map_kind]. rewrite !restrictions_arrow, !good_both.
    intros [[] ?]. split; [auto | eapply good_set, good_members; eassumption].
  Qed.

  Lemma tame_instance S τ s : shaped S τ s -> forall unknown σ E, contracted τ -> is_a_set τ -> is_tame S unknown τ = true ->
    has_known_names E -> keeps_shapes S σ (shape_at E) -> harms_nothing S unknown σ E τ ->
    each_member (has_good_instance S σ E) τ.
  Proof.
    assert (Hmember : forall τ, is_kinded τ -> is_a_set τ) by (intros ? (Δ & ? & ?); exists Δ; eapply Kmember; eassumption).
    assert (Hsingle : forall claim τ, is_kinded τ -> each_member claim τ -> claim τ) by (intros ? [] ?%kinded_inside; done).
    assert (Hground : forall S σ E τ, shaped S τ Ground -> is_kinded τ -> each_member (has_good_instance S σ E) τ ->
              good E (normal (subst σ τ))).
    { intros ? ? ? ? Hs%shape_of_shaped Hkinded [_ Hnice]%(Hsingle _ _ Hkinded). rewrite Hs in Hnice. apply Hnice. auto. }
    intros Hshaped. shape_induction Hshaped; intros unknown σ E Hcontracted [Δ Hset%set_parts] Htame Hnames Hshapes Hσ; try done.
    all: cbn [is_tame] in Htame; rewrite ?tame_binder, ?andb_true_iff in Htame; cbn [each_member].
    all: try (apply (ex_intro (fun Δ => exists K, Δ ⊢ _ ∷ K) Δ), kinded_inside in Hset).
    all: try apply harms_nothing_inside in Hσ as [HσK Hστ].
    all: try (assert (harms_nothing S unknown σ E τ1 /\ harms_nothing S unknown σ E τ2) as [Hσ1 Hσ2]
                by (split; intros ? ?; apply Hσ; simpl; rewrite !elem_of_app; auto)).
    all: inversion Hcontracted as [| | | | | | | |? ? head Hhead C1 C2| | |]; subst; destruct_and?.
    - apply nice_instance, (harmless_is_nice _ _ (unknown a)); [done | apply Hshapes | apply Hσ; constructor].
    - apply nice_instance, (Hground S σ E ν); eauto.
    - apply nice_instance, (Hground S σ E ν); eauto.
    - apply nice_instance, good_normal_arrow; [eapply Hground | eapply good_members, IHρ | eapply Hground]; eauto.
      intros ? ?. apply Hσ. simpl. rewrite !elem_of_app. auto.
    - apply nice_instance, (good_both E (normal _) (normal _)). split; eapply Hground; eauto.
    - apply nice_instance, (good_both E (normal _) (normal _)). split; eapply Hground; eauto.
    - apply nice_instance. cbn [shape_of nice subst_with]. rewrite normal_all. apply (good_binder E). open_kinds.
      split; [eapply good_kind; eauto | eapply Hground, IH; eauto; now apply keeps_shapes_up].
    - split; [|now intros [|[[] _]]]. cbn [subst_with]. rewrite normal_fun.
      apply good_atoms_of_fun; open_kinds; [eapply good_kind; eauto | eapply good_members, IH; eauto; now apply keeps_shapes_up].
    - assert (Hfunction : has_good_instance S σ E τ1) by (apply Hsingle; eauto).
      pose proof (shape_of_shaped _ _ _ H1) as Hs1. pose proof (shape_of_shaped _ _ _ H2) as Hs2.
      destruct (takes_no_function S (TCall τ1 τ2)) eqn:Harguments.
      + apply nice_instance. simpl in Harguments |- *. rewrite Hs1. rewrite Hs2 in Harguments.
        apply andb_true_iff in Harguments as [? ?]. destruct s1; [|done]. destruct Hfunction as [_ Hnice]. rewrite Hs1 in Hnice.
        apply Hnice; eauto with shapes.
      + assert (Hgood : good E (normal (subst σ (TCall τ1 τ2)))) by (eapply known_instance; eauto; now apply negb_true_iff).
        split; [now apply good_atoms|]. now intros [->|[_ ?]]; [|congruence].
    - split; [eapply IH1 | eapply IH2]; eauto; now exists Δ.
  Qed.
End Substitution.

(** * Tcom *)

Notation transformer := (Arrow proc star Nobody).

Lemma body_kinded Δ τ : Δ ⊢ τ ∷ transformer -> extend proc Δ ⊢ TCall (rename shift τ) (TSym (TVar 0)) ∷ star.
Proof.
  intros Hτ. eapply Kapp; [apply (classified_shift proc _ _ _ Hτ) | apply (newest_kinded Δ proc), nobody_has_shape].
Qed.

Lemma body_subst Δ σ Δ' τ : Δ ⊢ τ ∷ transformer -> fits Δ σ Δ' -> body_of (subst σ τ) = normal (subst (up σ) (body_of τ)).
Proof.
  intros Hτ%body_kinded Hσ. apply (fits_up _ _ _ proc) in Hσ; [|apply nobody_has_shape]. unfold body_of.
  erewrite normal_subst by eauto with shapes. cbn [subst_with]. now rewrite subst_up_shift.
Qed.

Lemma location_subst Δ σ Δ' ν : instantiates Δ σ Δ' -> is_location Δ ν -> is_location Δ' (subst σ ν).
Proof.
  intros [Hfits Hnames Heach] [[a ->] Hν]. apply (kinded_subst _ _ _ _ _ Hν) in Hfits. split; auto.
  destruct (Heach a) as [|Hclosed]; auto. destruct (closed_location _ _ Hnames Hfits Hclosed); eauto.
Qed.

Lemma apart_from_atom Δ ν τ x : has_shape (shapes Δ) τ -> x ∈ atoms τ -> apart Δ ν τ -> apart Δ ν x.
Proof.
  intros [s Hτ] Hx Hapart v Hv. generalize (Hapart v Hv). apply false_by_contraposition, andb_mono. intros.
  rewrite (present_in_atoms _ _ _ _ Hτ), existsb_true; eauto with presences.
Qed.

Lemma apart_from_everyone Δ ν τ : apart Δ ν Everyone -> apart Δ ν τ.
Proof. intros Hapart v Hv. generalize (Hapart v Hv). now apply false_by_contraposition, andb_mono. Qed.

Lemma transformer_subst Δ σ Δ' τ ν1 ν2 : instantiates Δ σ Δ' ->
  Δ ⊢ τ ∷ transformer -> is_end Δ τ ν1 -> is_end Δ τ ν2 -> passes_no_function Δ τ ν1 ν2 ->
  is_end Δ' (subst σ τ) (subst σ ν1) /\ is_end Δ' (subst σ τ) (subst σ ν2) /\
  passes_no_function Δ' (subst σ τ) (subst σ ν1) (subst σ ν2).
Proof.
  intros Hσ Hτ [L1%(location_subst _ _ _ _ Hσ) Hend1] [L2%(location_subst _ _ _ _ Hσ) Hend2] Hpasses.
  pose proof Hσ as [Hfits Hnames Heach]. pose proof Hfits as [[Hshapes _] Hkinds].
  pose (is_apart υ := apart Δ' (subst σ ν1) υ /\ apart Δ' (subst σ ν2) υ).
  assert (Hnever : is_apart Everyone -> is_end Δ' (subst σ τ) (subst σ ν1) /\ is_end Δ' (subst σ τ) (subst σ ν2) /\
            passes_no_function Δ' (subst σ τ) (subst σ ν1) (subst σ ν2)).
  { intros []. split; [|split; [|now right]]; split; auto using apart_from_everyone. }
  destruct Hpasses as [Htame|[]]; [|apply Hnever; split; now apply (apart_subst Δ σ Δ' _ Everyone (proj1 Hfits))].
  assert (Hatoms : forall a x, shift a ∈ free (body_of τ) -> x ∈ atoms (σ a) -> is_apart x).
  { intros a x Ha Hx. split; apply (apart_from_atom _ _ (σ a)); try (eexists; apply Hshapes); auto.
    all: apply (apart_subst Δ σ Δ' _ (TSym a) (proj1 Hfits)); auto. }
  destruct (decide (Exists (fun a => Everyone ∈ atoms (σ a)) (outside (free (body_of τ)))))
    as [(a & ?%in_outside & ?)%Exists_exists|Hnone]; [eauto|].
  pose proof (classified_normal _ _ _ (body_kinded _ _ Hτ)) as Hbody. fold (body_of τ) in Hbody.
  pose (E := enter Ground (Scene (shapes Δ') (is_function Δ') (fun b => is_apart (TSym b)))).
  assert (Hgood : good E (body_of (subst σ τ))).
  2: { destruct Hgood as [? Hallowed]. split; [|split; [|now left]]; split; auto; intros a Ha%Hallowed.
       all: simpl in Ha; rewrite under_shift in Ha; apply Ha. }
  rewrite (body_subst _ _ _ _ Hτ Hfits). pose proof (proj1 (shaped_extend _ _ _ _) (kinded_shaped _ _ _ Hbody)) as Hshaped.
  assert (Hinstance : each_member (has_good_instance (under Ground (shapes Δ)) (up σ) E) (body_of τ)).
  2: { pose proof (shape_of_shaped _ _ _ Hshaped) as Hs. apply kinded_parts in Hbody. cbn [shape_of_kind] in Hs.
       assert (has_good_instance (under Ground (shapes Δ)) (up σ) E (body_of τ)) as [_ Hnice] by now destruct (body_of τ).
       rewrite Hs in Hnice. apply Hnice. auto. }
  apply (tame_instance _ _ _ Hshaped (under false (is_function Δ))); auto.
  - eapply normal_contracted, kinded_shaped, body_kinded, Hτ.
  - eexists. eapply Kmember, Hbody.
  - intros P. simpl. unfold is_function. now rewrite Hnames.
  - now apply keeps_shapes_up.
  - apply (harms_nothing_inside _ _ _ _ proc). intros a [[_ Ha]|Ha]%in_fun; [inv Ha|].
    destruct (Heach a) as [[b Hb]|Hclosed]; [left; exists b | right].
    + split; [done | split]; [apply (Hatoms a); rewrite ?Hb; auto; constructor|].
      specialize (Hshapes a). rewrite Hb in Hshapes. simpl. unfold is_function. apply shape_of_shaped in Hshapes. simpl in Hshapes. now rewrite Hshapes.
    + destruct (closed_atoms _ _ (ex_intro _ _ (Hshapes a)) Hnames Hclosed) as [_ [Hall|[? Hmentioned]]].
      { destruct Hnone. apply Exists_exists. exists a. now rewrite in_outside. }
      split_and!; simpl; eauto; [|unfold is_function; now destruct (shapes Δ a)].
      destruct (symbol_kinded _ _ _ Hbody _ Ha) as (K & HK & Hshape). rewrite extend_shift in HK.
      apply fmap_Some in HK as (K0 & HK0 & ->). rewrite is_shaped_shift in Hshape.
      do 2 eexists. apply Hkinds; eauto using is_shaped_subst.
Qed.
