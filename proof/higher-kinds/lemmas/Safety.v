(** Preservation and progress. *)

From PolyChor Require Export Reduction Running.

Lemma signature_lookup D f τ : signature D !! f = Some τ <-> exists υ body, D !! f = Some (υ, body) /\ τ = normal υ.
Proof. unfold signature. rewrite lookup_map_Some. split; [intros ([] & ? & ?) | intros (? & ? & ? & ?)]; eauto. Qed.

Lemma definitions_closed D : definitions_ok D -> closed_signature (signature D).
Proof. intros HD f τ (υ & body & []%HD & ->)%signature_lookup. now apply normal_is_type. Qed.

(** Neither end is in the transformer, so swapping them only moves the value. *)
Lemma swap_sent_type Θ τ P Q :
  declaring Θ ⊢ τ ∷ transformer -> is_end (declaring Θ) τ (process P) -> is_end (declaring Θ) τ (process Q) ->
  normal (subst (swapped P Q) (normal (TCall τ (process P)))) = normal (TCall τ (process Q)).
Proof.
  intros Hτ HP HQ. pose proof (body_kinded _ _ Hτ) as Hbody.
  assert (Hcall : forall R, is_end (declaring Θ) τ (process R) ->
            normal (TCall τ (process R)) = normal (subst (instance (process R)) (body_of τ)) /\ Name R ∉ free (body_of τ)).
  { intros R [[_ HR] Hapart]. split.
    - unfold body_of. rewrite (instantiate_normal _ _ _ _ _ Hbody (fits_instance _ _ _ HR)). cbn [subst_with]. now rewrite instance_shift.
    - intros Hfree. specialize (Hapart (Name R) Hfree _ (view_of_respects Θ R)). simpl in Hapart. now rewrite bool_decide_eq_true_2 in Hapart. }
  destruct (Hcall _ HP) as [-> ?], (Hcall _ HQ) as [-> ?]. erewrite instantiate_normal.
  - rewrite (subst_fuse _ _ _ _ (after_instance _ _)). f_equal. apply subst_agree. unfold swapped.
    intros [R|[|i]] ?; simpl; now rewrite ?swap_name_left, ?swap_name_other by congruence.
  - apply (kinded_subst _ _ _ _ _ (classified_normal _ _ _ Hbody)), fits_instance, HP.
  - apply instantiates_swapped; eapply end_declared; eassumption.
Qed.

Lemma value_does_not_reduce D M e M' : reduces D M e M' -> is_value M = false.
Proof. induction 1; simpl; unbool; auto. Qed.

Section Program.
  Context (Θ : list name) (D : list (ty * tm)) (HD : definitions_ok D).
  Notation closed := (typed (signature D) (declaring Θ) []).
  Let HΣ := definitions_closed D HD.

  Lemma body_typed f υ body τ : D !! f = Some (υ, body) -> closed (Def f) τ -> τ = normal υ /\ closed body τ.
  Proof.
    intros Hf Htyped. inversion Htyped as [|? ? ? (? & ? & Hsame & ->)%signature_lookup| | | | | | | | | | | | | |].
    rewrite Hf in Hsame. injection Hsame as <- <-. split; auto. apply typed_more_processes; auto. now apply HD in Hf.
  Qed.

  Lemma instantiates_argument K τ : is_set (declaring Θ) (restrictions K) -> declaring Θ ⊢ τ ∷ normal_kind K ->
    instantiates (extend K (declaring Θ)) (instance (normal τ)) (declaring Θ).
  Proof.
    intros HK Hτ. apply instantiates_under; [apply instantiates_id, plain_names_declaring | | eapply normal_is_closed, Hτ].
    rewrite subst_kind_id. apply classified_normal, kinded_at_written; eauto with shapes.
  Qed.

  Lemma normal_argument K τ1 τ2 : is_type (declaring Θ) (TAll K τ1) -> declaring Θ ⊢ τ2 ∷ K ->
    normal (subst (instance (normal τ2)) τ1) = normal (subst (instance τ2) τ1).
  Proof. intros [_ Hτ1%type_shaped%shaped_extend]%all_parts Hτ2%kinded_shaped. apply (normal_instance _ _ _ _ _ Hτ1 Hτ2). Qed.

  Lemma preservation_of_step M e M' : reduces D M e M' -> forall τ, closed M τ -> closed M' τ.
  Proof.
    induction 1 as [| |? ? ? Hf| |υ P Q| | | | | | | | | | | | | |]; intros τ' HM; try solve [inv HM; econstructor; eauto].
    - inv HM. match goal with H : closed (Abs _ _ _) _ |- _ => inv H end. eauto using typed_beta.
    - inversion HM as [| | | | | | |? ? ? τ1 ? Hfun Hargument| | | | | | | |]; subst.
      rewrite <- (normal_argument _ _ _ (closed_type _ _ HΣ _ _ Hfun) Hargument). inv Hfun.
      eapply (typed_subst_types _ HΣ _ []); eauto using instantiates_argument.
    - now destruct (body_typed _ _ _ _ Hf HM).
    - now inv HM.
    - inv HM. match goal with H : closed (Com _ _ _) _ |- _ => inv H end. rewrite <- (swap_sent_type Θ υ P Q) by done.
      eapply (typed_subst_types _ HΣ _ []); eauto using instantiates_swapped, end_declared.
    - inv HM. match goal with H : closed (Inl _ _) _ |- _ => inv H end. eauto using typed_beta.
    - inv HM. match goal with H : closed (Inr _ _) _ |- _ => inv H end. eauto using typed_beta.
    - inv HM. now match goal with H : closed (Pair _ _) _ |- _ => inv H end.
    - inv HM. now match goal with H : closed (Pair _ _) _ |- _ => inv H end.
  Qed.

  Lemma progress_of_term M τ : closed M τ -> is_value M = true \/ exists e M', reduces D M e M'.
  Proof.
    remember (declaring Θ) as Δ0 eqn:HΔ. remember (@nil ty) as Γ0 eqn:HΓ. induction 1; subst; simpl; auto.
    all: repeat match goal with IH : _ = _ -> [] = [] -> _ |- _ => destruct (IH eq_refl eq_refl) as [?|(? & ? & ?)]; clear IH end.
    all: unbool; try solve [eauto 6 using reduces]; right.
    all: try match goal with
         | H : closed ?V ?τ, HV : is_value ?V = true |- _ =>
             match τ with TArrow _ _ _ => idtac | TAll _ _ => idtac | TSum _ _ => idtac | TProd _ _ => idtac end;
             inv H; try discriminate
         end.
    all: repeat match goal with
         | H : is_end _ _ _ |- _ => destruct H as [H _]
         | H : is_location _ _ |- _ => apply location_is_process in H as (? & -> & _)
         | H : signature _ !! _ = _ |- _ => apply signature_lookup in H as (? & ? & ? & _)
         end.
    all: eauto 6 using reduces.
  Qed.

  (** The two ends of a message are different processes of the program. *)
  Definition event_ok (e : event) : Prop :=
    match e with Silent => True | Sent P Q _ | Chose P Q _ => P <> Q /\ P ∈ Θ /\ Q ∈ Θ end.

  Lemma step_event_ok M e M' : reduces D M e M' -> forall τ, closed M τ -> event_ok e.
  Proof.
    induction 1; intros τ' HM; inv HM; simpl; eauto; unfold if_distinct; case_decide; simpl; auto.
    - repeat split; auto; eapply location_declared; eauto.
    - match goal with H : closed (Com _ _ _) _ |- _ => inv H end. eauto using end_declared.
  Qed.

  Definition takes_part (P : name) (e : event) : Prop :=
    match e with Silent => False | Sent Q R _ | Chose Q R _ => P = Q \/ P = R end.

  Lemma needs_beta v σ V M :
    closed V σ -> is_value V = true -> needs v no_variable V = false -> needs v (but_first no_variable) M = false ->
    needs v no_variable (subst_term 0 V M) = false.
  Proof.
    intros HV ? Hn. apply false_by_contraposition, needs_subst_term; [discriminate|].
    intros c Hc. simpl. rewrite <- Hn. revert Hc. eapply needs_in_scope; eauto. simpl. lia.
  Qed.

  (** A process that a term does not mention stays out of its run. *)
  Lemma unmentioned_stays P M e M' : reduces D M e M' -> forall τ, closed M τ ->
    needs (is P) no_variable M = false -> needs (is P) no_variable M' = false /\ ~ takes_part P e.
  Proof.
    induction 1 as [|K M υ|? ? ? Hf|Q R|υ Q R V| | | | |? ? ? ? ? IH|? ? ? ? ? ? IH|? ? ? ? ? IH|? ? ? ? ? IH|? ? ? ? ? IH
      |? ? ? ? ? ? IH|? ? ? ? ? IH|? ? ? ? ? ? IH|? ? ? ? IH|? ? ? ? IH]; intros τ' HM; cbn [needs].
    all: rewrite ?mentions_process, ?orb_false_iff; intros Hneeds.
    all: try solve [inv HM; edestruct IH; [eassumption | tauto | tauto] | simpl; tauto].
    - inv HM. split; [eapply needs_beta; eauto; tauto | tauto].
    - inversion HM as [| | | | | | |? ? ? ? ? Hfun Hargument| | | | | | | |]; subst.
      inversion Hfun as [| | | | | |? ? ? ? HK Hbody| | | | | | | | |]; subst. split; auto. destruct Hneeds as [Hυ Hneeds].
      revert Hneeds. eapply false_by_contraposition, (needs_subst_types _ _ _ _ _ Hbody); auto.
      + eapply fits_keeps_shapes, instantiates_argument; eassumption.
      + each_symbol; [|now intros ? ->%elem_of_list_singleton]. intros b Hb. now rewrite (proj1 (existsb_false _ _) Hυ _ Hb).
    - apply HD in Hf as [_ Hbody]. split; auto. apply (needs_nothing_outside _ _ _ _ _ Hbody); auto. now intros [].
    - unbool. unfold if_distinct. case_decide; simpl; intuition congruence.
    - unbool. split; [|unfold if_distinct; case_decide; simpl; intuition congruence].
      inversion HM as [| | | | |? ? ? ? ? ? Hcom HV| | | | | | | | | |]; subst. inv Hcom. destruct Hneeds as [[[_ ?] ?] Hneeds].
      revert Hneeds. eapply false_by_contraposition, (needs_subst_types _ _ _ _ _ HV); auto.
      + eapply fits_keeps_shapes, instantiates_swapped; eapply end_declared; eassumption.
      + intros [S|] ? ->%elem_of_list_singleton; simpl; auto. unfold is, swap_name. unbool. repeat case_decide; congruence.
    - inv HM. match goal with H : closed (Inl _ _) _ |- _ => inv H end. split; [eapply needs_beta; eauto; tauto | tauto].
    - inv HM. match goal with H : closed (Inr _ _) _ |- _ => inv H end. split; [eapply needs_beta; eauto; tauto | tauto].
  Qed.
End Program.
