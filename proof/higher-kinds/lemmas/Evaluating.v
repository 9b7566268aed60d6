(** The evaluator and the simulator take steps of the calculus. *)

From PolyChor Require Export Evaluator Safety Confluence.

Lemma reduce_exact D M e M' : reduce D M = Some (e, M') <-> reduces D M e M'.
Proof.
  split.
  - revert e M'. induction M; intros e M' H; cbn [reduce] in H; unfold inside in H.
    all: repeat (case_match; try discriminate H); try discriminate H; injection H as <- <-; unbool; subst.
    all: solve [econstructor; eassumption | constructor; auto].
  - induction 1; cbn [reduce]; try match goal with H : reduces _ _ _ _ |- _ => apply value_does_not_reduce in H end.
    all: do 2 (repeat match goal with H : _ = _ |- _ => rewrite H; clear H end; simpl); reflexivity.
Qed.

Lemma run_for_sound {S A} next (step : S -> option (message A) -> S -> Prop) :
  (forall s m s', next s = Some (m, s') -> step s m s') ->
  forall fuel past start s t last, run step start (reverse past) s -> run_for next fuel past s = (t, last) ->
    run step start t last.
Proof.
  intros Hnext. induction fuel as [|fuel IH]; intros past start s t last Hrun; simpl; [congruence|].
  destruct (next s) as [[m s']|] eqn:E; [|congruence]. apply IH. rewrite reverse_cons.
  eauto using run_app, run_step, run_none.
Qed.

Lemma evaluate_sound D fuel M t M' : evaluate D fuel M = (t, M') -> run (choreography_step D) M t M'.
Proof.
  apply run_for_sound; [|constructor]. intros N m N' ([e ?] & ?%reduce_exact & [= -> ->])%fmap_Some. now exists e.
Qed.

Lemma simulate_sound fuel 𝔻 order steps 𝒩 t 𝒩' : simulate fuel 𝔻 order steps 𝒩 = (t, 𝒩') -> run (network_step 𝔻) 𝒩 t 𝒩'.
Proof.
  apply run_for_sound; [|constructor]. intros 𝒩1 m 𝒩2. induction order as [|P later IH]; simpl; [discriminate|].
  destruct (step_of fuel 𝔻 𝒩1 P) eqn:E; auto. intros [= ->]. eauto using step_of_sound.
Qed.
