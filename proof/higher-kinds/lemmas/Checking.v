(** The checker accepts exactly what has a kind or a type. *)

From PolyChor Require Export Checker DeclaredKinds Safety.

Definition is_formed (Δ : context) : Prop := forall a K, Δ a = Some K -> is_shaped Δ K.

Lemma formed_declaring Θ : is_formed (declaring Θ).
Proof. intros [Q|] K; simpl; [case_decide|]; intros [= <-]. apply nobody_has_shape. Qed.

Lemma formed_extend K Δ : is_formed Δ -> is_shaped Δ K -> is_formed (extend K Δ).
Proof.
  intros HΔ HK. refine (symbol_cases _ _ _); [intros ? [= <-] | intros a ?; rewrite extend_shift; intros (K' & ? & ->)%fmap_Some].
  all: rewrite is_shaped_shift; eauto.
Qed.

Lemma extreme_skeleton K : forall b K', skeleton K = skeleton K' -> extreme b K = extreme b K'.
Proof. unfold skeleton. induction K; intros b [] [=]; simpl; f_equal; auto. Qed.

Section Processes.
  Context (Θ : list name).
  Notation within Ks := (context_of Θ Ks).

  Lemma check_restrictions Ks K : join_kind andb (map_kind (fun ρ => check Θ Ks ρ ASet) K) = check Θ Ks (restrictions K) ASet.
  Proof. apply (join_map andb (fun ρ => check Θ Ks ρ ASet)). intros. simpl. now rewrite andb_true_r. Qed.

  Definition is_set_form (τ : ty) : bool := match τ with Nobody | Everyone | Both _ _ => true | _ => false end.

  Lemma check_member Ks τ : is_set_form τ = false -> check Θ Ks τ ASet = check Θ Ks τ (OfKind (extreme true (declared (within Ks) τ))).
  Proof. now destruct τ. Qed.

  Lemma restrict_bare K : restrict (bare K) (without K) = K.
  Proof. now destruct K. Qed.

  Lemma check_sound τ : forall Ks c, is_formed (within Ks) -> check Θ Ks τ c = true ->
    is_shaped (within Ks) (declared (within Ks) τ) /\
    (match c with OfKind K => is_shaped (within Ks) K | ASet => True end -> classified (within Ks) τ c).
  Proof.
    assert (Hwrap : forall Ks τ c (K := match c with OfKind K => K | ASet => extreme true (declared (within Ks) τ) end),
      are_apart Ks τ (without K) = true -> (is_shaped (within Ks) (bare K) -> within Ks ⊢ τ ∷ bare K) ->
      match c with OfKind K => is_shaped (within Ks) K | ASet => True end -> classified (within Ks) τ c).
    { clear. intros Ks τ c K Hapart Hbare Hc. assert (is_shaped (within Ks) K) by (destruct c; [done | apply extreme_shaped]).
      enough (within Ks ⊢ τ ∷ K) by (destruct c; eauto using Kmember). specialize (Hbare ltac:(auto with shapes)).
      rewrite <- (restrict_bare K). apply Kwithout; auto with shapes. apply are_apart_exact; eauto with shapes. }
    pose proof nobody_has_shape as Hnobody.
    type_induction τ; intros Ks c Hformed [Hcheck Hapart]%andb_true_iff; fold (check Θ) in Hcheck; rewrite ?check_restrictions in Hcheck.
    10-12: destruct c; try done; split; [apply Hnobody | intros _].
    10-11: constructor.
    10: apply andb_true_iff in Hcheck as []; apply Kboth; [apply IH1 | apply IH2]; auto.
    all: pose proof (Hwrap _ _ _ Hapart) as Hresult; clear Hapart Hwrap; cbv zeta in Hresult.
    all: revert Hcheck Hresult; match goal with |- context [bare ?K] => generalize K end; intros goal Hcheck Hresult.
    2-7: destruct goal as [[]|]; try done; rewrite ?andb_true_iff in Hcheck; destruct_and?; split; [apply Hnobody|].
    2-7: apply Hresult; intros _; constructor; try solve [first [apply IH | apply IH1 | apply IH2 | apply IHρ | apply IHK]; auto].
    - cbn [declared]. destruct (within Ks a) as [K0|] eqn:Ha; [|done]. split; [eauto|]. apply Hresult.
      apply (check_subkind_exact _ true) in Hcheck. eauto using Ksub, Kvar.
    - apply (IH (K :: Ks)); auto. apply formed_extend; auto. eapply classified_has_shape, (IHK _ ASet); auto.
    - destruct goal as [|K1 K2]; [done|]. apply andb_true_iff in Hcheck as [[HK Hbody]%andb_true_iff Hsub%(check_subkind_exact _ true)].
      apply IHK in HK as [_ HK]; auto. specialize (HK I). apply IH in Hbody as [HD Hbody]; [|apply formed_extend; eauto with shapes].
      split; [eauto using declared_fun_shaped with shapes|]. apply Hresult. intros Hgoal. eapply Ksub; [apply Kabs, Hbody | now constructor | done]; auto.
      apply is_shaped_shift. now apply has_shape_arrow in Hgoal.
    - cbn [declared] in *. destruct (declared (within Ks) τ1) as [|D1 D2] eqn:Hdeclared; [done|].
      apply andb_true_iff in Hcheck as [[HD Hfunction]%IH1 [_ Hargument]%IH2]; auto. rewrite Hdeclared, has_shape_arrow in HD.
      split; [tauto|]. apply Hresult. intros ?. eapply Kapp; [apply Hfunction, has_shape_arrow | apply Hargument]; intuition auto.
  Qed.

  Lemma check_complete τ : forall Ks c, classified (within Ks) τ c -> check Θ Ks τ c = true.
  Proof.
    assert (Hmember : forall Ks τ, is_set_form τ = false -> (forall K, within Ks ⊢ τ ∷ K -> check Θ Ks τ (OfKind K) = true) ->
              forall c, classified (within Ks) τ c -> check Θ Ks τ c = true).
    { clear. intros Ks τ Hform Hkinds [K|]; auto. intros Hset%set_parts. assert (exists K, within Ks ⊢ τ ∷ K) as [K HK] by now destruct τ.
      destruct (declared_domains _ _ _ HK) as (_ & Hskeleton & _). rewrite check_member, (extreme_skeleton _ _ _ Hskeleton) by done.
      apply Hkinds, (Ksub _ _ _ _ HK); [apply extreme_subkinds | apply extreme_shaped]. }
    type_induction τ; intros Ks.
    10-12: intros [K|]; [now intros ?%kinded_parts | intros Hset%set_parts; simpl; try done].
    10: now rewrite IH1, IH2 by tauto.
    all: apply Hmember; [done|]; intros goal Hτ; pose proof (kinded_parts _ _ _ Hτ) as Hparts; cbn [by_its_rule] in Hparts.
    all: apply andb_true_iff; fold (check Θ); split; [rewrite ?check_restrictions | apply (are_apart_exact Θ); eauto using kinded_apart with shapes].
    2-7: destruct Hparts as [Hstar Hparts], goal; inv Hstar; destruct_and?; rewrite ?andb_true_iff; split_and!; auto.
    - destruct Hparts as (K0 & -> & _ & ?). now apply (check_subkind_exact _ true).
    - destruct Hparts as (K1 & K2 & Hgoal & ? & ? & ?), goal; inv Hgoal. rewrite !andb_true_iff, (check_subkind_exact _ true). auto.
    - destruct Hparts as (K1 & (HD & Hskeleton & Hrelaxed & Hwider)%declared_domains & Hargument).
      destruct (declared (within Ks) τ1) as [|D1 D2]; [done|]. apply has_shape_arrow in HD as (? & _). inv Hwider.
      rewrite IH1, IH2; eauto using Ksub. eapply weaker_result; eauto with shapes.
  Qed.

  Theorem check_exact Ks τ K : is_formed (within Ks) -> is_shaped (within Ks) K -> check Θ Ks τ (OfKind K) = true <-> within Ks ⊢ τ ∷ K.
  Proof. split; [intros []%check_sound; auto | apply check_complete]. Qed.

  Lemma check_set_exact Ks ρ : is_formed (within Ks) -> check Θ Ks ρ ASet = true <-> is_set (within Ks) ρ.
  Proof. split; [intros []%check_sound; auto | apply check_complete]. Qed.

  (** * The premises of the typing rules *)

  Lemma check_covers_exact cover Γ M : check_covers cover Γ M = true <-> covers cover Γ M.
  Proof. unfold check_covers. now rewrite orb_true_iff, has_everyone, negb_true_iff. Qed.

  Section Premises.
    Context Ks (Hformed : is_formed (within Ks)).

    Lemma check_star_exact τ : check Θ Ks τ (OfKind star) = true <-> within Ks ⊢ τ ∷ star.
    Proof. apply check_exact, nobody_has_shape. done. Qed.

    Lemma check_transformer_exact τ : check Θ Ks τ (OfKind transformer) = true <-> within Ks ⊢ τ ∷ transformer.
    Proof. apply check_exact, has_shape_arrow; [done | split_and!; apply nobody_has_shape]. Qed.

    Lemma check_location_exact ν : check_location Θ Ks ν = true <-> is_location (within Ks) ν.
    Proof.
      unfold is_location. rewrite <- (check_exact _ ν proc Hformed (nobody_has_shape _)).
      split; [destruct ν; try done; eauto | now intros [[a ->] ?]].
    Qed.

    Lemma check_end_exact τ ν : check_end Θ Ks τ ν = true <-> is_end (within Ks) τ ν.
    Proof.
      unfold check_end, is_end. rewrite andb_true_iff, check_location_exact, forallb_true. setoid_rewrite in_outside.
      split; intros [? ?]; split; auto; intros; apply (are_apart_exact Θ); auto with shapes; eexists; now constructor.
    Qed.

    Lemma check_passes_exact τ ν1 ν2 : is_end (within Ks) τ ν1 -> is_end (within Ks) τ ν2 ->
      check_passes Θ Ks τ ν1 ν2 = true <-> passes_no_function (within Ks) τ ν1 ν2.
    Proof.
      intros. assert (has_shape (shapes (within Ks)) Everyone) by (eexists; constructor). unfold check_passes, passes_no_function.
      now rewrite orb_true_iff, andb_true_iff, !(are_apart_exact Θ) by eauto with shapes.
    Qed.
  End Premises.

  (** * Terms *)

  Context (Σ : list ty) (HΣ : closed_signature Σ).

  Lemma check_term_sound M : forall Ks Γ τ, is_formed (within Ks) -> Forall (is_type (within Ks)) Γ ->
    check_term Θ Σ Ks Γ M = Accepted τ -> typed Σ (within Ks) Γ M τ.
  Proof.
    induction M; intros Ks Γ result Hformed HΓ Hcheck; cbn [check_term] in Hcheck; unfold from_option in Hcheck.
    all: repeat (case_match; try discriminate Hcheck); simplify_eq.
    all: repeat match goal with
         | H : _ && _ = true |- _ => apply andb_true_iff in H as [? ?]
         | H : bool_decide _ = true |- _ => apply bool_decide_eq_true in H; subst
         | H : check _ _ _ (OfKind star) = true |- _ => rewrite check_star_exact in H by done
         | H : check _ _ _ (OfKind transformer) = true |- _ => rewrite check_transformer_exact in H by done
         | H : check _ _ _ ASet = true |- _ => rewrite check_set_exact in H by done
         | H : check_location _ _ _ = true |- _ => rewrite check_location_exact in H by done
         | H : check_end _ _ _ _ = true |- _ => rewrite check_end_exact in H by done
         | H : check_passes _ _ _ _ _ = true |- _ => rewrite check_passes_exact in H by done
         | H : check_covers _ _ _ = true |- _ => rewrite check_covers_exact in H
         | IH : forall Ks Γ τ, _ -> _ -> check_term _ _ Ks Γ ?M = _ -> _, HΓ : Forall _ ?Γ, H : check_term _ _ _ ?Γ ?M = _ |- _ =>
             apply IH in H; [pose proof (typed_is_type _ HΣ _ _ _ _ H HΓ) | done..]
         | H : is_type _ (TSum _ _) |- _ => apply sum_is_type in H as [? ?]
         | H : is_type _ (TAll _ _) |- _ => apply all_parts in H as [? _]
         | H : check _ _ _ (OfKind _) = true |- _ => rewrite check_exact in H by eauto with shapes
         end.
    all: try solve [econstructor; eauto using normal_is_type].
    constructor; auto. match goal with IH : forall Ks Γ τ, _ |- _ => apply (IH (K :: Ks)) end; simpl; eauto using formed_extend, types_shifted with shapes.
  Qed.

  Lemma check_term_complete Δ Γ M τ : typed Σ Δ Γ M τ -> forall Ks, Δ = within Ks -> is_formed Δ -> check_term Θ Σ Ks Γ M = Accepted τ.
  Proof.
    intros Htyped. typing_induction Htyped; intros Ks -> Hformed; cbn [check_term].
    all: rewrite ?Hx, ?Hf, ?(IH Ks), ?(IHN Ks), ?(IH1 Ks), ?(IH2 Ks), ?bool_decide_eq_true_2, ?check_complete by done.
    all: rewrite ?(proj2 (check_location_exact _ Hformed _)), ?(proj2 (check_end_exact _ Hformed _ _)), ?(proj2 (check_covers_exact _ _ _)) by done; auto.
    - rewrite (IH (K :: Ks)); eauto using formed_extend with shapes.
    - rewrite <- check_passes_exact in Hpasses by done. now rewrite Hpasses.
  Qed.
End Processes.

(** * Programs *)

Lemma nameless_type (Δ : context) τ c : (forall P, Δ (Name P) = None) -> classified Δ τ c -> has_a_name τ = false.
Proof. intros HΔ Hτ. apply existsb_false. intros [P|] [? Hkind]%(classified_in_scope _ _ _ Hτ); [congruence | done]. Qed.

Lemma nameless_term Σ Δ Γ M τ : typed Σ Δ Γ M τ -> (forall P, Δ (Name P) = None) -> names_a_process M = false.
Proof.
  intros Htyped. typing_induction Htyped; intros HΔ; cbn [names_a_process]; unfold is_end, is_location in *; destruct_and?.
  all: rewrite ?orb_false_iff; split_and?; eauto using nameless_type. apply IH. intros P. unfold extend. simpl. now rewrite HΔ.
Qed.

Lemma check_each_exact {A} (check : A -> verdict unit) l :
  check_each check l = Accepted tt <-> forall i x, l !! i = Some x -> check x = Accepted tt.
Proof.
  rewrite <- Forall_lookup. induction l as [|x l IH]; simpl; [now split|]. rewrite Forall_cons, <- IH.
  destruct (check x) as [[]|]; intuition congruence.
Qed.

Theorem check_program_exact p τ : check_program p = Accepted τ <-> well_typed p τ.
Proof.
  unfold check_program. split.
  - destruct (check_each check_signature _) as [[]|] eqn:Hsignatures; [|done].
    destruct (check_each (check_body _) _) as [[]|] eqn:Hbodies; [|done].
    rewrite check_each_exact in Hsignatures, Hbodies.
    assert (Hkinded : forall f υ body, definitions p !! f = Some (υ, body) -> declaring [] ⊢ υ ∷ star).
    { intros f υ body Hf%Hsignatures. unfold check_signature in Hf. repeat case_match; try done. now apply (check_star_exact [] [] (formed_declaring _)). }
    assert (HΣ : closed_signature (signature (definitions p))).
    { intros f ? (υ & body & ?%Hkinded & ->)%signature_lookup. now apply normal_is_type. }
    intros Hmain. split; [|apply (check_term_sound _ _ HΣ _ []); auto; apply formed_declaring].
    intros f υ body Hf. split; [eauto|]. apply Hbodies in Hf. unfold check_body in Hf. repeat case_match; try done. unbool. subst.
    apply (check_term_sound [] _ HΣ _ []); auto. apply formed_declaring.
  - intros [HD Hmain]. rewrite !(proj2 (check_each_exact _ _)).
    + apply (check_term_complete _ _ _ _ _ _ Hmain []), formed_declaring. done.
    + intros f [υ body] [_ Hbody]%HD. unfold check_body. cbn [fst snd].
      now rewrite (check_term_complete [] _ _ _ _ _ Hbody [] eq_refl (formed_declaring _)), bool_decide_eq_true_2.
    + intros f [υ body] [Hυ Hbody]%HD. unfold check_signature. cbn [fst snd].
      now rewrite (nameless_type (declaring []) _ _ ltac:(done) Hυ), (nameless_term _ _ _ _ _ Hbody), (check_complete [] _ []).
Qed.
