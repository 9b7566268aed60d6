(** A run puts only closed types for variables. The atoms of such a type are [all], or the names that it mentions. *)

From PolyChor Require Export KindPreservation.

(** * Where [all] is written *)

Lemma has_all_rename τ : forall r, has_all (rename r τ) = has_all τ.
Proof. type_induction τ; intros r; simpl; congruence. Qed.

Lemma has_all_subst τ : forall σ,
  has_all (subst σ τ) = true -> has_all τ = true \/ exists a, a ∈ mentioned τ /\ has_all (σ a) = true.
Proof.
  type_induction τ; intros σ; simpl; auto; unbool; try setoid_rewrite elem_of_app.
  1: right; exists a; split; [constructor | assumption].
  4: { intros [|(a & Ha)]%IH; auto. revert a Ha. each_symbol; [now intros [] | rewrite has_all_rename, <- in_outside; eauto]. }
  all: try setoid_rewrite elem_of_app; intros Hall; destruct_or! Hall.
  all: first [apply IH1 in Hall | apply IH2 in Hall | apply IHρ in Hall]; destruct Hall as [|(a & ? & ?)]; eauto 7.
Qed.

Lemma has_all_beta τ τ' : beta τ τ' -> has_all τ' = true -> has_all τ = true.
Proof.
  intros Hbeta. beta_induction Hbeta; simpl; unbool; try tauto. intros [|(a & Ha)]%has_all_subst; auto.
  revert a Ha. each_symbol; intros []; auto; done.
Qed.

Lemma has_all_atoms τ : forall bound a, a ∈ atoms_under bound τ -> has_all a = true -> has_all τ = true.
Proof.
  type_induction τ; intros bound b; cbn [atoms_under]; try case_match.
  all: rewrite ?elem_of_app, ?elem_of_list_singleton, ?elem_of_nil; try solve [now intros -> | done].
  all: try solve [cbn [has_all]; rewrite ?orb_true_iff; intros; destruct_or?; eauto].
  intros (a & -> & Ha)%elem_of_list_fmap. unfold from_outside. case_decide; rewrite ?has_all_rename; simpl; eauto.
Qed.

Lemma has_all_normal τ : has_all (normal τ) = true -> has_all τ = true.
Proof.
  intros Hnormal. assert (Hcontracted : has_all (contract τ) = true).
  { revert Hnormal. unfold normal. generalize (contract τ). clear. intros τ. type_induction τ; cbn [flatten]; try (simpl; unbool; tauto).
    set (arrow := TArrow (flatten τ1) (flatten ρ) (flatten τ2)).
    assert (Hset : has_all (set_of (atoms arrow)) = true -> has_all arrow = true).
    { apply (set_of_induction (fun a => has_all a = true -> has_all arrow = true)); eauto using has_all_atoms; [done|].
      intros ? ? ? ? []%orb_true_iff; auto. }
    cbn [has_all arrow] in *. unbool. tauto. }
  clear Hnormal. induction (contract_reduces τ); eauto using has_all_beta.
Qed.

(** * Types without an unknown type function *)

(** Each symbol of the type that no [fun] around it binds has the shape [Ground]. *)
Definition knows_functions (S : symbol -> shape) (bound : symbol -> bool) (τ : ty) : Prop :=
  forall a, a ∈ mentioned τ -> bound a = false -> S a = Ground.

Lemma known_head S bound τ s1 s2 a :
  shaped S τ (To s1 s2) -> head_of τ = Some a -> (a ∈ mentioned τ -> bound a = false -> S a = Ground) -> bound a = true.
Proof.
  intros Hτ Ha Hknown. apply not_false_is_true. intros Hground%Hknown; [|now apply head_is_mentioned].
  pose proof (stuck_is_smaller _ _ _ _ Hτ Ha) as Hsize. rewrite Hground in Hsize.
  pose proof (shape_size_positive s1). pose proof (shape_size_positive s2). simpl in Hsize. lia.
Qed.

Lemma from_outside_symbol K a : from_outside K (TSym (shift a)) = TSym a.
Proof. apply (from_outside_shift K (TSym a)). Qed.

Lemma known_atoms S τ s : shaped S τ s -> contracted τ -> forall bound, knows_functions S bound τ ->
  (forall x, x ∈ atoms_under bound τ -> x = Everyone \/ exists a, x = TSym a /\ bound a = false) /\
  (Everyone ∈ atoms_under bound τ \/
   has_all τ = false /\ forall a, a ∈ mentioned τ -> bound a = false -> TSym a ∈ atoms_under bound τ).
Proof.
  unfold knows_functions. intros Hshaped. shape_induction Hshaped; intros Hcontracted bound Hknown; cbn [atoms_under has_all].
  9: { inversion Hcontracted as [| | | | | | | |? ? a Ha C1 C2| | |]; subst. simpl in Hknown. setoid_rewrite elem_of_app in Hknown.
       rewrite Ha. cbn [from_option]. rewrite (known_head _ bound _ _ _ _ H1 Ha) by auto.
       destruct (IH1 C1 bound) as [? Hall1], (IH2 C2 bound) as [? Hall2]; auto. simpl. setoid_rewrite elem_of_app. unbool.
       split; [intros ? []; auto|]. destruct Hall1 as [|[]], Hall2 as [|[]]; auto. right. split; [auto | intros ? []; auto]. }
  8: { inv Hcontracted. destruct (IH ltac:(assumption) (under true bound)) as [Hatoms Hall].
       { each_symbol; [done|]. intros. apply Hknown; auto. rewrite in_fun. auto. }
       split.
       - intros ? (x & -> & [->|(a & Ha)]%Hatoms)%elem_of_list_fmap; [now left | right].
         revert a Ha. each_symbol; intros [-> ?]; [done | rewrite from_outside_symbol; eauto].
       - destruct Hall as [Hall|[? Hall]]; [left; apply (elem_of_list_fmap_1 (from_outside K) _ _ Hall) | right].
         split; auto. intros a [[[=] _]|Ha]%in_fun Hfree. rewrite <- (from_outside_symbol K).
         apply elem_of_list_fmap_1, Hall; now rewrite ?under_shift. }
  1: { simpl. setoid_rewrite elem_of_list_singleton.
       destruct (bound a) eqn:Hbound; (split; [|right; split; [done | intros ? -> ?]]); [set_solver | congruence | |constructor].
       intros ? ->%elem_of_list_singleton. eauto. }
  6-8: split; [set_solver | first [left; now constructor | right; set_solver]].
  all: inv Hcontracted; simpl in *; auto; repeat setoid_rewrite elem_of_app; repeat setoid_rewrite elem_of_app in Hknown; unbool.
  all: destruct (IH1 ltac:(assumption) bound) as [? Hall1], (IH2 ltac:(assumption) bound) as [? Hall2]; auto.
  all: try (destruct (IHρ ltac:(assumption) bound) as [? Hallρ]; auto).
  all: split; [intros; destruct_or!; auto|]; destruct Hall1 as [|[]], Hall2 as [|[]]; try destruct Hallρ as [|[]]; auto.
  all: right; split; [auto | intros; destruct_or!; auto].
Qed.

(** * Closed types *)

(** What a closed normal form still is after two names are swapped in it, which may leave a set out of order. *)
Record is_closed (τ : ty) : Prop := {
  closed_symbols : forall a, a ∈ free τ -> exists P, a = Name P;
  closed_contracted : contracted τ;
  closed_tidy : forall a, a ∈ free τ -> a ∈ free (normal τ)
}.

Lemma closed_shift τ : is_closed τ -> rename shift τ = τ.
Proof. intros Hτ. rewrite rename_shift. apply subst_unused. now intros a [P ->]%Hτ. Qed.

Lemma shapes_declaring Θ a : shapes (declaring Θ) a = Ground.
Proof. destruct a; cbv [shapes declaring]; now try case_decide. Qed.

Lemma normal_is_closed Θ τ c : classified (declaring Θ) τ c -> is_closed (normal τ).
Proof.
  intros Hτ. destruct (classified_has_shape _ _ _ Hτ). constructor; [|eauto using normal_contracted | now erewrite normal_twice by eassumption].
  intros [] []%normal_symbols%(classified_in_scope _ _ _ Hτ); [eauto | done].
Qed.

Lemma closed_atoms S τ : has_shape S τ -> (forall P, S (Name P) = Ground) -> is_closed τ ->
  (forall x, x ∈ atoms τ -> x = Everyone \/ exists P, x = process P) /\
  (Everyone ∈ atoms τ \/ has_all τ = false /\ forall a, a ∈ mentioned τ -> TSym a ∈ atoms τ).
Proof.
  intros [s Hτ] HS [Hnames Hcontracted _]. destruct (known_atoms _ _ _ Hτ Hcontracted nothing) as [Hatoms Hall].
  - now intros a [P ->]%mentioned_is_free%Hnames.
  - split; [|intuition auto]. intros x Hx. destruct (Hatoms _ Hx) as [|(a & -> & _)]; auto.
    destruct (Hnames a) as [P ->]; eauto. apply (atoms_symbols _ _ _ _ _ Hx). constructor.
Qed.

(** Process names have the shape [Ground], as they have in every context that a program gives rise to. *)
Definition has_plain_names (Δ : context) : Prop := forall P, shapes Δ (Name P) = Ground.

Lemma plain_names_extend K Δ : has_plain_names Δ -> has_plain_names (extend K Δ).
Proof. intros HΔ P. rewrite shapes_extend. apply HΔ. Qed.

Lemma plain_names_declaring Θ : has_plain_names (declaring Θ).
Proof. intros P. apply shapes_declaring. Qed.

Lemma closed_location Δ ν : has_plain_names Δ -> Δ ⊢ ν ∷ proc -> is_closed ν -> exists P, ν = process P.
Proof.
  intros HΔ Hparts%kinded_parts [Hnames Hcontracted _]. destruct ν as [a| | | | | | | |τ1 τ2| | |]; simpl in Hparts; try naive_solver.
  - destruct (Hnames a) as [P ->]; [constructor | eauto].
  - destruct Hparts as (K1 & Hτ1%kinded_shaped & _). inversion Hcontracted as [| | | | | | | |? ? a Ha| | |].
    discriminate (known_head _ nothing _ _ _ _ Hτ1 Ha). intros Hin%mentioned_is_free _.
    destruct (Hnames a) as [P ->]; [simpl; set_solver | apply HΔ].
Qed.

(** * The substitutions of a run *)

(** Each symbol becomes a symbol or a closed type, of its kind. *)
Record instantiates (Δ : context) (σ : symbol -> ty) (Δ' : context) : Prop := {
  instantiates_fits :> fits Δ σ Δ';
  instantiates_names : has_plain_names Δ';
  instantiates_each : forall a, (exists b, σ a = TSym b) \/ is_closed (σ a)
}.

Global Hint Resolve instantiates_fits : shapes.

Lemma instantiates_id Δ : has_plain_names Δ -> instantiates Δ TSym Δ.
Proof. constructor; eauto using fits_id. Qed.

Lemma instantiates_shifted Δ K : has_plain_names Δ -> instantiates Δ shifted (extend K Δ).
Proof. constructor; unfold shifted; eauto using fits_shifted, plain_names_extend. Qed.

Lemma instantiates_up Δ σ Δ' K :
  instantiates Δ σ Δ' -> is_shaped Δ K -> instantiates (extend K Δ) (up σ) (extend (subst_kind σ K) Δ').
Proof.
  intros [? ? Heach] ?. constructor; auto using fits_up, plain_names_extend. each_symbol; [eauto|].
  destruct (Heach a) as [[b ->]|Hclosed]; [simpl; eauto | rewrite closed_shift; auto].
Qed.

Lemma instantiates_under Δ σ Δ' K τ :
  instantiates Δ σ Δ' -> Δ' ⊢ τ ∷ subst_kind σ K -> is_closed τ -> instantiates (extend K Δ) (under τ σ) Δ'.
Proof. intros [] ? ?. constructor; auto using fits_under. each_symbol; auto. Qed.

Lemma view_of_respects Θ P : respects (declaring Θ) (view_of P).
Proof.
  constructor.
  - intros a. rewrite shapes_declaring. apply is_is_presence.
  - simpl. intros Q R. unbool. congruence.
  - intros [Q|] K; simpl; [case_decide|]; intros [= <-]. simpl. now rewrite andb_false_r.
Qed.

(** Renames the processes, each to another. *)
Lemma instantiates_renaming Θ Θ' f : Inj (=) (=) f -> (forall P, P ∈ Θ -> f P ∈ Θ') ->
  forall σ, (forall a, σ a = match a with Name P => process (f P) | _ => TSym a end) -> instantiates (declaring Θ) σ (declaring Θ').
Proof.
  intros Hf HΘ σ Hσ. constructor; [split; [split|] | apply plain_names_declaring | intros []; rewrite Hσ; eauto].
  - intros []; rewrite Hσ; constructor; now rewrite !shapes_declaring.
  - intros v [Hshapes Hnames _]. setoid_rewrite shapes_declaring in Hshapes. unfold through. constructor.
    + intros []; rewrite Hσ, shapes_declaring; apply Hshapes.
    + intros P Q. rewrite !Hσ. simpl. auto.
    + intros [Q|] K; simpl; [case_decide|]; intros [= <-]. simpl. now rewrite andb_false_r.
  - intros [P|] K; simpl; [case_decide|]; intros [= <-]. rewrite Hσ. apply Kvar. simpl. now rewrite decide_True by auto.
Qed.

Lemma instantiates_swapped Θ P Q : P ∈ Θ -> Q ∈ Θ -> instantiates (declaring Θ) (swapped P Q) (declaring Θ).
Proof.
  intros ? ?. apply (instantiates_renaming _ _ (swap_name P Q)); [intros ? ?; apply swap_name_inj | | now intros []].
  intros R ?. unfold swap_name. now repeat case_decide.
Qed.

Lemma instantiates_more_processes Θ : instantiates (declaring []) TSym (declaring Θ).
Proof. apply (instantiates_renaming _ _ id); [apply _ | set_solver | now intros []]. Qed.

Lemma nameless_subst τ c σ : classified (declaring []) τ c -> subst σ τ = τ.
Proof. intros Hτ. apply subst_unused. now intros [] []%(classified_in_scope _ _ _ Hτ). Qed.

Lemma nameless_anywhere Δ τ : declaring [] ⊢ τ ∷ star -> Δ ⊢ τ ∷ star.
Proof.
  intros Hτ. rewrite <- (nameless_subst _ _ (fun _ => Nobody) Hτ). apply (kinded_subst _ _ _ _ _ Hτ).
  split; [split|]; [intros a; rewrite shapes_declaring; constructor | | now intros []].
  intros v _. constructor; [intros a; rewrite shapes_declaring; apply is_is_presence | done | now intros []].
Qed.
