(** Types and terms without free type variables, which are the ones that run. *)

From PolyChor Require Export Structural.

(** The process [P] is present in a closed type. *)
Definition has (P : name) (τ : ty) : bool := is_present (view_of P) τ.
Definition is (P : name) (a : symbol) : bool := bool_decide (a = Name P).

Lemma has_process P Q : has P (process Q) = bool_decide (Q = P).
Proof. apply bool_decide_ext. naive_solver. Qed.

Lemma has_function P τ1 ρ τ2 : has P (TArrow τ1 ρ τ2) = has P τ1 || has P ρ || has P τ2.
Proof. reflexivity. Qed.
Lemma has_sum P τ1 τ2 : has P (TSum τ1 τ2) = has P τ1 || has P τ2.
Proof. reflexivity. Qed.
Lemma has_product P τ1 τ2 : has P (TProd τ1 τ2) = has P τ1 || has P τ2.
Proof. reflexivity. Qed.

Global Hint Rewrite has_function has_sum has_product : presence.

Lemma mentions_process P Q : mentions (is P) (process Q) = bool_decide (Q = P).
Proof. unfold mentions. simpl. rewrite orb_false_r. apply has_process. Qed.

Section Processes.
  Context (Θ : list name).
  Notation Δ := (declaring Θ).

  Lemma view_of_fits P : fits_shapes (shapes Δ) (view_of P).
  Proof. apply respects_fits, view_of_respects. Qed.

  Lemma has_normal P τ : has_shape (shapes Δ) τ -> has P (normal τ) = has P τ.
  Proof. intros [s Hτ]. unfold has. now rewrite (presence_normal _ _ _ _ Hτ (view_of_fits P)). Qed.

  Lemma location_is_process ν : is_location Δ ν -> exists P, ν = process P /\ P ∈ Θ.
  Proof. intros [[[P|] ->] (K & HK & _)%kinded_parts]; simpl in HK; [case_decide; eauto|]; done. Qed.

  Lemma location_declared P : is_location Δ (process P) -> P ∈ Θ.
  Proof. now intros (Q & [= ->] & ?)%location_is_process. Qed.

  Lemma end_declared τ P : is_end Δ τ (process P) -> P ∈ Θ.
  Proof. now intros [?%location_declared _]. Qed.

  Lemma has_atoms P τ c : classified Δ τ c -> has P τ = true <-> includes (atoms (normal τ)) (process P).
  Proof.
    intros Hτ. unfold has. rewrite (atoms_presence _ _ _ (classified_has_shape _ _ _ Hτ) (view_of_fits P)), existsb_true.
    destruct (closed_atoms _ _ (classified_has_shape _ _ _ (classified_normal _ _ _ Hτ)) (plain_names_declaring Θ)
      (normal_is_closed _ _ _ Hτ)) as [Hatoms _]. split.
    - intros (x & Hx & Hpresent). destruct (Hatoms _ Hx) as [->|[Q ->]]; [now left | right].
      now apply bool_decide_eq_true in Hpresent as <-.
    - intros [|]; eexists; (split; [eassumption|]); [done | now apply bool_decide_eq_true].
  Qed.

  Lemma type_has P τ : is_type Δ τ -> has P τ = true <-> includes (atoms τ) (process P).
  Proof. intros [Hτ Hnormal]. now rewrite (has_atoms _ _ _ Hτ), Hnormal. Qed.

  Lemma mentioned_is_present τ c a : classified Δ τ c -> a ∈ mentioned (normal τ) -> exists P, a = Name P /\ has P τ = true.
  Proof.
    intros Hτ Ha. pose proof (normal_is_closed _ _ _ Hτ) as Hclosed.
    destruct (closed_symbols _ Hclosed _ (mentioned_is_free _ _ Ha)) as [P ->]. exists P. split; auto. apply (has_atoms _ _ _ Hτ).
    destruct (closed_atoms _ _ (classified_has_shape _ _ _ (classified_normal _ _ _ Hτ)) (plain_names_declaring Θ) Hclosed)
      as [_ [|[]]]; [now left | right; auto].
  Qed.

  Lemma has_arrow_type P τ1 ρ τ2 : Δ ⊢ τ1 ∷ star -> is_set Δ ρ -> is_type Δ τ2 ->
    has P (arrow_type (normal τ1) (normal ρ) τ2) = has P τ1 || has P ρ || has P τ2.
  Proof. intros ? ? []. rewrite arrow_type_normal, has_normal; eauto using Kfun with shapes. Qed.

  Lemma has_com_type P τ Q R : Δ ⊢ τ ∷ transformer -> is_location Δ (process Q) -> is_location Δ (process R) ->
    has P (com_type τ (process Q) (process R)) = bool_decide (Q = P) || bool_decide (R = P) || has P τ /\
    (Q <> P -> has P (TCall τ (process Q)) = has P τ).
  Proof.
    intros Hτ HQ HR. assert (Hother : forall Q, Q <> P -> has P (TCall τ (process Q)) = has P τ).
    { intros Q' ?. unfold has. erewrite (present_at_nobody Ground Ground (presence_in _ τ)).
      - simpl. unfold view_of at 2. now rewrite bool_decide_eq_false_2 by congruence.
      - apply (presence_fits _ _ _ _ (kinded_shaped _ _ _ Hτ)), view_of_fits. }
    split; auto. etrans; [apply (has_normal P _ (classified_has_shape _ _ _ (com_kinded _ _ _ _ Hτ HQ HR)))|].
    rewrite has_function. change (has P (Both ?a ?b)) with (has P a || has P b). rewrite !has_process.
    repeat case_bool_decide; rewrite ?orb_true_r; auto. rewrite !Hother by done. now destruct (has P τ).
  Qed.

  Lemma somebody_is_present τ : is_type Δ τ -> (forall P, has P τ = true) \/ exists P, P ∈ Θ /\ Name P ∈ mentioned τ.
  Proof.
    type_induction τ; intros Htype; pose proof (kinded_parts _ _ _ (proj1 Htype)) as Hparts; simpl in Hparts; try done; auto.
    2-3: destruct Hparts as [_ Hν], Htype as [_ [= Hnormal]]; change (normal ν = ν) in Hnormal;
      destruct (closed_location _ _ (plain_names_declaring Θ) Hν) as [P ->]; [rewrite <- Hnormal; eapply normal_is_closed, Hν|];
      right; exists P; split; [apply location_declared; split; eauto | constructor].
    2-4: first [apply arrow_sides in Htype | apply sum_is_type in Htype | apply product_is_type in Htype];
      destruct (IH1 (proj1 Htype)) as [Hall|(P & ? & ?)];
      [left; intros P; autorewrite with presence; now rewrite Hall | right; exists P; simpl; rewrite elem_of_app; auto].
    - destruct Hparts as (K & HK & _ & Hsub). destruct a; simpl in HK; [case_decide|]; inv HK. inv Hsub.
    - naive_solver.
    - destruct Hparts as (K1 & Hτ1%kinded_shaped & _). apply type_contracted in Htype.
      inversion Htype as [| | | | | | | |? ? a Ha| | |]. discriminate (known_head _ nothing _ _ _ _ Hτ1 Ha).
      intros. apply shapes_declaring.
  Qed.

  Section Signature.
    Context (Σ : list ty) (HΣ : closed_signature Σ).

    (** The atoms of a value's type cover all that it mentions and captures. *)
    Lemma value_is_covered cover V : Everyone ∉ cover -> forall Γ τ, typed Σ Δ Γ V τ -> Forall (is_type Δ) Γ ->
      is_value V = true -> atoms τ ⊆ cover ->
      needs (lacks cover) (whose (fun υ => existsb (is_uncovered cover) (atoms υ)) Γ) V = false.
    Proof.
      intros Hnone.
      assert (Hmentions : forall τ υ class, is_type Δ τ -> atoms τ ⊆ cover -> classified Δ υ class ->
                (forall P, has P υ = true -> has P τ = true) -> mentions (lacks cover) υ = false).
      { intros τ υ class Hτ Hsubset Hυ Hpresent. apply existsb_false.
        intros a (P & -> & [Hin|Hin]%Hpresent%(type_has _ _ Hτ))%(mentioned_is_present _ _ _ Hυ); apply Hsubset in Hin; [done|].
        now apply lacks_false. }
      induction V as [x| |ν|n ν|τ1 ρ M _| |K M _|? _ ?|υ V IH|υ V IH| |V IH W IHW| | |υ ν1 ν2|]; intros Γ whole Htyped HΓ HV Hsubset; try done.
      all: pose proof (typed_is_type _ HΣ _ _ _ _ Htyped HΓ) as Htype; pose proof (fun υ c => Hmentions _ υ c Htype Hsubset) as Hpart.
      all: clear Hmentions; cbn [needs].
      - inversion Htyped as [? ? ? Hx| | | | | | | | | | | | | | |]. unfold whose. rewrite Hx. apply existsb_false.
        intros. apply is_uncovered_false. auto.
      - inversion Htyped as [| |? ? [_ Hν]| | | | | | | | | | | | |]; subst. now apply (Hpart _ _ Hν).
      - inversion Htyped as [| | |? ? ? [_ Hν]| | | | | | | | | | | |]; subst. now apply (Hpart _ _ Hν).
      - inversion Htyped as [| | | |? ? ? ? τ2 Hτ1 Hρ HM Hcovers| | | | | | | | | | |]; subst.
        assert (is_type Δ τ2) by eauto using typed_is_type, normal_is_type. repeat apply orb_false_intro.
        1-2: eapply Hpart; [eassumption|]; intros P; rewrite has_arrow_type by done; unbool; auto.
        destruct Hcovers as [?%Hsubset|Hcovers]; [done|]. revert Hcovers. apply false_by_contraposition, needs_mono.
        + intros a. rewrite <- !not_false_iff_true, !lacks_false. auto.
        + apply but_first_mono. intros x. rewrite !whose_true. intros (υ & ? & Huncovered). exists υ. split; auto.
          revert Huncovered. rewrite <- !not_false_iff_true, !existsb_false. setoid_rewrite is_uncovered_false.
          intros Huncovered Hυ. apply Huncovered. intros y [|[]]%Hυ; auto.
      - inv Htyped. destruct Hnone. apply Hsubset. constructor.
      - inversion Htyped as [| | | | | | | |? ? τ1 ? HM Hother| | | | | | |]; subst. apply orb_false_intro.
        + apply (Hpart _ _ Hother). intros P. rewrite has_sum, has_normal by eauto with shapes. unbool. auto.
        + apply (IH _ τ1); auto. clear -Hsubset. set_solver.
      - inversion Htyped as [| | | | | | | | |? ? ? τ2 HM Hother| | | | | |]; subst. apply orb_false_intro.
        + apply (Hpart _ _ Hother). intros P. rewrite has_sum, has_normal by eauto with shapes. unbool. auto.
        + apply (IH _ τ2); auto. clear -Hsubset. set_solver.
      - inversion Htyped as [| | | | | | | | | | |? ? ? τ1 τ2| | | |]; subst. apply andb_true_iff in HV as [].
        apply orb_false_intro; [apply (IH _ τ1) | apply (IHW _ τ2)]; auto; clear -Hsubset; set_solver.
      - inversion Htyped as [| | | | | | | | | | | | | |? ? ? ? Hυ [L1 _] [L2 _]|]; subst.
        destruct (location_is_process _ L1) as (Q & -> & _), (location_is_process _ L2) as (R & -> & _).
        rewrite !orb_false_iff. split_and!; [apply (Hpart _ _ Hυ) | apply (Hpart _ _ (proj2 L1)) | apply (Hpart _ _ (proj2 L2))].
        all: intros P; rewrite (proj1 (has_com_type P _ _ _ Hυ L1 L2)), ?has_process, !orb_true_iff; auto.
    Qed.

    Lemma value_needs_only V τ : typed Σ Δ [] V τ -> is_value V = true -> needs_only (atoms τ) V.
    Proof.
      intros Htyped HV. destruct (decide (Everyone ∈ atoms τ)) as [|Hnone]; [now left | right]. intros c.
      generalize (value_is_covered _ _ Hnone _ _ Htyped (Forall_nil_2 _) HV (reflexivity _)).
      apply false_by_contraposition, (needs_in_scope _ _ _ _ _ Htyped). simpl. lia.
    Qed.

    (** Whoever a value mentions or captures is present in its type. *)
    Lemma open_value_needs P Γ V τ : typed Σ Δ Γ V τ -> Forall (is_type Δ) Γ -> is_value V = true ->
      has P τ = false -> needs (is P) (whose (has P) Γ) V = false.
    Proof.
      intros Htyped HΓ HV Habsent%not_true_iff_false. rewrite type_has in Habsent by eauto using typed_is_type.
      generalize (value_is_covered (atoms τ) _ (fun H => Habsent (or_introl H)) _ _ Htyped HΓ HV (reflexivity _)).
      apply false_by_contraposition, needs_mono.
      - intros a ->%bool_decide_eq_true. apply not_false_is_true. intros ?%lacks_false. apply Habsent. now right.
      - intros x. rewrite !whose_true. intros (υ & Hx & Hυ). exists υ. split; auto. apply not_false_is_true. intros Hcovered.
        apply Habsent, (covered_includes _ _ _ Hcovered), type_has, Hυ. eapply Forall_lookup_1; eassumption.
    Qed.

    Lemma value_needs P c V τ : typed Σ Δ [] V τ -> is_value V = true -> needs (is P) c V = true -> has P τ = true.
    Proof.
      intros Htyped HV Hneeds. apply not_false_is_true. intros Habsent.
      apply (needs_in_scope _ _ _ _ _ Htyped _ _ (whose (has P) [])) in Hneeds; [|simpl; lia].
      erewrite open_value_needs in Hneeds; eauto; done.
    Qed.

    Lemma typed_subst_value Γ υ M τ V : typed Σ Δ (Γ ++ [υ]) M τ -> typed Σ Δ [] V υ -> is_value V = true ->
      typed Σ Δ Γ (subst_term (length Γ) V M) τ.
    Proof. intros. eapply typed_subst_term; eauto using value_needs_only, plain_names_declaring. Qed.

    Lemma typed_beta υ M τ V :
      typed Σ Δ [υ] M τ -> typed Σ Δ [] V υ -> is_value V = true -> typed Σ Δ [] (subst_term 0 V M) τ.
    Proof. apply (typed_subst_value []). Qed.

    Lemma closed_type M τ : typed Σ Δ [] M τ -> is_type Δ τ.
    Proof. eauto using typed_is_type. Qed.

    Lemma typed_more_processes M τ : typed Σ (declaring []) [] M τ -> typed Σ Δ [] M τ.
    Proof.
      intros Htyped. pose proof (typed_subst_types _ HΣ _ _ _ _ Htyped (Forall_nil_2 _) _ _ (instantiates_more_processes Θ)) as Hmore.
      now rewrite subst_types_id, subst_id, (proj2 (typed_is_type _ HΣ _ _ _ _ Htyped (Forall_nil_2 _))) in Hmore.
    Qed.
  End Signature.
End Processes.

(** * What a term does not mention *)

Lemma needs_nothing_outside Σ Δ Γ M τ : typed Σ Δ Γ M τ -> forall (v : symbol -> bool) (c : nat -> bool),
  (forall a, v a = true -> Δ a = None) -> (forall x, c x = false) -> needs v c M = false.
Proof.
  assert (Hmentions : forall (Δ : context) v τ c, (forall a, v a = true -> Δ a = None) -> classified Δ τ c -> mentions v τ = false).
  { clear. intros Δ v τ c Hv Hτ. apply existsb_false. intros a [? Ha]%mentioned_is_free%normal_symbols%(classified_in_scope _ _ _ Hτ).
    apply not_true_is_false. intros ?%Hv. congruence. }
  intros Htyped. typing_induction Htyped; intros v c Hv Hc; cbn [needs]; unfold is_end, is_location in *; destruct_and?.
  all: assert (forall x, but_first c x = false) by (intros []; simpl; auto); repeat apply orb_false_intro; eauto.
  apply IH; auto. each_symbol; [done|]. rewrite extend_shift. now intros ->%Hv.
Qed.

(** The type of a term mentions only what the term, or the type of a variable in it, does. *)
Lemma type_mentions Σ Δ Γ M τ : closed_signature Σ -> typed Σ Δ Γ M τ -> Forall (is_type Δ) Γ -> forall a, a ∈ mentioned τ ->
  (exists υ, υ ∈ Γ /\ a ∈ mentioned υ) \/ forall v c, v a = true -> needs v c M = true.
Proof.
  assert (Hwritten : forall a τ (v : symbol -> bool), a ∈ mentioned (normal τ) -> v a = true -> mentions v τ = true).
  { intros. apply existsb_true. eauto. }
  assert (Harrow : forall a τ1 ρ τ2, a ∈ mentioned (arrow_type τ1 ρ τ2) -> a ∈ mentioned τ1 \/ a ∈ mentioned ρ \/ a ∈ mentioned τ2).
  { intros a τ1 ρ τ2. pose proof (set_symbols false (TArrow τ1 ρ τ2) a) as Hset. unfold arrow_type. cbn [symbols] in *.
    rewrite !elem_of_app in *. tauto. }
  assert (Hlocation : forall Δ a ν, is_location Δ ν -> a ∈ mentioned ν -> a ∈ mentioned (normal ν)) by now intros ? ? ? [[? ->] _].
  intros HΣ Htyped. typing_induction Htyped; intros HΓ a Ha; cbn [needs]; repeat setoid_rewrite orb_true_iff.
  all: try pose proof (typed_is_type _ HΣ _ _ _ _ HM HΓ) as Htype.
  all: try (assert (Hpart := fun Ha => IH HΓ a Ha); cbn [symbols] in Hpart; rewrite ?elem_of_app in Hpart).
  - left. eauto using elem_of_list_lookup_2.
  - destruct (classified_in_scope _ _ _ (proj1 (HΣ _ _ Hf)) _ (mentioned_is_free _ _ Ha)) as [? Hkind]. now destruct a.
  - right. eauto.
  - right. eauto.
  - apply Harrow in Ha as [|[|Ha]]; [right; eauto..|].
    apply IH in Ha as [(υ & [->|]%elem_of_cons & ?)|]; auto using normal_is_type; [right | left]; eauto.
  - destruct Hpart; auto.
  - apply in_binder in Ha as [[[=] _]|[(? & (υ & -> & ?)%elem_of_list_fmap & Hυ)|Hneeds]%IH]; auto using types_shifted.
    { rewrite in_shifted in Hυ. eauto. }
    right. intros. apply Hneeds. now rewrite under_shift.
  - apply all_parts in Htype as [_ Hτ1%type_shaped%shaped_extend].
    rewrite <- (normal_instance _ _ _ _ _ Hτ1 (kinded_shaped _ _ _ Hτ2)) in Ha. apply normal_symbols, in_subst in Ha as (b & Hb).
    revert b Hb. each_symbol; intros [? Ha]; [right; eauto|]. apply elem_of_list_singleton in Ha as <-.
    destruct (IH HΓ a); auto. rewrite in_binder. auto.
  - apply elem_of_app in Ha as [[]%Hpart|]; auto. right. eauto.
  - apply elem_of_app in Ha as [|[]%Hpart]; auto. right. eauto.
  - apply sum_is_type in Htype as []. apply IH1 in Ha as [(υ & [->|]%elem_of_cons & ?)|]; eauto. destruct Hpart; auto.
  - apply elem_of_app in Ha as [[]%Hpart|[]%IHN]; auto.
  - destruct Hpart; auto.
  - destruct Hpart; auto.
  - assert (Hcall : forall ν, is_location Δ ν -> a ∈ mentioned (normal (TCall τ ν)) -> a ∈ mentioned (normal τ) \/ a ∈ mentioned ν).
    { intros ν [_ Hν%kinded_shaped]. apply kinded_shaped in Hτ.
      rewrite (calls_always_agree _ _ _ _ _ _ _ Hτ (normal_shaped _ _ _ Hτ) Hν Hν); [|symmetry; eauto using normal_twice | done].
      now intros ?%normal_symbols%elem_of_app. }
    destruct Hν1, Hν2. right. intros v _ ?. apply Harrow in Ha as [[]%Hcall|[[]%elem_of_app|[]%Hcall]]; eauto.
  - destruct Hpart; auto.
Qed.
